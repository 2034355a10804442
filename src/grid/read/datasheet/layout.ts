import { largest, smallest } from "../../../sizing/numeric";
import { isBlankRow, mayBeBlank, textOf, widthOf, type Block, type Place } from "../../block";
import { bareNumber } from "../number-text";
import { isQuantity } from "../quantity";
import { factsInLabel, factsInText, roleOf, voltsPerCell, type Facts, type Role } from "./facts";
import { excelTimesAlong, timesAlong, type Line } from "./time-axis";

/** One model's values to one end voltage. They are only located here, so a typo in an unused one harms nobody. */
export interface Series extends Facts {
  points: { minutes: number; place: Place }[];
}

interface Time {
  index: number;
  minutes: number;
}

/** Every series in a maker's table, or in several tables stacked one under another. */
export function findSeries(block: Block): Series[] {
  const across = seriesAcross(block);
  return across.length > 0 ? across : seriesDown(block);
}

/** What the titles so far have said. A new model does not inherit the rating of the one before it. */
class Titles {
  facts: Facts = {};
  private fresh: Facts = {};

  constructor(private readonly block: Block) {}

  read(cells: readonly unknown[]): void {
    const text = cells.flatMap((value) => (mayBeBlank(this.block, value) ? [] : [textOf(value)])).join(" ");
    const said = factsInText(text);
    if (said.model && said.model !== this.facts.model) this.facts = { ...this.facts, ratedAh: this.fresh.ratedAh };
    this.fresh = { ...this.fresh, ...said };
    this.facts = { ...this.facts, ...said };
  }

  /** The titles read since the last call. */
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

function timesIn(minutes: (number | undefined)[]): Time[] {
  return minutes.flatMap((each, index) => (each === undefined ? [] : [{ index, minutes: each }]));
}

function pointsAt(block: Block, times: Time[], placeOf: (index: number) => Place): Series["points"] {
  return times.flatMap(({ index, minutes }) => {
    const place = placeOf(index);
    const value = block.cells[place.row][place.column];
    return mayBeBlank(block, value) || /^([-–—/]+|n\/?a)$/i.test(textOf(value)) ? [] : [{ minutes, place }];
  });
}

/** Labels under a heading of their own outrank the unlabelled. */
function factsOfLabels(block: Block, labels: { value: unknown; role: Role }[]): Facts {
  const filled = labels.filter(({ value }) => !mayBeBlank(block, value));
  const ordered = [...filled.filter(({ role }) => role !== "model"), ...filled.filter(({ role }) => role === "model")];
  const hasVoltageColumn = filled.some(({ role }) => role === "voltage");
  const said = ordered.filter(
    ({ role, value }) => !(hasVoltageColumn && role === "unlabelled" && bareNumber(value) !== undefined),
  );
  return Object.assign({}, ...said.map(({ value, role }) => factsInLabel(value, role)));
}

/** Times run along a header row; each row under it is a series. */
function seriesAcross(block: Block): Series[] {
  const { cells } = block;
  const series: Series[] = [];
  const titles = new Titles(block);
  let times: Time[] = [];
  let labels: { column: number; role: Role; value?: unknown }[] = [];
  let afterData = false;

  cells.forEach((own, row) => {
    if (isBlankRow(block, row)) return;
    const header = headerTimes(
      { block, cells: own, before: cells[row - 1] ?? [], after: afterData ? [] : (cells[row + 1] ?? []) },
      afterData,
    );
    const numbers = times.filter(({ index }) => isQuantity(own[index]) && !mayBeBlank(block, own[index])).length;
    const hasVoltage = labels.some(({ column, role }) => role === "voltage" && isQuantity(own[column]));
    const isData =
      header.length === 0 && numbers >= (hasVoltage ? 1 : 2) && !/^(total|sum|average)/i.test(textOf(own[0]));
    if (header.length > 0) {
      times = header;
      const columns = Array.from({ length: widthOf(block) }, (_, column) => column).filter(
        (column) => !times.some(({ index }) => index === column),
      );
      // A heading merged over two rows stands in the upper one.
      const headingOf = (column: number): unknown =>
        mayBeBlank(block, own[column]) && !afterData ? cells[row - 1]?.[column] : own[column];
      labels = columns.map((column) => ({
        column,
        role: roleOf(isTitle(block, row - 1) ? own[column] : headingOf(column)),
      }));
      titles.read(
        columns.map((column) =>
          ["unlabelled", "voltage"].includes(roleOf(own[column])) || factsInText(textOf(own[column])).ratedAh
            ? own[column]
            : "",
        ),
      );
    } else if (isData) {
      // A merged label stands in its first row only, and holds until the next one or the next title.
      const newTitle = Object.keys(titles.takeFresh()).length > 0;
      const newModel = labels.some(
        ({ column, role, value }) => role === "model" && !mayBeBlank(block, own[column]) && own[column] !== value,
      );
      for (const label of labels) {
        if (newTitle || newModel || !mayBeBlank(block, own[label.column])) label.value = own[label.column];
      }
      const facts = factsOfLabels(
        block,
        labels.map(({ value, role }) => ({ value, role })),
      );
      series.push({ ...titles.facts, ...facts, points: pointsAt(block, times, (column) => ({ block, row, column })) });
    } else {
      titles.read(own);
    }
    afterData = isData;
  });
  return titles.finish(series);
}

function isTitle(block: Block, row: number): boolean {
  return (block.cells[row] ?? []).filter((value) => !mayBeBlank(block, value)).length <= 1;
}

function headerTimes(line: Line, afterData: boolean): Time[] {
  const stated = timesIn(timesAlong(line));
  const times = stated.length >= 2 || afterData ? stated : timesIn(excelTimesAlong(line));
  // "Time (min) | 1.75 | 1.80" heads a table whose times run down.
  const numbers = times.map(({ index }) => bareNumber(line.cells[index]) ?? NaN);
  const areVoltages = numbers.every((number) => voltsPerCell(number)) && largest(numbers) / smallest(numbers) < 1.35;
  // So does "HOURS | 1 | 100" under a row of values.
  const continuesColumn =
    !afterData && !numbers.some(Number.isNaN) && isQuantity(line.before[times[times.length - 1]?.index] || "");
  const rises = times.slice(1).map(({ minutes }, i) => minutes >= times[i].minutes);
  const isOrdered = rises.every((each) => each === rises[0]) || numbers.some(Number.isNaN);
  return times.length >= 2 && !areVoltages && !continuesColumn && isOrdered ? times : [];
}

/** Times run down a column; each column to its right is a series. */
function seriesDown(block: Block): Series[] {
  const columnOf = (column: number): unknown[] => block.cells.map((row) => row[column]);
  for (let column = 0; column < Math.min(widthOf(block), 8); column++) {
    const line = { block, cells: columnOf(column), before: columnOf(column - 1), after: columnOf(column + 1) };
    const excelTimes = timesIn(excelTimesAlong(line));
    const times = excelTimes.length >= 2 ? excelTimes : timesIn(timesAlong(line));
    if (times.length >= 2) return seriesBeside(block, column, times);
  }
  return [];
}

function seriesBeside(block: Block, timeColumn: number, times: Time[]): Series[] {
  const { cells } = block;
  const series: Series[] = [];
  const titles = new Titles(block);
  const timeAt = new Map(times.map((time) => [time.index, time]));
  let labelRows: number[] = [];
  let leftLabels: { value: unknown; role: Role }[] = [];
  let run: Time[] = [];

  function closeRun(): void {
    if (run.length === 0) return;
    // A label merged over several columns stands in the first of them.
    const above = labelRows.map((row) => ({ row, role: roleOf(cells[row][timeColumn]), value: undefined as unknown }));
    for (let column = timeColumn + 1; column < widthOf(block); column++) {
      for (const label of above)
        if (!mayBeBlank(block, cells[label.row][column])) label.value = cells[label.row][column];
      const points = pointsAt(block, run, (row) => ({ block, row, column }));
      const isNumeric = points.some(({ place }) => isQuantity(cells[place.row][column]));
      if (isNumeric) series.push({ ...titles.facts, ...factsOfLabels(block, [...leftLabels, ...above]), points });
    }
    titles.takeFresh();
    run = [];
  }

  let inData = false;
  cells.forEach((own, row) => {
    const time = timeAt.get(row);
    const hasValues = own.slice(timeColumn + 1).some((value) => !mayBeBlank(block, value));
    if (time) {
      const headings = cells[labelRows[labelRows.length - 1]] ?? [];
      const left = own.slice(0, timeColumn).map((value, column) => ({ value, role: roleOf(headings[column]) }));
      const named = left.map((label, i) =>
        mayBeBlank(block, label.value) || !["model", "capacity", "voltage"].includes(label.role)
          ? { ...label, value: leftLabels[i]?.value }
          : label,
      );
      if (named.some(({ value }, i) => value !== leftLabels[i]?.value)) closeRun();
      leftLabels = named;
      run.push(time);
      inData = true;
    } else if (hasValues && !/^(total|sum|average)/i.test(textOf(own[timeColumn]))) {
      closeRun();
      labelRows = inData ? [row] : [...labelRows, row];
      inData = false;
      if (roleOf(own[timeColumn]) === "unlabelled") titles.read([own[timeColumn]]);
    } else if (
      !hasValues &&
      Object.keys(factsInText(own.map(textOf).join(" "))).length > 0 &&
      !isBlankRow(block, row)
    ) {
      closeRun();
      titles.read(own);
    }
  });
  closeRun();
  return titles.finish(series);
}
