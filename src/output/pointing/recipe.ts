import type { Form } from "../../input/forms";
import { addressOf, dataOf, rowsOf, type Selection } from "./selection";
import type { Field, Step } from "./step";
import { columnOf, withSelection } from "./suggest";
import { unitsOf } from "./units";
import { headingOver } from "./unused";

// The engineer's choices for a table, stored so that they survive new rows and moved columns. They prefill the next
// pointing.

/** By the form's headings. `under` is the heading of a column of the source. */
export type StepRecipe = Record<string, { under?: string; unit?: string; typed?: string }>;

function headingsIn(source: Selection): string[] {
  const { row } = dataOf(source).area;
  return source.cells[0].map((_, index) => headingOver(source, source.area.column + index, row));
}

/** -1 unless exactly one column has this heading. */
function indexOf(heading: string, headings: readonly string[]): number {
  return heading && headings.indexOf(heading) === headings.lastIndexOf(heading) ? headings.indexOf(heading) : -1;
}

/** Empty unless every range is a whole column of the source, under a heading of its own. */
export function recipeOf(steps: readonly Step[], source: Selection): StepRecipe[] {
  const headings = headingsIn(source);
  const { row } = dataOf(source).area;
  const isWholeColumn = (selection: Selection): boolean => {
    const index = selection.area.column - source.area.column;
    const own = rowsOf(selection, row);
    return (
      indexOf(headings[index], headings) >= 0 &&
      !!own &&
      addressOf(own) === addressOf(rowsOf(columnOf(source, index), row)!)
    );
  };
  const given = steps.map((step) =>
    Object.entries(step).filter((entry): entry is [string, Field] => Boolean(entry[1])),
  );
  if (!given.flat().every(([, { selection }]) => !selection || isWholeColumn(selection))) return [];
  return given.map((fields) =>
    Object.fromEntries(
      fields.map(([heading, { selection, unit, typed }]) => [
        heading,
        { under: selection && headings[selection.area.column - source.area.column], unit: unit?.name, typed },
      ]),
    ),
  );
}

/** Empty if the source lacks one of the recipe's headings. */
export function stepsOf(recipes: readonly StepRecipe[], form: Form, source: Selection): Step[] {
  const headings = headingsIn(source);
  if (recipes.flatMap(Object.values).some(({ under }) => under !== undefined && indexOf(under, headings) < 0))
    return [];
  return recipes.map((recipe) =>
    Object.fromEntries(
      form.columns.map((column): [string, Field | undefined] => {
        const { under, unit, typed } = recipe[column.heading] ?? {};
        if (under === undefined) return [column.heading, typed ? { typed } : undefined];
        const field = withSelection(form, {}, column, columnOf(source, indexOf(under, headings)), source)[
          column.heading
        ];
        return [column.heading, { ...field, unit: unitsOf(column).find(({ name }) => name === unit) }];
      }),
    ),
  );
}
