import { smallest } from "../../../sizing/numeric";
import { InputError, mayBeBlank, quote, textOf, widthOf, type Place } from "../../block";
import { isQuantity } from "../../values/quantity";
import { converterFor, TIME } from "../../values/units";
import { filledRows, isFilled, isNumberAt, lineText, roughNumber, textAt } from "../../contents";
import { headingOf } from "../heading";
import { TableMap } from "../map";
import { saysTotal } from "../totals";
import { looksLikeTt, namesTt } from "../tt";
import { factsInText, isProse, type MakerBlock } from "./facts";
import { factsOfLabels, loneVolts, mappedRole, roleOf, type Label, type Role } from "./roles";
import { pointsAt, splitByRate, Titles, type Found, type SideColumn } from "./series";
import { excelTimesAlong, ratesAlong, timesAlong, type Time } from "./time-axis";
import { isFigureAt, ttLine, withTt, type Lines } from "./tt-lines";

/** The times are no further right than this from the first filled column. */
const LEADING_COLUMNS = 8;

/** The times down one column, if it has two or more. */
export function timesDown(block: MakerBlock, column: number): Time[] | undefined {
  const columnOf = (index: number): unknown[] => block.cells.map((row) => row[index]);
  const line = { block, cells: columnOf(column), before: columnOf(column - 1), after: columnOf(column + 1) };
  return [excelTimesAlong, timesAlong, ratesAlong].map((find) => find(line)).find((found) => found.length >= 2);
}

export function firstTimeColumn(block: MakerBlock): { column: number; times: Time[] } | undefined {
  const first = smallest(
    filledRows(block).map((row) => block.cells[row].findIndex((value) => !mayBeBlank(block, value))),
  );
  for (let column = first; column < Math.min(widthOf(block), first + LEADING_COLUMNS); column++) {
    const times = timesDown(block, column);
    if (times) return { column, times };
  }
  return undefined;
}

/** Times run down a column, and each column to its right is a series. Tables may be stacked. */
export function seriesDown(block: MakerBlock, map: TableMap): Found {
  const found = firstTimeColumn(block);
  return found ? seriesBeside(block, map, found.column, found.times) : { series: [], sides: [] };
}

/** The columns that hold no discharge values: those left of the times, and those of words or of end voltages. */
function sideColumns(block: MakerBlock, map: TableMap, timeColumn: number, times: readonly Time[]): SideColumn[] {
  const rows = times.map(({ index }) => index);
  const headerRow =
    filledRows(block)
      .filter((row) => row < rows[0] && lineText(block, block.cells[row].slice(timeColumn + 1)) !== "")
      .pop() ?? -1;
  const columns = Array.from({ length: widthOf(block) }, (_, column): SideColumn => {
    const heading = textAt(block, headerRow, column);
    return {
      column,
      heading,
      headerRow,
      role: column === timeColumn ? "time" : (mappedRole(map, column, heading) ?? roleOf(heading, block.chemistry)),
      rows,
    };
  });
  return columns.flatMap((side): SideColumn[] => {
    const { column, heading, role } = side;
    const cells = rows.filter((row) => isFilled(block, row, column)).map((row) => block.cells[row][column]);
    if (cells.length > 0 && cells.every((value) => converterFor(TIME, textOf(value))))
      return [{ ...side, role: "time" }];
    if (column > timeColumn && role === "harmless" && hidesFactors(block, column, heading, times)) return [];
    if (
      column <= timeColumn ||
      mappedRole(map, column, heading) ||
      (["harmless", "resistance"].includes(role) && !/\d/.test(heading))
    )
      return [side];
    if (role === "voltage" && !/\d/.test(heading) && cells.every((value) => loneVolts(value, block.chemistry)))
      return [side];
    return cells.some(isQuantity) || namesTt(heading, map, block.chemistry) ? [] : [{ ...side, role: "other" }];
  });
}

/** A column that looks like Tt is kept as a series, so that it gets the same question as any other factor. */
function hidesFactors(block: MakerBlock, column: number, heading: string, times: readonly Time[]): boolean {
  const factors = [...times]
    .sort((a, b) => a.minutes - b.minutes)
    .map(({ index }) => roughNumber(block, index, column) ?? NaN);
  return block.chemistry.coldBy === "Tt" && looksLikeTt(factors, headingOf(heading));
}

/** A run is the rows of times that share their titles and labels. */
function seriesBeside(block: MakerBlock, map: TableMap, timeColumn: number, times: readonly Time[]): Found {
  const { cells, chemistry } = block;
  const sides = sideColumns(block, map, timeColumn, times);
  const tables: Lines[] = [];
  const titles = new Titles(block.chemistry);
  const timeAt = new Map(times.map((time) => [time.index, time]));
  let headerRows: number[] = [];
  let rowLabels: Label[] = [];
  let run: Time[] = [];
  let afterData = false;
  const cornerRole = (row: number): Role =>
    mappedRole(map, undefined, textAt(block, row, timeColumn)) ?? roleOf(textAt(block, row, timeColumn), chemistry);

  function closeRun(): void {
    if (run.length === 0) return;
    // A label merged over several columns stands in the first of them.
    const above: (Label & { row: number })[] = headerRows.map((row) => ({ row, role: cornerRole(row) }));
    const lines: Lines = [];
    for (let column = timeColumn + 1; column < widthOf(block); column++) {
      if (sides.some((side) => side.column === column)) continue;
      const ttLabel = above.find(({ row }) => namesTt(cells[row][column], map, chemistry));
      const others = above.filter((label) => label !== ttLabel);
      for (const label of others)
        if (!mayBeBlank(block, cells[label.row][column])) label.value = cells[label.row][column];
      if (!run.some(({ index }) => (ttLabel ? isFigureAt : isNumberAt)(block, index, column))) continue;
      const placeOf = (row: number): Place => ({ block, row, column });
      if (ttLabel) lines.push(ttLine(block, placeOf(ttLabel.row), others, pointsAt(run, placeOf)));
      else
        lines.push(
          ...splitByRate({ ...titles.facts, ...factsOfLabels(block, [...rowLabels, ...above]) }, run, placeOf),
        );
    }
    tables.push(lines);
    titles.takeFresh();
    run = [];
  }

  function labelsOf(row: number): Label[] {
    const labelled = sides.filter(({ role }) =>
      ["model", "capacity", "voltage", "nominal", "plates", "total plates"].includes(role),
    );
    return labelled.map(({ column, role }, order) => ({
      role: role as Role,
      value: isFilled(block, row, column) ? cells[row][column] : rowLabels[order]?.value,
    }));
  }

  cells.forEach((own, row) => {
    const time = timeAt.get(row);
    const text = lineText(block, own);
    if (time) {
      const labels = labelsOf(row);
      if (labels.some(({ value }, order) => value !== rowLabels[order]?.value)) closeRun();
      rowLabels = labels;
      run.push(time);
      afterData = true;
    } else if (lineText(block, own.slice(timeColumn + 1)) !== "") {
      if (saysTotal(own[timeColumn])) return;
      if (afterData && timeAt.has(row + 1)) refuseUnreadTime(block, row, timeColumn);
      closeRun();
      headerRows = afterData ? [row] : [...headerRows, row];
      afterData = false;
      if (cornerRole(row) === "unlabelled") titles.read(lineText(block, [own[timeColumn]]));
    } else if (
      Object.keys(factsInText(text, chemistry)).length > 0 &&
      !(afterData && timeAt.has(row + 1) && isProse(text, chemistry))
    ) {
      closeRun();
      titles.read(text);
    }
  });
  closeRun();
  return { series: titles.finish(withTt(tables)), sides };
}

/** A row of values among the times, whose own time is mistyped, would pass for the heading of a new table. */
function refuseUnreadTime(block: MakerBlock, row: number, column: number): void {
  const text = textAt(block, row, column);
  if (/^\d/.test(text) && !loneVolts(text, block.chemistry) && isNumberAt(block, row, column + 1))
    throw new InputError(`this is ${quote(text)}; it must be one of the discharge times, such as "30 min".`, {
      block,
      row,
      column,
    });
}
