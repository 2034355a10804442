import { endsAt, type Chemistry } from "../../sizing/chemistry";
import { InputError, quote, type Block } from "../block";
import { KT_FORM } from "../forms";
import { isWithin } from "../values/quantity";
import { LIMITS, MINUTES, TT } from "../values/ranges";
import { HOURS, TIME } from "../values/units";
import { account } from "./account";
import { chemistryShownBy, endVoltsShownBy } from "./chemistry";
import { filledRows, peek } from "../contents";
import { guessTimeColumn, saysKt, saysRt } from "./curve-headings";
import { statedUnit, type Heading } from "./heading";
import { preferProduct, saysProduct } from "./kt-product";
import { columnsMeaning, type Column, type Layout, type Proposal } from "../proposal";
import { draftList, dropTotals, proposalOf } from "./list";
import { doubtColumn, hinted, named, type Draft, type DraftColumn, type Guess, type ListSpec } from "./list-spec";
import type { MakerContext } from "./maker/maker";
import { TableMap } from "./map";
import { KT_MEANINGS } from "../meanings";
import { doubtUnreadTt, looksLikeTt, saysTt, temperatureOfTt, type TtTemperature } from "./tt";

export interface KtLayout extends Layout<"kt table"> {
  /** Set if the table's texts show the chemistry. */
  chemistry?: Chemistry;
  ttTemperature?: TtTemperature;
  /** V per cell, if it states one. */
  endVolts?: number;
  /** Its column of Kt is Kt × Tt already. */
  isProduct: boolean;
}

/** Tt is largest at the short times. A column that grows by more than this ratio is hours or a count, not Tt. */
const MOST_RISE_OF_TT = 1.25;

const TIME_OF_RATE = /\bt[ -]\p{L}+|\p{L}+[ -]rate\b/iu;

const KT_TABLE: Omit<ListSpec, "guess"> = {
  forms: [KT_FORM],
  meanings: KT_MEANINGS,
  required: () => [["duration"], ["kt"]],
  positions: ["duration", "kt"],
  titles: { duration: "Time (min)", kt: "Kt (h)", tt: "Tt" },
  dimensions: { duration: TIME, kt: HOURS },
  maxRows: LIMITS.curvePoints,
};

function guessColumn(heading: Heading, holdsNumbers: boolean, chemistry?: Chemistry): Guess | undefined {
  const { has, text } = heading;
  if (saysProduct(text)) return { ...hinted("kt", heading), isSure: true, rank: 4 };
  // "Tt (applies to Kt)" is Tt.
  if (saysKt(text) && !/^t_?t\b/i.test(text)) return named("kt", heading, "sure");
  if (saysTt(text, chemistry)) return named("tt", heading, "sure");
  if (has("kt", "factor")) return hinted("kt", heading);
  return guessTimeColumn(heading, holdsNumbers);
}

/** As `LAB.KTTABLE` gives them. A row such as 0.5, 0.75, 1.25 would also pass for a header of Excel times. */
export function isPlainRows(block: Block): boolean {
  const rows = filledRows(block).map((row) => block.cells[row]);
  const isFull = (cells: readonly unknown[]): boolean =>
    cells.length <= 3 && cells.every((value) => typeof value === "number" && value > 0);
  return rows.every(isFull) && (rows.length > 2 || rows.every(([, , tt]) => isWithin(Number(tt), TT)));
}

/** The shortest time first. NaN where the cell cannot be Tt. */
function factorsByTime({ block, rows }: Draft, time: Column, column: Column): number[] {
  return rows
    .map((row) => ({ minutes: peek(block, row, time, MINUTES) ?? 0, tt: peek(block, row, column, TT) ?? NaN }))
    .sort((a, b) => a.minutes - b.minutes)
    .map(({ tt }) => tt);
}

/** Without a header, a third column is Tt if its numbers can be. */
function draftKtTable(block: Block, map: TableMap, chemistry?: Chemistry): Draft {
  const spec: ListSpec = {
    ...KT_TABLE,
    guess: (heading, holdsNumbers) => guessColumn(heading, holdsNumbers, chemistry),
  };
  const plain = draftList(block, spec, map);
  if (plain.headerRows.length > 0 || plain.doubts.length === 0) return plain;
  const draft = draftList(block, { ...spec, positions: [...spec.positions, "tt"] }, map);
  const [[time], [tt]] = [columnsMeaning(draft, "duration"), columnsMeaning(draft, "tt")];
  if (!time || !tt) return plain;
  const factors = factorsByTime(draft, time, tt);
  const [first] = factors;
  if (!factors.every((each) => each <= first * MOST_RISE_OF_TT)) return plain;
  const mayBeVolts = chemistry && endsAt(chemistry, first) && factors.every((each) => each === first);
  if (!mayBeVolts || tt.basis === "map") return draft;
  if (chemistry.coldBy !== "Tt") return plain;
  const text = `this column of ${first} was taken for Tt, but it could be the end voltage.`;
  doubtColumn(draft, tt, { text, choices: ["tt", "ignore"] });
  return draft;
}

/** A heading may be harmless, but its column is not if it has a factor in every row. */
function hidesFactors(draft: Draft, column: DraftColumn): boolean {
  const [time] = columnsMeaning(draft, "duration");
  if (column.basis !== "harmless" || !time) return false;
  return looksLikeTt(factorsByTime(draft, time, column), column.words);
}

/** In "Kt at the t min rate", the minutes are not the unit of Kt. */
function dropStrayUnit(draft: Draft): void {
  for (const kt of columnsMeaning(draft, "kt"))
    if (TIME_OF_RATE.test(kt.heading)) kt.unit = statedUnit(kt.heading.replace(TIME_OF_RATE, " "), HOURS);
}

export function proposeKtTable(block: Block, map: TableMap, context: MakerContext): Proposal<KtLayout> {
  const chemistry = chemistryShownBy(block, map);
  const draft = draftKtTable(block, map, context.chemistry ?? chemistry);
  const rt = draft.columns.find(({ heading }) => saysRt(heading));
  if (rt && columnsMeaning(draft, "kt").length === 0)
    throw new InputError(
      `${quote(rt.heading)} is amperes per plate, and no Kt. Give it to LAB.PLATES or LAB.WORKSHEET.`,
      block,
    );
  // Without a header, any column but the first two may be Tt.
  for (const doubt of draft.headerRows.length === 0 ? draft.doubts.slice(2) : [])
    doubt.choices = ["tt", ...doubt.choices];
  dropTotals(draft);
  preferProduct(draft);
  dropStrayUnit(draft);
  for (const column of draft.columns) if (hidesFactors(draft, column)) column.basis = "open";
  account(draft, {
    explains: ({ heading }) => saysProduct(heading) && columnsMeaning(draft, "tt").length > 0,
    suspect: ({ heading }) => ({ choices: saysProduct(heading) ? ["ignore"] : ["ignore", "tt"] }),
  });
  const isProduct = columnsMeaning(draft, "kt").some(({ heading }) => saysProduct(heading));
  const hasTt = isProduct || columnsMeaning(draft, "tt").length > 0;
  if (!hasTt) draft.doubts.push(...doubtUnreadTt(block, map, context.chemistry ?? chemistry));
  const proposal = proposalOf(draft, "kt table");
  // The heading of a column that is left out says nothing of the Tt in use.
  const isInUse = (at: number, column: number): boolean =>
    !draft.headerRows.includes(at) || draft.columns[column].meaning !== "ignore";
  const ttTemperature = hasTt ? temperatureOfTt(block, map, isInUse) : undefined;
  const endVolts = endVoltsShownBy(block);
  return {
    ...proposal,
    layout: { ...proposal.layout, chemistry, ttTemperature, endVolts, isProduct },
  };
}
