import { maintenanceFactor } from "../../operation/maintenance";
import { conventionalCelsius } from "../../optimizer/conventional";
import { TABLE_RATED_CELSIUS } from "../../sizing/temperature";
import { amountText, shownUnit, shownValue } from "../../study/shown-units";
import { at, calculated, fixed, inUnits, same } from "../live/cells";
import { temperatureTableRows, temperatureWorking } from "../live/temperature-rows";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import type { ReportPage } from "./page";
import type { Subject } from "./subject";

export function factorsSection(page: ReportPage, subject: Subject): void {
  const { study, battery, outcome } = subject;
  page.section("Factors");
  if (study.chemistry.coldBy === "table") temperatureRows(page, subject);
  else deratingRows(page, subject);

  const mode = outcome?.chosen.design.mode;
  const label = mode ? `Margin of maintenance mode ${mode}` : "Margin of ordinary practice";
  page.figure(label, fixed(mode ? maintenanceFactor(mode) : study.designMargin, "K_m"), decimals(3));
  const margin = calculated(`MAX(${at("K_m")},${at("K_dm_min")}+0)`, battery.sizing.factors.margin, "K_design");
  page.figure("Design margin", margin, decimals(3), "", "That, or K_dm_min if it is larger");
}

/** The curve is for one temperature, so no edit of that is followed. */
function deratingRows(page: ReportPage, { study, battery }: Subject): void {
  const celsius = fixed(conventionalCelsius(study), "theta_sized");
  page.figure(
    "Temperature sized for",
    celsius,
    decimals(2),
    "°C",
    "The coldest room. A warmer set point earns no credit",
  );
  const why = battery.sizing.curve.withoutTt
    ? "None: Tt allows for the cold in each row"
    : "None: the room is no colder than the rating";
  page.figure("Temperature factor", fixed(1, "K_t"), decimals(4), "", why);
}

function temperatureRows(page: ReportPage, { study, outcome }: Subject): void {
  const [room, roomCelsius] = outcome ? ["theta", outcome.chosen.celsius] : ["theta_min", study.coldestCelsius];
  const { units } = study;
  const hasLimit = Number.isFinite(study.sizingCelsius);
  const celsius = Math.min(roomCelsius, study.sizingCelsius);
  const { onTable, colder, warmer, factor } = temperatureWorking(
    { reference: at("theta_sized"), celsius },
    { reference: at("theta_rated"), celsius: study.ratedCelsius },
  );
  page.figure(
    "Temperature sized for",
    hasLimit
      ? calculated(`MIN(${at(room)}+0,${at("theta_size")}+0)`, celsius, "theta_sized")
      : same(room, "theta_sized"),
    decimals(2),
    "°C",
    `${outcome ? "The room's set point" : "The coldest room"}${hasLimit ? ", or theta_size if that is colder" : ""}`,
  );
  page.figure(
    `The same for cells rated at ${amountText(units, "°C", TABLE_RATED_CELSIUS)}`,
    onTable,
    decimals(2),
    "°C",
    `{theta_sized} + ${shownValue(units, "°C", TABLE_RATED_CELSIUS)} − {theta_rated}`,
  );
  for (const [side, [temperature, itsFactor]] of Object.entries({ below: colder, above: warmer })) {
    const label = `IEEE 485's row ${side}: ${shownUnit(units, "°C")} and factor`;
    page.row([label, inUnits(units, "°C", temperature), itsFactor], [GENERAL, decimals(1), decimals(3)]);
  }
  page.figure("Temperature factor", factor, decimals(4), "", "Linear between those rows, and never below 1");
}

/** Below the print area. */
export function temperatureTable(page: ReportPage): void {
  page.add();
  page.add(["IEEE 485's temperature factors, by °C (not printed)"], STYLES.note);
  for (const row of temperatureTableRows()) page.look(page.enter(page.nextRow, 0, row), { style: STYLES.note });
}
