// The inputs of Ribič et al., Energies 2019, 12, 4400, section 5, typed from the paper and not from our examples.

// prettier-ignore
const COMMON = {
  Udc_min: 188, Udc_max: 250, Uc_min: 1.81, Uc_max: 2.35, n_rep: 2, t_aut_min: 60, t_aut_max: 480,
  theta_min: 10, theta_max: 25, SL: 20, C_ins: 100, C_rev: 240, C_ct: 350, theta_adj: 21, COP: 3.7, c_e: 0.124,
  C_min: 938, C_max: 4000,
};

export const CAPACITIES = [100, 150, 200, 250, 300, 350, 420, 490, 600, 800, 1000, 1200];
const PRICES = [91, 104, 115, 130, 148, 163, 185, 204, 235, 325, 378, 431];

/** The synthetic year of docs/method.md. */
export const YEAR = Array.from({ length: 8760 }, (_, h) => [
  13.1 - 11 * Math.cos((2 * Math.PI * (h - 360)) / 8760) - 4 * Math.cos((2 * Math.PI * (h - 3)) / 24),
]);

const shared = { catalogue: CAPACITIES.map((capacity, index) => [capacity, PRICES[index]]), outdoor: YEAR };
export const SMALL = {
  ...shared,
  parameters: { ...COMMON, I_R: 63.57, H_ext: 10.3, H_adj: 87.7 },
  duty: [[3.83, 480]],
};
export const LARGE = {
  ...shared,
  parameters: { ...COMMON, I_R: 117.36, H_ext: 4.71, H_adj: 100.53 },
  duty: [[20.4, 480]],
};

/** The arguments of LAB.OPTIMIZE. A parameter set to undefined is left out. */
export function studyArguments(study, parameters = {}, blocks = {}) {
  const rows = Object.entries({ ...study.parameters, ...parameters }).filter(([, value]) => value !== undefined);
  const all = { ...study, parameters: rows, ...blocks };
  return [all.parameters, all.duty, all.catalogue, all.outdoor, all.curve];
}

// IEEE 485, Annex A, as transcribed in github.com/Jmontoyaor/power-studies-ai.
// prettier-ignore
export const ANNEX_A = {
  duty: [[320, 1], [100, 29], [280, 30], [200, 60], [40, 59], [120, 1]],
  random: 100,
  curve: [[1, 0.77], [30, 1.44], [59, 2], [60, 2], [90, 2.46], [119, 2.91], [120, 2.91], [150, 3.33], [179, 3.72], [180, 3.72]],
};
