import { Text } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import type { Programme } from "../../jobs/plan";
import { groupedWarnings } from "../../output/grouped-lines";
import {
  inOrderOfPurchase,
  isSound,
  PROGRAMME_BASIS,
  programmeChart,
  programmeHeadline,
  programmeNotes,
  TYPES_BASIS,
  typesTable,
  yearsTable,
} from "../../output/programme";
import { successorText } from "../../output/renewal";
import { makeReport } from "../actions/report";
import { isOutOfDate, setState, usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { VerdictCard } from "./BatteryCard";
import { Fields, TextField } from "./Fields";
import { Card, Folded, FormattedFigures, Hint, Row, Section } from "./layout";
import { Message } from "./Messages";
import { PagedCards } from "./PagedCards";
import { Plot } from "./Plot";

const LABELS = { budget: "Budget a year", types_max: "Most cell types" } as const;
const MOST_WARNINGS = 20;

/** The two terms that an engineer tries out, and the programme. */
export function PlanView(): ReactElement {
  const state = usePaneState();
  const { survey, plan, typed } = state;
  return (
    <>
      <Section title="The programme">
        <Fields>
          {(Object.keys(LABELS) as (keyof typeof LABELS)[]).map((symbol) => (
            <TextField
              key={symbol}
              label={LABELS[symbol]}
              value={typed?.plan?.[symbol]}
              otherwise={String(survey?.parameters?.value?.shown(symbol) ?? "")}
              onChange={(text) => setState({ typed: { ...typed, plan: { ...typed?.plan, [symbol]: text } } })}
            />
          ))}
        </Fields>
        <Hint>These outrank the parameters budget and types_max. Give horizon, escalation and C_install there.</Hint>
      </Section>
      {plan && <Result programme={plan.programme} isOld={isOutOfDate(state, "plan")} />}
    </>
  );
}

function Result({ programme, isOld }: { programme: Programme; isOld: boolean }): ReactElement {
  const { rows, terms, chosen } = programme;
  const [chart, purchases, warnings] = useMemo(
    () => [programmeChart(programme), inOrderOfPurchase(programme), groupedWarnings(programme.rows)] as const,
    [programme],
  );
  const faulty = rows.filter(({ error }) => error);
  return (
    <Section title="Result of the plan">
      {isOld && <Message intent="error" text="The inputs have changed since this result. Plan again." />}
      <Message intent={isOld ? "info" : isSound(programme) ? "success" : "error"} text={programmeHeadline(programme)} />
      {programmeNotes(programme).map((note) => (
        <Hint key={note} caution>
          {note}
        </Hint>
      ))}
      <Row>
        <ActionButton onClick={() => makeReport("plan")}>Report the plan</ActionButton>
      </Row>
      {faulty.length > 0 && <PagedCards items={faulty} card={(row) => <VerdictCard row={row} isOutOfDate={isOld} />} />}
      {chosen && (
        <>
          <Plot chart={chart} />
          <FormattedFigures label="Purchases by year" table={yearsTable(programme)} />
          <FormattedFigures label="Cell types" table={typesTable(programme)} />
          <Hint>{TYPES_BASIS}</Hint>
        </>
      )}
      <PagedCards
        items={purchases}
        card={({ name, purchase, due, successor }) => (
          <Card label={name}>
            <Row spread>
              <Text weight="semibold">{name}</Text>
              <Text>Buy in {purchase!.year}</Text>
            </Row>
            <Hint>
              {successorText(successor!)}, for {`${purchase!.cost.toFixed(0)}\u00a0${terms.currency}`.trim()}.
              {due! > purchase!.year && ` It is due in ${due}.`}
            </Hint>
          </Card>
        )}
      />
      {warnings.length > 0 && (
        <Folded title={`Warnings (${warnings.length})`} isOpen={false}>
          {warnings.slice(0, MOST_WARNINGS).map((warning) => (
            <Hint key={warning} caution>
              {warning}
            </Hint>
          ))}
          {warnings.length > MOST_WARNINGS && <Hint>The report has them all.</Hint>}
        </Folded>
      )}
      <Hint>{PROGRAMME_BASIS}</Hint>
    </Section>
  );
}
