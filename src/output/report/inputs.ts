import { PARAMETERS, unitOf, type ParameterSymbol } from "../../input/values/parameter-list";
import { CELL_MILLIOHMS, cellVolts, PRICE } from "../../input/values/ranges";
import type { SizingStudy } from "../../optimizer/study";
import type { Chemistry } from "../../sizing/chemistry";
import { periodsFollowVoltage } from "../../study/duty";
import { faultCircuitOf } from "../../jobs/result";
import { sampleSymbols } from "../../study/samples";
import { at, calculated, fixed, found, input, inUnits, same, type LiveCell, type Role } from "../live/cells";
import { mapRowText, readingText, sentence } from "../reading";
import { shownFigure } from "../shown";
import { decimals, GENERAL, type Value } from "../table";
import type { ReportPage } from "./page";
import type { Subject } from "./subject";

/** A parameter is an input only if the formulas follow all that the need owes to it. */
function rolesOf({ study, sources, battery, outcome }: Subject): Partial<Record<ParameterSymbol, Role>> {
  const { parameters, duty } = sources;
  const when = (holds: boolean, role: Role, symbols: ParameterSymbol[]): [ParameterSymbol, Role][] =>
    holds ? symbols.map((symbol) => [symbol, role]) : [];
  const followsCold = study.chemistry.coldBy === "table";
  const curveFollowsVoltage = parameters.shown("end_voltage") === "system";
  const dutyFollowsVoltage = duty.layout.kind !== "loads" && periodsFollowVoltage(sources);
  return Object.fromEntries([
    ...when(true, "input", ["K_a", "K_dm_min", "Uc_max"]),
    ...when(followsCold, "input", ["theta_rated", "theta_size"]),
    ...when(followsCold && !outcome, "input", ["theta_min"]),
    ...when(parameters.number("I_R") > 0, "input", ["I_R", "t_R", "n_rep"]),
    ...when(!curveFollowsVoltage, "input", ["U_drop"]),
    ...when(!curveFollowsVoltage && !dutyFollowsVoltage, "input", ["Udc_min"]),
    ...when(!dutyFollowsVoltage, "input", ["Udc_max"]),
    ...when(true, "side input", [
      "SL",
      "K_half",
      "i_disc",
      "Q_air_limit",
      "C_ins",
      "C_rev",
      "C_ct",
      "t_charge",
      "I_other",
      "I_standing",
      "K_charger",
    ]),
    ...when(parameters.number("R_min") > 0, "side input", ["R_min"]),
    ...when(faultCircuitOf(study, battery) !== undefined, "side input", ["R_circuit"]),
  ]);
}

function parameterCell(symbol: ParameterSymbol, value: Value, chemistry: Chemistry, role?: Role): LiveCell {
  const accepts = symbol === "Uc_max" ? cellVolts("chargeVolts", chemistry) : PARAMETERS[symbol].accepts;
  return role && typeof value === "number" && "dimension" in accepts
    ? input(value, accepts, symbol, role)
    : fixed(value, symbol);
}

export function parametersSection(page: ReportPage, subject: Subject, symbols: readonly ParameterSymbol[]): void {
  const { study, sources } = subject;
  const { parameters } = sources;
  const [samples, roles] = [sampleSymbols(parameters), rolesOf(subject)];
  const moneyUnits: Partial<Record<ParameterSymbol, string>> = { c_e: `${study.currency}/kWh` };
  page.section("Inputs");
  page.header(["Parameter", "Symbol", "Value", "Unit", "Source"]);
  for (const symbol of symbols) {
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
        inUnits(study.units, unit, parameterCell(symbol, value, study.chemistry, roles[symbol])),
        typeof value === "number" ? shown.unit : "",
        samples.includes(symbol) ? "SAMPLE" : parameters.isGiven(symbol) ? "given" : "default",
      ],
      [GENERAL, GENERAL, shown.format],
    );
  }
}

export function choiceSection(page: ReportPage, { study, battery: { bank, count } }: Subject): void {
  const { cell, strings } = bank;
  const unit = study.cellsPerUnit > 1 ? "block" : "cell";
  page.section("The battery chosen, and the catalogue");
  page.figure("Rated capacity of a cell", found(cell.capacityAh, "Q_c"), GENERAL, "Ah", "From the search");
  page.figure("Parallel strings", found(strings, "strings"));
  page.figure("Cells in series", found(count.cells, "n_c"));
  page.figure("End voltage of a cell", found(count.endVolts, "Uc_end"), decimals(3), "V");
  page.figure(
    "Capacity of the battery",
    calculated(`${at("Q_c")}*${at("strings")}`, bank.capacityAh, "Q_bank"),
    GENERAL,
    "Ah",
  );
  page.figure(
    `Price of one ${unit}`,
    input(cell.price ?? 0, PRICE, "price", "side input"),
    decimals(2),
    study.currency,
  );
  if (cell.milliohm !== undefined)
    page.figure(
      "Internal resistance of a cell",
      input(cell.milliohm, CELL_MILLIOHMS, "R_cell", "side input"),
      decimals(3),
      "mΩ",
    );

  page.spacer();
  page.header(["Catalogue", "Rated (Ah)", study.currency ? `Price (${study.currency})` : "Price"]);
  ("catalogue" in study ? (study as SizingStudy).catalogue : []).forEach((each, index) => {
    const label = each.model || `${sentence(unit)} ${index + 1}`;
    const cells = each === cell ? [same("Q_c"), same("price"), "chosen"] : [each.capacityAh, each.price ?? ""];
    page.row([label, ...cells], [GENERAL, GENERAL, decimals(2)]);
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
