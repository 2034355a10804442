import type { Duty } from "../../sizing/duty";
import { InputError } from "../block";
import type { DutyLayout } from "../layout/duty/duty";
import type { Proposal } from "../layout/layout";
import { LIMITS } from "../values/ranges";
import type { SystemVolts } from "./draw";
import { readLoads } from "./loads";
import { readMatrix } from "./matrix";
import { readPeriods } from "./periods";
import { Table } from "./table";

/** What turns a load list into periods. Without `volts`, every load must be in amperes. */
export interface Outage {
  minutes?: number;
  volts?: SystemVolts;
}

/** `notes` receives what was assumed. */
export function readDuty(proposal: Proposal<DutyLayout>, { minutes, volts }: Outage, notes: string[] = []): Duty {
  const { layout, block } = proposal;
  if (layout.kind === "periods" && layout.rows.length > LIMITS.periods)
    throw new InputError(`it has ${layout.rows.length} rows; the limit is ${LIMITS.periods}.`, block);
  const own: string[] = [];
  let duty: Duty;
  if (layout.kind === "matrix") duty = readMatrix(new Table({ ...proposal, layout }), volts, own);
  else if (layout.kind === "loads") duty = readLoads(new Table({ ...proposal, layout }), minutes, volts, own);
  else duty = readPeriods(new Table({ ...proposal, layout }), volts, own);
  if (duty.periods.length > LIMITS.periods)
    throw new InputError(`it makes ${duty.periods.length} periods; the limit is ${LIMITS.periods}.`, block);
  notes.push(...new Set(own));
  return duty;
}
