import { InputError } from "../input/block";
import { LONGEST_NAME, safeText } from "../input/safe-text";
import { SYSTEM_TABLES } from "../input/tables";
import { sizeBattery } from "../jobs/size";
import { batteryAnswer, nothingFitsText } from "../output/battery-answer";
import { withSamples } from "../output/findings";
import { batteryReport } from "../output/report/report";
import { sourcesOf } from "../study/sources";
import { readSizingStudy } from "../study/study";
import { EXIT } from "./exit-status";
import { idleMapNotes, loadSurvey, tableAdvice } from "./load-study";
import { deliver, guardOutput, type JobOptions } from "./run-job";
import { sizingSummary } from "./summary";

export async function sizeCommand(workbook: string | undefined, options: JobOptions): Promise<void> {
  if (options.fleet) throw new InputError("size takes one substation. For a fleet's successors, use optimize --fleet.");
  await guardOutput(workbook, options);
  const survey = await loadSurvey(workbook, options, ["parameters", "duty", "catalogue", "curve", ...SYSTEM_TABLES]);
  const sources = sourcesOf(survey, "size", tableAdvice(workbook));
  sources.notes.push(...idleMapNotes(sources.map, sources.proposals));

  await deliver(options, sources, sources.proposals, (keepsSi) => {
    const sized = sizeBattery(readSizingStudy({ ...sources, keepsSi }));
    const { units } = sized.reading.study;
    const answer = batteryAnswer({ ...sized, name: safeText(options.substation ?? "", LONGEST_NAME) }, units);
    const notPassed = answer.verdict === "passes" ? undefined : EXIT.notPassed;
    return {
      problems: sized.fits ? [] : [nothingFitsText(sized, units)],
      exitStatus: sized.fits ? notPassed : EXIT.nothingFits,
      json: () => answer,
      summary: () =>
        sizingSummary(
          { ...answer, warnings: withSamples(answer.warnings, sources), breakdown: sized.judged.breakdown },
          units,
        ),
      report: (report) => [batteryReport(sized, report)],
    };
  });
}
