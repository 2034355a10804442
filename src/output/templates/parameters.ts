import { headingsOf, PARAMETERS_FORM } from "../../input/forms";
import { defaultOf, PARAMETERS, unitOf, WEIGHT_SYMBOLS, type ParameterSymbol } from "../../input/values/parameter-list";
import { USUAL_HALVING_KELVIN } from "../../operation/service-life";
import type { JobName } from "../../study/job-names";
import { BASIC_SYMBOLS } from "../../study/needs";
import { STYLES, type Formula, type SheetBuilder, type SheetPlan } from "../sheet-plan";
import type { Value } from "../table";
import { bindTable, FIRST_ROW, printAll, putHeader, titledSheet } from "./common";
import { REMARKS } from "./parameter-remarks";

// The sheet of parameters. A new study has only the rows of its job, and gains rows as other jobs are chosen.

export type ParameterValues = Partial<Record<ParameterSymbol, Value | Formula>>;

export interface ParameterGroup {
  heading?: string;
  symbols: readonly ParameterSymbol[];
}

/** The first heading of a new study. The pane adds a job's rows only to a table that has it. */
export const NEW_STUDY_HEADING = "Every study needs these six values";

/** The columns of the value and of its unit, within the table. */
export const [VALUE_COLUMN, UNIT_COLUMN] = [2, 3];

/** Room for every parameter, with headings between them. */
const TABLE_ROWS = 100;

/**
 * Where a new study differs from the paper's method. Every job starts with all four. So the rows that another job adds
 * hold only blanks and defaults, and change no result.
 */
const SAFE_RULES: ParameterValues = {
  K_dm_min: 1.1,
  theta_size: "theta_min",
  U_check: "require",
  K_half: USUAL_HALVING_KELVIN,
};

const OF_CELLS = ["K_a", "U_drop", "type", "theta_rated"] as const;
const OF_COSTS = ["SL", "C_ins", "C_rev", "C_ct", "H_ext", "H_adj", "theta_adj", "COP", "c_e"] as const;
const OF_PROGRAMME = ["horizon", "budget", "types_max", "escalation", "C_install", "growth", "currency"] as const;

/** Besides the six. A capacity test needs no parameter. */
const JOB_GROUPS: Record<Exclude<JobName, "test">, ParameterGroup[]> = {
  size: [{ heading: "Rules for sizing, already set", symbols: ["K_dm", ...OF_CELLS, "strings_max"] }],
  check: [
    { heading: "Only for a battery with a year commissioned", symbols: ["SL", "theta_max"] },
    { heading: "Rules for checking, already set", symbols: ["K_dm", ...OF_CELLS] },
  ],
  optimize: [
    { heading: "To optimise, also fill in", symbols: ["t_aut_min", "theta_max", ...OF_COSTS] },
    {
      heading: "Rules for optimising, already set",
      symbols: [...OF_CELLS, "strings_max", "goal", ...WEIGHT_SYMBOLS, "currency"],
    },
  ],
  plan: [
    { heading: "To plan, also fill in", symbols: ["SL", "theta_max"] },
    {
      heading: "Rules for planning, already set",
      symbols: ["K_dm", ...OF_CELLS, "strings_max", ...OF_PROGRAMME],
    },
  ],
};

export function groupsOf(job: JobName): ParameterGroup[] {
  if (job === "test") return [];
  const safeRules = { heading: "Safe rules, already on", symbols: Object.keys(SAFE_RULES) as ParameterSymbol[] };
  return [{ heading: NEW_STUDY_HEADING, symbols: BASIC_SYMBOLS }, ...JOB_GROUPS[job], safeRules];
}

/** A blank or the default. No such value describes a substation, so none can slip into a result. */
export function startValueOf(symbol: ParameterSymbol): Value {
  // A capacity test takes the rating of the maker's table only while this cell is blank.
  return symbol === "theta_rated" ? "" : (defaultOf(symbol) ?? "");
}

/** Appends the groups to a sheet, from this column on. A value that is a formula is white, and the others are yellow. */
export function putGroups(
  sheet: SheetBuilder,
  groups: readonly ParameterGroup[],
  valueOf: (symbol: ParameterSymbol) => Value | Formula,
  column = 0,
): void {
  for (const { heading, symbols } of groups) {
    if (heading) sheet.put(sheet.nextRow, column, [[heading, "", "", "", ""]], STYLES.heading);
    for (const symbol of symbols) {
      const value = valueOf(symbol);
      const cells = [PARAMETERS[symbol].description, symbol, value, unitOf(symbol), REMARKS[symbol] ?? ""];
      const { row } = sheet.put(sheet.nextRow, column, [cells]);
      const styles = [{ ...STYLES.right, ...(typeof value !== "object" && STYLES.input) }, STYLES.centre, STYLES.note];
      styles.forEach((style, index) =>
        sheet.look({ row, column: column + VALUE_COLUMN + index, rows: 1, columns: 1 }, { style }),
      );
    }
  }
}

/** The title and the header. `fill` appends the rows. */
export function parametersSheet(
  name: string,
  { title, help }: { title: string; help: string },
  fill: (sheet: SheetBuilder) => void,
): SheetPlan {
  const sheet = titledSheet(name, [42, 16, 11, 10, 66], title, help);
  const header = putHeader(sheet, FIRST_ROW, 0, headingsOf(PARAMETERS_FORM), (index) => index !== VALUE_COLUMN);
  sheet.look({ ...header, column: UNIT_COLUMN, columns: 1 }, { style: STYLES.centre });
  fill(sheet);
  const area = { ...header, rows: TABLE_ROWS, columns: UNIT_COLUMN + 1 };
  bindTable(sheet, "parameters", area);
  return printAll(sheet, area);
}

/** For a job. An example fills in its `values`, and gets a row for each. */
export function newParametersSheet(name: string, job: JobName, values?: ParameterValues): SheetPlan {
  const lead = values ? "The values are invented." : "Fill in the first six values.";
  const help = `${lead} For any other parameter, type its symbol and its value in the next empty row.`;
  const groups = groupsOf(job === "test" ? "check" : job);
  const others = (Object.keys(values ?? {}) as ParameterSymbol[]).filter(
    (symbol) => !groups.some(({ symbols }) => symbols.includes(symbol)),
  );
  return parametersSheet(name, { title: "Parameters", help }, (sheet) =>
    putGroups(
      sheet,
      [...groups, { symbols: others }],
      (symbol) => values?.[symbol] ?? SAFE_RULES[symbol] ?? startValueOf(symbol),
    ),
  );
}
