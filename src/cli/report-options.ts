import type { ReportOptions, TitleBlock } from "../output/report/title-block";
import { VERSION } from "../version";
import { loadRevisions } from "./revisions";

/** The flags that only a report uses. */
export interface ReportFlags extends Partial<Omit<TitleBlock, "scope" | "assumptions" | "references">> {
  scope?: string[];
  assumption?: string[];
  reference?: string[];
  annex?: boolean;
  /** A file. */
  revisions?: string;
}

export function reportOptionsOf(flags: ReportFlags): ReportOptions {
  const {
    project = "",
    substation = "",
    documentNumber,
    revision,
    change,
    madeBy = "",
    checkedBy = "",
    approvedBy,
  } = flags;
  const [scope, assumptions, references] = [flags.scope, flags.assumption, flags.reference].map((lines) =>
    lines?.join("\n"),
  );
  return {
    sheetName: "Report",
    titleBlock: {
      project,
      substation,
      documentNumber,
      revision,
      change,
      madeBy,
      checkedBy,
      approvedBy,
      scope,
      assumptions,
      references,
    },
    date: new Date(),
    version: VERSION,
    earlierRevisions: flags.revisions === undefined ? [] : loadRevisions(flags.revisions),
    hasAnnex: flags.annex,
  };
}
