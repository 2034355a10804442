import { Button, Link, Text } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { listed } from "../../input/block";
import { LOADS_FORM, type Form } from "../../input/forms";
import { TABLES } from "../../input/tables";
import { addressOf } from "../../output/pointing/selection";
import { isReady, mainColumn, planStep, type StepPlan } from "../../output/pointing/step";
import { valuesText } from "../../output/pointing/unused";
import { counted } from "../../output/words";
import {
  addStep,
  chooseForm,
  endPointing,
  plansOf,
  takeBackLast,
  writePointed,
  type Pointing,
} from "../actions/pointing";
import { showCells } from "../actions/sheets";
import { shownStatus, usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Card, Cards, Hint, Row, Section } from "./layout";
import { Choices, PointedField, Timing, timingText } from "./PointedField";
import { TableStatus } from "./TableStatus";

/** One card for each column of the standard form. Afterwards, the outcome and all that was not used. */
export function PointingView(): ReactElement | null {
  const { pointing } = usePaneState();
  if (!pointing) return null;
  return pointing.written ? <Written {...pointing} /> : <Choosing {...pointing} />;
}

function rowsText(form: Form, { rows, main, step }: StepPlan): string {
  const count = counted(rows.filter(({ isSkipped }) => !isSkipped).length, "row");
  return `${count} from ${addressOf(main!)}${timingText(form, step)}`;
}

function Choosing({ table, form, isFormOpen, steps, source }: Pointing): ReactElement {
  const plans = useMemo(() => steps.map((step) => planStep(form, step)), [form, steps]);
  const plan = plans[plans.length - 1];
  const { forms, title } = TABLES[table];
  const isGiven = (heading: string): boolean => Boolean(plan.step[heading]?.selection ?? plan.step[heading]?.typed);
  const offered = form.columns.filter(({ isNumbered }) => !isNumbered);
  const isRare = offered.filter(
    ({ use, heading, meaning }) => (use === "extra" || meaning === "step") && !isGiven(heading),
  );
  const fields = (columns: typeof form.columns): ReactElement[] =>
    columns.map((column) => (
      <PointedField
        key={`${steps.length} ${column.heading}`}
        {...{ column, plan, source }}
        isMain={column === mainColumn(form)}
      />
    ));
  const usual = offered.filter((column) => !isRare.includes(column));
  const firstTime = form === LOADS_FORM ? usual.findIndex(({ meaning }) => meaning === "start") : usual.length;
  return (
    <Section title={`Point at the ${title.toLowerCase()}`}>
      <Hint>
        {source
          ? `For each card, press the letter of its column in ${addressOf(source)}. Or select`
          : "For each card, select"}{" "}
        its cells on your sheet, and press Use selection. Your sheet is not changed.
      </Hint>
      {forms.length > 1 && steps.length === 1 && (
        <>
          <Choices
            label="Form"
            choices={forms.map((each) => each.title)}
            chosen={isFormOpen ? undefined : form.title}
            onChoose={(index) => chooseForm(forms[index])}
          />
          {(isFormOpen ? forms : [form]).map((each) => (
            <Hint key={each.title} caution={isFormOpen}>
              <b>{each.title}:</b> {each.holds}
            </Hint>
          ))}
        </>
      )}
      {plans.slice(0, -1).map((each, index) => (
        <Hint key={index}>
          ✓ Step {index + 1}: {rowsText(form, each)}.
        </Hint>
      ))}
      <Cards>
        {fields(usual.slice(0, firstTime))}
        {form === LOADS_FORM && <Timing step={plan.step} />}
        {fields(usual.slice(firstTime))}
      </Cards>
      {isRare.length > 0 && (
        <details>
          <summary>
            <Text size={200}>More columns</Text>
          </summary>
          <Cards>{fields(isRare)}</Cards>
        </details>
      )}
    </Section>
  );
}

function Written({ table, written }: Pointing): ReactElement {
  const status = shownStatus(usePaneState(), table);
  const { unused, remarks } = written!;
  const { title } = TABLES[table];
  return (
    <>
      <Section title={`${title}: how the table is now read`}>
        <Cards>
          <Card label={title}>{status && <TableStatus name={table} title={title} status={status} />}</Card>
        </Cards>
        {[...new Set(remarks)].map((remark) => (
          <Hint key={remark}>{remark}</Hint>
        ))}
      </Section>
      <Section title="Not used">
        <Hint caution={unused.length > 0}>
          {unused.length > 0
            ? "Nothing refers to these cells of your table. If one of them counts, press Take back and point at it too."
            : "Every number of your table is used."}
        </Hint>
        <Cards>
          {unused.map((each) => (
            <li key={addressOf(each) + each.heading}>
              <Link inline onClick={() => showCells({ sheet: each.sheetName, ...each.area }, each.area)}>
                <Text size={200}>{addressOf(each)}</Text>
              </Link>
              <Hint>
                {each.heading && <b>{each.heading}: </b>}
                {valuesText(each)}
              </Hint>
            </li>
          ))}
        </Cards>
      </Section>
    </>
  );
}

/** In the pane's footer, so that they stay in view. */
export function PointingButtons(): ReactElement | null {
  const { pointing, busy } = usePaneState();
  const plans = useMemo(() => (pointing ? plansOf(pointing) : []), [pointing]);
  if (!pointing) return null;
  const { form, written, history, steps } = pointing;
  const last = plans[plans.length - 1];
  const canWrite = plans.every(isReady);
  const isIdle = busy === undefined;
  const state =
    last.missing.length > 0
      ? `Still needed: ${listed(last.missing, "and")}.`
      : `Mend ${listed([...last.problems.keys()], "and")} above.`;
  return (
    <>
      {!written && (
        <Hint>{canWrite ? `${plans.length > 1 ? `Step ${plans.length}: ` : ""}${rowsText(form, last)}.` : state}</Hint>
      )}
      <Row>
        <Button
          size="small"
          disabledFocusable={!isIdle || (!written && history.length === 0)}
          onClick={({ detail }) => (!written || detail < 2) && takeBackLast()}
        >
          Take back
        </Button>
        {!written && (
          <>
            <Button
              size="small"
              disabledFocusable={!isIdle || !canWrite || plans.length < steps.length}
              onClick={addStep}
            >
              Add a group
            </Button>
            <ActionButton small appearance="subtle" onClick={endPointing}>
              Cancel
            </ActionButton>
          </>
        )}
      </Row>
      <Button
        appearance="primary"
        disabledFocusable={!isIdle || !canWrite}
        onClick={({ detail }) => detail < 2 && (written ? endPointing() : writePointed())}
      >
        {written ? "Done" : "Write the table"}
      </Button>
    </>
  );
}
