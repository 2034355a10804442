import { InputError } from "../../input/block";
import { fleetTable } from "../../output/fleet-table";
import type { FormattedTable } from "../../output/table";
import { fleetNotes, runFleet } from "../../study/fleet";
import { fleetTotals } from "../../study/fleet-totals";
import { runInSlices } from "../slices";
import { setState } from "../state";
import { readInputs } from "./inputs";
import { perform } from "./task";
import { writeAt } from "./write";

export async function optimiseFleet(): Promise<void> {
  let table: FormattedTable | undefined;
  await perform("Reading the fleet…", async (task) => {
    const inputs = await readInputs();
    if (!inputs.fleet) throw new InputError("Insert a fleet table, or bind your own.");
    if (inputs.fleet.error) throw inputs.fleet.error;
    const [fleet, base] = [inputs.fleet.value!, inputs.sources()];
    const total = fleet.rows.length;
    const rows = await runInSlices(runFleet(base, fleet), task.signal, (done) =>
      task.report(`Substation ${Math.min(done + 1, total)} of ${total}`, { fraction: done / total }),
    );
    table = fleetTable(rows, fleetNotes(base, inputs.fleet.proposal!));
    setState({ fleet: fleetTotals(rows) });
  });
  // A task of its own, so that a retry repeats the write alone.
  if (table) await perform("Writing the fleet's result…", () => writeAt("fleetResult", table!));
}
