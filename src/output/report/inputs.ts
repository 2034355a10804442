import { textOf } from "../../input/block";
import type { Proposal } from "../../input/layout/layout";
import { Table } from "../../input/read/table";
import { PARAMETERS, unitOf, type ParameterSymbol } from "../../input/values/parameter-list";
import type { SizedBattery } from "../../optimizer/conventional";
import type { SizingStudy } from "../../optimizer/study";
import { GENERIC_FITS } from "../../sizing/generic-curves";
import { cornersOf } from "../../sizing/kt-curve";
import { sampleSymbols } from "../../study/samples";
import type { Outdoor, Sources } from "../../study/sources";
import type { Reading } from "../../study/study";
import { outdoorText } from "../../study/words";
import { mapRowText, readingText, sentence } from "../reading";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import type { ReportPage } from "./page";

/** Beside the names, so many columns fit on the page. */
const FIGURES_ACROSS = 6;

export function inputsSection(
  page: ReportPage,
  { study, sources }: Reading<SizingStudy>,
  symbols: readonly ParameterSymbol[],
  { sizing }: SizedBattery,
): void {
  const samples = sampleSymbols(sources.parameters);
  page.section("Inputs");
  page.header(["Parameter", "Symbol", "Value", "Unit", "Source"]);
  for (const symbol of symbols) {
    // A maker's table of blocks settles it.
    const value = symbol === "cells_per_unit" ? study.cellsPerUnit : sources.parameters.shown(symbol);
    if (value === undefined) continue;
    const unit = typeof value === "number" ? unitOf(symbol) || (symbol.startsWith("C_") ? "currency" : "") : "";
    page.row([
      PARAMETERS[symbol].description,
      symbol,
      value,
      unit,
      samples.includes(symbol) ? "SAMPLE" : sources.parameters.isGiven(symbol) ? "given" : "default",
    ]);
  }

  if (sources.duty.layout.kind !== "periods") loadList(page, sources.duty);
  page.add();
  page.header(["Duty as entered", "Load (A)", "Lasts (min)", "Repeats"]);
  const dutyFormats = [GENERAL, decimals(2)];
  study.outage.entered.periods.forEach(({ amperes, minutes }, index) =>
    page.row([`Period ${index + 1}`, amperes, minutes], dutyFormats),
  );
  for (const { amperes, minutes, repeats } of study.outage.entered.randomLoads)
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
function loadList(page: ReportPage, duty: Proposal): void {
  const table = new Table(duty);
  const read = duty.layout.columns.filter(({ meaning }) => meaning !== "name" && meaning !== "ignore");
  for (let first = 0; first < read.length; first += FIGURES_ACROSS) {
    const columns = read.slice(first, first + FIGURES_ACROSS);
    page.add();
    page.header(["Load", ...columns.map(({ heading, meaning }) => heading || meaning)]);
    for (const row of table.rows) {
      const entries = columns
        .map((column) => table.value(row, column))
        .map((value) => (typeof value === "number" ? value : textOf(value)));
      page.row([table.text(row, "name"), ...entries]);
    }
  }
}

/** Where each table came from, what each of its columns was taken for, and what the engineer said of them. */
export function readingSection(page: ReportPage, { proposals, map }: Sources): void {
  const line = (label: string, text: string): void => page.wrap(page.add([label], STYLES.row).row, 1, text);
  page.section("How the tables were read");
  for (const proposal of proposals.filter(({ layout }) => layout.kind !== "end voltage"))
    line(`${sentence(proposal.table)}${proposal.doubts.length > 0 ? " (UNCONFIRMED)" : ""}`, readingText(proposal));
  if (map.rows.length > 0) line("Map", map.rows.map(mapRowText).join("; "));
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
