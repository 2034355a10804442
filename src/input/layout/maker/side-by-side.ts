import { largest } from "../../../sizing/numeric";
import { mayBeBlank, textOf, widthOf } from "../../block";
import { isQuantity } from "../../values/quantity";
import { isFilled, isNumberAt, lineText, textAt } from "../../contents";
import { factsInText, type MakerBlock } from "./facts";
import { loneVolts } from "./roles";
import { ratesAlong, timesAlong, type Time } from "./time-axis";
import { firstTimeColumn, timesDown } from "./times-down";

// Tables that stand side by side are read one at a time, each from a copy of the block that shows it alone.

/** The columns of one table, and the labels of the first table that it shares. */
interface Panel {
  from: number;
  to: number;
  shared: number[];
}

/** The block itself, unless its times start over along a header row or stand in several columns. */
export function tablesSideBySide(block: MakerBlock): MakerBlock[] {
  const panelsByRow = panelsAcross(block) ?? panelsDown(block);
  if (!panelsByRow) return [block];
  const count = largest(panelsByRow.map((panels) => panels.length));
  return Array.from({ length: count }, (_, order) => ({
    ...block,
    cells: block.cells.map((_, row) => rowOfPanel(block, row, panelsByRow[row], order)),
  }));
}

function rowOfPanel(block: MakerBlock, row: number, panels: readonly Panel[], order: number): unknown[] {
  const cells = block.cells[row];
  const isTitle = cells.filter((value) => isQuantity(value) && !mayBeBlank(block, value)).length <= panels.length;
  const own = panels[order];
  if (!own)
    return order === 0 || lineText(block, cells) === textOf(cells.find((value) => !mayBeBlank(block, value)))
      ? [...cells]
      : [];
  const textIn = ({ from, to }: Panel): string => lineText(block, cells.slice(from, to));
  // A title over the first table alone also applies to the tables on its right.
  const source = isTitle
    ? (panels
        .slice(0, order + 1)
        .filter(textIn)
        .pop() ?? own)
    : own;
  // In the shared columns, "Amperes to 1.75 V" is the first table's own title if this table has one too.
  const sharedText = lineText(
    block,
    own.shared.map((column) => cells[column]),
  );
  const isFirstsTitle =
    isTitle &&
    source === own &&
    sharedText === textIn(panels[0]) &&
    Object.keys(factsInText(sharedText, block.chemistry)).length > 0;
  return Array.from({ length: widthOf(block) }, (_, column) => {
    if (source !== own) return column === own.from ? textIn(source) : "";
    return (column >= own.from && column < own.to) || (own.shared.includes(column) && !isFirstsTitle)
      ? cells[column]
      : "";
  });
}

/** Splits the times where an earlier time repeats. "60 min" next to "1 h" does not start a new table. */
function runsOf(times: readonly Time[]): Time[][] {
  const runs: Time[][] = [[]];
  for (const time of times) {
    const run = runs[runs.length - 1];
    if (
      run.slice(0, -1).some(({ minutes }) => minutes === time.minutes) &&
      run[run.length - 1].minutes !== time.minutes
    ) {
      // The new table may have begun earlier, with a time that the last one lacks.
      const direction = Math.sign(run[1].minutes - run[0].minutes);
      const turn = run.findIndex(
        (each, order) => order > 0 && Math.sign(each.minutes - run[order - 1].minutes) === -direction,
      );
      const isLate =
        turn > 0 && run.slice(turn).every(({ minutes }) => Math.sign(time.minutes - minutes) === direction);
      runs.push([...(isLate ? run.splice(turn) : []), time]);
    } else run.push(time);
  }
  return runs;
}

/** For each row, the tables that it belongs to. A header's titles start after the last row of values above it. */
function panelsAcross(block: MakerBlock): Panel[][] | undefined {
  const panelsByRow: Panel[][] = [];
  let current: Panel[] = [];
  let firstTitleRow = 0;
  block.cells.forEach((cells, row) => {
    const line = { block, cells, before: block.cells[row - 1] ?? [], after: block.cells[row + 1] ?? [] };
    const times = [timesAlong(line), ratesAlong(line)].find((found) => found.length >= 2);
    panelsByRow.push(current);
    if (times) {
      const runs = runsOf(times);
      current = runs.length > 1 && runs.every((run) => run.length > 1) ? panelsOf(block, row, runs) : [];
      panelsByRow.fill(current, firstTitleRow);
    }
    const holdsValues =
      cells.filter((_, column) => isNumberAt(block, row, column) && !loneVolts(cells[column], block.chemistry)).length >
      1;
    if (times || (firstTitleRow > 0 && holdsValues)) firstTitleRow = row + 1;
  });
  return panelsByRow.some((panels) => panels.length > 0) ? panelsByRow : undefined;
}

function panelsOf(block: MakerBlock, headerRow: number, runs: readonly Time[][]): Panel[] {
  const ends = runs.map((run) => run[run.length - 1].index + 1);
  const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, offset) => from + offset);
  return runs.map((run, order) => {
    const from = ends[order - 1] ?? 0;
    const ownHeadings = range(from, run[0].index)
      .filter((column) => block.cells.some((_, row) => row > headerRow && isFilled(block, row, column)))
      .map((column) => textAt(block, headerRow, column));
    const shared = range(0, runs[0][0].index).filter(
      (column) => !ownHeadings.includes(textAt(block, headerRow, column)),
    );
    return { from, to: order === runs.length - 1 ? Infinity : ends[order], shared: order === 0 ? [] : shared };
  });
}

function panelsDown(block: MakerBlock): Panel[][] | undefined {
  const first = firstTimeColumn(block);
  if (!first) return undefined;
  const [{ index: row, minutes }] = first.times;
  const starts = Array.from({ length: widthOf(block) }, (_, column) => column).filter((column) => {
    const isAlike = column > first.column + 1 && textAt(block, row, column) === textAt(block, row, first.column);
    return isAlike && timesDown(block, column)?.[0].minutes === minutes;
  });
  const panels = [0, ...starts].map((from, order) => ({ from, to: starts[order] ?? Infinity, shared: [] }));
  return starts.length > 0 ? block.cells.map(() => panels) : undefined;
}
