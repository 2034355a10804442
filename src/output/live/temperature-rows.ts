import { countUpTo } from "../../sizing/numeric";
import type { Reference } from "../../sizing/references";
import {
  onTableFormula,
  sizingTemperatureFactor,
  sizingTemperatureFormula,
  TABLE_RATED_CELSIUS,
  TEMPERATURE_TABLE,
} from "../../sizing/temperature";
import { at, between, calculated, type Entry, type LiveCell } from "./cells";

const LAST = TEMPERATURE_TABLE.length - 1;

/** IEEE 485's table: °C and factor. */
export function temperatureTableRows(): Entry[][] {
  return TEMPERATURE_TABLE.map((cells, row) =>
    cells.map((value, column) => ({ value, name: `ktemp.${row}.${column}` })),
  );
}

export interface TemperatureWorking {
  onTable: LiveCell;
  /** The table's rows on either side. */
  colder: LiveCell[];
  warmer: LiveCell[];
  factor: LiveCell;
}

type Temperature = { reference: Reference; celsius: number };

/** `name` is the factor's. A room colder than the table gives an error. */
export function temperatureWorking(room: Temperature, rated: Temperature, name = "K_t"): TemperatureWorking {
  const onTable = Number((room.celsius + TABLE_RATED_CELSIUS - rated.celsius).toFixed(12));
  const row =
    Math.min(
      countUpTo(
        Float64Array.from(TEMPERATURE_TABLE, ([celsius]) => celsius),
        onTable,
      ),
      LAST,
    ) - 1;
  const columnOf = (column: number): Reference => between(`ktemp.0.${column}`, `ktemp.${LAST}.${column}`);
  const position = `MIN(MATCH(${at(`${name}.celsius`)},${columnOf(0)},1),${LAST})`;
  const [colder, warmer] = [0, 1].map((side) =>
    TEMPERATURE_TABLE[Math.max(row, 0) + side].map((value, column) =>
      calculated(`INDEX(${columnOf(column)},${position}${side ? "+1" : ""})`, value, `${name}.side${side}.${column}`),
    ),
  );
  const references = (cells: readonly LiveCell[]): Reference[] => cells.map(({ name }) => at(name!));
  return {
    onTable: calculated(onTableFormula(room.reference, rated.reference), onTable, `${name}.celsius`),
    colder,
    warmer,
    factor: calculated(
      sizingTemperatureFormula(at(`${name}.celsius`), references(colder), references(warmer)),
      sizingTemperatureFactor(room.celsius, rated.celsius),
      name,
    ),
  };
}
