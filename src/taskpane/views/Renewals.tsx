import { Badge, Text } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import {
  purchasesChart,
  RENEWAL_BASIS,
  renewalNotes,
  shownMargin,
  successorText,
  urgencyText,
} from "../../output/renewal";
import type { PlannedRenewal, RenewalPlan } from "../../jobs/renewal-plan";
import { Card, Hint, Row, Section } from "./layout";
import { PagedCards } from "./PagedCards";
import { Plot } from "./Plot";
import { VerdictBadge } from "./Verdicts";

export function Renewals({ plan, isOutOfDate }: { plan: RenewalPlan; isOutOfDate: boolean }): ReactElement {
  const chart = useMemo(() => purchasesChart(plan), [plan]);
  return (
    <Section title="Renewal plan of the last run">
      <PagedCards
        items={plan.renewals}
        card={(renewal) => <RenewalCard renewal={renewal} currency={plan.currency} isOutOfDate={isOutOfDate} />}
      />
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

interface CardProps {
  renewal: PlannedRenewal;
  currency: string;
  isOutOfDate: boolean;
}

function RenewalCard({ renewal, currency, isOutOfDate }: CardProps): ReactElement {
  const { name, verdict, year, replace_by, reason, capacity_today, too_small_today, successor } = renewal;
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
      <Row spread>
        <Hint>Verdict on the installed battery</Hint>
        <VerdictBadge verdict={verdict} isOutOfDate={isOutOfDate} />
      </Row>
      {verdict === "fails" && replace_by > year && (
        <Hint caution>It fails now, and age is not the cause. Do not wait for that year.</Hint>
      )}
      <Hint>
        Capacity today {(100 * capacity_today).toFixed(0)} %, margin {shownMargin(renewal)?.toFixed(2) ?? "not known"}.
      </Hint>
      <Hint>
        {successor
          ? `Successor: ${successorText(successor)}. New cells cost ${`${successor.C_new.toFixed(0)}\u00a0${currency}`.trim()}.`
          : "No successor from the catalogue passes."}
      </Hint>
    </Card>
  );
}
