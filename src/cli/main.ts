import { Command, InvalidArgumentError, Option } from "commander";
import { InputError, NothingFitsError } from "../input/block";
import { INPUT_TABLES, TABLES } from "../input/tables";
import { JOB_NAMES } from "../study/job-names";
import { VERSION } from "../version";
import { checkCommand } from "./check";
import { EXIT } from "./exit-status";
import { newCommand } from "./new";
import { optimizeCommand } from "./optimize";
import { planCommand } from "./plan";
import { problemsOf } from "./run-job";
import { serveCommand } from "./serve";
import { siteCommand } from "./site";
import { sizeCommand } from "./size";
import { testCommand } from "./test";
import { plainLines, printNote, printProblem, watchOutput, write } from "./terminal";

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError("It must be a number from 0 to 65535.");
  return Number(text);
}

function collect(pair: string, pairs: string[] = []): string[] {
  return [...pairs, pair];
}

function exampleOption(): Option {
  const help = "one of the paper's two studies, or a station with two batteries to check";
  return new Option("--example <name>", help).choices(["small", "large", "station"]);
}

// Commands and flags are public interface.
const program = new Command("lab-sizer")
  .description("Sizes and checks a substation's battery: lead-acid by IEEE 485, Ni-Cd by IEEE 1115.")
  .configureOutput({ writeOut: write, outputError: (text, writeError) => writeError(plainLines(text)) })
  .version(VERSION);

program
  .command("new")
  .description("write a study workbook, to edit in any spreadsheet")
  .argument("<file.xlsx>", "where to write it")
  .addOption(new Option("--job <name>", "the command that the study is for; by default optimize").choices(JOB_NAMES))
  .addOption(exampleOption())
  .option("--force", "replace an existing file")
  .action(newCommand);

/** The commands that read a study take the same workbook and flags, so one script can call them all. */
function studyCommand(name: string, description: string, exits: string): Command {
  const command = program.command(name).description(description);
  if (name === "test") command.argument("<log>", TABLES.log.holds);
  command.argument("[study.xlsx]", "a saved workbook with the LAB_ defined names").addOption(exampleOption());
  const tables = INPUT_TABLES.filter(
    (table) => table !== "log" && (table !== "batteries" || !["size", "optimize"].includes(name)),
  );
  for (const table of tables) command.option(`--${table} <file>`, TABLES[table].holds);
  return command
    .option("--outdoor-column <heading>", "the temperature column, where several are plausible")
    .option("--set <SYMBOL=VALUE>", "change one parameter; may be repeated", collect)
    .option("--map <TEXT=MEANING>", "say what a heading or a word means; may be repeated", collect)
    .option("--json", "print JSON, keyed by result symbol")
    .option("--out <report.xlsx>", "also write the report to a new workbook")
    .option("--force", "let --out replace an earlier report")
    .option("--project <text>", "for the report's title block")
    .option("--substation <text>", "likewise")
    .option("--document-number <text>", "likewise")
    .option("--revision <text>", "likewise")
    .option("--made-by <text>", "likewise")
    .option("--checked-by <text>", "likewise")
    .option("--approved-by <text>", "likewise")
    .option("--change <text>", "what this revision changes, for the revision table")
    .option(
      "--revisions <file>",
      "the earlier revisions, as CSV: Revision, Date, Change, Made by, Checked by, Approved by",
    )
    .option("--scope <text>", "add a line to the report's scope; may be repeated", collect)
    .option("--assumption <text>", "add an assumption to the report; may be repeated", collect)
    .option("--reference <text>", "add a reference to the report; may be repeated", collect)
    .option("--annex", "add the search, the weights and the price list to the report")
    .addHelpText("after", `\nExit status: 0, 1 for bad input, ${exits}.`);
}

studyCommand(
  "size",
  "find the smallest battery that passes; it needs no prices",
  '2 if nothing fits, 3 if its verdict is not "passes"',
).action(sizeCommand);

studyCommand("check", "judge each battery of a table: is it good enough?", '3 if a verdict is not "passes"').action(
  checkCommand,
);

studyCommand(
  "optimize",
  "find the best battery for a study, or for each substation of a fleet",
  "2 if nothing fits",
).action(optimizeCommand);

studyCommand("test", "evaluate the log of a capacity test against a maker's table", '3 if the verdict is not "keep"')
  .option("--model <name>", "the model in the maker's table")
  .option("--cells <number>", "cells in series")
  .option("--end-voltage <volts>", "of a cell or a block; by default Uc_min")
  .option("--celsius <temperature>", 'the electrolyte at the start, such as 20 or "68 F"')
  .option("--method <name>", 'IEC (the default), "IEEE time" or "IEEE rate"')
  .option("--year <year>", "of the test; by default that of the log's dates, or the present one")
  .option("--strings <number>", "parallel strings; by default 1")
  .option("--rated-celsius <temperature>", "of the maker's table; by default theta_rated, the table's own, or 25")
  .option("--commissioned <year>", "with SL, it dates the next test of an old battery")
  .option("--last-test <percent>", "the capacity at the test before")
  .option("--battery <name>", "take what is not given from this row of the table of batteries")
  .action(testCommand);

studyCommand(
  "plan",
  "plan the purchases of a fleet by year, within a budget",
  "2 if a battery has no successor, 3 if the budget cannot be kept",
).action(planCommand);

program
  .command("serve")
  .description("serve the add-in over HTTPS, for Excel on this computer")
  .option("--port <number>", "the port on loopback", port, 3000)
  .option("--cert <file>", "a PEM certificate for localhost, in place of the generated one")
  .option("--key <file>", "its private key")
  .action(serveCommand);

program
  .command("site")
  .description("write the files to host, with a manifest for that address")
  .requiredOption("--url <URL>", "the HTTPS address at which the folder will be served")
  .requiredOption("--out <DIR>", "a new or empty folder, or one from an earlier run")
  .action(siteCommand);

watchOutput();
program.parseAsync().catch((error) => {
  const isExpected = error instanceof InputError || error instanceof NothingFitsError;
  if (isExpected) problemsOf(error).forEach(printProblem);
  else printNote(`lab-sizer: ${error.stack}`);
  process.exitCode = error instanceof NothingFitsError ? EXIT.nothingFits : EXIT.badInput;
});
