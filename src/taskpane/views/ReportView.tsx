import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { TitleBlock } from "../../output/report/title-block";
import { makeReport, MOST_SHEETS } from "../actions/report";
import { changeSettings } from "../actions/task";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Hint, Section } from "./layout";

const LABELS: Record<keyof TitleBlock, string> = {
  project: "Project",
  substation: "Substation",
  documentNumber: "Document number",
  revision: "Revision",
  madeBy: "Made by",
  checkedBy: "Checked by",
};

export function ReportView(): ReactElement {
  const { settings, bindings } = usePaneState();
  const { titleBlock } = settings;
  return (
    <>
      <Section title="Title block">
        {(Object.keys(LABELS) as (keyof TitleBlock)[]).map((key) => (
          <Field key={key} label={LABELS[key]}>
            <Input
              maxLength={200}
              value={titleBlock[key] ?? ""}
              onChange={(_, { value }) =>
                changeSettings((saved) => ({ titleBlock: { ...saved.titleBlock, [key]: value } }))
              }
            />
          </Field>
        ))}
      </Section>
      <Section title="Calculation report">
        <Hint>
          Each report goes on a new sheet. It holds plain formulas, so a colleague can recalculate it without the
          add-in.
        </Hint>
        <ActionButton appearance="primary" onClick={() => makeReport("optimised")}>
          Report the optimised design
        </ActionButton>
        <ActionButton onClick={() => makeReport("conventional")}>Report a conventional sizing</ActionButton>
        <Hint>
          A conventional sizing takes the coldest room and the design margin K_dm. It needs no prices, weather or
          weights.
        </Hint>
        {(bindings.batteries || bindings.fleet) && (
          <>
            <ActionButton onClick={() => makeReport("check")}>Report the check</ActionButton>
            <Hint>
              It checks the {bindings.batteries ? "table of batteries" : "batteries of the fleet table"}. Up to{" "}
              {MOST_SHEETS} get a sheet of their own, the worst first.
            </Hint>
          </>
        )}
        {bindings.fleet && <ActionButton onClick={() => makeReport("fleet")}>Report the fleet</ActionButton>}
      </Section>
    </>
  );
}
