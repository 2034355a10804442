import { maintenanceFactor } from "../../operation/maintenance";
import { conventionalCelsius } from "../../optimizer/conventional";
import { TABLE_RATED_CELSIUS } from "../../sizing/temperature";
import { amountText, shownUnit, shownValue } from "../../study/shown-units";
import { at, calculated, fixed, inUnits, same } from "../live/cells";
import { temperatureTableRows, temperatureWorking } from "../live/temperature-rows";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import type { ReportPage } from "./page";
import { roomName, type Subject } from "./subject";

export function factorsSection(page: ReportPage, subject: Subject): void {
  const { study, battery, outcome } = subject;
  page.section("Factors");
  if (study.chemistry.coldBy === "table") temperatureRows(page, subject);
  else deratingRows(page, subject);

  const mode = outcome?.chosen.design.mode;
  if (mode) page.figure(`Margin of maintenance mode ${mode}`, fixed(maintenanceFactor(mode), "K_m"), decimals(3));
  const hasLeast = study.minMargin > 1;
  const formula = `MAX(${at(mode ? "K_m" : "K_dm")}+0,${at("K_dm_min")}+0)`;
  const margin = calculated(formula, battery.sizing.factors.margin, "K_design");
  if (mode) page.figure("Design margin", margin, decimals(3), "", hasLeast ? "That, or K_dm_min if it is larger" : "");
  else
    page.figure(
      "Design margin that counts",
      margin,
      decimals(3),
      "",
      hasLeast ? "The larger of K_dm and K_dm_min" : "",
    );
}

/** The curve is for one temperature, so no edit of that is followed. */
function deratingRows(page: ReportPage, { study, battery, shownCase }: Subject): void {
  const { ownCelsius: coldestCelsius = study.coldestCelsius } = shownCase;
  const celsius = fixed(conventionalCelsius({ ...study, coldestCelsius }), "theta_sized");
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

/** The room of the worksheet's case, and the name of its cell. */
export function worksheetRoom(subject: Subject): { name: string; celsius: number } {
  const name = subject.shownCase.ownCelsius === undefined ? roomName(subject) : "theta_case";
  return { name, celsius: subject.trial.loadCase.celsius };
}

function temperatureRows(page: ReportPage, subject: Subject): void {
  const { study, outcome, shownCase } = subject;
  const { name: room, celsius: roomCelsius } = worksheetRoom(subject);
  const hasOwnRoom = shownCase.ownCelsius !== undefined;
  if (hasOwnRoom) page.figure("Coldest room in this case", fixed(roomCelsius, room), decimals(2), "°C");
  const hasLimit = Number.isFinite(study.sizingCelsius);
  const celsius = Math.min(roomCelsius, study.sizingCelsius);
  page.figure(
    "Temperature sized for",
    hasLimit
      ? calculated(`MIN(${at(room)}+0,${at("theta_size")}+0)`, celsius, "theta_sized")
      : same(room, "theta_sized"),
    decimals(2),
    "°C",
    `${outcome && !hasOwnRoom ? "The room's set point" : "The coldest room"}${hasLimit ? ", or theta_size if that is colder" : ""}`,
  );
  coldFactorRows(page, subject, { name: "theta_sized", celsius }, "K_t", "Temperature factor");
}

/** From IEEE 485's table, for the temperature in the cell that `room` names. `name` and `label` are the factor's. */
export function coldFactorRows(
  page: ReportPage,
  { study }: Subject,
  room: { name: string; celsius: number },
  name: string,
  label: string,
): void {
  const { units } = study;
  const { onTable, colder, warmer, factor } = temperatureWorking(
    { reference: at(room.name), celsius: room.celsius },
    { reference: at("theta_rated"), celsius: study.ratedCelsius },
    name,
  );
  page.figure(
    `Temperature for a rating at ${amountText(units, "°C", TABLE_RATED_CELSIUS)}`,
    onTable,
    decimals(2),
    "°C",
    `{${room.name}} + ${shownValue(units, "°C", TABLE_RATED_CELSIUS)} − {theta_rated}`,
  );
  for (const [side, [temperature, itsFactor]] of Object.entries({ below: colder, above: warmer })) {
    const heading = `IEEE 485's row ${side}: ${shownUnit(units, "°C")} and factor`;
    page.row([heading, inUnits(units, "°C", temperature), itsFactor], [GENERAL, decimals(1), decimals(3)]);
  }
  page.figure(label, factor, decimals(4), "", "Linear between those rows, and never below 1");
}

/** Below the print area. */
export function temperatureTable(page: ReportPage): void {
  page.add();
  page.add(["IEEE 485's temperature factors, by °C (not printed)"], STYLES.note);
  for (const row of temperatureTableRows()) page.look(page.enter(page.nextRow, 0, row), { style: STYLES.note });
}
