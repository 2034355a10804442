import type { BatteryType } from "../../sizing/chemistry";
import { quote, textOf, type Place } from "../block";
import { mayNameOldBattery } from "../layout/chemistry";
import { roughNumber, textAt } from "../contents";
import { headingOf, type Heading } from "../layout/heading";
import type { Doubt, Proposal } from "../proposal";
import type { TableMap } from "../layout/map";
import { blockVoltsIn } from "../values/cell-traits";

// What a catalogue or a curve says of how its cells are built. The study must agree.

/** The trade's words, and the DIN names of the plate types. */
const WORDS_OF_TYPE: Partial<Record<BatteryType, RegExp>> = {
  vrla: /(^|\P{L})(vrla|valve[- ]regulated|sealed|verschlossen\p{L}*|agm|gel|opzv|ogiv)(?!\p{L})/iu,
  vented: /(^|\P{L})(vla|vented|flooded|opzs|ogi|groe|plant[ée])(?!\p{L})/iu,
};

/**
 * A vented cell needs 2.5 times the airflow, and a valve-regulated cell needs more recharge. A table that names both
 * types raises no doubt.
 */
export function typeDoubts({ block, layout }: Proposal, type: BatteryType, map: TableMap): Doubt[] {
  const [own, otherType] = [WORDS_OF_TYPE[type], type === "vrla" ? ("vented" as const) : ("vrla" as const)];
  const remarks = layout.columns.filter(({ heading }) => headingOf(heading).has("remark")).map(({ index }) => index);
  const texts = block.cells.flatMap((cells, row) =>
    cells.flatMap((value, column) =>
      typeof value === "string" && !(remarks.includes(column) && layout.rows.includes(row))
        ? [{ text: value, row, column }]
        : [],
    ),
  );
  const found = own && texts.find(({ text }) => WORDS_OF_TYPE[otherType]!.test(text) && !mayNameOldBattery(text));
  if (!found || texts.some(({ text }) => own.test(text) && !mayNameOldBattery(text))) return [];
  const subject = WORDS_OF_TYPE[otherType]!.exec(found.text)![2];
  if (map.meaning(subject, ["ignore"])) return [];
  const why = `${quote(subject)} marks these cells as ${otherType === "vrla" ? "valve-regulated" : "vented"}, but type is ${type}. That changes the airflow and the charger. Set type to ${otherType}.`;
  const place = { block, row: found.row, column: found.column };
  return [
    { place, text: why, when: "If type is right", subject, choices: ["ignore"], onlyWarns: true, isOfType: true },
  ];
}

/** The nominal voltage of a cell or a block, and the cell of the table that shows it. */
export interface UnitVolts {
  volts: number;
  place: Place;
}

/**
 * The nominal voltage of the cell or block in a catalogue's row: from its name, a column of voltages, or the nearest
 * title.
 */
export function unitVoltsIn({ block, layout }: Proposal): (row: number) => UnitVolts | undefined {
  const shownBy = (text: string, row: number, column: number): UnitVolts[] => {
    const volts = blockVoltsIn(text);
    return volts ? [{ volts, place: { block, row, column } }] : [];
  };
  const isOfVolts = ({ isWhole, has, hasOnly }: Heading): boolean =>
    isWhole && has("voltage") && hasOnly("voltage", "nominal", "unit") && !has("lowestVoltage", "cutOff");
  const columns = layout.columns.flatMap(({ index, heading, meaning }) => {
    const words = headingOf(heading);
    const isName = meaning === "model" || (meaning === "ignore" && words.has("name", "kind"));
    return isName || (meaning === "ignore" && isOfVolts(words)) ? [{ index, isName }] : [];
  });
  const ofTitle = block.cells
    .slice(0, layout.rows[0] ?? 0)
    .flatMap((cells, row) => cells.flatMap((value, column) => shownBy(textOf(value), row, column)))
    .pop();
  return (row) =>
    columns.flatMap(({ index, isName }) =>
      shownBy(isName ? textAt(block, row, index) : `${roughNumber(block, row, index)} V`, row, index),
    )[0] ?? ofTitle;
}
