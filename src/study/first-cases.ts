import type { Proposal } from "../input/proposal";
import type { FeederRow } from "../input/read/feeders";
import { Names } from "../input/read/names";
import { LIMITS } from "../input/values/ranges";
import { loadPlaces, placesOf } from "./places";
import { ANY_BATTERY, readWiring } from "./wiring";

// A first table of cases, for the engineer to edit: from the boards and events of the load list, and from any feeders.

/** One state of the switches. */
interface Supply {
  title: string;
  battery: string;
  /** As a case names them. Empty for all. */
  boards: readonly string[];
  feeds(board: string): boolean;
}

/** Rows of name, battery, boards and events. Each supply gets a case for each event among its loads. */
export function firstCases(duty: Proposal, feeders?: readonly FeederRow[]): string[][] {
  const { loads, boards } = placesOf(loadPlaces(duty), feeders && new Names(feeders.map(({ name }) => name.text)));
  function casesOf({ title, battery, boards: named, feeds }: Supply): string[][] {
    const fed = loads.filter((load) => load.boards.length === 0 || load.boards.some(feeds));
    const happening = [...new Set(fed.flatMap((load) => load.events))];
    return (happening.length > 0 || fed.length === 0 ? happening : [""]).map((event) => [
      event ? `${title}: ${event}` : title,
      battery,
      named.join(", "),
      event,
    ]);
  }
  if (feeders) return wiredSupplies(feeders).flatMap(casesOf);
  const whole = casesOf({ title: "All boards", battery: "", boards: [], feeds: () => true });
  const single = boards.all.flatMap((board) =>
    casesOf({ title: `${board} alone`, battery: "", boards: [board], feeds: (each) => each === board }),
  );
  return boards.all.length > 1 && single.length + whole.length <= LIMITS.cases ? [...single, ...whole] : whole;
}

/** For each battery: its own main boards, and then all that it can reach through the ties. */
function wiredSupplies(feeders: readonly FeederRow[]): Supply[] {
  const { wiring, batteries } = readWiring(feeders, undefined, new Names());
  return (batteries.length > 0 ? batteries : [ANY_BATTERY]).flatMap((battery) => {
    const terminals = [...new Set([battery, ANY_BATTERY])];
    function supply(title: string, fed: ReadonlySet<string>): Supply {
      const { byBoard } = wiring.treeOf(terminals, fed);
      const boards = [...wiring.mainBoards].filter((board) => byBoard.has(board));
      return { title, battery, boards, feeds: (board) => byBoard.has(board) };
    }
    const own = wiring.feeders.filter(({ from }) => terminals.includes(from)).map(({ name }) => name);
    const [alone, tied] = [
      supply(`${battery} alone`, new Set(own)),
      supply(`${battery}, tie closed`, wiring.mainBoards),
    ];
    return tied.boards.length > alone.boards.length ? [alone, tied] : [alone];
  });
}
