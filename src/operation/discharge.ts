// Finds the discharge in a test's log, and when it ended. The rules are our own.

/** One value for each row. The times never fall. */
export interface Samples {
  minutes: Float64Array;
  /** With the logger's own sign. NaN is a blank, and counts as no load. */
  amperes: Float64Array;
  /** Of the battery. NaN where the log has none. */
  volts: Float64Array;
}

export interface Discharge {
  /** The first row under load, and the last row that counts. */
  first: number;
  last: number;
  /** From the first row until the end voltage, or until the last row if the battery never fell to it. */
  minutes: number;
  isComplete: boolean;
  /** Positive, and weighted by time. A pause counts as 0 A. */
  meanAmperes: number;
  /** The mean current without the pauses. */
  loadedAmperes: number;
  /** The last row under load, which may lie after the end voltage. */
  lastLoaded: number;
  /** The row under load whose current is furthest from the mean, if that is by more than `MOST_STRAY`. */
  strayRow?: number;
  /** The first row without load. */
  pauseRow?: number;
  /** The row just after the first gap in the log. */
  gapRow?: number;
  /** The row just before `first`, if it has the test's current but a charging voltage. */
  chargedRow?: number;
  /** A row under load after the end voltage was reached, in which the voltage is well above the end voltage again. */
  recoveredRow?: number;
  /** The first row of another discharge that is too large to ignore. */
  rivalRow?: number;
}

export const MOST_STRAY = 0.05;
/** A row is under load if it has this share of the usual current. */
const LOADED = 0.25;
/**
 * A multiple of `chargedVolts`. The first row of a discharge may still be this high, because the battery was on float.
 */
const MOST_AT_START = 1.055;
/** A second discharge is a rival if it lasts this share of the longest discharge in the log. */
const LEAST_RIVAL = 0.1;
/** Rows that lie further apart belong to two tests. */
const MOST_MINUTES_APART = 1440;

/** Undefined if no current flows. Above `chargedVolts`, the battery is on charge. */
export function findDischarge(samples: Samples, endVolts: number, chargedVolts: number): Discharge | undefined {
  const { minutes, amperes, volts } = samples;
  const usual = usualAmperes(samples, chargedVolts);
  if (usual === undefined) return undefined;
  const share = (row: number): number => amperes[row] / usual;
  const isLoaded = (row: number): boolean => share(row) >= LOADED;
  const isSteady = (row: number): boolean => Math.abs(share(row) - 1) <= MOST_STRAY;
  // A logger may give charge and discharge the same sign. Then only the voltage tells them apart.
  const isFalling = (row: number): boolean =>
    !(volts[row] > volts[row - 1] || (volts[row] === volts[row - 1] && isLoaded(row - 1)));
  const isCharging = (row: number): boolean =>
    share(row) <= -LOADED ||
    (volts[row] > chargedVolts && !(isSteady(row) && isFalling(row) && volts[row] <= MOST_AT_START * chargedVolts));

  const [run, ...others] = runsOf(samples, isLoaded, isCharging).sort((a, b) => b.minutes - a.minutes);
  if (!run) return undefined;
  const { first, lowest, lastLoaded } = run;
  const rival = others.find((each) => each.minutes >= LEAST_RIVAL * run.minutes || volts[each.lowest] <= endVolts);

  // A tester that stops at the end voltage may log that voltage with no current. A far lower voltage means that a lead
  // was taken off.
  const isCutOff = (row: number): boolean => isLoaded(row - 1) && volts[row] > endVolts / 2;
  const counts = (row: number): boolean => isLoaded(row) || isCutOff(row);
  const reached = reaching(minutes, volts, endVolts, first, Math.min(lowest + 1, volts.length - 1), counts);
  const { row: last, minutes: end } = reached ?? { row: lowest, minutes: minutes[lowest] };

  const loadOf = (row: number): number => {
    const own = row === last && !isLoaded(row) ? row - 1 : row;
    return isLoaded(own) ? Math.abs(amperes[own]) : 0;
  };
  let [ampereMinutes, loadedMinutes] = [0, 0];
  for (let row = first + 1; row <= last; row++) {
    const [from, to] = [loadOf(row - 1), loadOf(row)];
    const [span, counted] = [minutes[row], Math.min(minutes[row], end)].map((each) => each - minutes[row - 1]);
    // The log does not say when a pause began or ended, so the time on either side of it counts as pause.
    if (span === 0 || from === 0 || to === 0) continue;
    ampereMinutes += counted * (from + ((to - from) * counted) / span / 2);
    loadedMinutes += counted;
  }
  const length = end - minutes[first];
  const loadedAmperes = loadedMinutes > 0 ? ampereMinutes / loadedMinutes : loadOf(first);
  const strayOf = (row: number): number => (isLoaded(row) ? Math.abs(loadOf(row) / loadedAmperes - 1) : 0);
  let furthest = first;
  for (let row = first; row <= last; row++) if (strayOf(row) > strayOf(furthest)) furthest = row;
  return {
    first,
    last,
    lastLoaded,
    minutes: length,
    isComplete: reached !== undefined,
    meanAmperes: length > 0 ? ampereMinutes / length : 0,
    loadedAmperes,
    strayRow: strayOf(furthest) > MOST_STRAY + 1e-9 ? furthest : undefined,
    pauseRow: findRow(first, last - 1, (row) => !isLoaded(row)),
    gapRow: gapIn(minutes, first, last),
    chargedRow: isSteady(first - 1) ? first - 1 : undefined,
    recoveredRow:
      reached && isLoaded(last) && isSteady(last + 1) && volts[last + 1] > 1.02 * endVolts ? last + 1 : undefined,
    rivalRow: rival?.first,
  };
}

/**
 * The rows under load between two charges. A run ends at its lowest voltage, because the rows after that may be a
 * charge.
 */
interface Run {
  first: number;
  lowest: number;
  lastLoaded: number;
  minutes: number;
}

function runsOf(
  { minutes, volts }: Samples,
  isLoaded: (row: number) => boolean,
  isCharging: (row: number) => boolean,
): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (let row = 0; row < minutes.length; row++) {
    const isCharged = isCharging(row);
    if (isCharged || (run && minutes[row] - minutes[run.lastLoaded] > MOST_MINUTES_APART)) run = undefined;
    if (isCharged || !isLoaded(row)) continue;
    if (!run) runs.push((run = { first: row, lowest: row, lastLoaded: row, minutes: 0 }));
    run.lastLoaded = row;
    if (volts[row] <= volts[run.lowest] || Number.isNaN(volts[run.lowest])) run.lowest = row;
    run.minutes = minutes[run.lowest] - minutes[run.first];
  }
  return runs;
}

function findRow(from: number, to: number, matches: (row: number) => boolean): number | undefined {
  for (let row = from; row <= to; row++) if (matches(row)) return row;
  return undefined;
}

/** When these voltages first fall to the limit, by linear interpolation from the reading before. */
export function reaching(
  minutes: Float64Array,
  volts: Float64Array,
  limit: number,
  first: number,
  last: number,
  counts: (row: number) => boolean = () => true,
): { row: number; before: number; minutes: number } | undefined {
  const row = findRow(first, last, (each) => volts[each] <= limit * (1 + 1e-12) && counts(each));
  if (row === undefined) return undefined;
  let before = row - 1;
  while (before >= first && !(volts[before] > limit)) before--;
  if (before < first) return { row, before: row, minutes: minutes[row] };
  const share = Math.min(1, (volts[before] - limit) / (volts[before] - volts[row]));
  return { row, before, minutes: minutes[before] + share * (minutes[row] - minutes[before]) };
}

/**
 * The current of the discharge, with its sign. The discharge is the direction in which the voltage is lower. Its current
 * is the median by charge, which neither a spike nor hours of float current can move.
 */
function usualAmperes({ minutes, amperes, volts }: Samples, chargedVolts: number): number | undefined {
  const lastRow = minutes.length - 1;
  const chargeOf = (row: number): number =>
    Math.abs(amperes[row]) * (minutes[Math.min(row + 1, lastRow)] - minutes[Math.max(row - 1, 0)]);
  const sides = (isLow: (row: number) => boolean): { amperes: number; charge: number; volts: number }[] =>
    [1, -1].flatMap((sign) => {
      const rows: number[] = [];
      let [charge, weighted] = [0, 0];
      for (let row = 0; row <= lastRow; row++) {
        if (!(sign * amperes[row] > 0 && volts[row] > 0 && isLow(row))) continue;
        rows.push(row);
        charge += chargeOf(row);
        weighted += chargeOf(row) * volts[row];
      }
      let below = 0;
      const median = rows.sort((a, b) => amperes[a] - amperes[b]).find((row) => (below += chargeOf(row)) >= charge / 2);
      return charge > 0 ? [{ amperes: amperes[median!], charge, volts: weighted / charge }] : [];
    });
  const low = sides((row) => volts[row] <= chargedVolts);
  const [one, other] = low.length > 0 ? low : sides(() => true);
  if (!other) return one?.amperes;
  // A tiny current is the meter's offset at rest. It does not show the direction of the discharge.
  const isOffset = (a: typeof one, b: typeof one): boolean => Math.abs(a.amperes) < 0.02 * Math.abs(b.amperes);
  return (isOffset(other, one) || (!isOffset(one, other) && one.volts < other.volts) ? one : other).amperes;
}

/** Finds an interval that is far longer than its neighbours. A logger leaves such a gap if it stops during a pause. */
function gapIn(minutes: Float64Array, first: number, last: number): number | undefined {
  const span = (row: number): number => minutes[row] - minutes[row - 1];
  const least = 0.02 * (minutes[last] - minutes[first]);
  return findRow(first + 1, last, (row) => {
    const beside = [row - 1, row + 1].filter((each) => each > first && each <= last).map(span);
    return beside.length > 0 && span(row) > least && beside.every((each) => each > 0 && span(row) > 3 * each);
  });
}
