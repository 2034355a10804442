import { decoderFor, readXml, unescaped } from "./xml";

/**
 * Matches the table's opening tag or an item's closing tag. Group 1 matches CDATA and comments, in which such a tag is
 * only text. A parser would read every item, and a table may have a million.
 */
const BOUNDARY =
  /<(?:\/(?:[^\s<>:]+:)?si\s*>|(?:[^\s<>:!]+:)?(?:si\s*\/|sst\b[^>]*)>|(!\[CDATA\[[^]*?(?:\]\]>|$)|!--[^]*?(?:-->|$)))/;
/** Nearly every item has this form, which needs no parser. */
const PLAIN_ITEM = /^<si><t>([^<&]*)<\/t><\/si>$/;

/** The one table in which a workbook keeps the text of all its sheets. */
export class SharedStrings {
  private readonly xml: string;
  /** Item n lies between boundaries n and n + 1. They are found only as far as they are needed. */
  private readonly boundaries: number[] = [];
  private readonly nextBoundary = new RegExp(BOUNDARY, "g");
  private readonly texts = new Map<number, string>();

  constructor(part: Uint8Array) {
    this.xml = decoderFor(part).decode(part);
  }

  at(index: number): string {
    if (!this.texts.has(index)) this.texts.set(index, unescaped(textOfItem(this.item(index))));
    return this.texts.get(index)!;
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

/** A rich text has several runs. Its phonetic guide is not part of the text. */
function textOfItem(xml: string): string {
  const plain = PLAIN_ITEM.exec(xml);
  if (plain) return plain[1];
  let text = "";
  const add = (run: string): string => (text += run);
  readXml(xml, { atEnd: { t: add, "r/t": add } });
  return text;
}
