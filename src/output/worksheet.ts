import type { KtCurve } from "../sizing/kt-curve";
import { countUpTo } from "../sizing/numeric";
import { randomSteps, sectionSteps, type Sizing, type Step } from "../sizing/sections";
import { figure } from "../input/block";
import { decimals, GENERAL, padded, type Value } from "./table";

export interface WorksheetRow {
  kind: "header" | "heading" | "step" | "total" | "governing" | "result";
  cells: Value[];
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

/** The paper's Table 2, for any number of sections. */
export function worksheetRows(sizing: Sizing): WorksheetRow[] {
  const { duty, curve, factors, sectionsAh, governing, randomAh, uncorrectedAh, neededAh } = sizing;
  const line = (
    kind: WorksheetRow["kind"],
    label: string,
    ah: number,
    factor: Value = "",
    note = "",
  ): WorksheetRow => ({
    kind,
    cells: [label, "", "", "", "", factor, ah, note],
  });
  const heading = (text: string): WorksheetRow => ({ kind: "heading", cells: [text] });

  const sections = sectionsAh.flatMap((ah, last) => {
    const governs = last === governing;
    const total = line(governs ? "governing" : "total", `Section ${last + 1} total`, ah, "", governs ? "Governs" : "");
    if (!governs && sectionsAh.length > PERIODS_IN_FULL) return [total];
    const steps = sectionSteps(duty.periods, last, curve).map((step, index) =>
      stepRow(`Period ${index + 1}`, step, curve),
    );
    return [heading(`Section ${last + 1}: ${last === 0 ? "period 1" : `periods 1 to ${last + 1}`}`), ...steps, total];
  });
  const randoms = randomSteps(duty, curve).map((step, index) => {
    const { amperes, repeats } = duty.randomLoads[index];
    return stepRow(repeats > 1 ? `Random load, ${repeats} × ${figure(amperes)} A` : "Random load", step, curve);
  });
  const afterTemperature = uncorrectedAh * factors.temperature;

  return [
    {
      kind: "header",
      cells: ["Period", "Load (A)", "Change (A)", "Lasts (min)", "To end (min)", "Kt (h)", "Size (Ah)", "Note"],
    },
    ...sections,
    heading(randoms.length > 0 ? "Random loads" : "No random load"),
    ...randoms,
    heading("Capacity"),
    line("step", "Largest section", sectionsAh[governing]),
    line("step", "+ Random loads", randomAh),
    line("total", "Uncorrected size", uncorrectedAh),
    line("step", "× Temperature factor", afterTemperature, factors.temperature),
    line("step", "× Design margin", afterTemperature * factors.margin, factors.margin),
    line("step", "× Aging factor", neededAh, factors.aging),
    line("result", "Needed capacity", neededAh),
  ];
}

function stepRow(label: string, step: Step, curve: KtCurve): WorksheetRow {
  const notes = [
    step.minutes > step.givenMinutes && `${figure(step.givenMinutes, 3)} min counts as ${figure(step.minutes, 3)}`,
    isBeforeCurve(step, curve) && `Kt held at its first time, ${figure(curve.firstMinutes)} min`,
    isInWideGap(step, curve) && "Kt between distant points",
    isPastCurve(step, curve) && `Kt extended past ${figure(curve.lastMinutes)} min`,
  ];
  const tidy = (minutes: number): number => Number(minutes.toFixed(9));
  const { amperes, changeAmperes, minutes, toEndMinutes, kt, capacityAh } = step;
  return {
    kind: "step",
    cells: [
      label,
      amperes,
      changeAmperes,
      tidy(minutes),
      tidy(toEndMinutes),
      kt,
      capacityAh,
      notes.filter(Boolean).join("; "),
    ],
  };
}

function isBeforeCurve({ toEndMinutes }: Step, curve: KtCurve): boolean {
  return toEndMinutes < curve.firstMinutes - 1e-9;
}

function isPastCurve({ toEndMinutes }: Step, curve: KtCurve): boolean {
  return toEndMinutes > curve.lastMinutes + 1e-9;
}

/** Real curves bow upwards, so a long straight line between two points of a table runs below them. */
function isInWideGap({ toEndMinutes }: Step, { shape: { starts }, generic }: KtCurve): boolean {
  const next = countUpTo(starts, toEndMinutes);
  const [from, to] = [starts[next - 1], starts[next]];
  // Near either end the line is still close to the curve.
  const isWellInside = Math.min(toEndMinutes - from, to - toEndMinutes) > (to - from) / 100;
  return !generic && from > 0 && to - from > 60 && to / from > 5 && isWellInside;
}

/** What a signer should know about the curve and the factors behind a sizing. */
export function sizingWarnings({ duty, curve, factors, governing }: Sizing): string[] {
  const steps = [...sectionSteps(duty.periods, governing, curve), ...randomSteps(duty, curve)];
  return [
    curve.generic && "The Kt curve is generic. A purchase should rest on the maker's discharge table.",
    steps.some((step) => isBeforeCurve(step, curve)) &&
      `The curve starts at ${figure(curve.firstMinutes)} min, which oversizes for shorter loads. Ask the maker for the 1-minute rate.`,
    steps.some((step) => isPastCurve(step, curve)) &&
      `The curve ends at ${figure(curve.lastMinutes)} min; beyond that, Kt was grown in proportion to time.`,
    steps.some((step) => isInWideGap(step, curve)) &&
      "Kt was interpolated between distant points, which can undersize. Add rows to the curve for the times in use.",
    factors.temperature < 1 &&
      `The temperature factor ${figure(factors.temperature, 4)} takes credit for heat, which practice does not.`,
  ].filter((warning) => warning !== false);
}

/** As `LAB.WORKSHEET` spills it. */
export function worksheetValues(sizing: Sizing): Value[][] {
  const notes = [`Kt: ${sizing.curve.source}.`, ...sizingWarnings(sizing).map((warning) => `Warning: ${warning}`)];
  // A spill takes no styles, so capitals set the headings apart.
  const rows = worksheetRows(sizing).map(({ kind, cells }) =>
    kind === "heading" ? [String(cells[0]).toUpperCase()] : cells,
  );
  return padded([...rows, [], ...notes.map((note) => [note])], "");
}
