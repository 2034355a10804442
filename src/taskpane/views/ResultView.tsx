import type { ReactElement } from "react";
import { reportJob } from "../actions/report";
import { restoreLastWrite } from "../actions/write";
import { lastWriteOf } from "../excel/kept";
import { isShownResultOld, shownResult, usePaneState, type PaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { BatteryResult } from "./BatteryResult";
import { FleetResult } from "./FleetView";
import { KeptCells } from "./KeptCells";
import { Hint, Row, Section } from "./layout";
import { OptimumView } from "./OptimumView";
import { PlanFields, PlanResult } from "./PlanView";
import { TestResultView } from "./TestView";

/** The latest result of the job in hand, and whether it still holds. */
export function ResultView(): ReactElement {
  const state = usePaneState();
  const job = shownResult(state);
  const hasResult = state[job === "optimize" ? "run" : job] !== undefined;
  const actions = (
    <>
      <Row>
        {hasResult && <ActionButton onClick={() => reportJob(state.job!)}>Make the report</ActionButton>}
        {state.job === "optimize" && lastWriteOf(state.settings) && (
          <ActionButton onClick={restoreLastWrite}>Restore last write</ActionButton>
        )}
      </Row>
      {hasResult && <TitleBlockHint />}
      <KeptCells />
    </>
  );
  return (
    <>
      {job === "plan" && <PlanFields />}
      {resultOf(state, actions) ?? (
        <Section title="No result yet">
          <Hint>Fill in what the Inputs tab asks for, then press the button below.</Hint>
          {actions}
        </Section>
      )}
    </>
  );
}

/** Nobody's name goes on a report unseen. */
function TitleBlockHint(): ReactElement | null {
  const { substation, revision, checkedBy, approvedBy } = usePaneState().settings.titleBlock;
  const parts = [
    substation,
    revision && `revision ${revision}`,
    checkedBy && `checked by ${checkedBy}`,
    approvedBy && `approved by ${approvedBy}`,
  ].filter(Boolean);
  return parts.length > 0 ? <Hint>The report will say: {parts.join(", ")}. Change that on the Report tab.</Hint> : null;
}

function resultOf(state: PaneState, actions: ReactElement): ReactElement | undefined {
  const { job, run, fleet, test, plan } = state;
  const shared = { actions, isOld: isShownResultOld(state) };
  if (job === "test") return test && <TestResultView result={test.result} {...shared} />;
  if (job === "plan") return plan && <PlanResult programme={plan.programme} {...shared} />;
  if (job === "size" || job === "check") return state[job] && <BatteryResult job={job} run={state[job]} {...shared} />;
  return state.showsFleet
    ? fleet && <FleetResult run={fleet} {...shared} />
    : run && <OptimumView run={run} actions={actions} />;
}
