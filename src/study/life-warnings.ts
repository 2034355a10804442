import { figure } from "../input/block";
import { serviceLife, USUAL_HALVING_KELVIN } from "../operation/service-life";
import type { SizingStudy } from "../optimizer/study";
import { tidy } from "../sizing/numeric";

/** Above the rated temperature. */
const HARMLESS_KELVIN = 5;

/** Unless `K_half` is on, a hot room costs nothing in the calculation. */
export function heatWarning({ halvingKelvin, ratedCelsius }: SizingStudy, celsius: number): string[] {
  if (halvingKelvin < Infinity || tidy(celsius - ratedCelsius) <= HARMLESS_KELVIN) return [];
  const percent = 100 * serviceLife(1, { ratedCelsius, halvingKelvin: USUAL_HALVING_KELVIN }, celsius);
  return [
    `A room at ${figure(celsius, 3)} °C shortens the life of cells rated at ${figure(ratedCelsius)} °C, to about ${percent.toFixed(0)} % of SL or less. That is not counted: set K_half.`,
  ];
}
