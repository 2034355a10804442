import { InputError, mayBeBlank, quote, textOf, widthOf, type Block, type Place } from "../block";
import { PARAMETERS, type ParameterSymbol } from "../values/parameter-list";
import { isQuantity } from "../values/quantity";
import { bracketed, converterFor, isMeasuredUnit, takesStatedUnit } from "../values/units";
import { isNumberAt, textAt } from "../contents";
import { doubtExtraFields } from "../guards/extra-fields";
import { headingOf, isDescriptive } from "./heading";
import { columnsMeaning, subjectOf, type Column, type Doubt, type Layout, type Proposal } from "../proposal";
import { doubtColumn, type Asking } from "./list-spec";
import { TableMap, UserMap } from "./map";
import { COLUMN_MEANINGS } from "../meanings";
import { isNearlySymbol, symbolOf, unknownSymbol } from "../values/symbols";
import { saysTotal } from "./totals";
import type { Term } from "./vocabulary/language";
import { isPhrase } from "./vocabulary/vocabulary";

export interface ParametersLayout extends Layout<"parameters"> {
  /** Each parameter's value cell, and the unit that its row states. */
  entries: Map<ParameterSymbol, { place: Place; unit: string }>;
}

/** Symbols are looked for no further right than this. */
const LEADING_COLUMNS = 20;

/** Rows of description, symbol, value and unit, of which symbol and value are enough. */
export function proposeParameters(block: Block, map: UserMap): Proposal<ParametersLayout> {
  return map.propose("parameters", (own) => {
    const headerRow = block.cells.findIndex(
      (cells) => cells.length > 1 && headed(cells, "symbol") >= 0 && headed(cells, "value") >= 0,
    );
    const columns = parameterColumns(block, headerRow, own);
    const entries = findEntries(block, headerRow, columns);
    const rows = [...entries.values()].map(({ place }) => place.row);
    const headerRows = headerRow < 0 ? [] : [headerRow];
    const doubts: Doubt[] = [];
    if (headerRow >= 0) doubtExtraFields({ block, map: own, headerRows, rows, doubts });
    for (const column of columns) doubtOtherNumbers({ block, headerRows, rows, columns, doubts }, column);
    return {
      block,
      table: "parameters",
      layout: { kind: "parameters", headerRows, columns, rows, entries },
      doubts,
      notes: [],
    };
  });
}

function headed(cells: readonly unknown[], term: Term): number {
  // "Units" is a parameter symbol, but in a header it may also be a heading.
  return cells.findIndex(
    (value) => typeof value === "string" && (term === "unit" || !symbolOf(value)) && isPhrase(value, term),
  );
}

function parameterColumns(block: Block, headerRow: number, map: TableMap): Column[] {
  const header = block.cells[headerRow] ?? [];
  const mapped = Array.from({ length: widthOf(block) }, (_, index) =>
    map.column(index, [textAt(block, headerRow, index)], COLUMN_MEANINGS.parameters),
  );
  const find = (meaning: "symbol" | "value" | "unit"): number | undefined =>
    [mapped.indexOf(meaning), headed(header, meaning)].find((index) => index >= 0);
  const symbol = find("symbol") ?? columnWithMostSymbols(block);
  const value = find("value") ?? symbol + 1;
  const unit = find("unit") ?? (value + 1 === symbol ? -1 : value + 1);
  return Array.from({ length: Math.max(mapped.length, value + 1) }, (_, index) => {
    const heading = textAt(block, headerRow, index);
    const isIgnored = mapped[index] === "ignore" && index !== symbol && index !== value;
    const used = (["symbol", "value", "unit"] as const)[[symbol, value, unit].indexOf(index)];
    const ownBasis = used ? (heading ? "heading" : "position") : "harmless";
    return {
      index,
      heading,
      meaning: isIgnored ? "ignore" : (used ?? "ignore"),
      basis: mapped[index] ? "map" : ownBasis,
      unit: "",
    };
  });
}

function columnWithMostSymbols(block: Block): number {
  const counts = Array.from({ length: Math.min(widthOf(block), LEADING_COLUMNS) }, (_, column) => {
    return block.cells.filter((row) => typeof row[column] === "string" && symbolOf(textOf(row[column]))).length;
  });
  return Math.max(0, counts.indexOf(Math.max(...counts)));
}

function findEntries(block: Block, headerRow: number, columns: Column[]): ParametersLayout["entries"] {
  const [symbolColumn, valueColumn, unitColumn] = (["symbol", "value", "unit"] as const).map(
    (meaning) => columnsMeaning({ columns }, meaning)[0]?.index ?? -1,
  );
  const entries: ParametersLayout["entries"] = new Map();
  block.cells.forEach((cells, row) => {
    const symbolPlace = { block, row, column: symbolColumn };
    const text = textAt(block, row, symbolColumn);
    const symbol = row === headerRow ? undefined : symbolOf(text);
    if (symbol) {
      if (entries.has(symbol)) throw new InputError(`${symbol} is given twice; keep one row.`, symbolPlace);
      const unit = statedUnitOf(symbol, textAt(block, row, unitColumn), textAt(block, row, symbolColumn - 1));
      entries.set(symbol, { place: { block, row, column: valueColumn }, unit });
      return;
    }
    if (saysTotal(text || cells[0])) return;
    const isTitle = headerRow >= 0 ? row <= headerRow : entries.size === 0 && !isQuantity(cells[valueColumn]);
    const isHeading = mayBeBlank(block, cells[valueColumn]) && !text.includes("_");
    if (!isNearlySymbol(text) && (isTitle || isHeading)) return;
    throw text
      ? unknownSymbol(symbolPlace)
      : new InputError(`the value ${quote(cells[valueColumn])} has no symbol.`, symbolPlace);
  });
  return entries;
}

/**
 * The cell after the value may be a unit or a remark. A unit of the wrong kind is kept, to be refused. The unit may
 * also stand in the description: "Autonomy (h)".
 */
function statedUnitOf(symbol: ParameterSymbol, beside: string, description: string): string {
  const { accepts } = PARAMETERS[symbol];
  if (!("dimension" in accepts) || !takesStatedUnit(accepts.dimension) || beside + description === "") return "";
  const isOwn = (text: string): boolean => converterFor(accepts.dimension, text) !== undefined;
  const isForeign = isMeasuredUnit(beside) || /^(%|weeks?|months?|years?)$/i.test(beside);
  return isOwn(beside) || isForeign ? beside : (bracketed(description).find(isOwn) ?? "");
}

/** A second number in a parameter's row may be the one that was meant, or the rest of one that a comma split. */
function doubtOtherNumbers(table: Asking, column: Column): void {
  const { block, rows, columns } = table;
  if (column.basis === "map" || column.meaning === "symbol" || column.meaning === "value") return;
  const numbered = rows.filter((row) => isNumberAt(block, row, column.index));
  const heading = headingOf(column.heading);
  const isUnitOne = (row: number): boolean => heading.has("unit") && block.cells[row][column.index] === 1;
  const row = numbered.find((each) => !isUnitOne(each));
  const symbolColumn = columnsMeaning({ columns }, "symbol")[0].index;
  const numbersTheRows =
    column.index < symbolColumn &&
    column.index === 0 &&
    numbered.length === rows.length &&
    numbered.every(
      (each, order) => order === 0 || Number(block.cells[each][0]) > Number(block.cells[numbered[order - 1]][0]),
    );
  if (row === undefined || numbersTheRows || isDescriptive(heading, "number")) return;
  const text = `${textAt(block, row, symbolColumn)} has a second number, ${quote(block.cells[row][column.index])}, under ${quote(subjectOf(column, columns))}, which would be ignored. If a decimal comma split its value, write a point.`;
  doubtColumn(table, column, { text, choices: heading.has("unit") ? ["ignore"] : ["ignore", "value"] }, row);
}
