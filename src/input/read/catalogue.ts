import { InputError, isSingleCell, mayBeBlank, type Block, type Place } from "../block";
import { findHeader, type TableSpec } from "../layout/header";
import { isQuantity, readNumber } from "../values/quantity";
import { CAPACITY_AH, LIMITS, PRICE } from "../values/ranges";
import { Table } from "./table";

export interface CatalogueRow {
  capacityAh: number;
  price: number;
  model: string;
  place: Place;
}

export const MODEL_HEADING =
  /\b(model|modell|type|typ|name|product|designation|description|article|part)\b|^(cell|battery)$/;

const CATALOGUE: TableSpec<"capacity" | "price" | "model"> = {
  capacity: {
    title: "Capacity (Ah)",
    headings: [
      /\bc ?(10|8)\b/,
      /\b(capacity|capacities|kapazität|kapaciteta|capacit[eé]|capacidad|ah)\b/,
      /^(q|qc|q c|c10|c8|c20|size)\b/,
    ],
    except: /\b(price|cost|per ah)\b/,
    required: true,
  },
  price: {
    title: "Price",
    headings: [/\b(price|prices|cost|costs|preis|cena|prix|precio)\b/, /^(cc|c c|cu|eur|usd|gbp)\b/],
    except: /\b(total|per ah|per kwh)\b/,
    required: true,
  },
  model: { title: "Model", headings: [/\bmodell?\b/, MODEL_HEADING], text: true },
};

export function readCatalogue(block: Block, notes: string[] = []): CatalogueRow[] {
  const table = new Table(block, CATALOGUE, LIMITS.catalogueRows);
  if (table.rows.length === 0) throw new InputError("it lists no cell; give rows of capacity and price.", block);
  notes.push(...table.notes);
  return table.rows.map((row) => ({
    capacityAh: table.number(row, "capacity", "the capacity", CAPACITY_AH),
    price: table.number(row, "price", "the price", PRICE),
    model: table.text(row, "model"),
    place: table.place(row, table.has("model") ? "model" : "capacity"),
  }));
}

/** A row or a column of capacities, or a whole catalogue. */
export function readCapacities(block: Block): number[] {
  const only = { capacity: CATALOGUE.capacity };
  let capacities: number[];
  if (block.cells.length === 1) {
    const label = isSingleCell(block) ? block.name : "the capacity";
    const isHeading = (value: unknown, column: number): boolean =>
      column === 0 && !isSingleCell(block) && !isQuantity(value);
    capacities = block.cells[0].flatMap((value, column) =>
      mayBeBlank(block, value) || isHeading(value, column)
        ? []
        : [readNumber({ block, row: 0, column }, label, CAPACITY_AH)],
    );
  } else {
    const spec = findHeader(block, only) ? only : { ...only, price: { ...CATALOGUE.price, required: false } };
    const table = new Table<"capacity">(block, spec, LIMITS.catalogueRows);
    capacities = table.rows.map((row) => table.number(row, "capacity", "the capacity", CAPACITY_AH));
  }
  if (capacities.length === 0) throw new InputError("it lists no capacity.", block);
  return capacities;
}
