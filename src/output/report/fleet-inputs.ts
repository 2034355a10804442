import { isOfFeeder } from "../../assess/check";
import { InputError, shownText } from "../../input/block";
import type { Column, Proposal } from "../../input/proposal";
import { describeCurveSource } from "../../input/read/curve";
import type { FleetEntry, Substation } from "../../input/read/fleet";
import type { Parameters } from "../../input/read/parameters";
import type { ParameterSymbol } from "../../input/values/parameter-list";
import type { FleetRow } from "../../jobs/fleet";
import type { PlannedRow } from "../../jobs/plan";
import { tidy } from "../../sizing/numeric";
import { presentYear } from "../../study/basis";
import type { SharedSources } from "../../study/sources";
import { choiceLabel, filledColumns } from "../reading";
import { STYLES } from "../sheet-plan";
import { formatValue, GENERAL, type Value } from "../table";
import { countingSymbols, REPORT_SYMBOLS, searchSymbols, type Uses } from "./counting";
import type { FleetSheet } from "./fleet-sheet";
import { parametersTable, priceListTable, readingLines, shownParameter } from "./input-tables";
import type { ReportOptions } from "./title-block";

// What the results of a fleet or of a plan were worked out from.

interface Row extends Pick<FleetRow, "name" | "shownIn" | "judged"> {
  inputs: { shared: SharedSources; own: FleetEntry };
  /** Of all strings. A test result in Ah is a share of it. */
  installedAh?: number;
}

type SymbolsOf = (parameters: Parameters, row: Row) => ParameterSymbol[];

/** A row of the fleet with the parameters that count for it. */
interface ReadRow {
  row: Row;
  /** Undefined if the row cannot be read. */
  own?: Substation;
  symbols: ParameterSymbol[];
}

const OWN_HEADINGS = [
  "Model",
  "Continuous load (A)",
  "Capacity (Ah)",
  "Cells",
  "Strings",
  "In service since",
  "Test year",
  "Tested (%)",
];

export function fleetInputs(sheet: FleetSheet, rows: readonly FleetRow[], options: ReportOptions): void {
  const withCapacity = rows.map((row) => ({ ...row, installedAh: row.installed?.Q_installed }));
  inputSections(sheet, withCapacity, options, { optimum: true });
}

export function planInputSections(sheet: FleetSheet, rows: readonly PlannedRow[], options: ReportOptions): void {
  const withCapacity = rows.map((row) => {
    const { Q_c, strings = 1 } = row.values;
    return { ...row, installedAh: Q_c && Q_c * strings };
  });
  inputSections(sheet, withCapacity, options, { optimum: false });
}

function inputSections(
  sheet: FleetSheet,
  rows: readonly Row[],
  { hasAnnex }: ReportOptions,
  { optimum }: Pick<Uses, "optimum">,
): void {
  if (rows.length === 0) return;
  const countingIn: SymbolsOf = (parameters, { judged }) =>
    countingSymbols(parameters, {
      choice: true,
      designMargin: true,
      optimum,
      cellCount: true,
      age: judged?.renewal !== undefined,
      cellsCost: false,
      charger: false,
      fault: judged?.checks.some(isOfFeeder) ?? false,
    });
  const [read, { shared }] = [readRows(rows, countingIn), rows[0].inputs];
  sheet.section("Inputs: the parameters that the substations share");
  sharedTable(sheet, read);
  if (shared.duty) {
    sheet.section("Inputs: the duty that the substations share, as it was entered");
    dutyTable(sheet, shared.duty);
    if (read.some(({ own }) => own?.continuousAmperes !== undefined))
      sheet.paragraph("A substation's own continuous load replaces that of this duty.", STYLES.note);
  }
  sheet.section("Inputs: each substation's own values");
  ownTable(sheet, read);
  sheet.section("How the tables were read");
  const lines = [["Source of Kt", `The ${describeCurveSource(shared.curve)}.`], ...readingLines(shared, hasAnnex)];
  for (const line of lines) sheet.textRow(line, [0, 1]);
}

export function fleetAnnex(sheet: FleetSheet, rows: readonly FleetRow[]): void {
  if (rows.length === 0) return;
  const read = readRows(rows, searchSymbols);
  sheet.section("Weights and settings of the search");
  sharedTable(sheet, read);
  for (const each of read) {
    const own = ownParameters(each);
    if (own.length > 0) sheet.textRow([each.row.name, own.join("; ")], [0, 1]);
  }
  sheet.section("Price list");
  sheet.table(priceListTable(rows[0].inputs.shared.catalogue, rows[0].currency));
}

/** The report lists a row's error elsewhere. */
function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function readRows(rows: readonly Row[], symbolsOf: SymbolsOf): ReadRow[] {
  return rows.map((row) => {
    const [own, { parameters }] = [ifReadable(row.inputs.own.read), row.inputs.shared];
    const symbols = symbolsOf(own ? parameters.overriddenBy(own.overrides) : parameters, row);
    // A row's own value that switches a shared one off has an effect too.
    const replaced = symbolsOf(parameters, row).filter((symbol) => own?.overrides.placeOf(symbol));
    return { row, own, symbols: [...new Set([...symbols, ...replaced])] };
  });
}

/** Those that count for at least one row, which has no value of its own for them. */
function sharedTable(sheet: FleetSheet, read: readonly ReadRow[]): void {
  const used = new Set(read.flatMap(({ own, symbols }) => symbols.filter((symbol) => !own?.overrides.placeOf(symbol))));
  const { inputs, shownIn } = read[0].row;
  const { values, formats } = parametersTable(
    inputs.shared.parameters,
    REPORT_SYMBOLS.filter((symbol) => used.has(symbol)),
    shownIn,
  );
  // A description runs on over the second column.
  const widened = <Item>([first, ...others]: readonly Item[], filler: Item): Item[] => [first, filler, ...others];
  const header = sheet.header(widened(values[0], ""));
  values.slice(1).forEach((line, index) => {
    const area = sheet.put(sheet.nextRow, 0, [widened(line, "")]);
    sheet.formatColumns(area, widened(formats[index + 1], GENERAL));
    for (let column = 2; column < area.columns; column++) sheet.wrapCell(area.row, column);
  });
  sheet.finishTable(header, [], [2, header.columns]);
}

/** A table with more columns than the sheet comes in several parts. */
function dutyTable(sheet: FleetSheet, duty: Proposal): void {
  const { block, layout } = duty;
  const names = layout.columns.find(({ meaning }) => meaning === "name");
  const columns = filledColumns(duty).filter((column) => column !== names && column.basis !== "harmless");
  const headingOf = ({ heading, meaning, unit }: Column): string =>
    heading || (meaning === "duration" ? `Duration (${unit || "min"})` : choiceLabel(meaning));
  const across = sheet.plan.columnWidths.length - 1;
  for (let first = 0; first < columns.length; first += across) {
    const part = columns.slice(first, first + across);
    const values = [
      [names?.heading || "Row", ...part.map(headingOf)],
      ...layout.rows.map((row, index) => [
        names ? shownText({ block, row, column: names.index }) : String(index + 1),
        ...part.map(({ index: column }) => shownText({ block, row, column })),
      ]),
    ];
    sheet.table({ values, formats: values.map(() => []) });
  }
}

function ownTable(sheet: FleetSheet, read: readonly ReadRow[]): void {
  const last = OWN_HEADINGS.length + 1;
  sheet.longTable({
    headings: ["Substation", ...OWN_HEADINGS, "  Others"],
    formats: [],
    figures: [1, last],
    rows: read,
    put(each, row) {
      const { name, inputs } = each.row;
      const line = [name, ...ownFigures(each)];
      sheet.put(row, 0, [line]);
      line.forEach((_, column) => sheet.wrapCell(row, column));
      const tables = inputs.own.references.map(({ table, text }) => `${table}: ${text}`);
      const others = each.own
        ? [...ownParameters(each), ...tables].join("; ")
        : "This row cannot be read. See the errors.";
      if (others) sheet.lastText(row, last, `  ${others}`);
    },
  });
}

/** Under `OWN_HEADINGS`. */
function ownFigures({ row, own }: ReadRow): Value[] {
  if (!own) return [];
  const year = presentYear(row.inputs.shared.parameters.overriddenBy(own.overrides));
  const wiring = ifReadable(own.readWiring);
  const test = ifReadable(() => own.readRecord(year, row.installedAh))?.test;
  const battery = [own.installedAh, wiring?.cells?.count, wiring?.strings, own.commissioned];
  const figures = [own.continuousAmperes, ...battery, test?.year, test && 100 * test.capacity];
  return [own.model?.name ?? "", ...figures.map((figure) => (figure === undefined ? "" : tidy(figure)))];
}

/** Such as "I_R = 63.57 A". */
function ownParameters({ row, own, symbols }: ReadRow): string[] {
  return symbols
    .filter((symbol) => own?.overrides.placeOf(symbol))
    .map((symbol) => {
      const { value, unit, format } = shownParameter(
        symbol,
        own!.overrides.shown(symbol) ?? "",
        row.shownIn,
        row.inputs.shared.parameters.text("currency"),
      );
      return `${symbol} = ${formatValue(value, format)} ${unit}`.trim();
    });
}
