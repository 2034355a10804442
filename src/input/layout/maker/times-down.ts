import { mayBeBlank, valueAt, widthOf, type Block } from "../../block";
import { isQuantity } from "../../values/quantity";
import { saysTotal } from "../totals";
import { factsInText, isProse, roleOf } from "./facts";
import { factsOfLabels, lineText, pointsAt, Titles, type Label, type Series } from "./series";
import { excelTimesAlong, timesAlong, type Time } from "./time-axis";

/** The times are no further right than this. */
const LEADING_COLUMNS = 8;

/** Times run down a column, and each column to its right is a series. Tables may be stacked. */
export function seriesDown(block: Block): Series[] {
  const columnOf = (column: number): unknown[] => block.cells.map((row) => row[column]);
  for (let column = 0; column < Math.min(widthOf(block), LEADING_COLUMNS); column++) {
    const line = { block, cells: columnOf(column), before: columnOf(column - 1), after: columnOf(column + 1) };
    const times = [excelTimesAlong(line), timesAlong(line)].find((found) => found.length >= 2);
    if (times) return seriesBeside(block, column, times);
  }
  return [];
}

/** A run is the rows of times that share their titles and labels. */
function seriesBeside(block: Block, timeColumn: number, times: readonly Time[]): Series[] {
  const { cells } = block;
  const series: Series[] = [];
  const titles = new Titles();
  const timeAt = new Map(times.map((time) => [time.index, time]));
  let headerRows: number[] = [];
  let leftLabels: Label[] = [];
  let run: Time[] = [];
  let afterData = false;

  function closeRun(): void {
    if (run.length === 0) return;
    // A label merged over several columns stands in the first of them.
    const above: (Label & { row: number })[] = headerRows.map((row) => ({ row, role: roleOf(cells[row][timeColumn]) }));
    for (let column = timeColumn + 1; column < widthOf(block); column++) {
      for (const label of above)
        if (!mayBeBlank(block, cells[label.row][column])) label.value = cells[label.row][column];
      const points = pointsAt(run, (row) => ({ block, row, column }));
      const facts = factsOfLabels(block, [...leftLabels, ...above]);
      if (points.some(({ place }) => isQuantity(valueAt(place)))) series.push({ ...titles.facts, ...facts, points });
    }
    titles.takeFresh();
    run = [];
  }

  function labelsLeftOf(row: number): Label[] {
    const headings = cells[headerRows[headerRows.length - 1]] ?? [];
    return cells[row].slice(0, timeColumn).map((value, column) => {
      const role = roleOf(headings[column]);
      const isSaid = !mayBeBlank(block, value) && role !== "unlabelled" && role !== "other";
      return { role, value: isSaid ? value : leftLabels[column]?.value };
    });
  }

  cells.forEach((own, row) => {
    const time = timeAt.get(row);
    const text = lineText(block, own);
    if (time) {
      const labels = labelsLeftOf(row);
      if (labels.some(({ value }, column) => value !== leftLabels[column]?.value)) closeRun();
      leftLabels = labels;
      run.push(time);
      afterData = true;
    } else if (lineText(block, own.slice(timeColumn + 1)) !== "") {
      if (saysTotal(own[timeColumn])) return;
      closeRun();
      headerRows = afterData ? [row] : [...headerRows, row];
      afterData = false;
      if (roleOf(own[timeColumn]) === "unlabelled") titles.read(lineText(block, [own[timeColumn]]));
    } else if (Object.keys(factsInText(text)).length > 0 && !(afterData && timeAt.has(row + 1) && isProse(text))) {
      closeRun();
      titles.read(text);
    }
  });
  closeRun();
  return titles.finish(series);
}
