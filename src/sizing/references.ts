/**
 * A cell's or a range's address. Each rule that a report recalculates has a twin beside it, named `…Formula`, which takes
 * references in place of numbers and gives spreadsheet text without the leading =. Nothing is newer than Excel 2010.
 */
export type Reference = string;

/** The same fields, as references. */
export type References<Numbers> = Record<keyof Numbers, Reference>;

/** Excel's limit on the arguments of one function. */
const MOST_ARGUMENTS = 255;

/** The largest of any number of terms. A long list is nested. */
export function largestFormula(terms: readonly string[]): string {
  if (terms.length <= MOST_ARGUMENTS) return `MAX(${terms.join(",")})`;
  const groups = Array.from({ length: Math.ceil(terms.length / MOST_ARGUMENTS) }, (_, group) =>
    largestFormula(terms.slice(group * MOST_ARGUMENTS, (group + 1) * MOST_ARGUMENTS)),
  );
  return largestFormula(groups);
}
