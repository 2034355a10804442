import { Badge, Button, Text } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { purchasesChart, RENEWAL_BASIS, renewalNotes, shownMargin, urgencyText } from "../../output/renewal";
import type { PlannedRenewal, RenewalPlan } from "../../jobs/renewal-plan";
import { Card, Cards, Hint, Row, Section } from "./layout";
import { Plot } from "./Plot";

const FIRST_SHOWN = 5;
const MORE_AT_A_TIME = 20;

export function Renewals({ plan }: { plan: RenewalPlan }): ReactElement {
  const [shown, setShown] = useState(FIRST_SHOWN);
  const chart = useMemo(() => purchasesChart(plan), [plan]);
  const hidden = plan.renewals.length - shown;
  return (
    <Section title="Renewal plan of the last run">
      <Cards>
        {plan.renewals.slice(0, shown).map((renewal, index) => (
          <RenewalCard key={index} renewal={renewal} currency={plan.currency} />
        ))}
      </Cards>
      {hidden > 0 && (
        <Row>
          <Button size="small" onClick={() => setShown(shown + MORE_AT_A_TIME)}>
            Show {Math.min(MORE_AT_A_TIME, hidden)} more of {plan.renewals.length}
          </Button>
        </Row>
      )}
      <Plot chart={chart} />
      {renewalNotes(plan).map((note) => (
        <Hint key={note} caution>
          {note}
        </Hint>
      ))}
      <Hint>{RENEWAL_BASIS}</Hint>
    </Section>
  );
}

function RenewalCard({ renewal, currency }: { renewal: PlannedRenewal; currency: string }): ReactElement {
  const { name, year, replace_by, reason, capacity_today, too_small_today, successor } = renewal;
  const price = successor?.C_new;
  const urgency = urgencyText(renewal);
  return (
    <Card label={name}>
      <Row spread>
        <Text weight="semibold">{name}</Text>
        {urgency && <Badge color={too_small_today ? "danger" : "warning"}>{urgency}</Badge>}
      </Row>
      <Text>
        {replace_by < year ? "Was due in" : "No later than"} {replace_by}: {reason}
      </Text>
      <Hint>
        Capacity today {(100 * capacity_today).toFixed(0)} %, margin {shownMargin(renewal)?.toFixed(2) ?? "not known"}.{" "}
        {price === undefined
          ? "No new battery fits."
          : `New cells cost ${`${price.toFixed(0)}\u00a0${currency}`.trim()}.`}
      </Hint>
    </Card>
  );
}
