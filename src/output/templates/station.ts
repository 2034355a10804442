import { STATION_PARAMETERS, STATION_TABLES } from "../../study/station";
import type { SheetPlan } from "../sheet-plan";
import { listSheet, parametersSheet } from "./blank";
import type { FreeName } from "./common";

/** The example with two batteries: a sheet for each of its tables. */
export function stationSheets(freeName: FreeName): SheetPlan[] {
  const own: FreeName = (title) => freeName(`Station ${title.toLowerCase()}`);
  const [loadHeadings, ...loads] = STATION_TABLES.duty;
  const [curveHeadings, ...discharges] = STATION_TABLES.curve;
  return [
    listSheet("feeders", own, STATION_TABLES.feeders.slice(1)),
    listSheet("cases", own, STATION_TABLES.cases.slice(1)),
    listSheet("duty", own, loads, {
      help: "One row a load, with its board. A load with an event runs only in the cases that name it. A blank duration runs to the end.",
      headings: loadHeadings.map(String),
      widths: [24, 10, 8, 12, 15, 16, 16, 16],
      left: [0, 5, 6],
    }),
    listSheet(
      "batteries",
      own,
      STATION_TABLES.batteries.slice(1).map(([name, model, cells]) => [name, model, "", cells]),
    ),
    listSheet("curve", own, discharges, {
      help: "An invented cell: amperes by time and end voltage. Replace it with your maker's table.",
      headings: curveHeadings.map(String),
      widths: [12, 10, 17, 13, ...curveHeadings.slice(4).map(() => 9)],
      centre: [],
      rows: 30,
    }),
    parametersSheet(own("Parameters"), STATION_PARAMETERS),
  ];
}
