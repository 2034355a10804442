import fs from "node:fs";
import { listSheet } from "../../src/output/templates/blank";
import { newStudyFile } from "../../src/output/templates/new-study";
import { PLAIN_CALCULATOR } from "../../src/output/templates/plain-calculator";
import { studySheets } from "../../src/output/templates/study";
import { labSizer, optimizeJson, rowsOf, useScratch } from "../support/cli";
import {
  bytesWithoutValues,
  describeInLibreOffice,
  firstSheetOf,
  recalculated,
  savedAgain,
} from "../support/libreoffice";
import { ANNEX_A, SMALL } from "../support/paper";
import { savedValuesOf, typedInto } from "../support/reports";

const file = useScratch();
const NEED = [21, 6];
const needOf = (rows) => rows[NEED[0]][NEED[1]];
const problemOf = (rows) => rows[NEED[0] + 4][0];

/** The template, with rows typed into its active table from each of these cells on. "generic" has no rows of Kt. */
function typedStudy(template, entries) {
  const isGeneric = template === "generic";
  const [table, ...others] = studySheets(isGeneric ? "small" : template, (name) => name, PLAIN_CALCULATOR);
  const noKt = isGeneric ? [["E5", Array(2).fill(["", ""])]] : [];
  for (const [address, rows] of [...noKt, ...Object.entries(entries)]) {
    const [column, top] = [address.charCodeAt(0) - 65, address.slice(1) - 1];
    rows.forEach((cells, row) => cells.forEach((cell, offset) => (table.values[top + row][column + offset] = cell)));
  }
  return [table, ...others];
}

test.each(["small", "large"])("the %s example optimises as the built-in one, with nothing recalculated", (example) => {
  expect(labSizer("new", file("study.xlsx"), "--example", example).status).toBe(0);
  expect(optimizeJson(file("study.xlsx"))).toEqual(optimizeJson("--example", example));
});

test("it replaces a file only with --force, and writes nothing but xlsx", () => {
  const study = file("study.xlsx", "mine");
  expect(labSizer("new", study)).toMatchObject({ status: 1, stderr: expect.stringMatching(/already exists.*--force/) });
  expect(fs.readFileSync(study, "utf8")).toBe("mine");
  expect(labSizer("new", file("study.csv")).stderr).toMatch(/must end in .xlsx/);
  expect(labSizer("new", study, "--force").status).toBe(0);
  expect(fs.readdirSync(file())).toEqual(["study.xlsx"]);
  expect(labSizer("optimize", study)).toMatchObject({ status: 1, stdout: "" });
});

/** A new study for the job, with these parameters and these rows under each table's header. */
function filledStudy(job, parameters, tables) {
  const plans = newStudyFile(job);
  for (const line of plans[0].values) if (line[1] in parameters) line[2] = parameters[line[1]];
  for (const [name, rows] of Object.entries(tables)) {
    const { values, bindings } = plans.find((plan) => plan.bindings[name]);
    rows.forEach((cells, row) => (values[bindings[name].row + (name === "curve" ? 0 : 1) + row] = cells));
  }
  return plans;
}

const SIX = { Udc_min: 188, Udc_max: 250, Uc_min: 1.81, Uc_max: 2.35, t_aut_max: 480, theta_min: 10 };

test.each(["size", "check", "optimize", "plan"])("new --job %s gives no result until it is filled in", (job) => {
  expect(labSizer("new", file("study.xlsx"), "--job", job).stdout).toContain(`lab-sizer ${job} on it`);
  expect(labSizer(job, file("study.xlsx"))).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/Udc_min.*theta_min.*duty: the table has no rows yet/),
  });
});

describeInLibreOffice("in LibreOffice", () => {
  test("a new study that is filled in has the safe rules, and no load but the engineer's", async () => {
    const loads = [
      ["Relays", 3.83, "A", 1, 0],
      ["Trip", 127.14, "A", 1, "random", 1],
    ];
    const costs = { t_aut_min: 480, theta_max: 25, SL: 20, C_ins: 90, C_rev: 200, C_ct: 300, H_ext: 0, H_adj: 0 };
    const studies = [
      filledStudy("optimize", { ...SIX, ...costs }, { duty: loads, catalogue: SMALL.catalogue }),
      filledStudy(
        "size",
        { ...SIX, Uc_min: 1.8 },
        { duty: rowsOf("examples/loads.csv").slice(1), curve: rowsOf("examples/maker-table.csv") },
      ),
    ];
    const [optimise, size] = savedAgain(await Promise.all(studies.map(bytesWithoutValues)));
    // A margin of 1.10, and sized for 10 °C in a warmer room: 171.73 Ah × 1.19 × 1.10 × 1.25.
    expect(optimizeJson(file("optimise.xlsx", optimise))).toMatchObject({ Q_c: 300, Q_need: expect.closeTo(281.0, 1) });
    // The independent figure of docs/check.md.
    expect(JSON.parse(labSizer("size", file("size.xlsx", size), "--json").stdout).Q_need).toBeCloseTo(245.3, 1);
  });

  test("an example's active table gives no need once the duty is elsewhere", async () => {
    const [table, ...others] = typedStudy("small", {});
    const loads = listSheet("duty", (name) => name, [["Relays", 9, "A", 1, 0]]);
    const [rows] = await recalculated([[{ ...table, bindings: {} }, ...others, loads]]);
    expect([needOf(rows), problemOf(rows)]).toEqual(["see below", expect.stringMatching(/does not follow it/)]);
  });

  test("a study that is saved again optimises to the same battery, and follows an edit", async () => {
    labSizer("new", file("study.xlsx"), "--example", "small");
    const edited = typedStudy("small", { B5: [[20.4]], B19: [[117.36]] });
    const [same, other] = savedAgain([fs.readFileSync(file("study.xlsx")), await bytesWithoutValues(edited)]);
    const { Q_c, n_c, mode, Q_need, warnings } = optimizeJson(file("study.xlsx"));
    expect(optimizeJson(file("same.xlsx", same))).toMatchObject({
      Q_c,
      n_c,
      mode,
      Q_need: expect.closeTo(Q_need, 9),
      warnings,
    });
    // The paper's large substation.
    expect(optimizeJson(file("other.xlsx", other)).Q_c).toBe(600);
    expect(needOf(firstSheetOf(other))).toBeCloseTo(720.84, 2);
  });

  test("the saved values are what the formulas give", async () => {
    const studies = ["small", "large", "generic"].map((template) => typedStudy(template, {}));
    const sheets = await recalculated(studies);
    // The paper's Table 2 for both substations, and the first on the generic curve.
    expect(sheets.map(needOf)).toEqual([291.65, 720.84, 293.77].map((ah) => expect.closeTo(ah, 2)));
    studies.slice(0, 2).forEach(([plan], index) => {
      const differences = savedValuesOf(plan).flatMap((line, row) =>
        line.flatMap((saved, column) => {
          const got = sheets[index][row]?.[column] ?? "";
          return got === saved || (typeof got === "number" && Math.abs(got - saved) < 1e-9)
            ? []
            : [{ row, column, saved, got }];
        }),
      );
      expect(differences).toEqual([]);
    });
  });

  test("the active table does IEEE 485 Annex A, with or without a blank row", async () => {
    const annex = (duty) =>
      typedStudy("generic", { B5: duty, E5: ANNEX_A.curve, B19: [[ANNEX_A.random, 1, 1]], B22: [[18.3]] });
    const sheets = await recalculated([annex(ANNEX_A.duty), annex(ANNEX_A.duty.toSpliced(2, 0, ["", ""]))]);
    expect(sheets.map((rows) => [needOf(rows), rows[NEED[0] + 1][NEED[1]]])).toEqual(
      Array(2).fill([expect.closeTo(1010.4, 1), 1200]),
    );
    expect(sheets[0].map(([label]) => label)).toContain("Period 4, which governs");
  });

  test("a second random load stops the command too, and a study that asks for more gets a caution", async () => {
    const [stray, short] = savedAgain(
      await Promise.all(
        [{ B20: [[40, 5, 1]] }, { C5: [[240]] }].map((entries) => bytesWithoutValues(typedStudy("generic", entries))),
      ),
    );
    expect(problemOf(firstSheetOf(stray))).toMatch(/outside the yellow cells/);
    expect(labSizer("optimize", file("stray.xlsx", stray)).stderr).toMatch(/I_R is "see the active table"/);
    expect(firstSheetOf(short)[NEED[0] + 5][0]).toMatch(/shorter than the study's t_aut_max/);
  });

  test("with type nicd, the active table gives no need", async () => {
    const [table, study, ...others] = typedStudy("generic", {});
    const [rows] = await recalculated([[table, typedInto(study, "Type: vented, vrla or nicd", 2, "Ni-Cd"), ...others]]);
    expect([needOf(rows), problemOf(rows)]).toEqual([
      "see below",
      expect.stringMatching(/^This table is for lead-acid/),
    ]);
  });

  test("what plain formulas would misread gives a message and no number", async () => {
    const cases = [
      [{ B6: [["40 A", 1]] }, /plain numbers without a unit/],
      [{ B6: [[40, ""]] }, /a current and a duration/],
      [{ B6: [[-40, 1]] }, /current of 0 or more/],
      [{ C5: [[1 / 3]] }, /under a minute/],
      [{ A6: [["Random trip", 40, 1]] }, /random load from the row below/],
      [{ B17: [[40, 1]] }, /outside the yellow cells/],
      [
        {
          E5: [
            [480, 8],
            [1, 1.1],
          ],
        },
        /Kt rows/,
      ],
      [{ E6: [[1, 1.1]] }, /Kt rows/],
      [{ C4: [["Duration (h)"]] }, /amperes and minutes/],
      [{ D19: [[""]] }, /its repeats/],
      [{ B22: [[-20]] }, /coldest room/],
      [{ B25: [[""]] }, /aging factor/],
      [{ B24: [[0.15]] }, /1 or more/],
    ];
    const sheets = await recalculated(cases.map(([entries]) => typedStudy("generic", entries)));
    expect(sheets.map((rows) => [needOf(rows), problemOf(rows)])).toEqual(
      cases.map(([, message]) => ["see below", expect.stringMatching(message)]),
    );
  });
});

test("a script may fill a new study in, with nothing calculated, and theta_size follows a fleet's colder room", async () => {
  const costs = { t_aut_min: 480, theta_max: 25, SL: 20, C_ins: 90, C_rev: 200, C_ct: 300, H_ext: 0, H_adj: 0 };
  const tables = { duty: [["Relays", 10, "A", 1, 0]], catalogue: SMALL.catalogue };
  const study = file(
    "study.xlsx",
    await bytesWithoutValues(filledStudy("optimize", { ...SIX, ...costs, theta_min: 25 }, tables)),
  );
  const [row] = optimizeJson(study, "--fleet", file("fleet.csv", "Name,Continuous load (A),theta_min\nCold,10,10"));
  // By hand: 10 A × 8.8927 h × 1.10 × 1.25, and then × 1.19 for 10 °C.
  expect([optimizeJson(study).Q_need, row.Q_need]).toEqual([expect.closeTo(122.27, 2), expect.closeTo(145.51, 2)]);
});
