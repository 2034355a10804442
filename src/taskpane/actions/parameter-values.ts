import { unboundRowNotes } from "../../input/guards/unbound-row";
import { CONVENTIONAL_SYMBOLS, SYMBOLS } from "../../input/values/parameter-list";
import type { Survey } from "../../study/sources";

/**
 * What a result can depend on in the parameters: their values, and not their cells. A new row that is blank, or that
 * holds its default, therefore outdates nothing. Undefined if the table cannot be read.
 */
export function parameterValues({ parameters }: Survey, isOptimised: boolean): unknown[] | undefined {
  const { value, proposal } = parameters ?? {};
  if (!value || !proposal) return undefined;
  const symbols = isOptimised ? SYMBOLS : CONVENTIONAL_SYMBOLS;
  return [
    ...symbols.map((symbol) => value.shown(symbol) ?? ""),
    // A capacity test takes the maker's rating while this one is not given.
    value.isGiven("theta_rated"),
    proposal.doubts.map(({ text }) => text),
    unboundRowNotes(proposal.block),
  ];
}
