import { range } from "../support/range";
import { checkOf, checkStation, STATION } from "../support/station";
import { NICD } from "../support/study";

// Every expected value is by hand. The battery has 44 mΩ. A fault at its terminals draws 2976.7 A, and after the main
// cable 2582.3 A.

const HEADINGS =
  "Name|From|Length (m)|Section (mm²)|Device|Rating (A)|Breaking capacity (kA)|Holds (A)|Trips (A)|Ampacity (A)|Selective to (A)";
const LOADS = "Name|Value|Unit|Start (min)|Duration (min)|Board|Step|Inrush";

/** A main feeder, and one from it to the board Sub. */
function judged({
  main = "gG|160|25",
  sub = "C|16|10",
  cable = "10|6",
  loads = "Relays|2|A|0||Sub",
  headings = HEADINGS,
  ...more
} = {}) {
  return checkStation({
    feeders: range(`${headings}; Main|Battery|8|50|${main}; Sub|Main|${cable}|${sub}`),
    duty: range(`${LOADS}; ${loads}`),
    batteries: range("Name|Model|Cells; One|QX 300|55"),
    cases: undefined,
    ...more,
  })[0];
}

test.each([
  ["B|10", 30, 75],
  ["C|10", 50, 150],
  ["D|10", 100, 300],
  ["gG|16", 33, 65],
  ["gG|630", 2200, 5100],
  ["c16|", 80, 240],
  ["MCB type C|16 A", 80, 240],
  ["gL/gG fuse|63", 160, 320],
  ["K|10|10|80|210", 80, 210],
  ["C|10|10|70|143", 70, 143],
])("%s surely holds %d A and trips at %d A", (sub, holds, trips) => {
  const answer = judged({ sub, loads: `Relays|0.1|A|0||Sub; Coil|${holds}|A|0|1|Sub` });
  expect([checkOf(answer, "carries", "Sub"), checkOf(answer, "trips", "Sub")]).toMatchObject([
    { limit: holds, value: expect.closeTo(holds + 0.1, 9), verdict: "fail" },
    { limit: trips },
  ]);
});

// A C 16 A breaker: 16 A for over a minute, and 80 A for less.
test.each([
  ["a|16|A|0||Sub", "pass"],
  ["a|16.1|A|0||Sub", "fail"],
  ["a|2|A|0||Sub; b|78|A|0|1|Sub", "pass"],
  ["a|2|A|0||Sub; b|79|A|0|1|Sub", "fail"],
  ["a|2|A|0||Sub; b|15|A|30|1.1|Sub", "fail"],
  ["a|2|A|0||Sub; b|30|A|0|1|Sub; c|20|A|1|1|Sub", "fail"],
  ["a|2|A|0||Sub; b|30|A|0|1|Sub; c|20|A|2|1|Sub", "pass"],
  ["a|2|A|0||Sub; b|30|A|0|1|Sub; c|20|A|end|1|Sub", "pass"],
  ["a|10|A|0||Sub||80", "pass"],
  ["a|10|A|0||Sub||81", "fail"],
  ["a|2|A|0||Sub; b|50|A|0|1|Sub|1; c|50|A|0|1|Sub|2", "pass"],
  ["a|2|A|0||Sub; b|50|A|0|1|Sub|1; c|50|A|0|1|Sub|1", "fail"],
  ["a|2|A|0||Sub; b|50|A|0|1|Sub; c|30|A|random|1|Sub", "fail"],
  ["a|2|A|0||Sub; c|30|A|random|1|Sub", "pass"],
  ["a|2|A|0||Sub; c|15|A|random|5|Sub", "fail"],
  ["a|2|A|0||Sub; b|100|A|0||Main", "pass"],
  // Only a shorter outage brings these two together.
  ["a|10|A|0|60|Sub; b|71|A|end|1|Sub", "fail"],
  ["a|10|A|0|60|Sub; b|7|A|end|5|Sub", "fail"],
  ["a|10|A|0|60|Sub; b|7|A|end|1|Sub", "pass"],
])("with the loads %s, whether it carries is a %s", (loads, verdict) =>
  expect(checkOf(judged({ loads }), "carries", "Sub").verdict).toBe(verdict),
);

test("a load on two boards counts once where its paths meet", () => {
  const carried = (board) => checkOf(judged({ loads: `a|150|A|0||${board}` }), "carries", "Main");
  expect(carried("Main, Sub")).toMatchObject({ value: 150, verdict: "pass" });
});

test("a load without a board, and I_R, are on the main board, and the first is named", () => {
  const answer = judged({ loads: "a|2|A|0||Sub; Forgotten|20|A|0", parameters: { I_R: 220, n_rep: 2 } });
  expect(["Main", "Sub"].map((name) => checkOf(answer, "carries", name))).toMatchObject([
    { value: 462, verdict: "fail" },
    { value: 2 },
  ]);
  expect(answer.warnings.join()).toMatch(/No board is given for "Forgotten"/);
});

test.each([
  ["2.6", "pass"],
  ["2.5", "fail"],
  ["2500 A", "fail"],
  ["", "not checked"],
])("a breaking capacity of %p is a %s", (capacity, verdict) =>
  expect(checkOf(judged({ sub: `C|16|${capacity}` }), "breaks", "Sub").verdict).toBe(verdict),
);

test("the cable is checked only if it has an ampacity", () =>
  expect(
    [16, 15.9, ""].map((amperes) => checkOf(judged({ sub: `C|16|10|||${amperes}` }), "cable", "Sub")?.verdict),
  ).toEqual(["pass", "fail", undefined]));

test.each([
  ["gG|100", "gG|63", "pass"],
  ["gG|25", "gG|16", "pass"],
  ["gG|80", "gG|63", "fail"],
  ["gG|63", "gG|100", "fail"],
  // The 0.1 s gates are 2590 A and 1910 A.
  ["gG|250", "gG|200", "pass"],
  ["gG|250", "C|16", "pass"],
  ["gG|200", "C|16", "not checked"],
  ["gG|200|25||||2600", "C|16", "pass"],
  ["gG|200|25||||2500", "C|16", "not checked"],
  ["gG|80|25||||2600", "gG|63", "pass"],
  ["gG|63|25||||2600", "gG|63", "fail"],
  ["gG|250", "gG|315", "fail"],
  ["C|63", "C|16", "fail"],
  ["C|63|25||||2600", "C|16", "pass"],
  ["D|125", "C|16", "not checked"],
  ["MCCB|250|25|2600|3500", "C|16", "pass"],
  ["MCCB|250|25|2000|2500", "C|16", "fail"],
  ["MCCB|250|25||2500", "C|16", "fail"],
])("%s before %s is a %s for selectivity", (main, sub, verdict) => {
  const answer = judged({ main, sub });
  expect([checkOf(answer, "selective", "Main").verdict, checkOf(answer, "selective", "Sub")]).toEqual([
    verdict,
    undefined,
  ]);
});

describe("what cannot be decided says which figure would decide it", () => {
  const coil = "Relays|2|A|0||Sub; Coil|30|A|0|1|Sub";
  const noResistance = STATION.curve.map((row) => row.toSpliced(2, 1));
  test.each([
    [{ sub: "gG|10|10" }, "trips", /"Trips \(A\)"/],
    [{ sub: "gG|10|10", loads: coil }, "carries", /"Holds \(A\)"/],
    [{ sub: "K|10|10|80" }, "trips", /"Trips \(A\)"/],
    [{ sub: "" }, "carries", /"Rating \(A\)"/],
    [{ sub: "C|16" }, "breaks", /"Breaking capacity \(kA\)"/],
    [{ curve: noResistance }, "trips", /"Resistance \(mΩ\)"/],
    [{ curve: noResistance }, "breaks", /"Resistance \(mΩ\)"/],
  ])("%j: %s", (given, id, advice) => {
    const answer = judged({ main: "gG|250|25", cable: "2|6", ...given });
    expect(checkOf(answer, id, "Sub")).toMatchObject({ verdict: "not checked", note: expect.stringMatching(advice) });
    expect(answer.feeders[1].verdict).toBe("not proved");
    expect(answer.verdict).not.toBe("passes");
  });

  test("Ni-Cd cells have no fault currents, but their feeders have drops and loads", () => {
    const { curve, parameters, catalogue } = NICD;
    const answer = judged({ curve, catalogue, parameters, batteries: range("Name|Model; One|Demo N200") });
    expect(answer.feeders[1]).toMatchObject({
      I_max: "not checked",
      I_min: "not checked",
      why: expect.stringMatching(/lead-acid/),
    });
    expect(checkOf(answer, "carries", "Sub").verdict).toBe("pass");
  });
});

describe("the section that is needed", () => {
  const US = HEADINGS.replace("(m)", "(ft)").replace("(mm²)", "(AWG)");

  // The cable may have 258.8 mΩ at 20 °C. 400 ft of 4 AWG have 202.7 mΩ, and of 6 AWG 322.4. The main cable is alike.
  test("of an American cable is an American size", () => {
    const feeders = range(`${US}; Main|Battery|26|1/0|gG|160|25; Sub|Main|400|10|C|16|10`);
    const answer = judged({ feeders, parameters: { units: "US" } });
    expect(answer.feeders[1]).toMatchObject({
      section_needed: expect.closeTo(21.15, 2),
      why: expect.stringContaining("With 4 AWG,"),
    });
  });

  test("in US units, a metric one becomes a size that can be bought", () =>
    expect(judged({ cable: "120|6", parameters: { units: "US" } }).feeders[1].why).toContain("With 3 AWG,"));

  // Beside the main cable's 6.19 mΩ, 258.8 are left. 114 m of 16 mm² have 262.2 mΩ, and 112 m have 257.6.
  test("counts the feeders before it", () =>
    expect([114, 112].map((metres) => judged({ cable: `${metres}|6` }).feeders[1].section_needed)).toEqual([25, 16]));

  test("counts parallel cables", () => {
    const headings = HEADINGS.replace("Holds (A)", "Parallel cables");
    expect(judged({ headings, cable: "120|6", sub: "C|16|10|2" }).feeders[1].section_needed).toBe(10);
  });

  test("is none if the battery cannot trip the device even at its terminals", () =>
    expect(judged({ sub: "D|63|10" }).feeders[1]).toMatchObject({
      section_needed: "none",
      why: expect.stringMatching(/No standard section/),
    }));
});

test("the feeders replace U_drop, and a load's own cable comes after them", () => {
  const duty = range(
    "Name|Value|Unit|Start (min)|Board|Cable length (m)|Cross section (mm²)|Min voltage (V); a|10|A|0|Sub|50|2.5|90",
  );
  const parameters = { U_drop: 2, Udc_min: 97, theta_min: 40 };
  const { value } = checkOf(judged({ duty, parameters }), "load-voltage", "a");
  expect(value).toBeCloseTo(104.5 - (10 * (6.192 + 61.6 + 741) * 1.0786) / 1000, 9);
});

test("a load without a lowest voltage asks for none, even of a battery that is flat", () => {
  const answer = judged({ loads: "a|150|A|0||Sub" });
  expect([checkOf(answer, "lowest-voltage").verdict, checkOf(answer, "load-voltage", "a").verdict]).toEqual([
    "fail",
    "not checked",
  ]);
});
