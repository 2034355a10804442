import { mayBeBlank, textOf, valueAt, type Block, type Place } from "../../block";
import { bareNumber } from "../../values/number-text";
import { factsInLabel, factsInText, type Facts, type Role } from "./facts";
import type { Time } from "./time-axis";

/** One model's values to one end voltage. They are only located here, so a typo in an unused one harms nobody. */
export interface Series extends Facts {
  points: { minutes: number; place: Place }[];
}

/** A cell beside or above a series, with what its heading says it holds. */
export interface Label {
  role: Role;
  value?: unknown;
}

/** What the titles so far have said. A new model does not inherit the rating of the one before it. */
export class Titles {
  facts: Facts = {};
  private fresh: Facts = {};

  read(text: string): void {
    const said = factsInText(text);
    if (said.model && said.model !== this.facts.model) this.facts = { ...this.facts, ratedAh: this.fresh.ratedAh };
    this.fresh = { ...this.fresh, ...said };
    this.facts = { ...this.facts, ...said };
  }

  /** What was said since the last call. */
  takeFresh(): Facts {
    const { fresh } = this;
    this.fresh = {};
    return fresh;
  }

  /** A footnote such as "All values in watts" speaks for tables whose own titles were silent. */
  finish(series: Series[]): Series[] {
    const { values } = this.takeFresh();
    return series.map((each) => ({ ...each, values: each.values ?? values }));
  }
}

export function lineText(block: Block, cells: readonly unknown[]): string {
  return cells.flatMap((value) => (mayBeBlank(block, value) ? [] : [textOf(value)])).join(" ");
}

/** Without the gaps that makers leave or mark with a dash. */
export function pointsAt(times: readonly Time[], placeOf: (index: number) => Place): Series["points"] {
  return times.flatMap(({ index, minutes }) => {
    const place = placeOf(index);
    const value = valueAt(place);
    return mayBeBlank(place.block, value) || /^([-–—/]+|n\/?a)$/i.test(textOf(value)) ? [] : [{ minutes, place }];
  });
}

/** Labels under a heading of their own outrank the unlabelled. */
export function factsOfLabels(block: Block, labels: readonly Label[]): Facts {
  const filled = labels.filter(({ value }) => !mayBeBlank(block, value));
  const hasVoltage = filled.some(({ role }) => role === "voltage");
  const isOutranked = ({ role, value }: Label): boolean =>
    hasVoltage && role === "unlabelled" && bareNumber(value) !== undefined;
  const modelsLast = filled
    .filter((label) => !isOutranked(label))
    .sort((a, b) => Number(a.role === "model") - Number(b.role === "model"));
  return Object.assign({}, ...modelsLast.map(({ value, role }) => factsInLabel(value, role)));
}
