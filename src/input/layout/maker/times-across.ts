import { largest, smallest } from "../../../sizing/numeric";
import { InputError, isBlankRow, mayBeBlank, quote, textOf, widthOf, type Block } from "../../block";
import { bareNumber } from "../../values/number-text";
import { isQuantity } from "../../values/quantity";
import { saysTotal } from "../totals";
import { factsInText, isProse, roleOf, voltsPerCell } from "./facts";
import { factsOfLabels, lineText, pointsAt, Titles, type Label, type Series } from "./series";
import { excelTimesAlong, timesAlong, type Time } from "./time-axis";

type ColumnLabel = Label & { column: number };

/** Times run along a header row, and each row under it is a series. Tables may be stacked. */
export function seriesAcross(block: Block): Series[] {
  const series: Series[] = [];
  const titles = new Titles();
  let times: Time[] = [];
  let headerRow = 0;
  let labels: ColumnLabel[] = [];
  let texts: string[] = [];
  let afterData = false;

  block.cells.forEach((cells, row) => {
    if (isBlankRow(block, row)) return;
    const header = headerTimes(block, row, afterData);
    const isData = header.length === 0 && holdsValues(block, cells, times, labels);
    if (header.length > 0) {
      times = header;
      headerRow = row;
      labels = labelColumns(block, row, times, afterData);
      for (const text of [...texts, ...labels.flatMap(({ column }) => titleInHeading(cells[column]))])
        titles.read(text);
    } else if (isData) {
      refuseUnreadTime(block, headerRow, cells, times, labels);
      // Among the rows of one table, "1.80 V" is a subheading, but "for 1.80 V multiply by 0.9" is a remark.
      for (const text of texts) if (!isProse(text)) titles.read(text);
      carryLabels(block, cells, labels, Object.keys(titles.takeFresh()).length > 0);
      series.push({
        ...titles.facts,
        ...factsOfLabels(block, labels),
        points: pointsAt(times, (column) => ({ block, row, column })),
      });
    }
    texts = isData || header.length > 0 ? [] : [...texts, lineText(block, cells)];
    afterData = isData;
  });
  for (const text of texts) titles.read(text);
  return titles.finish(series);
}

/** Empty unless the row heads a table. */
function headerTimes(block: Block, row: number, afterData: boolean): Time[] {
  const [before = [], cells, after = []] = [-1, 0, 1].map((offset) => block.cells[row + offset]);
  const line = { block, cells, before, after: afterData ? [] : after };
  const stated = timesAlong(line);
  const times = stated.length >= 2 || afterData ? stated : excelTimesAlong(line);
  const numbers = times.flatMap(({ index }) => bareNumber(cells[index]) ?? []);
  if (times.length < 2) return [];
  if (numbers.length < times.length) return times;

  // Bare numbers may as well belong to a table whose times run down: "Time (min) | 1.75 | 1.80" or "HOURS | 1 | 100".
  const areVoltages = numbers.every((number) => voltsPerCell(number)) && largest(numbers) / smallest(numbers) < 1.35;
  const continuesColumn = !afterData && isQuantity(before[times[times.length - 1].index] || "");
  const rises = times.slice(1).map(({ minutes }, index) => minutes >= times[index].minutes);
  return areVoltages || continuesColumn || rises.includes(!rises[0]) ? [] : times;
}

function holdsValues(
  block: Block,
  cells: readonly unknown[],
  times: readonly Time[],
  labels: readonly ColumnLabel[],
): boolean {
  const count = times.filter(({ index }) => isQuantity(cells[index]) && !mayBeBlank(block, cells[index])).length;
  const hasVoltage = labels.some(({ column, role }) => role === "voltage" && isQuantity(cells[column]));
  return count >= (hasVoltage ? 1 : 2) && !saysTotal(cells[0]);
}

/** Skipping a column of values among the times would leave a gap, and a line across it runs below the curve. */
function refuseUnreadTime(
  block: Block,
  headerRow: number,
  cells: readonly unknown[],
  times: readonly Time[],
  labels: readonly ColumnLabel[],
): void {
  const isAmongTimes = (column: number): boolean => column > times[0].index && column < times[times.length - 1].index;
  const unread = labels.find(
    ({ column }) => isAmongTimes(column) && isQuantity(cells[column]) && !mayBeBlank(block, cells[column]),
  );
  if (!unread) return;
  const heading = quote(block.cells[headerRow][unread.column]);
  throw new InputError(`the heading is ${heading}; among the discharge times it must be one, such as "30 min".`, {
    block,
    row: headerRow,
    column: unread.column,
  });
}

/** The header's other columns. A heading merged over two rows stands in the upper one. */
function labelColumns(block: Block, row: number, times: readonly Time[], afterData: boolean): ColumnLabel[] {
  const upper = block.cells[row - 1] ?? [];
  const isUpperHeader = !afterData && upper.filter((value) => !mayBeBlank(block, value)).length > 1;
  return Array.from({ length: widthOf(block) }, (_, column) => column)
    .filter((column) => !times.some(({ index }) => index === column))
    .map((column) => {
      const own = block.cells[row][column];
      return { column, role: roleOf(isUpperHeader && mayBeBlank(block, own) ? upper[column] : own) };
    });
}

/** A corner such as "Watts/cell" or "T200, 200 Ah" speaks of the whole table. */
function titleInHeading(heading: unknown): string[] {
  const text = heading === 0 ? "" : textOf(heading);
  return ["unlabelled", "voltage"].includes(roleOf(text)) || factsInText(text).ratedAh ? [text] : [];
}

/** A merged label stands in its first row only. It holds until a new title, or a new model to its left. */
function carryLabels(block: Block, cells: readonly unknown[], labels: ColumnLabel[], hasNewTitle: boolean): void {
  const isNew = ({ column, value }: ColumnLabel): boolean =>
    !mayBeBlank(block, cells[column]) && cells[column] !== value;
  const newModel = labels.find((label) => label.role === "model" && isNew(label));
  for (const label of labels) {
    const belongsToOldModel = newModel && (label.column > newModel.column || label.role === "capacity");
    if (hasNewTitle || belongsToOldModel || isNew(label)) label.value = cells[label.column];
  }
}
