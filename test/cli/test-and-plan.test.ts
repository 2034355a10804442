import { useAddin, bySymbol, errorOf } from "../support/addin";
import { labSizer, rowsOf } from "../support/cli";

const LAB = useAddin();
const TEST = [
  "test",
  "examples/test-log.csv",
  "--curve",
  "examples/maker-table.csv",
  "--model",
  "Demo 300",
  "--cells",
  "106",
  "--end-voltage",
  "1.80",
];
const PLAN = ["plan", "--example", "small", "--fleet", "examples/stations.csv", "--set", "year=2026"];
const asInFormula = (file) => rowsOf(file).map((row) => row.map((cell) => (cell === "" ? 0 : cell)));
const inFormula = (celsius) =>
  LAB.CAPACITY(
    asInFormula("examples/test-log.csv"),
    asInFormula("examples/maker-table.csv"),
    "Demo 300",
    106,
    1.8,
    celsius,
  );

test("the command and the formula agree on the example: 420 / 480 / 0.97", () => {
  const { status, stdout } = labSizer(...TEST, "--celsius", "68 F", "--json");
  const { weak_cells, warnings, ...answer } = JSON.parse(stdout);
  expect([status, answer.capacity, weak_cells, warnings]).toEqual([0, expect.closeTo(420 / 480 / 0.97, 9), [], []]);
  expect(bySymbol(inFormula(20))).toMatchObject({ ...answer, weak_cells: "none" });
});

test("a verdict other than keep exits with 3, and a missing temperature with 1", () => {
  expect(labSizer(...TEST, "--celsius", "25")).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/TEST YEARLY/),
  });
  expect(labSizer(...TEST)).toMatchObject({ status: 1, stderr: expect.stringMatching(/--celsius .* is missing/) });
  expect(errorOf(() => inFormula(0))).toMatch(/celsius is 0 or blank/);
});

test("a plan exits with 3 only if its budget cannot be kept", () => {
  const run = (budget) => labSizer(...PLAN, "--set", `budget=${budget}`, "--json");
  const [kept, passed] = [run(70_000), run(40_000)];
  expect([kept.status, passed.status]).toEqual([0, 3]);
  const { batteries, years } = JSON.parse(kept.stdout);
  expect(Math.max(...years.map(({ cost }) => cost))).toBeLessThanOrEqual(70_000);
  expect(batteries.filter(({ buy_in, replace_by }) => buy_in > Math.max(replace_by, 2026))).toEqual([]);
});
