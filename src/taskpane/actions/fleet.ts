import { InputError } from "../../input/block";
import { fleetTable } from "../../output/fleet-table";
import { fleetNotes, runFleet, type FleetRow } from "../../jobs/fleet";
import type { Finding } from "../../study/finding";
import { sourcesOf } from "../../study/sources";
import { runInSlices } from "../slices";
import { choicesOf, getState, isOutOfDate, setState } from "../state";
import { withRowErrors } from "./batteries";
import { withChoices } from "./choices";
import { readInputs, rereadInputs } from "./inputs";
import { readOwnTables } from "./own-tables";
import { stampOf } from "./stamps";
import { perform, type Task } from "./task";
import { writeAt } from "./write";

export function optimiseFleet(): Promise<void> {
  return perform("Reading the fleet…", async (task) => {
    const { rows, notes } = await runBoundFleet(task);
    const table = fleetTable(rows, notes);
    setState({ job: "optimize", tab: "result", showsFleet: true });
    let tries = 0;
    await task.goOn("Writing the fleet's result…", async () => {
      // The edit that held up an earlier try may have been to an input.
      if (tries++ > 0) await rereadInputs();
      await writeAt("fleetResult", table, stampOf("fleet"));
      const notice = withRowErrors(getState().notice!, rows);
      const text = `${notice.text} It is for earlier inputs: optimise the fleet again.`;
      setState({ notice: isOutOfDate(getState(), "fleet") ? { intent: "warning", text } : notice });
    });
  });
}

/** From the inputs as they are now. */
export async function runBoundFleet(task: Task): Promise<{ rows: FleetRow[]; notes: Finding[] }> {
  const inputs = await readInputs();
  const survey = inputs.survey();
  if (!survey.fleet) throw new InputError("Insert a fleet table, or bind your own.");
  if (survey.fleet.error) throw survey.fleet.error;
  const choices = choicesOf(getState());
  const [fleet, base] = [survey.fleet.value!, withChoices(sourcesOf(survey), choices)];
  const { ownTables, own } = await readOwnTables("fleet", fleet.references);
  const total = fleet.rows.length;
  const rows = await runInSlices(runFleet(base, fleet, ownTables), task.signal, (done) =>
    task.report(`Substation ${Math.min(done + 1, total)} of ${total}`, { fraction: done / total }),
  );
  setState({ fleet: { rows, bound: inputs.fingerprints.fleet, own, typed: choices } });
  return { rows, notes: fleetNotes(base, survey.fleet.proposal!) };
}
