import { InputError } from "../../input/block";
import { fleetTable } from "../../output/fleet-table";
import { fleetNotes, runFleet } from "../../study/fleet";
import { fleetTotals } from "../../study/fleet-totals";
import { runInSlices } from "../slices";
import { setState } from "../state";
import { readInputs } from "./inputs";
import { perform } from "./task";
import { writeAt } from "./write";

export function optimiseFleet(): Promise<void> {
  return perform("Reading the fleet…", async (task) => {
    const inputs = await readInputs();
    if (!inputs.fleet) throw new InputError("Insert a fleet table, or bind your own.");
    if (inputs.fleet.error) throw inputs.fleet.error;
    const [fleet, base] = [inputs.fleet.value!, inputs.sources()];
    const total = fleet.rows.length;
    const rows = await runInSlices(runFleet(base, fleet), task.signal, (done) =>
      task.report(`Substation ${Math.min(done + 1, total)} of ${total}`, { fraction: done / total }),
    );
    const table = fleetTable(rows, fleetNotes(base, inputs.fleet.proposal!));
    setState({ fleet: fleetTotals(rows) });
    await task.goOn("Writing the fleet's result…", () => writeAt("fleetResult", table));
  });
}
