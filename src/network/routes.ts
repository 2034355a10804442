import { loopMilliohm, type Cable } from "../operation/cable";
import type { Device } from "./devices";

/** A cable from a battery or a board to the board that it is named after. Its device is at the source end. */
export interface Feeder {
  name: string;
  from: string;
  cable: Cable;
  device: Device;
  /** The ampacity of all its parallel cables together, A. */
  ampacity?: number;
}

/** One way in which a battery reaches a board. A tie has two routes, and so has each feeder beyond it. */
export interface Route {
  /** The last feeder on the way. */
  feeder: Feeder;
  /** The ends of that feeder, in the direction of the current. */
  source: string;
  board: string;
  isTie: boolean;
  /** Undefined if the feeder starts at the battery. */
  before?: Route;
  /** The number of feeders before it. */
  depth: number;
  /** The loop resistance at 20 °C: of this feeder, and of all feeders before it. */
  milliohm: number;
  milliohmBefore: number;
}

/** The live feeders of one case. The routes are in depth-first order. */
export interface Tree {
  routes: Route[];
  byBoard: Map<string, Route>;
  /** A route that reaches a board for the second time. If this is set, the tree is incomplete. */
  ring?: Route;
}

/** A substation's feeders. One name has one spelling throughout, and no board has a battery's name. */
export class Wiring {
  /** The boards that a battery feeds directly. */
  readonly mainBoards = new Set<string>();
  private readonly leaving = new Map<string, Feeder[]>();
  /** Cases share a route, so that a report shows it once. */
  private readonly known = new Map<Route | undefined, Map<Feeder, Route>>();

  constructor(
    readonly feeders: readonly Feeder[],
    batteries: ReadonlySet<string>,
  ) {
    for (const { name, from } of feeders) if (batteries.has(from)) this.mainBoards.add(name);
    for (const feeder of feeders)
      for (const end of this.isTie(feeder) ? [feeder.from, feeder.name] : [feeder.from])
        (this.leaving.get(end) ?? this.leaving.set(end, []).get(end)!).push(feeder);
  }

  isTie({ name, from }: Feeder): boolean {
    return this.mainBoards.has(name) && this.mainBoards.has(from);
  }

  /**
   * The tree fed from these battery terminals. A main board is live only if it is in `fed`. A tie is live only if both
   * its ends are.
   */
  treeOf(terminals: readonly string[], fed: ReadonlySet<string>): Tree {
    const tree: Tree = { routes: [], byBoard: new Map() };
    const onward = (source: string, before?: Route): Route[] =>
      (this.leaving.get(source) ?? [])
        .filter((feeder) => feeder !== before?.feeder)
        .map((feeder) => this.routeOf(feeder, source, before))
        .filter(({ board }) => fed.has(board) || !this.mainBoards.has(board));
    // A stack, since a chain of feeders may be too long for recursion.
    const open = terminals.flatMap((name) => onward(name)).reverse();
    while (open.length > 0) {
      const route = open.pop()!;
      if (tree.byBoard.has(route.board)) return { ...tree, ring: route };
      tree.routes.push(route);
      tree.byBoard.set(route.board, route);
      open.push(...onward(route.board, route).reverse());
    }
    return tree;
  }

  private routeOf(feeder: Feeder, source: string, before?: Route): Route {
    const after = this.known.get(before) ?? this.known.set(before, new Map()).get(before)!;
    if (!after.has(feeder))
      after.set(feeder, {
        feeder,
        source,
        board: feeder.from === source ? feeder.name : feeder.from,
        isTie: this.isTie(feeder),
        before,
        depth: before ? before.depth + 1 : 0,
        milliohm: loopMilliohm(feeder.cable),
        milliohmBefore: before ? before.milliohmBefore + before.milliohm : 0,
      });
    return after.get(feeder)!;
  }
}

/** From the battery to the route's board. */
export function pathOf(route: Route): Route[] {
  const path: Route[] = [];
  for (let each: Route | undefined = route; each; each = each.before) path.push(each);
  return path.reverse();
}

/** Merges the routes of several trees into one depth-first list, without duplicates. */
export function mergedRoutes(trees: readonly (readonly Route[])[]): Route[] {
  const after = new Map<Route | undefined, Route[]>();
  for (const route of new Set(trees.flat()))
    (after.get(route.before) ?? after.set(route.before, []).get(route.before)!).push(route);
  const merged: Route[] = [];
  const open = (after.get(undefined) ?? []).reverse();
  while (open.length > 0) {
    merged.push(open.pop()!);
    open.push(...(after.get(merged[merged.length - 1]) ?? []).reverse());
  }
  return merged;
}
