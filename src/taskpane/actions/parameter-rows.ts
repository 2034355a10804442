import { InputError, listed, sheetCellOf, textOf, widthOf } from "../../input/block";
import { columnsMeaning } from "../../input/proposal";
import type { ParameterSymbol } from "../../input/values/parameter-list";
import { SheetBuilder } from "../../output/sheet-plan";
import {
  groupsOf,
  NEW_STUDY_HEADING,
  startValueOf,
  putGroups,
  UNIT_COLUMN,
  VALUE_COLUMN,
  type ParameterGroup,
} from "../../output/templates/parameters";
import type { JobName } from "../../study/job-names";
import type { Survey } from "../../study/sources";
import { showIfPossible } from "../excel/bindings";
import { fillEmptyCells } from "../excel/fill-empty";
import { getState, setState } from "../state";
import { readInputs } from "./inputs";
import type { Inputs } from "./survey";

// Rows are only ever added below the last one, into empty cells. Nothing that was typed moves or changes.

/** Only to a study that LAB Sizer started. Any other table keeps its rows, and so keeps its results. */
export async function addRowsOfJob(inputs: Inputs, job: JobName): Promise<void> {
  const { parameters } = inputs.survey();
  const isOurs = parameters?.proposal?.block.cells.some(([first]) => textOf(first) === NEW_STUDY_HEADING);
  if (!isOurs || !parameters?.value) return;
  const groups = groupsOf(job)
    .map(({ heading, symbols }) => ({
      heading,
      symbols: symbols.filter((symbol) => !parameters.value!.placeOf(symbol)),
    }))
    .filter(({ symbols }) => symbols.length > 0);
  if (groups.length > 0) await append(parameters, groups);
}

export async function addRowOf(inputs: Inputs, symbol: ParameterSymbol): Promise<void> {
  const { parameters } = inputs.survey();
  if (!parameters?.value) throw parameters?.error ?? new InputError("Bind the parameters first.");
  const place = parameters.value.placeOf(symbol);
  if (!place) return append(parameters, [{ symbols: [symbol] }]);
  await showIfPossible(sheetCellOf(place)!);
  setState({ notice: { intent: "info", text: `${symbol} has a row already. Its cell is now selected.` } });
}

/** Each row starts blank or with its default, so adding it changes no result. */
async function append(
  { proposal }: NonNullable<Survey["parameters"]>,
  groups: readonly ParameterGroup[],
): Promise<void> {
  const { block, layout } = proposal!;
  const symbols = groups.flatMap((group) => group.symbols);
  const bound = getState().bindings.parameters!.range!;
  const { row, column } = sheetCellOf({ block, row: block.cells.length, column: 0 })!;
  const sheet = new SheetBuilder(bound.sheetName, []);
  sheet.put(row - 1, 0, [[]]);
  putGroups(sheet, groups, startValueOf, column);
  const isAt = (meaning: "symbol" | "value" | "unit", index: number): boolean =>
    columnsMeaning(layout, meaning)[0]?.index === index;
  const hasOurColumns =
    isAt("symbol", 1) && isAt("value", VALUE_COLUMN) && isAt("unit", UNIT_COLUMN) && widthOf(block) > UNIT_COLUMN;
  const names = listed(symbols, "and");
  if (!hasOurColumns || sheet.nextRow > bound.area.row + bound.area.rows)
    throw new InputError(
      `LAB Sizer cannot add a row for ${names} to this table. Type the symbol and its value into a new row. If that row lies outside the table, select the whole table and press Use selection.`,
    );
  const area = { row, column, rows: sheet.nextRow - row, columns: UNIT_COLUMN + 2 };
  await fillEmptyCells({ ...bound, area }, sheet.plan);
  await showIfPossible({
    sheet: bound.sheetName,
    row: row + (groups[0].heading ? 1 : 0),
    column: column + VALUE_COLUMN,
  });
  await readInputs();
  const rows = symbols.length > 1 ? `${symbols.length} more rows for this job` : `a row for ${names}`;
  setState({ notice: { intent: "info", text: `The sheet "${bound.sheetName}" now has ${rows}.` } });
}
