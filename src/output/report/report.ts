import { figure } from "../../input/block";
import { PARAMETERS, SYMBOLS } from "../../input/values/parameter-list";
import { unitCount } from "../../optimizer/banks";
import { conventionalCelsius, type SizedBattery } from "../../optimizer/conventional";
import type { Explanation } from "../../optimizer/explanation";
import type { Outcome } from "../../optimizer/outcome";
import type { SizingStudy } from "../../optimizer/study";
import { answerOf } from "../../study/answer";
import { checksOf } from "../../study/checks";
import { conventionalOutcome } from "../../study/conventional";
import type { Reading } from "../../study/study";
import { batteryWarnings, voltageWarnings, withSamples } from "../../study/warnings";
import { batteryText } from "../../study/words";
import { outcomeCharts, sizingCharts } from "../charts";
import { STYLES, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { cellCountSection, chargerSection, faultSection, ventilationSection, worksheetSection } from "./battery";
import { checksSection, voltageSection } from "./checks";
import { inputsSection, readingSection } from "./inputs";
import { alternativesSection, comparisonSection, costsSection, objectiveSection, resultFigure } from "./optimisation";
import { ReportPage } from "./page";
import { titleLines, type ReportOptions } from "./title-block";

const CONVENTIONAL_SYMBOLS = SYMBOLS.filter(
  (symbol) =>
    ["Voltages", "Random load", "Battery", "House rules", "Charger", "Short circuit"].includes(
      PARAMETERS[symbol].group,
    ) || ["t_aut_max", "theta_min"].includes(symbol),
);

export function optimisationReport(
  reading: Reading,
  outcome: Outcome,
  explanation: Explanation,
  options: ReportOptions,
): SheetPlan {
  const { study } = outcome.optimum;
  const { battery, chosen } = outcome;
  const { values, checks, warnings } = answerOf(outcome, reading);
  const page = startReport(
    options,
    "IEEE 485, optimised by the method of Ribič et al., Energies 2019, 12, 4400",
    study.search.seed,
  );
  headline(page, reading, battery);
  for (const symbol of [
    "t_aut",
    "theta",
    "mode",
    "Q_need",
    "Q_need_conv",
    "t_aut_cold",
    "C_total",
    "C_purchase",
  ] as const)
    resultFigure(page, values, symbol);
  checksSection(page, checks);
  warningsSection(page, withSamples(warnings, reading.sources));
  worksheetSection(page, battery, Math.min(chosen.celsius, study.sizingCelsius));
  cellCountSection(page, study, battery);
  voltageSection(page, study, battery);
  comparisonSection(page, values);
  costsSection(page, outcome, values, reading.sources.outdoor);
  ventilationSection(page, study, battery);
  chargerSection(page, study, battery);
  faultSection(page, study, battery);
  objectiveSection(page, outcome, values);
  alternativesSection(page, outcome, explanation);
  inputsSection(page, reading, SYMBOLS, battery);
  readingSection(page, reading.sources);
  return page.finish(options.withCharts ? outcomeCharts(outcome, explanation) : []);
}

export function conventionalReport(reading: Reading<SizingStudy>, options: ReportOptions): SheetPlan {
  const { study } = reading;
  const { battery, minutes, coldMinutes, price, life } = conventionalOutcome(reading);
  const { bank, count, sizing } = battery;
  const page = startReport(options, "IEEE 485, conventional: the coldest room and the full margin", "not used");
  headline(page, reading, battery);
  page.figure("Required autonomy", minutes, GENERAL, "min");
  page.figure("Needed capacity", sizing.neededAh, decimals(2), "Ah");
  page.figure("Autonomy in the coldest room", coldMinutes, decimals(1), "min", "With margin and aging");
  page.figure(
    "Price of the cells",
    price,
    decimals(2),
    "",
    `${unitCount(study, bank, count.cells)} × ${figure(bank.cell.price)}`,
  );
  if (life) page.figure("Cost of cells", life.costAYear, decimals(2), "a year", `Over ${figure(life.years)} years`);
  const checks = checksOf(reading, { battery, coldMinutes, celsius: study.coldestCelsius });
  checksSection(page, checks);
  warningsSection(
    page,
    withSamples([...voltageWarnings(checks, reading, battery), ...batteryWarnings(reading, battery)], reading.sources),
  );
  worksheetSection(page, battery, conventionalCelsius(study));
  cellCountSection(page, study, battery);
  voltageSection(page, study, battery);
  ventilationSection(page, study, battery);
  chargerSection(page, study, battery);
  faultSection(page, study, battery);
  inputsSection(page, reading, CONVENTIONAL_SYMBOLS, battery);
  readingSection(page, reading.sources);
  return page.finish(options.withCharts ? sizingCharts(sizing) : []);
}

function startReport(options: ReportOptions, method: string, seed: number | string): ReportPage {
  const page = new ReportPage(options.sheetName);
  page.add(["Battery sizing calculation"], STYLES.title);
  for (const [label, text] of titleLines(options, { Method: method, Seed: String(seed) })) {
    const { row } = page.add([label], STYLES.row);
    if (label.includes("signature")) page.plan.rowHeights.set(row, 28);
    page.wrap(row, 1, text);
  }
  page.section("Result");
  return page;
}

function headline(page: ReportPage, { study, sources }: Reading<SizingStudy>, battery: SizedBattery): void {
  page.paragraph(batteryText(study, battery), { ...STYLES.result, size: 14 });
  if (sources.doubts.length > 0)
    page.paragraph("An input is unconfirmed. Settle the first warnings before you sign.", STYLES.warning);
}

function warningsSection(page: ReportPage, warnings: readonly string[]): void {
  page.section("Warnings");
  for (const warning of warnings) page.paragraph(warning, STYLES.warning);
  if (warnings.length === 0) page.paragraph("None.");
}
