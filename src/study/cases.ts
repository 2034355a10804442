import { refuseTooManyPeriods } from "../input/read/duty";
import type { Parameters } from "../input/read/parameters";
import type { PlacedLoad } from "../network/currents";
import type { StudyCase } from "../optimizer/study";
import { listOutage, runningOn } from "../sizing/list-outage";
import { parameterRandomLoads, type StudyDuty, type SuppliedLoad } from "./duty";
import type { Sources } from "./sources";
import type { SystemCase } from "./system";

/** A case with what the tables say of it. */
export interface ReadCase extends StudyCase, Pick<SystemCase, "battery" | "boards" | "events"> {
  loads: readonly SuppliedLoad[];
}

/** The one case of a study without cases and feeders. */
export function wholeCase({ outage, loads }: StudyDuty): ReadCase {
  return { name: "", outage, loads, boards: [], events: [] };
}

/** The loads that run in the case, and their duty. */
export function caseDuty(
  { parameters, duty: { block } }: Sources,
  whole: StudyDuty,
  { row, battery, boards, events, routes, mainRoutes, running }: SystemCase,
  own: Pick<StudyCase, "ownMinutes" | "ownCelsius">,
): ReadCase {
  const described = { name: row?.name.text ?? "", battery, boards, events, ...own };
  // Each case needs its own outage object, because its trials are told apart by that object.
  if (whole.loads.length === 0) return { ...described, outage: { ...whole.outage }, loads: [] };
  const listMinutes = parameters.number("t_aut_max");
  // A load that runs to the end of the study's outage runs on in a case's longer one, unless it is momentary.
  const runsOn = ({ minutes = Infinity }: SuppliedLoad): boolean => minutes > 1;
  const loads = whole.loads
    .filter((load) => running.has(load.row))
    .map((load) => ({ ...load, ...(runsOn(load) && runningOn(load, listMinutes)), routes: running.get(load.row) }));
  const outage = listOutage(loads, own.ownMinutes ?? listMinutes, parameterRandomLoads(parameters));
  refuseTooManyPeriods(outage.entered, block);
  const distribution = routes && {
    routes,
    loads: [...(loads as PlacedLoad[]), ...onMainBoards(parameters, mainRoutes!)],
  };
  return { ...described, outage, loads, distribution };
}

function onMainBoards(parameters: Parameters, routes: PlacedLoad["routes"]): PlacedLoad[] {
  return parameterRandomLoads(parameters).map(({ amperes, minutes, repeats }) => ({
    amperes: amperes * repeats,
    minutes,
    start: "random",
    routes,
  }));
}
