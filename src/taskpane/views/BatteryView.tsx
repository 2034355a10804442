import { Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { TABLES, type InputTable } from "../../input/tables";
import { describeSymbol } from "../../input/values/parameter-list";
import { hasBlankSheet } from "../../output/templates/blank";
import { runJob } from "../actions/batteries";
import { jobStatus, type JobStatus } from "../actions/job-status";
import { insertBlankSheets, insertStation } from "../actions/sheets";
import { getState, setState, usePaneState, type BatteryJob } from "../state";
import { ActionButton } from "./ActionButton";
import { BatteryResult } from "./BatteryResult";
import { BindingCard } from "./BindingCard";
import { Cards, Hint, Row, Section } from "./layout";
import { PlanView } from "./PlanView";
import { SystemOffer } from "./SystemOffer";
import { TestView } from "./TestView";

const JOBS: Record<BatteryJob, { title: string; help: string; button: string }> = {
  check: {
    title: "Check a battery",
    help: "Tells whether an installed or offered battery is enough for your loads, and until when.",
    button: "Check the batteries",
  },
  size: {
    title: "Size a battery",
    help: "Finds the smallest battery that carries your loads in the coldest room, with your margin.",
    button: "Size the battery",
  },
  test: {
    title: "Evaluate a capacity test",
    help: "Turns the log of a discharge into a corrected capacity, the weak cells, a verdict and the year of the next test.",
    button: "Evaluate the test",
  },
  plan: {
    title: "Plan the purchases",
    help: "Tells which batteries to buy in which year, within a budget and with few cell types.",
    button: "Make the plan",
  },
};

const UNBOUND: Partial<Record<InputTable, string>> = {
  duty: "Duty: the loads",
  catalogue: "The cells on offer: a maker's table under Curve, or a catalogue",
  batteries: "Batteries: one row for each",
  log: "Test log: times, currents and voltages",
  curve: "Curve: the maker's table of the cell that was tested",
};

/** A job, what it still lacks, its result, and the cards of the tables that it reads. */
export function BatteryView(): ReactElement {
  const state = usePaneState();
  const { job, bindings } = state;
  const [status, run] = [jobStatus(state, job), state[job]];
  return (
    <>
      <div>
        <RadioGroup aria-label="Job" value={job} onChange={(_, { value }) => setState({ job: value as BatteryJob })}>
          {Object.entries(JOBS).map(([value, { title }]) => (
            <Radio key={value} value={value} label={title} />
          ))}
        </RadioGroup>
        {!run && <Hint>{JOBS[job].help}</Hint>}
        {Object.keys(bindings).length === 0 && (job === "check" || job === "size") && (
          <Row>
            <ActionButton small onClick={insertStation}>
              Station example
            </ActionButton>
          </Row>
        )}
        {status.takesFleet && <Hint caution>No table of batteries is bound, so the {job} takes the fleet table.</Hint>}
      </div>
      <Missing job={job} {...status} />
      {(job === "check" || job === "size") && state[job] && <BatteryResult key={job} job={job} run={state[job]} />}
      {job === "test" && <TestView />}
      {job === "plan" && <PlanView />}
      <Section title="Inputs">
        <Hint>
          To use your own sheet, select a table there and press Use selection. For any other layout, press Point at it.
        </Hint>
        <Cards>
          {status.cards.map((name) => (
            <BindingCard
              key={name}
              name={name}
              help={helpFor(name, name in bindings, job, status)}
              offersBlank={hasBlankSheet(name)}
            />
          ))}
          {bindings.map && <BindingCard name="map" />}
        </Cards>
        {job !== "test" && <SystemOffer />}
      </Section>
    </>
  );
}

function helpFor(name: InputTable, isBound: boolean, job: BatteryJob, { symbols }: JobStatus): string | undefined {
  if (name === "parameters" && isBound && symbols.length > 0) return "Some values are still missing.";
  if (name === "curve" && !isBound && job === "test") return "The maker's amperes, by time and end voltage.";
  if (name === "catalogue" && !isBound && job !== "plan")
    return "Rows of capacity and model. With a maker's table, it is optional.";
  return undefined;
}

function Missing({ unbound, blank, symbols, job }: JobStatus & { job: BatteryJob }): ReactElement | null {
  const lines = [
    ...symbols.map(describeSymbol),
    ...unbound.flatMap((name) =>
      job === "plan" && name === "catalogue" ? "Catalogue: the cells on offer, with prices" : (UNBOUND[name] ?? []),
    ),
    ...blank.map((name) => `${TABLES[name].title}: the table has no rows yet`),
  ];
  // A blank catalogue would stand in the way of a maker's table, so only its own card inserts one.
  const insertable = unbound.filter(hasBlankSheet).filter((name) => name !== "catalogue");
  if (lines.length === 0) return null;
  return (
    <Section title="Still missing">
      <ul style={{ margin: 0, paddingLeft: 18 }}>
        {lines.map((line) => (
          <li key={line}>
            <Hint>{line}</Hint>
          </li>
        ))}
      </ul>
      {insertable.length > 0 && (
        <Row>
          <ActionButton onClick={() => insertBlankSheets(insertable)}>Insert blank sheets</ActionButton>
        </Row>
      )}
    </Section>
  );
}

/** The tab's main button, in the pane's footer. */
export function JobButton(): ReactElement {
  const { job } = usePaneState();
  async function run(): Promise<void> {
    await runJob(job);
    // This button stays in view while the cards scroll, so the result may lie above what is shown.
    if (getState().tab === "battery") document.querySelector("[role=tabpanel]")!.scrollTop = 0;
  }
  return (
    <ActionButton appearance="primary" onClick={run}>
      {JOBS[job].button}
    </ActionButton>
  );
}
