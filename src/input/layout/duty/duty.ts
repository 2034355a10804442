import { InputError, mayBeBlank, widthOf, type Block } from "../../block";
import { account, takeNames } from "../account";
import { isFilled, isNumeric, textAt } from "../../contents";
import { columnsMeaning, type Proposal } from "../../proposal";
import { draftList, proposalOf } from "../list";
import { HARMLESS, leaveUnread, type Draft, type DraftColumn, type ListSpec } from "../list-spec";
import { isTiedToOneTable, mapKey, TableMap, UserMap } from "../map";
import { PLACE_MEANINGS, ROWS_MEANINGS, SUPPLY_MEANINGS, type Meaning } from "../../meanings";
import { arrange, type Arrangement } from "./arrangement";
import { takeUnitFootnotes } from "./asides";
import { doubtChecksums, takeDutyTotals } from "./checksums";
import { isDerived } from "./derived";
import { doubtDraws, dropRestatedDraws, dropWattsBesideAmperes, settleDrawUnits, suspectColumn } from "./draws";
import type { DutyContext, DutyLayout, RowsLayout } from "./duty-layout";
import { DRAWS, drawUnit, DUTY_SPECS } from "./headings";
import { holdsFlags, openWorksheetColumns, settleLabels, sortingWords } from "./labels";
import {
  isMisspeltRandom,
  markersOf,
  mentionsRandom,
  PAUSE_MARK,
  RANDOM_MARK,
  takeSections,
  tickedMarker,
  type Timing,
} from "./markers";
import { takePeriodColumns } from "./matrix";
import { markBrokenNumbering } from "./numbering";
import { takePlaces } from "./places";
import { proposeMatrix } from "./propose-matrix";
import { bearsOutTimes, doubtTimedColumns, settlePeriodTimes, settleTimeColumns } from "./times";
import { doubtHours, takeUnitOfTime } from "./time-units";
import { addMarkers, doubtTimingWords, statedTiming, takeLoneMinutes } from "./timing";

/** A duty is periods in turn, loads side by side, or a matrix of loads by periods. */
export function proposeDuty(block: Block, map: UserMap, context: DutyContext): Proposal<DutyLayout> {
  return (isLaidOut(block, context) ? withoutListRows(map, block) : map).propose<Proposal<DutyLayout>>(
    context.expects === "random" ? "random" : "duty",
    (own) => {
      const draft = draftList(block, specFor(block, own, context), own);
      // Until `takeTags`, a column of tags is a label like any other. So it changes nothing else in the reading.
      for (const column of columnsMeaning(draft, "tag").filter(({ basis }) => basis !== "map"))
        Object.assign(column, { meaning: "ignore", basis: "harmless", guess: HARMLESS });
      const isMatrix = takePeriodColumns(draft);
      settleDrawUnits(draft);
      takeUnitFootnotes(draft);
      return isMatrix ? proposeMatrix(draft, context) : proposeRows(draft, context);
    },
  );
}

/** Whether a formula's argument has the shape of what `LAB.DUTYCYCLE` returns. */
function isLaidOut(block: Block, { expects }: DutyContext): boolean {
  const isMark = (value: unknown): boolean => mayBeBlank(block, value) || value === RANDOM_MARK || value === PAUSE_MARK;
  const isRow = (cells: readonly unknown[]): boolean =>
    cells.length === 3 && typeof cells[1] === "number" && isMark(cells[2]);
  return expects === "periods" && block.zeroMayBeBlank === true && block.cells.every(isRow);
}

/** One map may serve a load list and the formula that takes its duty. What it says of the list must not hold for those periods. */
function withoutListRows(map: UserMap, block: Block): UserMap {
  if (map.rows.some(({ table, text, meaning }) => !table && mapKey(text) === "rows" && meaning === "loads")) {
    const advice = `If they are loads, give them headings. If not, write "duty: rows" in the map, which then holds for the list alone.`;
    throw new InputError(
      `the map says that the rows are loads, but they look like the periods of LAB.DUTYCYCLE. ${advice}`,
      block,
    );
  }
  return map.without((row) => row.table === "duty" && isTiedToOneTable(row));
}

/** Without a header, only a column of units shows that the loads of a map's `rows` are in a load list's order. */
function specFor(block: Block, map: TableMap, { expects }: DutyContext): ListSpec {
  if (expects === "random")
    return widthOf(block) > 1 ? DUTY_SPECS.random : { ...DUTY_SPECS.random, positions: ["amperes"] };
  const stated = map.meaning("rows", ROWS_MEANINGS);
  if (!stated) return DUTY_SPECS[expects];
  const hasUnits = block.cells.some((cells) => typeof cells[2] === "string" && drawUnit(cells[2]));
  return stated === "loads"
    ? { ...DUTY_SPECS.loads, positions: DUTY_SPECS[hasUnits ? "loads" : "periods"].positions }
    : DUTY_SPECS.periods;
}

function proposeRows(draft: Draft, context: DutyContext): Proposal<RowsLayout> {
  const { block, map } = draft;
  const has = (...meanings: Meaning[]): boolean => columnsMeaning(draft, ...meanings).length > 0;
  const totals = takeDutyTotals(draft);
  const sections = takeSections(draft, columnsMeaning(draft, ...DRAWS)[0]);
  settleTimeColumns(draft, context);
  takeUnitOfTime(draft);
  dropRestatedDraws(draft, context);
  if (context.hasCases) takePlaces(draft, true);
  takeKindColumns(draft);
  settleLabels(draft);
  takeNames(draft);

  const timingsAs = (arrangement: Arrangement, into: Draft): Map<number, Timing> => {
    const timings = new Map(draft.rows.map((row) => [row, statedTiming(draft, row)]));
    for (const [row, timing] of timings) addMarkers(into, row, timing, sections.get(row)!, arrangement === "periods");
    markBrokenNumbering(into, timings, arrangement === "periods");
    takeLoneMinutes(draft, timings);
    return timings;
  };
  // Random rows take no turn, so they must be known first. What else a word means depends on the arrangement.
  const isReadable = !draft.doubts.some(({ isBlocking }) => isBlocking);
  const kind = arrange(
    isReadable ? draft : { ...draft, doubts: [] },
    timingsAs("periods", { ...draft, doubts: [], notes: [] }),
    context,
  );
  const timings = timingsAs(kind, draft);
  if (kind === "periods") {
    dropWattsBesideAmperes(draft, context);
    // A period is no load, and has no cable.
    for (const column of columnsMeaning(draft, ...SUPPLY_MEANINGS, ...PLACE_MEANINGS, "tag"))
      leaveUnread(column, "harmless");
    settlePeriodTimes(draft, timings, context);
  } else {
    // Without cases, "Event" may have given the names or the timing. So it is taken last.
    takePlaces(draft);
    takeTags(draft);
    doubtTimingWords(draft);
    openWorksheetColumns(draft);
    if (
      !has("start", "end", "duration", "kind") &&
      [...timings.values()].every(({ start, length }) => !start && !length)
    )
      draft.notes.push("The load list gives no start and no duration, so every load runs throughout.");
    if (!has("start") && has("duration", "end") && ![...timings.values()].some(({ span }) => span))
      draft.notes.push("The load list has no Start column, so every load starts at minute 0.");
  }
  doubtDraws(draft);
  doubtHours(draft, kind, context);
  doubtChecksums(draft, totals, context);
  const isSorting = kind === "loads" ? sortingWords(draft, timings, context.outageMinutes) : () => false;
  const isSortingFlag = (column: DraftColumn): boolean =>
    holdsFlags(draft, column) &&
    draft.rows.every((row) => textAt(block, row, column.index) !== "1" || isSorting(row, column));
  account(draft, {
    explains: (column) => isDerived(draft, column, context) || isSortingFlag(column),
    bearsOut: (column) => bearsOutTimes(draft, column, context),
    suspect: (column) => suspectColumn(draft, column, kind === "periods" && context.expects !== "random"),
    knows: (row, column) => {
      const text = textAt(block, row, column.index);
      return (
        isSorting(row, column) ||
        markersOf(text, map).length > 0 ||
        mentionsRandom(text) ||
        isMisspeltRandom(text) ||
        tickedMarker(draft, column) !== undefined
      );
    },
    wordChoices: kind === "periods" ? ["random", "ignore"] : ["random", "momentary", "continuous", "ignore"],
  });
  doubtTimedColumns(draft);
  const proposal = proposalOf(draft, kind);
  return {
    ...proposal,
    layout: { ...proposal.layout, timings, isArrangedByMap: map.meaning("rows", ROWS_MEANINGS) !== undefined },
    settings: [{ subject: "rows", value: kind, choices: ROWS_MEANINGS }],
  };
}

/** Takes the column that is headed exactly "Tag", if it has no other use. */
function takeTags(draft: Draft): void {
  const column = draft.columns.find(
    ({ meaning, basis, heading }) => meaning === "ignore" && basis !== "map" && mapKey(heading) === "tag",
  );
  if (column && columnsMeaning(draft, "tag").length === 0)
    Object.assign(column, { meaning: "tag", basis: "heading", guess: { meaning: "tag", rank: 1, isSure: true } });
}

/** A column of ticks under "Random", or one in which every word is a marker, gives the kind of load. */
function takeKindColumns(draft: Draft): void {
  const { block, map, rows } = draft;
  for (const column of draft.columns.filter(
    ({ basis, meaning }) => basis === "open" || (basis === "position" && meaning === "repeats"),
  )) {
    const filled = rows.filter((row) => isFilled(block, row, column.index));
    const isAllMarkers = filled.every((row) => markersOf(textAt(block, row, column.index), map).length > 0);
    if (filled.length > 0 && (isAllMarkers || tickedMarker(draft, column)))
      Object.assign(column, { meaning: "kind", basis: "content" });
    else if (!isNumeric(block, rows, column.index)) leaveUnread(column, "open");
  }
}
