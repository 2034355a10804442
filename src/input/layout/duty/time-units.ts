import { largest } from "../../../sizing/numeric";
import { quote } from "../../block";
import { isFilled, textAt } from "../../contents";
import { TIME_UNITS, UNIT_OF_TIME } from "../../meanings";
import { columnsMeaning, subjectOf } from "../../proposal";
import { bareNumber } from "../../values/number-text";
import { converterFor, TIME, wordsOf } from "../../values/units";
import type { Draft, DraftColumn } from "../list-spec";
import { says } from "../vocabulary/vocabulary";
import { asideTexts } from "./asides";
import type { DutyContext } from "./duty-layout";

// Times that state no unit are minutes, unless the map or a note says otherwise.

function bareTimes(draft: Draft): DraftColumn[] {
  const times = columnsMeaning(draft, "start", "end", "duration", "elapsed") as DraftColumn[];
  return times.filter(({ unit, unitColumn }) => unit === "" && unitColumn === undefined);
}

/** Takes the unit from the map, or from a line such as "All times in hours". "8 hours" is a duration, not a unit. */
export function takeUnitOfTime(draft: Draft): void {
  const { block, rows, map } = draft;
  const bare = bareTimes(draft);
  const mapped = map.meaning(UNIT_OF_TIME, TIME_UNITS);
  if (mapped || bare.length === 0) return bare.forEach((column) => (column.unit = mapped!));
  const unitIn = (text: string): string | undefined =>
    wordsOf(text.replace(/\d[\s-]*\p{L}+|amp\p{L}*[ -]hours?/giu, " ")).find(
      (word) => word.length > 2 && converterFor(TIME, word),
    );
  const remarks = columnsMeaning(draft, "ignore").flatMap(({ index }) => {
    const first = textAt(block, rows[0], index);
    return converterFor(TIME, first) && rows.every((row) => textAt(block, row, index) === first) ? [first] : [];
  });
  const line = [...asideTexts(draft).filter((each) => says(each, "time", "duration")), ...remarks].find(unitIn);
  if (!line) return;
  const unit = unitIn(line)!;
  const minutesPerUnit = converterFor(TIME, unit)!(1);
  if (minutesPerUnit > 1) {
    for (const column of bare) column.unit = unit;
    draft.notes.push(`The times were taken in ${unit}, as ${quote(line)} says.`);
  } else if (minutesPerUnit < 1 && !map.meaning(line, ["ignore"])) {
    // Neither guess is safe. Seconds would shorten every load, and minutes would separate loads that share a minute.
    const text = `${quote(line)} would be ignored, and the times taken in minutes. If they are seconds, say so in each heading, as in ${quote(`${bare[0].heading || "Duration"} (s)`)}.`;
    const place = { block, row: rows[0], column: bare[0].index };
    draft.doubts.push({ place, text, when: "If they are minutes", subject: line, choices: ["ignore"] });
  }
}

/** A time above this is not taken for hours. */
const MOST_HOURS = 72;

/**
 * Asks whether bare times are hours: under a heading that only the map explains, beside durations in hours, or if the
 * longest equals the outage in hours.
 */
export function doubtHours(draft: Draft, kind: "loads" | "periods", context: DutyContext): void {
  const { block, rows } = draft;
  const bare = context.expects === "random" ? [] : bareTimes(draft);
  const longestIn = ({ index }: DraftColumn): number =>
    largest(rows.map((row) => bareNumber(block.cells[row][index]) ?? 0));
  const outageHours = (context.outageMinutes ?? NaN) / 60;
  const [duration] = columnsMeaning(draft, "duration");
  const isBesideHours = kind === "loads" && duration && converterFor(TIME, duration.unit)?.(1) === 60;
  for (const column of bare.filter((each) => longestIn(each) > 0)) {
    const { meaning, basis, words, index } = column;
    const [longest, isForeign] = [longestIn(column), basis === "map" && !words.isWhole];
    const fillsOutage = kind === "loads" && longest === outageHours && rows.every((row) => isFilled(block, row, index));
    const mayBeHours =
      meaning === "start"
        ? isBesideHours && (basis === "heading" || isForeign) && longest <= MOST_HOURS
        : (isForeign && longest <= (outageHours || 24)) || (fillsOutage && longest > 1);
    // Lights for 2 and an inverter for 0.5 are more likely hours than minutes. That is not certain, so it only warns.
    const isShort = kind === "loads" && basis === "heading" && meaning === "duration" && longest > 1;
    if (!mayBeHours && !(isShort && bare.every((each) => longestIn(each) <= outageHours))) continue;
    const subject = subjectOf(column, draft.columns);
    const text = `${quote(subject)} states no unit. Its times were taken in minutes, but they could all be hours.`;
    // A map row that gives a heading the meaning "hours" also makes its column a duration.
    const own = meaning === "duration" ? subject : UNIT_OF_TIME;
    const advice = meaning === "start" ? ' If so, head it "Start (h)".' : "";
    const place = { block, row: rows[0], column: index };
    draft.doubts.push({
      place,
      text: text + advice,
      subject: own,
      choices: ["hours", "minutes"],
      onlyWarns: !mayBeHours,
    });
  }
}
