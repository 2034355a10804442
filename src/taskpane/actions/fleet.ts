import { InputError } from "../../input/block";
import { fleetTable } from "../../output/fleet-table";
import { fleetNotes, runFleet, type FleetRow } from "../../jobs/fleet";
import { fleetTotals } from "../../jobs/fleet-totals";
import { renewalPlan } from "../../jobs/renewal-plan";
import type { Finding } from "../../study/finding";
import { runInSlices } from "../slices";
import { getState, setState } from "../state";
import { withChoices } from "./choices";
import { readInputs } from "./inputs";
import { perform, type Task } from "./task";
import { writeAt } from "./write";

export function optimiseFleet(): Promise<void> {
  return perform("Reading the fleet…", async (task) => {
    const { rows, notes } = await runBoundFleet(task);
    const table = fleetTable(rows, notes);
    await task.goOn("Writing the fleet's result…", () => writeAt("fleetResult", table));
  });
}

/** From the inputs as they are now. */
export async function runBoundFleet(task: Task): Promise<{ rows: FleetRow[]; notes: Finding[] }> {
  const inputs = await readInputs();
  if (!inputs.fleet) throw new InputError("Insert a fleet table, or bind your own.");
  if (inputs.fleet.error) throw inputs.fleet.error;
  const [fleet, base] = [inputs.fleet.value!, withChoices(inputs.sources(), { goal: getState().goal })];
  const total = fleet.rows.length;
  const rows = await runInSlices(runFleet(base, fleet), task.signal, (done) =>
    task.report(`Substation ${Math.min(done + 1, total)} of ${total}`, { fraction: done / total }),
  );
  setState({ fleet: fleetTotals(rows), renewalPlan: renewalPlan(rows) });
  return { rows, notes: fleetNotes(base, inputs.fleet.proposal!) };
}
