import { faultCircuitOf } from "../../assess/battery";
import {
  CALCULATION_SYMBOLS,
  PARAMETERS,
  unitOf,
  WEIGHT_SYMBOLS,
  type ParameterSymbol,
} from "../../input/values/parameter-list";
import { CELL_MILLIOHMS, cellVolts, PRICE } from "../../input/values/ranges";
import { unitCount, unitCountFormula } from "../../optimizer/banks";
import type { SizingStudy } from "../../optimizer/study";
import { isOnTableFormula } from "../../sizing/temperature";
import { periodsFollowVoltage } from "../../study/duty";
import { sampleSymbols } from "../../study/samples";
import { at, calculated, fixed, found, input, inUnits, same, type LiveCell, type Role } from "../live/cells";
import { mapRowText, readingText, sentence } from "../reading";
import { RESULTS } from "../result";
import { shownFigure } from "../shown";
import { decimals, GENERAL, type Value } from "../table";
import type { ReportPage } from "./page";
import { hasFeeders, isPriced, type Subject } from "./subject";

/** These groups count for any battery, unless `symbolsOf` knows better. */
const BASIC_GROUPS = ["Voltages", "Random load", "Battery", "House rules", "Charger"];

/** The parameters that count for this job and this battery. */
function symbolsOf(subject: Subject): ParameterSymbol[] {
  const { study, sources, role, battery, judged, outcome } = subject;
  const ofSystem = {
    U_diode: study.diodeVolts > 0,
    I_k_charger: study.charger.faultAmperes !== undefined && faultCircuitOf(study, battery) !== undefined,
  };
  if (outcome) {
    const unused: readonly ParameterSymbol[] = [
      ...(["U_diode", "I_k_charger"] as const).filter((symbol) => !ofSystem[symbol]),
      "growth",
      "year",
      "K_dm",
      "C_install",
      ...(outcome.optimum.study.goal === "cheapest" ? WEIGHT_SYMBOLS : []),
    ];
    return CALCULATION_SYMBOLS.filter((symbol) => !unused.includes(symbol));
  }
  const [isAged, isCosted] = [judged.renewal !== undefined, isPriced(subject) && sources.parameters.isGiven("SL")];
  const hasOwnCount = role === "given" && judged.assumedCells === undefined;
  const counts: Partial<Record<ParameterSymbol, boolean>> = {
    t_aut_max: true,
    theta_min: true,
    theta_max: (isAged || isCosted) && study.halvingKelvin < Infinity,
    Q_air_limit: true,
    strings_max: role !== "given",
    n_c_fixed: !hasOwnCount,
    end_voltage: !hasOwnCount,
    SL: isAged || isCosted,
    K_half: isAged || isCosted,
    i_disc: isCosted,
    C_install: isCosted && role === "given" && sources.parameters.number("C_install") > 0,
    growth: isAged,
    R_circuit: faultCircuitOf(study, battery) !== undefined,
    ...ofSystem,
  };
  return CALCULATION_SYMBOLS.filter(
    (symbol) => counts[symbol] ?? BASIC_GROUPS.includes(PARAMETERS[symbol].group),
  ).flatMap((symbol) => (symbol === "K_dm_min" ? ["K_dm", symbol] : symbol));
}

/** A parameter is an input only if the formulas follow all that the need owes to it. */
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

/** Of what the fault currents rest on. Some checks of feeders rest on those, and no formula follows them. */
function faultRole(subject: Subject): Role {
  return hasFeeders(subject) ? "factor" : "side input";
}

/** What a run asks of a parameter together with others. */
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

export function parametersSection(page: ReportPage, subject: Subject): void {
  const { study, sources } = subject;
  const { parameters } = sources;
  const [samples, roles] = [sampleSymbols(parameters), rolesOf(subject)];
  const moneyUnits: Partial<Record<ParameterSymbol, string>> = { c_e: `${study.currency}/kWh` };
  page.section("Inputs");
  page.header(["Parameter", "Symbol", "Value", "Unit", "Source"]);
  for (const symbol of symbolsOf(subject)) {
    // A maker's table of blocks settles it.
    const value = symbol === "cells_per_unit" ? study.cellsPerUnit : parameters.shown(symbol);
    if (value === undefined) continue;
    const unit =
      (study.currency && moneyUnits[symbol]) ||
      unitOf(symbol) ||
      (symbol.startsWith("C_") ? study.currency || "currency" : "");
    const shown = shownFigure(study.units, { value, unit, format: GENERAL });
    page.row(
      [
        PARAMETERS[symbol].description,
        symbol,
        inUnits(study.units, unit, parameterCell(symbol, value, subject, roles[symbol])),
        typeof value === "number" ? shown.unit : "",
        samples.includes(symbol) ? "SAMPLE" : parameters.isGiven(symbol) ? "given" : "default",
      ],
      [GENERAL, GENERAL, shown.format],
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
  page.section(
    {
      given: "The battery",
      "to buy": "The battery chosen, and the catalogue",
      largest: "The largest battery, and the catalogue",
    }[role],
  );
  page.figure(
    "Rated capacity of a cell",
    stated(cell.capacityAh, "Q_c"),
    GENERAL,
    "Ah",
    isGiven ? "" : "From the search",
  );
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
    "{n_c} / {cells_per_unit} × {strings}",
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
  if ("catalogue" in study) catalogueTable(page, subject, study, unit);
}

function catalogueTable(page: ReportPage, subject: Subject, { catalogue, currency }: SizingStudy, unit: string): void {
  const hasPrices = isPriced(subject);
  page.spacer();
  page.header(["Catalogue", "Rated (Ah)", ...(hasPrices ? [currency ? `Price (${currency})` : "Price"] : [])]);
  catalogue.forEach((each, index) => {
    const isShown = each === subject.battery.bank.cell;
    const prices = hasPrices ? [isShown ? same("price") : (each.price ?? "")] : [];
    const mark = isShown ? [subject.role === "to buy" ? "chosen" : "largest"] : [];
    const label = each.model || `${sentence(unit)} ${index + 1}`;
    page.row([label, isShown ? same("Q_c") : each.capacityAh, ...prices, ...mark], [GENERAL, GENERAL, decimals(2)]);
  });
}

/** Where each table came from, what each of its columns was taken for, and what the engineer said of them. */
export function readingSection(page: ReportPage, { sources: { proposals, map } }: Subject): void {
  const font = { size: 10 };
  page.section("How the tables were read");
  for (const proposal of proposals.filter(({ layout }) => layout.kind !== "end voltage"))
    page.line(
      `${sentence(proposal.table)}${proposal.doubts.length > 0 ? " (UNCONFIRMED)" : ""}`,
      readingText(proposal),
      font,
    );
  if (map.rows.length > 0) page.line("Map", map.rows.map(mapRowText).join("; "), font);
}
