import { CHEMISTRIES, LEAD_ACID, NICKEL_CADMIUM, type Chemistry } from "../../sizing/chemistry";
import { smallest } from "../../sizing/numeric";
import { textOf, type Block } from "../block";
import { bareNumber } from "../values/number-text";
import { cellVoltsIn, type CellVolts } from "./maker/facts";
import type { TableMap } from "./map";
import { CHEMISTRY_MEANINGS } from "../meanings";
import { says } from "./vocabulary/vocabulary";

// What the texts of a table say of its cells.

/** As in "to 1.80 V" and "2 V cells", or as a number beside "End voltage". */
function cellVoltsShownBy({ cells }: Block): CellVolts[] {
  const texts = cells.flatMap((row) =>
    row.flatMap((value, column) => {
      if (typeof value !== "string") return [];
      const beside = says(value, "voltage") && says(value, "cutOff") ? bareNumber(row[column + 1]) : undefined;
      return beside ? `${textOf(value)} ${beside}` : textOf(value);
    }),
  );
  return [...new Set(texts)].flatMap((text) => CHEMISTRIES.flatMap((chemistry) => cellVoltsIn(text, chemistry)));
}

/** The lowest end voltage that the texts give. The voltage of a rating counts only if there is no other. */
export function endVoltsShownBy(block: Block): number | undefined {
  const ends = cellVoltsShownBy(block).filter(({ volts, chemistry }) => volts !== chemistry.nominalVolts);
  const own = ends.some(({ isOfRating }) => !isOfRating) ? ends.filter(({ isOfRating }) => !isOfRating) : ends;
  return own.length > 0 ? smallest(own.map(({ volts }) => volts)) : undefined;
}

/** By a word such as "Ni-Cd", or the letters of "4OPzS200". */
export function chemistriesNamedIn(text: string): Chemistry[] {
  const words = text.replace(/\d+/g, " ");
  return [...(says(words, "leadAcid") ? [LEAD_ACID] : []), ...(says(words, "nickelCadmium") ? [NICKEL_CADMIUM] : [])];
}

/** As in "Replacement for Ni-Cd". It is only a suspicion, because "Ni-Cd replacement cells" matches too. */
export function mayNameOldBattery(text: string): boolean {
  return says(text, "replacing");
}

export function mappedChemistry(map: TableMap): Chemistry | undefined {
  const mapped = map.meaning("chemistry", CHEMISTRY_MEANINGS);
  return CHEMISTRIES.find(({ name }) => name === mapped);
}

/** The chemistry from the map, or else from the table's words and voltages. Undefined if they show none, or both. */
export function chemistryShownBy(block: Block, map: TableMap): Chemistry | undefined {
  const mapped = mappedChemistry(map);
  if (mapped) return mapped;
  const texts = block.cells.flat().filter((value) => typeof value === "string");
  const shown = new Set([
    ...texts.flatMap(chemistriesNamedIn),
    ...cellVoltsShownBy(block).map(({ chemistry }) => chemistry),
  ]);
  return shown.size === 1 ? [...shown][0] : undefined;
}
