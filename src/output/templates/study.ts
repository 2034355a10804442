import { cellAddress, sheetReference } from "../../input/block";
import { CATALOGUE_FORM, headingsOf } from "../../input/forms";
import { defaultOf, PARAMETERS, SYMBOLS, type ParameterSymbol } from "../../input/values/parameter-list";
import { EXAMPLE_CATALOGUE, EXAMPLES, syntheticYear, type ExampleName } from "../../study/examples";
import { areaAddress, type Area, type SheetPlan } from "../sheet-plan";
import { activeTable, type Calculator } from "./active-table";
import { FIRST_ROW, putInputs, resultSheet, titledSheet, type FreeName } from "./common";
import { outdoorSheet } from "./imported";
import { LAB_CALCULATOR } from "./lab-calculator";
import { parametersSheet, putGroups, VALUE_COLUMN, type ParameterValues } from "./parameters";

// The paper's two examples. They show every parameter, with the paper's values.

const GROUPS = [...new Set(SYMBOLS.map((symbol) => PARAMETERS[symbol].group))].map((heading) => ({
  heading,
  symbols: SYMBOLS.filter((symbol) => PARAMETERS[symbol].group === heading),
}));

/** Down the study sheet: the heading of each group, and then its parameters. */
const LINES = GROUPS.flatMap(({ symbols }) => [undefined, ...symbols]);

const CATALOGUE: Omit<Area, "columns"> = { row: FIRST_ROW, column: 0, rows: 30 };

/** The active table, the study's tables, an outdoor year, and a place for the result. */
export function studySheets(
  name: ExampleName,
  freeName: FreeName,
  calculator: Calculator = LAB_CALCULATOR,
): SheetPlan[] {
  const example = EXAMPLES[name];
  const prefix = { small: "Small", large: "Large" }[name];
  const [tableName, studyName, cellsName, outdoorName, resultName] = [
    "table",
    "study",
    "cells",
    "outdoor",
    "result",
  ].map((part) => freeName(`${prefix} ${part}`));
  const title = `${prefix} substation`;
  const capacities = sheetReference(cellsName, areaAddress({ ...CATALOGUE, row: CATALOGUE.row + 1, columns: 1 }));
  const parameter = (symbol: ParameterSymbol): string =>
    sheetReference(studyName, cellAddress(FIRST_ROW + 1 + LINES.indexOf(symbol), VALUE_COLUMN));
  const { plan, links } = activeTable(tableName, title, { example, capacities, parameter }, calculator);
  return [
    plan,
    studySheet(studyName, title, { ...example.parameters, ...links }),
    catalogueSheet(cellsName, title),
    outdoorSheet(
      outdoorName,
      syntheticYear(),
      "A made-up year, fitted to the paper's results. Paste your site's weather over it, or import a file.",
    ),
    resultSheet(resultName, "result"),
  ];
}

function studySheet(name: string, title: string, values: ParameterValues): SheetPlan {
  const help = "Yellow cells are inputs. White values come from the active table, which also holds the duty.";
  return parametersSheet(name, { title: `${title}: parameters`, help }, (sheet) =>
    putGroups(sheet, GROUPS, (symbol) => values[symbol] ?? defaultOf(symbol)!),
  );
}

function catalogueSheet(name: string, title: string): SheetPlan {
  const help = "The cells on offer, with the price of one. Name the models to match them to a maker's table.";
  const sheet = titledSheet(name, [15, 11, 22], `${title}: catalogue`, help);
  sheet.plan.bindings.catalogue = putInputs(sheet, CATALOGUE, headingsOf(CATALOGUE_FORM), EXAMPLE_CATALOGUE);
  return sheet.plan;
}
