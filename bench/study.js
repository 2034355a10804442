const path = require("node:path");
const { uniformFloat64 } = require("pure-rand/distribution/uniformFloat64");
const { mersenne } = require("pure-rand/generator/mersenne");

/** The built formulas by id, as Excel would be given them. */
function loadFormulas(checkout = path.join(__dirname, "..")) {
  const formulas = {};
  globalThis.CustomFunctions = { associate: (id, formula) => (formulas[id] = formula), Error, ErrorCode: {} };
  require(path.resolve(checkout, "dist/functions.js"));
  return formulas;
}

const SUBSTATIONS = {
  small: { amperes: 3.83, I_R: 63.57, H_ext: 10.3, H_adj: 87.7 },
  large: { amperes: 20.4, I_R: 117.36, H_ext: 4.71, H_adj: 100.53 },
};
const CAPACITIES = [100, 150, 200, 250, 300, 350, 420, 490, 600, 800, 1000, 1200];
const PRICES = [91, 104, 115, 130, 148, 163, 185, 204, 235, 325, 378, 431];

/** The HVAC costs least at 35 °C, so that each design has a cheapest set point of its own. */
const HOT_ROOM = { theta_max: 45, theta_adj: 38 };
const LIFE_RULES = { K_half: 10, i_disc: 0.05, R_min: 0.9, Q_air_limit: 100 };

/** The arguments of LAB.OPTIMIZE for one of the paper's substations, enlarged as asked. */
function study({ name = "small", seed = 1, readings = 8760, cells = 12, periods = 1, loads = 0, rules = {} } = {}) {
  const { amperes, ...own } = SUBSTATIONS[name];
  // prettier-ignore
  const parameters = {
    ...own, seed, Udc_min: 188, Udc_max: 250, Uc_min: 1.81, Uc_max: 2.35, n_rep: 2, t_aut_min: 60, t_aut_max: 480,
    theta_min: 10, theta_max: 25, SL: 20, C_ins: 100, C_rev: 240, C_ct: 350, theta_adj: 21, COP: 3.7, c_e: 0.124,
    C_min: 938, C_max: 4000, ...rules,
  };
  // The long period comes second, so that nearly every section moves with the autonomy.
  const short = Array.from({ length: periods - 1 }, (_, index) => [amperes + 1 + ((index * 7) % 23), 2]);
  const duty = [...short.slice(0, 1), [amperes, 480 - 2 * short.length], ...short.slice(1)];
  const catalogue = Array.from({ length: cells }, (_, index) => {
    const growth = 1 + Math.floor(index / 12) / cells;
    return [CAPACITIES[index % 12] * growth, PRICES[index % 12] * growth];
  });
  const outdoor = Array.from({ length: readings }, (_, index) => {
    const hour = (index * 8760) / readings;
    return [13.1 - 11 * Math.cos((2 * Math.PI * (hour - 360)) / 8760) - 4 * Math.cos((2 * Math.PI * (hour - 3)) / 24)];
  });
  return [Object.entries(parameters), loads ? loadList(loads) : duty, catalogue, outdoor, null];
}

/** A substation between the paper's two, with its own loads, room, prices, seed and weather. */
function variedStudy(seed) {
  const generator = mersenne(seed);
  const between = (low, high) => Number((low + (high - low) * uniformFloat64(generator)).toFixed(3));
  const [parameters, , catalogue] = study({ seed, readings: 0 });
  const own = {
    I_R: between(60, 120),
    H_ext: between(4, 12),
    H_adj: between(80, 105),
    theta_adj: between(18, 23),
    COP: between(3, 4.2),
    c_e: between(0.09, 0.2),
  };
  const priceLevel = between(0.85, 1.25);
  const [mean, seasonal, daily] = [between(7, 17), between(7, 13), between(2, 6)];
  const outdoor = Array.from({ length: 8760 }, (_, hour) => {
    const swing =
      seasonal * Math.cos((2 * Math.PI * (hour - 360)) / 8760) + daily * Math.cos((2 * Math.PI * (hour - 3)) / 24);
    return [mean - swing + between(-2, 2)];
  });
  return [
    Object.entries({ ...Object.fromEntries(parameters), ...own }),
    [[between(3, 21), 480]],
    catalogue.map(([capacity, price]) => [capacity, Math.round(price * priceLevel * between(0.97, 1.03))]),
    outdoor,
    null,
  ];
}

const variedStudies = () => Array.from({ length: 40 }, (_, index) => variedStudy(index + 1));

/** Continuous, timed, closing and random loads. Nearly every timed one starts and stops at a minute of its own. */
function loadList(count) {
  const timingOf = (index) => {
    if (index % 20 === 0) return [0, ""];
    if (index % 20 === 1) return ["end", 1 + (index % 3)];
    return index % 50 === 2 ? ["random", 1] : [(index * 37) % 470, 1 + ((index * 53) % 120)];
  };
  const rows = Array.from({ length: count }, (_, index) => [
    `Load ${index}`,
    20 + ((index * 7) % 230),
    "W",
    1,
    ...timingOf(index),
  ]);
  return [["Name", "Value", "Unit", "Quantity", "Start (min)", "Duration (min)"], ...rows];
}

const scoreOf = (result) => result.find(([, symbol]) => symbol === "F_o")[2];

function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

module.exports = { HOT_ROOM, LIFE_RULES, loadFormulas, median, scoreOf, study, variedStudies };
