import { lastAllowed, TICKS_A_MINUTE, type MinuteSpan, type NeedProfile } from "./autonomy";
import { clamp, countUpTo, remembered } from "./numeric";

/** A need that is found by laying the duty out afresh for each autonomy. */
export interface Scan {
  needAt(minutes: number): number;
  /** Autonomies at which a load comes, goes, or meets the closing loads. */
  events: readonly number[];
  /** From this autonomy on, the need never falls. */
  risesFrom: number;
}

/** Every whole minute is tried for a week. After that, the stride is this share of the time so far. */
const STRIDE_SHARE = 1 / 5040;

/**
 * Tries every whole minute and every event, but only up to the autonomy that is asked for. For an autonomy between two
 * of them, the need is worked out exactly.
 */
export function scanProfile({ needAt, events, risesFrom }: Scan, span: MinuteSpan): NeedProfile {
  const tried = autonomiesToTry(events, risesFrom, span);
  const last = tried.length - 1;
  const records = new Float64Array(tried.length);
  let scanned = 0;

  function recordAt(index: number): number {
    for (; scanned <= index; scanned++)
      records[scanned] = Math.max(needAt(tried[scanned]), scanned > 0 ? records[scanned - 1] : 0);
    return records[index];
  }

  /** The index of the first tried autonomy at or after `minutes`, or else the last index. */
  function indexFrom(minutes: number): number {
    const count = countUpTo(tried, minutes);
    return tried[count - 1] === minutes ? count - 1 : Math.min(count, last);
  }

  function peakAh(minutes: number): number {
    const next = indexFrom(minutes);
    const most = recordAt(next);
    const isBetween = next > 0 && minutes < tried[next] && records[next - 1] < most;
    return isBetween ? clamp(needAt(minutes), records[next - 1], most) : most;
  }

  /**
   * The need jumps just after a whole minute if a tiny new period then counts as a minute. Most answers lie at such a
   * jump.
   */
  const needJustAfter = remembered((index) => needAt(tried[index] + 1 / TICKS_A_MINUTE));

  // Cached, because the sensitivity proves the optimum some hundred times with the same questions.
  const longest = remembered((allowedAh) => {
    while (scanned <= last && (scanned === 0 || records[scanned - 1] <= allowedAh)) recordAt(scanned);
    const allowed = countUpTo(records.subarray(0, scanned), allowedAh);
    if (allowed === 0) return undefined;
    if (allowed > last) return span.max;
    const [min, max] = [tried[allowed - 1], tried[allowed]];
    return needJustAfter(allowed - 1) > allowedAh ? min : lastAllowed(needAt, allowedAh, { min, max });
  });
  return {
    peakAh,
    ceilingAh: (minutes) => recordAt(indexFrom(minutes)),
    longest,
    peakMinutes: () => tried[records.indexOf(recordAt(last))],
  };
}

function autonomiesToTry(events: readonly number[], risesFrom: number, { min, max }: MinuteSpan): Float64Array {
  const minutes = [min, max, ...events.filter((event) => event > min && event < max)];
  const end = Math.min(max, risesFrom + 1);
  for (let whole = Math.ceil(min); whole < end; whole += Math.max(1, Math.floor(whole * STRIDE_SHARE)))
    minutes.push(whole);
  return Float64Array.from(minutes)
    .sort()
    .filter((each, index, all) => index === 0 || each !== all[index - 1]);
}
