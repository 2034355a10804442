import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useId, type ReactElement } from "react";
import { JOB_NAMES, type JobName } from "../../study/job-names";
import { chooseJob } from "../actions/jobs";
import { insertStation, insertStudy } from "../actions/sheets";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { JOB_WORDS } from "./job-words";
import { Cards, Hint, Row, Section } from "./layout";

const useStyles = makeStyles({
  card: {
    position: "relative",
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  chosen: { borderLeft: `4px solid ${tokens.colorCompoundBrandStroke}` },
  // A click anywhere on the card presses its title.
  title: {
    ...typographyStyles.body1Strong,
    padding: "0 0 2px",
    border: "none",
    outline: "none",
    background: "none",
    color: "inherit",
    textAlign: "left",
    cursor: "pointer",
    "::after": { content: '""', position: "absolute", inset: 0, borderRadius: tokens.borderRadiusMedium },
    ":focus-visible::after": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
});

/** The first screen. */
export function JobsView(): ReactElement {
  return (
    <>
      <Section title="What do you want to do?">
        <Cards>
          {JOB_NAMES.map((job) => (
            <JobChoice key={job} job={job} />
          ))}
        </Cards>
      </Section>
      <Section title="Or try an example">
        <Row>
          <ActionButton onClick={() => insertStudy("small")}>Small example</ActionButton>
          <ActionButton onClick={() => insertStudy("large")}>Large example</ActionButton>
          <ActionButton onClick={insertStation}>Station example</ActionButton>
        </Row>
        <Hint>
          The small and the large example are those of the paper, Ribič et al., Energies 2019. The station has two
          batteries to check.
        </Hint>
      </Section>
    </>
  );
}

function JobChoice({ job }: { job: JobName }): ReactElement {
  const [styles, helpId, state] = [useStyles(), useId(), usePaneState()];
  const { title, help } = JOB_WORDS[job];
  return (
    <li className={mergeClasses(styles.card, state.job === job && styles.chosen)}>
      <button
        className={styles.title}
        aria-describedby={helpId}
        aria-current={state.job === job}
        aria-disabled={state.busy !== undefined}
        onClick={() => !state.busy && chooseJob(job)}
      >
        {title}
      </button>
      <div id={helpId}>
        <Hint>{help}</Hint>
      </div>
    </li>
  );
}
