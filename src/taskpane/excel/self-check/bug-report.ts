import { VERSION } from "../../../version";
import type { Finding } from "./finding";

/** Excel's version and the findings, failures first. It holds nothing of the workbook. */
export function bugReport(findings: readonly Finding[]): string {
  const { diagnostics, displayLanguage, contentLanguage } = Office.context;
  const line = ({ passed, what, seen }: Finding): string =>
    `${passed ? "pass" : "FAIL"} ${what}${seen ? `: ${seen}` : ""}`;
  return [
    `LAB Sizer ${VERSION}`,
    `Excel ${diagnostics.version} on ${diagnostics.platform}, ExcelApi ${apiLevel()}, ${displayLanguage}, ${contentLanguage}`,
    navigator.userAgent,
    ...findings.filter(({ passed }) => !passed).map(line),
    ...findings.filter(({ passed }) => passed).map(line),
  ].join("\n");
}

function apiLevel(): string {
  let minor = 0;
  while (minor < 99 && Office.context.requirements.isSetSupported("ExcelApi", `1.${minor + 1}`)) minor++;
  return `1.${minor}`;
}
