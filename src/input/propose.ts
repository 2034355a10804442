import { InputError, textOf, type Block } from "./block";
import { KT_FORM, MAKER_FORM, POINT_AGAIN } from "./forms";
import { guardClockTimes } from "./guards/clock-times";
import { guardHeadings } from "./guards/headings";
import { guardLastRow } from "./guards/hidden-total";
import { guardNames } from "./guards/load-names";
import { guardDischarges, guardRates } from "./guards/slips";
import { guardLines, guardRemarks } from "./guards/unread-lines";
import { filledRows } from "./contents";
import { proposeCurve, type CurveLayout } from "./layout/curve";
import { proposeDuty } from "./layout/duty/duty";
import type { DutyContext, DutyLayout } from "./layout/duty/duty-layout";
import type { Proposal, TableName } from "./proposal";
import { proposeMaker, type MakerContext, type MakerLayout } from "./layout/maker/maker";
import { TableMap, type UserMap } from "./layout/map";
import { HEADER_ROWS, standardHeader } from "./standard/header";
import { standardMaker } from "./standard/maker";
import { TABLES } from "./tables";

// Every door gets its proposals here, so that all read alike: the layout first, and then the guards.

/** `propose` lays the table out. What it leaves unread is listed, and may become a doubt. */
export function guarded<Proposed extends Proposal>(block: Block, map: UserMap, propose: () => Proposed): Proposed {
  refuseOutdatedPointing(block);
  const proposal = propose();
  const own = mapOf(map, proposal.table);
  const { kind } = proposal.layout;
  if (kind === "maker's table") guardDischarges(proposal as Proposal as Proposal<MakerLayout>, own);
  if (kind === "kt table" || kind === "rt table") guardRates(proposal, own);
  if (kind !== "end voltage" && kind !== "weather") {
    guardLines(proposal, own);
    guardRemarks(proposal);
    guardHeadings(proposal, own);
  }
  proposal.isStandard = isStandard(proposal);
  return proposal;
}

export function dutyProposal(block: Block, map: UserMap, context: DutyContext): Proposal<DutyLayout> {
  const proposal = guarded(block, map, () => proposeDuty(block, map, context));
  if (proposal.doubts.some(({ isBlocking }) => isBlocking)) return proposal;
  const own = mapOf(map, proposal.table);
  guardNames(proposal, own, context.outageMinutes);
  guardLastRow(proposal, own);
  guardClockTimes(proposal);
  return proposal;
}

export function curveProposal(block: Block, map: UserMap, context: MakerContext = {}): Proposal<CurveLayout> {
  return guarded(block, map, () => makerInStandardForm(block, map) ?? proposeCurve(block, map, context));
}

export function makerProposal(block: Block, map: UserMap, context: MakerContext): Proposal<MakerLayout> {
  if (standardHeader(block, [KT_FORM]))
    throw new InputError("it is a table of Kt already. Give it to LAB.QNEED as the curve.", block);
  return guarded(block, map, () => makerInStandardForm(block, map) ?? proposeMaker(block, map, context));
}

function makerInStandardForm(block: Block, map: UserMap): Proposal<MakerLayout> | undefined {
  const header = standardHeader(block, [MAKER_FORM]);
  return header && standardMaker(block, header, mapOf(map, "curve"));
}

export function mapOf({ rows }: UserMap, table: TableName): TableMap {
  return new TableMap(
    table,
    rows.filter((row) => (row.table ?? table) === table),
  );
}

/** Its headings mean what the form says, and every row under them is read. */
function isStandard({ block, table, layout }: Proposal): boolean {
  const header = standardHeader(block, TABLES[table === "random" ? "duty" : table].forms);
  if (!header || layout.columns.some(({ basis }) => basis === "map" || basis === "open")) return false;
  const isList = layout.kind !== "weather" && layout.kind !== "parameters";
  return !isList || filledRows(block).filter((row) => row > header.row).length === layout.rows.length;
}

/**
 * A table that pointing wrote says so above its header once its source has gained or lost a row.
 * The sheet for a maker's table says so in its last row, once the pasted table is larger than its range.
 */
function refuseOutdatedPointing(block: Block): void {
  const isAlarm = ([first]: readonly unknown[]): boolean => typeof first === "string" && first.startsWith(POINT_AGAIN);
  const isAtEdge = (row: number): boolean => row < HEADER_ROWS || row === block.cells.length - 1;
  const row = block.cells.findIndex((cells, index) => isAtEdge(index) && isAlarm(cells));
  if (row >= 0) throw new InputError(textOf(block.cells[row][0]), { block, row, column: 0 });
}
