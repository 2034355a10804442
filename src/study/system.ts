import { InputError, quote } from "../input/block";
import type { Proposal } from "../input/proposal";
import type { CaseRow } from "../input/read/cases";
import type { FeederRow } from "../input/read/feeders";
import { Names, type NameCell } from "../input/read/names";
import type { Route, Tree } from "../network/routes";
import { found, type Finding } from "./finding";
import { refuseIdleLoads, systemFindings } from "./left-out";
import { boardsOf, loadPlaces, placesOf, type Places } from "./places";
import { isAnyBattery, readWiring, treeOfCase, type ReadWiring } from "./wiring";

// Joins the loads, the cases and the feeders by their names.

export interface SystemCase {
  /** Undefined without a table of cases. All boards are fed then, and all events happen. */
  row?: CaseRow;
  /** Undefined if the case holds for any battery. */
  battery?: string;
  /** Empty for all. */
  boards: string[];
  events: string[];
  /** Only with feeders: the live ones, and of those the ones that end at a main board. */
  routes?: readonly Route[];
  mainRoutes?: readonly Route[];
  /** The loads that run, by their row. With feeders, each has the routes to its boards. */
  running: Map<number, readonly Route[] | undefined>;
}

export interface DcSystem {
  /** The batteries that the cases or the feeders name. It may be empty. */
  batteries: string[];
  /** The cases of the battery that is judged, and the cases of all batteries. */
  cases: SystemCase[];
  allCases: SystemCase[];
  places: Places;
  findings: Finding[];
}

export interface SystemTables {
  duty: Proposal;
  cases?: readonly CaseRow[];
  feeders?: readonly FeederRow[];
  /** The names in a table of batteries, if the job judges one. */
  batteries?: readonly string[];
}

/** Everything that a case is laid out from. */
interface Station extends Places {
  wired?: ReadWiring;
  isList: boolean;
}

const LIST_NEEDED = 'a load list with the columns "Board" and "Event"';

/** Undefined if the study has neither table. */
export function systemOf({ duty, cases, feeders, batteries: listed }: SystemTables): DcSystem | undefined {
  if (!cases && !feeders) return undefined;
  const isList = duty.layout.kind === "loads";
  if (feeders && !isList)
    throw new InputError(
      `the duty is no load list, so it does not say what each feeder carries. Give ${LIST_NEEDED}.`,
      feeders[0].name.place.block,
    );
  const named = batteriesOfCases(cases ?? [], listed);
  const loads = loadPlaces(duty);
  const known = listed ? new Names(listed) : named.all.length > 0 ? named : undefined;
  const wired = feeders && readWiring(feeders, known, boardsOf(loads));
  const station: Station = { ...placesOf(loads, wired?.boards), wired, isList };

  const sources = wired?.batteries.length ? wired.batteries : [undefined];
  const laidOut = (cases ?? [undefined]).flatMap((row) => {
    const own = row && named.find(row.battery.text);
    return (own ? [own] : sources).map((battery) => caseOf(station, row, battery));
  });
  if (cases) refuseIdleLoads(station, laidOut);
  const batteries = new Names(laidOut.flatMap(({ battery }) => battery ?? [])).all;
  const findings = found(
    // Without a table that lists the batteries, a misspelt name counts as one more battery.
    !listed && !wired && batteries.length > 2 && { code: "many-batteries", names: batteries },
    ...systemFindings(station, wired, laidOut),
  );
  return { batteries, cases: laidOut, allCases: laidOut, places: station, findings };
}

function batteriesOfCases(cases: readonly CaseRow[], listed: readonly string[] | undefined): Names {
  const [named, inTable] = [new Names(), listed && new Names(listed)];
  for (const { battery } of cases) {
    const { text, place } = battery;
    if (text === "" || isAnyBattery(text)) continue;
    if (inTable && !inTable.find(text))
      throw new InputError(
        `the table of batteries has no ${quote(text)}.${inTable.hint(text)} If the name is right, add its row there, or take its cases out.`,
        place,
      );
    if (!inTable && /[,;]/.test(text))
      throw new InputError(`${quote(text)} looks like several batteries. Give each a case of its own.`, place);
    named.add(inTable?.find(text) ?? text);
  }
  return named;
}

/** The names in a cell of a case. Each must be among `known`. */
function namesIn({ isList, wired }: Station, cell: NameCell, known: Names, what: "board" | "event"): string[] {
  if (known.meansAll(cell.text)) return what === "board" ? [] : known.all;
  return known.listedIn(cell.text).map((text) => {
    const name = known.find(text);
    if (name) return name;
    const who = what === "board" && wired ? "no feeder leads to" : "no load has";
    const advice =
      known.all.length > 0
        ? `${known.hint(text)} Separate several with commas. A blank cell means ${what === "board" ? "all boards" : "no event"}.`
        : isList
          ? ` Fill in a column "${what === "board" ? "Board" : "Event"}" in the load list. If yours has another heading, add the map row "<heading>=${what}".`
          : ` The duty must be ${LIST_NEEDED}.`;
    throw new InputError(`${who} the ${what} ${quote(text)}.${advice}`, cell.place);
  });
}

function caseOf(station: Station, row: CaseRow | undefined, battery: string | undefined): SystemCase {
  const { loads, wired } = station;
  const boards = row ? namesIn(station, row.boards, station.boards, "board") : [];
  const events = row ? namesIn(station, row.events, station.events, "event") : station.events.all;
  const tree = wired && fedTree(wired, row, battery, boards);
  const mainRoutes = tree?.routes.filter(({ board }) => wired!.wiring.mainBoards.has(board));
  const isLive = (board: string): boolean =>
    tree ? tree.byBoard.has(board) : boards.length === 0 || boards.includes(board);
  const happening = new Set(events);
  // Loads on the same boards share their list of routes.
  const routesTo = new Map([["", mainRoutes]]);
  const running: SystemCase["running"] = new Map();
  for (const load of loads) {
    const live = load.boards.filter(isLive);
    if (load.boards.length > 0 && live.length === 0) continue;
    if (load.events.length > 0 && !load.events.some((event) => happening.has(event))) continue;
    const key = live.join("\n");
    if (!routesTo.has(key)) routesTo.set(key, tree && [...new Set(live)].map((board) => tree.byBoard.get(board)!));
    running.set(load.row, routesTo.get(key));
  }
  if (row && loads.length > 0 && running.size === 0)
    throw new InputError(
      `no load runs in the case ${quote(row.name.text)}. Check its boards and events.`,
      row.name.place,
    );
  return { row, battery, boards, events, routes: tree?.routes, mainRoutes, running };
}

/** Every board of the case must be reached from its battery. */
function fedTree(wired: ReadWiring, row: CaseRow | undefined, battery: string | undefined, boards: string[]): Tree {
  const { mainBoards, feeders } = wired.wiring;
  const wanted = boards.length > 0 ? boards : [...mainBoards];
  const tree = treeOfCase(wired, row?.name.text ?? "", battery, new Set(wanted));
  const missed = wanted.find((board) => !tree.byBoard.has(board));
  if (missed === undefined) return tree;
  const feeder = feeders.find(({ name }) => name === missed)!;
  const problem = `nothing feeds the board ${quote(missed)} from ${battery === undefined ? "the battery" : quote(battery)}. Its feeder comes from ${quote(feeder.from)}.`;
  if (!row)
    throw new InputError(
      `${problem} Without a table of cases, each battery must feed all boards. Add a tie, or that table.`,
      wired.rows.get(feeder)!.from.place,
    );
  const advice = mainBoards.has(missed)
    ? "A tie is closed only if the case has the main boards at both its ends."
    : "In the case, name the main board that feeds it.";
  throw new InputError(`${problem} ${advice}`, (boards.length > 0 ? row.boards : row.name).place);
}

/** The system with only this battery's cases. Undefined if the battery has no case. */
export function systemOfBattery(system: DcSystem, name: string): DcSystem | undefined {
  const own = new Names(system.batteries).find(name);
  const cases = system.cases.filter(({ battery }) => battery === undefined || battery === own);
  return cases.length > 0 ? { ...system, cases } : undefined;
}
