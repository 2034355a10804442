import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { modelOf } from "../support/brute-force";
import { SMALL, YEAR } from "../support/paper";
import { optimiseStation } from "../support/station";

// The oracle is the brute force of one duty, once for each case. A design must pass them all.

const outdoor = YEAR.filter((_, hour) => hour % 73 === 0).flatMap((row) => Array(73).fill(row));

function randomStudy(seed) {
  const generator = mersenne(seed);
  const whole = (low, high) => low + Math.floor((high - low + 1) * uniformFloat64(generator));
  const pick = (...choices) => choices[whole(0, choices.length - 1)];
  const boards = ["A", "B", "C"];
  const loads = boards.flatMap((board) => [
    { board, amperes: whole(2, 14), start: 0 },
    { board, amperes: whole(5, 40), start: whole(0, 50), minutes: whole(1, 60) },
    { board, amperes: whole(10, 90), start: pick("end", "random"), minutes: 1 },
  ]);
  const cases = boards.map((board, index) => ({
    boards: [board, ...(whole(0, 1) ? [boards[(index + 1) % 3]] : [])],
    minutes: pick(undefined, undefined, 90, 300),
    celsius: pick(undefined, undefined, 2, 22),
  }));
  // The last seeds leave the optimiser no autonomy to choose.
  cases[0].minutes = seed > 22 ? 150 : undefined;
  if (seed > 22) for (const each of cases) each.minutes ??= 200;
  const parameters = {
    ...SMALL.parameters,
    I_R: 0,
    n_c_fixed: 106,
    t_aut_max: 240,
    alpha_1: pick(0.01, 0.05, 0.25),
    U_check: pick("warn", "require"),
    theta_size: pick(99, 18),
  };
  return { loads, cases, parameters };
}

function oracleOf({ loads, cases, parameters }) {
  const models = cases.map(({ boards, minutes }) =>
    modelOf({
      ...SMALL,
      outdoor,
      parameters: { ...parameters, t_aut_max: minutes ?? parameters.t_aut_max },
      loads: loads.filter(({ board }) => boards.includes(board)),
    }),
  );
  const needs = models.map((model) => Array.from({ length: 301 }, (_, t) => (t < 60 ? 0 : model.rawNeed(106, t))));
  /** The longest whole autonomy up to which every case is carried. Undefined if there is none. */
  function longest(design, theta) {
    let most = parameters.t_aut_max;
    for (const [index, { minutes, celsius = theta }] of cases.entries()) {
      const allowed = (design.capacity / models[index].factor(design.mode, celsius)) * (1 + 1e-9);
      const fails = (t) => needs[index][t] > allowed || !models[index].holds(design, t, allowed);
      let t = 60;
      while (t <= (minutes ?? most) && !fails(t)) t++;
      if (t === 60 || t <= (minutes ?? 0)) return undefined;
      if (!minutes) most = t - 1;
    }
    return most;
  }
  return { longest, ...modelOf({ ...SMALL, outdoor, parameters }) };
}

test.each(Array.from({ length: 24 }, (_, index) => index + 1))(
  "%d: the optimum carries every case, and nothing beats it",
  (seed) => {
    const study = randomStudy(seed);
    const { values, checks } = optimiseStation({
      parameters: {
        ...study.parameters,
        I_k_charger: undefined,
        theta_size: study.parameters.theta_size === 99 ? undefined : 18,
      },
      duty: [
        ["Name", "Value", "Unit", "Start (min)", "Duration (min)", "Board"],
        ...study.loads.map(({ board, amperes, start, minutes = "" }, at) => [
          `L${at}`,
          amperes,
          "A",
          start,
          minutes,
          board,
        ]),
      ],
      cases: [
        ["Name", "Boards", "t_aut_max", "theta_min"],
        ...study.cases.map(({ boards, minutes = "", celsius = "" }, at) => [
          `Case ${at}`,
          boards.join(),
          minutes,
          celsius,
        ]),
      ],
      catalogue: SMALL.catalogue,
      outdoor,
      curve: undefined,
      feeders: undefined,
    });
    const { longest, score, hvac } = oracleOf(study);
    const designOf = ([capacity, price], mode) => ({ capacity, price, mode, n: 106, strings: 1 });
    const chosen = designOf(
      SMALL.catalogue.find(([capacity]) => capacity === values.Q_c),
      values.mode,
    );
    expect(longest(chosen, values.theta)).toBeGreaterThanOrEqual(Math.floor(values.t_aut));
    expect(checks.find(({ id }) => id === "capacity").verdict).toBe("pass");
    if (seed > 22) expect(values.t_aut).toBe(Math.min(...study.cases.map(({ minutes }) => minutes)));

    let best = Infinity;
    for (let theta = 10; theta <= 25; theta++) {
      const roomCost = hvac(theta);
      for (const design of SMALL.catalogue.flatMap((cell) => [1, 2, 3, 4, 5].map((mode) => designOf(cell, mode)))) {
        const t = score(design, roomCost, 240) < best ? longest(design, theta) : undefined;
        if (t) best = Math.min(best, score(design, roomCost, t));
      }
    }
    expect(values.F_o).toBeCloseTo(score(chosen, hvac(values.theta), seed > 22 ? 240 : values.t_aut), 9);
    expect(values.F_o).toBeLessThanOrEqual(best + 1e-6);
    expect(values.gap).toBeLessThanOrEqual(1e-6);
  },
);
