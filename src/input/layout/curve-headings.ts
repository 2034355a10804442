import { TIME, unitInHeading } from "../values/units";
import { isDescriptive, type Heading } from "./heading";
import { HARMLESS, hinted, named, type Guess } from "./list-spec";

// What the tables of Kt and of Rt share.

export function saysKt(value: unknown): boolean {
  return typeof value === "string" && /\bk_?t\b/i.test(value);
}

/** In capitals, RT must stand alone, because "RT 100" is a model. */
export function saysRt(value: unknown): boolean {
  return typeof value === "string" && /\b[Rr]_?t\b|^R_?T( ?[([].*)?$/.test(value);
}

/** For a column that holds no values of the curve. */
export function guessTimeColumn(heading: Heading, holdsNumbers: boolean): Guess | undefined {
  const { has, text } = heading;
  if (has("unit") && !holdsNumbers) return hinted("unit", heading);
  if (has("duration")) return named("duration", heading, "sure");
  if (has("time") || unitInHeading(text, TIME)) return hinted("duration", heading);
  return isDescriptive(heading) ? HARMLESS : undefined;
}
