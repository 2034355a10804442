import { PLAIN_CALCULATOR } from "../output/templates/plain-calculator";
import { stationSheets } from "../output/templates/station";
import { studySheets } from "../output/templates/study";
import type { ExampleName } from "../study/examples";
import { print } from "./terminal";
import { checkOutput, writeWorkbook } from "./write-files";

/** A file cannot bind a LAB formula, so the active table is in plain ones. */
export async function newCommand(
  file: string,
  { example, force }: { example?: ExampleName | "station"; force?: boolean },
): Promise<void> {
  await checkOutput("the file", file, [], force === true);
  const asWished = (name: string): string => name;
  const isStation = example === "station";
  await writeWorkbook(
    file,
    isStation ? stationSheets(asWished) : studySheets(example ?? "new", asWished, PLAIN_CALCULATOR),
  );
  print(
    `Edit its yellow cells in any spreadsheet and save it as xlsx. Then run lab-sizer ${isStation ? "check" : "optimize"} on it.`,
  );
}
