import { InputError, listed, NothingFitsError } from "../input/block";
import { isFilled } from "../input/layout/contents";
import { columnsMeaning, type Proposal } from "../input/layout/layout";
import type { FleetTable } from "../input/read/fleet";
import type { Installed } from "../input/read/installed";
import type { ParameterSymbol } from "../input/values/parameter-list";
import { unitCount } from "../optimizer/banks";
import { outcomeOf } from "../optimizer/outcome";
import type { Steps } from "../optimizer/steps";
import type { UnitSystem } from "../optimizer/study";
import { answerOf } from "../output/answer";
import type { Check } from "../assess/checks";
import { foreignInstalledWarning } from "../study/chemistry";
import { checkInstalled, type InstalledCheck } from "./installed";
import { installedCells } from "../study/installed-cells";
import { presentYear, renewalOf, type Renewal } from "./renewal";
import type { ResultValues } from "./result";
import { findSamples, fleetSamples, samplesWarning, sampleSymbols } from "../study/samples";
import { solve } from "./solve";
import { notesOf, unitsOf, type Sources } from "../study/sources";
import { readStudy, type Reading } from "../study/study";

/** Figures only, so that thousands of substations stay small in memory. */
export interface FleetRow {
  name: string;
  result?: ResultValues;
  currency: string;
  shownIn: UnitSystem;
  /** Undefined if the row's study cannot be read. */
  standard?: string;
  /** Cells or blocks to buy. */
  units?: number;
  installed?: InstalledCheck;
  renewal?: Renewal;
  /** The installed battery is of another chemistry than the study, and so was not judged. */
  hasForeignInstalled?: boolean;
  checks?: Check[];
  warnings: string[];
  error?: InputError | NothingFitsError;
}

/** Optimises each substation on the base study. Reports how many are done. */
export function* runFleet(base: Sources, fleet: FleetTable): Steps<FleetRow[], number> {
  const rows: FleetRow[] = [];
  const doubts = [...fleet.doubts, ...base.doubts];
  for (const { name, read } of fleet.rows) {
    const row: FleetRow = {
      name,
      currency: base.parameters.text("currency"),
      shownIn: unitsOf(base.parameters, base.keepsSi),
      warnings: [],
    };
    try {
      const { continuousAmperes, overrides, ...installed } = read();
      const reading = readStudy(
        { ...base, doubts, parameters: base.parameters.overriddenBy(overrides) },
        continuousAmperes,
      );
      const { study } = reading;
      row.standard = study.chemistry.standard;
      Object.assign(row, judgeInstalled(reading, installed, row.warnings));
      const steps = solve(reading);
      let step = steps.next();
      for (; !step.done; step = steps.next()) yield rows.length;
      const outcome = outcomeOf(step.value);
      const { values, checks, warnings } = answerOf(outcome, reading);
      Object.assign(row, { result: values, checks, warnings: [...new Set([...warnings, ...row.warnings])] });
      row.units = unitCount(study, outcome.battery.bank, outcome.battery.count.cells);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NothingFitsError)) throw error;
      row.error = error;
    }
    rows.push(row);
    yield rows.length;
  }
  return rows;
}

function judgeInstalled(
  reading: Reading,
  given: Installed,
  warnings: string[],
): Pick<FleetRow, "installed" | "renewal" | "hasForeignInstalled"> {
  const record = given.readRecord(presentYear(reading.sources.parameters));
  const foreign = given.model && foreignInstalledWarning(reading.sources, given.model.name);
  if (foreign) {
    warnings.push(foreign);
    return { hasForeignInstalled: true };
  }
  const cells = installedCells(reading.study, reading.sources.curve, given, warnings);
  const { chemistry } = reading.study;
  if (cells && !chemistry.isInPaper)
    warnings.push(
      `The installed battery was judged as ${chemistry.name}. If it is lead-acid, judge it in a study of that type.`,
    );
  const installed = cells && checkInstalled(reading.study, cells, warnings);
  const renewal = record && renewalOf(reading, record, cells, warnings);
  // A battery that has aged more than the aging factor allows for may have been large enough when new.
  if (installed && renewal?.too_small_today) installed.too_small = true;
  return { installed, renewal };
}

/** What holds for the fleet as a whole. A row may have its own continuous load, and its own of any parameter. */
export function fleetNotes(base: Sources, fleet: Proposal): string[] {
  const { catalogue, outdoor, duty } = findSamples(base);
  const isOwnInEveryRow = (symbol: ParameterSymbol): boolean =>
    fleet.layout.columns.some(
      ({ meaning, index }) => meaning === symbol && fleet.layout.rows.every((row) => isFilled(fleet.block, row, index)),
    );
  const symbols = sampleSymbols(base.parameters).filter((symbol) => !isOwnInEveryRow(symbol));
  const isReplaced = base.duty.layout.kind !== "loads" && columnsMeaning(fleet.layout, "amperes").length > 0;
  return [
    ...samplesWarning({
      fleet: fleetSamples(fleet),
      duty: isReplaced ? undefined : duty,
      parameters: listed(symbols, "and"),
      catalogue,
      outdoor,
    }),
    ...notesOf(fleet),
  ];
}
