/** Units that the readers would not assume by themselves. */
const CHANGES_THE_NUMBER = /^(h|hrs?|hours?|d|days?|s|secs?|ka|ma|k?w|°f)$/i;

/**
 * A number with what its Excel format says of it: 0.3333 shown as 8:00 becomes "8:00:00", and 8 shown as `8 h`
 * becomes "8 h". Read bare, either would be a few minutes at most.
 */
export function withFormatUnit(value: unknown, format: string): unknown {
  if (typeof value !== "number" || format === "General") return value;
  const codes = format.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]/gi, "");
  if (value >= 0 && /h|s|\[m+\]/i.test(codes) && !/[yd]/i.test(codes)) {
    const seconds = Math.round(value * 86_400);
    const twoDigits = (part: number): string => String(Math.floor(part) % 60).padStart(2, "0");
    return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
  }
  const suffix = [...format.split(";")[0].matchAll(/"([^"]*)"|\\(.)/g)]
    .map((match) => match[1] ?? match[2])
    .join("")
    .trim();
  return CHANGES_THE_NUMBER.test(suffix) ? `${value} ${suffix}` : value;
}
