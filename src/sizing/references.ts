/**
 * A cell's or a range's address. Each rule that a report recalculates has a twin beside it, named `…Formula`, which takes
 * references in place of numbers and gives spreadsheet text without the leading =. Nothing is newer than Excel 2010.
 */
export type Reference = string;

/** The same fields, as references. */
export type References<Numbers> = Record<keyof Numbers, Reference>;
