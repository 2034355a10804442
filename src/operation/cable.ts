/** Annealed copper at 20 °C, in Ω·mm²/m, and its rise for each kelvin. */
const COPPER_RESISTIVITY = 0.017241;
const COPPER_RISE = 0.00393;
export const COPPER_RATED_CELSIUS = 20;

export interface Cable {
  /** One way. */
  metres: number;
  squareMillimetres: number;
}

/** Volts lost in a copper pair: I × 2 × length × ρ / section. */
export function cableDrop(amperes: number, { metres, squareMillimetres }: Cable, celsius: number): number {
  const resistivity = COPPER_RESISTIVITY * (1 + COPPER_RISE * (celsius - COPPER_RATED_CELSIUS));
  return (amperes * 2 * metres * resistivity) / squareMillimetres;
}
