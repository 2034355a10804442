// American wire sizes.

export const MM2_A_KCMIL = 0.5067;

/** In mm². ASTM B258: the diameter is 0.127 mm × 92 ^ ((36 − gauge) / 39), where 1/0 is gauge 0 and 4/0 is −3. */
export function sectionOfGauge(gauge: number): number {
  return (Math.PI / 4) * (0.127 * 92 ** ((36 - gauge) / 39)) ** 2;
}

export function gaugeOfSection(squareMillimetres: number): number {
  return 36 - (39 * Math.log(squareMillimetres / sectionOfGauge(36))) / (2 * Math.log(92));
}
