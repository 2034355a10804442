import { typedParameter } from "../../input/read/parameters";
import type { ParameterSymbol } from "../../input/values/parameter-list";
import { rowOf, type BatteryRow } from "../../jobs/battery-row";
import { checkBatteries, checkInputs } from "../../jobs/check";
import { planInputs, planPurchases, type Programme } from "../../jobs/plan";
import { sizeBattery } from "../../jobs/size";
import { nothingFitsText } from "../../output/battery-answer";
import { wordFinding } from "../../output/findings";
import { planProgressText } from "../../output/programme";
import { findSamples } from "../../study/samples";
import { sourcesOf, type SharedSources } from "../../study/sources";
import { readSizingStudy } from "../../study/study";
import { runInSlices } from "../slices";
import { getState, setState, type BatteryJob, type Notice } from "../state";
import { runTest } from "./capacity-test";
import { readInputs } from "./inputs";
import { readOwnTables } from "./own-tables";
import { perform, type Task } from "./task";

// The jobs besides the optimiser. None writes to a sheet.

export function runJob(job: BatteryJob): Promise<void> {
  const run = { check: runCheck, size: runSizing, test: runTest, plan: runPlan }[job];
  return perform("Reading the inputs…", async (task) => {
    await run(task);
    setState({ job, tab: "result" });
  });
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

/** From the inputs as they are now. The pane's budget and number of types outrank the parameters. */
export async function runPlan(task: Task): Promise<Programme> {
  const typed = getState().typed?.plan;
  const { survey, fingerprints } = await readInputs();
  const inputs = planInputs(survey());
  const given = Object.entries(typed ?? {}).filter(([, text]) => text.trim() !== "") as [ParameterSymbol, string][];
  const parameters = given.reduce(
    (each, entry) => each.overriddenBy(typedParameter(...entry)),
    inputs.shared.parameters,
  );
  const { ownTables, own } = await readOwnTables("plan", inputs.table.references);
  const steps = planPurchases({ ...inputs, shared: { ...inputs.shared, parameters } }, ownTables);
  const programme = await runInSlices(steps, task.signal, (progress) =>
    task.report(planProgressText(progress), {
      fraction: progress.stage === "budget" ? undefined : progress.done / progress.total,
    }),
  );
  setState({ plan: { programme, bound: fingerprints.plan, own, typed } });
  return programme;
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
