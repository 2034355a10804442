import { rowOf, type BatteryRow } from "../../jobs/battery-row";
import { checkBatteries, checkInputs } from "../../jobs/check";
import { sizeBattery } from "../../jobs/size";
import { nothingFitsText } from "../../output/battery-answer";
import { wordFinding } from "../../output/findings";
import { findSamples } from "../../study/samples";
import { sourcesOf, type SharedSources } from "../../study/sources";
import { readSizingStudy } from "../../study/study";
import { runInSlices } from "../slices";
import { setState, type BatteryJob, type Notice } from "../state";
import { readInputs } from "./inputs";
import { readOwnTables } from "./own-tables";
import { perform, type Task } from "./task";

// The two jobs of the Battery tab. Neither writes to a sheet.

export function runJob(job: BatteryJob): Promise<void> {
  return perform("Reading the inputs…", async (task) => void (await { check: runCheck, size: runSizing }[job](task)));
}

/** From the inputs as they are now. */
export async function runCheck(task: Task): Promise<BatteryRow[]> {
  const { survey, fingerprints } = await readInputs();
  const inputs = checkInputs(survey());
  const { ownTables, own } = await readOwnTables("check", inputs.table.references);
  const total = inputs.table.rows.length;
  const rows = await runInSlices(checkBatteries(inputs, ownTables), task.signal, (done) =>
    task.report(`Battery ${Math.min(done + 1, total)} of ${total}`, { fraction: done / total }),
  );
  setState({ check: { rows, notes: sampleNotes(inputs.shared), bound: fingerprints.check, own } });
  return rows;
}

/** From the inputs as they are now. */
export async function runSizing(): Promise<BatteryRow> {
  const { survey, fingerprints } = await readInputs();
  const sources = sourcesOf(survey(), "size");
  const sized = sizeBattery(readSizingStudy(sources));
  const row = rowOf(sized, () => sized);
  const nothingFits = sized.fits ? undefined : nothingFitsText(sized, row.shownIn);
  setState({ size: { rows: [row], notes: sampleNotes(sources), nothingFits, bound: fingerprints.size } });
  return row;
}

function sampleNotes(sources: SharedSources): string[] {
  const samples = findSamples(sources);
  return Object.values(samples).some(Boolean) ? [wordFinding({ code: "samples", samples })] : [];
}

/** A notice is green only if no row has an error. */
export function withRowErrors(notice: Notice, rows: readonly { error?: Error }[]): Notice {
  const bad = rows.filter(({ error }) => error).length;
  if (bad === 0) return notice;
  const isAll = bad === rows.length;
  const which = isAll ? "Every row has" : `${bad} of ${rows.length} rows ${bad === 1 ? "has" : "have"}`;
  return { ...notice, intent: isAll ? "error" : "warning", text: `${notice.text} ${which} an error.` };
}
