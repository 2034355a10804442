import { mayBeBlank, textOf, type Block } from "../block";
import type { Form, FormColumn } from "../forms";
import { SYMBOLS } from "../values/parameter-list";
import { isQuantity, isWord } from "../values/quantity";

/** The row that holds a form's headings, and nothing else. */
export interface StandardHeader {
  form: Form;
  row: number;
  /** By column. Undefined for one without a heading, and for one that a parameter's symbol heads. */
  columns: (FormColumn | undefined)[];
}

/** A header further down than this is not looked for. */
export const HEADER_ROWS = 40;

/**
 * Letter case and spaces do not count, and nor does the step of the weather's readings. In a table's only layout, nor
 * does a plural or a unit in brackets.
 */
function keyOf(heading: string, { isOnlyLayout }: Form): string {
  const key = heading.toLowerCase().replace(/, every [\d.]+ min$|\s/g, "");
  return isOnlyLayout ? key.normalize("NFKC").replace(/s?([([][^([]*[)\]])?$/, "") : key;
}

export function columnHeaded(form: Form, heading: string): FormColumn | undefined {
  const key = keyOf(heading, form);
  const asFirst = key.replace(/[-_#.]*\d+$/, "1");
  return form.columns.find((column) => keyOf(column.heading, form) === (column.isNumbered ? asFirst : key));
}

/** Titles may stand above it, but no second row of headings above or below. */
export function standardHeader(block: Block, forms: readonly Form[]): StandardHeader | undefined {
  const { cells } = block;
  const isFilled = (value: unknown): boolean => !mayBeBlank(block, value);
  for (let row = 0; row < Math.min(cells.length, HEADER_ROWS); row++) {
    if (!cells[row].some((value) => typeof value === "string")) continue;
    const headings = cells[row].map((value) => (isFilled(value) ? textOf(value) : ""));
    for (const form of forms) {
      const columns = columnsOf(form, headings);
      if (!columns) continue;
      const below = cells[row + 1]?.filter(isFilled) ?? [];
      const isAlone =
        (cells[row - 1]?.filter(isWord).length ?? 0) < 2 && (below.length === 0 || below.some(isQuantity));
      return isAlone || form.isOnlyLayout ? { form, row, columns } : undefined;
    }
  }
  return undefined;
}

function columnsOf(form: Form, headings: readonly string[]): StandardHeader["columns"] | undefined {
  const { columns, takesSymbols } = form;
  const keys = headings.map((heading) => keyOf(heading, form));
  const isThere = ({ heading, use }: FormColumn): boolean =>
    use === "usual" || use === "extra" || keys.includes(keyOf(heading, form));
  if (!columns.every(isThere)) return undefined;
  const found = headings.map((heading) => columnHeaded(form, heading));
  const isSymbol = (heading: string): boolean => SYMBOLS.some((symbol) => symbol === heading.replace(/ \(.*/, ""));
  const isKnown = (heading: string, index: number): boolean =>
    heading === "" ||
    (keys.indexOf(keys[index]) === index &&
      (found[index] !== undefined || (takesSymbols === true && isSymbol(heading))));
  return headings.every(isKnown) ? found : undefined;
}
