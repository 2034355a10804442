import { mergedRoutes, type Feeder, type Route } from "../network/routes";
import type { Section } from "../operation/cable";
import { largest, smallest } from "../sizing/numeric";
import { isOfFeeder, worstBy, type Check, type FeederCheck } from "./check";
import type { Trial } from "./trial";
import type { Verdict } from "./verdict";

// The checks of one assessment, sorted by case and by feeder. It holds figures only.

export interface CaseStanding {
  name: string;
  /** The verdict that the battery would get if this were its only case. */
  verdict: Verdict;
  /** The worst check for each id and set of conditions. */
  checks: Check[];
}

export interface FeederStanding {
  feeder: Feeder;
  isTie: boolean;
  verdict: Extract<Verdict, "fails" | "not proved" | "passes">;
  /** The worst check for each id. `carries` has two: one for lasting currents, and one for short ones. */
  checks: FeederCheck[];
  /**
   * The failed voltage checks of the loads on this feeder's board. They do not count for `verdict`, because any feeder
   * on the way may be the cause.
   */
  lowLoads: Check[];
  /** I_max and I_min, over all cases. Undefined if the battery has no fault currents. */
  mostAmperes?: number;
  leastAmperes?: number;
  /** Set if the device does not trip: the thinnest cable section with which it trips in every case. */
  section?: Section | "none";
}

export interface Breakdown {
  /** Empty without a table of cases. */
  cases: CaseStanding[];
  /** The feeders that are live in at least one case, in order from the battery. */
  feeders: FeederStanding[];
  routes: Route[];
}

/** `checks` are those of every trial. Undefined if the study has neither cases nor feeders. */
export function breakdownOf(
  trials: readonly Trial[],
  checks: readonly Check[],
  verdictOf: (checks: readonly Check[]) => Verdict,
): Breakdown | undefined {
  const [{ loadCase: first }] = trials;
  if (!first.name && !first.distribution) return undefined;
  const ofCases = grouped(checks, (check) => check.case);
  const cases = [...new Set(trials.map(({ loadCase }) => loadCase.name))].filter(Boolean).map((name) => {
    const worst = worstBy(
      [...ofCases.get(name)!, ...(ofCases.get(undefined) ?? [])],
      ({ when, id }) => `${when} ${id}`,
    );
    return { name, verdict: verdictOf(worst), checks: worst };
  });
  const routes = mergedRoutes(trials.map(({ loadCase }) => loadCase.distribution?.routes ?? []));
  const ofFeeders = grouped(
    checks.filter((check): check is FeederCheck => check.when === "design" && isOfFeeder(check)),
    ({ figures }) => figures.route.feeder,
  );
  const lowLoads = grouped(
    worstBy(
      checks.filter(({ id, verdict }) => id === "load-voltage" && verdict === "fail"),
      ({ subject }) => subject!,
    ),
    (check) => check.id === "load-voltage" && check.figures.path?.route.feeder,
  );
  const feeders = [...new Set(routes.map(({ feeder }) => feeder))].map((feeder) =>
    standingOf(ofFeeders.get(feeder)!, lowLoads.get(feeder) ?? []),
  );
  return { cases, feeders, routes };
}

function grouped<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))!).push(item);
  return groups;
}

function standingOf(all: readonly FeederCheck[], lowLoads: Check[]): FeederStanding {
  const { feeder, isTie } = all[0].figures.route;
  const checks = worstBy(all, (check) => (check.id === "carries" && check.figures.isLasting ? "lasting" : check.id));
  const has = (verdict: Check["verdict"]): boolean => checks.some((check) => check.verdict === verdict);
  const amperes = (id: Check["id"], worst: (values: number[]) => number): number | undefined => {
    const values = all.filter((check) => check.id === id && check.value !== undefined).map(({ value }) => value!);
    return values.length > 0 ? worst(values) : undefined;
  };
  // The route with the least I_min needs the thickest cable.
  const tripping = checks.find((check) => check.id === "trips");
  return {
    feeder,
    isTie,
    verdict: has("fail") ? "fails" : has("not checked") ? "not proved" : "passes",
    checks,
    lowLoads,
    mostAmperes: amperes("breaks", largest),
    leastAmperes: amperes("trips", smallest),
    section: tripping?.figures.section,
  };
}
