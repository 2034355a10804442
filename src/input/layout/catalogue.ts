import type { Block } from "../block";
import { CATALOGUE_FORM } from "../forms";
import { isNumeric, roughNumber, textAt } from "../contents";
import { CELLS_PER_UNIT, LIMITS } from "../values/ranges";
import { CAPACITY, MILLIOHMS, MONEY, unitInHeading } from "../values/units";
import { account } from "./account";
import { chemistryClues, type ChemistryClue } from "./catalogue-chemistry";
import { isDescriptive, type Heading } from "./heading";
import { columnsMeaning, type Column, type Layout, type Proposal } from "../proposal";
import { draftList, dropTotals, proposalOf } from "./list";
import { HARMLESS, hinted, leaveUnread, named, type Draft, type Guess, type ListSpec } from "./list-spec";
import { TableMap, UserMap } from "./map";
import { COLUMN_MEANINGS } from "../meanings";
import type { Term } from "./vocabulary/language";
import { isPhrase, plainWords, says } from "./vocabulary/vocabulary";

export interface CatalogueLayout extends Layout<"catalogue"> {
  /** By row, for the rows that show a chemistry. */
  chemistries: ReadonlyMap<number, ChemistryClue>;
}

const CATALOGUE: ListSpec = {
  forms: [CATALOGUE_FORM],
  meanings: COLUMN_MEANINGS.catalogue,
  guess: guessColumn,
  required: () => [["capacity"], ["price"]],
  positions: ["capacity", "price", "model"],
  titles: { capacity: "Capacity (Ah)", price: "Price", model: "Model" },
  dimensions: { capacity: CAPACITY, price: MONEY, resistance: MILLIOHMS },
  maxRows: LIMITS.catalogueRows,
};

/** For whatever needs no price. */
const CAPACITIES: ListSpec = { ...CATALOGUE, required: () => [["capacity"]] };

const SPECS = {
  both: CATALOGUE,
  capacities: CAPACITIES,
  prices: { ...CATALOGUE, required: () => [["model"], ["price"]], positions: [] },
} satisfies Record<string, ListSpec>;

export type CatalogueNeeds = keyof typeof SPECS;

/** Terms of a cell's data that no sizing uses. */
export const CELL_DATA: Term[] = ["quantity", "ohms", "total", "kind", "model", "positivePlates", "title", "unit"];

export function namesResistance({ isWhole, has, text }: Heading): boolean {
  return isWhole && (has("innerResistance", "ohms") || unitInHeading(text, MILLIOHMS) !== undefined);
}

function guessColumn(heading: Heading, holdsNumbers: boolean): Guess | undefined {
  const { has, text } = heading;
  if (namesResistance(heading)) return named("resistance", heading, "sure");
  const countsCells = /^(.* )?cells\b/i.test(text) && heading.isWhole && heading.hasOnly("title", "quantity", "unit");
  if (countsCells && holdsNumbers) return named("cells", heading, "sure");
  if (has("price") && (has("total", "noInput") || says(text, "perAh"))) return heading.isWhole ? HARMLESS : undefined;
  if (has("price")) return named("price", heading, "unsure");
  if (/\bc ?(10|8)\b/.test(plainWords(text).join(" "))) return { meaning: "capacity", rank: 0, isSure: true };
  if (has("capacity") && !has("noInput")) return hinted("capacity", heading);
  if (unitInHeading(text, MONEY) && !has("total")) return hinted("price", heading);
  if ((has("model", "name", "kind") || isPhrase(text, "cell")) && (heading.isWhole || !holdsNumbers)) {
    const guess = has("model") ? named("model", heading, "sure") : hinted("model", heading);
    // A part number is used as the model only if no other column names it.
    return holdsNumbers || has("number", "label") ? { ...guess, rank: 5 } : guess;
  }
  if (has("unit") && !holdsNumbers) return hinted("unit", heading);
  return isDescriptive(heading, ...CELL_DATA) ? HARMLESS : undefined;
}

export function proposeCatalogue(
  block: Block,
  map: UserMap,
  needs: CatalogueNeeds = "both",
): Proposal<CatalogueLayout> {
  return map.propose("catalogue", (own) => {
    const draft = draftList(block, SPECS[needs], own);
    dropTotals(draft);
    preferDistinctNames(draft);
    // A number too large for a block is the cell count of the whole battery.
    for (const column of columnsMeaning(draft, "cells"))
      if (
        column.basis === "heading" &&
        draft.rows.some((row) => roughNumber(block, row, column.index)! > CELLS_PER_UNIT.max)
      )
        leaveUnread(column, "harmless");
    // If there are several capacities, C10 is used. If there are several names, the model is used.
    for (const column of draft.columns) {
      const holder = draft.columns.find(({ meaning }) => meaning === column.guess?.meaning);
      const yields =
        holder?.meaning === "model" ||
        holder?.meaning === "resistance" ||
        (holder?.meaning === "capacity" && holder.guess?.rank === 0 && column.guess?.rank !== 0);
      if (column.basis === "open" && column.words.isWhole && yields) column.basis = "harmless";
    }
    account(draft, { suspect: () => ({ choices: ["ignore", "capacity", "price", "model", "resistance", "cells"] }) });
    const proposal = proposalOf(draft, "catalogue");
    return { ...proposal, layout: { ...proposal.layout, chemistries: chemistryClues(draft) } };
  });
}

/** Under "Type", the same word in many rows is a kind of cell. The models are then in the column that tells the rows apart. */
function preferDistinctNames({ block, rows, columns }: Draft): void {
  const kindsIn = ({ index }: Column): number => new Set(rows.map((row) => textAt(block, row, index))).size;
  const [model] = columnsMeaning({ columns }, "model");
  const other = columns.find(
    (each) => each.basis === "open" && each.guess?.meaning === "model" && !isNumeric(block, rows, each.index),
  );
  if (model?.basis !== "heading" || !other || kindsIn(model) >= kindsIn(other)) return;
  leaveUnread(model, "harmless");
  Object.assign(other, { meaning: "model", basis: "heading" });
}

/** Only the capacities are read, so no other column can be an input. */
export function proposeCapacities(block: Block): Proposal<Layout<"catalogue">> {
  const draft = draftList(block, CAPACITIES, new TableMap("catalogue", []));
  dropTotals(draft);
  account(draft, { suspect: () => ({ choices: [] }) });
  draft.doubts = draft.doubts.filter(({ isBlocking, choices }) => isBlocking && choices[0] !== "price");
  return proposalOf(draft, "catalogue");
}
