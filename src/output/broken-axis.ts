import { figure } from "../input/block";
import { clamp, distinctAscending, interpolate, tidy } from "../sizing/numeric";
import type { Series } from "./charts";

/** As shares of the axis: the room that a character of a label takes, and the free end that a last label can reach into. */
const CHARACTER_ROOM = 0.0095;
const FREE_END = 0.03;
/** A stretch longer than this is marked as shortened. */
const UNBROKEN_MINUTES = 2;

/** A time axis on which a minute can be read beside eight hours. Between two edges it is 1 + log₁₀(minutes) long. */
export class BrokenAxis {
  readonly length: number;
  private readonly edges: Float64Array;
  private readonly places: Float64Array;

  constructor(edgeMinutes: readonly number[]) {
    this.edges = Float64Array.from(distinctAscending([0, ...edgeMinutes].map(tidy)));
    let place = 0;
    this.places = this.edges.map((edge, index, edges) =>
      index === 0 ? 0 : (place += 1 + Math.log10(Math.max(edge - edges[index - 1], 1))),
    );
    this.length = place * (1 + FREE_END);
  }

  place(minute: number): number {
    return interpolate(this.edges, this.places, clamp(minute, 0, this.edges[this.edges.length - 1]));
  }

  /** The edges' minutes, as far as there is room, and a mark in each shortened stretch. `y` is the foot of the plot. */
  labels(y: number): Series[] {
    const { edges, places } = this;
    const last = edges.length - 1;
    const textOf = (index: number): string => figure(Number(edges[index].toFixed(2)));
    const room = (characters: number): number => characters * CHARACTER_ROOM * this.length;
    const areApart = (left: number, right: number): boolean =>
      places[right] - places[left] >= room((textOf(left).length + textOf(right).length) / 2 + 1);
    const shown = [0];
    for (let index = 1; index < last; index++)
      if (areApart(shown[shown.length - 1], index) && areApart(index, last)) shown.push(index);
    const breaks = Array.from({ length: last }, (_, index) => index).filter(
      (index) =>
        edges[index + 1] - edges[index] > UNBROKEN_MINUTES &&
        places[index + 1] - places[index] >= room(textOf(index + 1).length + 3),
    );
    return [
      ...[...shown, last].map((index): Series => ({
        name: textOf(index),
        style: "labels",
        label: { position: "Bottom" },
        points: [[places[index], y]],
      })),
      {
        name: "//",
        style: "labels",
        label: { position: "Bottom" },
        points: breaks.map((index) => [(places[index] + places[index + 1]) / 2, y]),
      },
    ];
  }
}
