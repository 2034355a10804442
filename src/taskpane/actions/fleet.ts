import { InputError } from "../../input/block";
import { fleetTable } from "../../output/fleet-table";
import { fleetNotes, runFleet, type FleetRow } from "../../jobs/fleet";
import type { Finding } from "../../study/finding";
import { sourcesOf } from "../../study/sources";
import { runInSlices } from "../slices";
import { getState, setState } from "../state";
import { withRowErrors } from "./batteries";
import { withChoices } from "./choices";
import { readInputs } from "./inputs";
import { readOwnTables } from "./own-tables";
import { perform, type Task } from "./task";
import { writeAt } from "./write";

export function optimiseFleet(): Promise<void> {
  return perform("Reading the fleet…", async (task) => {
    const { rows, notes } = await runBoundFleet(task);
    const table = fleetTable(rows, notes);
    await task.goOn("Writing the fleet's result…", async () => {
      await writeAt("fleetResult", table);
      setState({ notice: withRowErrors(getState().notice!, rows) });
    });
  });
}

/** From the inputs as they are now. */
export async function runBoundFleet(task: Task): Promise<{ rows: FleetRow[]; notes: Finding[] }> {
  const inputs = await readInputs();
  const survey = inputs.survey();
  if (!survey.fleet) throw new InputError("Insert a fleet table, or bind your own.");
  if (survey.fleet.error) throw survey.fleet.error;
  const [fleet, base] = [survey.fleet.value!, withChoices(sourcesOf(survey), { goal: getState().goal })];
  const { ownTables, own } = await readOwnTables("fleet", fleet.references);
  const total = fleet.rows.length;
  const rows = await runInSlices(runFleet(base, fleet, ownTables), task.signal, (done) =>
    task.report(`Substation ${Math.min(done + 1, total)} of ${total}`, { fraction: done / total }),
  );
  setState({ fleet: { rows, bound: inputs.fingerprints.fleet, own } });
  return { rows, notes: fleetNotes(base, survey.fleet.proposal!) };
}
