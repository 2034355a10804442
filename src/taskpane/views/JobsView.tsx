import { makeStyles, Text, tokens } from "@fluentui/react-components";
import { useId, type ReactElement } from "react";
import { JOB_NAMES, type JobName } from "../../study/job-names";
import { chooseJob } from "../actions/jobs";
import { insertStation, insertStudy } from "../actions/sheets";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { JOB_WORDS } from "./job-words";
import { Cards, Hint, Row, Section } from "./layout";

const useStyles = makeStyles({
  job: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalXXS,
    width: "100%",
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    background: "none",
    color: "inherit",
    textAlign: "left",
    cursor: "pointer",
    ":hover": { borderLeftColor: tokens.colorCompoundBrandStroke, boxShadow: tokens.shadow4 },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
    "&[aria-current=true]": { borderLeft: `4px solid ${tokens.colorCompoundBrandStroke}` },
  },
  help: { color: tokens.colorNeutralForeground2 },
});

/** The first screen. */
export function JobsView(): ReactElement {
  return (
    <>
      <Section title="What do you want to do?">
        <Cards>
          {JOB_NAMES.map((job) => (
            <li key={job}>
              <JobChoice job={job} />
            </li>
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
  const [styles, id, state] = [useStyles(), useId(), usePaneState()];
  const { title, help } = JOB_WORDS[job];
  return (
    <button
      className={styles.job}
      aria-labelledby={`${id}title`}
      aria-describedby={`${id}help`}
      aria-current={state.job === job}
      aria-disabled={state.busy !== undefined}
      onClick={() => !state.busy && chooseJob(job)}
    >
      <Text id={`${id}title`} weight="semibold">
        {title}
      </Text>
      <Text id={`${id}help`} size={200} className={styles.help}>
        {help}
      </Text>
    </button>
  );
}
