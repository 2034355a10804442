/** A place between two rows where a page may end. */
export interface Gap {
  /** The row that would start the next page. */
  row: number;
  /** From the top of the sheet. */
  points: number;
  /** How unwelcome a break is here, against the square of a page's empty share. */
  cost: number;
  isForced?: boolean;
  /** The height of the header that a page repeats if it starts here. */
  headerPoints?: number;
}

/**
 * The rows that start a page. `gaps` ascend, from the top of the sheet to its foot. The pages come out evenly filled,
 * the last one too, since the sum of their empty shares squared is least (as in Knuth and Plass's line breaking).
 */
export function pageBreaks(gaps: readonly Gap[], pagePoints: number): number[] {
  const best = [{ total: 0, from: 0 }];
  for (let end = 1; end < gaps.length; end++) {
    best[end] = { total: Infinity, from: end - 1 };
    for (let start = end - 1; start >= 0; start--) {
      const empty = 1 - (gaps[end].points - gaps[start].points + (gaps[start].headerPoints ?? 0)) / pagePoints;
      // What cannot be broken gets a page of its own, even if it is too tall.
      if (empty < 0 && start < end - 1) break;
      const total = best[start].total + empty ** 2 + gaps[end].cost;
      if (total < best[end].total) best[end] = { total, from: start };
      if (gaps[start].isForced) break;
    }
  }
  const breaks: number[] = [];
  for (let gap = best[gaps.length - 1].from; gap > 0; gap = best[gap].from) breaks.unshift(gaps[gap].row);
  return breaks;
}
