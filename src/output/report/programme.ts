import { escalatedFormula, type PlannedRow, type Programme } from "../../jobs/plan";
import { sum } from "../../sizing/numeric";
import { groupedWarnings } from "../grouped-lines";
import { at, between, calculated, inRow } from "../live/cells";
import {
  inOrderOfPurchase,
  isSound,
  PROGRAMME_BASIS,
  programmeChart,
  programmeHeadline,
  programmeNotes,
  TYPES_BASIS,
  typesTable,
} from "../programme";
import { priceHeading, successorText } from "../renewal";
import { STYLES, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { planInputSections } from "./fleet-inputs";
import { FleetSheet } from "./fleet-sheet";
import { tableStatements } from "./statements";
import type { ReportOptions } from "./title-block";
import { VERDICT_WIDTH, verdictsSection, type FigureColumn } from "./verdict-table";

const WIDTHS = [25, VERDICT_WIDTH, 14, 10, 10, 11, 10, 9, 8, 12, 12, 12, 12];
const [BUY_IN, DUE, UNITS, PRICE, INSTALL, COST, GAP] = [1, 2, 3, 4, 5, 6, 7];

const percent = (share?: number): number | undefined => share && 100 * share;

const INSTALLED_COLUMNS: FigureColumn<PlannedRow>[] = [
  { heading: "Commissioned", format: GENERAL, of: ({ record }) => record?.commissioned },
  { heading: "Test year", format: GENERAL, of: ({ record }) => record?.test?.year },
  { heading: "Tested (%)", format: decimals(1), of: ({ record }) => percent(record?.test?.capacity) },
  { heading: "Capacity today (%)", format: decimals(1), of: ({ values }) => percent(values.capacity_today) },
  { heading: "Need today (Ah)", format: decimals(1), of: ({ values }) => values.Q_need_today },
  { heading: "Replace by", format: GENERAL, of: ({ values }) => values.replace_by },
];

/**
 * The years, each purchase, each installed battery, and the inputs. The annex compares the sets of cell types. The
 * costs are formulas.
 */
export function programmeReport(programme: Programme, options: ReportOptions): SheetPlan {
  const { rows } = programme;
  const method = "The costs are formulas. The years, the types and the sentences need a new run";
  const sheet = new FleetSheet(options, WIDTHS, "Programme of purchases", method);
  sheet.add();
  sheet.paragraph(programmeHeadline(programme), { ...(isSound(programme) ? STYLES.result : STYLES.warning), size: 12 });
  for (const note of programmeNotes(programme)) sheet.paragraph(note, STYLES.strong);
  if (programme.chosen) yearsSection(sheet, programme);
  termsSection(sheet, programme);
  if (programme.chosen) purchasesSection(sheet, programme);

  verdictsSection(sheet, "The installed batteries, the worst first", rows, INSTALLED_COLUMNS);
  const warnings = groupedWarnings(rows);
  if (warnings.length > 0) sheet.section("Warnings");
  for (const text of warnings) sheet.paragraph(text);
  planInputSections(sheet, rows, options);
  const purpose =
    "This programme says in which year to replace each installed battery, with which successor, and at what cost.";
  const annex = programme.chosen && ((): void => typesSection(sheet, programme));
  return sheet.finish(tableStatements(rows, purpose, PROGRAMME_BASIS), annex);
}

function yearsSection(sheet: FleetSheet, programme: Programme): void {
  const { terms, years } = programme;
  const last = inOrderOfPurchase(programme).length - 1;
  const isOfYear = `${between("year.0", `year.${last}`)},${inRow(0)}`;
  sheet.section("Purchases by year");
  const hasBudget = terms.budget !== undefined;
  const header = sheet.header([
    "Year",
    "Batteries",
    priceHeading(terms, "Cost"),
    ...(hasBudget ? ["Over budget"] : []),
  ]);
  for (const { year, names, cost, over } of years)
    sheet.enter(sheet.nextRow, 0, [
      year,
      calculated(`COUNTIF(${isOfYear})`, names.length),
      calculated(`SUMIF(${isOfYear},${between("cost.0", `cost.${last}`)})`, cost, `total.${year}`),
      ...(hasBudget ? [calculated(`MAX(0,${inRow(2)}-${at("budget")})`, over)] : []),
    ]);
  const totals = between(`total.${years[0].year}`, `total.${years[years.length - 1].year}`);
  const all = calculated(`SUM(${totals})`, sum(years.map(({ cost }) => cost)));
  sheet.look(sheet.enter(sheet.nextRow, 0, ["All", last + 1, all]), { style: STYLES.strong });
  sheet.finishTable(header, [GENERAL, GENERAL, decimals(0), decimals(0)]);
  sheet.look({ ...header, rows: years.length + 1, columns: 1 }, { style: STYLES.left });
  const costs = years.map(({ year }) => at(`total.${year}`));
  sheet.chartBeside(programmeChart(programme, costs), { ...header, columns: 4 });
}

function termsSection(sheet: FleetSheet, { terms }: Programme): void {
  sheet.section("Terms");
  const { firstYear, horizon, budget = "none", escalation, mostTypes = "all" } = terms;
  for (const [label, name, value] of [
    ["The present year", "year", firstYear],
    ["Years of the programme", "horizon", horizon],
    [priceHeading(terms, "Budget a year"), "budget", budget],
    ["Yearly rise of prices (share)", "escalation", escalation],
    ["Most cell types", "types_max", mostTypes],
  ] as const) {
    const area = sheet.enter(sheet.nextRow, 0, [label, { value, name }, ` ${name}`]);
    sheet.keepWithLast(area.row);
    sheet.look(area, { style: STYLES.row });
    sheet.look({ ...area, column: 1, columns: 1 }, { style: STYLES.right });
  }
}

function typesSection(sheet: FleetSheet, programme: Programme): void {
  const { values, formats } = typesTable(programme);
  const [headings, ...lines] = values;
  sheet.section("What each number of cell types costs");
  const header = sheet.header(WIDTHS.map((_, column) => [...headings.slice(0, 3), "", headings[3]][column] ?? ""));
  for (const line of lines) sheet.lastText(sheet.put(sheet.nextRow, 0, [line.slice(0, 3)]).row, 4, String(line[3]));
  sheet.finishTable(header, formats[0], [1, 3]);
  sheet.paragraph(TYPES_BASIS, STYLES.note);
}

function purchasesSection(sheet: FleetSheet, programme: Programme): void {
  const purchases = inOrderOfPurchase(programme);
  sheet.section("Each purchase");
  const price = `${inRow(UNITS)}*${inRow(PRICE)}+${inRow(INSTALL)}`;
  const cost = escalatedFormula(price, at("escalation"), `${inRow(BUY_IN)}-${at("year")}`);
  const figures = ["Buy in", "Due", "Cells or blocks", "Price of one", "Installation"];
  sheet.longTable({
    headings: ["Battery", ...figures, priceHeading(programme.terms, "Cost in that year"), "", "", "Successor"],
    formats: [GENERAL, GENERAL, GENERAL, GENERAL, decimals(2), decimals(0), decimals(0)],
    figures: [BUY_IN, GAP],
    rows: purchases.map((each, index) => ({ ...each, index })),
    put({ name, purchase, due, successor, cellsPerUnit, installCost, index }, row) {
      const units = (successor!.n_c_new * successor!.strings_new) / cellsPerUnit;
      sheet.put(row, 0, [[name]]);
      sheet.enter(row, BUY_IN, [{ value: purchase!.year, name: `year.${index}` }]);
      sheet.put(row, DUE, [[due!, units, successor!.C_new / units, installCost]]);
      sheet.enter(row, COST, [calculated(cost, purchase!.cost, `cost.${index}`)]);
      sheet.wrapCell(row, 0);
      sheet.lastText(row, GAP + 2, successorText(successor!));
    },
  });
}
