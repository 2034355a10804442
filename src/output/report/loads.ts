import type { Rating } from "../../input/read/draw";
import { AMPERES, INRUSH_FACTOR, LOAD_FACTOR, OHMS, QUANTITY, WATTS } from "../../input/values/ranges";
import { runningOn } from "../../sizing/list-outage";
import {
  constantPowerFormula,
  constantResistanceFormula,
  inrushSpan,
  largestStepFormula,
  randomLoadsOf,
  simultaneousFormula,
  spanOf,
  type Span,
} from "../../sizing/load-list";
import { distinctAscending, remembered } from "../../sizing/numeric";
import { largestFormula, type Reference } from "../../sizing/references";
import type { SuppliedLoad } from "../../study/duty";
import { at, between, calculated, fixed, inRow, input, type Entry } from "../live/cells";
import { decimals, GENERAL } from "../table";
import type { ReportPage } from "./page";
import { ofCaseText, type Subject } from "./subject";

/** What the duty's tables take from the list. */
export interface LoadFormulas {
  /** The current between two minutes in which the duty of this outage has one period. */
  amperes(outageMinutes: number, fromMinutes: number, toMinutes: number): string;
  /** In the order of `randomLoadsOf`. */
  random(outageMinutes: number): { label: string; amperes: string }[];
}

/** A row of the list with a current: a load, or what its inrush adds. */
interface Line {
  name: string;
  /** When it runs in an outage of this length. */
  spanIn(outageMinutes: number): Span | undefined;
}

/** A load that a row's continuous load replaces runs at no time. Its row stays for its inrush. */
const NO_TIME: Span = { amperes: 0, from: 0, to: 0 };

const FORMATS = [GENERAL, GENERAL, GENERAL, "0.0##", GENERAL, decimals(2), "0.0#", "0.0#"];
const RANGES = { A: AMPERES, W: WATTS, ohm: OHMS };
const QUANTITY_COLUMN = 4;

const amperesAt = (name: string): Reference => at(`${name}.amperes`);

/** The times are those of the required outage. */
export function loadsSection(page: ReportPage, subject: Subject): LoadFormulas {
  const { loads: listed, sources, trial, shownCase } = subject;
  const { minutes } = trial.loadCase;
  const fullMinutes = shownCase.ownMinutes ?? sources.parameters.number("t_aut_max");
  const loads = listed.map((load) => ({ ...load, ...runningOn(load, fullMinutes) }));
  const spanned = loads.filter((load) => spanOf(load, minutes));
  const random = loads.filter(({ start }) => start === "random");
  page.section(`Loads${ofCaseText(subject)}`);
  page.lead(
    "Amperes = value × factor × quantity, with watts / Udc_min or Udc_max / ohms as the value. The factor includes 1 / efficiency. " +
      (loads.some(({ keepsSeconds }) => keepsSeconds)
        ? "A load of under a minute keeps its length, unless it is a step of a sequence."
        : "A load of under a minute fills each minute that it touches."),
  );
  page.header(["Load", "Value", "Unit", "Factor", "Quantity", "Load (A)", "From (min)", "To (min)"]);
  function group(heading: string, members: readonly SuppliedLoad[]): Line[] {
    if (members.length > 0 && heading) page.subheading(heading);
    return members.flatMap((load) => loadRows(page, load, minutes));
  }
  const added = group(
    "",
    spanned.filter(({ step }) => step === undefined),
  );
  const sequence = group(
    "In a sequence: within a minute, the largest step counts",
    spanned.filter(({ step }) => step !== undefined),
  );
  group("At any time", random);
  group(
    "Starting after this outage ends",
    loads.filter((load) => load.start !== "random" && !spanOf(load, minutes)),
  );
  const formulasFor = remembered((outageMinutes) => periodFormulas({ added, sequence, minutes }, outageMinutes));
  return {
    amperes: (outageMinutes, from, to) => formulasFor(outageMinutes)(from, to),
    random: (outageMinutes) => randomFormulas(random, outageMinutes),
  };
}

/** The list's lines that run in the required outage, which lasts `minutes`. */
interface TimedLines {
  added: readonly Line[];
  sequence: readonly Line[];
  minutes: number;
}

/**
 * Where one load takes over from an equal one, the period has parts. Once they differ, the largest stands for all.
 * A shorter outage moves its closing loads from the times in the list, so those are added or taken off one by one.
 */
function periodFormulas(
  { added, sequence, minutes }: TimedLines,
  outageMinutes: number,
): (fromMinutes: number, toMinutes: number) => string {
  const column = (part: string): Reference =>
    between(`${added[0].name}.${part}`, `${added[added.length - 1].name}.${part}`);
  const columns = added.length > 0 ? { amperes: column("amperes"), from: column("from"), to: column("to") } : undefined;
  const [addedHere, steps] = [added, sequence].map((lines) =>
    lines.map(({ name, spanIn }) => ({
      amperes: amperesAt(name),
      span: spanIn(outageMinutes),
      listed: spanIn(minutes),
    })),
  );
  const shifted = addedHere.filter(({ span, listed }) => span?.from !== listed?.from || span?.to !== listed?.to);
  const changes = distinctAscending([...addedHere, ...steps].flatMap(({ span }) => (span ? [span.from, span.to] : [])));

  function partFormula(from: number, to: number): string {
    const runs = (span: Span | undefined): span is Span => span !== undefined && span.from <= from && span.to >= to;
    const running = steps.flatMap(({ amperes, span }) => (runs(span) ? [{ step: span.step!, amperes }] : []));
    const moved = shifted
      .filter(({ span, listed }) => runs(span) !== runs(listed))
      .map(({ amperes, span }) => `${runs(span) ? "+" : "-"}${amperes}`);
    return simultaneousFormula(columns, running, from, to) + moved.join("");
  }

  return (fromMinutes, toMinutes) => {
    const edges = [fromMinutes, ...changes.filter((minute) => minute > fromMinutes && minute < toMinutes), toMinutes];
    const parts = edges.slice(1).map((to, index) => partFormula(edges[index], to));
    return `ROUND(${parts.length > 1 ? largestFormula(parts) : parts[0]},9)`;
  };
}

/** The cell with a load's current, or with what its inrush adds. */
export function drawCell(load: SuppliedLoad, isInrush: boolean): Reference {
  return amperesAt(nameOf(load) + (isInrush ? ".inrush" : ""));
}

function nameOf({ row }: SuppliedLoad): string {
  return `load.${row}`;
}

/** A row may give an inrush alone. */
function ratingsOf({ working }: SuppliedLoad): Rating[][] {
  return working!.running.length > 0 ? working!.running : [[{ value: 0, unit: "A", factor: 1 }]];
}

function hasInrush({ working }: SuppliedLoad): boolean {
  return working!.inrushes.length + working!.inrushFactors.length > 0;
}

function randomFormulas(loads: readonly SuppliedLoad[], autonomyMinutes: number): ReturnType<LoadFormulas["random"]> {
  const [running, excess] = ["", ".inrush"].map((part) => (load: SuppliedLoad) => amperesAt(nameOf(load) + part));
  const peak = (load: SuppliedLoad): string => (hasInrush(load) ? `${running(load)}+${excess(load)}` : running(load));
  const sequence = loads.flatMap((load) => (load.step === undefined ? [] : [{ step: load.step, amperes: peak(load) }]));
  return [
    ...loads
      .filter(({ step }) => step === undefined)
      .flatMap((load) =>
        randomLoadsOf([load], autonomyMinutes).length === 1
          ? [{ label: load.name, amperes: peak(load) }]
          : [
              { label: load.name, amperes: running(load) },
              { label: `${load.name}, inrush`, amperes: excess(load) },
            ],
      ),
    ...(sequence.length > 0
      ? [{ label: "The largest step of the sequence", amperes: largestStepFormula(sequence) }]
      : []),
  ];
}

/** The load's row, a row for each further value that its table gives, and then its inrush. */
function loadRows(page: ReportPage, load: SuppliedLoad, minutes: number): Line[] {
  const { pieces } = load.working!;
  const [name, isReplaced] = [nameOf(load), load.replacedAmperes !== undefined];
  const spanIn: Line["spanIn"] = (outageMinutes) => (isReplaced ? NO_TIME : spanOf(load, outageMinutes));
  const groups = ratingsOf(load);
  const totals = groups.map((ratings, group) =>
    ratings.map((rating, index) => ratingFormula(`${name}.${group}.${index}`, rating)).join("+"),
  );
  const each = totals.length > 1 ? largestFormula(totals) : groups[0].length > 1 ? `(${totals[0]})` : totals[0];
  groups.forEach((ratings, group) =>
    ratings.forEach((rating, index) => {
      const cells = ratingCells(`${name}.${group}.${index}`, rating);
      if (group + index > 0)
        return page.keepWithLast(page.row([index > 0 ? "    plus" : "    or, if that is more", ...cells], FORMATS));
      const quantity = input(pieces, QUANTITY, `${name}.quantity`);
      const amperes = calculated(
        `${each}*${inRow(QUANTITY_COLUMN)}`,
        load.replacedAmperes ?? load.amperes,
        `${name}.amperes`,
      );
      const remark = isReplaced
        ? " (replaced by the continuous load)"
        : load.step === undefined
          ? ""
          : ` (step ${load.step})`;
      page.row([load.name + remark, ...cells, quantity, amperes, ...timeCells(name, spanIn(minutes), load)], FORMATS);
    }),
  );
  return [{ name, spanIn }, ...(hasInrush(load) ? [inrushRows(page, load, minutes)] : [])];
}

function inrushRows(page: ReportPage, load: SuppliedLoad, minutes: number): Line {
  const { inrushes, inrushFactors } = load.working!;
  // A larger factor raises the inrush in proportion at most, and a smaller one may leave it as it is.
  const rises = ratingsOf(load).flatMap((group, order) =>
    group.map(({ factor }, index) => `${at(`${nameOf(load)}.${order}.${index}.factor`)}/${factor}`),
  );
  const followingFactor = (factor: number, cell: string): Entry =>
    calculated(`${factor}*${largestFormula(["1", ...rises])}`, factor, cell);
  const name = `${nameOf(load)}.inrush`;
  const [running, quantity] = [amperesAt(nameOf(load)), at(`${nameOf(load)}.quantity`)];
  const peaks = [
    ...inrushes.map((rating, index) => ({
      cells: [
        ...ratingCells(`${name}.${index}`, rating).slice(0, 2),
        followingFactor(rating.factor, `${name}.${index}.factor`),
      ],
      formula: `${ratingFormula(`${name}.${index}`, rating)}*${quantity}`,
    })),
    ...inrushFactors.map(({ value, factor }, index) => ({
      cells: [
        input(value, INRUSH_FACTOR, `${name}.times${index}`),
        fixed("times"),
        fixed(factor, `${name}.factor${index}`),
      ],
      formula: `${running}*${at(`${name}.times${index}`)}*${at(`${name}.factor${index}`)}`,
    })),
  ];
  const { amperes, inrushAmperes = amperes } = load;
  function spanIn(outageMinutes: number): Span | undefined {
    const loadSpan = spanOf(load, outageMinutes);
    return loadSpan && inrushSpan(loadSpan, inrushAmperes);
  }
  const span = spanIn(minutes);
  const excess = `${largestFormula([...peaks.map(({ formula }) => formula), running])}-${running}`;
  peaks.forEach(({ cells }, index) => {
    const first = [
      "    its inrush, which adds",
      ...cells,
      "",
      calculated(excess, inrushAmperes - amperes, `${name}.amperes`),
      ...(span ? timeCells(name, span, load) : []),
    ];
    page.keepWithLast(page.row(index === 0 ? first : ["    or, if that is more", ...cells], FORMATS));
  });
  return { name, spanIn };
}

function ratingCells(name: string, { value, unit, factor }: Rating): Entry[] {
  // Several factors and an efficiency can come to more than one factor may be.
  const allowed = { ...LOAD_FACTOR, max: Math.max(LOAD_FACTOR.max, factor) };
  return [input(value, RANGES[unit], `${name}.value`), fixed(unit), input(factor, allowed, `${name}.factor`)];
}

function ratingFormula(name: string, { unit }: Rating): string {
  const value = at(`${name}.value`);
  const amperes = {
    A: value,
    W: constantPowerFormula(value, at("Udc_min")),
    ohm: constantResistanceFormula(value, at("Udc_max")),
  };
  return `${amperes[unit]}*${at(`${name}.factor`)}`;
}

function timeCells(name: string, span: Span | undefined, { start }: SuppliedLoad): Entry[] {
  if (span) return [fixed(span.from, `${name}.from`), fixed(span.to, `${name}.to`)];
  return [fixed(start)];
}
