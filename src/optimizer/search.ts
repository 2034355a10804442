import { hvacCost } from "../operation/hvac";
import { MAINTENANCE_MODES } from "../operation/maintenance";
import { largest } from "../sizing/numeric";
import { covers } from "../sizing/sections";
import { candidateOf, ceilingNeedAh, leastCost, scoreOf, type Candidate } from "./candidate";
import { cellsCostAYear } from "./cells-cost";
import { designIndex, type Design } from "./designs";
import { evolve, seededRandom, type Vector } from "./differential-evolution";
import { meetsLimits } from "./limits";
import { dearestHvacCost, leastHvacCost } from "./set-point";
import type { Study } from "./study";

// The paper's p1 … p5. The middle three are rounded to an index.
const CELSIUS = 0;
const MODE = 1;
const BANK = 2;
const COUNT = 3;
const MINUTES = 4;

/**
 * The paper's search, within the hard limits. At least one of `designs` must meet them. Yields each generation's best
 * candidate, or undefined while no member is large enough.
 */
export function* searchByEvolution(
  study: Study,
  designs: readonly Design[],
): Generator<Candidate | undefined, void, void> {
  const allowed = allowedIndices(study, designs);
  const landscape = new Landscape(study, designs, allowed);
  const bounds = [
    { min: study.coldestCelsius, max: study.warmestCelsius },
    { min: 0, max: allowed.lastMode },
    { min: 0, max: allowed.lastBank },
    { min: 0, max: allowed.counts.length - 1 },
    study.autonomyMinutes,
  ];
  for (const { vector } of evolve(landscape, bounds, study.search, seededRandom(study.search.seed))) {
    const design = designs[landscape.repaired(vector)];
    yield design && candidateOf(study, design, vector[CELSIUS], vector[MINUTES]);
  }
}

/** The indices that the hard limits allow. */
interface Allowed {
  lastMode: number;
  counts: number[];
  /** The last allowed bank for each of `counts`, and the largest of these indices. */
  lastBanks: number[];
  lastBank: number;
}

/**
 * Reliability falls with the mode, and airflow rises with the bank. So the limits allow the first few modes and banks.
 * More cells can need less air, since each is then charged at a lower voltage, so the counts are listed one by one.
 */
function allowedIndices(study: Study, designs: readonly Design[]): Allowed {
  const isAllowed = (bank: number, count: number, mode: number): boolean =>
    meetsLimits(study, designs[designIndex(study, bank, count, mode)]);
  const counts = study.counts.map((_, count) => count).filter((count) => isAllowed(0, count, 0));
  const lastBanks = counts.map((count) => {
    let bank = designs.length / designIndex(study, 1, 0, 0) - 1;
    while (!isAllowed(bank, count, 0)) bank--;
    return bank;
  });
  const lastMode = MAINTENANCE_MODES.filter((_, mode) => isAllowed(0, counts[0], mode)).length - 1;
  return { lastMode, counts, lastBanks, lastBank: largest(lastBanks) };
}

/** The score of any vector. It is linear in cost and autonomy, so the rest is worked out once for each design. */
class Landscape {
  private readonly baseScores: Float64Array;
  private readonly perCost: number;
  private readonly perMinute: number;
  private readonly leastForRoom: number;
  /** The least yearly cost of cells whose price is 1. */
  private readonly leastCellsCost: number;
  private readonly wears: boolean;
  private readonly worstFeasible: number;

  constructor(
    private readonly study: Study,
    private readonly designs: readonly Design[],
    private readonly allowed: Allowed,
  ) {
    const { max, min } = study.autonomyMinutes;
    this.baseScores = new Float64Array(designs.map((design) => scoreOf(study, design, leastCost(design, 0), max)));
    this.perCost = scoreOf(study, designs[0], leastCost(designs[0], 1), max) - this.baseScores[0];
    this.perMinute = scoreOf(study, designs[0], leastCost(designs[0], 0), max - 1) - this.baseScores[0];
    this.leastForRoom = this.perCost * leastHvacCost(study);
    this.leastCellsCost = cellsCostAYear(study, 1, study.coldestCelsius);
    this.wears = study.halvingKelvin < Infinity;
    const mostWear = this.wears ? largest(designs.map((design) => this.forWear(design, study.warmestCelsius))) : 0;
    this.worstFeasible =
      this.baseScores.reduce((a, b) => Math.max(a, b)) +
      this.perCost * dearestHvacCost(study) +
      mostWear +
      this.perMinute * (max - min);
  }

  costOf(p: Vector, toBeat: number): number {
    const { study, baseScores } = this;
    const fallback = this.indexOf(p, this.allowed.lastBank);
    const least = Math.min(baseScores[this.indexOf(p, p[BANK])], baseScores[fallback]);
    const forAutonomy = this.perMinute * (study.autonomyMinutes.max - p[MINUTES]);
    // Most trials lose with or without the repair, and many lose even in the cheapest room. They need no sizing.
    if (least + (this.leastForRoom + forAutonomy) > toBeat) return Infinity;
    const added = this.perCost * hvacCost(study.room, p[CELSIUS]) + forAutonomy;
    if (least + added > toBeat) return Infinity;
    const index = this.repaired(p);
    // A design that is too small ranks behind every feasible design. Such designs are ranked by their need.
    if (index < 0) return this.worstFeasible + this.needOf(p, fallback);
    return baseScores[index] + added + (this.wears ? this.forWear(this.designs[index], p[CELSIUS]) : 0);
  }

  /** The extra score that comes from the shorter life in a warm room. */
  private forWear({ price }: Design, celsius: number): number {
    return this.perCost * price * (cellsCostAYear(this.study, 1, celsius) - this.leastCellsCost);
  }

  /**
   * The paper's repair rule: a cell that is too small is replaced by the largest. Returns the design's index, or −1 if
   * the largest is too small as well.
   */
  repaired(p: Vector): number {
    const { designs } = this;
    const asked = this.indexOf(p, p[BANK]);
    const neededAh = this.needOf(p, asked);
    if (covers(designs[asked].bank.capacityAh, neededAh)) return asked;
    const fallback = this.indexOf(p, this.allowed.lastBank);
    const sharesCurve = designs[fallback].profile === designs[asked].profile;
    return covers(designs[fallback].bank.capacityAh, sharesCurve ? neededAh : this.needOf(p, fallback)) ? fallback : -1;
  }

  private needOf(p: Vector, index: number): number {
    return ceilingNeedAh(this.study, this.designs[index], p[CELSIUS], p[MINUTES]);
  }

  private indexOf(p: Vector, bank: number): number {
    const { counts, lastBanks } = this.allowed;
    const count = nearest(p[COUNT]);
    return designIndex(this.study, Math.min(nearest(bank), lastBanks[count]), counts[count], nearest(p[MODE]));
  }
}

/** Math.round for an index, at a fraction of its cost. */
function nearest(index: number): number {
  return (index + 0.5) | 0;
}
