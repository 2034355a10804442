import { sanitizeTextContent } from "write-excel-file/utility";
import { absoluteReference, type SheetPlan } from "../../output/sheet-plan";
import { sheetReference } from "../../input/block";
import { DEFINED_NAMES } from "../../input/tables";
import type { Feature } from "./feature";

/** The bindings, the print areas and the repeated rows. The workbook is calculated when it opens. */
export function namesFeature(plans: readonly SheetPlan[]): Feature {
  const names = plans.flatMap(({ name: sheet, bindings, print, columnWidths }, index) => {
    const defined = (attributes: string, reference: string): string =>
      `<definedName ${attributes}>${sanitizeTextContent(reference)}</definedName>`;
    const ofSheet = (name: string): string => `name="_xlnm.${name}" localSheetId="${index}"`;
    const printed = print && { row: 0, column: 0, rows: print.rows, columns: columnWidths.length };
    const title = print?.titleRow === undefined ? undefined : `$${print.titleRow + 1}`;
    return [
      ...Object.entries(bindings).map(([binding, area]) =>
        defined(`name="${DEFINED_NAMES[binding as keyof typeof DEFINED_NAMES]}"`, absoluteReference(sheet, area)),
      ),
      printed ? defined(ofSheet("Print_Area"), absoluteReference(sheet, printed)) : "",
      title ? defined(ofSheet("Print_Titles"), sheetReference(sheet, `${title}:${title}`)) : "",
    ];
  });
  const transform = (xml: string): string =>
    xml
      .replace("<definedNames/>", () => `<definedNames>${names.join("")}</definedNames>`)
      .replace("<calcPr/>", '<calcPr fullCalcOnLoad="1"/>');
  return { files: { transform: { "xl/workbook.xml": { transform } } } };
}
