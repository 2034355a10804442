import type { Check, CheckFigures, CheckId, CheckOf, CheckVerdict, FeederCheck, When } from "../assess/check";
import { figure, quote } from "../input/block";
import type { UnitSystem } from "../optimizer/study";
import { amountText, sectionText, sectionToBuyText, shownUnit, shownValue } from "../study/shown-units";
import {
  breaksNote,
  cableNote,
  carriesNote,
  FEEDER_FAILURES,
  lackText,
  selectiveNote,
  tripsNote,
} from "./feeder-words";
import { decimals, formatValue, GENERAL, type FormattedTable } from "./table";
import { minutesText } from "./words";

/** A check as every door shows it. The keys are public interface. */
export interface WordedCheck extends Pick<
  Check,
  "id" | "subject" | "case" | "when" | "value" | "bound" | "limit" | "must" | "unit" | "margin" | "verdict"
> {
  what: string;
  /** The minutes of the outage that decides, if it is shorter than the required one. */
  outage?: number;
  note: string;
}

interface CheckWords<Id extends CheckId> {
  /** If the check has a subject, the subject's name follows this label. */
  label: string;
  /** For a check with subjects: the title that covers all of them. */
  ofAll?: string;
  /** How the value was found. */
  note(check: CheckOf<Id>, units: UnitSystem): string;
}

const WORDS: { [Id in CheckId]: CheckWords<Id> } = {
  capacity: {
    label: "Capacity",
    note: ({ when, value }) => {
      if (value === undefined) return "";
      return when === "design"
        ? "The limit is the capacity that the worksheet needs."
        : "The remaining capacity, against the need without margin or aging factor.";
    },
  },
  autonomy: {
    label: "Autonomy when cold",
    note: ({ when, figures }, units) =>
      `At ${amountText(units, "°C", figures.celsius)}, ${when === "design" ? "with margin and aging" : "with the capacity that is left"}.${figures.ignoresLowVoltage ? " This time rests on the capacity alone. The voltage can fall too low sooner." : ""}`,
  },
  "lowest-voltage": {
    label: "Lowest voltage",
    note: ({ figures: { cells, lowest } }) =>
      lowest
        ? `${cells} × ${figure(lowest.volts, 5)} V at ${minutesText(lowest.minute)}${lowest.hasRandom ? ", with the random loads" : ""}.`
        : "",
  },
  "highest-voltage": {
    label: "Highest voltage on charge",
    note: ({ figures: { cells, cellVolts, diodeVolts } }) =>
      `${cells} × ${figure(cellVolts)} V${diodeVolts > 0 ? ` − ${figure(diodeVolts)} V (U_diode)` : ""}.`,
  },
  "load-voltage": {
    label: "Voltage at",
    ofAll: "Voltage at the loads",
    note: ({ cause, figures }, units) => {
      const { batteryVolts, problem, path } = figures;
      const cure =
        path?.section &&
        ` With ${sectionToBuyText(units, path.section)} in the feeder to ${quote(path.route.board)}, the check would pass in this case.`;
      if (batteryVolts !== undefined) return `${batteryVolts.toFixed(1)} V${dropsText(figures, units)}.${cure ?? ""}`;
      return cause === "out of reach" ? `The battery's voltage${dropsText(figures, units)}.` : (problem ?? "");
    },
  },
  margin: {
    label: "Margin",
    note: ({ figures }) =>
      `Design margin × spare capacity, against ${figures.isHouseRule ? "K_dm_min" : "usual practice"}.`,
  },
  reliability: { label: "Reliability", note: () => "Against R_min." },
  airflow: {
    label: "Airflow on boost charge",
    note: ({ figures: { cellVolts, batteries } }) =>
      `${batteries > 1 ? `Of all ${batteries} batteries, against` : "Against"} Q_air_limit.${cellVolts ? ` The gas current is estimated at ${figure(cellVolts, 4)} V a cell, where it is above that of EN 50272-2.` : ""}`,
  },
  carries: { label: "Load current of feeder", ofAll: "Devices carry", note: carriesNote },
  trips: { label: "Least fault current of feeder", ofAll: "Devices trip", note: tripsNote },
  breaks: { label: "Largest fault current of feeder", ofAll: "Devices break", note: breaksNote },
  cable: { label: "Device rating of feeder", ofAll: "Cables are protected", note: cableNote },
  selective: { label: "Selectivity of feeder", ofAll: "Devices are selective", note: selectiveNote },
};

/** " − 1.3 V (U_drop) − 16.4 V (7.4 A in 2 × 150 m of 2.5 mm² at 20 °C)". */
function dropsText(figures: CheckFigures["load-voltage"], units: UnitSystem): string {
  const { dropVolts, commonDropVolts, cable, path } = figures;
  const drop = (volts: number, cause: string): string => ` − ${volts.toFixed(1)} V (${cause})`;
  const common = path ? `the feeders to ${quote(path.route.board)}` : "U_drop";
  if (!cable) return drop(dropVolts, path ? common : "U_drop, as no cable is given");
  const { amperes, parallel, metres, squareMillimetres, celsius } = cable;
  const cables = `${parallel > 1 ? `${parallel} parallel cables, each ` : ""}2 × ${amountText(units, "m", metres, 4)}`;
  const own = `${figure(amperes, 4)} A in ${cables} of ${sectionText(units, squareMillimetres)} at ${amountText(units, "°C", celsius, 3)}`;
  return (commonDropVolts > 0 ? drop(commonDropVolts, common) : "") + drop(dropVolts - commonDropVolts, own);
}

export const WHEN_TITLES: Record<When, string> = { design: "Under the design conditions", today: "Today" };

export function checkName({ id, subject }: Pick<Check, "id" | "subject">): string {
  return subject === undefined ? WORDS[id].label : `${WORDS[id].label} ${subject}`;
}

/** The title of a check for all its subjects together. */
export function checkTitle(id: CheckId): string {
  return WORDS[id].ofAll ?? WORDS[id].label;
}

/** Why the check is not a plain comparison of value and limit. Empty for a plain comparison. */
export function causeText(check: Check): string {
  switch (check.cause) {
    case "above the curves":
      return check.id === "capacity" && check.figures
        ? `The end voltage is ${figure(check.figures.endVolts, 4)} V per cell, but the curves stop at ${figure(check.figures.highestVolts, 4)} V, so the true need is greater. Add a higher end voltage to the maker's table.`
        : "The maker's table stops at this voltage, so the true voltage may be higher. Add a higher end voltage to decide this check.";
    case "below the curves":
      return "The voltage falls below the lowest end voltage of the curves.";
    case "no voltage curves":
      return "A table of Kt has one end voltage only. Give the maker's table.";
    case "out of reach":
      return check.margin === undefined && (check.id === "load-voltage" || check.id === "lowest-voltage")
        ? `Even the battery's open-circuit voltage, about ${check.figures.openCircuitVolts.toFixed(1)} V, would be too little.`
        : "";
    case "no limit":
      return 'No lowest voltage is given under "Min voltage (V)".';
    case "does not run":
      return "The outage ends before this load starts.";
    case "lacks a figure":
      return lackText(check as FeederCheck);
    case "unknown battery":
      return "The battery's capacity or curve is not known.";
    case "unknown age":
      return "The battery's age, test or service life cannot be read.";
    default:
      return "";
  }
}

export function shorterOutageText({ shorterMinutes }: Check): string {
  return shorterMinutes === undefined ? "" : `The worst outage is a shorter one, of ${minutesText(shorterMinutes)}.`;
}

/** How the value was found, without its case and its outage. */
export function howText(check: Check, units: UnitSystem): string {
  return (WORDS[check.id] as CheckWords<CheckId>).note(check, units);
}

/** Empty without a table of cases, and for a check that is the same in every case. */
export function caseText({ id, case: name }: Check): string {
  const isOfCase = !(["highest-voltage", "reliability", "airflow", "cable"] as CheckId[]).includes(id);
  return name && isOfCase ? `The worst case is "${name}".` : "";
}

/** The figures stay in SI. `units` applies only to the note. */
export function wordCheck(check: Check, units: UnitSystem): WordedCheck {
  const { id, subject, when, value, bound, limit, must, unit, margin, verdict, shorterMinutes: outage } = check;
  const note = [howText(check, units), caseText(check), shorterOutageText(check), causeText(check)]
    .filter(Boolean)
    .join(" ");
  const what = checkName(check);
  return { id, subject, case: check.case, when, what, value, bound, limit, must, unit, margin, verdict, outage, note };
}

/** For a feeder's check that does not pass. */
export function feederProblem(check: FeederCheck, units: UnitSystem): string {
  const { feeder, isTie } = check.figures.route;
  const which = isTie ? `Tie between ${feeder.from} and ${feeder.name}` : `Feeder ${feeder.name}`;
  const what = WORDS[check.id].label.replace(" of feeder", "").toLowerCase();
  const lead = `${which}: ${check.verdict === "fail" ? FEEDER_FAILURES[check.id] : `the ${what} is not checked`}`;
  return `${lead}. ${wordCheck(check, units).note}`;
}

const PLACES: Record<string, number> = { Ah: 1, min: 1, V: 1, A: 1, "m³/h": 1, cfm: 1, "": 3 };

export function shownCheck(units: UnitSystem, check: WordedCheck): WordedCheck {
  const [value, limit, margin] = [check.value, check.limit, check.margin].map(
    (figure) => figure && shownValue(units, check.unit, figure),
  );
  return { ...check, value, limit, margin, unit: shownUnit(units, check.unit) };
}

export function checkPlaces({ unit }: WordedCheck): number {
  return PLACES[unit];
}

/** A small shortfall gets more decimals, so that the value does not look equal to its limit. */
export function placesInText(check: WordedCheck): number {
  const { margin = 0 } = check;
  return checkPlaces(check) + (margin < 0 && margin > -0.05 ? 2 : 0);
}

export function checkFormat(check: WordedCheck): string {
  return decimals(checkPlaces(check));
}

/** "Lowest voltage (V), at least". */
export function checkLabel({ what, unit, bound }: WordedCheck): string {
  return `${what}${unit && ` (${unit})`}${bound ? `, ${bound}` : ""}`;
}

/** "≥ 188.0". */
export function limitText(check: WordedCheck): string {
  return check.limit === undefined ? "" : `${check.must} ${formatValue(check.limit, checkFormat(check))}`;
}

export function verdictText({ verdict }: Pick<Check, "verdict">): string {
  return verdict === "fail" ? "FAIL" : verdict;
}

/** The checks under a header row. `withMargins` adds a fifth column. */
export function checksTable(checks: readonly WordedCheck[], withMargins: boolean): FormattedTable {
  const width = withMargins ? 5 : 4;
  const rows = checks.map((check) => [
    checkLabel(check),
    verdictText(check),
    check.value ?? "",
    limitText(check),
    check.margin ?? "",
  ]);
  const formats = checks.map((check) => [GENERAL, GENERAL, checkFormat(check), GENERAL, checkFormat(check)]);
  return {
    values: [["Check", "Verdict", "Value", "Limit", "Margin"], ...rows].map((row) => row.slice(0, width)),
    formats: [Array(5).fill(GENERAL), ...formats].map((row) => row.slice(0, width)),
  };
}

/** The checks that did not pass. */
export function checksInBrief(checks: readonly Check[]): string {
  const named = (verdict: CheckVerdict, lead: string): string[] => {
    const names = checks.filter((check) => check.verdict === verdict).map(checkName);
    return names.length > 0 ? [`${lead}: ${names.join(", ")}.`] : [];
  };
  return [...named("fail", "Fails"), ...named("not checked", "Not checked")].join(" ") || "All checks pass.";
}

export const DIP_NOTE =
  "The voltage dip of the first minutes shows only if the maker's values for short times include it.";
