import type { Chemistry } from "../../../sizing/chemistry";
import { InputError, isBlankRow, mayBeBlank, quote, shownText, textOf, widthOf } from "../../block";
import { bareNumber } from "../../values/number-text";
import { isQuantity, isWord } from "../../values/quantity";
import { isFilled, isNumberAt, lineText, textAt } from "../../contents";
import { headingOf } from "../heading";
import { TableMap } from "../map";
import { saysTotal } from "../totals";
import { namesTt, saysTt } from "../tt";
import { factsInText, isProse, type MakerBlock } from "./facts";
import { areEndVoltages, voltagesOver, withRateFacts } from "./rate-rows";
import { factsOfLabels, mappedRole, roleOf, type Label } from "./roles";
import { pointsAt, splitByRate, Titles, type Found, type SideColumn } from "./series";
import { excelTimesAlong, isInOrder, ratesAlong, timesAlong, type Time } from "./time-axis";
import { isFigureAt, ttLine, withTt, type Lines } from "./tt-lines";

type ColumnLabel = Label & Omit<SideColumn, "role">;

/** Times run along a header row, and each row under it is a series. Tables may be stacked. */
export function seriesAcross(block: MakerBlock, map: TableMap): Found {
  const tables: Lines[] = [];
  const sides: SideColumn[] = [];
  const titles = new Titles(block.chemistry);
  let times: Time[] = [];
  let headerRow = 0;
  let labels: ColumnLabel[] = [];
  let textRows: number[] = [];
  let rateRows: number[] = [];
  let afterData = false;
  const takeTexts = (): string[] => textRows.splice(0).map((row) => lineText(block, block.cells[row]));

  block.cells.forEach((cells, row) => {
    if (isBlankRow(block, row) || rateRows.includes(row)) return;
    const header = headerTimes(block, row, afterData);
    const ttColumn = header.length === 0 ? ttLabelColumn(block, map, row, times, labels) : undefined;
    if (ttColumn !== undefined) {
      const label = { block, row, column: ttColumn };
      const others = labels.flatMap(({ column, role }) =>
        column === ttColumn ? [] : [{ role, value: cells[column] }],
      );
      const points = pointsAt(times, (column) => ({ block, row, column }));
      if (namesTt(cells[ttColumn], map, block.chemistry))
        tables[tables.length - 1].push(ttLine(block, label, others, points));
      afterData = true;
      return;
    }
    const isData = header.length === 0 && holdsValues(block, cells, times, labels);
    if (header.length > 0) {
      ({ times, rows: rateRows } = withRateFacts(block, header, textRows, row));
      headerRow = row;
      tables.push([]);
      labels = labelColumns(block, map, row, times, afterData, rateRows);
      sides.push(...labels);
      textRows = textRows.filter((each) => !rateRows.includes(each));
      for (const text of [...takeTexts(), ...labels.flatMap((label) => titleInHeading(label, block.chemistry))])
        titles.read(text);
    } else if (isData) {
      refuseUnreadTime(block, headerRow, cells, times, labels);
      // Among the rows of one table, "1.80 V" is a subheading, but "for 1.80 V multiply by 0.9" is a remark.
      for (const text of takeTexts()) if (!isProse(text, block.chemistry)) titles.read(text);
      carryLabels(block, row, labels, Object.keys(titles.takeFresh()).length > 0);
      const facts = { ...titles.facts, ...factsOfLabels(block, labels) };
      tables[tables.length - 1].push(...splitByRate(facts, times, (column) => ({ block, row, column })));
    } else textRows.push(row);
    afterData = isData;
  });
  for (const text of takeTexts()) titles.read(text);
  return { series: titles.finish(withTt(tables)), sides };
}

/** Empty unless the row heads a table. */
function headerTimes(block: MakerBlock, row: number, afterData: boolean): Time[] {
  const [before = [], cells, after = []] = [-1, 0, 1].map((offset) => block.cells[row + offset]);
  const line = { block, cells, before, after: afterData ? [] : after };
  const times =
    [timesAlong, ratesAlong, ...(afterData ? [] : [excelTimesAlong])]
      .map((find) => find(line))
      .find((found) => found.length >= 2) ?? [];
  const numbers = times.flatMap(({ index }) => bareNumber(cells[index]) ?? []);
  if (numbers.length < times.length || times.length === 0) return times;

  // Bare numbers may as well belong to a table whose times run down: "Time (min) | 1.75 | 1.80" or "HOURS | 1 | 100".
  const areVoltages = areEndVoltages(numbers, block.chemistry);
  const continuesColumn =
    !afterData && isQuantity(before[times[times.length - 1].index] || "") && !voltagesOver(block, row - 1, times);
  return areVoltages || continuesColumn || !isInOrder(times) ? [] : times;
}

/** The column whose label says that the row holds Tt. Such a row never holds amperes, even if the map leaves it out. */
function ttLabelColumn(
  block: MakerBlock,
  map: TableMap,
  row: number,
  times: readonly Time[],
  labels: readonly ColumnLabel[],
): number | undefined {
  const cells = block.cells[row];
  if (!times.some(({ index }) => isFigureAt(block, row, index))) return undefined;
  // A remark beside a row of amperes may speak of Tt too.
  const isLabel = ({ column, role }: ColumnLabel): boolean =>
    (column < times[0].index || ["model", "capacity", "voltage"].includes(role)) &&
    role !== "ignored" &&
    (saysTt(cells[column], block.chemistry) || namesTt(cells[column], map, block.chemistry));
  return labels.find(isLabel)?.column;
}

function holdsValues(
  block: MakerBlock,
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
  block: MakerBlock,
  headerRow: number,
  cells: readonly unknown[],
  times: readonly Time[],
  labels: readonly ColumnLabel[],
): void {
  const isAmongTimes = (column: number): boolean => column > times[0].index && column < times[times.length - 1].index;
  const unread = labels.find(
    ({ column, role }) =>
      role !== "ignored" && isAmongTimes(column) && isQuantity(cells[column]) && !mayBeBlank(block, cells[column]),
  );
  if (!unread) return;
  const heading = quote(block.cells[headerRow][unread.column]);
  throw new InputError(`the heading is ${heading}; it must be one of the discharge times, such as "30 min".`, {
    block,
    row: headerRow,
    column: unread.column,
  });
}

/** The header's other columns. A heading may also stand in the row above the times, or in the row of units below. */
function labelColumns(
  block: MakerBlock,
  map: TableMap,
  row: number,
  times: readonly Time[],
  afterData: boolean,
  rateRows: readonly number[],
): ColumnLabel[] {
  const upper = block.cells[row - 1] ?? [];
  const isUpperHeader =
    !afterData && !rateRows.includes(row - 1) && upper.filter((value) => !mayBeBlank(block, value)).length > 1;
  const labels = Array.from({ length: widthOf(block) }, (_, column) => column)
    .filter((column) => !times.some(({ index }) => index === column))
    .map((column): ColumnLabel => {
      const own = textAt(block, row, column) || (isUpperHeader ? textAt(block, row - 1, column) : "");
      const below = rateRows.includes(row + 1) ? textAt(block, row + 1, column) : "";
      const heading =
        roleOf(own, block.chemistry) === "unlabelled" && ["model", "capacity"].includes(roleOf(below, block.chemistry))
          ? below
          : own;
      // Length, width and height, and not watts or hours.
      const isLetter = (at: number): boolean => /^[LWHBD]$/.test(textAt(block, row, at));
      const isDimension =
        /^[LWHBD]$/.test(heading) && (column > times[0].index || isLetter(column - 1) || isLetter(column + 1));
      const numbersRows = heading === "" && column === 0 && [1, 2].every((n) => block.cells[row + n]?.[0] === n);
      const role =
        mappedRole(map, column, heading) ??
        (isDimension || numbersRows ? "harmless" : roleOf(heading, block.chemistry));
      return { column, heading, headerRow: row, role, rows: [] };
    });
  demoteRivals(block, map, labels, row);
  return labels;
}

/**
 * A role goes to the map's column, or else to a column whose whole heading is known. Other columns with that role
 * become unknown.
 */
function demoteRivals(block: MakerBlock, map: TableMap, labels: readonly ColumnLabel[], headerRow: number): void {
  const countsThings = (column: number, heading: string): boolean =>
    headingOf(heading).endsWith("countable") && isNumberAt(block, headerRow + 1, column);
  const certainty = ({ column, heading }: ColumnLabel): number =>
    mappedRole(map, column, heading) ? 2 : Number(headingOf(heading).isWhole && !countsThings(column, heading));
  const rivalled = labels.filter((label) => {
    const isSingular = ["model", "capacity", "voltage", "plates"].includes(label.role);
    return isSingular && labels.some((other) => other.role === label.role && certainty(other) > certainty(label));
  });
  // Once the models have a column, words without a heading are not names.
  const hasModels = labels.some(({ role }) => role === "model");
  const holdsNames = ({ column }: ColumnLabel): boolean =>
    block.cells
      .slice(headerRow + 1)
      .some(
        (cells) =>
          cells.filter(isQuantity).length > 1 &&
          isWord(cells[column]) &&
          factsInText(textOf(cells[column]), block.chemistry, true).model,
      );
  const isRightOfTimes = (label: ColumnLabel): boolean => label.column !== labels.indexOf(label);
  const unnamed = labels.filter(
    (label) =>
      label.heading === "" && label.role === "unlabelled" && (hasModels || isRightOfTimes(label)) && holdsNames(label),
  );
  for (const label of [...rivalled, ...unnamed]) label.role = "other";
}

/** A corner such as "Watts/cell" or "T200, 200 Ah" speaks of the whole table. */
function titleInHeading({ heading, role }: ColumnLabel, chemistry: Chemistry): string[] {
  return ["unlabelled", "voltage"].includes(role) || (role !== "ignored" && factsInText(heading, chemistry).ratedAh)
    ? [heading]
    : [];
}

/** A merged label stands in its first row only. It holds until a new title, or a new model to its left. */
function carryLabels(block: MakerBlock, row: number, labels: ColumnLabel[], hasNewTitle: boolean): void {
  const cellOf = ({ column, role }: ColumnLabel): unknown =>
    role === "model" && isFilled(block, row, column) ? shownText({ block, row, column }) : block.cells[row][column];
  const isNew = (label: ColumnLabel): boolean => !mayBeBlank(block, cellOf(label)) && cellOf(label) !== label.value;
  const newModel = labels.find((label) => label.role === "model" && isNew(label));
  for (const label of labels) {
    const belongsToOldModel = newModel && (label.column > newModel.column || label.role === "capacity");
    if (hasNewTitle || belongsToOldModel || isNew(label)) label.value = cellOf(label);
    label.rows.push(row);
  }
}
