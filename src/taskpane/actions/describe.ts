import { InputError } from "../../input/block";
import { fingerprint } from "../../input/fingerprint";
import { filledRows, lineText } from "../../input/contents";
import type { DutyLayout } from "../../input/layout/duty/duty-layout";
import type { Proposal } from "../../input/proposal";
import { rowLabel, saysTotal } from "../../input/layout/totals";
import type { CatalogueRow } from "../../input/read/catalogue";
import { describeCurveSource, type CurveSource } from "../../input/read/curve";
import { Parameters } from "../../input/read/parameters";
import { INPUT_TABLES, type InputTable } from "../../input/tables";
import type { UnitSystem } from "../../optimizer/study";
import { curvesChart, dutyChart, outdoorChart, SERIES_COLOURS } from "../../output/charts";
import { curveEcho, dutyEcho } from "../../output/echo";
import { unreadParts } from "../../output/reading";
import { wordFinding } from "../../output/findings";
import { totalMinutes } from "../../sizing/duty";
import { largest, smallest } from "../../sizing/numeric";
import { readDutyBlock } from "../../study/duty";
import { findSamples, fleetSamples, sampleSymbols } from "../../study/samples";
import { curvesToShow } from "../../jobs/selection";
import { hasOnlyHeadings, type Job } from "../../study/needs";
import { notesOf, surveyedSystem, unitsOf, type Outdoor, type Survey, type Surveyed } from "../../study/sources";
import { counted, minutesText, outdoorText } from "../../output/words";
import type { BindingStatus, PaneState } from "../state";
import { problemOf } from "./task";

// What each block's card says: how it was understood, what it holds, and what is left of the samples.

const LAYOUT_SYMBOLS = ["t_aut_max", "Udc_min", "Udc_max"] as const;

type Description = Pick<BindingStatus, "summary" | "chart"> & {
  /** Whether the summary has the figures by which the engineer can confirm the reading. */
  hasEcho?: boolean;
};

export function describeBlocks(survey: Survey): PaneState["bindings"] {
  const { fleet } = survey;
  const parameters = survey.parameters?.value;
  const samples = findSamples({
    parameters,
    duty: survey.duty?.value,
    catalogue: survey.catalogue?.value,
    outdoor: survey.outdoor?.value,
  });
  const statuses: Record<InputTable, BindingStatus | undefined> = {
    parameters: statusOf(survey.parameters, samples.parameters, () => ({ summary: "No value is missing." })),
    duty: statusOf(survey.duty, samples.duty, (duty) => describeDuty(duty, parameters, survey.curve?.value)),
    catalogue: statusOf(survey.catalogue, samples.catalogue, describeCatalogue),
    outdoor: statusOf(survey.outdoor, samples.outdoor, (outdoor) => describeOutdoor(outdoor, unitsOf(parameters))),
    curve: statusOf(survey.curve, undefined, (source) => describeCurve(source, parameters)),
    fleet: statusOf(fleet, fleet?.proposal && fleetSamples(fleet.proposal), ({ rows }) => ({
      summary: `${counted(rows.length, "substation")}.`,
    })),
    batteries: statusOf(survey.batteries, undefined, ({ rows }) => ({ summary: `${batteriesText(rows.length)}.` })),
    cases: statusOf(survey.cases, undefined, (rows) => ({ summary: `${counted(rows.length, "case")}.` })),
    feeders: statusOf(survey.feeders, undefined, (rows) => ({ summary: `${counted(rows.length, "feeder")}.` })),
    log: statusOf(survey.log, undefined, ({ minutes, units }) => ({
      summary: `${counted(minutes.length, "row")} over ${minutesText(minutes[minutes.length - 1] - minutes[0])}, with ${units.length || "no"} columns of cells or blocks.`,
    })),
  };
  if (statuses.catalogue)
    statuses.catalogue.withoutPrices = statusOf(survey.catalogue!.withoutPrices, undefined, describeCatalogue);
  const fault = systemFault(survey);
  const faulty = INPUT_TABLES.find((name) => fault && survey[name]?.proposal?.block === fault.block);
  if (faulty) Object.assign(statuses[faulty]!, { summary: undefined, problem: problemOf(fault) });
  const isList = survey.duty?.value && survey.duty.value.layout.kind !== "periods";
  if (statuses.duty && isList && parameters && sampleSymbols(parameters).includes("I_R")) {
    const random = { amperes: parameters.number("I_R"), repeats: parameters.number("n_rep") };
    statuses.duty.samples =
      `${statuses.duty.samples ?? ""} ${wordFinding({ code: "sample-random-load", ...random })}`.trim();
  }
  return Object.fromEntries(INPUT_TABLES.filter((name) => statuses[name]).map((name) => [name, statuses[name]]));
}

/** Where the loads, the cases and the feeders do not fit together, whichever job reads them. */
function systemFault(survey: Survey): InputError | undefined {
  if (survey.cases?.error || survey.feeders?.error) return undefined;
  const faultFor = (job: Job): InputError | undefined => {
    try {
      return void surveyedSystem(survey, job);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };
  return faultFor("size") && faultFor("check");
}

export function batteriesText(count: number): string {
  return `${count} ${count === 1 ? "battery" : "batteries"}`;
}

function statusOf<Value>(
  surveyed: Surveyed<Value> | undefined,
  samples: string | undefined,
  describe: (value: Value) => Description,
): BindingStatus | undefined {
  if (!surveyed) return undefined;
  const { proposal, value, error } = surveyed;
  const unread = proposal && unreadParts(proposal).join(", ");
  const status: BindingStatus = {
    proposal,
    samples: samples && `Still a sample: ${samples}.`,
    unread: unread && `Not read: ${unread}.`,
  };
  if (hasOnlyHeadings(surveyed) || proposal?.block.cells.length === 0 || (!error && value === undefined))
    return { isBlank: true };
  // A doubt that blocks the reading is asked as a question.
  if (proposal?.doubts.some(({ isBlocking }) => isBlocking)) return status;
  if (error) return { ...status, problem: problemOf(error) };
  try {
    const { summary, chart, hasEcho } = describe(value!);
    const echo = hasEcho === undefined || proposal!.isStandard ? undefined : hasEcho ? layoutPrint(proposal!) : "";
    return { ...status, summary: [summary, ...notesOf(proposal!)].join(" "), chart, echo };
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    return { ...status, problem: problemOf(thrown) };
  }
}

/** Of all that steers the reading: headings, notes, meanings and settings. A value or a new row leaves it as it is. */
function layoutPrint({ block, layout, settings }: Proposal): string {
  const data = new Set(layout.rows);
  const isTotal = (row: number): boolean => saysTotal(rowLabel(block, row));
  const texts = filledRows(block).flatMap((row) =>
    data.has(row) || isTotal(row) ? [] : [lineText(block, block.cells[row])],
  );
  const meanings = layout.columns
    .filter(({ meaning }) => meaning !== "ignore")
    .map(({ meaning, unit }) => [meaning, unit]);
  return fingerprint([layout.kind, texts, meanings, settings]);
}

function describeDuty(proposal: Proposal<DutyLayout>, parameters?: Parameters, curve?: CurveSource): Description {
  const { kind, rows } = proposal.layout;
  // A list is laid out by the parameters. What they lack is no fault of the list.
  if (kind === "loads" && (!parameters || parameters.missingOf(LAYOUT_SYMBOLS).length > 0))
    return {
      summary: `${counted(rows.length, "load")}. They are added up once the parameters are given.`,
      hasEcho: false,
    };
  const notes: string[] = [];
  const duty = readDutyBlock(proposal, parameters, notes, curve);
  const { periods, randomLoads } = duty;
  const currents = periods.map((period) => period.amperes);
  const peak = largest(currents);
  const random = randomLoads.length > 0 ? `, and ${counted(randomLoads.length, "random load")}` : "";
  const summary = `${counted(periods.length, "period")}, ${minutesText(totalMinutes(periods))}, up to ${Number(peak.toFixed(2))} A${random}.`;
  // No section governs before there is a curve, so the random loads are drawn on the highest period.
  return {
    summary: [summary, dutyEcho(duty), ...notes].join(" "),
    hasEcho: true,
    chart: dutyChart({ duty, governing: currents.indexOf(peak) }),
  };
}

function describeCatalogue(cells: readonly CatalogueRow[]): Description {
  const capacities = cells.map((cell) => cell.capacityAh);
  return { summary: `${counted(capacities.length, "cell")}, ${smallest(capacities)} to ${largest(capacities)} Ah.` };
}

function describeOutdoor({ year, celsius, warnings }: Outdoor, units: UnitSystem): Description {
  return { summary: [`${outdoorText(year, units)}.`, ...warnings].join(" "), chart: outdoorChart(celsius, units) };
}

function describeCurve(source: CurveSource, parameters?: Parameters): Description {
  const curves = curvesToShow(source, parameters?.optional("Uc_min"), SERIES_COLOURS.length);
  // A table that does not reach Uc_min still shows what it was read as.
  const [first] = curves.length > 0 ? curves : curvesToShow(source, undefined, 1);
  const echo = source.kind === "generic" || !first ? "" : ` ${curveEcho(first)}`;
  return {
    summary: `Read as the ${describeCurveSource(source)}.${echo}`,
    hasEcho: source.kind === "generic" ? undefined : echo !== "",
    chart: curves.length > 0 ? curvesChart(curves) : undefined,
  };
}
