import { InputError, quote } from "../input/block";
import type { FeederRow } from "../input/read/feeders";
import { Names } from "../input/read/names";
import { Wiring, type Feeder, type Tree } from "../network/routes";

// Turns the rows of feeders into a `Wiring`. A bad name or a bad tree is refused, with the cell that causes it.

/** Under From or Battery, this word stands for whichever battery is judged. */
export const ANY_BATTERY = "Battery";

export function isAnyBattery(name: string): boolean {
  return name.toLowerCase() === ANY_BATTERY.toLowerCase();
}

export interface ReadWiring {
  wiring: Wiring;
  boards: Names;
  /** The batteries from which a feeder starts, without `ANY_BATTERY`. */
  batteries: string[];
  rows: ReadonlyMap<Feeder, FeederRow>;
}

/**
 * If no battery is `known` by name and no feeder starts from `ANY_BATTERY`, any source that is not a board counts as a
 * battery. `loadBoards` are the boards that the loads are on.
 */
export function readWiring(rows: readonly FeederRow[], known: Names | undefined, loadBoards: Names): ReadWiring {
  const boards = new Names(rows.map(({ name }) => name.text));
  const batteries = new Names();
  const hasAnyBattery = rows.some(({ from }) => isAnyBattery(from.text));

  function sourceOf({ name, from }: FeederRow): string {
    if (isAnyBattery(name.text) || known?.find(name.text))
      throw new InputError(
        `${quote(name.text)} is a battery. Name a feeder after the board that it feeds, and do not give a board a battery's name.`,
        name.place,
      );
    if (isAnyBattery(from.text)) return ANY_BATTERY;
    const board = boards.find(from.text);
    if (board) return board;
    const mayBeBattery = !loadBoards.find(from.text) && !hasAnyBattery;
    const battery = known ? known.find(from.text) : mayBeBattery && from.text;
    if (battery) return batteries.add(battery);
    const sources = new Names([...(known?.all ?? []), ...boards.all]);
    throw new InputError(
      `nothing feeds ${quote(from.text)}: no feeder leads to a board of that name, and it is not known as a battery.${sources.hint(from.text)}${known ? " If it is a battery, give it a case." : ""}`,
      from.place,
    );
  }

  const byFeeder = new Map(
    rows.map((row): [Feeder, FeederRow] => [{ ...row, name: boards.add(row.name.text), from: sourceOf(row) }, row]),
  );
  const wiring = new Wiring([...byFeeder.keys()], new Set([ANY_BATTERY, ...batteries.all]));
  const read = { wiring, boards, batteries: batteries.all, rows: byFeeder };
  refuseRings(read);
  return read;
}

/** Refuses the rings that exist in every case. */
function refuseRings({ wiring, batteries, rows }: ReadWiring): void {
  const { feeders, mainBoards } = wiring;
  const refuse = (feeder: Feeder, why: string): InputError =>
    new InputError(`this feeder closes a ring. ${why}`, rows.get(feeder)!.from.place);
  const fedBy = new Map<string, Feeder[]>();
  for (const feeder of feeders) {
    const { name, from } = feeder;
    if (name === from) throw refuse(feeder, `It leads from ${quote(name)} to itself.`);
    if (mainBoards.has(name) && !mainBoards.has(from) && from !== ANY_BATTERY && !batteries.includes(from))
      throw refuse(feeder, `${quote(name)} is a main board, so only a battery or another main board may feed it.`);
    (fedBy.get(from) ?? fedBy.set(from, []).get(from)!).push(feeder);
  }
  // A loop over a Set also visits the items that are added during the loop.
  const reached = new Set(mainBoards);
  for (const board of reached) for (const { name } of fedBy.get(board) ?? []) reached.add(name);
  let adrift = feeders.find(({ name }) => !reached.has(name));
  if (!adrift) return;
  const into = new Map(feeders.map((feeder) => [feeder.name, feeder]));
  for (const passed = new Set<Feeder>(); !passed.has(adrift); adrift = into.get(adrift.from)!) passed.add(adrift);
  throw refuse(adrift, `${quote(adrift.from)} is itself fed from ${quote(adrift.name)}, and no battery feeds either.`);
}

/** The live feeders of a case. `name` is empty if the study has no table of cases. */
export function treeOfCase(
  { wiring, rows }: ReadWiring,
  name: string,
  battery: string | undefined,
  fed: Set<string>,
): Tree {
  const tree = wiring.treeOf([...(battery === undefined ? [] : [battery]), ANY_BATTERY], fed);
  if (!tree.ring) return tree;
  const { feeder, board, source } = tree.ring;
  const other = tree.byBoard.get(board)!;
  const advice =
    other.source === source
      ? 'For equal cables side by side, keep one row and fill in "Parallel cables".'
      : "Take one feeder out.";
  throw new InputError(
    `this feeder closes a ring${name && ` in the case ${quote(name)}`}: ${quote(board)} is fed from ${quote(source)} and also from ${quote(other.source)}. ${advice}`,
    rows.get(feeder)!.from.place,
  );
}
