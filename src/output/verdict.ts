import type { Renewal } from "../assess/aging";
import { isOfFeeder, type Check, type FeederCheck } from "../assess/check";
import type { Verdict } from "../assess/verdict";
import { bankText } from "../jobs/battery-name";
import type { Caution, Judged, VerdictCount } from "../jobs/battery-row";
import type { RenewalReason } from "../operation/renewal";
import type { UnitSystem } from "../optimizer/study";
import { caseText, causeText, checkName, howText, shownCheck, placesInText, wordCheck } from "./checks";
import { FEEDER_FAILURES } from "./feeder-words";
import { minutesText } from "./words";

// The reason for a verdict: what decided it, and by how much.

/** How a door colours a verdict. */
export type Tone = "bad" | "doubtful" | "good";

export const VERDICT_TONES: Record<Verdict, Tone> = {
  fails: "bad",
  replace: "bad",
  "not proved": "doubtful",
  "short of margin": "doubtful",
  passes: "good",
};

const RENEWAL_REASONS: Record<RenewalReason, string> = {
  "too small for the duty": "it becomes too small for the duty",
  "end of life": "its service life ends",
  "80 % of capacity": "its capacity falls to 80 %",
};

export function whyText(judged: Judged, units: UnitSystem): string {
  const { assumedCells, isUnconfirmed } = judged;
  return [
    reasonText(judged, units),
    ...(judged.verdict === "passes" ? (judged.cautions ?? []).map(cautionText) : []),
    nextSmallerText(judged, units),
    assumedCells !== undefined && `The cells are not given, so the fewest admissible were taken: ${assumedCells}.`,
    isUnconfirmed && "An input is unconfirmed: see the warnings.",
  ]
    .filter(Boolean)
    .join(" ");
}

function cautionText(caution: Caution): string {
  switch (caution.code) {
    case "loads-below-udc-min":
      return `But "${caution.names[0]}" gets only ${caution.worstVolts.toFixed(1)} V, and has no "Min voltage (V)" to be checked against.`;
    case "feeders-never-live":
      return `But no case uses the feeder to "${caution.names[0]}", so it was not checked.`;
    case "no-case-feeds-all":
      return "But no case feeds all boards.";
  }
}

function reasonText({ verdict, decidedBy, renewal, checks }: Judged, units: UnitSystem): string {
  const outcome =
    isOfFeeder(decidedBy) && decidedBy.verdict === "fail"
      ? `on the feeder ${decidedBy.subject}, ${FEEDER_FAILURES[(decidedBy as FeederCheck).id]}. ${howText(decidedBy, units)}`
      : comparisonText(decidedBy, units);
  const figures = `${outcome} ${caseText(decidedBy)}`.trimEnd();
  switch (verdict) {
    case "fails": {
      const isNotAge = renewal && renewal.replace_by > renewal.year;
      const conditions = decidedBy.when === "today" ? "Today" : "Under the design conditions";
      return `${conditions}, ${figures}${isNotAge ? " Age is not the cause, so new cells alone would not help." : ""}`;
    }
    case "replace": {
      const isProved = checks.every((check) =>
        check.when === "design" ? check.cause !== "unknown battery" : check.verdict === "pass",
      );
      return `${isProved ? "It works today, but it" : "It"} ${dueText(renewal!)}`;
    }
    case "not proved":
      if (decidedBy.verdict !== "not checked")
        return "A question about the battery's table is open, and the answer could change the verdict.";
      return `${checkName(decidedBy)}${decidedBy.when === "today" ? " today" : ""} could not be checked. ${(!isOfFeeder(decidedBy) && causeText(decidedBy)) || wordCheck(decidedBy, units).note}`;
    case "short of margin":
      return `It works today. But with the design margin and the aging factor, ${figures}`;
    case "passes":
      return `Every check passes. Under the design conditions, ${figures}${renewal ? ` Replace it by ${renewal.replace_by}.` : ""}`;
  }
}

function dueText({ replace_by, year, reason, capacity_today }: Renewal): string {
  const when = replace_by < year ? `was due for renewal in ${replace_by}` : `is due for renewal this year, ${year}`;
  return `${when}, the year in which ${RENEWAL_REASONS[reason]}. It has about ${(100 * capacity_today).toFixed(1)} % of its capacity left.`;
}

/** Why the next smaller battery of a sizing is not enough. Empty for a given battery. */
export function nextSmallerText({ nextSmaller }: Judged, units: UnitSystem): string {
  if (nextSmaller === undefined) return "";
  if (nextSmaller === "none") return "No smaller battery is on offer.";
  const { capacityAh, model, strings, cells, objection } = nextSmaller;
  const name = bankText({ cell: { capacityAh, model }, strings });
  const why =
    objection.verdict === "fail" ? comparisonText(objection, units) : `it cannot be proved. ${causeText(objection)}`;
  return `The next smaller, ${name}, does not do: with ${cells} cells, ${why}`;
}

/**
 * "the capacity is 200.0 Ah against the 230.6 Ah that are needed: 30.6 Ah short." It continues a sentence after a
 * comma.
 */
function comparisonText(check: Check, units: UnitSystem): string {
  const shown = shownCheck(units, wordCheck(check, units));
  const { what, value, bound, limit, margin, must, unit } = shown;
  const name = `the ${what.charAt(0).toLowerCase()}${what.slice(1)}`;
  const places = placesInText(shown);
  const amount = (figure: number): string => `${figure.toFixed(places)} ${unit}`.trim();
  if (value === undefined || limit === undefined)
    return `${name} cannot reach ${limit === undefined ? "its limit" : amount(limit)}. ${causeText(check)}`;
  const outage = check.shorterMinutes === undefined ? "" : ` in an outage of ${minutesText(check.shorterMinutes)}`;
  const isLeast = check.cause === "above the curves" && check.id === "capacity";
  const against =
    must === "≥" ? `the ${amount(limit)}${isLeast ? " or more" : ""} needed` : `the ${amount(limit)} allowed`;
  const shortfall = must === "≥" ? "short" : "too much";
  const by = margin === undefined ? "" : `: ${amount(Math.abs(margin))} ${margin < 0 ? shortfall : "to spare"}`;
  const cause = bound === "at least" ? ` ${causeText(check)}` : "";
  return `${name} is ${bound ? `${bound} ` : ""}${amount(value)} against ${against}${outage}${by}.${cause}`;
}

/** "2 fail, 1 passes". */
export function verdictCountsText(counts: readonly VerdictCount[]): string {
  const words: Record<Verdict, [one: string, many: string]> = {
    fails: ["fails", "fail"],
    replace: ["to replace", "to replace"],
    "not proved": ["not proved", "not proved"],
    "short of margin": ["short of margin", "short of margin"],
    passes: ["passes", "pass"],
  };
  return counts.map(({ verdict, count }) => `${count} ${words[verdict][count === 1 ? 0 : 1]}`).join(", ");
}
