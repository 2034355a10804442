import { listed, type InputError } from "../input/block";
import { headingsOf } from "../input/forms";
import { HEADER_ROWS, standardHeader } from "../input/standard/header";
import { INPUT_TABLES, TABLES, type InputTable } from "../input/tables";
import { isWord } from "../input/values/quantity";

// A refused table always has a way forward. The pane offers pointing, and the formulas and the command name the
// standard form.

/** The arguments of formulas that are not named after their table. */
const TABLE_OF_ARGUMENT = new Map<string, InputTable>([
  ["loads", "duty"],
  ["datasheet", "curve"],
  ["capacities", "catalogue"],
]);

export function hasPointing(table: string): table is InputTable {
  return INPUT_TABLES.some((name) => name === table && TABLES[name].forms.some(({ main }) => main));
}

/**
 * The table that was refused, if its layout may be the cause. It is not the cause if the table is in a standard form or
 * holds only numbers.
 */
export function misreadTable({ block }: InputError): InputTable | undefined {
  const table = block && (TABLE_OF_ARGUMENT.get(block.name) ?? block.name);
  if (!table || !hasPointing(table) || block.cells.length < 2) return undefined;
  const hasWords = block.cells.slice(0, HEADER_ROWS).some((cells) => cells.some(isWord));
  return hasWords && !standardHeader(block, TABLES[table].forms) ? table : undefined;
}

/** The last sentence of a refusal, for a formula or the command. Empty if the layout is not the cause. */
export function standardFormAdvice(error: InputError): string {
  const table = misreadTable(error);
  if (!table) return "";
  const forms = TABLES[table].forms.map((form) => `"${headingsOf(form).join(" | ")}"`);
  return `If the table is misread, give it in the standard form, under the headings ${listed(forms, "or")}. The task pane writes that form when you point at the table.`;
}
