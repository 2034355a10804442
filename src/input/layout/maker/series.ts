import type { Chemistry } from "../../../sizing/chemistry";
import { sum } from "../../../sizing/numeric";
import { mayBeBlank, textOf, valueAt, type Place } from "../../block";
import { roughNumber } from "../../contents";
import { factsInText, type Facts } from "./facts";
import type { Role } from "./roles";
import type { Time } from "./time-axis";

export interface Point {
  minutes: number;
  place: Place;
}

/**
 * One model's values to one end voltage. They are only located here, not read, so a typo in an unused series does no
 * harm.
 */
export interface Series extends Facts {
  points: Point[];
  tt?: TtLine;
}

/** A row or a column of Tt. */
export interface TtLine {
  label: Place;
  points: Point[];
  /** The model, rating or end voltage to which its labels limit this Tt. */
  only: Pick<Facts, "model" | "ratedAh" | "volts">;
}

/** A column beside the discharge values, in the rows that hold such values. */
export interface SideColumn {
  column: number;
  heading: string;
  headerRow: number;
  role: Role | "time";
  rows: number[];
}

/** All that a search of a block has found. */
export interface Found {
  series: Series[];
  sides: SideColumn[];
}

/** What the titles so far have said. A new model does not inherit the rating of the one before it. */
export class Titles {
  facts: Facts = {};
  private fresh: Facts = {};

  constructor(private readonly chemistry: Chemistry) {}

  read(text: string): void {
    const said = factsInText(text, this.chemistry);
    const isNewModel = said.model !== undefined && said.model !== this.facts.model;
    // Of the ratings at several rates, the one nearest to the usual one counts.
    if (
      said.ratedAh &&
      this.fresh.ratedAh &&
      !isNewModel &&
      offRating(said, this.chemistry) > offRating(this.fresh, this.chemistry)
    ) {
      said.ratedAh = this.fresh.ratedAh;
      said.ratingHours = this.fresh.ratingHours;
    }
    if (isNewModel) this.facts = { ...this.facts, ratedAh: this.fresh.ratedAh };
    // If a title's voltage cannot be read, the previous table's voltage must not stay in force.
    if (said.hasStrayVolts && !said.volts && !said.ratingVolts && !this.fresh.volts) this.facts.volts = undefined;
    this.fresh = { ...this.fresh, ...said };
    this.facts = { ...this.facts, ...said };
  }

  /** What was said since the last call. */
  takeFresh(): Facts {
    const { fresh } = this;
    this.fresh = {};
    return fresh;
  }

  /** A footnote such as "All values in watts" applies to the tables whose own titles do not say. */
  finish(series: readonly Series[]): Series[] {
    const { values, mentionsAh, volts } = this.takeFresh();
    return series.map((each) => ({
      ...each,
      values: each.values ?? values,
      volts: each.volts ?? (series.length === 1 ? volts : undefined),
      mentionsAh: each.mentionsAh ?? mentionsAh,
    }));
  }
}

/** A rating that states no rate is taken as the usual one. */
function offRating({ ratingHours }: Facts, { rating }: Chemistry): number {
  return Math.abs(Math.log((ratingHours ?? rating.hours) / rating.hours));
}

/** Without the gaps that makers leave or mark with a dash. */
export function pointsAt(times: readonly Time[], placeOf: (index: number) => Place): Point[] {
  return times.flatMap(({ index, minutes }) => {
    const place = placeOf(index);
    const value = valueAt(place);
    return mayBeBlank(place.block, value) || /^([-–—/]+|n\/?a)$/i.test(textOf(value)) ? [] : [{ minutes, place }];
  });
}

/** Amperes fall with the discharge time, and Ah rise. Undefined for a single value. */
export function risesWithTime(points: readonly Point[]): boolean | undefined {
  const figures = [...points]
    .sort((a, b) => a.minutes - b.minutes)
    .flatMap(({ place: { block, row, column } }) => roughNumber(block, row, column) ?? []);
  const rises = figures.slice(1).map((value, order) => Math.sign(value - figures[order]));
  return figures.length < 2 ? undefined : sum(rises) > 0;
}

/** Series of one row or column, whose rates may each have an end voltage or a unit of their own. */
export function splitByRate(facts: Facts, times: readonly Time[], placeOf: (index: number) => Place): Series[] {
  const groups = new Map<string, Time[]>();
  for (const time of times)
    groups.set(JSON.stringify(time.facts ?? {}), [...(groups.get(JSON.stringify(time.facts ?? {})) ?? []), time]);
  const rises = risesWithTime(pointsAt(times, placeOf));
  return [...groups.values()].map((group) => {
    const series = { ...facts, ...group[0].facts, points: pointsAt(group, placeOf) };
    const mayBeAh = series.mentionsAh && (series.values === undefined || series.values === "amperes");
    const isAh = mayBeAh && (risesWithTime(series.points) ?? rises ?? series.values === undefined);
    return isAh ? { ...series, values: "Ah" } : series;
  });
}
