import { figure, InputError, quote } from "../input/block";
import { Names, type NameCell } from "../input/read/names";
import type { SuppliedLoad } from "./duty";
import { found, type Finding } from "./finding";
import type { Places } from "./places";
import type { DcSystem, SystemCase } from "./system";
import type { ReadWiring } from "./wiring";

// Makes sure that no load or feeder is left out of the cases without an error or a warning.

export function refuseIdleLoads({ loads }: Places, cases: readonly SystemCase[]): void {
  const events = new Names(cases.flatMap((each) => each.events));
  const boards = new Names(cases.flatMap((each) => each.routes?.map(({ board }) => board) ?? each.boards));
  const feedsAll = cases.some((each) => !each.routes && each.boards.length === 0);
  for (const load of loads) {
    const { name, boardCell, eventCell } = load;
    const runs = cases.some(({ running }) => running.has(load.row));
    const lead = runs ? `${quote(name)} may be missing from a case` : `${quote(name)} runs in no case`;
    const event = load.events.find((each) => !events.find(each));
    if (event)
      throw new InputError(`${lead}: no case has its event ${quote(event)}.${events.hint(event)}`, eventCell.place);
    const board = feedsAll ? undefined : load.boards.find((each) => !boards.find(each));
    if (board && !(runs && cases[0].routes))
      throw new InputError(`${lead}: no case feeds its board ${quote(board)}.${boards.hint(board)}`, boardCell.place);
    if (!runs)
      throw new InputError(`${lead}: no case has both its board and its event. Add such a case.`, eventCell.place);
  }
}

/** Warnings about names that may not mean what the engineer intended. */
export function systemFindings(
  { loads, boards: all }: Places,
  wired: ReadWiring | undefined,
  cases: readonly SystemCase[],
): Finding[] {
  if (!wired) {
    // A case that feeds all boards would hide a misspelt one.
    const listed = new Set(cases.flatMap(({ boards }) => boards));
    const unlisted = new Map<string, NameCell>();
    for (const { boards, boardCell } of listed.size > 0 ? loads : [])
      for (const board of boards) if (!listed.has(board) && !unlisted.has(board)) unlisted.set(board, boardCell);
    const feedsAll = cases.some(({ boards }) => boards.length === 0 || new Set(boards).size === all.all.length);
    return found(
      ...[...unlisted].map(([board, { place }]): Finding => ({ code: "board-in-no-list", board, place })),
      !feedsAll && { code: "no-case-feeds-all", boards: all.all },
    );
  }
  const live = new Set(cases.flatMap(({ routes }) => routes!.map(({ feeder }) => feeder)));
  const dead = wired.wiring.feeders.filter((feeder) => !live.has(feeder));
  const unplaced = loads.filter(({ boards }) => boards.length === 0);
  return found(
    dead.length > 0 && {
      code: "feeders-never-live",
      names: dead.map(({ name }) => name),
      place: wired.rows.get(dead[0])!.name.place,
    },
    unplaced.length > 0 && { code: "loads-without-board", names: unplaced.map(({ name }) => name) },
  );
}

/** The findings that need the loads' times. `listMinutes` is the study's outage. */
export function timingFindings(
  { cases, allCases, places }: DcSystem,
  loads: readonly SuppliedLoad[],
  listMinutes: number,
): Finding[] {
  const minutesOf = ({ row }: SystemCase): number => row?.overrides.optional("t_aut_max") ?? listMinutes;
  const [standing, closing]: string[][] = [[], []];
  loads.forEach(({ name, row, start, minutes }, index) => {
    if (typeof start !== "number") return;
    const { events, boardCell } = places.loads[index];
    const runsIn = ({ running }: SystemCase): boolean => running.has(row);
    if (!allCases.some((each) => runsIn(each) && start < minutesOf(each)))
      throw new InputError(
        `${quote(name)} runs in no case: it starts at ${figure(start)} min, and the outage of each of its cases is over by then. If it must come last, give it the start "end".`,
        { ...boardCell.place, column: 0 },
      );
    const runsToEnd = start + (minutes ?? Infinity) >= listMinutes;
    if (
      start === 0 &&
      runsToEnd &&
      cases.some((each) => !events.some((event) => each.events.includes(event))) &&
      events.length > 0
    )
      standing.push(name);
    if (start > 0 && runsToEnd && minutes && cases.some((each) => runsIn(each) && minutesOf(each) > listMinutes))
      closing.push(name);
  });
  return found(
    standing.length > 0 && { code: "standing-loads-with-event", names: standing },
    closing.length > 0 && { code: "loads-end-with-study", names: closing, minutes: listMinutes },
  );
}
