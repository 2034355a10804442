import { CHEMISTRIES, endsAt, type Chemistry } from "../../sizing/chemistry";
import { textOf, type Place } from "../block";
import { chemistriesNamedIn, mappedChemistry, mayNameOldBattery } from "./chemistry";
import { roughNumber } from "../contents";
import type { Draft, DraftColumn } from "./list-spec";

// What a catalogue says of the chemistry of its cells.

export interface ChemistryClue {
  chemistry: Chemistry;
  place: Place;
  /** False if the text may speak of the battery that is replaced. */
  isSure: boolean;
}

/**
 * The chemistry of each row, where the table shows it: in the cell's name, else in another column, else in the nearest
 * heading above. A sure clue wins over any other. Remarks do not count, and the map overrides all clues.
 */
export function chemistryClues({
  block,
  map,
  columns,
  rows,
  headerRows,
  asideRows,
}: Draft): Map<number, ChemistryClue> {
  const clues = new Map<number, ChemistryClue>();
  if (mappedChemistry(map)) return clues;
  const namesFirst = [
    ...columns.filter(({ meaning }) => meaning === "model"),
    ...columns.filter(({ basis, words }) => ["harmless", "open"].includes(basis) && !words.has("remark")),
  ];
  const cluesIn = (row: number, among: readonly DraftColumn[]): ChemistryClue[] =>
    among.flatMap(({ index, words }) => {
      const value = block.cells[row][index];
      const volts = words.has("voltage") ? roughNumber(block, row, index) : undefined;
      const shown = volts ? chemistriesAt(volts) : typeof value === "string" ? chemistriesNamedIn(textOf(value)) : [];
      if (shown.length !== 1) return [];
      const isSure = !mayNameOldBattery(`${words.text} ${textOf(value)}`);
      return { chemistry: shown[0], place: { block, row, column: index }, isSure };
    });
  const headings = [...asideRows, ...headerRows].sort((a, b) => b - a).flatMap((row) => cluesIn(row, columns));
  for (const row of rows) {
    const found = [...cluesIn(row, namesFirst), ...headings.filter(({ place }) => place.row < row)];
    const clue = found.find(({ isSure }) => isSure) ?? found[0];
    if (clue) clues.set(row, clue);
  }
  return clues;
}

/** A single cell's nominal or end voltage. */
function chemistriesAt(volts: number): Chemistry[] {
  return CHEMISTRIES.filter((chemistry) => chemistry.nominalVolts === volts || endsAt(chemistry, volts));
}
