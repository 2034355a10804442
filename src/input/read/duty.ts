import type { Duty } from "../../sizing/duty";
import { dutyFromLoads, type Load } from "../../sizing/load-list";
import { InputError, type Block } from "../block";
import type { DutyLayout } from "../layout/duty/duty-layout";
import type { Proposal } from "../proposal";
import { LIMITS } from "../values/ranges";
import { latestEnd, readLoads, type OutageTerms } from "./loads";
import { readMatrix } from "./matrix";
import { readPeriods } from "./periods";
import { Table } from "./table";

/** `notes` receives what was assumed. */
export function readDuty(proposal: Proposal<DutyLayout>, terms: OutageTerms, notes: string[] = []): Duty {
  const { layout, block } = proposal;
  const { volts } = terms;
  if (layout.kind === "periods" && layout.rows.length > LIMITS.periods)
    throw new InputError(`it has ${layout.rows.length} rows; the limit is ${LIMITS.periods}.`, block);
  const own: string[] = [];
  let duty: Duty;
  if (layout.kind === "matrix") duty = readMatrix(new Table({ ...proposal, layout }), volts, own);
  else if (layout.kind === "loads")
    duty = layOut(readLoads(new Table({ ...proposal, layout }), terms, own), terms, block);
  else duty = readPeriods(new Table({ ...proposal, layout }), volts, own);
  refuseTooManyPeriods(duty, block);
  notes.push(...new Set(own));
  return duty;
}

function layOut(loads: readonly Load[], { minutes = latestEnd(loads) }: OutageTerms, block: Block): Duty {
  if (minutes <= 0)
    throw new InputError("no load says how long the outage is; give its length to LAB.DUTYCYCLE.", block);
  return dutyFromLoads(loads, minutes);
}

export function refuseTooManyPeriods({ periods }: Duty, block: Block): void {
  if (periods.length > LIMITS.periods)
    throw new InputError(`it makes ${periods.length} periods; the limit is ${LIMITS.periods}.`, block);
}
