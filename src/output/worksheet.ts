import { figure } from "../input/block";
import { isBeforeCurve, isInWideGap, isPastCurve } from "../sizing/curve-coverage";
import { ktAndTtAt, type KtCurve } from "../sizing/kt-curve";
import { tidy } from "../sizing/numeric";
import { totalPlates, wholePlates } from "../sizing/plates";
import { randomSteps, sectionSteps, type Sizing, type Step } from "../sizing/sections";
import { ktName } from "./words";
import { decimals, GENERAL, padded, type Value } from "./table";

export function worksheetHeadings(curve: KtCurve): string[] {
  return [
    "Period",
    "Load (A)",
    "Change (A)",
    "Lasts (min)",
    "To end (min)",
    `${ktName(curve)} (h)`,
    "Size (Ah)",
    "Note",
  ];
}

export const WORKSHEET_FORMATS = [
  GENERAL,
  decimals(2),
  decimals(2),
  GENERAL,
  GENERAL,
  decimals(4),
  decimals(2),
  GENERAL,
];

/** Steps grow with the square of the periods. Past this, only the governing section shows its steps. */
const PERIODS_IN_FULL = 50;

/** What the sizes are in: Ah by Kt, or positive plates by Rt. */
interface Measure {
  /** The symbol of the curve's values. */
  symbol: string;
  headings: string[];
  rateOf(step: Step): number;
  /** Heads the factors. */
  closing: string;
  results: [label: string, size: number][];
}

function inAh({ curve, neededAh }: Sizing): Measure {
  return {
    symbol: "Kt",
    headings: [...worksheetHeadings(curve), ...(curve.withoutTt ? ["Kt (h)", "Tt"] : [])],
    rateOf: ({ kt }) => kt,
    closing: "Capacity",
    results: [["Needed capacity", neededAh]],
  };
}

function inPlates({ curve, neededAh: neededPlates }: Sizing): Measure {
  const positives = wholePlates(neededPlates);
  return {
    symbol: "Rt",
    headings: [...worksheetHeadings(curve).slice(0, -3), "Rt (A a plate)", "Size (positive plates)", "Note"],
    rateOf: ({ kt }) => Number((1 / kt).toPrecision(14)),
    closing: "Plates",
    results: [
      ["Needed, not rounded", neededPlates],
      ["Positive plates", positives],
      ["Total plates", totalPlates(positives)],
    ],
  };
}

/** The paper's Table 2, for any number of sections. A spill takes no styles, so capitals set the headings apart. */
function worksheetRows(sizing: Sizing, measure: Measure): Value[][] {
  const { duty, curve, factors, sectionsAh, governing, randomAh, uncorrectedAh, neededAh } = sizing;
  const line = (label: string, size: number, factor: Value = "", note = ""): Value[] => [
    label,
    "",
    "",
    "",
    "",
    factor,
    size,
    note,
  ];
  const heading = (text: string): Value[] => [text.toUpperCase()];

  const sections = sectionsAh.flatMap((ah, last) => {
    const governs = last === governing;
    const total = line(`Section ${last + 1} total`, ah, "", governs ? "Governs" : "");
    if (!governs && sectionsAh.length > PERIODS_IN_FULL) return [total];
    const steps = sectionSteps(duty.periods, last, curve).map((step, index) =>
      stepRow(`Period ${index + 1}`, step, curve, measure),
    );
    return [heading(sectionHeading(last)), ...steps, total];
  });
  const randoms = randomSteps(duty, curve).map((step, index) => {
    const { amperes, repeats } = duty.randomLoads[index];
    return stepRow(
      repeats > 1 ? `Random load, ${repeats} × ${figure(amperes)} A` : "Random load",
      step,
      curve,
      measure,
    );
  });
  const afterTemperature = uncorrectedAh * factors.temperature;

  return [
    measure.headings,
    ...sections,
    heading(randoms.length > 0 ? "Random loads" : "No random load"),
    ...randoms,
    heading(measure.closing),
    line("Largest section", sectionsAh[governing]),
    line("+ Random loads", randomAh),
    line("Uncorrected size", uncorrectedAh),
    ...(curve.withoutTt ? [] : [line("× Temperature factor", afterTemperature, factors.temperature)]),
    line("× Design margin", afterTemperature * factors.margin, factors.margin),
    line("× Aging factor", neededAh, factors.aging),
    ...measure.results.map(([label, size]) => line(label, size)),
  ];
}

export function sectionHeading(last: number): string {
  return `Section ${last + 1}: ${last === 0 ? "period 1" : `periods 1 to ${last + 1}`}`;
}

export function stepNote(step: Step, curve: KtCurve, symbol = "Kt"): string {
  const notes = [
    tidy(step.minutes) > tidy(step.givenMinutes) &&
      `${figure(step.givenMinutes, 3)} min counts as ${figure(step.minutes, 3)}`,
    isBeforeCurve(step, curve) && `${symbol} held at its first time, ${figure(curve.firstMinutes)} min`,
    isInWideGap(step, curve) && `${symbol} between distant points`,
    isPastCurve(step, curve) && `${symbol} extended past ${figure(curve.lastMinutes)} min`,
  ];
  return notes.filter(Boolean).join("; ");
}

function stepRow(label: string, step: Step, curve: KtCurve, { symbol, rateOf }: Measure): Value[] {
  const { amperes, changeAmperes, minutes, toEndMinutes, capacityAh } = step;
  const cells = [label, amperes, changeAmperes, tidy(minutes), tidy(toEndMinutes), rateOf(step), capacityAh];
  const parts = ktAndTtAt(curve, toEndMinutes);
  return [...cells, stepNote(step, curve, symbol), ...(parts ? [parts.kt, parts.tt] : [])];
}

/** As `LAB.WORKSHEET` spills it. */
export function worksheetValues({
  sizing,
  warnings,
  isInPlates,
}: {
  sizing: Sizing;
  warnings: readonly string[];
  isInPlates: boolean;
}): Value[][] {
  const measure = isInPlates ? inPlates(sizing) : inAh(sizing);
  const notes = [`${measure.symbol}: ${sizing.curve.source}.`, ...warnings.map((warning) => `Warning: ${warning}`)];
  return padded([...worksheetRows(sizing, measure), [], ...notes.map((note) => [note])], "");
}
