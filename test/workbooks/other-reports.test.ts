import { sizeBattery } from "../../src/jobs/size";
import { batteryReport } from "../../src/output/report/report";
import { readSizingStudy } from "../../src/study/study";
import { describeInLibreOffice, recalculated } from "../support/libreoffice";
import { range } from "../support/range";
import { differencesOf, figuresOf, OPTIONS, reportOf, seededStudy, typedInto } from "../support/reports";
import { NICD, OWN, sourcesFor } from "../support/study";

// Reports for Ni-Cd, in plates and in US units. LibreOffice works the formulas out.

const conventional = (...given) => batteryReport(sizeBattery(readSizingStudy(sourcesFor(...given))), OPTIONS);
const inUsUnits = ({ parameters, ...others }) =>
  reportOf({ ...others, parameters: { ...parameters, units: "US" } }).plan;

describeInLibreOffice("recalculated", () => {
  const [plans, sheets] = [{}, {}];
  beforeAll(async () => {
    Object.assign(plans, {
      nicd: reportOf({ study: NICD }).plan,
      nicdBetween: conventional(NICD, { Uc_min: 1.12, units: "US" }),
      nicdWithoutTt: conventional(NICD, { theta_min: 20 }, { curve: NICD.curve.slice(0, -1) }),
      plates: conventional(
        OWN,
        {},
        {
          curve: range(
            "Amperes per positive plate to 1.80 V/cell; Model|Ah|Positive plates|1 min|1 h|8 h; P9|320|4|80|40|10",
          ),
          catalogue: range("Model|Capacity (Ah)|Price; P9|320|150"),
        },
      ),
      us: conventional(OWN, { units: "US", theta_min: 20 }),
      coldest: conventional(OWN, { units: "US", theta_min: -3.9, strings_max: 2 }),
      ...Object.fromEntries([1, 2, 3, 4, 8, 9].map((seed) => [`us${seed}`, inUsUnits(seededStudy(seed))])),
    });
    const all = {
      ...plans,
      largerTt: typedInto(plans.nicd, "Point 1", 3, 2),
      colderNicd: typedInto(plans.nicd, "Coldest room", 2, -20),
      colderUs: typedInto(plans.us, "Coldest room", 2, 50),
    };
    const rows = await recalculated(Object.values(all).map((plan) => [plan]));
    Object.keys(all).forEach((name, index) => (sheets[name] = rows[index]));
  }, 600_000);
  const stateOf = (name) => figuresOf(sheets[name], "State of this sheet")[0];
  const needOf = (name) => figuresOf(sheets[name], "Needed capacity")[0];

  test("every formula gives what the program found", () => {
    for (const [name, plan] of Object.entries(plans))
      expect([name, differencesOf(plan, sheets[name]).slice(0, 3), stateOf(name)]).toEqual([
        name,
        [],
        expect.stringMatching(/^Agrees/),
      ]);
  });

  test("a Ni-Cd report names its own standard, shows Tt, and has no rule of lead-acid", () => {
    const text = sheets.nicd.flat().join("\n");
    expect(text).toMatch(
      /IEEE 1115, optimised[^]*IEEE 1115 worksheet[^]*Nickel-cadmium[^]*show by IEEE 1115[^]*Not checked/,
    );
    expect(text).not.toMatch(/IEEE 485|Eq. 24/);
    expect(figuresOf(sheets.nicd, "Point 1").slice(1, 4)).toEqual([0.4, 1.45, expect.closeTo(0.58, 9)]);
  });

  test("it follows an edit of Tt, and not one of the room (by hand)", () => {
    // The random 80 A at a Kt of 0.4.
    expect(needOf("largerTt") - needOf("nicd")).toBeCloseTo(80 * 0.4 * (2 - 1.45) * 1.375, 9);
    expect(stateOf("colderNicd")).toMatch(/^NEW RUN NEEDED: Coldest room/);
  });

  test("a US report takes an edit in °F (IEEE 485: 1.056 at 68 °F, and 1.19 at 50 °F)", () => {
    expect(needOf("colderUs") / needOf("us")).toBeCloseTo(1.19 / 1.056, 9);
    expect(stateOf("colderUs")).toMatch(/^EDITED: Coldest room/);
  });

  test("plates are the need in those of 80 Ah", () =>
    expect(["Positive plates needed", "Total plates"].map((label) => figuresOf(sheets.plates, label)[0])).toEqual([
      expect.closeTo(needOf("plates") / 80, 9),
      9,
    ]));
});
