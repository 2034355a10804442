import { Badge, Text, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { CheckVerdict } from "../../assess/check";
import type { Verdict } from "../../assess/verdict";
import { VERDICT_TONES, type Tone } from "../../output/verdict";
import { Row } from "./layout";

export const COLOURS: Record<CheckVerdict, string> = {
  pass: tokens.colorStatusSuccessForeground1,
  fail: tokens.colorStatusDangerForeground2,
  "not checked": tokens.colorNeutralForeground2,
};

const BADGE_COLOURS = { bad: "danger", doubtful: "warning", good: "success" } as const;

/** A battery's verdict. One that is out of date loses its colour, and a row without one has an error. */
export function VerdictBadge({ verdict, isOutOfDate }: { verdict?: Verdict; isOutOfDate: boolean }): ReactElement {
  return (
    <ToneBadge text={verdict ?? "error"} tone={verdict ? VERDICT_TONES[verdict] : "bad"} isOutOfDate={isOutOfDate} />
  );
}

export function ToneBadge({
  text,
  tone,
  isOutOfDate,
}: {
  text: string;
  tone: Tone;
  isOutOfDate: boolean;
}): ReactElement {
  return <Badge color={isOutOfDate ? "informative" : BADGE_COLOURS[tone]}>{text}</Badge>;
}

export function VerdictList({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <ul aria-label={label} style={{ listStyle: "none", margin: 0, padding: 0 }}>
      {children}
    </ul>
  );
}

interface LineProps {
  what: string;
  verdict: CheckVerdict;
  /** The verdict in words. */
  text: string;
  children: ReactNode;
}

export function VerdictLine({ what, verdict, text, children }: LineProps): ReactElement {
  return (
    <li style={{ padding: "3px 0", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` }}>
      <Row spread>
        <Text size={200} weight="semibold">
          {what}
        </Text>
        <Text size={200} weight="semibold" style={{ color: COLOURS[verdict] }}>
          {text}
        </Text>
      </Row>
      {children}
    </li>
  );
}
