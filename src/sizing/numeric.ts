export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Unlike Math.max(...values), safe for any length. */
export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}

export function smallest(values: readonly number[]): number {
  return values.reduce((least, value) => Math.min(least, value), Infinity);
}

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

export function distinctAscending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/**
 * How many of the ascending values are at or below the limit.
 * This is the optimiser's innermost loop, and runs fastest on one kind of array.
 */
export function countUpTo(ascending: Float64Array, limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Linear interpolation in a table whose xs ascend and enclose x. */
export function interpolate(xs: Float64Array, ys: Float64Array, x: number): number {
  const left = countUpTo(xs, x) - 1;
  if (left === xs.length - 1) return ys[left];
  return ys[left] + ((ys[left + 1] - ys[left]) * (x - xs[left])) / (xs[left + 1] - xs[left]);
}

/** Bisects from where `holds` is true towards where it is false, and returns the last point where it is true. */
export function lastWhere(holds: (x: number) => boolean, inside: number, outside: number, tolerance: number): number {
  while (Math.abs(outside - inside) > tolerance) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** Rounds to nine decimals. Otherwise a floating-point error in a time or a current would start a new period. */
export function tidy(value: number): number {
  return Math.round(value * 1e9) / 1e9;
}

const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/** Where a convex function is least, by golden section. An end that is no worse is returned exactly. */
export function whereLeast(valueAt: (x: number) => number, from: number, to: number, tolerance: number): number {
  let [low, high] = [from, to];
  let left = high - GOLDEN_SHARE * (high - low);
  let right = low + GOLDEN_SHARE * (high - low);
  let [atLeft, atRight] = [valueAt(left), valueAt(right)];
  while (high - low > tolerance) {
    if (atLeft <= atRight) {
      [high, right, atRight] = [right, left, atLeft];
      left = high - GOLDEN_SHARE * (high - low);
      atLeft = valueAt(left);
    } else {
      [low, left, atLeft] = [left, right, atRight];
      right = low + GOLDEN_SHARE * (high - low);
      atRight = valueAt(right);
    }
  }
  return [from, to, left].reduce((best, x) => (valueAt(x) < valueAt(best) ? x : best));
}

const MOST_REMEMBERED = 100_000;

/** Caches the function's answers. When the cache is full, it is emptied. */
export function remembered<Answer>(answerTo: (value: number) => Answer): (value: number) => Answer {
  const answers = new Map<number, Answer>();
  return (value) => {
    if (answers.size === MOST_REMEMBERED) answers.clear();
    if (!answers.has(value)) answers.set(value, answerTo(value));
    return answers.get(value)!;
  };
}
