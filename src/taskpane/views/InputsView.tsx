import type { ReactElement } from "react";
import type { InputTable } from "../../input/tables";
import type { JobName } from "../../study/job-names";
import { hasExampleParameters } from "../actions/examples";
import { jobStatus, type JobStatus } from "../actions/job-status";
import { insertNewStudy } from "../actions/sheets";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { BindingCard } from "./BindingCard";
import { FleetOffer } from "./FleetView";
import { JOB_WORDS } from "./job-words";
import { Cards, Folded, Hint, Row, Section } from "./layout";
import { Message } from "./Messages";
import { Missing } from "./Missing";
import { PaneChoices } from "./PaneChoices";
import { ParameterTools } from "./ParameterTools";
import { PlanFields } from "./PlanView";
import { SystemOffer } from "./SystemOffer";
import { TestFields } from "./TestView";

/** What the job still lacks, and the cards of the tables that it reads. */
export function InputsView(): ReactElement {
  const state = usePaneState();
  const { bindings, studyProblem } = state;
  const job = state.job!;
  const status = jobStatus(state, job);
  const isEmpty = Object.keys(bindings).length === 0;
  const isExample = hasExampleParameters(state);
  const startAgain = (
    <>
      <Row>
        <ActionButton small onClick={() => insertNewStudy(job)}>
          Start a new study
        </ActionButton>
      </Row>
      <Hint>It inserts blank sheets for this job. The present tables stay, and are no longer read.</Hint>
    </>
  );
  return (
    <>
      <Section title={JOB_WORDS[job].title}>
        {isExample ? (
          <>
            <Hint caution>
              This is an example. Its voltages, its outage and its room are not those of your substation.
            </Hint>
            {startAgain}
          </>
        ) : (
          <Hint>
            {isEmpty && "Press Insert blank sheets, and fill them in. "}
            For a table that you already have, press Import file on its card, or select it and press Use selection.
          </Hint>
        )}
        {job === "optimize" && studyProblem && <Message intent="error" {...studyProblem} />}
        {job === "optimize" && <PaneChoices />}
        {status.takesFleet && <Hint caution>No table of batteries is bound, so this job takes the fleet table.</Hint>}
      </Section>
      <Missing job={job} {...status} />
      {job === "test" && <TestFields />}
      {job === "plan" && <PlanFields />}
      <Section title="Tables">
        <Cards>
          {status.cards.map((name) => (
            <BindingCard
              key={name}
              name={name}
              holds={holdsFor(name, job)}
              lacks={lacksText(name, status)}
              details={name === "parameters" && <ParameterTools job={job} />}
            />
          ))}
          {bindings.map && <BindingCard name="map" />}
        </Cards>
        {job !== "test" && !isEmpty && <SystemOffer />}
        {job === "optimize" && !isEmpty && (
          <>
            <Folded title="Where the result goes" isOpen={bindings.result !== undefined && !bindings.result.range}>
              <Cards>
                <BindingCard name="result" />
              </Cards>
            </Folded>
            <FleetOffer />
          </>
        )}
      </Section>
      {!isEmpty && !isExample && <div>{startAgain}</div>}
    </>
  );
}

/** Where the job needs something else of a table than the optimiser does. */
function holdsFor(name: InputTable, job: JobName): string | undefined {
  if (name === "curve" && (job === "test" || job === "size"))
    return "The maker's table of amperes, by time and end voltage. Paste it as it is printed, with its titles.";
  if (name === "catalogue" && job !== "plan" && job !== "optimize")
    return "Optional: rows of capacity and model. Without it, the models of the maker's table are on offer.";
  return undefined;
}

function lacksText(name: InputTable, { symbols }: JobStatus): string | undefined {
  return name === "parameters" && symbols.length > 0 ? "Some values are still missing." : undefined;
}
