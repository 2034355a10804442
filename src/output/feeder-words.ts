import type { CheckOf, FeederCheck, Lack } from "../assess/check";
import { figure, quote } from "../input/block";
import type { Device } from "../network/devices";
import type { UnitSystem } from "../optimizer/study";
import { sectionToBuyText } from "../study/shown-units";

// How a feeder's checks were made, and what would decide or cure them.

/** "C 16 A". */
export function deviceText({ label, ratedAmperes }: Device): string {
  return [label, ratedAmperes && `${figure(ratedAmperes)} A`].filter(Boolean).join(" ") || "no device given";
}

const TO_DECIDE: Record<Lack, string> = {
  rating: 'To decide it, give the device\'s "Rating (A)".',
  holds: 'To decide it, give under "Holds (A)" what the device surely holds for a minute.',
  trips: 'To decide it, give under "Trips (A)" what surely trips the device on DC.',
  "breaking capacity": 'To decide it, give the device\'s "Breaking capacity (kA)" on DC.',
  "selective to": 'To decide it, give the maker\'s limit under "Selective to (A)", in the row of the earlier device.',
  resistance: "To decide it, give the cell's \"Resistance (mΩ)\" in the maker's table or the catalogue.",
  "fault rule": "IEC 61660-1 is for lead-acid, so the fault currents are not known. Ask the maker of the cells.",
};

export function lackText({ figures: { lacks } }: FeederCheck): string {
  return lacks ? TO_DECIDE[lacks] : "";
}

/** "C 16 A, from A." A tie and a main feeder may have the same name. */
function whichText({ figures: { route } }: FeederCheck): string {
  return `${deviceText(route.feeder.device)}, from ${route.source} to ${route.board}.`;
}

export function carriesNote(check: CheckOf<"carries">): string {
  const against = check.figures.isLasting
    ? "The current that lasts over a minute, against the rating."
    : "The largest current, against what the device surely holds.";
  return `${whichText(check)} ${against}`;
}

export function tripsNote(check: CheckOf<"trips">, units: UnitSystem): string {
  const { section } = check.figures;
  const cure =
    section === "none"
      ? " No standard section is enough. Choose a device that trips sooner, or a thicker feeder before it."
      : section && ` With ${sectionToBuyText(units, section)}, it would trip.`;
  return `${whichText(check)} I_min at the far end, against what surely trips the device.${cure ?? ""}`;
}

export function breaksNote(check: CheckOf<"breaks">): string {
  return `${whichText(check)} I_max at the device, against its breaking capacity.`;
}

export function cableNote(check: CheckOf<"cable">): string {
  return `${whichText(check)} The rating, against the cable's ampacity.`;
}

export function selectiveNote(check: CheckOf<"selective">): string {
  const { later, by } = check.figures;
  const next = `the next device, ${deviceText(later.feeder.device)} to ${quote(later.board)}`;
  const how =
    by === "sizes"
      ? `The rating of ${next}, against two sizes below this fuse.`
      : check.cause
        ? `It is not known whether it holds while ${next}, clears a fault.`
        : `I_max at ${next}, against ${by === "maker" ? "the maker's limit" : "what this device surely holds"}.`;
  const cure = check.verdict === "fail" ? " Both devices can open on one fault." : "";
  return `${whichText(check)} ${how}${cure}`;
}

/** For every door that shows a schedule. */
export const FEEDER_BASIS =
  "Two rules are unseen: they are usual practice, but we found no source for them. One is the formula of I_min. The other is that a B, C or D breaker surely trips on DC at 1.5 times the top of its AC band. " +
  "Thermal withstand is not checked, and what motors feed into a fault is left out.";
