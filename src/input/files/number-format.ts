import { tokenize } from "numfmt";

/** Units that the readers would not assume by themselves. */
const CHANGES_THE_NUMBER = /^(h|hrs?|hours?|d|days?|s|secs?|ka|ma|k?w|°f)$/i;
const SECONDS_A_DAY = 86_400;

type Token = ReturnType<typeof tokenize>[number];

/** The part of a format that shows positive numbers. Empty for one that cannot be parsed. */
function firstSection(format: string): Token[] {
  try {
    const tokens = tokenize(format);
    const end = tokens.findIndex(({ type }) => type === "BREAK");
    return end < 0 ? tokens : tokens.slice(0, end);
  } catch {
    return [];
  }
}

/**
 * A number with what its Excel format says of it: 0.3333 shown as 8:00 becomes "8:00:00", and 8 shown as `8 h` becomes
 * "8 h". Without the format, both would be read as minutes.
 */
export function withFormatUnit(value: unknown, format: string): unknown {
  if (typeof value !== "number" || format === "General") return value;
  const tokens = firstSection(format);
  const textOfType = (...types: string[]): string =>
    tokens.flatMap((token) => (types.includes(token.type) ? [token.value] : [])).join("");
  const dateCodes = textOfType("DATETIME");
  const isTime = (textOfType("DURATION") !== "" || /[hs]/i.test(dateCodes)) && !/[yd]/i.test(dateCodes);
  if (isTime && value >= 0) {
    const seconds = Math.round(value * SECONDS_A_DAY);
    const twoDigits = (part: number): string => String(Math.floor(part) % 60).padStart(2, "0");
    return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
  }
  const suffix = textOfType("STRING", "ESCAPED", "CHAR").trim();
  return CHANGES_THE_NUMBER.test(suffix) ? `${value} ${suffix}` : value;
}

/** How a format of zeros alone shows a number, as `000` shows 007 and `0.00` shows 1.10. Undefined if it adds no digit. */
export function paddedDigits(value: unknown, format: string): string | undefined {
  const [, whole, decimals = ""] = /^(0+)(?:\.(0+))?$/.exec(format) ?? [];
  if (typeof value !== "number" || value < 0 || !whole) return undefined;
  const shown = value.toFixed(decimals.length).padStart(format.length, "0");
  return Number(shown) === value && shown !== String(value) ? shown : undefined;
}
