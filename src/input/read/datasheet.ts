import { InputError, quote, textOf, widthOf, type Block, type Place } from "../block";
import type { Series } from "../layout/maker/series";
import { seriesAcross } from "../layout/maker/times-across";
import { seriesDown } from "../layout/maker/times-down";

/** One product of a maker's table. */
export interface Model {
  /** Empty if the table names none. */
  name: string;
  ratedAh?: number;
  ratedCelsius?: number;
  /** Its series of amperes, in ascending end voltage. */
  rows: (Series & { endVolts: number })[];
  block: Block;
}

const MAX_CELLS = 200_000;

/** Whether a curve block is a maker's table rather than rows of minutes and Kt. */
export function isDatasheet(block: Block): boolean {
  const saysKt = block.cells.some((row) =>
    row.some((value) => typeof value === "string" && /\bk_?t\b/i.test(textOf(value))),
  );
  return !saysKt && findSeries(block).some((series) => series.endVolts !== undefined || series.values !== undefined);
}

export function readDatasheet(block: Block): Model[] {
  const all = findSeries(block).filter((series) => series.points.length > 0);
  if (all.length === 0) {
    const advice = `Write them with units, such as "10 min" and "1 h", or under a heading MINUTES or HOURS.`;
    throw new InputError(`no row or column of discharge times was found. ${advice}`, block);
  }
  const amperes = all.filter((series) => series.values !== "other");
  if (amperes.length === 0)
    throw new InputError("it is a table of watts; give the constant-current table, in amperes.", block);

  const models = new Map<string, Model>();
  for (const series of amperes) {
    const { model: name = "", ratedAh, ratedCelsius, endVolts } = series;
    if (endVolts === undefined) {
      const advice = `Give it in the title or beside the values, such as "1.80 V/cell" or "10.8 V".`;
      throw new InputError(`these values have no end voltage that can be read. ${advice}`, series.points[0].place);
    }
    const key = name === "" ? `#${ratedAh}` : plain(name);
    const model = models.get(key) ?? { name, ratedCelsius, rows: [], block };
    if (ratedAh !== undefined && ratedAh !== (model.ratedAh ??= ratedAh)) {
      throw new InputError(
        `${quote(name)} is rated ${ratedAh} Ah here and ${model.ratedAh} Ah above.`,
        series.points[0].place,
      );
    }
    model.rows.push({ ...series, endVolts });
    models.set(key, model);
  }
  for (const model of models.values()) model.rows.sort((a, b) => a.endVolts - b.endVolts);
  return [...models.values()];
}

function findSeries(block: Block): Series[] {
  if (block.cells.length * widthOf(block) > MAX_CELLS) {
    throw new InputError(`it has more than ${MAX_CELLS} cells; select the table alone.`, block);
  }
  const across = seriesAcross(block);
  return across.length > 0 ? across : seriesDown(block);
}

/** By name; without a name, the only model or the only one of this capacity. */
export function findModel(models: readonly Model[], name: string, ratedAh: number, at: Place | Block): Model {
  const named = models.filter((model) => plain(model.name) === plain(name));
  // A name taken from a title may carry the maker's too.
  const within = models.filter((model) => ` ${model.name.toLowerCase()} `.includes(` ${name.toLowerCase()} `));
  const unnamed = models.length === 1 && (name === "" || models[0].name === "") ? models : [];
  const bySize = models.filter((model) => (name === "" || model.name === "") && model.ratedAh === ratedAh);
  const found = [name ? named : [], name ? within : [], bySize, unnamed].find((matches) => matches.length === 1);
  if (found) return found[0];
  const listed = models.slice(0, 8).map(modelLabel).join(", ") + (models.length > 8 ? ", …" : "");
  const wanted = name
    ? `the model ${quote(name)} is not in the maker's table`
    : `name the model: no single one is rated ${ratedAh} Ah`;
  throw new InputError(`${wanted}. The table has ${listed}.`, at);
}

export function modelLabel({ name, ratedAh }: Model): string {
  return name || (ratedAh ? `${ratedAh} Ah` : "the table's model");
}

function plain(name: string): string {
  return name.toLowerCase().replace(/[\s_–-]/g, "");
}
