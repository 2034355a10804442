import type { SizedBattery } from "../../optimizer/conventional";
import type { SizingStudy } from "../../optimizer/study";
import { GENERIC_FITS } from "../../sizing/generic-curves";
import { cornersOf } from "../../sizing/kt-curve";
import { textOf, type Block } from "../../input/block";
import { isLoadList, LOAD_COLUMNS, type LoadKey } from "../../input/layout/load-columns";
import { PARAMETERS, unitOf, type ParameterSymbol } from "../../input/values/parameter-list";
import { LIMITS } from "../../input/values/ranges";
import type { Outdoor } from "../../study/sources";
import type { Reading } from "../../study/study";
import { Table } from "../../input/read/table";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { outdoorText } from "../../study/words";
import type { ReportPage } from "./page";

export function inputsSection(
  page: ReportPage,
  { study, sources }: Reading<SizingStudy>,
  symbols: readonly ParameterSymbol[],
  { sizing }: SizedBattery,
): void {
  page.section("Inputs");
  page.header(["Parameter", "Symbol", "Value", "Unit", "Source"]);
  for (const symbol of symbols) {
    const value = sources.parameters.shown(symbol);
    if (value === undefined) continue;
    const unit = typeof value === "number" ? unitOf(symbol) || (symbol.startsWith("C_") ? "currency" : "") : "";
    page.row([
      PARAMETERS[symbol].description,
      symbol,
      value,
      unit,
      sources.parameters.isGiven(symbol) ? "given" : "default",
    ]);
  }

  if (isLoadList(sources.duty)) loadList(page, sources.duty);
  page.add();
  page.header(["Duty as entered", "Load (A)", "Lasts (min)", "Repeats"]);
  const dutyFormats = [GENERAL, decimals(2)];
  study.duty.periods.forEach(({ amperes, minutes }, index) =>
    page.row([`Period ${index + 1}`, amperes, minutes], dutyFormats),
  );
  for (const { amperes, minutes, repeats } of study.duty.randomLoads)
    page.row(["Random load", amperes, minutes, repeats], dutyFormats);

  page.add();
  page.header(["Catalogue", "Rated (Ah)", "Price"]);
  const unit = study.cellsPerUnit > 1 ? "Block" : "Cell";
  study.catalogue.forEach(({ model, capacityAh, price }, index) =>
    page.row([model || `${unit} ${index + 1}`, capacityAh, price], [GENERAL, GENERAL, decimals(2)]),
  );

  page.add();
  const { curve } = sizing;
  page.paragraph(`Kt comes from the ${curve.source}.`);
  if (curve.generic) return genericFits(page);
  page.header(["Kt is linear between these points", "Time (min)", "Kt (h)"]);
  for (const { minutes, kt } of cornersOf(curve)) page.row(["", minutes, kt], [GENERAL, GENERAL, decimals(4)]);
}

/** As typed, so that a checker can follow the loads into the duty. */
function loadList(page: ReportPage, block: Block): void {
  const table = new Table<LoadKey>(block, LOAD_COLUMNS, LIMITS.loads);
  const others = (Object.keys(LOAD_COLUMNS) as LoadKey[]).filter((key) => key !== "name" && table.has(key));
  page.add();
  page.header(["Load", ...others.map((key) => table.heading(key) || LOAD_COLUMNS[key].title)]);
  for (const row of table.rows) {
    const entries = others
      .map((key) => table.value(row, key))
      .map((value) => (typeof value === "number" ? value : textOf(value)));
    page.row([table.text(row, "name"), ...entries]);
  }
}

function genericFits(page: ReportPage): void {
  page.header(["Kt = a + b·t + c·t² + d·t³ + e·t⁴", "a", "b", "c", "d", "e"]);
  const formats = [GENERAL, decimals(4), decimals(7), ...Array(3).fill("0.0000E+00")];
  for (const [volts, fit] of Object.entries(GENERIC_FITS)) page.row([`To ${volts} V`, ...fit], formats);
  page.paragraph(
    "For t from 1 to 480 min, and linear between the voltages. The 1.69 V value is never above that of 1.75 V.",
    STYLES.note,
  );
}

export function outdoorParagraph(page: ReportPage, outdoor: Outdoor): void {
  page.paragraph(`Outdoor year: "${outdoor.label}", ${outdoorText(outdoor.year)}.`, STYLES.note);
}
