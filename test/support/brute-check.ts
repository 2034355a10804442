// The check of a given battery, written out plainly and slowly from docs/check.md. It shares no code with src/.
import fc from "fast-check";
import { genericKt, largestSection, tableKt } from "./brute-force";
import { laidOut, lowestVolts, needsAtEnds } from "./brute-outage";

const TEMPERATURE_FACTORS = { 4.4: 1.3, 10: 1.19, 20: 1.056, 25: 1 };
const TIMES = [1, 15, 30, 60, 180];
/** Amperes for each 100 Ah, by end voltage. */
const RATES = {
  1.7: [150, 108, 82, 58, 27],
  1.75: [128, 96, 75, 54, 26],
  1.8: [100, 80, 65, 49, 25],
  1.85: [70, 60, 52, 41, 22],
};
export const SIZES = [100, 150, 200, 300, 400, 600];
/** A larger cell gives less for each Ah at short times. */
const amperesOf = (size, volts) =>
  RATES[volts].map((rate, at) => (rate * size * (1 - (size * (4 - at)) / 16_000)) / 100);

export const MAKER_TABLE = [
  ["Model", "C10 (Ah)", "End voltage", ...TIMES.map((minutes) => `${minutes} min`)],
  ...SIZES.flatMap((size) =>
    Object.keys(RATES).map((volts) => [`M${size}`, size, Number(volts), ...amperesOf(size, volts)]),
  ),
];

function familyOf({ hasMaker }, size) {
  if (!hasMaker) return [1.69, 1.75, 1.81].map((volts) => [volts, genericKt(volts)]);
  return Object.keys(RATES).map((volts) => [
    Number(volts),
    tableKt(amperesOf(size, volts).map((amperes, at) => [TIMES[at], size / amperes])),
  ]);
}

function ktTo(family, volts) {
  const above = Math.max(
    1,
    family.findIndex(([endVolts]) => endVolts >= volts - 1e-9),
  );
  const [[lowVolts, low], [highVolts, high]] = family.slice(above - 1, above + 1);
  return (t) => low(t) + ((high(t) - low(t)) * (volts - lowVolts)) / (highVolts - lowVolts);
}

const whole = (min, max) => fc.integer({ min, max });
const timed = fc.record({ amperes: whole(3, 70), start: whole(0, 38), minutes: whole(1, 25) });

/** A substation of 110 V with a short outage, so that every minute of it can be tried. */
export const stations = fc.record({
  hasMaker: fc.boolean(),
  standing: whole(4, 25),
  timed: fc.array(timed, { maxLength: 3 }),
  closing: fc.option(fc.record({ amperes: whole(10, 90), minutes: whole(1, 3) }), { nil: undefined }),
  random: fc.constantFrom(0, 20, 60, 110),
  parameters: fc.record({
    Udc_min: fc.constantFrom(94, 97, 99),
    Udc_max: fc.constant(132),
    Uc_min: fc.constantFrom(1.72, 1.75, 1.8),
    Uc_max: fc.constant(2.33),
    U_drop: fc.constantFrom(0, 0, 1),
    t_aut_max: whole(40, 70),
    theta_min: fc.constantFrom(4.4, 10, 20, 25),
    K_dm: fc.constantFrom(1.1, 1.15, 1.25),
    K_dm_min: fc.constantFrom(1, 1.2),
    SL: fc.constantFrom(12.3, 20.3),
    year: fc.constant(2026),
  }),
});

export const batteries = fc.record({
  size: fc.constantFrom(...SIZES),
  cells: fc.constantFrom(53, 54, 55, 55, 56, 56, 56, 57),
  strings: fc.constantFrom(1, 1, 2),
  age: fc.option(whole(2, 16), { nil: undefined, freq: 3 }),
  sinceTest: whole(0, 1),
  percent: fc.option(
    whole(74, 104).map((percent) => percent + 0.13),
    { nil: undefined },
  ),
});

function loadsOf({ standing, timed, closing }) {
  return [{ amperes: standing, start: 0 }, ...timed, ...(closing ? [{ ...closing, start: "end" }] : [])];
}

/** The station as the product takes it. */
export function studyOf(station) {
  const rows = loadsOf(station).map(({ amperes, start, minutes = "" }, at) => [`Load ${at}`, amperes, start, minutes]);
  return {
    parameters: { ...station.parameters, I_R: station.random },
    duty: [["Name", "Current (A)", "Start (min)", "Duration (min)"], ...rows],
    catalogue: [["Model", "Capacity (Ah)", "Price"], ...SIZES.map((size) => [`M${size}`, size, 50 + size / 3])],
    curve: station.hasMaker ? MAKER_TABLE : undefined,
  };
}

export function tableOf(...all) {
  const rowOf = ({ size, cells, strings, age, sinceTest, percent }) => {
    const test = age && percent ? [2026 - sinceTest, percent] : ["", ""];
    return ["A", `M${size}`, size, cells, strings, age ? 2026 - age : "", ...test];
  };
  return [
    ["Name", "Model", "Capacity (Ah)", "Cells", "Strings", "Commissioned", "Test year", "Tested (%)"],
    ...all.map(rowOf),
  ];
}

/** The need, the lowest voltage, the spare amperes and the verdict, by trying an outage of every whole minute. */
export function bruteCheck(station, { size, cells, strings = 1, age, sinceTest, percent }) {
  const { Udc_min, Udc_max, Uc_min, Uc_max, U_drop, t_aut_max, theta_min, K_dm, K_dm_min, SL } = station.parameters;
  const family = familyOf(station, size);
  const topVolts = family.at(-1)[0];
  const limit = Udc_min + U_drop;
  const endVolts = Math.max(Uc_min, limit / cells);
  const isAbove = endVolts > topVolts + 1e-9;
  const kt = ktTo(family, Math.min(endVolts, topVolts));
  const random = station.random ? [[station.random, 1]] : [];
  const shortest = station.closing ? 2 : 1;
  const outages = Array.from({ length: t_aut_max - shortest + 1 }, (_, at) => shortest + at);
  const dutiesWith = (added) =>
    outages.map((minutes) => laidOut([...loadsOf(station), { amperes: added, start: 0 }], minutes, t_aut_max));

  function needsWith(added) {
    const duties = dutiesWith(added);
    return {
      bare: Math.max(...duties.map((duty) => largestSection(duty, kt))) + station.random * kt(1),
      atEnds: duties.flatMap((duty) => needsAtEnds(duty, random, family)),
    };
  }
  const asGiven = needsWith(0);

  function standing(capacity, factor, added = 0) {
    const { bare, atEnds } = added === 0 ? asGiven : needsWith(added);
    const [need, cellVolts] = [factor * bare, lowestVolts(atEnds, family, capacity / factor)];
    // At the top of the table the voltage is only known to be at least that.
    const holds = cells * cellVolts >= limit - 1e-9 || cellVolts === topVolts;
    return { need, volts: cells * cellVolts, works: need <= capacity && holds };
  }

  /** Undefined if even no standing load is too much. */
  function spare(capacity, factor) {
    let [works, fails] = [0.001 - station.standing, 2000];
    if (!standing(capacity, factor, works).works) return undefined;
    while (fails - works > 1e-4) {
      const middle = (works + fails) / 2;
      if (standing(capacity, factor, middle).works) works = middle;
      else fails = middle;
    }
    return works;
  }

  const [rated, cold] = [size * strings, TEMPERATURE_FACTORS[theta_min]];
  const designFactor = cold * Math.max(K_dm, K_dm_min) * 1.25;
  const isOvercharged = cells * Uc_max > Udc_max;
  const design = { ...standing(rated, designFactor), spare: () => spare(rated, designFactor) };
  if (!age)
    return { design, isAbove, verdict: !design.works || isOvercharged ? "fails" : isAbove ? "not proved" : "passes" };

  const commissioned = 2026 - age;
  const [testYear, tested] = percent ? [2026 - sinceTest, Math.min(percent / 100, 1)] : [commissioned, 1];
  const ownLoss = percent ? (1 - tested) / (testYear - commissioned) : 0;
  const shareIn = (year) => tested - (year < testYear ? ownLoss : Math.max(ownLoss, 0.2 / SL)) * (year - testYear);
  const servesIn = (year) =>
    year < commissioned + SL && shareIn(year) >= 0.8 && standing(rated * shareIn(year), cold).works;
  let replaceBy = commissioned;
  while (servesIn(replaceBy) && servesIn(replaceBy + 1)) replaceBy++;
  const share = shareIn(2026);
  const today = { ...standing(rated * share, cold), spare: () => spare(rated * share, cold) };
  const applies = {
    fails: !today.works || isOvercharged,
    replace: replaceBy <= 2026,
    "not proved": isAbove,
    "short of margin": !design.works,
    passes: true,
  };
  return { design, today, share, replaceBy, isAbove, verdict: Object.keys(applies).find((each) => applies[each]) };
}
