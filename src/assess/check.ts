import type { Route } from "../network/routes";
import type { Cable, Section } from "../operation/cable";
import type { Reference } from "../sizing/references";
import type { CellVoltage, VoltagePoint } from "../sizing/voltage";

/** Under the design conditions, or as the battery has aged. */
export type When = "design" | "today";

export type CheckVerdict = "pass" | "fail" | "not checked";

/** The checks by id, each with the figures that explain its value. The ids are public interface. */
export interface CheckFigures {
  /** `isSizedColder` is set if the need is for a colder temperature than the room's. */
  capacity: { endVolts: number; highestVolts: number; isSizedColder: boolean } | undefined;
  autonomy: { celsius: number; ignoresLowVoltage: boolean };
  "lowest-voltage": { cells: number; lowest?: VoltagePoint; openCircuitVolts: number };
  "highest-voltage": { cells: number; cellVolts: number; diodeVolts: number };
  "load-voltage": {
    batteryVolts?: number;
    /** The battery's voltage at rest. */
    openCircuitVolts: number;
    /** The total drop: `U_drop` or the drop in the feeders, plus the drop in the load's own cable. */
    dropVolts: number;
    commonDropVolts: number;
    /** Set if the common drop comes from feeders. A failing load would pass if the last feeder had `section`. */
    path?: { route: Route; section?: Section };
    cable?: Cable & { amperes: number; celsius: number };
    problem?: string;
  };
  margin: { isHouseRule: boolean };
  reliability: undefined;
  /** `cellVolts` is set if Eq. 24 asks for more than the standard. */
  airflow: { cellVolts?: number; batteries: number };
  carries: FeederFigures & { isLasting: boolean };
  /** `section` is set if the check fails. It is the thinnest cable section that would pass. */
  trips: FeederFigures & { section?: Section | "none" };
  breaks: FeederFigures;
  cable: FeederFigures;
  /**
   * `by` names the kind of limit: the rating two sizes below, the current that the device holds, or the maker's figure.
   */
  selective: FeederFigures & { later: Route; by: "sizes" | "holds" | "maker" };
}

/** The missing figure that would decide a feeder's check. The first five are columns of the table of feeders. */
export type Lack = "rating" | "holds" | "trips" | "breaking capacity" | "selective to" | "resistance" | "fault rule";

export interface FeederFigures {
  route: Route;
  lacks?: Lack;
}

export const FEEDER_CHECK_IDS = ["carries", "trips", "breaks", "cable", "selective"] as const;

export type FeederCheck = Extract<Check, { id: (typeof FEEDER_CHECK_IDS)[number] }>;

export function isOfFeeder({ id }: Pick<Check, "id">): boolean {
  return FEEDER_CHECK_IDS.some((each) => each === id);
}

export type CheckId = keyof CheckFigures;

/** Why a check is not a plain comparison of its value with its limit. */
export type Cause =
  | "above the curves"
  | "below the curves"
  | "no voltage curves"
  | "out of reach"
  | "unreadable supply"
  | "no limit"
  | "does not run"
  | "lacks a figure"
  | "unknown battery"
  | "unknown age";

/** What a check measures, before it is judged. */
export interface Measure<Id extends CheckId = CheckId> {
  /** The name of the load or the feeder that is checked, if any. */
  subject?: string;
  value?: number;
  /** The true value lies on this side of `value`. */
  bound?: CellVoltage["bound"];
  limit?: number;
  /** Set if the outage that decides is shorter than the required one. */
  shorterMinutes?: number;
  cause?: Cause;
  figures: CheckFigures[Id];
}

export interface CheckOf<Id extends CheckId> extends Measure<Id> {
  id: Id;
  when: When;
  /** The case that decides, if the study has a table of cases. */
  case?: string;
  /** On which side of the limit the value must be. */
  must: "≥" | "≤";
  unit: string;
  /** How far the value is on the right side of the limit. */
  margin?: number;
  verdict: CheckVerdict;
}

/** One requirement on the battery, with its result. `output/checks.ts` has its words. */
export type Check = { [Id in CheckId]: CheckOf<Id> }[CheckId];

/**
 * Relative tolerance. An optimum lies exactly on a limit, apart from floating-point error and a millionth of a minute.
 */
const ROUNDING = 1e-8;

/**
 * Compares the value with the limit. Outside the curves, only a bound is known. A voltage that is "at least" some value
 * can pass but cannot fail. A need that was read on a lower curve can fail but cannot pass.
 */
export function judge(must: Check["must"], measure: Measure): Pick<Check, "verdict" | "margin" | "cause"> {
  const { value, limit, bound, cause } = measure;
  if (bound === "below" && limit !== undefined) return { verdict: "fail", cause: "below the curves" };
  if (value === undefined || limit === undefined)
    return { verdict: cause === "out of reach" ? "fail" : "not checked", cause };
  const margin = must === "≥" ? value - limit : limit - value;
  if (margin >= -ROUNDING * limit)
    return cause === "above the curves"
      ? { verdict: "not checked", cause }
      : { verdict: "pass", margin: Math.max(margin, 0), cause: undefined };
  if (!bound) return { verdict: "fail", margin, cause };
  return cause === "out of reach" ? { verdict: "fail", cause } : { verdict: "not checked", cause: "above the curves" };
}

/**
 * The margin of `judge` as a formula, for a known value. It is 0 within the tolerance, so only a negative margin fails.
 */
export function checkMarginFormula(must: Check["must"], value: Reference, limit: string): string {
  const margin = must === "≥" ? `${value}-${limit}` : `${limit}-${value}`;
  return `IF(${margin}>=-${ROUNDING.toFixed(8)}*${limit},MAX(${margin},0),${margin})`;
}

/** False for a load that has no voltage limit or never runs. Such a load needs no check. */
export function isCalledFor({ cause }: Check): boolean {
  return cause !== "no limit" && cause !== "does not run";
}

/** Sorts the worst first: by verdict, and then by how far the value is from its limit. */
export function byGravity(a: Check, b: Check): number {
  return gravityOf(a) - gravityOf(b) || Number(isUnbounded(b)) - Number(isUnbounded(a)) || slackOf(a) - slackOf(b);
}

function gravityOf(check: Check): number {
  if (check.verdict === "not checked") return isCalledFor(check) ? 1 : 3;
  return check.verdict === "fail" ? 0 : 2;
}

/** Its true value may lie any distance from its limit. */
function isUnbounded({ value, bound }: Check): boolean {
  return value === undefined || bound === "below";
}

function slackOf({ must, value, limit = 0 }: Check): number {
  if (value === undefined) return -Number.MAX_VALUE;
  return must === "≥" ? value - limit : limit - value;
}

/** Keeps the worst check for each id, subject and set of conditions, in order of first appearance. */
export function worstOfEach(checks: readonly Check[]): Check[] {
  return worstBy(checks, ({ when, id, subject = "" }) => `${when} ${id} ${subject}`);
}

/** The worst of the checks that share a key. */
export function worstBy<Kind extends Check>(checks: readonly Kind[], keyOf: (check: Kind) => string): Kind[] {
  const worst = new Map<string, Kind>();
  for (const check of checks) {
    const key = keyOf(check);
    const known = worst.get(key);
    if (!known || byGravity(check, known) < 0) worst.set(key, check);
  }
  return [...worst.values()];
}
