// How much room a text takes in Calibri, in the unit of a column's width: one digit at 11 points. It errs on the wide side.

interface Font {
  bold?: boolean;
  size?: number;
}

const LETTER_WIDTHS: [letters: RegExp, width: number][] = [
  [/[ iljI.,:;'|!]/, 0.52],
  [/[ftr()[\]/°²³-]/, 0.72],
  [/[mwMW%@&]/, 1.65],
  [/[\p{Lu}]/u, 1.22],
  [/[\u2e80-\uffff]/, 2.1],
];
const USUAL_WIDTH = 1.03;
/** On a screen, a column has 7 pixels for each digit of 7.4. */
const USABLE = 0.93;
const BOLD = 1.04;

export function textWidth(text: string, { bold, size = 11 }: Font = {}): number {
  let width = 0;
  for (const letter of text) width += LETTER_WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? USUAL_WIDTH;
  return (width * (bold ? BOLD : 1) * size) / 11;
}

/** When it wraps between words. A word that is too long is split. */
export function linesOf(text: string, columnWidth: number, font: Font = {}): number {
  const width = columnWidth * USABLE;
  const space = textWidth(" ", font);
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ").map((each) => textWidth(each, font))) {
      if (used + space + word <= width) used += space + word;
      else {
        lines += Math.max(1, Math.ceil(word / width));
        used = word % width;
      }
    }
  }
  return lines;
}

/** The text in pieces of at most so many lines. A piece ends after a word if it can. */
export function piecesOf(text: string, columnWidth: number, mostLines: number, font: Font = {}): string[] {
  if (linesOf(text, columnWidth, font) <= mostLines) return [text];
  const letters = [...text];
  let [fits, tooLong] = [1, letters.length];
  while (tooLong - fits > 1) {
    const middle = (fits + tooLong) >> 1;
    if (linesOf(letters.slice(0, middle).join(""), columnWidth, font) <= mostLines) fits = middle;
    else tooLong = middle;
  }
  const longest = letters.slice(0, fits).join("");
  const first = /^[^]*\s/.exec(longest)?.[0] ?? longest;
  return [first, ...piecesOf(text.slice(first.length), columnWidth, mostLines, font)];
}
