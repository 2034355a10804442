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
import { typeInto } from "../actions/task";
import { usePaneState } from "../state";
import { VerdictCard } from "./BatteryCard";
import { Fields, TextField } from "./Fields";
import { Card, Folded, FormattedFigures, Hint, Row, Section, type ResultProps } from "./layout";
import { Message } from "./Messages";
import { PagedCards } from "./PagedCards";
import { Plot } from "./Plot";

const LABELS = { budget: "Budget a year", types_max: "Most cell types" } as const;
const MOST_WARNINGS = 20;

/** The two terms that an engineer tries out. */
export function PlanFields(): ReactElement {
  const { survey, typed } = usePaneState();
  return (
    <Section title="The programme">
      <Fields>
        {(Object.keys(LABELS) as (keyof typeof LABELS)[]).map((symbol) => (
          <TextField
            key={symbol}
            label={LABELS[symbol]}
            value={typed?.plan?.[symbol]}
            otherwise={String(survey?.parameters?.value?.shown(symbol) ?? "")}
            onChange={(text) => typeInto("plan", { [symbol]: text })}
          />
        ))}
      </Fields>
      <Hint>A value here is used in place of the parameter budget or types_max.</Hint>
    </Section>
  );
}

export function PlanResult({ programme, isOld, actions }: ResultProps & { programme: Programme }): ReactElement {
  const { rows, terms, chosen } = programme;
  const [chart, purchases, warnings] = useMemo(
    () => [programmeChart(programme), inOrderOfPurchase(programme), groupedWarnings(programme.rows)] as const,
    [programme],
  );
  const faulty = rows.filter(({ error }) => error);
  return (
    <Section title="Result of the plan">
      <Message intent={isOld ? "info" : isSound(programme) ? "success" : "error"} text={programmeHeadline(programme)} />
      {programmeNotes(programme).map((note) => (
        <Hint key={note} caution>
          {note}
        </Hint>
      ))}
      {actions}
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
