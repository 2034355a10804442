import { footerCodes, type SheetPlan } from "../../output/sheet-plan";
import type { Finish } from "./finishes";
import { isRefusal, rangeOf } from "./run";

export const ONE_PAGE_WIDE = "printing one page wide";

export function pageFinishes(sheet: Excel.Worksheet, plan: SheetPlan): Finish[] {
  const { print, columnWidths } = plan;
  if (!print) return [];
  const { titleRow } = print;
  const { left, right } = footerCodes(plan);
  const footer = (): Excel.HeaderFooter => sheet.pageLayout.headersFooters.defaultForAllPages;
  const printed = { row: 0, column: 0, rows: print.rows, columns: columnWidths.length };
  return [
    { what: ONE_PAGE_WIDE, queue: () => (sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 }) },
    { what: "the print area", queue: () => sheet.pageLayout.setPrintArea(rangeOf(sheet, printed)) },
    { what: "the footer", queue: () => Object.assign(footer(), { leftFooter: left, rightFooter: right }) },
    ...(print.landscape ? [{ what: "landscape", queue: () => (sheet.pageLayout.orientation = "Landscape") }] : []),
    ...(titleRow === undefined
      ? []
      : [
          {
            what: "the repeated header",
            queue: () => sheet.pageLayout.setPrintTitleRows(`$${titleRow + 1}:$${titleRow + 1}`),
          },
        ]),
    ...print.breaksBefore.map((row) => ({
      what: "page breaks",
      queue: () => sheet.horizontalPageBreaks.add(rangeOf(sheet, { row, column: 0, rows: 1, columns: 1 })),
    })),
  ];
}

/** Excel may accept the fit and then ignore it, or take it as one page in all (OfficeDev/office-js issue 1860). */
export async function printOnePageWide(sheets: readonly Excel.Worksheet[], mayAskAgain = true): Promise<boolean> {
  try {
    const layouts = sheets.map((sheet) => sheet.pageLayout.load("zoom"));
    await sheets[0].context.sync();
    return layouts.every(({ zoom }) => zoom.horizontalFitToPages === 1 && !zoom.verticalFitToPages);
  } catch (error) {
    if (isRefusal(error)) return mayAskAgain && printOnePageWide(sheets, false);
    throw error;
  }
}
