import { sum } from "../sizing/numeric";
import { countVerdicts, type VerdictCount } from "./battery-row";
import type { FleetRow } from "./fleet";

export interface FleetTotals {
  sized: number;
  failed: number;
  currency: string;
  costAYear: number;
  /** Over the `compared` substations that have a conventional battery in the catalogue. */
  savingAYear: number;
  compared: number;
  /** How many installed batteries have each verdict, the worst first. Empty if the fleet gives none. */
  verdicts: VerdictCount[];
  /** Undefined if no installed capacity was given. */
  tooSmall?: number;
  /** Undefined if no battery has a margin today. */
  tooSmallToday?: number;
  /** The cells to buy for the optimum designs. */
  purchases: { capacityAh: number; model: string; units: number }[];
}

export function savingOf({ result }: FleetRow): number | undefined {
  return typeof result?.C_total_conv === "number" ? result.C_total_conv - Number(result.C_total) : undefined;
}

export function fleetTotals(rows: readonly FleetRow[]): FleetTotals {
  const purchases = new Map<string, FleetTotals["purchases"][number]>();
  for (const { result, units = 0 } of rows) {
    if (!result) continue;
    const key = `${result.Q_c} ${result.model}`;
    purchases.set(key, {
      capacityAh: Number(result.Q_c),
      model: String(result.model),
      units: units + (purchases.get(key)?.units ?? 0),
    });
  }
  const savings = rows.flatMap((row) => savingOf(row) ?? []);
  const failed = rows.filter((row) => row.error).length;
  return {
    sized: rows.filter((row) => row.result).length,
    failed,
    currency: rows[0]?.currency ?? "",
    costAYear: sum(rows.map(({ result }) => Number(result?.C_total ?? 0))),
    savingAYear: sum(savings),
    compared: savings.length,
    verdicts: countVerdicts(rows),
    tooSmall: rows.some((row) => row.installed) ? rows.filter((row) => row.installed?.too_small).length : undefined,
    tooSmallToday: rows.some((row) => row.installed && row.judged?.renewal)
      ? rows.filter((row) => row.judged?.renewal?.too_small_today).length
      : undefined,
    purchases: [...purchases.values()].sort((a, b) => a.capacityAh - b.capacityAh),
  };
}
