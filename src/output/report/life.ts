import { lifeAt } from "../../optimizer/cells-cost";
import { serviceLifeFormula } from "../../operation/service-life";
import { warmestNamed } from "../../study/basis";
import { at, calculated, same } from "../live/cells";
import { decimals } from "../table";
import type { ReportPage } from "./page";
import type { Subject } from "./subject";

/** The name of the cell that holds the life in the battery's room. */
export function lifeName({ study }: Subject): string {
  return study.halvingKelvin < Infinity ? "life" : "SL";
}

/** The room in which the cells wear. */
export function wearCelsius(subject: Subject): number {
  return subject.outcome?.chosen.celsius ?? warmestNamed(subject);
}

/** None if heat is taken to cost no life. The study must give SL. */
export function lifeRows(page: ReportPage, subject: Subject): void {
  const {
    study,
    sources: { parameters },
    outcome,
  } = subject;
  if (study.halvingKelvin === Infinity) return;
  const [room, celsius] = [outcome ? "theta" : "theta_warmest", wearCelsius(subject)];
  if (!outcome) {
    const warmest = parameters.isGiven("theta_max")
      ? calculated(`MAX(${at("theta_min")}+0,${at("theta_max")}+0)`, celsius, room)
      : same("theta_min", room);
    page.figure(
      "Room in which the cells wear",
      warmest,
      decimals(2),
      "°C",
      "The warmer of theta_min and any theta_max",
    );
  }
  const years = lifeAt({ ...study, lifeYears: parameters.number("SL") }, celsius);
  page.figure(
    "Life in this room",
    calculated(serviceLifeFormula(at("SL"), at("theta_rated"), at("K_half"), at(room)), years, "life"),
    decimals(2),
    "years",
    `{SL} years, halved for every {K_half} K by which {${room}} °C exceeds {theta_rated} °C`,
  );
}
