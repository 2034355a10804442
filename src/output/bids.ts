import { listed } from "../input/block";
import type { BidRow } from "../jobs/bids";
import { decimals, GENERAL, type FormattedTable } from "./table";
import { yearlyHeading } from "./words";

export const BIDS_BASIS =
  "The cost a year is (units × price + installation) × the annuity of the bid's own life. Maintenance is not included. " +
  "Only bids that pass are ranked. The price to tie is the price of one cell or block at which a bid would cost as much a year as the best bid.";

/** The bids under a header row. A bid without a rank shows its verdict in the Rank column. */
export function bidsTable(rows: readonly BidRow[]): FormattedTable {
  const header = ["Bid", "Rank", yearlyHeading("Cost", rows[0].bid.currency), "Price", "Price to tie"];
  const lines = rows.map(({ name, judged, bid }) => [
    name,
    bid.rank ?? judged!.verdict,
    bid.C_year,
    bid.price,
    bid.price_to_tie ?? "",
  ]);
  const formats = [GENERAL, GENERAL, decimals(2), decimals(2), decimals(2)];
  return { values: [header, ...lines], formats: Array(lines.length + 1).fill(formats) };
}

/** The answer in one sentence. */
export function bidsHeadline(rows: readonly BidRow[]): string {
  const first = rows.filter(({ bid }) => bid.rank === 1).map(({ name }) => `"${name}"`);
  if (first.length === 0) return "No bid passes, so none is ranked.";
  return `Of the bids that pass, ${listed(first, "and")} ${first.length > 1 ? "cost" : "costs"} least a year.`;
}
