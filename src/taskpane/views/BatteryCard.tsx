import { Text } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { isOfFeeder } from "../../assess/check";
import { NothingFitsError } from "../../input/block";
import { countVerdicts, type BatteryRow, type BatteryValues } from "../../jobs/battery-row";
import type { Totals } from "../../jobs/totals";
import type { UnitSystem } from "../../optimizer/study";
import { answeredBatteryText, BATTERY_RESULTS, batteryAnswer, totalsTable } from "../../output/battery-answer";
import { shownCheck, WHEN_TITLES } from "../../output/checks";
import { formatValue } from "../../output/table";
import { verdictCountsText, whyText } from "../../output/verdict";
import { batteriesText } from "../actions/describe";
import { problemOf } from "../actions/task";
import { BreakdownView } from "./BreakdownView";
import { CheckLine } from "./Checks";
import { Card, Figures, Folded, Hint, Row } from "./layout";
import { Message } from "./Messages";
import { VerdictBadge, VerdictList } from "./Verdicts";

/** A row of a check or of a fleet. */
type JudgedRow = Pick<BatteryRow, "name" | "judged" | "shownIn" | "error">;

type Figure = keyof BatteryValues;

/** Each figure under the design conditions, and today. */
const FIGURES: [label: string, design: Figure | undefined, today: Figure | undefined][] = [
  ["Needed capacity", "Q_need", "Q_need_today"],
  ["Autonomy", "t_aut", "t_aut_today"],
  ["Lowest voltage", "U_min", "U_min_today"],
  ["Spare current", "I_spare", "I_spare_today"],
  ["Charger current", "I_charger", undefined],
  ["Capacity left", undefined, "capacity_today"],
  ["Replace by", undefined, "replace_by"],
];

/** "5 batteries: 2 fail, 3 pass; 1 with an error." */
export function Counts({ rows }: { rows: readonly JudgedRow[] }): ReactElement {
  const errors = rows.filter(({ error }) => error).length;
  const counts = [verdictCountsText(countVerdicts(rows)), errors > 0 && `${errors} with an error`];
  return (
    <Text weight="semibold" role="status">
      {batteriesText(rows.length)}: {counts.filter(Boolean).join("; ")}.
    </Text>
  );
}

interface CardProps {
  row: JudgedRow;
  isOutOfDate: boolean;
  /** Under the name. */
  battery?: string;
  children?: ReactNode;
}

/** One battery's verdict with its reason, and any error of its row. */
export function VerdictCard({ row, isOutOfDate, battery, children }: CardProps): ReactElement {
  const { name, judged, shownIn, error } = row;
  return (
    <Card label={name}>
      <Row spread>
        <Text weight="semibold">{name}</Text>
        <VerdictBadge verdict={judged?.verdict} isOutOfDate={isOutOfDate} />
      </Row>
      {battery && <Hint>{battery}</Hint>}
      {judged && <Text size={200}>{whyText(judged, shownIn)}</Text>}
      {error && <RowError error={error} isJudged={judged !== undefined} />}
      {children}
    </Card>
  );
}

/** Beside a verdict, "nothing fits" is said of a fleet's new battery, and not of the installed one. */
function RowError({ error, isJudged }: { error: Error; isJudged: boolean }): ReactElement {
  if (isJudged && error instanceof NothingFitsError)
    return <Message intent="warning" text={`No new battery was found for this substation. ${error.message}`} />;
  return <Message intent="error" {...problemOf(error)} />;
}

/** With its figures, checks and warnings. A sized battery has no name, so it is headed by what it is. */
export function BatteryCard({
  row,
  isOutOfDate,
  isOpen,
  children,
}: Omit<CardProps, "battery"> & { row: BatteryRow; isOpen: boolean }): ReactElement {
  const { checks, warnings } = batteryAnswer(row, row.shownIn);
  const { judged, shownIn } = row;
  const battery = answeredBatteryText(row.values);
  const cost = row.bid && ["Cost a year", `${row.bid.C_year.toFixed(2)}\u00a0${row.bid.currency}`.trim()];
  const totals = [...totalsRows(judged?.totals, shownIn), ...(cost ? [cost] : [])];
  return (
    <VerdictCard row={{ ...row, name: row.name || battery }} battery={row.name && battery} isOutOfDate={isOutOfDate}>
      <MainFigures values={withVoltageBounds(row)} />
      {totals.length > 0 && <Figures label="Totals" rows={totals} />}
      {judged?.breakdown && (
        <BreakdownView breakdown={judged.breakdown} governing={judged.case} units={shownIn} isOutOfDate={isOutOfDate} />
      )}
      {(["today", "design"] as const).map((when) => {
        const own = checks.filter((check) => check.when === when && !isOfFeeder(check));
        const title = `Checks ${WHEN_TITLES[when].toLowerCase()}`;
        return (
          own.length > 0 && (
            <Folded key={when} title={title} isOpen={isOpen}>
              <VerdictList label={title}>
                {own.map((check, index) => (
                  <CheckLine key={index} check={shownCheck(row.shownIn, check)} />
                ))}
              </VerdictList>
            </Folded>
          )
        );
      })}
      {warnings.length > 0 && (
        <Folded title={`Warnings (${warnings.length})`} isOpen={isOpen}>
          {warnings.map((warning) => (
            <Hint key={warning} caution>
              {warning}
            </Hint>
          ))}
        </Folded>
      )}
      {children}
    </VerdictCard>
  );
}

/** At the top of the curves, the lowest voltage is only the least that it can be. */
function withVoltageBounds({ values, judged }: BatteryRow): BatteryRow["values"] {
  const bounded = (judged?.checks ?? [])
    .filter(({ id, bound }) => id === "lowest-voltage" && bound === "at least")
    .map(({ when, value }) => [when === "design" ? "U_min" : "U_min_today", `at least ${value!.toFixed(1)}`]);
  return { ...values, ...Object.fromEntries(bounded) };
}

function MainFigures({ values }: Pick<BatteryRow, "values">): ReactElement | null {
  const hasAge = values.replace_by !== undefined;
  const rows = FIGURES.map(([label, design, today]) => [
    label,
    amountText(values, design),
    ...(hasAge ? [amountText(values, today)] : []),
  ]).filter(([, ...amounts]) => amounts.some(Boolean));
  if (rows.length === 0) return null;
  return <Figures label="Main figures" header={hasAge ? ["", "Design", "Today"] : undefined} rows={rows} />;
}

/** None for one battery. */
function totalsRows(totals: Totals | undefined, units: UnitSystem): string[][] {
  const { values, formats } = totalsTable({ ...totals }, units);
  return values.map(([label, , value, unit], row) => [
    String(label),
    `${formatValue(value, formats[row][2])}\u00a0${unit}`.trim(),
  ]);
}

function amountText(values: BatteryRow["values"], symbol: Figure | undefined): string {
  const value = symbol && values[symbol];
  if (symbol === undefined || value === undefined) return "";
  if (symbol === "capacity_today") return `${(100 * Number(value)).toFixed(1)}\u00a0%`;
  const [, unit, format] = BATTERY_RESULTS[symbol];
  const text = formatValue(value, format);
  return unit && /\d$/.test(text) ? `${text}\u00a0${unit}` : text;
}
