import { firstObjection } from "../assess/assess";
import type { Cell } from "../assess/battery";
import { banksOf, purchasePrice } from "../optimizer/banks";
import type { SizingStudy } from "../optimizer/study";
import { conventionalRules, requiredCases, type Reading } from "../study/basis";
import type { Judged } from "./battery-row";
import { batteryOf, OWN_CHECKS } from "./size";

/** The battery to put in an old one's place. The keys are public interface. */
export interface Successor {
  Q_c_new: number;
  model_new: string;
  n_c_new: number;
  strings_new: number;
  /** The price of its cells. */
  C_new: number;
}

/**
 * Returns the function that finds, among some cells of the priced catalogue, the cheapest battery that passes its own
 * checks. The loads are those of the year in which the installed battery is due. The function returns undefined if no
 * battery passes.
 */
export function successorFinder(
  reading: Reading<SizingStudy>,
  installed: Judged | undefined,
): (catalogue: readonly Cell[]) => Successor | undefined {
  const { study, sources } = reading;
  const { replace_by = 0, year = 0 } = installed?.renewal ?? {};
  const loadFactor = (1 + sources.parameters.number("growth")) ** Math.max(0, replace_by - year);
  const [cases, rules] = [requiredCases(reading), conventionalRules(study)];
  // Load growth is applied as extra margin. Both the need and the voltage depend only on the ratio of loads to
  // capacity.
  const grown = { ...rules, margin: rules.margin * loadFactor };
  return (catalogue) => {
    const cheapest = banksOf({ catalogue, maxStrings: study.maxStrings })
      .flatMap((bank) => study.counts.map(({ cells }) => ({ bank, cells, price: purchasePrice(study, bank, cells)! })))
      .sort((a, b) => a.price - b.price)
      .find(({ bank, cells }) => !firstObjection(batteryOf(bank, cells), cases, grown, OWN_CHECKS));
    if (!cheapest) return undefined;
    const { bank, cells, price } = cheapest;
    return {
      Q_c_new: bank.cell.capacityAh,
      model_new: bank.cell.model,
      n_c_new: cells,
      strings_new: bank.strings,
      C_new: price,
    };
  };
}
