import { faultCircuitOf } from "../../assess/battery";
import type { Breakdown, FeederStanding } from "../../assess/breakdown";
import { byGravity, checkMarginFormula, FEEDER_CHECK_IDS, judge } from "../../assess/check";
import { CABLE_METRES } from "../../input/values/ranges";
import { surelyTrips } from "../../network/devices";
import {
  farFaultAmperes,
  farFaultFormula,
  HOT_CELSIUS,
  mostFaultAmperes,
  mostFaultFormula,
  type FaultCells,
} from "../../network/faults";
import type { Feeder, Route } from "../../network/routes";
import {
  COPPER_RATED_CELSIUS,
  copperFactor,
  copperFactorFormula,
  loopMilliohm,
  loopMilliohmFormula,
  ohmsPerKilometre,
} from "../../operation/cable";
import type { FaultCircuit } from "../../operation/short-circuit";
import { amountText, sectionText, shownUnit } from "../../study/shown-units";
import { feederProblems } from "../breakdown";
import { feederTitle, matrixText } from "../breakdown-tables";
import { deviceText, FEEDER_BASIS } from "../feeder-words";
import { at, calculated, fixed, found, inRow, input, inUnits, type Entry } from "../live/cells";
import { decimals, GENERAL } from "../table";
import { EDITS, GRAVEST_EDIT, STALE } from "./agreement";
import { chargerFeedOf } from "./battery";
import { foundVerdict, markFailures } from "./checks";
import { asResult, type ReportPage } from "./page";
import type { Subject } from "./subject";

export const FAULT_CELLS: FaultCells = {
  cells: at("n_c"),
  battery: at("R_B"),
  circuit: at("R_circuit"),
  charger: at("I_feed"),
  hot: at("K_hot"),
};

/** Gives the name of the cell with a feeder's resistance at 20 °C. */
export function resistanceNames({ feeders }: Breakdown): (feeder: Feeder) => string {
  const indices = new Map(feeders.map(({ feeder }, index) => [feeder, index]));
  return (feeder) => `feeder.${indices.get(feeder)}.milliohm`;
}

export function routeText({ source, board, isTie }: Route): string {
  return `${source} to ${board}${isTie ? " (tie)" : ""}`;
}

/** None without feeders. */
export function feederSections(page: ReportPage, subject: Subject): void {
  const { breakdown } = subject.assessment;
  if (!breakdown?.feeders.length) return;
  page.section("Feeder schedule");
  page.lead(
    `A cable's resistance is that of copper, out and back at ${amountText(page.units, "°C", COPPER_RATED_CELSIUS)}: 2 × length × resistance / parallel cables.`,
  );
  cablesTable(page, breakdown);
  page.spacer();
  checksTable(page, breakdown.feeders);
  const circuit = faultCircuitOf(subject.study, subject.battery);
  if (circuit) faultsSection(page, breakdown, circuit, chargerFeedOf(subject));
  page.remark(FEEDER_BASIS);
}

function cablesTable(page: ReportPage, breakdown: Breakdown): void {
  const [{ units }, nameOf] = [page, resistanceNames(breakdown)];
  const [length, perLength] = ["m", "Ω/km"].map((unit) => shownUnit(units, unit));
  page.header(["Feeder", "Device", "Section", `Length (${length})`, perLength, "Parallel", "Cable (mΩ)", "Verdict"]);
  const row = page.nextRow;
  for (const standing of breakdown.feeders) {
    const { cable, device } = standing.feeder;
    const name = nameOf(standing.feeder);
    const formula = loopMilliohmFormula(at(`${name}.length`), at(`${name}.each`), at(`${name}.parallel`));
    page.row(
      [
        feederTitle(standing),
        fixed(deviceText(device)),
        fixed(sectionText(cable.isAmerican ? "US" : units, cable.squareMillimetres)),
        inUnits(units, "m", input(cable.metres, CABLE_METRES, `${name}.length`, "factor")),
        inUnits(units, "Ω/km", fixed(ohmsPerKilometre(cable), `${name}.each`)),
        fixed(cable.parallel, `${name}.parallel`),
        asResult(calculated(formula, loopMilliohm(cable), name)),
        foundVerdict(standing.verdict),
      ],
      [GENERAL, GENERAL, GENERAL, decimals(1), decimals(4), GENERAL, decimals(2)],
    );
  }
  markFailures(page, { row, column: 7, rows: breakdown.feeders.length, columns: 1 });
}

function checksTable(page: ReportPage, feeders: readonly FeederStanding[]): void {
  page.header([
    "Checks, at the worst case",
    "Lasting (A)",
    "Peak (A)",
    "Carries",
    "Trips",
    "Breaks",
    "Cable",
    "Selective",
  ]);
  const row = page.nextRow;
  for (const standing of feeders) {
    const checks = [...standing.checks].sort(byGravity);
    const amperes = [true, false].map((isLasting) =>
      found(checks.find((check) => check.id === "carries" && check.figures.isLasting === isLasting)!.value!),
    );
    const verdicts = FEEDER_CHECK_IDS.map((id) =>
      foundVerdict(matrixText(checks.find((check) => check.id === id)?.verdict)),
    );
    page.row([feederTitle(standing), ...amperes, ...verdicts], [GENERAL, decimals(1), decimals(1)]);
    for (const problem of feederProblems(standing, page.units)) page.remark(problem);
  }
  markFailures(page, { row, column: 3, rows: page.nextRow - row, columns: FEEDER_CHECK_IDS.length });
  page.remark(
    'A lasting current is one of over a minute. A dash under "Cable" means that no ampacity is given, and under "Selective" that no device follows.',
  );
}

const [BEFORE, TO_END, MOST, BREAKS, LEAST, TRIPS] = [1, 2, 3, 4, 5, 6].map(inRow);

/** A row for each way in which a battery reaches a board. */
function faultsSection(page: ReportPage, breakdown: Breakdown, circuit: FaultCircuit, chargerAmperes: number): void {
  const hot = amountText(page.units, "°C", HOT_CELSIUS);
  const nameOf = resistanceNames(breakdown);
  const endNames = new Map(breakdown.routes.map((route, index) => [route, `route.${index}.end`]));
  page.section("Fault currents of the feeders");
  page.lead(
    "I_max, at the device = cells × 2.1 V / (0.9 R_B + R_circuit + the cables before it) + what the charger feeds (IEC 61660-1 and IEEE 946). " +
      `I_min, at the far end = 0.95 × 0.9 × 2 V × cells / (1.7 R_B + R_circuit + the cables to that end at ${hot}), for a flat battery and no charger.`,
  );
  const factor = calculated(copperFactorFormula(String(HOT_CELSIUS)), copperFactor(HOT_CELSIUS), "K_hot");
  page.figure(`Factor for copper at ${hot}`, factor, decimals(4));
  page.header([
    "Path",
    "Before (mΩ)",
    "To end (mΩ)",
    "I_max (A)",
    "Breaks (A)",
    "I_min (A)",
    "Trips at (A)",
    "Breaks and trips",
  ]);
  const row = page.nextRow;
  for (const route of breakdown.routes) {
    const { feeder, before, milliohm, milliohmBefore } = route;
    const [most, least] = [mostFaultAmperes(circuit, milliohmBefore, chargerAmperes), farFaultAmperes(circuit, route)];
    const [breaks, trips] = [feeder.device.breakingAmperes, surelyTrips(feeder.device)];
    page.row(
      [
        routeText(route),
        before ? calculated(at(endNames.get(before)!), milliohmBefore) : fixed(0),
        calculated(`${BEFORE}+${at(nameOf(feeder))}`, milliohmBefore + milliohm, endNames.get(route)),
        asResult(calculated(mostFaultFormula(FAULT_CELLS, BEFORE), most)),
        fixed(breaks ?? "not given"),
        asResult(calculated(farFaultFormula(FAULT_CELLS, TO_END), least)),
        fixed(trips ?? "not given"),
        faultVerdict([
          { must: "≤", value: most, limit: breaks, cells: [MOST, BREAKS] },
          { must: "≥", value: least, limit: trips, cells: [LEAST, TRIPS] },
        ]),
      ],
      [GENERAL, decimals(2), decimals(2), decimals(1), GENERAL, decimals(1), GENERAL],
    );
  }
  markFailures(page, { row, column: 7, rows: breakdown.routes.length, columns: 1 });
}

interface Comparison {
  must: "≤" | "≥";
  value: number;
  limit?: number;
  /** Of the value and the limit. */
  cells: [string, string];
}

/** The verdict follows an edit of the yellow cells. */
function faultVerdict(comparisons: readonly Comparison[]): Entry {
  const made = comparisons.filter(({ limit }) => limit !== undefined);
  const otherwise = made.length < comparisons.length ? "not checked" : "pass";
  const fails = made.some(
    ({ must, value, limit }) => judge(must, { value, limit, figures: undefined }).verdict === "fail",
  );
  const failing = made.map(({ must, cells }) => `${checkMarginFormula(must, ...cells)}<0`).join(",") || "FALSE";
  const formula = `IFERROR(IF(OR(${failing}),"FAIL",IF(${GRAVEST_EDIT}>=${EDITS.fixed},"${STALE}","${otherwise}")),"${STALE}")`;
  return { ...calculated(formula, fails ? "FAIL" : otherwise), role: "verdict" };
}
