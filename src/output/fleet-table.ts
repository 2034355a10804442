import type { UnitSystem } from "../optimizer/study";
import type { FleetRow } from "../jobs/fleet";
import { fleetTotals, savingOf, type FleetTotals } from "../jobs/fleet-totals";
import { shownUnit } from "../study/shown-units";
import { yearlyHeading } from "./words";
import { checksInBrief } from "./checks";
import { shownMargin, TOO_SMALL_TODAY } from "./renewal";
import { RESULTS, shownResult } from "./result";
import { decimals, GENERAL, padded, type FormattedTable, type Value } from "./table";

interface Column {
  /** With the result's symbol, where the column has one. */
  heading: string;
  /** For a reader who does not know the symbols. */
  words?: string;
  format: string;
  of(row: FleetRow): Value | undefined;
}

const NAMES_LISTED = 20;
export const TO_BUY = "To buy";

/** Rows of a label and a whole number. */
export function totalsRows(totals: FleetTotals): [string, number][] {
  const over = totals.compared < totals.sized ? `, at ${totals.compared} substations` : "";
  const rows: [string, number | undefined][] = [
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

function verdictOf({ installed, renewal, hasForeignInstalled }: FleetRow): string | undefined {
  if (hasForeignInstalled) return "not checked";
  if (renewal?.too_small_today) return TOO_SMALL_TODAY;
  if (installed?.too_small) return "TOO SMALL";
  return renewal && renewal.replace_by < renewal.year ? "overdue" : installed && "enough";
}

const INSTALLED_COLUMNS: Column[] = [
  { heading: "Installed (Ah)", format: GENERAL, of: (row) => row.installed?.Q_installed },
  { heading: "It needs (Ah)", format: decimals(1), of: (row) => row.installed?.Q_need_installed },
  { heading: "It lasts (min)", format: decimals(1), of: (row) => row.installed?.t_aut_installed },
  {
    heading: "Verdict",
    words: "The installed one is",
    format: GENERAL,
    of: verdictOf,
  },
];

const RENEWAL_COLUMNS: Column[] = [
  { heading: "Capacity today (%)", format: decimals(1), of: ({ renewal }) => renewal && 100 * renewal.capacity_today },
  { heading: "Margin today", format: decimals(2), of: ({ renewal }) => renewal && shownMargin(renewal) },
  { heading: "replace_by", format: GENERAL, of: ({ renewal }) => renewal?.replace_by },
  { heading: "Reason", format: GENERAL, of: ({ renewal }) => renewal?.reason },
];

/** A header, and a row for each substation. Columns that would be empty are left out. */
export function fleetFigures(
  rows: readonly FleetRow[],
  headings: "symbols" | "words" = "symbols",
  more: readonly Column[] = [],
  units: UnitSystem = rows[0]?.shownIn ?? "SI",
): FormattedTable {
  const isUsed = (column: Column): boolean => rows.some((row) => (column.of(row) ?? "") !== "");
  const columns = [...optimumColumns(rows[0]?.currency ?? "", units), ...INSTALLED_COLUMNS, ...more].filter(isUsed);
  return {
    values: [
      columns.map(({ heading, words = heading }) => (headings === "words" ? words : heading)),
      ...rows.map((row) => columns.map((column) => column.of(row) ?? "")),
    ],
    formats: Array(rows.length + 1).fill(columns.map((column) => column.format)),
  };
}

/** As the pane writes it: each row's figures with its messages, and then the totals. Formulas read it, so it stays in SI. */
export function fleetTable(rows: readonly FleetRow[], notes: readonly string[]): FormattedTable {
  const figures = fleetFigures(rows, "symbols", RENEWAL_COLUMNS, "SI");
  const messages = [
    "Error or warnings",
    ...rows.map(({ error, checks, warnings }) =>
      error ? `Error: ${error.message}` : [checksInBrief(checks!), ...warnings].join(" "),
    ),
  ];
  const footer: Value[][] = [[], ...totalsRows(fleetTotals(rows)), ...notes.map((note) => [`Note: ${note}`])];
  const values = padded([...figures.values.map((line, row) => [...line, messages[row]]), ...footer], "");
  const formats = [...figures.formats, ...footer.map(() => [GENERAL, decimals(0)])];
  return { values, formats: padded(formats, GENERAL, values[0].length) };
}

/** Each distinct outcome of the checks and each warning once, with the substations that it concerns. */
export function fleetWarnings(rows: readonly FleetRow[], notes: readonly string[]): string[] {
  const concerned = new Map<string, string[]>();
  for (const { name, checks, warnings } of rows) {
    for (const warning of [
      ...(checks ? [`Checks: ${checksInBrief(checks)}`] : []),
      ...warnings.map((text) => `Warning: ${text}`),
    ]) {
      if (!concerned.has(warning)) concerned.set(warning, []);
      concerned.get(warning)!.push(name);
    }
  }
  const who = (names: string[]): string =>
    names.length === rows.length
      ? "all"
      : names.slice(0, NAMES_LISTED).join(", ") +
        (names.length > NAMES_LISTED ? ` and ${names.length - NAMES_LISTED} more` : "");
  return [
    ...[...concerned].map(([warning, names]) => warning.replace(": ", () => ` (${who(names)}): `)),
    ...notes.map((note) => `Note: ${note}`),
  ];
}
