import { InputError, quote } from "../../input/block";
import {
  MOST_REVISIONS,
  presentRevision,
  revisionKey,
  type ReportOptions,
  type Revision,
  type TitleBlock,
} from "../../output/report/title-block";
import { currentSettings, type Settings } from "../excel/settings";
import { ask, changeSettings, perform } from "./task";

// The workbook keeps one row for each revision that a report was made with.

function isNamed(name = ""): (each: Revision) => boolean {
  return ({ revision }) => revisionKey(revision) === revisionKey(name);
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

/** These say something of one revision only. */
const OF_ONE_REVISION = ["change", "checkedBy", "approvedBy"] as const;

/** When the engineer leaves a revision that has its row, its checker and its approver do not pass to the next one. */
export function typeIntoTitleBlock(key: keyof TitleBlock, text: string): Promise<void> {
  return changeSettings(({ titleBlock, revisions }) => {
    const [left, entered] = [titleBlock.revision, text].map((name) => revisions?.find(isNamed(name)));
    // What the engineer has typed since that row was kept is meant for the next revision.
    const following = OF_ONE_REVISION.filter(
      (field) => key === "revision" && (!titleBlock[field] || left?.[field] === titleBlock[field]),
    );
    const fields = Object.fromEntries(following.map((field) => [field, entered?.[field] ?? ""]));
    return { titleBlock: { ...titleBlock, ...fields, [key]: text } };
  });
}

/** The change to the settings for a new study. It asks only if the title block names a document or a person who signs. */
export async function askAboutDocument(): Promise<Partial<Settings>> {
  const { titleBlock, revisions = [] } = currentSettings();
  const { project, madeBy, ...ofDocument } = titleBlock;
  if (revisions.length === 0 && !Object.values(ofDocument).some(Boolean)) return {};
  const text =
    "The Report tab holds the title block and the revisions of the present study. A new document keeps only the project and its author. The reports that you have made do not change.";
  const choice = await ask("Is this a new document?", text, ["Same document", "New document"]);
  return choice === 0 ? {} : { titleBlock: { project, madeBy, substation: "", checkedBy: "" }, revisions: [] };
}
