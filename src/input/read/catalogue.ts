import { InputError, isSingleCell, mayBeBlank, quote, type Block, type Place } from "../block";
import { unitVoltsIn, type UnitVolts } from "../guards/kind-of-cell";
import type { CatalogueLayout } from "../layout/catalogue";
import type { ChemistryClue } from "../layout/catalogue-chemistry";
import type { Layout, Proposal } from "../proposal";
import { isQuantity, readNumber } from "../values/quantity";
import { CAPACITY_AH, CELLS_PER_UNIT, PRICE } from "../values/ranges";
import { modelNamed, type Model } from "./datasheet";
import { resistanceIn, type StatedResistance } from "./resistance";
import { Table } from "./table";

export interface CatalogueRow {
  capacityAh: number;
  /** Undefined only if the catalogue was read without prices. */
  price?: number;
  model: string;
  resistance?: StatedResistance;
  /** The number of cells in one block, if a column gives it. */
  cells?: { count: number; place: Place };
  /** If the catalogue shows it. */
  unitVolts?: UnitVolts;
  /** If the catalogue shows it. */
  shownAs?: ChemistryClue;
  place: Place;
}

/** With `models`, the catalogue is only a price list, and the models give the capacities. */
export function readCatalogue(
  proposal: Proposal<CatalogueLayout>,
  needsPrices = true,
  models?: readonly Model[],
): CatalogueRow[] {
  const table = new Table(proposal);
  if (table.rows.length === 0) throw new InputError("it lists no cell; give rows of capacity and price.", table.block);
  const [capacity, price] = [table.column("capacity"), table.column("price")];
  const unitVoltsOf = unitVoltsIn(proposal);
  const cellsOf = (row: number): CatalogueRow["cells"] => {
    const count = table.optionalNumber(row, table.column("cells"), "the number of cells per block", CELLS_PER_UNIT);
    return count ? { count, place: table.place(row, table.column("cells")) } : undefined;
  };
  return table.rows.map((row) => ({
    cells: cellsOf(row),
    capacityAh: models ? ratingAmong(models, table, row) : table.number(row, capacity, "the capacity", CAPACITY_AH),
    unitVolts: unitVoltsOf(row),
    price: needsPrices ? table.number(row, price, "the price", PRICE) : undefined,
    model: table.text(row, "model"),
    resistance: resistanceIn(table.block, table.layout, [row]),
    shownAs: proposal.layout.chemistries.get(row),
    place: table.place(row, table.columns("model")[0] ?? capacity),
  }));
}

function ratingAmong(models: readonly Model[], table: Table, row: number): number {
  const name = table.text(row, "model");
  const ratedAh = modelNamed(models, name)?.ratedAh;
  if (ratedAh) return ratedAh;
  const text = `the maker's table has no rating for ${quote(name)}. Check the name, or add the column "Capacity (Ah)".`;
  throw new InputError(text, table.place(row, table.column("model")));
}

/** A row of capacities, which may start with a heading. */
export function readCapacityRow(block: Block): number[] {
  const label = isSingleCell(block) ? block.name : "the capacity";
  const isHeading = (value: unknown, column: number): boolean =>
    column === 0 && !isSingleCell(block) && !isQuantity(value);
  return block.cells[0].flatMap((value, column) =>
    mayBeBlank(block, value) || isHeading(value, column)
      ? []
      : [readNumber({ block, row: 0, column }, label, CAPACITY_AH)],
  );
}

/** A column of capacities, or those of a whole catalogue. */
export function readCapacityColumn(proposal: Proposal<Layout<"catalogue">>): number[] {
  const table = new Table(proposal);
  return table.rows.map((row) => table.number(row, table.column("capacity"), "the capacity", CAPACITY_AH));
}
