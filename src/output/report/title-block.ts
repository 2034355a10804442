export interface TitleBlock {
  project: string;
  substation: string;
  madeBy: string;
  checkedBy: string;
}

export interface ReportOptions {
  sheetName: string;
  titleBlock: TitleBlock;
  date: Date;
  version: string;
  withCharts: boolean;
}

/** Label and text. `details` go between the program and the signatures. */
export function titleLines(
  { titleBlock, date, version }: ReportOptions,
  details: Record<string, string> = {},
): [string, string][] {
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((part) => String(part).padStart(2, "0"));
  return Object.entries({
    Project: titleBlock.project,
    Substation: titleBlock.substation,
    Date: day.join("-"),
    Program: `LAB Sizer ${version}`,
    ...details,
    "Made by (name and signature)": titleBlock.madeBy,
    "Checked by (name and signature)": titleBlock.checkedBy,
  });
}
