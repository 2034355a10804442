import { makeStyles, Select, Text, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { figure, shownText, valueAt, type Place } from "../../input/block";
import { isFilled } from "../../input/contents";
import { subjectOf, type Column, type Proposal, type TableName } from "../../input/proposal";
import { choiceLabel, columnTitle, filledColumns, meaningsFor, meaningText, sentence } from "../../output/reading";
import { answer } from "../actions/sheets";
import { NumberAnswer } from "./Questions";

const SAMPLES_SHOWN = 3;

const useStyles = makeStyles({
  line: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 132px",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalS,
    padding: "3px 0",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  sample: { color: tokens.colorNeutralForeground2, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  select: { "& select": { minWidth: 0, textOverflow: "ellipsis" } },
});

/** Each column of a table with a sample and its meaning, which the engineer can change. */
export function Understood({ proposal }: { proposal: Proposal }): ReactElement {
  const { block, table, layout, settings = [] } = proposal;
  const columns = filledColumns(proposal);
  const rates = columns.filter(({ meaning }) => meaning === "rate");
  // Of a log's many cells, the first and the last stand for all.
  const inBetween = columns.filter(({ meaning }) => meaning === "cell voltage").slice(1, -1);
  const samplesOf = ({ index }: Column): string =>
    layout.rows
      .filter((row) => isFilled(block, row, index))
      .slice(0, SAMPLES_SHOWN)
      .map((row) => sampleText({ block, row, column: index }))
      .join(" · ");
  return (
    <div>
      {settings.map(({ subject, value, choices }) => (
        <Line
          key={subject}
          title={sentence(subject)}
          sample={subject === "values" ? rates.map(({ heading }) => heading).join(" · ") : ""}
        >
          {choices ? (
            <Choice table={table} subject={subject} title={sentence(subject)} value={value} choices={choices} />
          ) : (
            <NumberAnswer key={value} table={table} subject={subject} value={value} />
          )}
        </Line>
      ))}
      {columns
        .filter((column) => !rates.includes(column) && !inBetween.includes(column))
        .map((column) => (
          <Line key={column.index} title={columnTitle(block, column)} sample={samplesOf(column)}>
            <Choice
              table={table}
              subject={subjectOf(column, layout.columns)}
              title={columnTitle(block, column)}
              value={column.basis === "open" ? "" : meaningText(column)}
              choices={meaningsFor(proposal)}
            />
          </Line>
        ))}
    </div>
  );
}

function sampleText(place: Place): string {
  const value = valueAt(place);
  // A whole number may be a part's, and keeps every digit.
  const isFraction = typeof value === "number" && !Number.isInteger(value) && shownText(place) === String(value);
  return isFraction ? figure(value, 8) : shownText(place);
}

function Line({ title, sample, children }: { title: string; sample: string; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.line}>
      <div>
        <Text block size={200} weight="semibold">
          {title}
        </Text>
        <Text block size={200} className={styles.sample} title={sample}>
          {sample}
        </Text>
      </div>
      {children}
    </div>
  );
}

interface ChoiceProps {
  table: TableName;
  subject: string;
  title: string;
  /** Empty while it is in doubt. */
  value: string;
  choices: readonly string[];
}

function Choice({ table, subject, title, value, choices }: ChoiceProps): ReactElement {
  return (
    <Select
      size="small"
      className={useStyles().select}
      aria-label={`Meaning of ${title}`}
      value={value}
      onChange={(_, data) => answer(table, subject, data.value)}
    >
      {!choices.includes(value) && (
        <option value={value} disabled>
          {value ? choiceLabel(value) : "Not known"}
        </option>
      )}
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {choiceLabel(choice)}
        </option>
      ))}
    </Select>
  );
}
