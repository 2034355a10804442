import { figure } from "../input/block";
import type { Parameters } from "../input/read/parameters";
import { serviceLife, USUAL_HALVING_KELVIN } from "../operation/service-life";
import type { SizingStudy } from "../optimizer/study";
import { tidy } from "../sizing/numeric";
import { amountText } from "../study/shown-units";

/** Above the rated temperature. */
const HARMLESS_KELVIN = 5;

/** Unless `K_half` is on, a hot room costs nothing in the calculation. */
export function heatWarning({ chemistry, halvingKelvin, ratedCelsius, units }: SizingStudy, celsius: number): string[] {
  if (halvingKelvin < Infinity || tidy(celsius - ratedCelsius) <= HARMLESS_KELVIN) return [];
  const room = amountText(units, "°C", celsius, 3);
  if (!chemistry.hasHeatRule)
    return [
      `Life in a room at ${room}: not checked. Heat shortens it, so SL must be the ${chemistry.name} maker's for that room.`,
    ];
  const percent = 100 * serviceLife(1, { ratedCelsius, halvingKelvin: USUAL_HALVING_KELVIN }, celsius);
  return [
    `A room at ${room} shortens the life of cells rated at ${amountText(units, "°C", ratedCelsius)}, to about ${percent.toFixed(0)} % of SL or less. That is not counted: set K_half.`,
  ];
}

/** `growth` looks as if it sized the new battery too. */
export function growthWarning(parameters: Parameters): string[] {
  const growth = parameters.number("growth");
  if (growth === 0) return [];
  return [
    `The new battery is sized for today's loads: growth, ${figure(100 * growth)} % a year, only dates the renewal of a fleet's installed ones. Allow for it in K_dm_min.`,
  ];
}
