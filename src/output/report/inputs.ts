import { faultCircuitOf } from "../../assess/battery";
import { figure } from "../../input/block";
import { PARAMETERS, type ParameterSymbol } from "../../input/values/parameter-list";
import { CELL_MILLIOHMS, cellVolts, PRICE } from "../../input/values/ranges";
import { OWN_CHECKS } from "../../jobs/size";
import { unitCount, unitCountFormula } from "../../optimizer/banks";
import type { SizingStudy } from "../../optimizer/study";
import { largest, smallest } from "../../sizing/numeric";
import { isOnTableFormula } from "../../sizing/temperature";
import { periodsFollowVoltage } from "../../study/duty";
import { at, calculated, fixed, found, input, inUnits, type LiveCell, type Role } from "../live/cells";
import { sentence } from "../reading";
import { RESULTS } from "../result";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL, type Value } from "../table";
import { counted } from "../words";
import { countingSymbols, IDLE_BY_DEFAULT, REPORT_SYMBOLS, type Uses } from "./counting";
import { PARAMETER_HEADINGS, parameterUnit, readingLines, shownParameter, sourceOf } from "./input-tables";
import type { ReportPage } from "./page";
import { hasFeeders, isPriced, type Subject } from "./subject";

function usesOf(subject: Subject): Uses {
  const { study, sources, role, battery, judged, outcome } = subject;
  return {
    choice: role !== "given",
    designMargin: !outcome,
    optimum: outcome !== undefined,
    cellCount: role !== "given" || judged.assumedCells !== undefined,
    age: judged.renewal !== undefined,
    cellsCost: !outcome && isPriced(subject) && sources.parameters.isGiven("SL"),
    charger: true,
    fault: faultCircuitOf(study, battery) !== undefined,
  };
}

/** A parameter is an input only if the sheet can recalculate every effect that it has on the need. */
function rolesOf(subject: Subject): Partial<Record<ParameterSymbol, Role>> {
  const { study, sources, battery, judged, outcome } = subject;
  const { parameters, duty } = sources;
  const when = (holds: boolean, role: Role, symbols: ParameterSymbol[]): [ParameterSymbol, Role][] =>
    holds ? symbols.map((symbol) => [symbol, role]) : [];
  const followsCold = study.chemistry.coldBy === "table";
  const curveFollowsVoltage = parameters.shown("end_voltage") === "system";
  const dutyFollowsVoltage = duty.layout.kind !== "loads" && periodsFollowVoltage(sources);
  return Object.fromEntries([
    ...when(true, "factor", ["K_a", "K_dm", "K_dm_min", "Uc_max"]),
    ...when(followsCold, "factor", ["theta_rated", "theta_size"]),
    ...when(followsCold && !outcome, "factor", ["theta_min"]),
    ...when(parameters.number("I_R") > 0, "input", ["I_R", "t_R", "n_rep"]),
    ...when(!curveFollowsVoltage, "factor", ["U_drop"]),
    ...when(!curveFollowsVoltage && !dutyFollowsVoltage, "input", ["Udc_min"]),
    ...when(!dutyFollowsVoltage, "input", ["Udc_max"]),
    ...when(true, judged.renewal ? "factor" : "side input", ["SL", "K_half"]),
    ...when(true, "side input", ["i_disc", "Q_air_limit", "C_ins", "C_rev", "C_ct", "C_install"]),
    // With several cases, another may come to need the largest charger.
    ...when(true, study.cases.length > 1 ? "factor" : faultRole(subject), [
      "t_charge",
      "I_other",
      "I_standing",
      "K_charger",
    ]),
    ...when(parameters.number("R_min") > 0, "side input", ["R_min"]),
    ...when(faultCircuitOf(study, battery) !== undefined, faultRole(subject), ["R_circuit", "I_k_charger"]),
  ]);
}

/** For an input of the fault currents. Some checks of feeders depend on those currents, and have no formula. */
function faultRole(subject: Subject): Role {
  return hasFeeders(subject) ? "factor" : "side input";
}

/** The condition that a parameter must meet together with other parameters. */
function conditionOn(symbol: ParameterSymbol, { study, outcome }: Subject): string | undefined {
  if (symbol === "Udc_min" || symbol === "Udc_max") return `${at("Udc_min")}<${at("Udc_max")}`;
  const rooms = [
    "theta_min",
    ...(study.sizingCelsius < Infinity ? ["theta_size"] : []),
    ...(outcome ? ["theta_max"] : []),
  ];
  const concerned = symbol === "theta_rated" ? rooms : rooms.filter((room) => room === symbol);
  return concerned.map((room) => isOnTableFormula(at(room), at("theta_rated"))).join(",") || undefined;
}

function parameterCell(symbol: ParameterSymbol, value: Value, subject: Subject, role?: Role): LiveCell {
  const accepts = symbol === "Uc_max" ? cellVolts("chargeVolts", subject.study.chemistry) : PARAMETERS[symbol].accepts;
  return role && typeof value === "number" && "dimension" in accepts
    ? input(value, { ...accepts, holds: conditionOn(symbol, subject) }, symbol, role)
    : fixed(value, symbol);
}

/** Only those that have an effect on this result. */
export function parametersSection(page: ReportPage, subject: Subject): void {
  const counting = countingSymbols(subject.sources.parameters, usesOf(subject));
  // A maker's table of blocks gives their cells, whatever the parameter says.
  const counts = (symbol: ParameterSymbol): boolean =>
    symbol === "cells_per_unit" ? subject.study.cellsPerUnit > 1 : counting.includes(symbol);
  page.section("Inputs");
  parameterRows(page, subject, REPORT_SYMBOLS.filter(counts));
}

/** Call it after `endPrint`. It adds the parameters that a formula refers to, though they have no effect. */
export function idleParameters(page: ReportPage, subject: Subject): void {
  const unplaced = page.unplacedNames();
  const symbols = IDLE_BY_DEFAULT.filter((symbol) => unplaced.has(symbol));
  if (symbols.length === 0) return;
  page.add();
  page.add(["Not printed: parameters that have no effect at these values"], STYLES.note);
  parameterRows(page, subject, symbols);
}

function parameterRows(page: ReportPage, subject: Subject, symbols: readonly ParameterSymbol[]): void {
  const { units, currency, cellsPerUnit } = subject.study;
  const [{ parameters }, roles] = [subject.sources, rolesOf(subject)];
  page.header(PARAMETER_HEADINGS);
  for (const symbol of symbols) {
    const value = symbol === "cells_per_unit" ? cellsPerUnit : parameters.shown(symbol)!;
    const { unit, format } = shownParameter(symbol, value, units, currency);
    const cell = inUnits(units, parameterUnit(symbol, currency), parameterCell(symbol, value, subject, roles[symbol]));
    page.row(
      [PARAMETERS[symbol].description, symbol, cell, unit, sourceOf(parameters, symbol)],
      [GENERAL, GENERAL, format],
    );
  }
}

export function batteryDataSection(page: ReportPage, subject: Subject): void {
  const {
    study,
    role,
    judged,
    battery: { bank, count },
  } = subject;
  const { cell, strings } = bank;
  const unit = study.cellsPerUnit > 1 ? "block" : "cell";
  const [isGiven, isAssumed] = [role === "given", judged.assumedCells !== undefined];
  const stated = isGiven ? fixed : found;
  page.section({ given: "The battery", "to buy": "The battery chosen", largest: "The largest battery" }[role]);
  if ("catalogue" in study) page.lead(`${choiceText(subject)} ${offerText(study, unit)}`);
  page.figure("Rated capacity of a cell", stated(cell.capacityAh, "Q_c"), GENERAL, "Ah");
  page.figure("Parallel strings", stated(strings, "strings"));
  page.figure(
    "Cells in series",
    stated(count.cells, "n_c"),
    GENERAL,
    "",
    isAssumed ? "Not given: the fewest admissible" : "",
  );
  page.figure("End voltage of a cell", found(count.endVolts, "Uc_end"), decimals(3), "V");
  page.figure(
    "Capacity of the battery",
    calculated(`${at("Q_c")}*${at("strings")}`, bank.capacityAh, "Q_bank"),
    GENERAL,
    "Ah",
  );
  page.figure(
    `${sentence(unit)}s ${role === "to buy" ? "to buy" : "in all"}`,
    calculated(
      unitCountFormula(at("cells_per_unit"), at("strings"), at("n_c")),
      unitCount(study, bank, count.cells),
      "units",
    ),
    GENERAL,
    "",
    study.cellsPerUnit > 1 ? "{n_c} / {cells_per_unit} × {strings}" : "{n_c} × {strings}",
  );
  if (study.batteryCount > 1) page.figure(RESULTS.n_b[0], fixed(study.batteryCount, "n_b"));
  if (study.batteryCount > 1 && !isGiven) {
    const all = study.batteryCount * unitCount(study, bank, count.cells);
    const units = calculated(`${at("n_b")}*${at("units")}`, all, "n_units_all");
    page.figure(`${sentence(unit)}s of all batteries`, units, GENERAL, "", "{n_b} × {units}");
  }
  if (cell.price !== undefined)
    page.figure(`Price of one ${unit}`, input(cell.price, PRICE, "price", "side input"), decimals(2), study.currency);
  if (cell.milliohm !== undefined)
    page.figure(
      "Internal resistance of a cell",
      input(cell.milliohm, CELL_MILLIOHMS, "R_cell", faultRole(subject)),
      decimals(3),
      "mΩ",
    );
}

function choiceText({ role, judged, outcome }: Subject): string {
  if (role === "largest") return "No battery on offer carries the duty, so this is the largest one.";
  if (!outcome)
    return judged.checks.every(({ id, verdict }) => verdict === "pass" || !OWN_CHECKS.includes(id))
      ? "This is the smallest battery on offer that has the capacity, holds the voltage limits and keeps any limit on airflow."
      : "No battery on offer passes all of its own checks, so this is the smallest that carries the duty, as far as the curves show.";
  if (outcome.chosen !== outcome.optimum.best)
    return "The engineer chose this design from the alternatives of a search.";
  const aim =
    outcome.optimum.study.goal === "cheapest"
      ? "the least cost a year that meets the rules"
      : "the best balance of autonomy, cost, reliability and airflow";
  return `A search chose the battery, its room temperature and its maintenance, for ${aim}.`;
}

function offerText({ catalogue, maxStrings }: SizingStudy, unit: string): string {
  const capacities = catalogue.map(({ capacityAh }) => capacityAh);
  const [least, most] = [smallest(capacities), largest(capacities)].map((ah) => figure(ah));
  const strings = maxStrings > 1 ? `up to ${maxStrings} parallel strings` : "one string";
  return `On offer: ${counted(catalogue.length, unit)} of ${least === most ? "" : `${least} to `}${most} Ah, in ${strings}.`;
}

export function readingSection(page: ReportPage, { sources }: Subject, hasAnnex?: boolean): void {
  page.section("How the tables were read");
  for (const [label, text] of readingLines(sources, hasAnnex)) page.line(label, text, { size: 10 });
}
