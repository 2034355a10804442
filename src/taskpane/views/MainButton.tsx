import type { ReactElement } from "react";
import type { JobName } from "../../study/job-names";
import { runJob } from "../actions/batteries";
import { optimiseFleet } from "../actions/fleet";
import { optimise } from "../actions/optimise";
import { reportJob } from "../actions/report";
import { insertNewStudy } from "../actions/sheets";
import { getState, isShownResultOld, usePaneState, type PaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { JOB_WORDS } from "./job-words";
import { Message } from "./Messages";

async function run(job: JobName): Promise<void> {
  await (job === "optimize" ? optimise() : runJob(job));
  // This button stays in view while the page scrolls, so the verdict may lie above what is shown.
  if (getState().tab === "result") document.querySelector("[role=tabpanel]")!.scrollTop = 0;
}

function nextStep({ job, tab, bindings, showsFleet }: PaneState): [text: string, act: (job: JobName) => Promise<void>] {
  if (Object.keys(bindings).length === 0) return ["Insert blank sheets", insertNewStudy];
  if (tab === "report") return ["Make the report", reportJob];
  if (tab === "result" && job === "optimize" && showsFleet) return ["Optimise fleet", optimiseFleet];
  return [JOB_WORDS[job!].button, run];
}

/** The one next step. It is in the footer, so a result that is out of date says so however far it is scrolled. */
export function MainButton(): ReactElement {
  const state = usePaneState();
  const { job } = state;
  const [text, act] = nextStep(state);
  return (
    <>
      {state.tab === "result" && !state.busy && isShownResultOld(state) && (
        <Message intent="error" text={`The inputs have changed since this result. Press ${text} again.`} />
      )}
      <ActionButton appearance="primary" onClick={() => act(job!)}>
        {text}
      </ActionButton>
    </>
  );
}
