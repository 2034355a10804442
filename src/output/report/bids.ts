import type { BatteryRow } from "../../jobs/battery-row";
import { priceToTieFormula, type BidRow } from "../../jobs/bids";
import { cellsCostFormula } from "../../optimizer/cells-cost";
import { amountText } from "../../study/shown-units";
import { answeredBatteryText } from "../battery-answer";
import { BIDS_BASIS } from "../bids";
import { groupedWarnings } from "../grouped-lines";
import { between, calculated, inRow, type Entry } from "../live/cells";
import { STYLES, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { whyText } from "../verdict";
import { yearlyHeading } from "../words";
import { FleetSheet } from "./fleet-sheet";
import { tableStatements } from "./statements";
import type { ReportOptions } from "./title-block";
import { verdictStyle } from "./verdict";
import { VERDICT_WIDTH } from "./verdict-table";

const [RANK, UNITS, PRICE, INSTALL, LIFE, INTEREST, COST, TIE, GAP, REASON] = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const WIDTHS = [17, VERDICT_WIDTH, 19, 6, 8, 9, 12, 8, 9, 10, 9, 1, 12, 12, 13];
const FORMATS = [
  ...Array<string>(PRICE).fill(GENERAL),
  decimals(2),
  decimals(0),
  decimals(1),
  decimals(3),
  decimals(2),
  decimals(2),
];

/** The bids side by side. Their costs, ranks and prices to tie are formulas. `all` are the rows of the whole table. */
export function bidsSheet(bids: readonly BidRow[], all: readonly BatteryRow[], options: ReportOptions): SheetPlan {
  const method = "The formulas follow the yellow prices. The verdicts are values, and follow no edit";
  const sheet = new FleetSheet(options, WIDTHS, "Comparison of bids", method);
  sheet.section("The bids, the cheapest that passes first");
  const ranked = bids.filter(({ bid }) => bid.rank).length;
  const cost = yearlyHeading("Cost", bids[0].bid.currency);
  const figures = ["Rank", "Cells or blocks", "Price of one", "Installation", "Life (years)", "Interest", cost];
  sheet.longTable({
    headings: ["Bid", "Verdict", "Battery", ...figures, "Price to tie", "", "Reason"],
    formats: FORMATS,
    figures: [RANK, GAP],
    rows: bids.map((row, index) => ({ row, index })),
    put({ row: each, index }, row) {
      const { name, judged, values, shownIn, bid } = each;
      const rated = amountText(shownIn, "°C", bid.ratedCelsius);
      const battery = `${answeredBatteryText(values)}. ${bid.typeName}, rated at ${rated}`;
      sheet.enter(row, 0, [name, judged!.verdict, battery, ...figuresOf(each, index, ranked)]);
      for (const column of [0, 2]) sheet.wrapCell(row, column);
      sheet.look({ row, column: 0, rows: 1, columns: 2 }, { style: verdictStyle(judged!.verdict) });
      sheet.lastText(row, REASON, whyText(judged!, shownIn));
    },
  });
  for (const { name, bid, error } of all)
    if (!bid)
      sheet.paragraph(
        `${name} is not compared: ${error?.message ?? "it has no price or no service life."}`,
        STYLES.strong,
      );

  const warnings = groupedWarnings(all);
  if (warnings.length > 0) sheet.section("Warnings");
  for (const text of warnings) sheet.paragraph(text);
  const purpose = "This sheet compares bids by their cost a year. Each bid is first checked against the duty.";
  return sheet.finish(tableStatements(all, purpose, BIDS_BASIS));
}

/** From the rank to the price to tie. The first `ranked` bids pass. */
function figuresOf({ bid }: BidRow, index: number, ranked: number): Entry[] {
  const [units, price, install, cost] = [UNITS, PRICE, INSTALL, COST].map(inRow);
  const costs = between("cost.0", `cost.${ranked - 1}`);
  const entries: Entry[] = [];
  entries[RANK] = bid.rank ? calculated(`1+SUMPRODUCT(--(${costs}<${cost}-0.000000001))`, bid.rank) : "";
  entries[UNITS] = bid.units;
  entries[PRICE] = { value: bid.price, role: "side input" };
  entries[INSTALL] = { value: bid.installCost, role: "side input" };
  entries[LIFE] = bid.lifeYears;
  entries[INTEREST] = bid.interest;
  entries[COST] = calculated(
    cellsCostFormula(`(${units}*${price}+${install})`, inRow(LIFE), inRow(INTEREST)),
    bid.C_year,
    `cost.${index}`,
  );
  const tie = priceToTieFormula({ cost, least: `MIN(${costs})`, units, price, install });
  entries[TIE] = bid.price_to_tie ? calculated(tie, bid.price_to_tie) : "";
  return entries.slice(RANK);
}
