import { InputError } from "../input/block";
import { newStudyFile } from "../output/templates/new-study";
import { PLAIN_CALCULATOR } from "../output/templates/plain-calculator";
import { stationSheets } from "../output/templates/station";
import { studySheets } from "../output/templates/study";
import type { SheetPlan } from "../output/sheet-plan";
import type { ExampleName } from "../study/examples";
import type { JobName } from "../study/job-names";
import { print } from "./terminal";
import { checkOutput, writeWorkbook } from "./write-files";

interface NewOptions {
  example?: ExampleName | "station";
  job?: JobName;
  force?: boolean;
}

const asWished = (name: string): string => name;

export async function newCommand(file: string, { example, job, force }: NewOptions): Promise<void> {
  if (example && job) throw new InputError("Give either --example or --job. An example has its own job.");
  await checkOutput("the file", file, [], force === true);
  const command = job ?? (example === "station" ? "check" : "optimize");
  await writeWorkbook(file, example ? exampleSheets(example) : newStudyFile(command));
  print(`Edit its yellow cells in any spreadsheet and save it as xlsx. Then run lab-sizer ${command} on it.`);
  if (!example && !job) print("To size or to check a battery, --job size or --job check asks for far fewer values.");
}

/** A file cannot bind a LAB formula, so the active table is in plain ones. */
function exampleSheets(example: NonNullable<NewOptions["example"]>): SheetPlan[] {
  return example === "station" ? stationSheets(asWished) : studySheets(example, asWished, PLAIN_CALCULATOR);
}
