import { parseXML } from "@borgar/simple-xml";

/**
 * The table's opening tag or an item's closing tag; or else, as group 1, a stretch in which such a tag is mere text.
 * A parser would build every item, and a table may have a million.
 */
const BOUNDARY =
  /<(?:\/(?:\w+:)?si\s*>|(?:\w+:)?(?:si\s*\/|sst\b[^>]*)>|(!\[CDATA\[[^]*?(?:\]\]>|$)|!--[^]*?(?:-->|$)))/;

/** The one table in which a workbook keeps the text of all its sheets. */
export class SharedStrings {
  /** Item n lies between boundaries n and n + 1. They are found only as far as they are needed. */
  private readonly boundaries: number[] = [];
  private readonly nextBoundary = new RegExp(BOUNDARY, "g");

  constructor(private readonly xml: string) {}

  /** A table of only the strings that a sheet uses, and the sheet with its cells renumbered to match. */
  narrowedTo(sheetXml: string): { sheet: string; strings: string } {
    const sheet = parseXML(sheetXml);
    const newIndices = new Map<number, number>();
    for (const cell of sheet.getElementsByTagName("c")) {
      const value = cell.getAttribute("t") === "s" ? cell.children.find(({ tagName }) => tagName === "v") : undefined;
      if (!value?.textContent) continue;
      const index = Number(value.textContent);
      if (!newIndices.has(index)) newIndices.set(index, newIndices.size);
      value.childNodes = [];
      value.append(String(newIndices.get(index)));
    }
    const items = Array.from(newIndices.keys(), (index) => this.item(index));
    return { sheet: sheet.toString(), strings: `<sst uniqueCount="${items.length}">${items.join("")}</sst>` };
  }

  private item(index: number): string {
    const { boundaries, nextBoundary, xml } = this;
    while (boundaries.length < index + 2) {
      const match = nextBoundary.exec(xml);
      if (!match) throw new Error(`there is no string ${index}`);
      if (match[1] === undefined) boundaries.push(nextBoundary.lastIndex);
    }
    if (boundaries[index] === undefined) throw new Error(`there is no string ${index}`);
    return xml.slice(boundaries[index], boundaries[index + 1]);
  }
}
