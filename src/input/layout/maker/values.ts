import type { Chemistry } from "../../../sizing/chemistry";
import { figure } from "../../block";
import { deliversTooMuch, isFarAboveHours } from "../../values/cell-traits";
import { roughNumber } from "../../contents";
import type { Doubt, Setting } from "../../proposal";
import { TableMap } from "../map";
import { VALUES_MEANINGS } from "../../meanings";
import type { Values } from "./facts";
import { risesWithTime, type Point, type Series } from "./series";

// What the numbers of a maker's table are: amperes, Ah, watts, or amperes for each Ah or each plate.

/** Where the steps of a proposal put what they find. */
export interface Findings {
  map: TableMap;
  chemistry: Chemistry;
  context: { endVolts?: number; ratedAh?: number };
  doubts: Doubt[];
  notes: string[];
  settings: Setting[];
}

export type CurrentSeries = Series & { values: Exclude<Values, "watts"> };

/** The series that give a current, each with what its numbers are. */
export function settleValues(all: readonly Series[], findings: Findings): CurrentSeries[] {
  const { map, doubts, settings } = findings;
  const mapped = map.meaning("values", VALUES_MEANINGS);
  const plates = map.number("positive plates");
  // The map row "values" does not apply to watts that stand beside a table of amperes.
  const isMixed = new Set(all.map(({ values }) => values === "watts")).size > 1;
  const currents = all
    .map((series) => {
      const values =
        isMixed && series.values === "watts"
          ? "watts"
          : (mapped ?? series.values ?? (plates ? "amperes per plate" : "amperes"));
      return { ...series, values, positivePlates: series.positivePlates ?? plates };
    })
    .filter((series): series is typeof series & CurrentSeries => series.values !== "watts");
  if (currents.length === 0) return [];
  settings.push({ subject: "values", value: currents[0].values, choices: VALUES_MEANINGS });
  if (!mapped)
    doubts.push(
      ...doubtAmperes(
        currents.filter(({ values }) => values === "amperes"),
        findings,
      ),
    );

  const perPlate = currents.filter(({ values }) => values === "amperes per plate");
  const lacking = perPlate.find(({ positivePlates }) => !positivePlates);
  if (plates && perPlate.length > 0) settings.push({ subject: "positive plates", value: String(plates) });
  if (lacking) {
    doubts.push({
      place: lacking.points[0].place,
      text: "these are amperes per positive plate, and the number of the cell's positive plates is not known.",
      subject: "positive plates",
      choices: [],
      asksNumber: true,
      isBlocking: true,
    });
  }
  return currents;
}

/** Numbers that cannot be amperes. A typo in one row is left to the reader: these doubts are of the whole table. */
function doubtAmperes(amperes: readonly CurrentSeries[], { context }: Findings): Doubt[] {
  if (amperes.length === 0) return [];
  const lastOf = ({ points }: Series): Point => points.reduce((a, b) => (b.minutes > a.minutes ? b : a));
  const { place, minutes } = lastOf(amperes[0]);
  if (amperes.every(({ points }) => risesWithTime(points))) {
    const text =
      'the values rise with the time, and amperes cannot. They may be Ah. If they are Kt, give them the heading "Kt".';
    return [{ place, text, subject: "values", choices: ["Ah"], when: "If they are Ah", isBlocking: true }];
  }

  const ktOf = (series: Series): number => {
    const { block, row, column } = lastOf(series).place;
    return (series.ratedAh ?? context.ratedAh ?? NaN) / (roughNumber(block, row, column) ?? NaN);
  };
  if (!amperes.every((series) => isFarAboveHours({ minutes: lastOf(series).minutes, kt: ktOf(series) }))) return [];
  const value = roughNumber(place.block, place.row, place.column)!;
  const couldBePerAh = !deliversTooMuch({ minutes, kt: 1 / value });
  return [
    {
      place,
      text: `${figure(value)} A for ${figure(minutes)} min is far too little for the cell's rating: Kt would be ${figure(ktOf(amperes[0]), 3)} h.`,
      subject: "values",
      choices: [...(couldBePerAh ? ["amperes per Ah"] : []), "amperes per plate", "amperes"],
    },
  ];
}
