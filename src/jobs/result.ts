import type { Assessment } from "../assess/assess";
import { faultCircuitOf, type SizedBattery } from "../assess/battery";
import type { Check } from "../assess/check";
import { lowestAmong } from "../assess/voltage";
import { figure } from "../input/block";
import type { Parameters } from "../input/read/parameters";
import { faultCurrents } from "../operation/short-circuit";
import {
  boostAirflow,
  gasAmperes,
  neededAirflow,
  neededIgas,
  chargingAirflow,
  dilutingAirflow,
  hydrogenFlow,
  openingCm2,
} from "../operation/ventilation";
import { purchasePrice } from "../optimizer/banks";
import { costOf, objectivesOf } from "../optimizer/candidate";
import { cellsCostAYear, lifeAt } from "../optimizer/cells-cost";
import { casesOfAutonomy, suffices } from "../optimizer/conventional";
import type { Design } from "../optimizer/designs";
import { impliedPrices } from "../optimizer/implied-prices";
import type { Outcome } from "../optimizer/outcome";
import type { Basis, Study } from "../optimizer/study";
import { smallest } from "../sizing/numeric";
import { platesNeeded, totalPlates } from "../sizing/plates";
import { totalsOf, type Totals } from "./totals";

/** The symbols are public interface. */
// prettier-ignore
export type ResultSymbol =
  | "theta" | "mode" | "Q_c" | "model" | "n_c" | "strings" | "t_aut" | "Q_need" | "Uc_end"
  | "C_hvac" | "C_maint" | "C_cells" | "C_total" | "R_b" | "Q_air" | "Q_air_boost" | "A_vent" | "t_aut_cold"
  | "Q_need_conv" | "Q_c_conv" | "n_c_conv" | "strings_conv" | "C_total_conv" | "Q_air_conv" | "t_aut_cold_conv"
  | "f_1" | "f_2" | "f_3" | "f_4" | "F_o" | "F_DE" | "gap"
  | "U_min" | "I_charger" | "C_purchase" | "I_k" | "I_p" | "life" | "C_hour" | "C_point" | "C_air"
  | "Q_H2" | "Q_air_H2" | "n_pos_need" | "n_plates" | "Q_air_need"
  | "case" | OfAll;

type OfAll = Exclude<keyof Totals, "C_purchase" | "Q_air_need">;

/**
 * Symbols that only some results have. The fault currents need a resistance, the plates need their number, the implied
 * prices need a weight on cost, and the totals need cases or feeders. The inputs decide which are present. So a change
 * of goal or of the chosen cell never moves a row.
 */
type Optional = "I_k" | "I_p" | "C_hour" | "C_point" | "C_air" | "n_pos_need" | "n_plates" | "case" | OfAll;
export type ResultValues = Record<Exclude<ResultSymbol, Optional>, number | string> &
  Partial<Record<Optional, number | string>>;

/** Stands for a figure that does not exist: no conventional cell is large enough, for example. */
const NONE = "none";
export const NOT_CHECKED = "not checked";

/**
 * In m³/h: by Eq. 24, by the standard on boost charge, and what the room needs. The hydrogen flow belongs to the needed
 * airflow.
 */
export function airflowsOf(
  study: Basis,
  { bank: { capacityAh }, count: { cells } }: SizedBattery,
): Record<"charging" | "boost" | "needed" | "hydrogen", number> {
  return {
    charging: chargingAirflow(cells, capacityAh, study.voltages.systemMaxVolts, study.type),
    boost: boostAirflow(cells, capacityAh, study.type),
    needed: neededAirflow(study, cells, capacityAh),
    hydrogen: hydrogenFlow(cells, gasAmperes(capacityAh, neededIgas(study, cells))),
  };
}

/** The plates in each cell. Undefined if the maker's table does not give their number. */
export function platesOf({ bank, sizing }: SizedBattery): Record<"needed" | "positive" | "total", number> | undefined {
  const positive = bank.cell.positivePlates;
  if (!positive) return undefined;
  return { needed: platesNeeded(sizing.neededAh, bank.capacityAh, positive), positive, total: totalPlates(positive) };
}

/** A voltage below the table is returned as text, because any number from the table would be too high. */
export function lowestVolts({ value, bound }: Pick<Check, "value" | "bound">): number | string {
  if (value === undefined) return NOT_CHECKED;
  return bound === "below" ? `below ${figure(value, 4)}` : value;
}

/** These values are for the chosen autonomy. The checks use a shorter outage if that is worse. */
export function resultValues(
  { optimum, chosen, battery, conventional, conventionalNeedAh, conventionalColdMinutes }: Outcome,
  assessment: Assessment,
  chargerAmperes: number,
  parameters: Parameters,
): ResultValues {
  const { study, history, lowerBound } = optimum;
  const { design } = chosen;
  const following = casesOfAutonomy(study).map((each) => assessment.design[study.cases.indexOf(each)]);
  const coldMinutes = smallest(following.map((trial) => trial.autonomyMinutes));
  const voltage = lowestAmong(assessment.design.map((trial) => trial.fullOutageVoltage));
  const [f_1, f_2, f_3, f_4] = objectivesOf(study, chosen);
  const { boost, needed, hydrogen } = airflowsOf(study, battery);
  // The conventional method chooses neither room nor maintenance, so it is costed with the same ones.
  const conventionalCells = cellsCostAYear(
    study,
    purchasePrice(study, conventional.bank, conventional.count.cells),
    chosen.celsius,
  );
  const ifAny = (value: number): number | string => (suffices(conventional) ? value : NONE);
  const circuit = faultCircuitOf(study, battery);
  const fault = circuit && faultCurrents(circuit);
  const plates = platesOf(battery);
  const hasFaultRows = !study.chemistry.hasFaultRule || study.catalogue.some((cell) => cell.milliohm !== undefined);
  const hasPlateRows = study.catalogue.some((cell) => cell.positivePlates);
  return {
    theta: chosen.celsius,
    mode: design.mode,
    Q_c: design.bank.cell.capacityAh,
    model: design.bank.cell.model,
    n_c: design.count.cells,
    strings: design.bank.strings,
    t_aut: chosen.minutes,
    Q_need: battery.sizing.neededAh,
    Uc_end: design.count.endVolts,
    C_hvac: chosen.hvacCost,
    C_maint: design.maintenanceCost,
    C_cells: chosen.cellsCost,
    C_total: costOf(chosen),
    R_b: design.reliability,
    Q_air: design.airflowM3h,
    Q_air_boost: boost,
    A_vent: openingCm2(needed),
    t_aut_cold: coldMinutes,
    Q_need_conv: conventionalNeedAh,
    Q_c_conv: ifAny(conventional.bank.cell.capacityAh),
    n_c_conv: ifAny(conventional.count.cells),
    strings_conv: ifAny(conventional.bank.strings),
    C_total_conv: ifAny(chosen.hvacCost + design.maintenanceCost + conventionalCells),
    Q_air_conv: ifAny(airflowsOf(study, conventional).charging),
    t_aut_cold_conv: ifAny(conventionalColdMinutes),
    f_1,
    f_2,
    f_3,
    f_4,
    F_o: chosen.score,
    F_DE: history[history.length - 1]?.score ?? NONE,
    gap: Math.max(0, chosen.score - lowerBound),
    U_min: lowestVolts({ value: voltage && voltage.cells * voltage.lowest.volts, bound: voltage?.lowest.bound }),
    I_charger: chargerAmperes,
    C_purchase: design.price,
    ...(hasFaultRows && { I_k: fault?.steady ?? NOT_CHECKED, I_p: fault?.peak ?? NOT_CHECKED }),
    life: lifeAt(study, chosen.celsius),
    ...priceValues(study, design, parameters),
    Q_H2: hydrogen,
    Q_air_H2: dilutingAirflow(hydrogen),
    ...(hasPlateRows && { n_pos_need: plates?.needed ?? NONE, n_plates: plates?.total ?? NONE }),
    Q_air_need: needed,
    ...(battery.governing.name && { case: battery.governing.name }),
    ...totalsOf(study, assessment, true),
  };
}

/** The goal "cheapest" has no implied prices. Their rows are kept with "none", so that the layout stays the same. */
function priceValues(study: Study, design: Design, parameters: Parameters): Partial<ResultValues> {
  if (study.goal === "cheapest") {
    const isAutonomyFixed = parameters.optional("t_aut_min") === study.autonomyMinutes.max;
    const hasRows = parameters.number("alpha_2") > 0;
    return hasRows ? { C_hour: isAutonomyFixed ? undefined : NONE, C_point: NONE, C_air: NONE } : {};
  }
  const prices = impliedPrices(study, design);
  return prices
    ? { C_hour: prices.hourOfAutonomy, C_point: prices.pointOfReliability, C_air: prices.cubicMetreOfAir }
    : {};
}
