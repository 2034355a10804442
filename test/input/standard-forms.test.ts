import fs from "node:fs";
import path from "node:path";
import { errorOf, useAddin, wholeMessageOf } from "../support/addin";
import { closely, range } from "../support/range";
import { OWN, sizeFor, surveyFor } from "../support/study";
import { fingerprint } from "../../src/input/fingerprint";
import { standardHeader } from "../../src/input/standard/header";
import { TABLES } from "../../src/input/tables";
import { blankSheet } from "../../src/output/templates/blank";
import { fleetSheets } from "../../src/output/templates/fleet";
import { stationSheets } from "../../src/output/templates/station";
import { studySheets } from "../../src/output/templates/study";

const LAB = useAddin();
const MAKER = "Model|Capacity (Ah)|End voltage (V)|Time (min)|Value|Unit|Cells per block";

test("every table that a template binds has a standard form's headings", () => {
  const same = (name) => name;
  const blanks = ["parameters", "duty", "catalogue", "fleet", "batteries", "cases", "feeders", "log"].map((name) =>
    blankSheet(name, "check", same),
  );
  const plans = [...studySheets("small", same), ...stationSheets(same), ...fleetSheets(same), ...blanks];
  const bound = plans.flatMap(({ values, bindings }) =>
    Object.entries(bindings).flatMap(([name, { row, column, columns }]) =>
      TABLES[name]
        ? [
            [
              name,
              standardHeader({ name, cells: [values[row].slice(column, column + columns)] }, TABLES[name].forms)?.row,
            ],
          ]
        : [],
    ),
  );
  expect(new Set(bound.map(([name]) => name))).toEqual(new Set(Object.keys(TABLES)));
  expect(bound.filter(([, row]) => row !== 0)).toEqual([]);
});

test("the manual has every heading of every form", () => {
  const page = fs.readFileSync("docs/standard-forms.md", "utf8");
  const headings = Object.values(TABLES).flatMap(({ forms }) =>
    forms.flatMap(({ columns }) => columns.map(({ heading }) => heading)),
  );
  expect(headings.filter((heading) => !page.includes(`\`${heading}\``))).toEqual([]);
});

test.each([
  ["Name|Value|Unit|Start (min); a|5|A|0", true],
  ["A title; name|VALUE|Unit|Start(min)|Inrush; a|5|A|0|20", true],
  ["Current (A)|Duration (min); 5|480", true],
  ["Name|Value|Unit|Start; a|5|A|0", false],
  ["Name|Value|Unit|Start (min)|Fuse; a|5|A|0|6", false],
  ["Name|Value|Unit|Start (min); a|5|A|0; b|1|A|0; Total|6", false],
])("%s is in the standard form: %p", (duty, isStandard) =>
  expect(surveyFor(OWN, {}, { duty: range(duty) }).duty.proposal.isStandard).toBe(isStandard),
);

// By hand: 200 Ah give 100 A for 1 h and 20 A for 10 h, so Kt is 2 and 10.
test.each([
  "X|200|1.8|60|100|A; X|200|1.8|600|20|A",
  "X|200|1.8|10 h|200|Ah; X|200|1.8|1 h|100|Ah",
  "||1.8|60|2|Kt; ||1.8|600|10|Kt",
  "||1.8|60|0.5|1/Kt; ||1.8|600|0.1|1/Kt",
  "X|200|10.8|60|100|A|6; X|200|10.8|600|20|A|6",
  "X|200|1.75|60|120|A; X|200|1.8|60|100|A; X|200|1.75|600|21|A; X|200|1.8|600|20|A",
])("a maker's table with the rows %s", (rows) => {
  for (const blank of ["", 0])
    expect(LAB.KTTABLE(range(`${MAKER}; ${rows}`, blank), 200, 1.8)).toEqual(closely(range("60|2; 600|10")));
});

test.each([
  ["X|200|10.8|60|100|A; X|200|10.8|600|20|A", /row 2, column 3: the end voltage is 10.8 V.*"Cells per block"/],
  ["X|200|1.8|60|100|W; X|200|1.8|600|20|W", /row 2, column 6: the unit is "W"; it must be A, Ah, Kt or 1\/Kt/],
  ["X|200|1.8|60|100|A||7; X|200|1.8|600|20|A", /row 2, column 8: this cell stands under no heading/],
  ["X|200|1.8|60|100|A; X|200|1.1|600|20|A", /row 3, column 3: .*for lead-acid/],
])("a maker's table with the rows %s is refused", (rows, message) =>
  expect(errorOf(() => LAB.KTTABLE(range(`${MAKER}; ${rows}`), 200, 1.8))).toMatch(message),
);

test("an end voltage of 1.140, as text, is a Ni-Cd cell's", () => {
  const rows = [60, 300].map((minutes, index) => ["X", 100, "1.140", minutes, [50, 20][index], "A", ""]);
  expect(LAB.KTTABLE([...range(MAKER), ...rows], 100, 1.14)).toEqual(closely(range("60|2; 300|5")));
});

test("the example's maker's table gives one battery in either layout", () => {
  const [, times, ...models] = OWN.curve;
  const rows = models.flatMap(([model, ah, volts, ...amperes]) =>
    amperes.map((each, index) => [model, ah, volts, times[3 + index], each, "A"]),
  );
  const figures = ({ model, Q_need, U_min }) => ({ model, Q_need, U_min });
  expect(figures(sizeFor(OWN, {}, { curve: [...range(MAKER), ...rows] }))).toEqual(figures(sizeFor(OWN)));
});

test("a refusal gives all the table's questions, and ends with the standard form", async () => {
  const refused = () => LAB.DUTYCYCLE(range("Name|Current (A)|Darab|Szorzó; a|5|2|1.5; b|3|4|1.2"), 480);
  expect(errorOf(refused)).toMatch(/"Darab".* Or use the standard form\.$/);
  expect(await wholeMessageOf(refused)).toMatch(
    /"Darab".*"Szorzó".*standard form, under the headings "Name \| Value \| Unit/,
  );
});

test("the vocabulary is frozen", () => {
  // A table with other words comes in by pointing or through the map. Change this only to mend a word that misleads.
  const folder = "src/input/layout/vocabulary";
  const languages = ["english", "french", "german", "slovene", "spanish"];
  const words = languages.map((name) =>
    fs.readFileSync(`${folder}/${name}.ts`, "utf8").replace(/\/\/.*|\/\*.*\*\/|\s/g, ""),
  );
  expect([fs.readdirSync(folder).length, fingerprint(words)]).toEqual([languages.length + 2, "cdeerixw6bde"]);
});

test("no file of the readers imports itself by way of others", () => {
  const importsOf = (file) =>
    [...fs.readFileSync(file, "utf8").matchAll(/from "(\.[^"]*)"/g)].map(
      ([, name]) => `${path.join(path.dirname(file), name)}.ts`,
    );
  const done = new Set();
  function visit(file, way) {
    expect(way.includes(file) ? [...way, file] : []).toEqual([]);
    if (done.has(file) || !file.startsWith(path.join("src", "input"))) return;
    for (const next of importsOf(file)) visit(next, [...way, file]);
    done.add(file);
  }
  visit(path.join("src", "input", "propose.ts"), []);
  expect(done.size).toBeGreaterThan(50);
});
