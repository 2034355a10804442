import { CHEMISTRIES, endsAt, LEAD_ACID, type Chemistry } from "../../../sizing/chemistry";
import { distinctAscending } from "../../../sizing/numeric";
import { InputError, quote, textOf, widthOf, type Block } from "../../block";
import { voltsPerCell } from "../../values/cell-traits";
import { chemistryShownBy } from "../chemistry";
import { isFilled } from "../../contents";
import type { Doubt, Layout, Proposal } from "../../proposal";
import { TableMap, UserMap } from "../map";
import { TIME_UNITS, VALUES_MEANINGS } from "../../meanings";
import { doubtUnreadTt, temperatureOfTt, type TtTemperature } from "../tt";
import { withoutFactors } from "./factor-lines";
import { factsInText, type Values } from "./facts";
import { withNotedVoltages } from "./rate-notes";
import type { Found, Point, Series } from "./series";
import { tablesSideBySide } from "./side-by-side";
import { makerColumns } from "./side-columns";
import { statedMinutes } from "./time-axis";
import { seriesAcross } from "./times-across";
import { seriesDown } from "./times-down";
import { settleValues, type Findings } from "./values";
import { settleVoltages, withoutLowRows } from "./voltages";

/** What the door knows besides the table. */
export interface MakerContext {
  /** V per cell. One row of values that states no voltage is taken to be for this. */
  endVolts?: number;
  /** Of the smallest cell that the table should describe. */
  ratedAh?: number;
  /** What a table that does not show its chemistry is taken for. */
  chemistry?: Chemistry;
}

/** A series with nothing left to guess. */
export interface Discharge extends Pick<
  Series,
  "model" | "ratedAh" | "ratedCelsius" | "positivePlates" | "points" | "tt"
> {
  /** V per cell. */
  endVolts: number;
  /** Undefined unless the table shows that its values are for blocks. */
  cellsInBlock?: number;
  values: Exclude<Values, "watts"> | "Kt";
  /** A value that may be off tenfold. The series must not be used until that is settled. */
  slip?: Doubt;
}

export interface MakerLayout extends Layout<"maker's table"> {
  /** The series of watts are left out. */
  discharges: Discharge[];
  chemistry: Chemistry;
  ttTemperature?: TtTemperature;
}

type FoundAs = Found & { chemistry: Chemistry };

const MAX_CELLS = 200_000;

export function proposeMaker(block: Block, map: UserMap, context: MakerContext): Proposal<MakerLayout> {
  return map.propose("curve", (own) => {
    const found = searchEachChemistry(block, own, context);
    if (found.series.length > 0) return proposalFor(block, own, found, context);
    const advice = `Write them with units, such as "10 min" and "1 h", or under a heading MINUTES or HOURS.`;
    throw new InputError(`no row or column of discharge times was found. ${advice}`, block);
  });
}

/** Undefined if the block is more likely rows of minutes and Kt: one column of values without any description. */
export function proposeMakerIfAny(
  block: Block,
  map: TableMap,
  context: MakerContext,
): Proposal<MakerLayout> | undefined {
  const found = searchEachChemistry(block, map, context);
  const isDescribed = ({ volts, values, points }: Series): boolean =>
    volts !== undefined || values !== undefined || (points.length > 1 && points[0].place.row === points[1].place.row);
  const isMapped = map.meaning("values", VALUES_MEANINGS) !== undefined && found.series.length > 0;
  return isMapped || found.series.some(isDescribed) ? proposalFor(block, map, found, context) : undefined;
}

/** Takes the chemistry whose end voltages fit most of the table's series. A later step compares it with the study's. */
function searchEachChemistry(block: Block, map: TableMap, context: MakerContext): FoundAs {
  const mappedVolts = map.number("end voltage");
  const shown = chemistryShownBy(block, map);
  const likeliest =
    shown ??
    CHEMISTRIES.find((chemistry) => mappedVolts && voltsPerCell(mappedVolts, chemistry)) ??
    context.chemistry ??
    LEAD_ACID;
  const stating = ({ series }: Found): number => series.filter(({ volts, ratingVolts }) => volts ?? ratingVolts).length;
  let best = search(block, map, likeliest);
  if (best.series.length > 0 && stating(best) === best.series.length) return best;
  for (const chemistry of CHEMISTRIES.filter((each) => each !== likeliest)) {
    try {
      const found = search(block, map, chemistry);
      // A block voltage does not override the chemistry that the table names: 11 V may be six lead-acid or ten Ni-Cd
      // cells.
      const isPerCell = found.series.some(({ volts = 0 }) => endsAt(chemistry, volts));
      if (stating(found) > stating(best) && (isPerCell || !shown)) best = found;
    } catch (error) {
      // It cannot be read as a table of this chemistry.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return best;
}

function search(block: Block, map: TableMap, chemistry: Chemistry): FoundAs {
  if (block.cells.length * widthOf(block) > MAX_CELLS)
    throw new InputError(`it has more than ${MAX_CELLS} cells; select the table alone.`, block);
  const tables = tablesSideBySide({ ...withMappedTimes(block, map), chemistry }).map((table) => {
    const across = seriesAcross(table, map);
    const { series, sides } = across.series.length > 0 ? across : seriesDown(table, map);
    // Each copy of the block is empty in the other tables' columns, so those columns are dropped.
    return { series, sides: sides.filter(({ column, rows }) => rows.some((row) => isFilled(table, row, column))) };
  });
  const series = tables.flatMap((found) => found.series).filter(({ points }) => points.length > 0);
  const inBlock = (points: readonly Point[]): Point[] =>
    points.map(({ minutes, place }) => ({ minutes, place: { ...place, block } }));
  return {
    chemistry,
    series: series.map(({ points, tt, ...facts }) => ({
      ...facts,
      points: inBlock(points),
      tt: tt && { ...tt, label: { ...tt.label, block }, points: inBlock(tt.points) },
    })),
    sides: tables.flatMap((found) => found.sides),
  };
}

/** The map can translate a unit of time, as in "godz=hours", or a whole heading, as in "pół godziny=30 min". */
function withMappedTimes(block: Block, map: TableMap): Block {
  const translate = (value: unknown): unknown => {
    if (typeof value !== "string") return value;
    const time = map.figure(textOf(value));
    return time && statedMinutes(time)
      ? time
      : value.replace(
          /\p{L}+\.?/gu,
          (word) => map.meaning(word, TIME_UNITS) ?? map.meaning(word.replace(".", ""), TIME_UNITS) ?? word,
        );
  };
  return { ...block, cells: block.cells.map((cells) => cells.map(translate)) };
}

function proposalFor(
  block: Block,
  map: TableMap,
  { series, sides, chemistry }: FoundAs,
  context: MakerContext,
): Proposal<MakerLayout> {
  const findings: Findings = { map, chemistry, context, doubts: [], notes: [], settings: [] };
  const currents = settleValues(
    withNotedVoltages({ ...block, chemistry }, withoutFactors(block, series, findings)),
    findings,
  );
  if (currents.length === 0) {
    const said = block.cells.flat().find((value) => factsInText(textOf(value), chemistry).values === "watts");
    const why = said === undefined ? "" : ` It says ${quote(said)}.`;
    throw new InputError(`it is a table of watts; give the constant-current table, in amperes.${why}`, block);
  }
  const discharges = withoutRestatedAh(withoutLowRows(settleVoltages(currents, findings), findings));
  const columns = makerColumns({ ...block, chemistry }, map, series, sides, findings.doubts);
  const rows = distinctAscending(series.flatMap(({ points }) => points.map(({ place }) => place.row)));
  const headerRows = distinctAscending(sides.flatMap(({ headerRow }) => (headerRow < 0 ? [] : [headerRow])));
  const { doubts, notes, settings } = findings;
  const hasTt = series.some(({ tt }) => tt);
  if (!hasTt) doubts.push(...doubtUnreadTt(block, map, chemistry));
  const ttTemperature = hasTt ? temperatureOfTt(block, map) : undefined;
  return {
    block,
    table: "curve",
    layout: { kind: "maker's table", headerRows, columns, rows, discharges, chemistry, ttTemperature },
    doubts,
    notes,
    settings,
  };
}

/** If a maker gives both amperes and Ah for one model and voltage, only the amperes are used. */
function withoutRestatedAh(discharges: readonly Discharge[]): Discharge[] {
  const keyOf = ({ model, endVolts }: Discharge): string => `${model} ${endVolts}`;
  const inAmperes = new Set(discharges.filter(({ values }) => values === "amperes").map(keyOf));
  return discharges.filter((each) => each.values !== "Ah" || !inAmperes.has(keyOf(each)));
}
