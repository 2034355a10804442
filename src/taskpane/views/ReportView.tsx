import { Checkbox, Field, Input, Text, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { TitleBlock } from "../../output/report/title-block";
import type { JobName } from "../../study/job-names";
import { MOST_SHEETS } from "../actions/report";
import { removeRevision, typeIntoTitleBlock } from "../actions/revisions";
import { setState, usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Card, Cards, Hint, Row, Section } from "./layout";

const LINES = {
  project: "Project",
  substation: "Substation",
  documentNumber: "Document number",
  revision: "Revision",
  change: "What this revision changes",
  madeBy: "Made by",
  checkedBy: "Checked by",
  approvedBy: "Approved by",
} satisfies Partial<Record<keyof TitleBlock, string>>;

const TEXTS = { scope: "Scope", assumptions: "Assumptions", references: "References" } satisfies Partial<
  Record<keyof TitleBlock, string>
>;

const ANNEXES: Partial<Record<JobName, string>> = {
  size: "the price list",
  optimize: "the price list, the weights and the search",
  plan: "what each number of cell types costs",
};

const [LONGEST_LINE, LONGEST_TEXT] = [200, 2000];

export function ReportView(): ReactElement {
  const { settings, job, showsFleet, hasAnnex = false } = usePaneState();
  const { titleBlock } = settings;
  const isOfFleet = job === "optimize" && showsFleet;
  const annex = isOfFleet ? undefined : ANNEXES[job!];
  return (
    <>
      <Section title={isOfFleet ? "The fleet's report" : "The report"}>
        <Hint>
          It goes on a new sheet, and is worked out from the inputs as they are now. Every field here is optional.
          {job === "check" && ` Up to ${MOST_SHEETS} batteries get a sheet of their own, the worst first.`}
        </Hint>
        {annex && (
          <div>
            <Checkbox
              label="Add the annex"
              checked={hasAnnex}
              onChange={(_, { checked }) => setState({ hasAnnex: checked === true })}
            />
            <Hint>The annex shows {annex}. Leave it out for a client.</Hint>
          </div>
        )}
      </Section>
      <Section title="Title block">
        {(Object.keys(LINES) as (keyof typeof LINES)[]).map((key) => (
          <Field key={key} label={LINES[key]} size="small">
            <Input
              maxLength={LONGEST_LINE}
              value={titleBlock[key] ?? ""}
              onChange={(_, { value }) => typeIntoTitleBlock(key, value)}
            />
          </Field>
        ))}
      </Section>
      <Section title="Your own lines">
        <Hint>The report states its own scope, assumptions and references. Add yours here, one in each line.</Hint>
        {(Object.keys(TEXTS) as (keyof typeof TEXTS)[]).map((key) => (
          <Field key={key} label={TEXTS[key]} size="small">
            <Textarea
              maxLength={LONGEST_TEXT}
              resize="vertical"
              value={titleBlock[key] ?? ""}
              onChange={(_, { value }) => typeIntoTitleBlock(key, value)}
            />
          </Field>
        ))}
      </Section>
      <Revisions />
    </>
  );
}

function Revisions(): ReactElement {
  const { revisions = [] } = usePaneState().settings;
  return (
    <Section title="Revision table">
      <Hint>The workbook keeps a row for each revision that you make a report with.</Hint>
      {revisions.length > 0 && (
        <Cards>
          {revisions.map(({ revision, date, change, madeBy, checkedBy, approvedBy }) => (
            <Card key={revision} label={`Revision ${revision}`}>
              <Row spread>
                <Text weight="semibold">
                  {revision}, {date}
                </Text>
                <ActionButton
                  small
                  appearance="subtle"
                  label={`Remove revision ${revision}`}
                  onClick={() => removeRevision(revision)}
                >
                  Remove
                </ActionButton>
              </Row>
              <Hint>{[change, madeBy, checkedBy, approvedBy].filter(Boolean).join(" · ")}</Hint>
            </Card>
          ))}
        </Cards>
      )}
    </Section>
  );
}
