import { LEAD_ACID } from "../../sizing/chemistry";
import { figure, InputError, quote, type Block } from "../block";
import { DISCHARGE_AMPERES, LIMITS, MINUTES } from "../values/ranges";
import { CURRENT, TIME } from "../values/units";
import { account } from "./account";
import { lineText, peek, roughNumber } from "../contents";
import { guessTimeColumn, saysKt, saysRt } from "./curve-headings";
import type { Heading } from "./heading";
import { columnsMeaning, type Layout, type Proposal } from "../proposal";
import { draftList, dropTotals, proposalOf } from "./list";
import { hinted, named, type Draft, type Guess, type ListSpec } from "./list-spec";
import { factsInText } from "./maker/facts";
import { TableMap, type UserMap } from "./map";
import { TIME_UNITS, VALUES_MEANINGS } from "../meanings";
import { says } from "./vocabulary/vocabulary";

const RT_TABLE: ListSpec = {
  forms: [],
  meanings: ["duration", ...TIME_UNITS, "amperes", "unit", "ignore"],
  guess: guessColumn,
  required: () => [["duration"], ["amperes"]],
  positions: ["duration", "amperes"],
  titles: { duration: "Time (min)", amperes: "Rt (A)" },
  dimensions: { duration: TIME, amperes: CURRENT },
  maxRows: LIMITS.curvePoints,
};

/** Our own limit, above the plates of any stationary cell that we know of. */
const LARGEST_PLATE_AH = 300;

function saysPerPlate(value: unknown): boolean {
  return saysRt(value) || (typeof value === "string" && says(value, "perPlate"));
}

function guessColumn(heading: Heading, holdsNumbers: boolean): Guess | undefined {
  if (heading.has("watts")) return undefined;
  if (saysPerPlate(heading.text)) return { ...named("amperes", heading, "sure"), rank: 0 };
  // "Amperes per cell" are the amperes of all the cell's plates, not Rt.
  return heading.has("amperes") && !heading.has("cell", "perAh")
    ? hinted("amperes", heading)
    : guessTimeColumn(heading, holdsNumbers);
}

/** Of rows of a time and a value. Rt falls with the time, and Kt rises. */
function fallsWithTime(block: Block): boolean {
  const pairs = block.cells
    .map((cells, row) => cells.flatMap((_, column) => roughNumber(block, row, column) ?? []))
    .filter((numbers) => numbers.length === 2);
  const [first, last] = [pairs[0], pairs[pairs.length - 1]];
  return pairs.length > 1 && (last[0] - first[0]) * (last[1] - first[1]) < 0;
}

/** Whether a curve block holds amperes per positive plate. The map alone cannot tell: it may speak of another table. */
export function holdsRt(block: Block, { rows }: UserMap): boolean {
  const values = new TableMap("curve", rows).meaning("values", VALUES_MEANINGS);
  const cells = block.cells.flat();
  return !cells.some(saysKt) && ((values === "amperes per plate" && fallsWithTime(block)) || cells.some(saysPerPlate));
}

/** By a model, a rating, a count of plates, or words such as "amperes per cell". */
function describesCell(text: string): boolean {
  const { model, ratedAh } = factsInText(text, LEAD_ACID);
  const isOfAllPlates = says(text, "amperes") && says(text, "cell", "total");
  return model !== undefined || ratedAh !== undefined || isOfAllPlates || says(text, "positivePlates", "totalPlates");
}

/** Asks if the amperes may be for a whole cell. Read as amperes per plate, they would give far too few plates. */
function doubtWholeCell({ block, map, columns, rows, asideRows, doubts }: Draft): void {
  const [[time], [rt]] = [columnsMeaning({ columns }, "duration"), columnsMeaning({ columns }, "amperes")];
  const titles = asideRows.map((row) => lineText(block, block.cells[row]));
  // "80 Ah per plate" is a rating, and says nothing of the amperes.
  const withoutRatings = titles.map((title) => title.replace(/\d ?Ah[ /]+\p{L}+/giu, " "));
  const isSaid =
    [rt?.heading, ...withoutRatings].some(saysPerPlate) ||
    map.meaning("values", VALUES_MEANINGS) === "amperes per plate";
  if (!time || !rt || isSaid) return;
  const removedAh = (row: number): number =>
    ((peek(block, row, rt, DISCHARGE_AMPERES) ?? 0) * (peek(block, row, time, MINUTES) ?? 0)) / 60;
  const ofCell = [rt.heading, ...titles].find(describesCell);
  const row = rows.find((each) => removedAh(each) > LARGEST_PLATE_AH);
  if (row === undefined && !ofCell) return;
  const why = row === undefined ? `${quote(ofCell)} describes a whole cell` : `this is ${figure(removedAh(row), 4)} Ah`;
  doubts.push({
    place: { block, row: row ?? rows[0], column: rt.index },
    text: `${why}, so these may be the amperes of all its plates. If so, divide them by its positive plates.`,
    when: "If they are the amperes of one plate",
    subject: "values",
    choices: ["amperes per plate"],
    isBlocking: true,
  });
}

/** Rows of minutes and amperes per positive plate. */
export function proposeRtTable(block: Block, map: UserMap): Proposal<Layout<"rt table">> {
  return map.propose("curve", (own) => {
    const draft = draftList(block, RT_TABLE, own);
    const kt = draft.columns.find(({ heading, basis }) => basis === "open" && saysKt(heading));
    if (kt && !draft.columns.some(({ meaning }) => meaning === "amperes"))
      throw new InputError(
        `${quote(kt.heading)} is Ah for each ampere, and Rt is amperes per plate. Give Kt to LAB.QNEED.`,
        block,
      );
    const watts = draft.asideRows.find(
      (row) => factsInText(lineText(block, block.cells[row]), LEAD_ACID).values === "watts",
    );
    if (watts !== undefined)
      throw new InputError("it is a table of watts; give amperes per positive plate.", {
        block,
        row: watts,
        column: 0,
      });
    dropTotals(draft);
    account(draft, { suspect: () => ({ choices: ["ignore"] }) });
    doubtWholeCell(draft);
    return proposalOf(draft, "rt table");
  });
}
