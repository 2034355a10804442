import type { Cell } from "../../assess/battery";
import type { Parameters } from "../../input/read/parameters";
import { PARAMETERS, unitOf, type ParameterSymbol } from "../../input/values/parameter-list";
import type { Proposal } from "../../input/proposal";
import type { UnitSystem } from "../../optimizer/study";
import { sampleSymbols } from "../../study/samples";
import type { SharedSources } from "../../study/sources";
import { mapRowText, readingText, sentence } from "../reading";
import { priceHeading } from "../renewal";
import { shownFigure, type Figure } from "../shown";
import { decimals, GENERAL, type FormattedTable, type Value } from "../table";

// A study's inputs as plain tables, for a battery's report and a fleet's.

export const PARAMETER_HEADINGS = ["Parameter", "Symbol", "Value", "Unit", "Source"];

/** In SI. */
export function parameterUnit(symbol: ParameterSymbol, currency: string): string {
  if (symbol === "c_e" && currency) return `${currency}/kWh`;
  return unitOf(symbol) || (symbol.startsWith("C_") ? currency || "currency" : "");
}

export function shownParameter(symbol: ParameterSymbol, value: Value, units: UnitSystem, currency: string): Figure {
  const shown = shownFigure(units, { value, unit: parameterUnit(symbol, currency), format: GENERAL });
  return typeof value === "number" ? shown : { ...shown, unit: "" };
}

export function sourceOf(parameters: Parameters, symbol: ParameterSymbol): string {
  return sampleSymbols(parameters).includes(symbol) ? "SAMPLE" : parameters.isGiven(symbol) ? "given" : "default";
}

export function parametersTable(
  parameters: Parameters,
  symbols: readonly ParameterSymbol[],
  units: UnitSystem,
): FormattedTable {
  const figures = symbols.map((symbol) =>
    shownParameter(symbol, parameters.shown(symbol)!, units, parameters.text("currency")),
  );
  const rows = symbols.map((symbol, index) => {
    const { value, unit } = figures[index];
    return [PARAMETERS[symbol].description, symbol, value, unit, sourceOf(parameters, symbol)];
  });
  return {
    values: [PARAMETER_HEADINGS, ...rows],
    formats: [[], ...figures.map(({ format }) => [GENERAL, GENERAL, format])],
  };
}

/** For an annex only. */
export function priceListTable(
  catalogue: readonly Pick<Cell, "model" | "capacityAh" | "price">[],
  currency: string,
): FormattedTable {
  const width = catalogue.some(({ price }) => price !== undefined) ? 3 : 2;
  const values = [
    ["Model", "Rated (Ah)", priceHeading({ currency }, "Price")],
    ...catalogue.map(({ model, capacityAh, price }, index) => [model || `No. ${index + 1}`, capacityAh, price ?? ""]),
  ];
  return {
    values: values.map((row) => row.slice(0, width)),
    formats: values.map(() => [GENERAL, GENERAL, decimals(2)]),
  };
}

/** For each table a label, and then where it came from and what each column was taken for. */
export function readingLines({ proposals, map }: SharedSources, hasAnnex = false): [label: string, text: string][] {
  // The titles and notes of a price list may name prices.
  const shown = (proposal: Proposal): Proposal =>
    proposal.table === "catalogue" && !hasAnnex ? { ...proposal, unreadLines: [] } : proposal;
  const lines = proposals
    .filter(({ layout }) => layout.kind !== "end voltage")
    .map((proposal): [string, string] => [
      `${sentence(proposal.table)}${proposal.doubts.length > 0 ? " (UNCONFIRMED)" : ""}`,
      readingText(shown(proposal)),
    ]);
  return map.rows.length > 0 ? [...lines, ["Map", map.rows.map(mapRowText).join("; ")]] : lines;
}
