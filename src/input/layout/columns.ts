import { quote, widthOf } from "../block";
import { isWord } from "../values/quantity";
import { converterFor, isMeasuredUnit, takesStatedUnit, TIME, unitChoiceIn, type Dimension } from "../values/units";
import { isNumberAt, isNumeric, textAt } from "../contents";
import { headingOf, statedUnit } from "./heading";
import { subjectOf } from "../proposal";
import { doubtColumn, named, TEXT_MEANINGS, type Draft, type DraftColumn, type Header } from "./list-spec";
import { PLACE_MEANINGS, TIME_UNITS, type Meaning } from "../meanings";

/** Meanings that state a unit too. */
const WITH_UNIT: Partial<Record<Meaning, { meaning: Meaning; unit: string }>> = {
  kilowatts: { meaning: "watts", unit: "kW" },
  minutes: { meaning: "duration", unit: "min" },
  hours: { meaning: "duration", unit: "h" },
  seconds: { meaning: "duration", unit: "s" },
};

/**
 * Several columns can share one of these meanings. Factors are multiplied, and each column of words is read separately.
 */
const SHARED: readonly Meaning[] = ["ignore", "factor", "efficiency", "kind", "unit", "period"];

export function splitMeaning(meaning: Meaning): { meaning: Meaning; unit?: string } {
  return WITH_UNIT[meaning] ?? { meaning };
}

/** Each column with the meaning that the map gives it, or else with what its heading suggests. */
export function draftColumns(
  { block, spec, map, rows }: Pick<Draft, "block" | "spec" | "map" | "rows">,
  header?: Header,
): DraftColumn[] {
  return Array.from({ length: widthOf(block) }, (_, index) => {
    const texts = header?.texts[index] ?? [""];
    const words = headingOf(texts[0]);
    const open: DraftColumn = { index, heading: texts[0], words, meaning: "ignore", basis: "open", unit: "" };
    const mapped = map.column(index, texts, spec.meanings);
    if (mapped) return { ...open, ...splitMeaning(mapped), basis: "map" };
    const standard = header?.meanings?.[index];
    // `takePlaces` gives a load list's board and event their meaning.
    if (standard && !(PLACE_MEANINGS as readonly Meaning[]).includes(standard))
      return { ...open, guess: named(standard, { isWhole: true }, "sure") };
    return texts[0] === "" ? open : { ...open, guess: spec.guess(words, isNumeric(block, rows, index)) };
  });
}

/** Columns that the map gives one of these meanings add up or multiply. */
const COMBINED: readonly Meaning[] = [...SHARED, "amperes", "watts", "ohms", "quantity", "name"];

/** Asks if the map gives two columns a meaning that only one can have. The second would be left unread. */
export function doubtMappedTwice(draft: Draft): void {
  const { columns } = draft;
  const mapped = columns.filter(({ basis, meaning }) => basis === "map" && !COMBINED.includes(meaning));
  for (const column of mapped) {
    const twin = mapped.find((other) => other !== column && other.meaning === column.meaning);
    if (!twin) continue;
    const subject = subjectOf(column, columns);
    doubtColumn(draft, column, {
      text: `the map makes both ${quote(subject)} and ${quote(subjectOf(twin, columns))} the ${column.meaning}. Only one column can have that meaning.`,
      choices: ["ignore"],
      when: `If it is not ${quote(subject)}`,
      isBlocking: true,
    });
  }
}

/** Gives each meaning to the column whose heading claims it best. The others stay open. */
export function assignByHeading(columns: readonly DraftColumn[]): void {
  const byRank = columns.filter(({ guess }) => guess).sort((a, b) => a.guess!.rank - b.guess!.rank);
  for (const column of byRank) {
    const { meaning } = column.guess!;
    const holder = columns.find((other) => other.meaning === meaning);
    // A count from the map multiplies the table's own.
    const multiplies = meaning === "quantity" && holder?.basis === "map";
    if (holder && !multiplies && !SHARED.includes(meaning)) continue;
    column.meaning = meaning;
    column.basis = meaning === "ignore" ? "harmless" : "heading";
  }
}

/** Without a header, the columns that the map leaves come in the list's own order. False if there are too many. */
export function assignByPosition({ block, spec, rows, columns }: Draft): boolean {
  const mapped = columns.filter(({ basis }) => basis === "map").map(({ meaning }) => meaning);
  const free = columns.filter(({ basis }) => basis !== "map");
  const required = spec.required(spec.positions);
  const isSupplied = (meaning: Meaning): boolean =>
    mapped.includes(meaning) ||
    required.some((group) => group.includes(meaning) && group.some((each) => mapped.includes(each)));
  const order = spec.positions.filter((meaning) => !isSupplied(meaning));
  const isText = (meaning: Meaning): boolean => TEXT_MEANINGS.includes(meaning);
  const holdsWords = (at: number): boolean =>
    at in free && rows.some((row) => isWord(block.cells[row][free[at].index]));
  const numeric = free.flatMap(({ index }, at) => (rows.some((row) => isNumberAt(block, row, index)) ? [at] : []));
  if (numeric.length > order.filter((meaning) => !isText(meaning)).length) return false;

  // Names may stand to the left of the numbers. An empty first column counts as a margin only if the numbers fit no
  // other way. Otherwise it is the first column of data, left blank.
  const offset = Math.max(0, (numeric[0] ?? 0) - order.findIndex((meaning) => !isText(meaning)));
  const overflows = numeric.some((at) => order[at] === undefined || isText(order[at]));
  const hasNames = Array.from({ length: offset }).some((_, at) => holdsWords(at));
  const isRequired = (meaning: Meaning): boolean => required.some((group) => group.includes(meaning));
  const shift = numeric.length >= order.filter(isRequired).length && (overflows || hasNames) ? offset : 0;
  order.forEach((meaning, place) => {
    const namesOnLeft = isText(meaning) && shift > 0 && !holdsWords(shift + place) && holdsWords(shift - 1);
    const column = free[namesOnLeft ? shift - 1 : shift + place];
    if (column?.basis === "open") Object.assign(column, { meaning, basis: "position" });
    // A required column that the block is too narrow for reads as blank, and is refused as such.
    else if (isRequired(meaning))
      columns.push({ index: columns.length, heading: "", words: headingOf(""), meaning, basis: "position", unit: "" });
  });
  return true;
}

/** Gives each column of numbers its unit: from its heading, or from a column of units to its right. */
export function assignUnits({ block, spec, map, rows, columns, doubts, headerRows }: Draft): void {
  for (const column of columns) {
    const dimension = spec.dimensions[column.meaning];
    if (!dimension) continue;
    column.unit ||= statedUnit(column.heading, dimension);
    if (dimension === TIME && column.unit !== "" && !converterFor(TIME, column.unit)) {
      const mapped = map.meaning(column.unit, TIME_UNITS);
      if (mapped) column.unit = mapped;
      else if (!isMeasuredUnit(column.unit) && !unitChoiceIn(column.unit, TIME)) {
        doubts.push({
          place: { block, row: headerRows[0], column: column.index },
          text: `${quote(column.heading)} is a column of times, but ${quote(column.unit)} is not its unit, or the unit's name is not known.`,
          subject: column.unit,
          // The longest unit comes first, so that a wrong answer gives a larger battery.
          choices: ["hours", "minutes", "seconds"],
          isBlocking: true,
        });
      }
    }

    const beside = columns[column.index + 1];
    if (!beside || !takesStatedUnit(dimension) || (beside.meaning !== "unit" && beside.basis !== "open")) continue;
    const texts = rows.map((row) => textAt(block, row, beside.index)).filter(Boolean);
    if (beside.meaning === "unit" || areUnits(texts, beside.heading, dimension)) column.unitColumn = beside.index;
  }
}

/**
 * A single capital may be a label, such as a phase or a priority. A wrong unit counts as a unit, so that the reader
 * refuses it.
 */
function areUnits(texts: readonly string[], heading: string, dimension: Dimension): boolean {
  const isSurely = (text: string): boolean => isMeasuredUnit(text) && !/^[A-V]$/.test(text);
  if (heading !== "") return texts.some(isSurely) && texts.every(isMeasuredUnit);
  return texts.some((text) => isSurely(text) || converterFor(dimension, text));
}
