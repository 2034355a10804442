import { HOURS } from "../values/units";
import { roughNumber } from "../contents";
import { headingOf, statedUnit } from "./heading";
import { columnsMeaning } from "../proposal";
import { leaveUnread, type Draft, type DraftColumn } from "./list-spec";
import { besidesTt } from "./tt";

// A column of a table of Kt that is Kt × Tt already.

/** Only these say that Tt is in Kt already. Any other heading with both, such as "Kt w/o Tt", is Kt alone. */
const PRODUCT = /\bk_?t ?(?:[×x*·∙.]|times|\(?(?:incl\w*\.?|with))? ?t_?t\b|\bt_?t ?[×x*·∙.]? ?k_?t\b/i;

export function saysProduct(heading: string): boolean {
  if (!PRODUCT.test(heading)) return false;
  // Any unknown word could reverse the meaning, as in "Kt with Tt excluded".
  const rest = besidesTt(heading.replace(PRODUCT, " "));
  return !rest.includes("=") && headingOf(rest).hasOnly("voltage", "cutOff", "cell", "kt", "hour");
}

/**
 * Without a column of Tt, only the product includes Tt. So the product is read, and a column of plain Kt is ignored.
 */
export function preferProduct(draft: Draft): void {
  const { block, rows, columns } = draft;
  const [kt] = columnsMeaning(draft, "kt") as DraftColumn[];
  const product = columns.find(({ basis, heading }) => basis === "open" && saysProduct(heading));
  if (!product || kt?.basis !== "heading" || saysProduct(kt.heading) || columnsMeaning(draft, "tt").length > 0) return;
  if (!rows.every((row) => roughNumber(block, row, product.index)! >= roughNumber(block, row, kt.index)!)) return;
  Object.assign(product, { meaning: "kt", basis: "heading", unit: statedUnit(product.heading, HOURS) });
  leaveUnread(kt, "harmless");
}
