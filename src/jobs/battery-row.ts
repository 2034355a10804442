import type { Renewal } from "../assess/aging";
import { governingTrial, type Assessment, type Judgement } from "../assess/assess";
import type { Breakdown } from "../assess/breakdown";
import type { Check } from "../assess/check";
import { LEAST_USUAL_MARGIN } from "../assess/checks";
import { spareAmperes } from "../assess/spare";
import type { Trial } from "../assess/trial";
import { VERDICTS, type Ruling, type Verdict } from "../assess/verdict";
import type { InputError, NothingFitsError } from "../input/block";
import type { Basis, UnitSystem } from "../optimizer/study";
import { smallest } from "../sizing/numeric";
import type { Reading } from "../study/basis";
import { found, type Finding } from "../study/finding";
import type { Bid } from "./bids";
import { worstCharger } from "./charger";
import { batteryFindings, inputFindings, voltageFindings } from "./findings";
import { lowestVolts } from "./result";
import { totalsOf, type Totals } from "./totals";

// The one form in which `check` and `size` answer.

/** The next smaller battery of a sizing, and the check that rules it out. */
export interface NextSmaller {
  capacityAh: number;
  model: string;
  strings: number;
  cells: number;
  objection: Check;
}

const CAUTION_CODES = ["loads-below-udc-min", "feeders-never-live", "no-case-feeds-all"] as const;

export type Caution = Extract<Finding, { code: (typeof CAUTION_CODES)[number] }>;

export function cautionsIn(findings: readonly Finding[]): Caution[] {
  return findings.filter((each): each is Caution => CAUTION_CODES.some((code) => code === each.code));
}

/**
 * A verdict, with all the figures that are needed to word its reason. It holds only figures, so thousands fit in
 * memory.
 */
export interface Judged extends Ruling {
  checks: Check[];
  renewal?: Renewal;
  /** Only in a study with cases or feeders. `case` is the one whose worksheet needs most, if there is a table of them. */
  breakdown?: Breakdown;
  case?: string;
  totals?: Totals;
  /** Warnings about what the checks leave out. They must be shown beside the verdict "passes". */
  cautions?: Caution[];
  /** Set if the row gives no cells, and the fewest admissible were taken. */
  assumedCells?: number;
  /** A doubt about an input is still open. */
  isUnconfirmed: boolean;
  /** For a sizing: "none" if the catalogue has no smaller battery. */
  nextSmaller?: NextSmaller | "none";
}

/** A figure is a text if only a bound is known, such as "at least 245.3". The symbols are public interface. */
export interface BatteryValues {
  model: string;
  Q_c: number;
  n_c: number;
  strings: number;
  Uc_end: number;
  Q_need: number | string;
  t_aut: number | string;
  U_min: number | string;
  I_spare: number | string;
  I_charger: number;
  capacity_today?: number;
  Q_need_today?: number | string;
  t_aut_today?: number | string;
  U_min_today?: number | string;
  I_spare_today?: number | string;
  replace_by?: number;
}

/** One battery with all that its report is made from. */
export interface Examined {
  name: string;
  /** A given battery is never called "the battery to buy". */
  role: "given" | "sized";
  reading: Reading<Basis>;
  assessment: Assessment;
  judged: Judged;
  values: BatteryValues;
  findings: Finding[];
}

export interface BatteryRow {
  name: string;
  /** Undefined if an error left nothing to judge. */
  judged?: Judged;
  /** A battery of which only the age is known has only its model and the values that follow from its age. */
  values: Partial<BatteryValues>;
  findings: Finding[];
  shownIn: UnitSystem;
  /** A row with a bad age or test has an error, and still an answer under the design conditions. */
  error?: InputError | NothingFitsError;
  /** Only for a row with a price and a service life. */
  bid?: Bid;
  /** Works the battery out again in full. Undefined if it has no worksheet. */
  examine?(): Examined;
}

export function judgedOf(
  { verdict, decidedBy, checks, aging, breakdown }: Judgement,
  { sources }: Reading<Basis>,
): Judged {
  return { verdict, decidedBy, checks, renewal: aging?.renewal, breakdown, isUnconfirmed: sources.doubts.length > 0 };
}

/** `own` holds the job's findings about this battery. They come after the doubts, and before the general findings. */
export function examined(
  given: Pick<Examined, "name" | "role" | "reading" | "assessment" | "judged">,
  own: readonly Finding[],
): Examined {
  const { reading, assessment } = given;
  const { battery, design, today, aging } = assessment;
  const { count, loadCase, factors } = governingTrial(design);
  const I_charger = worstCharger(reading.study, assessment.cases).amperes;
  const [byDesign, asAged] = [standingOf(design, assessment), aging && standingOf(today, assessment)];
  const values = {
    model: battery.cell.model,
    Q_c: battery.cell.capacityAh,
    n_c: battery.cells,
    strings: battery.strings,
    Uc_end: count.endVolts,
    ...byDesign,
    I_charger,
    ...(aging && {
      capacity_today: aging.renewal.capacity_today,
      Q_need_today: asAged!.Q_need,
      t_aut_today: asAged!.t_aut,
      U_min_today: asAged!.U_min,
      I_spare_today: asAged!.I_spare,
      replace_by: aging.renewal.replace_by,
    }),
  };
  const findings = found(
    ...inputFindings(reading.sources),
    ...own,
    ...voltageFindings(assessment, reading),
    factors.margin < LEAST_USUAL_MARGIN && { code: "low-margin", margin: factors.margin },
    ...batteryFindings(reading, assessment, I_charger),
  );
  const totals = totalsOf(reading.study, assessment, given.role === "sized");
  const judged = totals
    ? { ...given.judged, totals, case: loadCase.name || undefined, cautions: cautionsIn(findings) }
    : given.judged;
  return { ...given, judged, values, findings };
}

export function rowOf({ name, judged, values, findings, reading }: Examined, examine: () => Examined): BatteryRow {
  return { name, judged, values, findings, shownIn: reading.study.units, examine };
}

export interface VerdictCount {
  verdict: Verdict;
  count: number;
}

/** Counts the verdicts that occur, the worst first. */
export function countVerdicts(rows: readonly Pick<BatteryRow, "judged">[]): VerdictCount[] {
  return VERDICTS.map((verdict) => ({
    verdict,
    count: rows.filter(({ judged }) => judged?.verdict === verdict).length,
  })).filter(({ count }) => count > 0);
}

/** Rows with an error come first, then the worst verdict. Equal rows keep their order. */
export function worstFirst<Row extends Pick<BatteryRow, "judged">>(rows: readonly Row[]): Row[] {
  const rank = ({ judged }: Row): number => (judged ? VERDICTS.indexOf(judged.verdict) : -1);
  return [...rows].sort((a, b) => rank(a) - rank(b));
}

/** Above the curves, the true need is greater than the top curve's, and the true autonomy and spare current are less. */
function standingOf(
  trials: readonly Trial[],
  { checks }: Assessment,
): Pick<BatteryValues, "Q_need" | "t_aut" | "U_min" | "I_spare"> {
  const isAboveCurves = trials.some((trial) => trial.isAboveCurves);
  const voltage = checks.find(({ id, when }) => id === "lowest-voltage" && when === trials[0].when)!;
  const isVoltageOpen = voltage.verdict !== "pass" && voltage.bound === "at least";
  const neededAh = governingTrial(trials).sized.sizing.neededAh;
  const minutes = smallest(trials.map((trial) => trial.autonomyMinutes));
  const amperes = smallest(trials.map(spareAmperes));
  return {
    Q_need: isAboveCurves ? `at least ${neededAh.toFixed(1)}` : neededAh,
    t_aut: isAboveCurves ? `at most ${minutes.toFixed(1)}` : minutes,
    U_min: lowestVolts(voltage),
    I_spare: isAboveCurves || isVoltageOpen ? `at most ${amperes.toFixed(2)}` : amperes,
  };
}
