import { byGravity, worstBy, type CheckOf } from "../../assess/check";
import { checkOf } from "../../assess/checks";
import { cableCelsius, loadVoltages, pathDropOf } from "../../assess/load-voltage";
import type { Trial } from "../../assess/trial";
import type { Draw } from "../../network/currents";
import { currentsAlong } from "../../network/flow";
import type { Feeder } from "../../network/routes";
import {
  cableDropFormula,
  copperFactor,
  copperFactorFormula,
  COPPER_RATED_CELSIUS,
  loopMilliohm,
} from "../../operation/cable";
import type { SuppliedLoad } from "../../study/duty";
import { amountText, sectionText } from "../../study/shown-units";
import { verdictText } from "../checks";
import { at, between, calculated, fixed, found, inRow, same, type Entry } from "../live/cells";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { foundVerdict, markFailures } from "./checks";
import { resistanceNames, routeText } from "./feeders";
import { drawCell } from "./loads";
import { asResult, type ReportPage } from "./page";
import { roomName, type Subject } from "./subject";

// Each load's voltage along its feeders, at its worst case.

/** Past these rows, the loads that have more to spare get no working. */
const MOST_ROWS = 1500;
/** More loads would make too long a formula of a feeder's current. */
const MOST_TERMS = 200;
const FORMATS = [GENERAL, decimals(2), decimals(2), decimals(3), decimals(2), decimals(2), GENERAL];
const [CURRENT, RESISTANCE, DROP, BATTERY] = [1, 2, 3, 4].map(inRow);

type LoadCheck = CheckOf<"load-voltage"> & { trial: Trial; load: SuppliedLoad };

/** None without feeders. */
export function dropsSection(page: ReportPage, subject: Subject): void {
  const { breakdown, design } = subject.assessment;
  if (!breakdown?.feeders.length) return;
  const checks = worstBy(design.flatMap(checksOf), ({ load }) => String(load.row)).sort(byGravity);
  page.section("Voltage drop to each load");
  page.lead(
    "Drop = current × cable × the factor for its temperature. The currents are those at the load's largest drop, with the random loads. " +
      "The battery's voltage is its lowest while the load runs, under the design conditions. The feeders replace U_drop.",
  );
  const factorNames = factorRows(page, subject, checks);
  const sheet = { page, nameOf: resistanceNames(breakdown), drawFormula: drawFormulas(subject) };
  page.header([
    "Load and its path",
    "Current (A)",
    "Cable (mΩ)",
    "Drop (V)",
    "Battery (V)",
    "At load (V)",
    "Needs (V)",
    "Verdict",
  ]);
  const row = page.nextRow;
  checks.forEach((check, index) => {
    if (page.nextRow - row < MOST_ROWS) return loadRows(sheet, check, `drop.${index}`, factorNames.get(check.trial)!);
    resultRow(page, check, found(check.figures.dropVolts));
  });
  if (checks.length > 0) markFailures(page, { row, column: 7, rows: page.nextRow - row, columns: 1 });
  page.remark("A plain number in the formula of a current is a load that does not run in the governing case.");
}

/** With feeders, every load has a measure. One that never runs has no drop. */
function checksOf(trial: Trial): LoadCheck[] {
  return loadVoltages(trial)
    .map((measure, index) => ({
      ...(checkOf("load-voltage", "design", measure) as CheckOf<"load-voltage">),
      trial,
      load: trial.loadCase.loads[index] as SuppliedLoad,
    }))
    .filter(({ figures }) => figures.path);
}

/** One for the study's room, and one for each other room of a case. Returns the name of each trial's. */
function factorRows(page: ReportPage, subject: Subject, checks: readonly LoadCheck[]): Map<Trial, string> {
  const names = new Map<Trial, string>();
  for (const { trial } of checks) {
    const { ownCelsius } = subject.study.cases.find(({ outage }) => outage === trial.loadCase.outage)!;
    const [name, celsius] = [`K_copper.${ownCelsius}`, cableCelsius(trial.loadCase)];
    if (![...names.values()].includes(name)) {
      const room =
        ownCelsius === undefined ? `MAX(${at(roomName(subject))}+0,${COPPER_RATED_CELSIUS})` : String(celsius);
      const where =
        ownCelsius === undefined ? "in the room" : `in a room at ${amountText(page.units, "°C", ownCelsius)}`;
      const factor = calculated(copperFactorFormula(room), copperFactor(celsius), name);
      const rule = `No credit is taken below ${amountText(page.units, "°C", COPPER_RATED_CELSIUS)}`;
      page.figure(`Factor for copper ${where}`, factor, decimals(4), "", rule);
    }
    names.set(trial, name);
  }
  return names;
}

/** A load of the governing case has a cell on the sheet. The one load without a row is I_R. */
function drawFormulas({
  loads,
}: Subject): (draw: Omit<Draw, "load"> & { load: Draw["load"] | SuppliedLoad }) => string {
  const shown = new Set(loads.map(({ row }) => row));
  return ({ load, amperes, isInrush }) => {
    if (!("row" in load)) return `${at("I_R")}*${at("n_rep")}`;
    return shown.has(load.row) ? drawCell(load, isInrush) : String(amperes);
  };
}

interface DropSheet {
  page: ReportPage;
  nameOf(feeder: Feeder): string;
  drawFormula: ReturnType<typeof drawFormulas>;
}

function loadRows({ page, nameOf, drawFormula }: DropSheet, check: LoadCheck, name: string, factorName: string): void {
  const { trial, load, figures } = check;
  const factor = copperFactor(cableCelsius(trial.loadCase));
  const parts = currentsAlong(trial.loadCase.distribution!, pathDropOf(trial, load)!).map(
    ({ route, amperes, draws }) => {
      const isPlainSum = draws.length <= MOST_TERMS && draws.every((draw) => draw.load.step === undefined);
      const current: Entry = isPlainSum ? calculated(draws.map(drawFormula).join("+"), amperes) : found(amperes);
      return {
        label: routeText(route),
        current,
        amperes,
        resistance: same(nameOf(route.feeder)),
        milliohm: route.milliohm,
      };
    },
  );
  if (figures.cable) {
    const { amperes, metres, squareMillimetres } = figures.cable;
    const own = [{ load, amperes: load.amperes, isInrush: false }];
    if (load.inrushAmperes !== undefined) own.push({ load, amperes: amperes - load.amperes, isInrush: true });
    const milliohm = loopMilliohm(figures.cable);
    const label = `Own cable, ${amountText(page.units, "m", metres, 4)} of ${sectionText(page.units, squareMillimetres)}`;
    parts.push({
      label,
      current: calculated(own.map(drawFormula).join("+"), amperes),
      amperes,
      resistance: fixed(milliohm),
      milliohm,
    });
  }
  const total = `SUM(${between(`${name}.0`, `${name}.${parts.length - 1}`)})`;
  resultRow(page, check, asResult(calculated(total, figures.dropVolts)));
  parts.forEach(({ label, current, amperes, resistance, milliohm }, index) => {
    const formula = cableDropFormula(CURRENT, RESISTANCE, at(factorName));
    const drop = calculated(formula, (amperes * milliohm * factor) / 1000, `${name}.${index}`);
    const row = page.row([`    ${label}`, current, resistance, drop], FORMATS);
    if (index === 0) page.keepWithLast(row);
  });
}

function resultRow(page: ReportPage, check: LoadCheck, drop: Entry): void {
  const { load, trial, value, limit, bound, figures } = check;
  const { name } = trial.loadCase;
  const voltages =
    value === undefined ? ["", ""] : [found(figures.batteryVolts!), asResult(calculated(`${BATTERY}-${DROP}`, value))];
  const label = `${load.name}${bound ? `, ${bound}` : ""}${name && ` (${name})`}`;
  const verdict = limit === undefined ? "no limit" : foundVerdict(verdictText(check));
  page.row([label, "", "", drop, ...voltages, limit ?? "", verdict], FORMATS, { ...STYLES.row, bold: true });
}
