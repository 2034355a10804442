import { mergedFrom, quote } from "../../block";
import { bracketed, converterFor, CURRENT, POWER, RESISTANCE } from "../../values/units";
import { isFilled, isNumberAt, textAt } from "../../contents";
import type { Draft } from "../list-spec";
import { withFootnote } from "./asides";
import type { MatrixRow, MatrixSpan } from "./duty-layout";
import { markersOf, mentionsRandom, tickAt, tickedMarker, type Marker } from "./markers";

/** A random load is added to the worst section. So wrongly taking a row for a random load gives a larger battery. */
export function describeMatrixRows(
  draft: Draft,
  sections: ReadonlyMap<number, Marker[]>,
  spans: ReadonlyMap<number, MatrixSpan>,
): Map<number, MatrixRow> {
  const { block, map } = draft;
  const worded = draft.columns.filter(
    ({ meaning, basis }) => ["name", "kind"].includes(meaning) || (meaning === "ignore" && basis !== "map"),
  );
  return new Map(
    draft.rows.map((row) => {
      const texts = worded.flatMap(({ index }) => (isNumberAt(block, row, index) ? [] : [textAt(block, row, index)]));
      const isRandomText = (text: string): boolean =>
        markersOf(text, map).includes("random") ||
        (mentionsRandom(withFootnote(draft, text)) && !map.meaning(text, ["ignore"]));
      const isTicked = worded.some(
        (column) => tickedMarker(draft, column) === "random" && tickAt(block, row, column.index),
      );
      const isRandom = isTicked || texts.some(isRandomText) || sections.get(row)!.includes("random");
      const calledContinuous = texts
        .flatMap((text) => [text, ...bracketed(text)])
        .find((text) => markersOf(text, map).includes("continuous"));
      if (calledContinuous && !isRandom) doubtGap(draft, row, calledContinuous, spans);
      // A lone capital may be a phase or a label.
      const isUnit = (text: string): boolean =>
        [CURRENT, POWER, RESISTANCE].some((dimension) => converterFor(dimension, text));
      const unit = texts.flatMap((text) => [...(text.length > 1 ? [text] : []), ...bracketed(text)]).find(isUnit);
      return [row, { isRandom, unit }];
    }),
  );
}

/** A formula sees a load that is merged across the periods only in the first period. */
function doubtGap({ block, doubts }: Draft, row: number, word: string, spans: ReadonlyMap<number, MatrixSpan>): void {
  const column = [...spans.keys()].find(
    (index) => !spans.get(index)!.isRandom && !isFilled(block, row, mergedFrom(block, row, index)),
  );
  if (column === undefined) return;
  doubts.push({
    place: { block, row, column },
    text: `this load is called ${quote(word)}, but is blank in this period. Fill in each period in which it runs.`,
    when: "If the blank is right",
    subject: word,
    choices: ["ignore"],
  });
}
