import { fleetFigures } from "../../src/output/fleet-table";
import { range } from "../support/range";
import { answerFor, fleetFor, NICD, OWN } from "../support/study";

// By hand: 10 A × 8 h × 1.19 × 1.10 × 1.25 = 130.9 Ah of lead-acid.
const LEAD = { duty: [[10, 480]], curve: range("Time|Kt; 1|1; 480|8") };
const PER_AH = range("Amperes per Ah; End voltage|1 s|1 h|5 h; 1.10|2.5|0.6|0.19; Tt -10 °C|1.4|1.2|1.1");

describe("a catalogue of the other chemistry", () => {
  test.each([
    ["its name", "Model|Capacity (Ah)|Price; Ni-Cd KPL 300|300|9", 'row 2, column 1: "Ni-Cd KPL 300"'],
    ["letters among its digits", "Model|Capacity (Ah)|Price; KPM300P|300|9", 'row 2, column 1: "KPM300P"'],
    ["a column", "Model|Technology|Capacity (Ah)|Price; K 300|NiCd|300|9", 'row 2, column 2: "K 300"'],
    ["its voltage", "Model|Voltage|Capacity (Ah)|Price; K 300|1,2 V|300|9", 'row 2, column 2: "K 300"'],
    ["its end voltage", "Model|Capacity (Ah)|Price|Voltage; K 300|300|9|1.14", 'row 2, column 4: "K 300"'],
    ["the title", "Nickel-cadmium cells; Capacity (Ah)|Price; 300|9", "row 1, column 1: the cell of 300 Ah"],
    ["a heading", "Ni-Cd model|Capacity (Ah)|Price; K 300|300|9", 'row 1, column 1: "K 300"'],
    [
      "one row of several",
      "Model|Type|Capacity (Ah)|Price; L 200|OPzS|200|9; K 300|Ni-Cd|300|9",
      'row 3, column 2: "K 300"',
    ],
  ])("shown by %s gets no generic curve", (_, catalogue, start) =>
    expect(() => answerFor(OWN, {}, { curve: undefined, catalogue: range(catalogue) })).toThrow(
      `catalogue ${start} is no lead-acid cell, but type is vented. Take it out, or set type to nicd.`,
    ),
  );

  test.each([
    ["a table per Ah", PER_AH, "Model|Capacity (Ah)|Price; OPzS 300|300|9"],
    ["the model of its size", NICD.curve, "Model|Voltage|Capacity (Ah)|Price; |2|300|9"],
  ])("does not get %s", (_, curve, catalogue) =>
    expect(() => answerFor(NICD, {}, { curve, catalogue: range(catalogue) })).toThrow(/is no Ni-Cd cell/),
  );

  test.each([
    ["a remark", "Model|Capacity (Ah)|Price|Remark; L 300|300|9|Cheaper than Ni-Cd"],
    ["a title over cells that name their own", "In place of Ni-Cd; Model|Capacity (Ah)|Price; OPzS 300|300|9"],
    ["a column beside such a name", "Replaces|Model|Capacity (Ah)|Price; Ni-Cd|OPzS 300|300|9"],
    ["a title that names both", "Lead-acid in place of Ni-Cd; Model|Capacity (Ah)|Price; L 300|300|9"],
    ["a footnote", "Model|Capacity (Ah)|Price; L 300|300|9; Note: Ni-Cd on request"],
    ["a weight of 1.2", "Model|Weight (kg)|Capacity (Ah)|Price; L 300|1.2|300|9"],
  ])("is not shown by %s", (_, catalogue) =>
    expect(answerFor(OWN, {}, { ...LEAD, catalogue: range(catalogue) }).Q_need).toBeCloseTo(130.9, 9),
  );

  test.each([
    "Quotation: replacement of the Ni-Cd battery; Model|Capacity (Ah)|Price; L 300|300|9",
    "Model|Replaces|Capacity (Ah)|Price; L 300|NiCd KPL 200|300|9",
    "Model|Description|Capacity (Ah)|Price; L 300|Drop-in replacement for NiCd|300|9",
  ])("is only suspected in %s", (catalogue) =>
    expect(answerFor(OWN, {}, { ...LEAD, catalogue: range(catalogue) })).toMatchObject({
      Q_need: expect.closeTo(130.9, 9),
      warnings: expect.stringContaining("was taken to speak of the old battery"),
    }),
  );

  test("a sure word outranks one of the old battery", () => {
    const catalogue = range("Model|Replaces|Technology|Capacity (Ah)|Price; K 300|OPzS|Ni-Cd|300|9");
    expect(() => answerFor(OWN, {}, { ...LEAD, catalogue })).toThrow(/column 3: "K 300" is no lead-acid cell/);
  });

  test("is overruled by the map row that the message gives", () => {
    const blocks = { ...LEAD, catalogue: range("Cheaper than Ni-Cd; Model|Capacity (Ah)|Price; L 300|300|9") };
    expect(() => answerFor(OWN, {}, blocks)).toThrow('"catalogue: chemistry=lead-acid"');
    const map = [["catalogue: chemistry", "lead-acid"]];
    expect(answerFor(OWN, {}, { ...blocks, map }).Q_need).toBeCloseTo(130.9, 9);
  });

  test("is overruled by the model's own rows in the maker's table", () =>
    expect(answerFor(NICD, {}, { catalogue: [["Lighter than OPzS", "", ""], ...NICD.catalogue] }).model).toBe(
      "Demo N300",
    ));
});

describe("an installed battery", () => {
  const fleetOf = (model) =>
    range(`Name|Continuous load (A)|Installed (Ah)|Installed model|Commissioned; A|3|300|${model}|2010`);

  test.each([
    ["4 OPzS 300", NICD, "is lead-acid, but type is nicd"],
    ["NiCd SBM 300", OWN, "is Ni-Cd, but type is vented"],
  ])(
    "named %s is not proved by the other chemistry, is dated by its age, and its successor is sized",
    (model, study, why) => {
      const [row] = fleetFor(fleetOf(model), study, { year: 2026 });
      expect([row.installed, row.renewal.replace_by, row.error]).toEqual([undefined, 2030, undefined]);
      expect(row.warnings).toContainEqual(expect.stringContaining(`Installed battery: not checked. "${model}" ${why}`));
      expect(fleetFigures([row]).values.map((line) => line.at(-1))).toEqual(["Verdict", "not proved"]);
      expect(row.result.Q_c).toBeGreaterThan(row.result.Q_need);
    },
  );

  test.each([
    ["4 OPzS 300", OWN],
    ["NiCd for OPzS 300", NICD],
    ["L 300 (replaced NiCd 2015)", OWN],
  ])("named %s is judged", (model, study) =>
    expect(fleetFor(fleetOf(model), study)[0].installed).toMatchObject({ Q_installed: 300, too_small: false }),
  );
});

test("an installed model that the map has cleared in the catalogue is judged", () => {
  const blocks = {
    ...LEAD,
    catalogue: range("Model|Capacity (Ah)|Price; KPL 300|300|9"),
    map: [["catalogue: chemistry", "lead-acid"]],
  };
  const [row] = fleetFor(range("Name|Installed model; A|KPL 300"), OWN, {}, blocks);
  expect(row.installed).toMatchObject({ Q_installed: 300, too_small: false });
});
