import { electrolyteCelsius } from "../../input/values/ranges";
import { isCorrected, totalAh, type Corrected, type TestResult } from "../../jobs/capacity-test";
import {
  lambdaAt,
  lambdaFormula,
  TEST_METHODS,
  testVerdictFormula,
  TIME_FACTORS,
  WEAK_BEFORE,
  type TestMethod,
} from "../../operation/capacity-test";
import { reaching } from "../../operation/discharge";
import { BATTERY_TYPES } from "../../sizing/chemistry";
import { cornersOf, ktAt, type KtPoint } from "../../sizing/kt-curve";
import { onTableFormula, TEMPERATURE_TABLE } from "../../sizing/temperature";
import {
  dischargeChart,
  methodText,
  TEST_TONES,
  testedText,
  testReason,
  unitName,
  unitsChart,
  weakText,
} from "../capacity-test";
import { wordFindings } from "../findings";
import { at, calculated, fixed, found, input, inRow, same } from "../live/cells";
import { interpolatedFormula, lookupTable } from "../live/lookup-table";
import { readingText, sentence } from "../reading";
import { STYLES, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { LIVE_VERDICT, stateLine, VERDICT, watchCells } from "./agreement";
import { documentSections } from "./document";
import { ReportPage, SMALL_NOTE } from "./page";
import { testStatements } from "./statements";
import { footerOf, titleBlockLines, type ReportOptions } from "./title-block";
import { TONE_STYLES } from "./verdict";

const RULES =
  "Replace under 80 %. Replace any weak cell. Test yearly under 90 %, or after a fall of over 10 points. Otherwise the next test is due after 5 years, or 2 for VRLA. From 85 % of the life on, it is due after 1 year, or 2 while the capacity is at least 100 %.";

/** The verdict and the charts on page one, and then the correction in formulas. */
export function testReport(result: TestResult, options: ReportOptions): SheetPlan {
  const { tested, discharge, verdict } = result;
  const page = new ReportPage(options.sheetName, tested.units);
  titleBlockLines(page, options, "Capacity test", `Corrected by ${tested.method}`);
  stateLine(page, false, options);
  summary(page, result);
  page.endFirstPage();
  documentSections(page, testStatements(result), options);
  batterySection(page, result);
  dischargeSection(page, result);
  ratedTimeSection(page, result);
  correctionSection(page, result);
  unitsSection(page, result);

  page.endPrint(footerOf(options, tested.name));
  const last = tested.lastCapacity === undefined ? undefined : `${at("last")}/100`;
  const live = testVerdictFormula(`${at(tested.method)}/100`, { ...result, ...discharge }, at("weak"), last);
  watchCells(page, calculated(`IFERROR(${live},"bad input")`, verdict), options);
  const corners = cornersOf(tested.curve).map(({ minutes, kt }) => [minutes, kt]);
  lookupTable(page, "kt", ["The maker's table: minutes", "Kt (h)"], corners);
  lookupTable(page, "KT", ["Electrolyte, for cells rated at 25 degrees Celsius", "KT"], TIME_FACTORS);
  lookupTable(page, "Ktem", ["Likewise", "On current"], TEMPERATURE_TABLE);
  return page.resolve();
}

function summary(page: ReportPage, result: TestResult): void {
  const { tested, discharge, verdict, findings } = result;
  const style = { ...TONE_STYLES[TEST_TONES[verdict]], size: 14 };
  page.spacer();
  const area = page.add(["Verdict"], style);
  page.words(area.row, 1, calculated(at(LIVE_VERDICT), verdict, VERDICT), style);
  page.mark(area, `${inRow(1)}<>"${verdict}"`, TONE_STYLES.doubtful);
  page.line("Reason, as LAB Sizer found it", testReason(result));
  page.line("Battery", [tested.name, testedText(result, tested.units)].filter(Boolean).join(": "));
  const label = `Capacity${discharge.isComplete ? "" : ", at least"}`;
  page.figure(label, same(tested.method), decimals(2), "%", `Of the rating, by ${tested.method}`, STYLES.strong);
  page.line(`Weak ${unitName(result)}s`, weakText(result));
  page.figure("Next test, no later than", found(result.nextYear), GENERAL, "", `This test is of ${tested.year}`);
  for (const warning of wordFindings(findings, tested.units)) page.paragraph(`Warning: ${warning}`, STYLES.warning);
  page.spacer();
  for (const chart of [dischargeChart(result), unitsChart(result)]) if (chart) page.charts([chart]);
}

function batterySection(page: ReportPage, { tested }: TestResult): void {
  const { ratedAh, strings, cells, endVolts, celsius, ratedCelsius, lastCapacity, life } = tested;
  page.section("The battery and the test");
  page.line("Type", BATTERY_TYPES[tested.type].name);
  page.figure("Rated capacity of a cell", fixed(ratedAh, "Q_c"), GENERAL, "Ah");
  page.figure("Parallel strings", fixed(strings, "strings"));
  page.figure("Cells in series", fixed(cells, "n_c"));
  page.figure("End voltage of a cell", fixed(endVolts, "Uc_end"), decimals(3), "V");
  const theta = isCorrected(tested)
    ? input(celsius, electrolyteCelsius(ratedCelsius), "theta", "factor")
    : fixed(celsius);
  page.figure("Electrolyte at the start", theta, decimals(1), "°C");
  page.figure("Temperature of the rating", fixed(ratedCelsius, "theta_rated"), decimals(1), "°C");
  if (lastCapacity !== undefined) page.figure("The test before", fixed(100 * lastCapacity, "last"), decimals(1), "%");
  if (life) page.figure("Life in its room", fixed(life.years), decimals(1), "years", `From ${life.commissioned}`);
  for (const proposal of tested.proposals.filter(({ table }) => table !== "parameters"))
    page.line(`The ${proposal.table} was read from`, readingText(proposal), SMALL_NOTE);
}

function dischargeSection(page: ReportPage, { tested, discharge }: TestResult): void {
  const { log, cells, endVolts } = tested;
  const { first, last, volts, minutes, isComplete } = discharge;
  const rowOf = (sample: number): string => {
    const { block, row } = log.placeOf(sample, "time");
    return `row ${1 + row + (block.origin && "row" in block.origin ? block.origin.row : 0)}`;
  };
  page.section("The discharge");
  const end = calculated(`${at("n_c")}*${at("Uc_end")}`, cells * endVolts, "U_end");
  page.figure("End voltage of the battery", end, decimals(2), "V", "{n_c} × {Uc_end} V");
  const working = `Weighted by time, from ${rowOf(first)} to ${rowOf(last)} of the log`;
  page.figure("Mean current", found(discharge.meanAmperes, "I_test"), decimals(3), "A", working);
  if (!isComplete)
    return page.figure(
      "Time reached, at least",
      found(minutes, "t_reached"),
      decimals(2),
      "min",
      "The log stops before the end voltage",
    );
  const { before } = reaching(log.minutes, volts, cells * endVolts, first, last, (row) => row === last)!;
  page.header(["Readings around the end voltage", "Time (min)", "Voltage (V)"]);
  for (const [name, row] of Object.entries({ above: before, below: last }))
    page.row(
      [
        sentence(`${rowOf(row)} of the log`),
        fixed(log.minutes[row] - log.minutes[first], `t.${name}`),
        fixed(volts[row], `U.${name}`),
      ],
      [GENERAL, decimals(2), decimals(3)],
    );
  const [t1, t2, u1, u2] = ["t.above", "t.below", "U.above", "U.below"].map(at);
  page.figure(
    "Time reached",
    calculated(`${t1}+(${t2}-${t1})*MIN(1,(${u1}-${at("U_end")})/(${u1}-${u2}))`, minutes, "t_reached"),
    decimals(2),
    "min",
    "Linear between the two readings",
  );
}

function ratedTimeSection(page: ReportPage, { tested, discharge, ratedMinutes }: TestResult): void {
  const kt = totalAh(tested) / discharge.meanAmperes;
  const corners = cornersOf(tested.curve);
  const above = corners.findIndex((corner) => corner.kt > kt);
  const around: KtPoint[] = above < 0 ? corners.slice(-1) : corners.slice(Math.max(0, above - 1), above + 1);
  page.section("The rated time");
  const needed = calculated(`${at("Q_c")}*${at("strings")}/${at("I_test")}`, kt, "Kt");
  page.figure("Kt of this test", needed, decimals(4), "h", "{Q_c} Ah × {strings} / {I_test} A");
  page.header(["The nearest rates of the maker", "Time (min)", "Kt (h)", "Current (A)"]);
  around.forEach((point, index) =>
    page.row(
      [
        index === 0 ? sentence(tested.curve.source) : "",
        fixed(point.minutes, `t.${index}`),
        fixed(point.kt, `Kt.${index}`),
        totalAh(tested) / point.kt,
      ],
      [GENERAL, GENERAL, decimals(4), decimals(2)],
    ),
  );
  const [t1, t2, k1, k2] = ["t.0", "t.1", "Kt.0", "Kt.1"].map(at);
  const [formula, working] =
    around.length > 1
      ? [`${t1}+(${t2}-${t1})*(${at("Kt")}-${k1})/(${k2}-${k1})`, "Linear in Kt between the two rates"]
      : [
          `${t1}*MAX(1,${at("Kt")}/${k1})`,
          "The mean current is just outside the table, so the Ah of its end are taken",
        ];
  page.figure("Rated time", calculated(formula, ratedMinutes, "t_rated"), decimals(2), "min", working);
}

function correctionSection(page: ReportPage, result: TestResult): void {
  const { tested, discharge, ratedMinutes, methods } = result;
  const { curve, celsius, ratedCelsius } = tested;
  const kelvin = `(${at("theta")}-${at("theta_rated")})`;
  const onTable = onTableFormula(at("theta"), at("theta_rated"));
  function factor(label: string, formula: string, { factor: value }: Corrected, name: string, working: string): void {
    if (isCorrected(tested)) page.figure(label, calculated(formula, value, name), decimals(4), "", working);
    else page.figure(label, fixed(value, name), decimals(4), "", "None for Ni-Cd: see the warning on page one");
  }
  const byTime = (name: string): [string, string] => [
    `100*${at("t_reached")}/(${at("t_rated")}*${at(name)})`,
    `{t_reached} / ({t_rated} × {${name}})`,
  ];
  const steps: Record<TestMethod, (corrected: Corrected) => [formula: string, working: string]> = {
    IEC(corrected) {
      const lambda = calculated(
        lambdaFormula(at("t_rated"), kelvin),
        lambdaAt(ratedMinutes, celsius - ratedCelsius),
        "lambda",
      );
      if (isCorrected(tested))
        page.figure(
          "λ, for each kelvin",
          lambda,
          decimals(3),
          "",
          "0.006 over 3 h, and 0.01 under. At 3 h, the one that gives less",
        );
      factor(
        "Factor on the time",
        `1+${at("lambda")}*${kelvin}`,
        corrected,
        "K_IEC",
        "1 + λ × the kelvin above the rating's temperature",
      );
      return byTime("K_IEC");
    },
    "IEEE time"(corrected) {
      factor(
        "KT",
        interpolatedFormula("KT", TIME_FACTORS.length, `(${onTable}+0.000000000001)`),
        corrected,
        "K_time",
        "From the table of KT, below the printed pages",
      );
      return byTime("K_time");
    },
    "IEEE rate"(corrected) {
      factor(
        "Factor on the current",
        interpolatedFormula("Ktem", TEMPERATURE_TABLE.length, onTable),
        corrected,
        "K_rate",
        "From IEEE 485's table, below the printed pages",
      );
      const kt = interpolatedFormula("kt", cornersOf(curve).length, `(${at("t_reached")}+0.000000000001)`);
      const amperes = calculated(
        `${at("Q_c")}*${at("strings")}/(${kt})`,
        totalAh(tested) / ktAt(curve, discharge.minutes),
        "I_maker",
      );
      page.figure(
        "The maker's current for this time",
        amperes,
        decimals(3),
        "A",
        "The rated Ah / Kt at {t_reached} min",
      );
      return [`100*${at("I_test")}*${at("K_rate")}/${at("I_maker")}`, "{I_test} × {K_rate} / {I_maker}"];
    },
  };
  page.section("The capacity, corrected for temperature");
  for (const method of TEST_METHODS) {
    const [corrected, label] = [methods[method], `By ${method}${discharge.isComplete ? "" : ", at least"}`];
    if (typeof corrected === "string") {
      page.line(`By ${method}`, methodText(result, method));
      continue;
    }
    const [formula, working] = steps[method](corrected);
    const style = method === tested.method ? STYLES.result : { ...STYLES.row, ...STYLES.strong };
    page.figure(label, calculated(formula, 100 * corrected.capacity, method), decimals(2), "%", working, style);
  }
}

function unitsSection(page: ReportPage, result: TestResult): void {
  const { units, weak, corrected } = result;
  const unit = unitName(result);
  page.section(`Weak ${unit}s, and the verdict`);
  const limit = found(WEAK_BEFORE * corrected.fullMinutes);
  if (units.length > 0)
    page.figure("Weak, if at the end voltage before", limit, decimals(1), "min", "80 % of the corrected rated time");
  page.figure(
    `Number of weak ${unit}s`,
    found(weak.length, "weak"),
    GENERAL,
    "",
    units.length > 0 ? `Of ${units.length}` : "The log has no cell voltages",
  );
  if (weak.length > 0) page.header([`Weak ${unit}`, "Fell at (min)", "Last (V)"]);
  for (const { number, minutes, volts } of weak)
    page.row([`${sentence(unit)} ${number}`, minutes!, volts!], [GENERAL, decimals(1), decimals(3)]);
  page.remark(RULES);
}
