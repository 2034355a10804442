/** On average. */
const READINGS_A_BIN = 4;

/**
 * Evenly spaced outdoor temperatures, arranged so that a year's cost needs no pass over them. Their span is cut into
 * narrow bins with running totals. That is as exact as a sort with prefix sums, and takes a fraction of its time.
 */
export class OutdoorYear {
  readonly count: number;
  readonly coldest: number;
  readonly warmest: number;
  readonly mean: number;
  /** For an even count, the warmer of the two middle readings. */
  readonly median: number;
  private readonly binsPerKelvin: number;
  /** The readings bin by bin, in no order within a bin. */
  private readonly binned: Float64Array;
  /** For each bin, the count and the sum of the readings in the bins below it. */
  private readonly countsBelow: Uint32Array;
  private readonly sumsBelow: Float64Array;

  /** At least one reading, °C. */
  constructor(celsius: Float64Array) {
    const count = (this.count = celsius.length);
    const [coldest, warmest] = [coldestOf(celsius), warmestOf(celsius)];
    const bins = Math.ceil(count / READINGS_A_BIN);
    this.coldest = coldest;
    this.warmest = warmest;
    this.binsPerKelvin = (bins - 1) / Math.max(warmest - coldest, 1e-3);
    this.binned = new Float64Array(count);
    this.countsBelow = new Uint32Array(bins + 1);
    this.sumsBelow = new Float64Array(bins + 1);
    this.tally(celsius);
    this.accumulate();
    this.fillBins(celsius);
    this.mean = this.sumsBelow[bins] / count;

    const middle = count >> 1;
    const bin = this.binOf(this.binned[middle]);
    this.median = this.binned.subarray(this.countsBelow[bin], this.countsBelow[bin + 1]).sort()[
      middle - this.countsBelow[bin]
    ];
  }

  /** The mean of |celsius − reading|. */
  meanDistance(celsius: number): number {
    if (celsius <= this.coldest || celsius >= this.warmest) return Math.abs(celsius - this.mean);
    const { binned, countsBelow, sumsBelow, count } = this;
    const bin = this.binOf(celsius);
    const colder = countsBelow[bin] * celsius - sumsBelow[bin];
    const warmer = this.mean * count - sumsBelow[bin + 1] - (count - countsBelow[bin + 1]) * celsius;
    let within = 0;
    for (let i = countsBelow[bin]; i < countsBelow[bin + 1]; i++) within += Math.abs(celsius - binned[i]);
    return (colder + within + warmer) / count;
  }

  private binOf(celsius: number): number {
    return ((celsius - this.coldest) * this.binsPerKelvin) | 0;
  }

  // Keep one loop in each function. V8 compiles a long loop while it runs, and discards that code at the next loop.

  private tally(celsius: Float64Array): void {
    const { countsBelow, sumsBelow } = this;
    for (let i = 0; i < celsius.length; i++) {
      const bin = this.binOf(celsius[i]);
      countsBelow[bin]++;
      sumsBelow[bin + 1] += celsius[i];
    }
  }

  private accumulate(): void {
    const { countsBelow, sumsBelow } = this;
    for (let bin = 1; bin < countsBelow.length; bin++) {
      countsBelow[bin] += countsBelow[bin - 1];
      sumsBelow[bin] += sumsBelow[bin - 1];
    }
  }

  /** Each count starts at its bin's end. The bins are filled backwards, so each count finishes at its bin's start. */
  private fillBins(celsius: Float64Array): void {
    const { binned, countsBelow } = this;
    for (let i = 0; i < celsius.length; i++) binned[--countsBelow[this.binOf(celsius[i])]] = celsius[i];
  }
}

function coldestOf(celsius: Float64Array): number {
  let coldest = Infinity;
  for (let i = 0; i < celsius.length; i++) if (celsius[i] < coldest) coldest = celsius[i];
  return coldest;
}

function warmestOf(celsius: Float64Array): number {
  let warmest = -Infinity;
  for (let i = 0; i < celsius.length; i++) if (celsius[i] > warmest) warmest = celsius[i];
  return warmest;
}
