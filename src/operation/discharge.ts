// Finds the discharge in a test's log, and when it ended. The rules are our own.

/** One value for each row. The times never fall. */
export interface Samples {
  minutes: Float64Array;
  /** With the logger's own sign. */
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
  /** Positive, and weighted by time. */
  meanAmperes: number;
  /** The row under load whose current is furthest from the mean, if that is by more than `MOST_STRAY`. */
  strayRow?: number;
  /** The first row without load. */
  pauseRow?: number;
  /** The row after a gap that is far longer than any other. */
  gapRow?: number;
  /** A row of an earlier discharge, after which the battery was charged. */
  earlierRow?: number;
}

export const MOST_STRAY = 0.05;
/** A row is under load if it has this share of the usual current. */
const LOADED = 0.25;

/** Undefined if no current flows. Above `chargedVolts`, the battery is on charge. */
export function findDischarge(samples: Samples, endVolts: number, chargedVolts: number): Discharge | undefined {
  const { minutes, amperes, volts } = samples;
  const usual = usualAmperes(samples, chargedVolts);
  if (usual === undefined) return undefined;
  const share = (row: number): number => amperes[row] / usual;
  const isLoaded = (row: number): boolean => share(row) >= LOADED;
  // A logger may give charge and discharge the same sign. Then only the voltage tells them apart.
  const isCharging = (row: number): boolean =>
    share(row) <= -LOADED ||
    (volts[row] > chargedVolts && (volts[row] > volts[row - 1] || Math.abs(share(row) - 1) > MOST_STRAY));

  let lowest = -1;
  for (let row = 0; row < volts.length; row++)
    if (isLoaded(row) && volts[row] <= (volts[lowest] ?? Infinity)) lowest = row;
  if (lowest < 0) return undefined;
  let first = lowest;
  while (first > 0 && !isCharging(first - 1)) first--;
  const earlierRow = findRow(
    0,
    first - 1,
    (row) => isLoaded(row) && volts[row] < chargedVolts && volts[row] < volts[row - 1],
  );
  while (!isLoaded(first)) first++;

  // A tester that stops at the end voltage may write that voltage with no current. Far below it, a lead was taken off.
  const isCutOff = (row: number): boolean => isLoaded(row - 1) && volts[row] > endVolts / 2;
  const counts = (row: number): boolean => isLoaded(row) || isCutOff(row);
  const reached = reaching(minutes, volts, endVolts, first, Math.min(lowest + 1, volts.length - 1), counts);
  const { row: last, minutes: end } = reached ?? { row: lowest, minutes: minutes[lowest] };

  const loadOf = (row: number): number =>
    Math.max(0, share(row === last && !isLoaded(row) ? row - 1 : row) * Math.abs(usual));
  let ampereMinutes = 0;
  for (let row = first + 1; row <= last; row++) {
    const [span, counted] = [minutes[row], Math.min(minutes[row], end)].map((each) => each - minutes[row - 1]);
    if (span > 0) ampereMinutes += counted * (loadOf(row - 1) + ((loadOf(row) - loadOf(row - 1)) * counted) / span / 2);
  }
  const length = end - minutes[first];
  const meanAmperes = length > 0 ? ampereMinutes / length : loadOf(first);
  const strayOf = (row: number): number => (isLoaded(row) ? Math.abs(loadOf(row) / meanAmperes - 1) : 0);
  let furthest = first;
  for (let row = first; row <= last; row++) if (strayOf(row) > strayOf(furthest)) furthest = row;
  return {
    first,
    last,
    minutes: length,
    isComplete: reached !== undefined,
    meanAmperes,
    strayRow: strayOf(furthest) > MOST_STRAY + 1e-9 ? furthest : undefined,
    pauseRow: findRow(first, last - 1, (row) => !isLoaded(row)),
    gapRow: gapIn(minutes, first, last),
    earlierRow,
  };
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
  // A meter's offset at rest is no direction.
  const isOffset = (a: typeof one, b: typeof one): boolean => Math.abs(a.amperes) < 0.02 * Math.abs(b.amperes);
  return (isOffset(other, one) || (!isOffset(one, other) && one.volts < other.volts) ? one : other).amperes;
}

/** A logger that stood still while the test was paused leaves one interval that is far longer than any other. */
function gapIn(minutes: Float64Array, first: number, last: number): number | undefined {
  const span = (row: number): number => minutes[row] - minutes[row - 1];
  let [longest, second] = [first + 1, 0];
  for (let row = first + 2; row <= last; row++) {
    second = Math.max(second, Math.min(span(row), span(longest)));
    if (span(row) > span(longest)) longest = row;
  }
  const isGap = second > 0 && span(longest) > 3 * second && span(longest) > 0.02 * (minutes[last] - minutes[first]);
  return isGap ? longest : undefined;
}
