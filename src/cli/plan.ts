import { planInputs, planPurchases, type Programme } from "../jobs/plan";
import { groupedWarnings } from "../output/grouped-lines";
import {
  exceedsBudget,
  planProgressText,
  PROGRAMME_BASIS,
  programmeAnswer,
  programmeHeadline,
  programmeNotes,
  purchaseList,
  TYPES_BASIS,
  typesTable,
  yearsTable,
} from "../output/programme";
import { programmeReport } from "../output/report/programme";
import { unitsOf } from "../study/sources";
import { EXIT } from "./exit-status";
import { loadBatteries } from "./load-batteries";
import { runWithProgress } from "./progress";
import { deliver, rowProblems, statusOfErrors, type JobOptions } from "./run-job";
import { aligned, paragraphs } from "./text-tables";

export async function planCommand(workbook: string | undefined, options: JobOptions): Promise<void> {
  const { inputs, ownTables } = await loadBatteries(workbook, options, planInputs);
  const { shared } = inputs;
  await deliver(options, shared, shared.proposals, (keepsSi) => {
    const steps = planPurchases({ ...inputs, shared: { ...shared, keepsSi } }, ownTables);
    const programme = runWithProgress(steps, planProgressText);
    return {
      problems: rowProblems(programme.rows),
      exitStatus: statusOfErrors(programme.rows) ?? (exceedsBudget(programme) ? EXIT.notPassed : undefined),
      json: () => programmeAnswer(programme, unitsOf(shared.parameters, keepsSi)),
      summary: () => summaryOf(programme),
      report: (report) => [programmeReport(programme, report)],
    };
  });
}

function summaryOf(programme: Programme): string {
  const tables = (): string[][] => [
    aligned(yearsTable(programme), [0]),
    [...aligned(typesTable(programme), [0, 3]), TYPES_BASIS],
    [...aligned(purchaseList(programme), [0, 4]), PROGRAMME_BASIS],
  ];
  return paragraphs([
    [programmeHeadline(programme), ...programmeNotes(programme)],
    ...(programme.chosen ? tables() : []),
    groupedWarnings(programme.rows),
  ]);
}
