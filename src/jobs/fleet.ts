import { firstObjection, governingTrial } from "../assess/assess";
import type { Check } from "../assess/check";
import { InputError, listed, NothingFitsError } from "../input/block";
import { isFilled } from "../input/contents";
import { columnsMeaning, type Proposal } from "../input/proposal";
import type { FleetEntry, FleetTable } from "../input/read/fleet";
import type { ParameterSymbol } from "../input/values/parameter-list";
import { unitCount } from "../optimizer/banks";
import { outcomeOf } from "../optimizer/outcome";
import type { Steps } from "../optimizer/steps";
import type { UnitSystem } from "../optimizer/study";
import { smallest } from "../sizing/numeric";
import { readBasis } from "../study/basis";
import { found, readerNotes, type Finding } from "../study/finding";
import { refuseMissingParameters } from "../study/needs";
import { rowSources, withStudyCurve, type OwnTables } from "../study/row-sources";
import { findSamples, fleetSamples, usedSampleSymbols } from "../study/samples";
import { notesOf, unitsOf, type Sources } from "../study/sources";
import { forOptimiser } from "../study/study";
import type { Judged } from "./battery-row";
import { doubtFindings, sizingFindings } from "./findings";
import { judgeRow, type RowJudgement } from "./judge";
import { optimumResult } from "./optimise";
import type { ResultValues } from "./result";
import { solve } from "./solve";
import { successorFinder, successorFindings, type Successor } from "./successor";

/** The installed battery under the design conditions. The keys are public interface. */
export interface InstalledFigures {
  /** Of all strings. */
  Q_installed: number;
  Q_need_installed: number;
  /** It lacks capacity or voltage, by design or today. The verdict also weighs its age, its cells and its loads. */
  too_small: boolean;
  /** As an optimum's autonomy, it ends with the voltage only if U_check requires that. */
  t_aut_installed: number;
}

/** It holds no worksheet, so that thousands of substations stay small in memory. */
export interface FleetRow {
  name: string;
  currency: string;
  shownIn: UnitSystem;
  /** For the report: the study that all rows share, and this row of the fleet's table. */
  inputs: { shared: Sources; own: FleetEntry };
  /** Undefined if the row's study cannot be read. */
  standard?: string;
  /** The optimum, its checks, and its cells or blocks. */
  result?: ResultValues;
  checks?: Check[];
  units?: number;
  /** The installed battery's verdict. Undefined if the row gives no battery. */
  judged?: Judged;
  installed?: InstalledFigures;
  /** "none" if no battery of the catalogue passes. */
  successor?: Successor | "none";
  /** On the inputs and the installed battery. */
  findings: Finding[];
  /** As a study of this substation alone gives them. */
  optimumFindings: Finding[];
  /** A fault in what the row says of its installed battery leaves it its optimum and its successor. */
  error?: InputError | NothingFitsError;
}

/** Judges each substation's installed battery, finds its successor, and optimises it. Reports how many are done. */
export function* runFleet(base: Sources, fleet: FleetTable, ownTables?: OwnTables): Steps<FleetRow[], number> {
  const rows: FleetRow[] = [];
  const sourcesFor = rowSources(base, fleet, ownTables);
  const [currency, shownIn] = [base.parameters.text("currency"), unitsOf(base.parameters, base.keepsSi)];
  for (const entry of fleet.rows) {
    const row: FleetRow = {
      name: entry.name,
      currency,
      shownIn,
      inputs: { shared: base, own: entry },
      findings: [],
      optimumFindings: [],
    };
    try {
      const { continuousAmperes, overrides, ...installed } = entry.read();
      const sources = sourcesFor(entry, overrides);
      refuseMissingParameters(sources, "optimize");
      const basis = readBasis(sources, continuousAmperes);
      row.standard = basis.study.chemistry.standard;
      row.findings = [...doubtFindings(sources), ...basis.notes];
      try {
        addInstalled(row, judgeRow(basis, installed), basis.study.holdsVoltage);
      } catch (error) {
        keepError(row, error);
      }
      const ofNew = withStudyCurve(entry);
      const reading = forOptimiser(
        ofNew === entry ? basis : readBasis(sourcesFor(ofNew, overrides), continuousAmperes),
      );
      const successor = successorFinder(reading, row.judged)(reading.study.catalogue);
      row.successor = successor ?? "none";
      if (successor) row.findings.push(...successorFindings(reading, row.judged, successor));
      const steps = solve(reading);
      let step = steps.next();
      for (; !step.done; step = steps.next()) yield rows.length;
      const outcome = outcomeOf(step.value);
      const { values, assessment, findings } = optimumResult(outcome, reading);
      Object.assign(row, { result: values, checks: assessment.checks, optimumFindings: findings });
      row.units = unitCount(reading.study, outcome.battery.bank, outcome.battery.count.cells);
    } catch (error) {
      keepError(row, error);
    }
    rows.push(row);
    yield rows.length;
  }
  return rows;
}

/** The first error stays: it is of the row's own cells. */
function keepError(row: FleetRow, error: unknown): void {
  if (!(error instanceof InputError || error instanceof NothingFitsError)) throw error;
  row.error ??= error;
}

function addInstalled(row: FleetRow, judgement: RowJudgement | undefined, holdsVoltage: boolean): void {
  if (!judgement) return;
  const { judged, assessment, findings, ageError } = judgement;
  Object.assign(row, { judged, error: ageError });
  row.findings.push(...findings);
  if (!assessment) return;
  const { sized, bank } = governingTrial(assessment.design);
  row.findings.push(
    ...sizingFindings(sized.sizing).map((each) =>
      each.code === "distant-points" ? { ...each, isOfInstalled: true } : each,
    ),
  );
  row.installed = {
    Q_installed: bank.capacityAh,
    Q_need_installed: sized.sizing.neededAh,
    too_small: isTooSmall(judgement),
    t_aut_installed: smallest(
      assessment.design.map((trial) => (holdsVoltage ? trial.autonomyMinutes : trial.minutesBy(trial.criterion))),
    ),
  };
}

/** If the cells are not given, a low voltage shows a lack of capacity only if the most admissible cells have it too. */
function isTooSmall({ judged, assessment, given }: RowJudgement): boolean {
  const fails = (id: Check["id"]): boolean =>
    judged.checks.some((check) => check.id === id && check.when === "design" && check.verdict === "fail");
  if (judged.renewal?.too_small_today || fails("capacity")) return true;
  const counts = given!.assumedCounts;
  if (!counts || !fails("lowest-voltage")) return fails("lowest-voltage");
  const [{ battery, loadCase, rules }] = assessment!.design;
  const withMostCells = { ...battery, cells: counts[counts.length - 1].cells };
  return firstObjection(withMostCells, [loadCase], rules, ["lowest-voltage"]) !== undefined;
}

/** What holds for the fleet as a whole. A row may have its own continuous load, and its own of any parameter. */
export function fleetNotes(base: Sources, fleet: Proposal): Finding[] {
  const { catalogue, outdoor, duty } = findSamples(base);
  const isOwnInEveryRow = (symbol: ParameterSymbol): boolean =>
    fleet.layout.columns.some(
      ({ meaning, index }) => meaning === symbol && fleet.layout.rows.every((row) => isFilled(fleet.block, row, index)),
    );
  const symbols = usedSampleSymbols(base.parameters, base.job).filter((symbol) => !isOwnInEveryRow(symbol));
  const isReplaced = base.duty.layout.kind !== "loads" && columnsMeaning(fleet.layout, "amperes").length > 0;
  const samples = {
    fleet: fleetSamples(fleet),
    duty: isReplaced ? undefined : duty,
    parameters: listed(symbols, "and"),
    catalogue,
    outdoor,
  };
  return found(Object.values(samples).some(Boolean) && { code: "samples", samples }, ...readerNotes(notesOf(fleet)));
}
