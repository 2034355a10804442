import { inspectActiveCell, isErrorValue, type ActiveCell } from "../excel/cell-error";
import { Cancelled } from "../slices";
import { setState, type Notice } from "../state";
import { perform } from "./task";

/** Excel gives these itself, without calling the formula. */
const EXCEL_ERRORS: Record<string, string> = {
  "#NAME?": "Excel does not know a name in the formula. Check its spelling; if that is right, press Check this Excel.",
  "#CALC!":
    "Excel on the web may give this for too large a range. Give the formula under 10,000 cells, or use the pane.",
  "#SPILL!": "The result is a table, and cells below or to the right are in its way. Clear them, or move the formula.",
  "#REF!":
    "The formula refers to cells that were deleted, or to a spill that is not there. It can also mean that another add-in, or a second copy of LAB Sizer, has a function of the same name.",
  "#BUSY!": "Excel is still calculating it.",
};
const NO_MESSAGE =
  "No LAB formula gave this error. It may come from another part of the formula, from a cell that it reads, or from a missing argument.";

const MAY_BE_CAUGHT =
  "The formula catches some errors itself, so this one may come from another part of it. Its LAB formulas said:";

export function explainError(): Promise<void> {
  return perform("Calculating the cell again…", async () =>
    setState({ notice: explanation(await inspectActiveCell()) }),
  );
}

function explanation({ address, value, callsLab, messages, catchesErrors }: ActiveCell): Notice {
  if (!callsLab) return { intent: "info", text: `${address} holds no LAB formula. Select one that shows an error.` };
  if (!isErrorValue(value)) return { intent: "info", text: `${address} shows no error.` };
  const said = messages.join(" Also: ");
  const cause = said && catchesErrors ? `${MAY_BE_CAUGHT} ${said}` : said || (EXCEL_ERRORS[`${value}`] ?? NO_MESSAGE);
  return { intent: "warning", text: `${value} in ${address}: ${cause}` };
}

export function checkExcel(): Promise<void> {
  return perform("Checking this Excel…", async (task) => {
    setState({ selfCheck: undefined });
    const { checkThisExcel, bugReport } = await import(
      /* webpackChunkName: "self-check" */ "../excel/self-check/self-check"
    );
    const findings = await checkThisExcel((label, fraction) => {
      if (task.signal.aborted) throw new Cancelled();
      task.report(`Checking ${label}…`, { fraction });
    });
    const failed = findings.filter(({ passed }) => !passed).length;
    setState({
      selfCheck: { findings, bugReport: bugReport(findings) },
      notice:
        failed === 0
          ? { intent: "success", text: `All ${findings.length} checks passed.` }
          : { intent: "warning", text: `${failed} of ${findings.length} checks failed.` },
    });
  });
}
