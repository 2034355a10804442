import { textOf, type Block } from "../block";
import { MINUTES_AND_SECONDS } from "./units";

/** A number as someone typed it, with whatever unit stands beside it. */
export interface TypedNumber {
  /** Its value if the decimal mark is a point, and if it is a comma. At least one is present. */
  withPoint?: number;
  withComma?: number;
  digits: string;
  unit: string;
}

const NUMBER_AND_UNIT = /^([$€£¥₹]|[A-Z]{3} )? ?([-+]?(?:\d|[.,]\d)(?:[\d.,]|[ '’]\d)*(?:e[-+]?\d+)?) ?(\D.*)?$/i;
const WITH_POINT = /^[-+]?(\d*|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?(e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d+)?(e[-+]?\d+)?$/i;
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(?:h|hrs?)?$/i;
const SPELT_OUT = /^(\d+) ?(?:h|hrs?|hours?) ?([0-5]?\d) ?(?:m|mins?|minutes?)?\.?$/i;

/** How many plain examples settle a block's decimal mark. */
const CONVINCING = 3;

export function parseTyped(value: unknown): TypedNumber | undefined {
  if (typeof value !== "string") return undefined;
  // A leading apostrophe is how a spreadsheet marks a number stored as text.
  const match = NUMBER_AND_UNIT.exec(textOf(value).replace(/^'/, "").replace(/[−–]/g, "-"));
  if (!match) return undefined;
  const [, prefix = "", digits, suffix = ""] = match;
  const withPoint = WITH_POINT.test(digits) ? Number(digits.replace(/[, '’]/g, "")) : undefined;
  const withComma = WITH_COMMA.test(digits) ? Number(digits.replace(/[. '’]/g, "").replace(",", ".")) : undefined;
  if (withPoint === undefined && withComma === undefined) return undefined;
  return { withPoint, withComma, digits, unit: prefix.trim() + suffix };
}

/** `1:30`, `01:30:00` or `1 h 30 min`, as minutes. Two parts are hours and minutes, as in Excel, unless a heading says otherwise. */
export function parseClock(value: unknown, statedUnit = ""): number | undefined {
  const text = typeof value === "string" ? textOf(value) : "";
  const match = CLOCK.exec(text) ?? SPELT_OUT.exec(text);
  if (!match) return undefined;
  const minutes = Number(match[1]) * 60 + Number(match[2]) + Number(match[3] ?? 0) / 60;
  return statedUnit === MINUTES_AND_SECONDS && /^\d+:\d\d$/.test(text) ? minutes / 60 : minutes;
}

/** The values that the text can have: two if neither it nor the rest of its block settles the decimal mark. */
export function meaningsOf({ withPoint, withComma, digits }: TypedNumber, block: Block): number[] {
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) return [withPoint ?? withComma!];
  const { points, commas } = decimalMarksOf(block);
  if (commas >= CONVINCING && points === 0) return [withComma];
  if (points >= CONVINCING && commas === 0) return [withPoint];
  // 9.818 is a decimal unless something speaks against it. 1.200 could as well be twelve hundred.
  const plainDecimal = digits.includes(".") && commas === 0 && (points > 0 || !digits.endsWith("0"));
  return plainDecimal ? [withPoint] : [withPoint, withComma];
}

const marksSeen = new WeakMap<Block, { points: number; commas: number }>();

function decimalMarksOf(block: Block): { points: number; commas: number } {
  let marks = marksSeen.get(block);
  if (marks) return marks;
  marks = { points: 0, commas: 0 };
  for (const row of block.cells) {
    for (const value of row) {
      const typed = parseTyped(value);
      if (typed && typed.withComma === undefined) marks.points++;
      if (typed && typed.withPoint === undefined) marks.commas++;
    }
  }
  marksSeen.set(block, marks);
  return marks;
}

/** The number, if the cell holds one and nothing else. For finding a layout; values go through `readNumber`. */
export function bareNumber(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  const typed = parseTyped(value);
  if (typed?.unit !== "") return undefined;
  return Math.abs(typed.withComma ?? Infinity) < Math.abs(typed.withPoint ?? Infinity)
    ? typed.withComma
    : typed.withPoint;
}
