import { textOf } from "../../input/block";
import { MAKER_FORM, MAKER_UNITS, type Form, type FormColumn } from "../../input/forms";
import { columnsMeaning, type Column, type Proposal } from "../../input/proposal";
import { drawUnit } from "../../input/layout/duty/headings";
import type { MakerLayout } from "../../input/layout/maker/maker";
import type { Meaning } from "../../input/meanings";
import { TABLES, type InputTable } from "../../input/tables";
import { isWord } from "../../input/values/quantity";
import { converterFor, CURRENT, POWER, RESISTANCE } from "../../input/values/units";
import { largest, smallest } from "../../sizing/numeric";
import { contains, dataOf, holdsNumber, isGap, partOf, rowsOf, startsOf, type Selection } from "./selection";
import { columnFor, mainColumn, type Field, type Step } from "./step";
import { evidentUnit } from "./units";
import { headingOver } from "./unused";

// Choices that the source or the readers' proposal fills in. The engineer sees each, and may change it.

const FORM_OF_KIND: Record<string, string> = { periods: "Periods", "kt table": "Kt" };

/** Undefined if the engineer must choose: rows of names, amperes and minutes could be loads or periods. */
export function suggestedForm(table: InputTable, source?: Selection, proposal?: Proposal): Form | undefined {
  const { forms } = TABLES[table];
  if (!source || !proposal || !isTrusted(source, proposal) || proposal.doubts.some(({ isBlocking }) => isBlocking))
    return forms[0];
  if (proposal.layout.kind === "periods" && wordiestColumn(source) !== undefined) return undefined;
  return forms.find(({ title }) => title === FORM_OF_KIND[proposal.layout.kind]) ?? forms[0];
}

/**
 * A reader that finds no headings guesses the columns by position. That guess is not trusted if the source has
 * headings.
 */
function isTrusted(source: Selection, { layout }: Proposal): boolean {
  return startsOf(source).body === source.area.row || layout.columns.every(({ basis }) => basis !== "position");
}

/** The column of the source, under its headings. */
export function columnOf(source: Selection, index: number): Selection {
  const body = rowsOf(source, startsOf(source).body)!;
  return partOf(body, { ...body.area, column: body.area.column + index, columns: 1 });
}

/** The step with this range for one column, and with the unit that its heading or its cells show. */
export function withSelection(
  form: Form,
  step: Step,
  column: FormColumn,
  selection: Selection,
  source?: Selection,
): Step {
  const cells = selection.cells.flat();
  const first = cells.find(holdsNumber) ?? cells[0];
  const around = source?.sheetId === selection.sheetId ? source : selection;
  const before = around.cells[first.row - around.area.row]?.slice(0, Math.max(first.column - around.area.column, 0));
  const isAcross = selection.area.rows === 1 && selection.area.columns > 1;
  const heading = isAcross
    ? textOf(before?.filter(({ value }) => isWord(value)).pop()?.value)
    : headingOver(around, first.column, first.row);
  const unit = evidentUnit(
    column,
    heading,
    cells.filter((cell) => cell.row >= first.row),
  );
  if (column !== mainColumn(form)) return { ...step, [column.heading]: { selection, unit } };
  const main = withoutHeadings(selection, around);
  const changed: Step = { ...withCarriedRows(step, main.selection!, around), [column.heading]: { ...main, unit } };
  const units = columnFor(form, "unit");
  if (!units || step[units.heading]?.selection) return changed;
  const word = selection.area.columns === 1 ? wordFor(heading, units.words!) : undefined;
  // A unit that was chosen for another column must not be carried over to this one.
  const saidOf = step[column.heading]?.selection?.area.column ?? step[units.heading]?.saidOf ?? selection.area.column;
  const said = saidOf === selection.area.column ? step[units.heading] : undefined;
  return { ...changed, [units.heading]: word ? { typed: word } : said };
}

/**
 * A column may be selected with its headings, which are dropped. A word further down is not a heading, and is refused.
 */
function withoutHeadings(selection: Selection, source: Selection): Field {
  const { data } = startsOf(source);
  const words = (rowsOf(selection, 0, data)?.cells.flat() ?? []).filter((cell) => !isGap(cell));
  const rest = rowsOf(selection, data);
  return rest && words.length > 0
    ? { selection: rest, leftOut: words.map(({ value }) => textOf(value)) }
    : { selection };
}

/** The unit of the form that the heading states. On DC, a VA is a watt. */
function wordFor(heading: string, words: readonly string[]): string | undefined {
  const sizeOf = (unit = ""): string =>
    [CURRENT, POWER, RESISTANCE].map((each) => converterFor(each, unit)?.(1)).join();
  const stated = /\bk?VA\b/.exec(heading)?.[0].replace("VA", "W") ?? drawUnit(heading)?.unit;
  return stated && sizeOf(stated) !== sizeOf() ? words.find((word) => sizeOf(word) === sizeOf(stated)) : undefined;
}

/**
 * Moves carried ranges to the rows of the main range. Otherwise one group's quantities would pair with the next group's
 * values.
 */
function withCarriedRows(step: Step, main: Selection, source: Selection): Step {
  const moved = ([heading, field]: [string, Field | undefined]): [string, Field | undefined] => {
    const { selection, isCarried } = field ?? {};
    if (!isCarried || !selection || selection.area.columns > 1) return [heading, field];
    const area = { ...selection.area, row: main.area.row, rows: main.area.rows };
    const isThere = selection.sheetId === main.sheetId && contains(source, { ...selection, area });
    return [heading, isThere ? { ...field, selection: partOf(source, area) } : undefined];
  };
  return Object.fromEntries(Object.entries(step).map(moved));
}

/** Marks every field of the step as carried, which means not chosen by the engineer. */
function carried(step: Step): Step {
  return Object.fromEntries(
    Object.keys(step).map((heading) => [heading, step[heading] && { ...step[heading], isCarried: true }]),
  );
}

// prettier-ignore
const CARRIED: readonly Meaning[] = ["name", "unit", "quantity", "factor", "efficiency", "model", "capacity", "cells"];

/** The next group or period starts from this one's names, unit and multipliers. Its values and its timing are its own. */
export function nextStep(form: Form, step: Step): Step {
  const { area } = step[mainColumn(form).heading]!.selection!;
  const fields = form.columns.flatMap((column): [string, Field][] => {
    const field = step[column.heading];
    if (!field || column === mainColumn(form) || !CARRIED.includes(column.meaning)) return [];
    // One cell for all rows, such as a model in a title, stays where it is.
    const own = field.selection?.area;
    const isCarried = !own || own.rows > 1 || (area.rows === 1 && own.row === area.row);
    return [[column.heading, { ...field, isCarried, saidOf: area.column }]];
  });
  return Object.fromEntries(fields);
}

export function suggestedStep(form: Form, source: Selection, proposal?: Proposal): Step {
  if (proposal?.layout.kind === "maker's table")
    return form === MAKER_FORM ? makerStep(source, proposal as Proposal<MakerLayout>) : {};
  const isAnswerable = proposal?.doubts.every(({ choices, asksNumber }) => choices.length > 0 || asksNumber);
  const columns = isAnswerable && isTrusted(source, proposal!) ? proposal!.layout.columns : [];
  const isRivalled = ({ index }: Column): boolean =>
    proposal!.doubts.some(
      ({ place, isBlocking, choices }) =>
        isBlocking && place.column === index && place.row < proposal!.layout.rows[0] && choices.length > 0,
    );
  const sure = columns.filter((column) => !isRivalled(column) && column.index < source.area.columns);
  const isOfValue = (meaning: Meaning): Meaning[] =>
    meaning === "value" && form !== MAKER_FORM ? ["value", "amperes", "watts", "ohms"] : [meaning];
  let step: Step = {};
  const taken = new Set<number>();
  for (const column of form.columns.filter(({ isNumbered }) => !isNumbered)) {
    const [found] = columnsMeaning({ columns: sure }, ...isOfValue(column.meaning));
    const index = found?.index ?? (column.meaning === "name" ? wordiestColumn(source) : undefined);
    // "Tested (%)" and "Tested (Ah)" have one meaning.
    const isOtherUnit = column.meaning === "tested" && /ah/i.test(found?.unit ?? "") !== column.heading.includes("Ah");
    if (index === undefined || taken.has(index) || isOtherUnit) continue;
    taken.add(index);
    step = withSelection(form, step, column, columnOf(source, index), source);
  }
  return carried(step);
}

/** The column with the most different words, which most likely holds the names. */
function wordiestColumn(source: Selection): number | undefined {
  const { cells } = dataOf(source);
  const counts = cells[0].map((_, index) => new Set(cells.map((line) => line[index].value).filter(isWord)).size);
  return largest(counts) * 2 > cells.length ? counts.indexOf(largest(counts)) : undefined;
}

/** For one table whose times run across a header or down a column. */
function makerStep(source: Selection, { layout, doubts }: Proposal<MakerLayout>): Step {
  const { discharges, headerRows } = layout;
  const places = discharges.flatMap(({ points }) => points.map(({ place }) => place));
  if (places.length === 0 || headerRows.length !== 1) return {};
  const [top, left] = [smallest(places.map(({ row }) => row)), smallest(places.map(({ column }) => column))];
  const rows = largest(places.map(({ row }) => row)) + 1 - top;
  const columns = largest(places.map(({ column }) => column)) + 1 - left;
  const part = (row: number, column: number, size: { rows: number; columns: number }): Selection =>
    partOf(source, { ...size, row: source.area.row + row, column: source.area.column + column });
  const header = part(headerRows[0], left, { rows: 1, columns });
  const isDown = columnsMeaning(layout, "duration").length > 0;
  const [{ values, endVolts, model, ratedAh, cellsInBlock }] = discharges;
  const isSame = (fact: "values" | "endVolts" | "model" | "ratedAh"): boolean =>
    discharges.every((each) => each[fact] === discharges[0][fact]);
  const typed: Partial<Record<Meaning, unknown>> = {
    unit:
      isSame("values") && doubts.length === 0 && MAKER_UNITS[["amperes", "Ah", "Kt", "amperes per Ah"].indexOf(values)],
    "end voltage": isSame("endVolts") && endVolts,
    model: isSame("model") && model,
    capacity: isSame("ratedAh") && ratedAh,
    cells: cellsInBlock,
  };
  let step: Step = {};
  for (const column of [...MAKER_FORM.columns]) {
    const [side] = columnsMeaning(layout, column.meaning);
    const isInHeader = isDown ? column.meaning === "end voltage" && !isSame("endVolts") : column.meaning === "duration";
    const selection =
      column.meaning === "value"
        ? part(top, left, { rows, columns })
        : side && column.meaning !== "unit"
          ? part(top, side.index, { rows, columns: 1 })
          : isInHeader && header;
    const field: Field | undefined = typed[column.meaning] ? { typed: String(typed[column.meaning]) } : undefined;
    step = selection
      ? withSelection(MAKER_FORM, step, column, selection, source)
      : { ...step, [column.heading]: field };
  }
  return step;
}
