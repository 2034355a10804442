import type { SizedBattery } from "../../assess/battery";
import { ktFormula, type KtColumns, type KtCurve } from "../../sizing/kt-curve";
import { platesNeededFormula, totalPlatesFormula } from "../../sizing/plates";
import type { Reference } from "../../sizing/references";
import {
  correctedFormula,
  countedLengthFormula,
  randomSteps,
  sectionSteps,
  sparePercent,
  sparePercentFormula,
  type Sizing,
  type Step,
} from "../../sizing/sections";
import { platesOf } from "../../jobs/result";
import { bankText } from "../../jobs/battery-name";
import { ktName, minutesText } from "../words";
import { at, between, calculated, fixed, inRow, same, type Entry, type LiveCell } from "../live/cells";
import { STYLES, type Style } from "../sheet-plan";
import { decimals, formatValue, GENERAL } from "../table";
import { sectionHeading, stepNote, WORKSHEET_FORMATS, worksheetHeadings } from "../worksheet";
import {
  governsCell,
  markGoverning,
  MINUTES_FORMAT,
  periodName,
  PERIODS_IN_STEPS,
  RANDOM_PARTS,
  randomName,
} from "./duty";
import { asResult, type ReportPage } from "./page";
import { showsShorterOutage, type Subject } from "./subject";

const [LOAD, CHANGE, LASTS, TO_END, KT, SIZE] = [1, 2, 3, 4, 5, 6];
const FORMATS = WORKSHEET_FORMATS.map((format, column) =>
  column === LASTS || column === TO_END ? MINUTES_FORMAT : format,
);
const TOTAL = { ...STYLES.row, ...STYLES.strong };

/** The paper's Table 2 in formulas. `otherSections` are the totals that stand in the duty's tables. */
export function worksheetSection(
  page: ReportPage,
  subject: Subject,
  kt: KtColumns,
  otherSections: readonly Reference[],
): void {
  const {
    study: { chemistry },
    battery,
  } = subject;
  const { bank, sizing } = battery;
  const { sectionsAh, governing, randomAh, uncorrectedAh, neededAh, factors } = sizing;
  const isInFull = sectionsAh.length <= PERIODS_IN_STEPS;
  const name = ktName(sizing.curve);
  page.section(`${chemistry.standard} worksheet`);
  page.lead(
    `Size = change × ${name}, with ${name} taken at the time to the end of the section. Repeats of a random load multiply its current, as if they coincided.` +
      (isInFull
        ? ""
        : " The duty's table has every section's total. These are the steps of the one that governed in the run."),
  );
  for (const text of scopeNotes(subject)) page.lead(text);
  page.header(worksheetHeadings(sizing.curve));
  const firstRow = page.nextRow;
  const totals = (isInFull ? sectionsAh.map((_, last) => last) : [governing]).map((last) =>
    sectionRows(page, sizing, last, kt),
  );
  markGoverning(page, firstRow);
  const random = randomRows(page, sizing, kt);

  const afterTemperature = uncorrectedAh * factors.temperature;
  const line = (label: string, ah: LiveCell, factor: Entry = "", style?: Style, note: Entry = ""): void =>
    page.keepWithLast(page.row([label, "", "", "", "", factor, asResult(ah), note], FORMATS, style));
  const needed = correctedFormula(at("Q_uncorrected"), {
    temperature: at("K_t"),
    margin: at("K_design"),
    aging: at("K_a"),
  });
  page.subheading("Capacity");
  line(
    "Largest section",
    calculated(`MAX(${[...totals, ...otherSections].join(",")})`, sectionsAh[governing], "Q_section"),
  );
  line("+ Random loads", calculated(random, randomAh, "Q_random"));
  line(
    "Uncorrected size",
    calculated(`${at("Q_section")}+${at("Q_random")}`, uncorrectedAh, "Q_uncorrected"),
    "",
    TOTAL,
  );
  const hasFactor = chemistry.coldBy === "table";
  if (hasFactor)
    line(
      "× Temperature factor",
      calculated(`${at("Q_uncorrected")}*${inRow(KT)}`, afterTemperature, "Q_cold"),
      same("K_t"),
    );
  line(
    "× Design margin",
    calculated(
      `${at(hasFactor ? "Q_cold" : "Q_uncorrected")}*${inRow(KT)}`,
      afterTemperature * factors.margin,
      "Q_margin",
    ),
    same("K_design"),
  );
  line("× Aging factor", calculated(`${at("Q_margin")}*${inRow(KT)}`, neededAh), same("K_a"));
  line("Needed capacity", calculated(needed, neededAh, "Q_need"), "", STYLES.result);
  line(`Battery: ${bankText(bank)}`, same("Q_bank"), "", TOTAL);
  const spare = calculated(
    `FIXED(${sparePercentFormula(at("Q_bank"), at("Q_need"))},1,TRUE)&" % of the need"`,
    `${formatValue(sparePercent(bank.capacityAh, neededAh), decimals(1))} % of the need`,
  );
  line("Spare capacity", calculated(`${at("Q_bank")}-${at("Q_need")}`, bank.capacityAh - neededAh), "", TOTAL, spare);
  const spareRow = { row: page.nextRow - 1, column: 0, rows: 1, columns: page.plan.columnWidths.length };
  page.mark(spareRow, `ROUND(${inRow(SIZE)},5)<0`, STYLES.warning);
  platesRows(page, battery);
}

/** Which outage and which curve the worksheet is for, where that is not plain. */
function scopeNotes(subject: Subject): string[] {
  const { battery, trial, assessment, outcome } = subject;
  const [worst, required] = [trial.sized.minutes, trial.loadCase.minutes].map(minutesText);
  return [
    showsShorterOutage(subject) &&
      `This is the worst outage. It lasts ${worst}, and needs more than the required one of ${required}.`,
    outcome &&
      trial.sized.minutes < battery.minutes &&
      `This is the outage of ${required}. One of ${worst} needs more, and the checks on page one take that.`,
    assessment.design.length > assessment.cases.length &&
      `The battery's model is not known. Of the ${assessment.design.length / assessment.cases.length} curves that it may have, this one needs most.`,
    trial.isAboveCurves &&
      "The curves do not reach the end voltage. This is the highest one, so the true need is greater.",
  ].filter((text) => typeof text === "string");
}

function platesRows(page: ReportPage, battery: SizedBattery): void {
  const plates = platesOf(battery);
  if (!plates) return;
  const needed = calculated(platesNeededFormula(at("Q_need"), at("Q_bank"), at("n_pos")), plates.needed);
  page.spacer();
  page.subheading("Plates in each cell");
  page.figure("Positive plates needed", needed, decimals(2), "", "{Q_need} Ah / {Q_bank} Ah × {n_pos}");
  page.figure("Positive plates of this cell", fixed(plates.positive, "n_pos"));
  page.figure(
    "Total plates",
    calculated(totalPlatesFormula(at("n_pos")), plates.total),
    GENERAL,
    "",
    "2 × {n_pos} + 1",
  );
}

/** From the time to the section's end on. */
function stepCells(step: Step, toEnd: string, name: string, kt: KtColumns, curve: KtCurve): Entry[] {
  return [
    calculated(toEnd, step.toEndMinutes, `${name}.toEnd`),
    calculated(ktFormula(inRow(TO_END), kt), step.kt),
    calculated(`${inRow(CHANGE)}*${inRow(KT)}`, step.capacityAh, `${name}.size`),
    stepNote(step, curve),
  ];
}

/** Returns the total's cell. */
function sectionRows(
  page: ReportPage,
  { duty, curve, sectionsAh, governing }: Sizing,
  last: number,
  kt: KtColumns,
): Reference {
  const name = (period: number): string => `step.${last}.${period}`;
  page.subheading(sectionHeading(last));
  sectionSteps(duty.periods, last, curve).forEach((step, period) => {
    const toEnd = period === last ? inRow(LASTS) : `${inRow(LASTS)}+${at(`${name(period + 1)}.toEnd`)}`;
    const given = (["amperes", "change", "counted"] as const).map((part) => same(periodName(period, part)));
    page.row([`Period ${period + 1}`, ...given, ...stepCells(step, toEnd, name(period), kt, curve)], FORMATS);
  });
  const total = calculated(
    `SUM(${between(`${name(0)}.size`, `${name(last)}.size`)})`,
    sectionsAh[last],
    `section.${last}`,
  );
  const governs = governsCell(at(total.name!), sectionsAh[last], sectionsAh[governing]);
  page.keepWithLast(page.row([`Section ${last + 1} total`, "", "", "", "", "", total, governs], FORMATS, TOTAL));
  return at(total.name!);
}

/** Returns the formula of their total. */
function randomRows(page: ReportPage, { duty, curve }: Sizing, kt: KtColumns): string {
  const steps = randomSteps(duty, curve);
  page.subheading(steps.length > 0 ? "Random loads" : "No random load");
  steps.forEach((step, index) => {
    const [amperes, minutes, repeats] = RANDOM_PARTS.map((part) => at(randomName(index, part)));
    page.row(
      [
        steps.length > 1 ? `Random load ${index + 1}, with its repeats` : "Random load, with its repeats",
        calculated(`${amperes}*${repeats}`, step.amperes),
        calculated(inRow(LOAD), step.changeAmperes),
        calculated(countedLengthFormula(at("t_shortest"), inRow(LOAD), minutes), step.minutes),
        ...stepCells(step, inRow(LASTS), `step.random.${index}`, kt, curve),
      ],
      FORMATS,
    );
  });
  return steps.length > 0 ? `SUM(${between("step.random.0.size", `step.random.${steps.length - 1}.size`)})` : "0";
}
