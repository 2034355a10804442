import { makeStyles, mergeClasses, Text, tokens, typographyStyles } from "@fluentui/react-components";
import { useId, type ReactElement, type ReactNode } from "react";
import { formatValue, type FormattedTable } from "../../output/table";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS, minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalXS },
  spread: { justifyContent: "space-between" },
  heading: { ...typographyStyles.subtitle2, margin: 0 },
  hint: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2, margin: 0 },
  caution: { borderLeft: `3px solid ${tokens.colorStatusWarningBorder2}`, paddingLeft: tokens.spacingHorizontalSNudge },
  list: { listStyle: "none", margin: 0, padding: 0 },
  card: {
    gap: tokens.spacingVerticalXS,
    padding: tokens.spacingHorizontalS,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: "3px 0 3px 6px",
      textAlign: "right",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
      overflowWrap: "normal",
    },
    "& tr > :first-child": { paddingLeft: 0, textAlign: "left", fontWeight: tokens.fontWeightRegular },
  },
});

interface Parent {
  children: ReactNode;
}

export function Section({ title, children }: Parent & { title: string }): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={styles.stack} aria-labelledby={id}>
      <h2 id={id} className={styles.heading}>
        {title}
      </h2>
      {children}
    </section>
  );
}

export function Row({ spread, children }: Parent & { spread?: boolean }): ReactElement {
  const styles = useStyles();
  return <div className={mergeClasses(styles.row, spread && styles.spread)}>{children}</div>;
}

export function Hint({ caution, children }: Parent & { caution?: boolean }): ReactElement {
  const styles = useStyles();
  return <p className={mergeClasses(styles.hint, caution && styles.caution)}>{children}</p>;
}

export function Cards({ children }: Parent): ReactElement {
  const styles = useStyles();
  return <ul className={mergeClasses(styles.stack, styles.list)}>{children}</ul>;
}

export function Card({ label, children }: Parent & { label: string }): ReactElement {
  const styles = useStyles();
  return (
    <li className={mergeClasses(styles.stack, styles.card)} aria-label={label} tabIndex={-1}>
      {children}
    </li>
  );
}

interface FoldedProps extends Parent {
  title: string;
  isOpen: boolean;
  onToggle?(isOpen: boolean): void;
}

export function Folded({ title, isOpen, onToggle, children }: FoldedProps): ReactElement {
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => onToggle?.(currentTarget.open)}>
      <summary style={{ cursor: "pointer", padding: "2px 0" }}>
        <Text size={200}>{title}</Text>
      </summary>
      <div style={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: 6, marginBottom: 4 }}>{children}</div>
    </details>
  );
}

/** A table under its header, with each number in its format. */
export function FormattedFigures({ label, table }: { label: string; table: FormattedTable }): ReactElement {
  const [header, ...rows] = table.values.map((line, row) =>
    line.map((value, column) => formatValue(value, table.formats[row][column])),
  );
  return <Figures label={label} header={header} rows={rows} />;
}

/** Each row starts with its label. */
export function Figures({
  label,
  header,
  rows,
}: {
  label: string;
  header?: readonly string[];
  rows: readonly (readonly ReactNode[])[];
}): ReactElement {
  return (
    <table className={useStyles().table} aria-label={label}>
      {header && (
        <thead>
          <tr>
            {header.map((text, index) =>
              text ? (
                <th key={index} scope="col">
                  {text}
                </th>
              ) : (
                <td key={index} />
              ),
            )}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(([first, ...rest], row) => (
          <tr key={row}>
            <th scope="row">{first}</th>
            {rest.map((text, index) => (
              <td key={index}>{text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What every view of a result is given. */
export interface ResultProps {
  /** The inputs have changed since. */
  isOld: boolean;
  /** The buttons that stand under the verdict. */
  actions: ReactNode;
}
