import { fleetFigures, totalsRows } from "../../src/output/fleet-table";
import { resultTable } from "../../src/output/result";
import { fleetTotals } from "../../src/jobs/fleet-totals";
import { tradeOff } from "../../src/output/words";
import { SMALL } from "../support/paper";
import { answerFor, fleetFor } from "../support/study";

test.each([
  ["EUR", "EUR a year", "EUR"],
  [" € ", "€ a year", "€"],
  ["none", "a year", ""],
  ["", "a year", ""],
])("with the currency %j, costs are in %j", (given, yearly, once) => {
  const { currency, ...values } = answerFor(SMALL, { currency: given });
  const rows = resultTable({ values, currency, checks: [], warnings: [] }).values;
  const unitOf = (symbol) => rows.find((row) => row[1] === symbol)[3];
  expect(["C_total", "C_total_conv", "C_purchase", "Q_c"].map(unitOf)).toEqual([yearly, yearly, once, "Ah"]);
});

test.each([1.08, "1 EUR", "euros, without tax"])("%j is no currency", (currency) =>
  expect(() => answerFor(SMALL, { currency })).toThrow(/currency is .*a short name, such as EUR/),
);

test("a fleet has the study's currency, and its Current column is still a current", () => {
  const cells = [
    ["Name", "Current (A)", "Currency"],
    ["A", 3.83, "USD"],
  ];
  const rows = fleetFor(cells, SMALL, { currency: "CHF" });
  // The paper's section 5.3.
  expect(rows[0].result.Q_c).toBe(250);
  expect(totalsRows(fleetTotals(rows))).toContainEqual(["Cost (CHF a year)", expect.closeTo(1850.9, 1)]);
  expect(fleetFigures(rows, "words").values[0]).toContain("Saving (CHF a year)");
});

test("an alternative is described in sentences, its gains first", () => {
  const candidate = (cellsCost, minutes) => ({
    minutes,
    hvacCost: 0,
    cellsCost,
    design: { maintenanceCost: 0, reliability: 1, airflowM3h: 1, margin: 1, bank: { capacityAh: 1 } },
  });
  const [cheap, lasting] = [candidate(1000, 460), candidate(1350, 480)];
  expect(tradeOff(cheap, lasting, "EUR")).toBe("Lasts 20 min longer. Costs 350 EUR a year more.");
  expect(tradeOff(lasting, cheap, "")).toBe("Costs 350 a year less. Lasts 20 min less.");
});
