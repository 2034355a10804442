import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Breakdown } from "../../assess/breakdown";
import type { CheckVerdict } from "../../assess/check";
import { caseAnswer } from "../../output/breakdown";
import { caseMatrix, caseVoltsText } from "../../output/breakdown-tables";
import { decimals, formatValue } from "../../output/table";
import { Figures, Hint, Row } from "./layout";
import { COLOURS, VerdictBadge, VerdictList } from "./Verdicts";

const MARKS: Record<CheckVerdict, string> = { pass: "✓", fail: "✗", "not checked": "?" };

interface Props {
  breakdown: Breakdown;
  governing?: string;
  isOutOfDate: boolean;
}

/** The cases by number, and then each check against each case. */
export function CaseMatrix({ breakdown, governing, isOutOfDate }: Props): ReactElement {
  const { cases } = breakdown;
  const mark = (verdict: CheckVerdict | undefined): ReactElement => (
    <span
      role="img"
      aria-label={verdict ?? "not asked"}
      style={{ padding: "0 4px", fontWeight: 600, color: verdict && !isOutOfDate ? COLOURS[verdict] : undefined }}
    >
      {verdict ? MARKS[verdict] : "–"}
    </span>
  );
  return (
    <>
      <VerdictList label="The cases">
        {cases.map((standing, index) => {
          const { name, verdict, Q_need } = caseAnswer(standing);
          const volts = caseVoltsText(standing);
          return (
            <li key={name} style={{ padding: "3px 0" }}>
              <Row spread>
                <Text size={200} weight="semibold">
                  {index + 1}. {name}
                </Text>
                <VerdictBadge verdict={verdict} isOutOfDate={isOutOfDate} />
              </Row>
              <Hint>
                {name === governing && "Governs. "}Needs {formatValue(Q_need, decimals(1))}&nbsp;Ah. Lowest voltage:{" "}
                {/\d$/.test(volts) ? `${volts}\u00a0V` : volts}.
              </Hint>
            </li>
          );
        })}
      </VerdictList>
      <div role="group" aria-label="Matrix of checks and cases" tabIndex={0} style={{ overflowX: "auto" }}>
        <Figures
          label="Checks by case"
          header={["Case", ...cases.map((_, index) => `${index + 1}\u00a0`)]}
          rows={caseMatrix(breakdown).map(({ title, verdicts }) => [title, ...verdicts.map(mark)])}
        />
      </div>
      <Hint>✓ passes, ✗ fails, ? is not checked, and – is not asked for.</Hint>
    </>
  );
}
