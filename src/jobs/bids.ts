import type { Battery } from "../assess/battery";
import { unitCount } from "../optimizer/banks";
import { annuity } from "../optimizer/cells-cost";
import type { Basis } from "../optimizer/study";
import { BATTERY_TYPES } from "../sizing/chemistry";
import { smallest, tidy } from "../sizing/numeric";
import type { Reference } from "../sizing/references";
import { readAgingRules, type Reading } from "../study/basis";
import type { Finding } from "../study/finding";
import type { BatteryRow } from "./battery-row";

// A priced row of the table of batteries is a bid. The rules are our own.

/** The keys are public interface. Only a bid that passes has a rank and a price to tie. */
export interface BidFigures {
  /** (units × price + C_install) × the annuity of its own life. */
  C_year: number;
  rank?: number;
  /**
   * The price of one cell or block at which the bid costs as much a year as the best bid. "none" if no price is low
   * enough.
   */
  price_to_tie?: number | "none";
}

export interface Bid extends BidFigures {
  /** Cells, or blocks. */
  units: number;
  price: number;
  installCost: number;
  /** The life at the temperature of the battery's room. */
  lifeYears: number;
  interest: number;
  typeName: string;
  ratedCelsius: number;
  currency: string;
  /** The terms on which the bid was judged. Bids with different terms cannot be compared fairly. */
  terms: Record<string, unknown>;
}

const TERMS = ["Udc_min", "Udc_max", "t_aut_max", "theta_min", "K_dm", "i_disc"] as const;

/** Undefined without a price, or without a service life. */
export function bidOf(reading: Reading<Basis>, battery: Battery, own: Bid["terms"], notes: Finding[]): Bid | undefined {
  const { study, sources } = reading;
  const { parameters } = sources;
  const { price } = battery.cell;
  if (price === undefined) return undefined;
  if (!parameters.isGiven("SL")) return void notes.push({ code: "bid-needs-life" });
  const { interest, ratedCelsius, currency } = study;
  const [units, installCost] = [unitCount(study, battery, battery.cells), parameters.number("C_install")];
  const { lifeYears } = readAgingRules(reading);
  return {
    C_year: annuity(units * price + installCost, lifeYears, interest),
    units,
    price,
    installCost,
    lifeYears,
    interest,
    typeName: BATTERY_TYPES[study.type].name,
    ratedCelsius,
    currency,
    terms: {
      ...own,
      "having a C_install": installCost > 0,
      ...Object.fromEntries(TERMS.map((symbol) => [symbol, parameters.shown(symbol)])),
    },
  };
}

/** Gives each bid that passes its rank and its price to tie. Equal costs share a rank. */
export function rankBids(rows: readonly BatteryRow[]): void {
  const passing = rows.filter(({ bid, judged }) => bid && judged?.verdict === "passes");
  const bids = passing.map(({ bid }) => bid!).sort((a, b) => a.C_year - b.C_year);
  const least = smallest(bids.map(({ C_year }) => C_year));
  bids.forEach((bid, index) => {
    const isEqual = index > 0 && tidy(bid.C_year) === tidy(bids[index - 1].C_year);
    bid.rank = isEqual ? bids[index - 1].rank : index + 1;
    const price = bid.rank === 1 ? bid.price : priceToTie(bid, least);
    bid.price_to_tie = price > 0 ? price : "none";
  });
  const differing = Object.keys(bids[0]?.terms ?? {}).filter(
    (term) => new Set(bids.flatMap(({ terms }) => terms[term] ?? [])).size > 1,
  );
  if (differing.length > 0) for (const { findings } of passing) findings.push({ code: "bids-differ", differing });
}

function priceToTie({ C_year, units, price, installCost }: Bid, leastCost: number): number {
  return (((units * price + installCost) * leastCost) / C_year - installCost) / units;
}

export function priceToTieFormula(cells: Record<"cost" | "least" | "units" | "price" | "install", Reference>): string {
  const { cost, least, units, price, install } = cells;
  const tie = `((${units}*${price}+${install})*${least}/${cost}-${install})/${units}`;
  return `IF(${tie}>0,${tie},"none")`;
}

export type BidRow = BatteryRow & { bid: Bid };

/** The ranked bids in order, then the unranked ones. Empty if there are fewer than two bids. */
export function bidsAmong(rows: readonly BatteryRow[]): BidRow[] {
  const bids = rows.filter((row): row is BidRow => row.bid !== undefined);
  const order = ({ bid }: BidRow): number => bid.rank ?? rows.length + 1;
  return bids.length < 2 ? [] : bids.sort((a, b) => order(a) - order(b));
}
