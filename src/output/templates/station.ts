import { headingsOf, MAKER_FORM } from "../../input/forms";
import { STATION_PARAMETERS, STATION_TABLES } from "../../study/station";
import type { SheetPlan } from "../sheet-plan";
import type { Value } from "../table";
import { listSheet, tableSheet, type BlankList } from "./blank";
import type { FreeName } from "./common";
import { newParametersSheet } from "./parameters";

const MAKER_LIST: BlankList = {
  title: "Curve",
  help: "An invented cell, with one row for each value of its table. Replace it with your maker's.",
  headings: [...headingsOf(MAKER_FORM), "Resistance (mΩ)"],
  widths: [22, 15, 17, 12, 10, 8, 16, 17],
  left: [0],
  centre: [5],
  rows: 500,
};

/** The example with two batteries: a sheet for each of its tables. */
export function stationSheets(freeName: FreeName): SheetPlan[] {
  const own: FreeName = (title) => freeName(`Station ${title.toLowerCase()}`);
  const [loadHeadings, ...loads] = STATION_TABLES.duty;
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
    tableSheet("curve", MAKER_LIST, own, dischargeRows()),
    newParametersSheet(own("Parameters"), "check", STATION_PARAMETERS),
  ];
}

/** The maker's table in its standard form. */
function dischargeRows(): Value[][] {
  const [[, , , , ...times], ...rows] = STATION_TABLES.curve;
  return rows.flatMap(([model, ratedAh, milliohm, endVolts, ...amperes]) =>
    amperes.map((each, index) => [model, ratedAh, endVolts, parseFloat(String(times[index])), each, "A", "", milliohm]),
  );
}
