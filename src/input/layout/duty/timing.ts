import { quote } from "../../block";
import { isQuantity } from "../../values/quantity";
import { MINUTES } from "../../values/ranges";
import { wordDoubt } from "../account";
import { isFilled, isNumberAt, peek, textAt } from "../../contents";
import { columnsMeaning } from "../../proposal";
import type { Draft, DraftColumn } from "../list-spec";
import { WORD_MEANINGS } from "../../meanings";
import { inTurn, parseSpan } from "../time-span";
import { rowLabel } from "../totals";
import { phraseAt, plainWords, says } from "../vocabulary/vocabulary";
import { withFootnote } from "./asides";
import { isMisspeltRandom, markersOf, mentionsRandom, tickAt, tickedMarker, type Marker, type Timing } from "./markers";

/** A remark of more words than this may speak of a random load without being one. */
const SHORT_TEXT_WORDS = 3;

/** What the start, end and duration cells say in words or as a span. Their numbers are left to the reader. */
export function statedTiming(draft: Draft, row: number): Timing {
  const { block, map } = draft;
  const timing: Timing = {};
  for (const column of columnsMeaning(draft, "start", "end", "duration", "elapsed")) {
    if (!isFilled(block, row, column.index) || isNumberAt(block, row, column.index)) continue;
    const text = textAt(block, row, column.index);
    const span = parseSpan(text, column.unit);
    // Beside a start, "1-5 min" is an uncertain duration. The reader refuses it.
    if (span && (column.meaning === "start" || columnsMeaning(draft, "start").length === 0)) timing.span = span;
    const markers = markersOf(text, map);
    if (markers.includes("momentary")) timing.length = "momentary";
    if (markers.includes("random")) timing.start = "random";
    else if (column.meaning !== "start") {
      if (markers.includes("continuous") || markers.includes("end")) timing.length = "continuous";
    } else if (markers.includes("end")) timing.start = "end";
    else if (markers.includes("start") || markers.includes("continuous")) timing.start = "start";
  }
  return timing;
}

/** Adds what the row's other words say: its kind, a tick, its group's heading, or a remark. */
export function addMarkers(
  draft: Draft,
  row: number,
  timing: Timing,
  section: readonly Marker[],
  arePeriods: boolean,
): void {
  const { block } = draft;
  const own = draft.columns.flatMap((column) => markersIn(draft, row, column, timing, arePeriods));
  const hasStart = columnsMeaning(draft, "start").some(({ index }) => isFilled(block, row, index)) || timing.span;
  const hasLength =
    columnsMeaning(draft, "duration", "end").some(({ index }) => isFilled(block, row, index)) || timing.span;
  const markers = [...own, ...section.filter((marker) => marker !== "momentary" || !own.includes("continuous"))];

  if (own.includes("random") || (!hasStart && markers.includes("random"))) timing.start = "random";
  else if (!hasStart && markers.includes("end")) timing.start = "end";
  else if (!hasStart && markers.includes("start")) timing.start = "start";
  // A random load in a group of continuous loads does not last the whole outage, unless its own row says "continuous".
  if (!hasLength && own.includes("continuous")) timing.length = "continuous";
  else if (!hasLength && markers.includes("momentary")) timing.length = "momentary";

  const isSpare = columnsMeaning(draft, "name").some(({ index }) => says(textAt(block, row, index), "spare"));
  timing.isEmpty = arePeriods ? own.includes("pause") : isSpare;
  const isMomentary =
    timing.length === "momentary" || (markers.includes("momentary") && timing.length !== "continuous");
  const statesStart =
    timing.start ||
    timing.span ||
    columnsMeaning(draft, "start").some(({ index }) => isQuantity(block.cells[row][index]));
  if (!arePeriods && isMomentary && !statesStart) {
    timing.start = "random";
    draft.notes.push(
      `The momentary load ${quote(rowName(draft, row))} has no start, so it was taken as a random load.`,
    );
  }
}

function rowName(draft: Draft, row: number): string {
  const [names] = columnsMeaning(draft, "name");
  return names ? textAt(draft.block, row, names.index) : rowLabel(draft.block, row);
}

function markersIn(draft: Draft, row: number, column: DraftColumn, timing: Timing, arePeriods: boolean): Marker[] {
  const { block, map, doubts } = draft;
  const { index, meaning, basis } = column;
  const holdsWords = ["kind", "name", "unit", "ignore"].includes(meaning) && !(meaning === "ignore" && basis === "map");
  if (!holdsWords || !isFilled(block, row, index)) return [];
  const tick = tickAt(block, row, index);
  const ticked = tick === undefined ? undefined : tickedMarker(draft, column);
  if (ticked) return tick ? [ticked] : [];
  if (isNumberAt(block, row, index)) return [];

  const text = textAt(block, row, index);
  const place = { block, row, column: index };
  const markers = markersOf(text, map);
  const isFreeText = meaning === "name" || basis === "harmless";
  if (map.meaning(text, WORD_MEANINGS) || (markers.length > 0 && (!isFreeText || arePeriods))) return markers;
  if (isMisspeltRandom(text)) {
    doubts.push({
      ...wordDoubt(place, ["random", "ignore"]),
      text: `${quote(text)} is not known; did you mean "random"?`,
      isBlocking: true,
    });
    return [];
  }
  const whole = withFootnote(draft, text);
  const hasNoStart =
    !arePeriods && !columnsMeaning(draft, "start").some((start) => Number(block.cells[row][start.index]) > 0);
  const mentionsEnd = markers.includes("end") || (hasNoStart && saysAtEnd(whole));
  const mentioned = mentionsRandom(whole) ? "random" : mentionsEnd ? "end" : undefined;
  if (!mentioned || timing.start === "random" || timing.start === "end") return [];
  // In a load list, taking "Random access memory" for a random load would cut it to one minute.
  if (!arePeriods || plainWords(whole).length > SHORT_TEXT_WORDS) {
    const doubtText = `${quote(text)} does not set the timing in this column, but may be meant to.`;
    doubts.push({
      ...wordDoubt(place, [mentioned, "ignore"]),
      text: doubtText,
      isBlocking: !arePeriods && (markers.length > 0 || plainWords(text).some((word) => says(word, "random"))),
    });
  }
  return arePeriods ? [mentioned] : [];
}

/** "Closing (last minute)". A lone "end" or "final" in a name is too common to count. */
function saysAtEnd(text: string): boolean {
  const words = plainWords(text);
  return words.some((_, index) => {
    const phrase = phraseAt(words, index);
    return phrase !== undefined && phrase.length > 1 && phrase.terms.includes("atEnd");
  });
}

/** Among spans such as "2-60", a lone "1" or "480" means that one minute, not a duration. */
export function takeLoneMinutes(draft: Draft, timings: Map<number, Timing>): void {
  const [column] = columnsMeaning(draft, "duration");
  const rows = draft.rows.filter((row) => timings.get(row)!.start !== "random");
  if (!column || columnsMeaning(draft, "start").length > 0 || !rows.some((row) => timings.get(row)!.span)) return;
  const spans = rows.map((row) => {
    const minute = peek(draft.block, row, column, MINUTES) ?? NaN;
    return timings.get(row)!.span ?? { from: minute - 1, to: minute };
  });
  if (inTurn(spans)) rows.forEach((row, order) => (timings.get(row)!.span = spans[order]));
}

/** A word that is not known, where a load's start or duration should be. */
export function doubtTimingWords(draft: Draft): void {
  const { block, map } = draft;
  for (const { index, meaning } of columnsMeaning(draft, "start", "end", "duration")) {
    for (const row of draft.rows) {
      const text = textAt(block, row, index);
      if (!isFilled(block, row, index) || /\d|^#/.test(text) || markersOf(text, map).length > 0) continue;
      const isStart = meaning === "start";
      draft.doubts.push({
        place: { block, row, column: index },
        text: `the ${meaning} of ${quote(rowName(draft, row))} is ${quote(text)}; it must be ${isStart ? '"end", "random"' : '"continuous", "momentary"'}, or minutes.`,
        subject: text,
        choices: isStart ? ["random", "end", "continuous"] : ["continuous", "momentary"],
        isBlocking: true,
      });
    }
  }
}
