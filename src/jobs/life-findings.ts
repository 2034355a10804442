import type { Parameters } from "../input/read/parameters";
import { serviceLife, USUAL_HALVING_KELVIN } from "../operation/service-life";
import type { Basis } from "../optimizer/study";
import { tidy } from "../sizing/numeric";
import { found, type Finding } from "../study/finding";

/** A room up to this much above the rated temperature gets no warning. */
const HARMLESS_KELVIN = 5;

/** Unless `K_half` is on, a hot room costs nothing in the calculation. */
export function heatFindings({ chemistry, halvingKelvin, ratedCelsius }: Basis, celsius: number): Finding[] {
  if (halvingKelvin < Infinity || tidy(celsius - ratedCelsius) <= HARMLESS_KELVIN) return [];
  if (!chemistry.hasHeatRule) return [{ code: "heat-not-checked", celsius, chemistry }];
  const share = serviceLife(1, { ratedCelsius, halvingKelvin: USUAL_HALVING_KELVIN }, celsius);
  return [{ code: "heat-not-counted", celsius, ratedCelsius, share }];
}

/** Warns that `growth` is not used to size a new battery, as a user might expect. */
export function growthFindings(parameters: Parameters): Finding[] {
  const growth = parameters.number("growth");
  return found(growth !== 0 && { code: "growth-not-sized", growth });
}
