import { InputError, NothingFitsError } from "../input/block";
import type { FleetEntry, FleetTable } from "../input/read/fleet";
import { Names } from "../input/read/names";
import type { Steps } from "../optimizer/steps";
import { sum } from "../sizing/numeric";
import { readBasis } from "../study/basis";
import { found, readerNotes, type Finding } from "../study/finding";
import { givenBattery } from "../study/installed";
import { batteriesOf, refuseBlankStudy, refuseMissingParameters, type TableAdvice } from "../study/needs";
import { rowSources, type OwnTables } from "../study/row-sources";
import { notesOf, sharedSources, unitsOf, type SharedSources, type Survey } from "../study/sources";
import type { DcSystem } from "../study/system";
import { examined, rowOf, type BatteryRow, type Examined } from "./battery-row";
import { bidOf, rankBids } from "./bids";
import { doubtFindings } from "./findings";
import { airflowOf, judgeRow, type OthersAirflow } from "./judge";

/** All that `checkBatteries` needs except the rows' own tables. The caller looks those up from `table.references`. */
export interface CheckInputs {
  shared: SharedSources;
  table: FleetTable;
  /** What the table's reader passed over. */
  tableNotes: Finding[];
}

/** Throws the first fault of a table, or else one error that names all that is missing. */
export function checkInputs(survey: Survey, adviceFor?: TableAdvice): CheckInputs {
  refuseBlankStudy(survey, "check");
  const batteries = batteriesOf(survey);
  if (batteries?.error) throw batteries.error;
  const shared = sharedSources(survey, "check", adviceFor);
  const { proposal, value } = batteries!;
  return {
    shared: { ...shared, proposals: [...shared.proposals, proposal!] },
    table: value!,
    tableNotes: readerNotes(notesOf(proposal!)),
  };
}

/** Judges each battery of the table. An error in one row does not stop the others. Yields the number of rows done. */
export function* checkBatteries(inputs: CheckInputs, ownTables?: OwnTables): Steps<BatteryRow[], number> {
  const { shared, table, tableNotes } = inputs;
  const sourcesFor = rowSources(shared, table, ownTables);
  const shownIn = unitsOf(shared.parameters, shared.keepsSi);

  function check(entry: FleetEntry): { row: BatteryRow; whole?: Examined } {
    const { name } = entry;
    const { continuousAmperes, overrides, ...installed } = entry.read();
    const sources = sourcesFor(entry, overrides);
    refuseMissingParameters(sources, "check");
    const basis = readBasis(sources, continuousAmperes);
    const judgement = judgeRow(basis, installed, sources.system && othersBeside(name, sources.system));
    if (!judgement)
      throw new InputError('this row has no battery. Give its "Model" or its "Capacity (Ah)".', entry.place);
    const { judged, assessment, given, findings, ageError: error } = judgement;
    if (!assessment) {
      const { capacity_today, replace_by } = judged.renewal ?? {};
      const values = { model: installed.model?.name, capacity_today, replace_by };
      return {
        row: {
          name,
          judged,
          values,
          findings: [...doubtFindings(sources), ...findings, ...tableNotes],
          shownIn,
          error,
        },
      };
    }
    const reading = { ...basis, study: { ...basis.study, cellsPerUnit: given!.cellsPerUnit } };
    const own = found(
      judged.assumedCells !== undefined && { code: "cells-assumed", cells: judged.assumedCells },
      error && { code: "age-unread", problem: error.message },
      ...findings,
      ...tableNotes,
    );
    const ownDuty = `${entry.references.find(({ table }) => table === "duty")?.text} ${continuousAmperes}`;
    const bid = bidOf(reading, given!.battery, { duty: ownDuty, currency: installed.priceUnit }, own);
    const whole = examined({ name, role: "given", reading, assessment, judged }, own);
    return { row: { ...rowOf(whole, examiner(entry)), error, bid }, whole };
  }

  /** Undefined if the row's battery cannot be read. That row then has the error. */
  function airflowOfRow(entry: FleetEntry): number | undefined {
    try {
      const { overrides, ...installed } = entry.read();
      const basis = readBasis({ ...sourcesFor(entry, overrides), system: undefined });
      const given = givenBattery(basis, installed, []);
      return given && airflowOf(basis.study, given);
    } catch (error) {
      if (error instanceof InputError || error instanceof NothingFitsError) return undefined;
      throw error;
    }
  }

  /** The airflow of each battery, by its name in the system. If several rows have that name, the largest counts. */
  let airflows: Map<string, number> | undefined;

  /** Undefined for a row that the system does not name. Such a row is tried in the place of every battery. */
  function othersBeside(name: string, { batteries }: DcSystem): OthersAirflow | undefined {
    const names = new Names(batteries);
    const own = names.find(name);
    if (!own || batteries.length < 2) return undefined;
    if (!airflows) {
      airflows = new Map();
      for (const entry of table.rows) {
        const battery = names.find(entry.name);
        const airflow = battery && airflowOfRow(entry);
        if (battery && airflow) airflows.set(battery, Math.max(airflow, airflows.get(battery) ?? 0));
      }
    }
    return (ownAirflow) => sum(batteries.map((each) => (each === own ? 0 : (airflows!.get(each) ?? ownAirflow))));
  }

  // Defined outside `check`, so that the closure does not keep the row's worksheet in memory.
  const examiner = (entry: FleetEntry) => (): Examined => check(entry).whole!;

  const rows: BatteryRow[] = [];
  for (const entry of table.rows) {
    try {
      rows.push(check(entry).row);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NothingFitsError)) throw error;
      rows.push({ name: entry.name, values: {}, findings: [], shownIn, error });
    }
    yield rows.length;
  }
  rankBids(rows);
  return rows;
}
