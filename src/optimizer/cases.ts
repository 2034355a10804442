import type { LoadCase } from "../assess/rules";
import type { NeedProfile } from "../sizing/autonomy";
import type { Criterion } from "../sizing/criterion";
import { largest, smallest } from "../sizing/numeric";
import type { Factors } from "../sizing/sections";
import { coldFactor } from "../sizing/temperature";
import type { Basis, Study, StudyCase } from "./study";

// The optimiser over several cases. A design's need is the largest need of any case. Like each case's need, it never
// falls with the autonomy and never rises with the room's temperature. The proof relies only on these two properties.

export type Needs = Omit<NeedProfile, "peakMinutes">;

export interface CaseNeeds {
  /** The need, before the factors, of the cases whose room temperature the optimiser chooses. */
  profile: Needs;
  /**
   * The need of the cases that have their own room temperature, including its factor. Undefined if there is no such
   * case.
   */
  ownRoomsProfile?: Needs;
}

type Conditions = Pick<LoadCase, "minutes" | "shortestMinutes" | "celsius" | "coldestCelsius">;

/** The case with the `usual` outage and room, unless it has its own. */
export function loadCaseOf(
  { name, outage, loads, distribution, ownMinutes, ownCelsius }: StudyCase,
  usual: Conditions,
): LoadCase {
  return {
    name,
    outage,
    loads,
    distribution,
    minutes: ownMinutes ?? usual.minutes,
    shortestMinutes: usual.shortestMinutes,
    celsius: ownCelsius ?? usual.celsius,
    coldestCelsius: ownCelsius ?? usual.coldestCelsius,
  };
}

/** These factors, with the temperature factor of the case's own room if it has one. */
export function factorsIn(study: Basis, { ownCelsius }: StudyCase, factors: Factors): Factors {
  return ownCelsius === undefined ? factors : { ...factors, temperature: sizingFactor(study, ownCelsius) };
}

export function sizingFactor(study: Basis, celsius: number): number {
  return coldFactor(study, Math.min(celsius, study.sizingCelsius));
}

export function needsOf(study: Study, criterion: Criterion): CaseNeeds {
  const { outageMinutes: span, cases } = study;
  function profileOf({ outage, ownMinutes }: StudyCase): Needs {
    if (ownMinutes === undefined) return outage.profile(criterion, span);
    const own = outage.profile(criterion, { min: Math.min(span.min, ownMinutes), max: ownMinutes });
    return steady(own.peakAh(ownMinutes), span.max);
  }
  const inRoom = cases.filter(({ ownCelsius }) => ownCelsius === undefined).map(profileOf);
  const inOwn = cases
    .filter(({ ownCelsius }) => ownCelsius !== undefined)
    .map((each) => times(profileOf(each), sizingFactor(study, each.ownCelsius!)));
  return {
    profile: inRoom.length > 0 ? worstOf(inRoom) : steady(0, span.max),
    ownRoomsProfile: inOwn.length > 0 ? worstOf(inOwn) : undefined,
  };
}

/** A need that is the same at any autonomy up to this one. */
function steady(ah: number, minutes: number): Needs {
  return { peakAh: () => ah, ceilingAh: () => ah, longest: (allowedAh) => (ah <= allowedAh ? minutes : undefined) };
}

function times(needs: Needs, factor: number): Needs {
  return {
    peakAh: (minutes) => factor * needs.peakAh(minutes),
    ceilingAh: (minutes) => factor * needs.ceilingAh(minutes),
    longest: (allowedAh) => needs.longest(allowedAh / factor),
  };
}

function worstOf(all: readonly Needs[]): Needs {
  if (all.length === 1) return all[0];
  return {
    peakAh: (minutes) => largest(all.map((needs) => needs.peakAh(minutes))),
    ceilingAh: (minutes) => largest(all.map((needs) => needs.ceilingAh(minutes))),
    longest(allowedAh) {
      const minutes = smallest(all.map((needs) => needs.longest(allowedAh) ?? -Infinity));
      return minutes > -Infinity ? minutes : undefined;
    },
  };
}
