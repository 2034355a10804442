import type { Assessment } from "../assess/assess";
import { roomAirflow } from "../assess/checks";
import { neededAirflow, openingCm2 } from "../operation/ventilation";
import { purchasePrice, unitCount } from "../optimizer/banks";
import type { Basis } from "../optimizer/study";

/** For one battery, and for all of the substation. The symbols are public interface. */
export interface Totals {
  n_b: number;
  /** Cells or blocks. These four are only for batteries to buy, which are all alike. */
  n_units?: number;
  n_units_all?: number;
  C_purchase?: number;
  C_purchase_all?: number;
  Q_air_need: number;
  Q_air_need_all: number;
  A_vent_all: number;
}

/** Undefined for a study without cases and feeders. */
export function totalsOf(
  study: Basis,
  { design: [trial], breakdown }: Assessment,
  isToBuy: boolean,
): Totals | undefined {
  if (!breakdown) return undefined;
  const [{ bank, count }, n_b] = [trial, study.batteryCount];
  const [units, price] = [unitCount(study, bank, count.cells), purchasePrice(study, bank, count.cells)];
  const airflow = roomAirflow(trial);
  return {
    n_b,
    ...(isToBuy && { n_units: units, n_units_all: n_b * units }),
    ...(isToBuy && price !== undefined && { C_purchase: price, C_purchase_all: n_b * price }),
    Q_air_need: neededAirflow(study, count.cells, bank.capacityAh),
    Q_air_need_all: airflow,
    A_vent_all: openingCm2(airflow),
  };
}
