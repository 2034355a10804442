import { countUpTo, distinctAscending, lastWhere } from "./numeric";

/** Coefficients, constant term first. */
export type Polynomial = readonly number[];

/** A continuous function on x ≥ 0. From `starts[i]` to the next start it is `pieces[i]`, in x − `starts[i]`. */
export interface Piecewise {
  starts: Float64Array;
  pieces: readonly Polynomial[];
}

/** weight · shape(x + offset), with offset ≥ 0. */
export interface Term {
  shape: Piecewise;
  weight: number;
  offset: number;
}

const ROOT_TOLERANCE = 1e-9;

export function evaluatePolynomial(polynomial: Polynomial, x: number): number {
  let value = 0;
  for (let power = polynomial.length - 1; power >= 0; power--) value = value * x + polynomial[power];
  return value;
}

/** The same polynomial, written in x − origin. */
export function recentre(polynomial: Polynomial, origin: number): number[] {
  const moved = [...polynomial];
  for (let done = 0; done < moved.length - 1; done++) {
    for (let power = moved.length - 2; power >= done; power--) moved[power] += origin * moved[power + 1];
  }
  return moved;
}

export function evaluate({ starts, pieces }: Piecewise, x: number): number {
  const piece = countUpTo(starts, x) - 1;
  return evaluatePolynomial(pieces[piece], x - starts[piece]);
}

export function sumOfTerms(terms: readonly Term[]): Piecewise {
  const ownStarts = terms.map(({ shape, offset }) => shape.starts.map((start) => start - offset));
  const starts = distinctAscending([0, ...ownStarts.flatMap((own) => [...own]).filter((start) => start > 0)]);
  const pieces = starts.map((start) => {
    const total: number[] = [];
    terms.forEach(({ shape, weight }, term) => {
      const piece = countUpTo(ownStarts[term], start) - 1;
      recentre(shape.pieces[piece], start - ownStarts[term][piece]).forEach((coefficient, power) => {
        total[power] = (total[power] ?? 0) + weight * coefficient;
      });
    });
    return total;
  });
  return { starts: new Float64Array(starts), pieces };
}

/** Every x up to `end` where the function stops rising. */
export function peaksOf(shape: Piecewise, end: number): number[] {
  const corners = [...shape.starts].flatMap((start, piece) => {
    if (start >= end) return [];
    const width = Math.min(shape.starts[piece + 1] ?? end, end) - start;
    return [start, ...turningPoints(shape.pieces[piece], width).map((x) => start + x)];
  });
  const values = [...corners, end].map((x) => evaluate(shape, x));
  return corners.filter((_, i) => i > 0 && values[i] >= values[i - 1] && values[i] >= values[i + 1]);
}

/** Where the slope changes sign in (0, width). Between its own turning points the slope is monotonic. */
function turningPoints(polynomial: Polynomial, width: number): number[] {
  if (polynomial.length < 3) return [];
  const slope = polynomial.slice(1).map((coefficient, power) => coefficient * (power + 1));
  const rises = (x: number): boolean => evaluatePolynomial(slope, x) > 0;
  const edges = [0, ...turningPoints(slope, width), width];
  return edges.slice(1).flatMap((right, i) => {
    const risesAtLeft = rises(edges[i]);
    if (risesAtLeft === rises(right)) return [];
    return [lastWhere((x) => rises(x) === risesAtLeft, edges[i], right, ROOT_TOLERANCE)];
  });
}
