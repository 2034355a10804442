import type { UnitSystem } from "../optimizer/study";
import type { FleetRow } from "../jobs/fleet";
import { fleetTotals, savingOf, type FleetTotals } from "../jobs/fleet-totals";
import type { Successor } from "../jobs/successor";
import type { Finding } from "../study/finding";
import { shownUnit } from "../study/shown-units";
import { yearlyHeading } from "./words";
import { checksInBrief } from "./checks";
import { wordFindings } from "./findings";
import { groupedLines } from "./grouped-lines";
import { shownMargin } from "./renewal";
import { RESULTS, shownResult } from "./result";
import { decimals, GENERAL, padded, type FormattedTable, type Value } from "./table";
import { whyText } from "./verdict";

interface Column {
  /** With the result's symbol, where the column has one. */
  heading: string;
  /** For a reader who does not know the symbols. */
  words?: string;
  format: string;
  of(row: FleetRow): Value | undefined;
}

export const TO_BUY = "To buy";

/** Rows of a label and a whole number. */
export function totalsRows(totals: FleetTotals): [string, number][] {
  const over = totals.compared < totals.sized ? `, at ${totals.compared} substations` : "";
  const rows: [string, number | undefined][] = [
    ...totals.verdicts.map(({ verdict, count }): [string, number] => [`Installed batteries: ${verdict}`, count]),
    ["Substations sized", totals.sized],
    ["Rows with an error", totals.failed || undefined],
    [yearlyHeading("Cost", totals.currency), totals.costAYear],
    [`${yearlyHeading("Saving", totals.currency)} against conventional${over}`, totals.savingAYear],
    ["Installed batteries too small", totals.tooSmall],
    ["Of those, too small today", totals.tooSmallToday],
    ...totals.purchases.map(({ capacityAh, model, units }): [string, number] => [
      `${TO_BUY}: ${capacityAh} Ah ${model}`.trim(),
      units,
    ]),
  ];
  return rows.filter((row): row is [string, number] => row[1] !== undefined);
}

const OPTIMUM_WORDS = {
  Q_c: "Cell",
  model: "Model",
  strings: "Strings",
  n_c: "Cells in series",
  mode: "Mode",
  theta: "Room",
  t_aut: "Autonomy",
  Q_need: "Needed",
  t_aut_cold: "Autonomy when cold",
  C_total: "Cost",
  Q_c_conv: "Conventional cell",
} as const;

function resultColumn(symbol: keyof typeof OPTIMUM_WORDS, currency: string, units: UnitSystem): Column {
  const [, ownUnit, format] = RESULTS[symbol];
  const unit = shownUnit(units, ownUnit);
  const of = ({ result }: FleetRow): Value | undefined =>
    result && shownResult({ values: result, currency, units }, symbol).value;
  if (symbol === "C_total") return { heading: symbol, words: yearlyHeading("Cost", currency), format, of };
  const withUnit = (text: string): string => (unit ? `${text} (${unit})` : text);
  return { heading: withUnit(symbol), words: withUnit(OPTIMUM_WORDS[symbol]), format, of };
}

function optimumColumns(currency: string, units: UnitSystem): Column[] {
  return [
    { heading: "Substation", format: GENERAL, of: (row) => row.name },
    ...(Object.keys(OPTIMUM_WORDS) as (keyof typeof OPTIMUM_WORDS)[]).map((symbol) =>
      resultColumn(symbol, currency, units),
    ),
    { heading: yearlyHeading("Saving", currency), format: decimals(2), of: savingOf },
  ];
}

const INSTALLED_COLUMNS: Column[] = [
  { heading: "Installed (Ah)", format: GENERAL, of: (row) => row.installed?.Q_installed },
  { heading: "It needs (Ah)", format: decimals(1), of: (row) => row.installed?.Q_need_installed },
  { heading: "It lasts (min)", format: decimals(1), of: (row) => row.installed?.t_aut_installed },
  {
    heading: "Verdict",
    words: "Verdict on the installed one",
    format: GENERAL,
    of: (row) => row.judged?.verdict,
  },
];

const RENEWAL_COLUMNS: Column[] = [
  {
    heading: "Capacity today (%)",
    format: decimals(1),
    of: ({ judged }) => judged?.renewal && 100 * judged.renewal.capacity_today,
  },
  { heading: "Margin today", format: decimals(2), of: ({ judged }) => judged?.renewal && shownMargin(judged.renewal) },
  { heading: "replace_by", format: GENERAL, of: ({ judged }) => judged?.renewal?.replace_by },
  { heading: "Reason", format: GENERAL, of: ({ judged }) => judged?.renewal?.reason },
];

const SUCCESSOR_COLUMNS = (["Q_c_new", "model_new", "n_c_new", "strings_new", "C_new"] as const).map(
  (symbol): Column => ({
    heading: symbol,
    format: symbol === "C_new" ? decimals(2) : GENERAL,
    of: ({ successor }) => successorValues(successor)[symbol],
  }),
);

/** "none" stands for each figure if no battery of the catalogue passes. */
export function successorValues(successor: FleetRow["successor"]): Partial<Record<keyof Successor, Value>> {
  if (successor !== "none") return successor ?? {};
  return { Q_c_new: successor, model_new: successor, n_c_new: successor, strings_new: successor, C_new: successor };
}

/** A header, and a row for each substation. Columns that would be empty are left out. */
export function fleetFigures(
  rows: readonly FleetRow[],
  headings: "symbols" | "words" = "symbols",
  more: readonly Column[] = [],
  units: UnitSystem = rows[0]?.shownIn ?? "SI",
): FormattedTable {
  return columnsTable(
    rows,
    [...optimumColumns(rows[0]?.currency ?? "", units), ...INSTALLED_COLUMNS, ...more],
    headings,
  );
}

function columnsTable(
  rows: readonly FleetRow[],
  all: readonly Column[],
  headings: "symbols" | "words",
): FormattedTable {
  const columns = all.filter((column) => rows.some((row) => (column.of(row) ?? "") !== ""));
  return {
    values: [
      columns.map(({ heading, words = heading }) => (headings === "words" ? words : heading)),
      ...rows.map((row) => columns.map((column) => column.of(row) ?? "")),
    ],
    formats: Array(rows.length + 1).fill(columns.map((column) => column.format)),
  };
}

/** As the pane writes it: each row's figures with its messages, and then the totals. Formulas read it, so it stays in SI. */
export function fleetTable(rows: readonly FleetRow[], notes: readonly Finding[]): FormattedTable {
  const earlier = fleetFigures(rows, "symbols", RENEWAL_COLUMNS, "SI");
  const messages = ["Error or warnings", ...rows.map(messageOf)];
  // A later column stands after the messages, so that a formula which reads an earlier one keeps its meaning.
  const why: Column = {
    heading: "why",
    format: GENERAL,
    of: ({ judged, shownIn }) => judged && whyText(judged, shownIn),
  };
  const later = columnsTable(rows, rows.some(({ judged }) => judged) ? [...SUCCESSOR_COLUMNS, why] : [], "symbols");
  const figures = {
    values: earlier.values.map((line, row) => [...line, messages[row], ...later.values[row]]),
    formats: earlier.formats.map((line, row) => [...line, GENERAL, ...later.formats[row]]),
  };
  const footer: Value[][] = [[], ...totalsRows(fleetTotals(rows)), ...noteLines(rows, notes).map((note) => [note])];
  const values = padded([...figures.values, ...footer], "");
  const formats = [...figures.formats, ...footer.map(() => [GENERAL, decimals(0)])];
  return { values, formats: padded(formats, GENERAL, values[0].length) };
}

/** The optimum's checks and warnings are named as its own, so that nobody takes them for the installed battery's. */
function messageOf(row: FleetRow): string {
  const { error, checks } = row;
  const { general, ofOptimum } = warningsOf(row);
  const optimum = checks ? ["The optimum:", checksInBrief(checks), ...ofOptimum] : [];
  return [...(error ? [`Error: ${error.message}`] : []), ...general, ...optimum].join(" ");
}

function warningsOf({ findings, optimumFindings, shownIn }: FleetRow): Record<"general" | "ofOptimum", string[]> {
  const general = wordFindings(findings, shownIn);
  return { general, ofOptimum: wordFindings(optimumFindings, shownIn).filter((text) => !general.includes(text)) };
}

function noteLines(rows: readonly FleetRow[], notes: readonly Finding[]): string[] {
  return wordFindings(notes, rows[0]?.shownIn).map((note) => `Note: ${note}`);
}

/** Each distinct outcome of the optima's checks and each warning once, with the substations that it concerns. */
export function fleetWarnings(rows: readonly FleetRow[], notes: readonly Finding[]): string[] {
  function linesOf(row: FleetRow): string[] {
    const { general, ofOptimum } = warningsOf(row);
    return [
      ...general.map((text) => `Warning: ${text}`),
      ...(row.checks ? [`Checks of the optimum: ${checksInBrief(row.checks)}`] : []),
      ...ofOptimum.map((text) => `Warning on the optimum: ${text}`),
    ];
  }
  return [...groupedLines(rows, linesOf), ...noteLines(rows, notes)];
}
