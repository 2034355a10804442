import { InputError, quote } from "../../input/block";
import { presentRevision, type ReportOptions, type Revision, type TitleBlock } from "../../output/report/title-block";
import type { Settings } from "../excel/settings";
import { ask, changeSettings, perform } from "./task";

// The workbook keeps one row for each revision that a report was made with.

const MOST_REVISIONS = 30;

function isNamed(name = ""): (each: Revision) => boolean {
  return ({ revision }) => revision.trim().toLowerCase() === name.trim().toLowerCase();
}

/** A report of an earlier revision does not list the later ones. */
export function revisionsBefore({ revisions = [], titleBlock }: Settings): Revision[] {
  const own = revisions.findIndex(isNamed(titleBlock.revision));
  if (own < 0 && titleBlock.revision?.trim() && revisions.length >= MOST_REVISIONS)
    throw new InputError(`The revision table is full, with ${MOST_REVISIONS} rows. Remove one on the Report tab.`);
  return own < 0 ? revisions : revisions.slice(0, own);
}

/** A report without a revision is a draft, and gets no row. */
export async function keepRevision(options: Pick<ReportOptions, "titleBlock" | "date">): Promise<void> {
  const present = presentRevision(options);
  if (present.revision.trim() === "") return;
  const isOwn = isNamed(present.revision);
  await changeSettings(({ revisions = [] }) => ({
    revisions: revisions.some(isOwn)
      ? revisions.map((each) => (isOwn(each) ? present : each))
      : [...revisions, present],
  }));
}

export function removeRevision(name: string): Promise<void> {
  return perform("Removing the revision…", async () => {
    await ask(`Remove revision ${quote(name)}?`, "Later reports will not list it. No sheet changes.", ["Remove"]);
    await changeSettings(({ revisions }) => ({ revisions: revisions?.filter((each) => !isNamed(name)(each)) }));
  });
}

/** When the engineer leaves a revision that has its row, its description does not pass to the next revision. */
export function typeIntoTitleBlock(key: keyof TitleBlock, text: string): Promise<void> {
  return changeSettings(({ titleBlock, revisions }) => {
    const [left, entered] = [titleBlock.revision, text].map((name) => revisions?.find(isNamed(name)));
    const isKept = !titleBlock.change || left?.change === titleBlock.change;
    const change = key === "revision" && isKept ? { change: entered?.change ?? "" } : {};
    return { titleBlock: { ...titleBlock, ...change, [key]: text } };
  });
}
