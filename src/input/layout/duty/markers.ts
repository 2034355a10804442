import { distance } from "fastest-levenshtein";
import { mayBeBlank, quote, type Block } from "../../block";
import { MINUTES } from "../../values/ranges";
import { isFilled, isNumberAt, peek, textAt } from "../../contents";
import { headingOf } from "../heading";
import { columnsMeaning, type Column } from "../../proposal";
import type { Draft } from "../list-spec";
import { TableMap } from "../map";
import { WORD_MEANINGS } from "../../meanings";
import type { Span } from "../time-span";
import type { Term } from "../vocabulary/language";
import { isPhrase, phraseAt, plainWords, says } from "../vocabulary/vocabulary";

/** What a word can say of its row. `none` is a known word that changes nothing, such as "intermittent". */
export type Marker = "random" | "continuous" | "momentary" | "start" | "end" | "pause" | "none";

/** When a row's load comes and how long it lasts, as far as words and spans of time say so. */
export interface Timing {
  start?: "random" | "end" | "start";
  length?: "continuous" | "momentary";
  span?: Span;
  /** The row is confirmed to draw nothing. */
  isEmpty?: boolean;
}

/** The word in a duty row that makes it a random load, and the word that confirms a period without load. */
export const RANDOM_MARK = "random";
export const PAUSE_MARK = "pause";

const MARKER_TERMS: Partial<Record<Term, Marker>> = {
  random: "random",
  continuous: "continuous",
  momentary: "momentary",
  atStart: "start",
  atEnd: "end",
  pause: "pause",
  timed: "none",
};
const TERMS = Object.keys(MARKER_TERMS) as Term[];

/** What a cell says as a whole, by the map or the vocabulary. Empty if any of it is unknown. */
export function markersOf(text: string, map: TableMap): Marker[] {
  const mapped = map.meaning(text, WORD_MEANINGS);
  if (mapped) return [mapped === "ignore" ? "none" : mapped];
  if (/^[<≤] ?1( min)?$/i.test(text)) return ["momentary"];
  const { isWhole, has, hasOnly } = headingOf(text);
  // "Momentary, 5 min" says more than its marker does.
  const hasFigure = /\d/.test(text) && !isPhrase(text, ...TERMS);
  if (!isWhole || hasFigure || !hasOnly(...TERMS, "load", "name", "negation", "until")) return [];
  const markers = TERMS.filter((term) => has(term)).map((term) => MARKER_TERMS[term]!);
  return markers.length > 0 && has("negation") ? ["none"] : markers;
}

/** Whether free text calls its row random: "Trip (random)", but not "non-random". */
export function mentionsRandom(text: string): boolean {
  const words = plainWords(text);
  const startsHere = (index: number): boolean =>
    says(words[index], "random") || (phraseAt(words, index)?.terms.includes("random") ?? false);
  return words.some((_, index) => startsHere(index) && !isPhrase(words[index - 1] ?? "", "negation"));
}

export function isMisspeltRandom(text: string): boolean {
  const word = text.toLowerCase();
  return word.startsWith("r") && !mentionsRandom(word) && distance(word, "random") <= 2;
}

/** The marker that heads a column of ticks, as "Random" does. */
export function tickedMarker({ block, map, rows }: Draft, { index, heading }: Column): Marker | undefined {
  const isTick = (row: number): boolean => !isFilled(block, row, index) || tickAt(block, row, index) !== undefined;
  const [marker] = heading === "" ? [] : markersOf(heading, map);
  return marker && rows.every(isTick) ? marker : undefined;
}

/** True for yes, false for no, undefined for anything else. */
export function tickAt(block: Block, row: number, column: number): boolean | undefined {
  const text = textAt(block, row, column);
  if (/^[✓✔√•●×1]$/.test(text) || isPhrase(text, "yes")) return true;
  return text === "0" || isPhrase(text, "no") ? false : undefined;
}

/** Takes the rows that only head a group, such as "Random loads:", out of the draft. Returns each row's group. */
export function takeSections(draft: Draft, valueColumn?: Column): Map<number, Marker[]> {
  const { block, map, headerRows, doubts } = draft;
  const sections = new Map<number, Marker[]>();
  let current: Marker[] = [];
  let members = 0;
  let hasEnded = false;
  // A blank row or a subtotal ends a group. A load of up to a minute after that may still belong to the group, and it
  // is safer to assume so.
  const [duration] = columnsMeaning(draft, "duration");
  const isBrief = (row: number): boolean =>
    duration !== undefined && (peek(block, row, duration, MINUTES) ?? Infinity) <= 1;
  draft.rows = draft.rows.filter((row) => {
    const filled = block.cells[row].flatMap((value, column) => (mayBeBlank(block, value) ? [] : [column]));
    const isLoneWord = filled.length === 1 && !isNumberAt(block, row, filled[0]);
    const text = isLoneWord ? textAt(block, row, filled[0]) : "";
    const markers = isLoneWord ? markersOf(text, map) : [];
    if (markers.length > 0) [current, members, hasEnded] = [markers, 0, false];
    else {
      hasEnded ||= members++ > 0 && !sections.has(row - 1);
      sections.set(row, hasEnded && !isBrief(row) ? [] : current);
    }
    const isUnknown = isLoneWord && markers.length === 0 && filled[0] !== valueColumn?.index && !says(text, "spare");
    if (isUnknown && valueColumn && headerRows.length > 0) {
      doubts.push({
        place: { block, row, column: valueColumn.index },
        text: `the current is blank: ${quote(text)} stands alone. If it is a load, fill it in.`,
        when: "If it is the heading of a group",
        subject: text,
        choices: ["ignore", "continuous", "momentary", "random", "end"],
        isBlocking: true,
      });
    }
    return markers.length === 0;
  });
  return sections;
}
