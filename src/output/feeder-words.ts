import type { CheckOf, FeederCheck, Lack } from "../assess/check";
import { figure } from "../input/block";
import type { Device } from "../network/devices";
import type { UnitSystem } from "../optimizer/study";
import { sectionToBuyText } from "../study/shown-units";

// How a feeder's checks were made, and what would decide or cure them.

/** "C 16 A". */
export function deviceText({ label, ratedAmperes }: Device): string {
  return [label, ratedAmperes && `${figure(ratedAmperes)} A`].filter(Boolean).join(" ") || "No device given";
}

const TO_DECIDE: Record<Lack, string> = {
  rating: 'To decide this check, give the device\'s "Rating (A)".',
  holds: 'Under "Holds (A)", give the current that the device surely holds for a minute.',
  trips: 'Under "Trips (A)", give the DC current that surely trips the device.',
  "breaking capacity": 'To decide this check, give the device\'s "Breaking capacity (kA)" on DC.',
  "selective to": 'Give the maker\'s limit under "Selective to (A)", in the row of the earlier device.',
  resistance: "To decide this check, give the cell's \"Resistance (mΩ)\" in the maker's table or the catalogue.",
  "fault rule": "IEC 61660-1 is for lead-acid, so the fault currents are not known. Ask the maker of the cells.",
};

export function lackText({ figures: { lacks } }: FeederCheck): string {
  return lacks ? TO_DECIDE[lacks] : "";
}

/** What a failed check means. Each text continues a sentence after a comma or a colon. */
export const FEEDER_FAILURES: Record<FeederCheck["id"], string> = {
  carries: "the device may open under its load",
  trips: "the device may not trip on a fault",
  breaks: "the device may not break a fault",
  cable: "the device does not protect its cable",
  selective: "the device may open together with the next one",
};

/**
 * The note starts with the device, because a tie and a main feeder may share a name. A sentence whose figure is unknown
 * is left out.
 */
function noteOf({ figures: { route } }: FeederCheck, ...sentences: (string | false | 0 | undefined)[]): string {
  const which = `${deviceText(route.feeder.device)}, from ${route.source} to ${route.board}.`;
  return [which, ...sentences].filter(Boolean).join(" ");
}

function amperes(value: number): string {
  return `${Number(value.toFixed(1))} A`;
}

export function carriesNote(check: CheckOf<"carries">): string {
  const { value, limit, figures } = check;
  return figures.isLasting
    ? noteOf(check, `It carries ${amperes(value!)} for over a minute.`)
    : noteOf(check, `It carries up to ${amperes(value!)}.`, limit && `It surely holds ${amperes(limit)}.`);
}

export function tripsNote(check: CheckOf<"trips">, units: UnitSystem): string {
  const { value, limit, figures } = check;
  const { section } = figures;
  return noteOf(
    check,
    value && `A fault at the far end may draw only ${amperes(value)} (I_min).`,
    limit && `The device surely trips at ${amperes(limit)}.`,
    section === "none"
      ? "No standard section is enough. Choose a device that trips sooner, or a thicker feeder before it."
      : section && `With ${sectionToBuyText(units, section)}, the device would trip.`,
  );
}

export function breaksNote(check: CheckOf<"breaks">): string {
  const { value, limit } = check;
  const drawn = value && `A fault at the device draws up to ${amperes(value)} (I_max).`;
  return noteOf(check, drawn, limit && `The device breaks ${amperes(limit)}.`);
}

export function cableNote(check: CheckOf<"cable">): string {
  return noteOf(check, `The cable's ampacity is ${amperes(check.limit!)}.`);
}

export function selectiveNote(check: CheckOf<"selective">): string {
  const { value, limit, figures } = check;
  const { later, by } = figures;
  const next = `After it comes the feeder to ${later.board}: ${deviceText(later.feeder.device)}.`;
  if (by === "sizes") return noteOf(check, next, `The rating two sizes below this fuse is ${amperes(limit!)}.`);
  return noteOf(
    check,
    next,
    value && `A fault there draws up to ${amperes(value)}.`,
    limit &&
      (by === "maker" ? `The maker's limit is ${amperes(limit)}.` : `This device surely holds ${amperes(limit)}.`),
  );
}

/** For every door that shows a schedule. */
export const FEEDER_BASIS =
  "Two rules are unseen in any source that we know, though they are usual practice. One is the formula of I_min. The other is that a B, C or D breaker surely trips on DC at 1.5 times the top of its AC band. " +
  "Thermal withstand is not checked, and what motors feed into a fault is left out.";
