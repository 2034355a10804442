import { NICKEL_CADMIUM } from "../../../sizing/chemistry";
import { SAME_VOLTS } from "../../../sizing/kt-curve";
import { distinctAscending, largest, tidy } from "../../../sizing/numeric";
import { figure, InputError, listed, textOf } from "../../block";
import { blockVoltsIn, cellsInBlock } from "../../values/cell-traits";
import type { Series } from "./series";
import type { CurrentSeries, Findings } from "./values";

// The end voltage of each series, in V per cell.

/** Blocks of 4 V and 8 V are rare. A block of 6 V or 12 V under a cranking load has the same end voltages. */
const RARE_BLOCKS = new Map([
  [2, 3],
  [4, 6],
]);

/** 1.75, 1,8, 1V75, 1750 mV or 10.5 V, in whatever words. */
const LIKE_END_VOLTAGE =
  /(^|[^\d.,])(1[.,V][5-9]\d{0,2}(?!\d| ?(h|kg|mm?|mΩ)\b)|1[5-9]\d0 ?mV|\d+[.,]\d+ ?[VВ](?!\p{L}))/iu;
/** 1.14, 1,05 or 0.85. */
const LIKE_LOW_END_VOLTAGE = /(^|[^\d.,])(1[.,V][01]|0[.,V][6-9])\d?(?!\d| ?(h|kg|mm?|mΩ)\b)/u;
/** A higher voltage in a title is more likely that of a whole battery. */
const LARGEST_BLOCK_VOLTS = 12;

export function settleVoltages(
  all: readonly CurrentSeries[],
  findings: Findings,
): (CurrentSeries & { endVolts: number; cellsInBlock?: number })[] {
  const { map, chemistry, doubts, settings } = findings;
  const mappedCells = map.number("cells per block");
  const mappedVolts = map.number("end voltage");
  const fallback = mappedVolts ?? voltsOfLoneSeries(all, findings);
  const statedVolts = ({ volts, ratingVolts, values }: CurrentSeries): number | undefined =>
    volts ?? (values === "Ah" ? ratingVolts : undefined);
  if (all.some((series) => !statedVolts(series)) && fallback)
    settings.push({ subject: "end voltage", value: String(fallback) });
  if (mappedCells) settings.push({ subject: "cells per block", value: String(mappedCells) });

  const unstated = all.find((series) => !(statedVolts(series) ?? fallback));
  if (unstated) {
    const perCellOnly =
      chemistry.cellsInBlocks.length > 1 ? "" : ` For ${chemistry.name}, a block's voltage is not read.`;
    doubts.push({
      place: unstated.points[0].place,
      text: `these values have no end voltage that can be read. Give it in the title or beside them, as in "${chemistry.rating.endVolts.toFixed(2)} V/cell".${perCellOnly}`,
      subject: "end voltage",
      choices: [],
      asksNumber: true,
      isBlocking: true,
    });
    return [];
  }

  const blockVoltsOf = new Map<string | undefined, number[]>();
  for (const series of all) {
    const volts = statedVolts(series) ?? fallback!;
    if (volts > chemistry.listedVolts.max)
      blockVoltsOf.set(series.model, [...(blockVoltsOf.get(series.model) ?? []), volts]);
  }
  return all.map((series) => {
    const volts = statedVolts(series) ?? fallback!;
    const cells =
      volts <= chemistry.listedVolts.max
        ? 1
        : (mappedCells ?? cellsOfBlock(series, blockVoltsOf.get(series.model)!, findings));
    // A table with voltages per cell may still describe a block. The nominal voltage shows that.
    const { nominalVolts = blockVoltsIn(series.model ?? "") ?? 0 } = series;
    const ofNominal = nominalVolts <= LARGEST_BLOCK_VOLTS ? tidy(nominalVolts / chemistry.nominalVolts) : 1;
    const inBlock = cells > 1 ? cells : (mappedCells ?? (Number.isInteger(ofNominal) ? ofNominal : 1));
    return { ...series, endVolts: Number((volts / cells).toFixed(6)), cellsInBlock: inBlock > 1 ? inBlock : undefined };
  });
}

/**
 * Drops the rows for starting engines. Their end voltage is too low for a substation, and they give far more current.
 */
export function withoutLowRows<Row extends Pick<Series, "points"> & { endVolts: number }>(
  all: readonly Row[],
  { chemistry, notes }: Pick<Findings, "chemistry" | "notes">,
): Row[] {
  const { min, max } = chemistry.endVolts;
  const low = all.filter(({ endVolts }) => endVolts >= chemistry.listedVolts.min && endVolts < min - SAME_VOLTS);
  if (low.length === 0) return [...all];
  const volts = listed(
    distinctAscending(low.map(({ endVolts }) => endVolts)).map((each) => `${figure(each)} V`),
    "and",
  );
  const allowed = `${chemistry.name} is sized to ${min} to ${max} V a cell`;
  if (low.length === all.length)
    throw new InputError(
      `these values are to ${volts}, but ${allowed}. Give the maker's table for that.`,
      low[0].points[0].place,
    );
  notes.push(`The maker's values to ${volts} were left out, since ${allowed}.`);
  return all.filter((row) => !low.includes(row));
}

/** A single row of values without a voltage is assumed to be for the end voltage that was asked for. */
function voltsOfLoneSeries(
  [only, ...others]: readonly CurrentSeries[],
  { chemistry, context, notes }: Findings,
): number | undefined {
  if (others.length > 0 || only.hasStrayVolts || !context.endVolts || only.volts) return undefined;
  const { block } = only.points[0].place;
  const isValue = (row: number, column: number): boolean =>
    [...only.points, ...(only.tt?.points ?? [])].some(({ place }) => place.row === row && place.column === column);
  const isLikeVoltage = (text: string): boolean =>
    LIKE_END_VOLTAGE.test(text) || (chemistry === NICKEL_CADMIUM && LIKE_LOW_END_VOLTAGE.test(text));
  if (
    block.cells.some((cells, row) =>
      cells.some((value, column) => !isValue(row, column) && isLikeVoltage(textOf(value))),
    )
  )
    return undefined;
  notes.push(`The maker's table states no end voltage; it was taken to be for ${figure(context.endVolts)} V a cell.`);
  return context.endVolts;
}

/**
 * All voltages of one model belong to one block size: the largest size that any of them, or the nominal voltage,
 * implies.
 */
function cellsOfBlock(
  { nominalVolts = 0, points }: Series,
  voltages: readonly number[],
  { chemistry, doubts }: Findings,
): number {
  const cells = largest([
    nominalVolts / chemistry.nominalVolts,
    ...voltages.map((volts) => cellsInBlock(volts, chemistry) ?? 1),
  ]);
  const other = RARE_BLOCKS.get(cells);
  const isShown = nominalVolts / chemistry.nominalVolts === cells || new Set(voltages).size > 1;
  if (other && !isShown && !doubts.some(({ subject }) => subject === "cells per block")) {
    const [taken, possible] = [cells, other].map(
      (count) => `${figure(voltages[0] / count, 3)} V a cell in a block of ${count}`,
    );
    doubts.push({
      place: points[0].place,
      text: `${figure(voltages[0])} V was taken as ${taken}, but it could be ${possible}.`,
      subject: "cells per block",
      choices: [String(other), String(cells)],
    });
  }
  return cells;
}
