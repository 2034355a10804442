import { sanitizeTextContent } from "write-excel-file/utility";
import { areaAddress, type Alert, type SheetPlan } from "../../output/sheet-plan";
import type { Feature } from "./feature";

/** Conditional formats. The library's own fail validation once a sheet has two. Use it after the page setup. */
export function alertsFeature(plans: readonly SheetPlan[]): Feature {
  const all = plans.flatMap(({ alerts }) => alerts);
  const ruleXml = (alert: Alert): string =>
    `<conditionalFormatting sqref="${areaAddress(alert)}"><cfRule type="expression" dxfId="${all.indexOf(alert)}" priority="${all.indexOf(alert) + 1}">` +
    `<formula>${sanitizeTextContent(alert.formula.slice(1))}</formula></cfRule></conditionalFormatting>`;
  return {
    files: {
      transform: {
        "xl/styles.xml": { insert: () => `<dxfs count="${all.length}">${all.map(styleXml).join("")}</dxfs>` },
        "xl/worksheets/sheet{id}.xml": {
          transform: (xml, _, { sheetIndex }) =>
            xml.replace("<pageMargins", (next) => plans[sheetIndex].alerts.map(ruleXml).join("") + next),
        },
      },
    },
  };
}

function styleXml({ style: { bold, colour, fill } }: Alert): string {
  const rgb = (hex: string): string => `rgb="FF${hex.slice(1)}"`;
  const font = `<font>${bold ? "<b/>" : ""}${colour ? `<color ${rgb(colour)}/>` : ""}</font>`;
  return `<dxf>${font}<fill><patternFill><bgColor ${rgb(fill)}/></patternFill></fill></dxf>`;
}
