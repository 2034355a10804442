import { allObjections, firstObjection } from "../assess/assess";
import type { Battery, Cell } from "../assess/battery";
import { FEEDER_CHECK_IDS } from "../assess/check";
import type { Rules } from "../assess/rules";
import { banksOf, purchasePrice } from "../optimizer/banks";
import type { SizingStudy } from "../optimizer/study";
import { conventionalRules, requiredCases, type Reading } from "../study/basis";
import { found, type Finding } from "../study/finding";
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
  const [cases, rules] = [requiredCases(reading), grownRules(reading, installed)];
  return (catalogue) =>
    offersOf(reading.study, catalogue).find(({ battery }) => !firstObjection(battery, cases, rules, OWN_CHECKS))
      ?.successor;
}

/**
 * A successor is chosen by its own checks alone. This warns if a load's voltage or a feeder does not pass with it. The
 * drops in the cables are those of today's currents.
 */
export function successorFindings(
  reading: Reading<SizingStudy>,
  installed: Judged | undefined,
  { Q_c_new, model_new, n_c_new, strings_new, C_new }: Successor,
): Finding[] {
  const { study } = reading;
  const cells = study.catalogue.filter(({ capacityAh, model }) => capacityAh === Q_c_new && model === model_new);
  const { battery } = offersOf(study, cells).find(
    ({ successor }) =>
      successor.n_c_new === n_c_new && successor.strings_new === strings_new && successor.C_new === C_new,
  )!;
  const [worst, ...others] = allObjections(battery, requiredCases(reading), grownRules(reading, installed), [
    "load-voltage",
    ...FEEDER_CHECK_IDS,
  ]);
  return found(worst && { code: "successor-check", worst, others: others.length });
}

/** Load growth is applied as extra margin. Both the need and the voltage depend only on the ratio of loads to capacity. */
function grownRules({ study, sources }: Reading<SizingStudy>, installed: Judged | undefined): Rules {
  const { replace_by = 0, year = 0 } = installed?.renewal ?? {};
  const loadFactor = (1 + sources.parameters.number("growth")) ** Math.max(0, replace_by - year);
  const rules = conventionalRules(study);
  return { ...rules, margin: rules.margin * loadFactor };
}

/** Every battery that these cells can make, the cheapest first. */
function offersOf(study: SizingStudy, catalogue: readonly Cell[]): { battery: Battery; successor: Successor }[] {
  return banksOf({ catalogue, maxStrings: study.maxStrings })
    .flatMap((bank) =>
      study.counts.map(({ cells }) => ({
        battery: batteryOf(bank, cells),
        successor: {
          Q_c_new: bank.cell.capacityAh,
          model_new: bank.cell.model,
          n_c_new: cells,
          strings_new: bank.strings,
          C_new: purchasePrice(study, bank, cells)!,
        },
      })),
    )
    .sort((a, b) => a.successor.C_new - b.successor.C_new);
}
