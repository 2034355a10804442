import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Breakdown } from "../../assess/breakdown";
import type { CheckVerdict } from "../../assess/check";
import { caseAnswer } from "../../output/breakdown";
import { caseBlocks, caseMatrix, caseVoltsText } from "../../output/breakdown-tables";
import { decimals, formatValue } from "../../output/table";
import { Figures, Hint, Row } from "./layout";
import { COLOURS, VerdictBadge, VerdictList } from "./Verdicts";

const MARKS: Record<CheckVerdict, string> = { pass: "✓", fail: "✗", "not checked": "?" };

/** The pane has room for so many. */
const CASES_ACROSS = 7;

interface Props {
  breakdown: Breakdown;
  governing?: string;
  isOutOfDate: boolean;
}

/** The cases by number, and then each check against each case. */
export function CaseMatrix({ breakdown, governing, isOutOfDate }: Props): ReactElement {
  const [{ cases }, matrix] = [breakdown, caseMatrix(breakdown)];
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
      {caseBlocks(breakdown, CASES_ACROSS).map((indices) => (
        <Figures
          key={indices[0]}
          label={`Checks by case${indices[0] > 0 ? `, from case ${indices[0] + 1}` : ""}`}
          header={["Case", ...indices.map((index) => `${index + 1}\u00a0`)]}
          rows={matrix.map(({ title, verdicts }) => [title, ...indices.map((index) => mark(verdicts[index]))])}
        />
      ))}
      <Hint>✓ passes, ✗ fails, ? is not checked, and – is not asked for.</Hint>
    </>
  );
}
