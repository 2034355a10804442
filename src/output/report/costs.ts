import { figure } from "../../input/block";
import { meanHeatFlowWatts } from "../../operation/hvac";
import {
  maintenanceCostFormula,
  maintenanceInWords,
  reliabilityFormula,
  visitFormulas,
  visitsAYear,
} from "../../operation/maintenance";
import { purchasePrice } from "../../optimizer/banks";
import { costOf } from "../../optimizer/candidate";
import { cellsCostAYear, cellsCostFormula } from "../../optimizer/cells-cost";
import type { Outcome } from "../../optimizer/outcome";
import type { Outdoor } from "../../study/sources";
import { outdoorText, yearly } from "../words";
import { at, calculated, fixed, found } from "../live/cells";
import { RESULTS } from "../result";
import { STYLES } from "../sheet-plan";
import { decimals } from "../table";
import { lifeName, lifeRows, wearCelsius } from "./life";
import type { ReportPage } from "./page";
import type { Subject } from "./subject";

const VISITS = { capacityTest: "Capacity tests", revision: "Revisions", inspection: "Inspections" } as const;

/** None for a cell without a price. */
export function costsSection(page: ReportPage, subject: Subject): void {
  const { study, sources, battery, outcome } = subject;
  const { bank, count } = battery;
  const { currency } = study;
  const price = purchasePrice(study, bank, count.cells);
  if (price === undefined) return;
  page.section(outcome ? "Costs and maintenance" : "Costs");
  page.figure(
    "Price of the cells",
    calculated(`${at("units")}*${at("price")}`, price, "C_purchase"),
    decimals(2),
    currency,
    "{units} × {price}",
  );
  if (study.batteryCount > 1 && subject.role !== "given") {
    const all = calculated(`${at("n_b")}*${at("C_purchase")}`, study.batteryCount * price, "C_purchase_all");
    page.figure(
      RESULTS.C_purchase_all[0],
      all,
      decimals(2),
      currency,
      "{n_b} × {C_purchase}. A cost a year is for one battery",
    );
  }
  cellsCostRows(page, subject, price);
  if (!outcome) return;
  maintenanceRows(page, outcome);
  roomRows(page, outcome, sources.outdoor);
}

function cellsCostRows(page: ReportPage, subject: Subject, price: number): void {
  const { study, sources, assessment } = subject;
  const lifeYears = sources.parameters.optional("SL");
  if (!lifeYears) return;
  const ownership = { ...study, lifeYears };
  // The section on the battery today has them already.
  if (!assessment.aging) lifeRows(page, subject);
  const [life, celsius] = [lifeName(subject), wearCelsius(subject)];
  page.figure(
    "Cost of cells",
    calculated(
      cellsCostFormula(at("C_purchase"), at(life), at("i_disc")),
      cellsCostAYear(ownership, price, celsius),
      "C_cells",
    ),
    decimals(2),
    yearly(study.currency),
    study.interest > 0
      ? `{C_purchase} × i / (1 − (1 + i) ^ −{${life}}), with i = {i_disc}`
      : `{C_purchase} / {${life}} years, at an interest of {i_disc}`,
  );
  const installCost = sources.parameters.number("C_install");
  if (subject.role !== "given" || installCost === 0) return;
  const installed = cellsCostFormula(`(${at("C_purchase")}+${at("C_install")})`, at(life), at("i_disc"));
  page.figure(
    "Cost of cells and installation",
    calculated(installed, cellsCostAYear(ownership, price + installCost, celsius), "C_year"),
    decimals(2),
    yearly(study.currency),
    "Likewise, for {C_purchase} + {C_install}",
  );
}

function maintenanceRows(page: ReportPage, { optimum: { study }, chosen: { design } }: Outcome): void {
  const { mode } = design;
  const [visits, formulas] = [visitsAYear(mode, study.lifeYears), visitFormulas(mode, at("SL"))];
  page.paragraph(`Maintenance mode ${mode}: ${maintenanceInWords(mode)}`);
  for (const visit of Object.keys(VISITS) as (keyof typeof VISITS)[]) {
    const formula = formulas[visit];
    page.figure(
      VISITS[visit],
      formula ? calculated(formula, visits[visit], visit) : fixed(visits[visit], visit),
      "0.0##",
      "a year",
    );
  }
  const cost = maintenanceCostFormula(
    { capacityTest: at("capacityTest"), revision: at("revision"), inspection: at("inspection") },
    { capacityTest: at("C_ct"), revision: at("C_rev"), inspection: at("C_ins") },
  );
  const working = "{capacityTest} × {C_ct} + {revision} × {C_rev} + {inspection} × {C_ins}";
  page.figure(
    "Maintenance cost",
    calculated(cost, design.maintenanceCost, "C_maint"),
    decimals(2),
    yearly(study.currency),
    working,
  );
  const reliability = calculated(reliabilityFormula(mode, at("SL")), design.reliability, "R_b");
  page.figure("Reliability", reliability, decimals(3), "", "1 − the years that a weak cell may go unnoticed / SL");
}

function roomRows(page: ReportPage, outcome: Outcome, outdoor?: Outdoor): void {
  const { chosen } = outcome;
  const { room, currency, units } = outcome.optimum.study;
  const watts = figure(meanHeatFlowWatts(room, chosen.celsius), 5);
  const working = `Mean heat flow ${watts} W / ${figure(room.cop)} × 8760 h × ${figure(room.pricePerKwh)} / 1000`;
  page.figure(
    "HVAC cost",
    found(chosen.hvacCost, "C_hvac"),
    decimals(2),
    yearly(currency),
    chosen.hvacCost === 0 ? "" : working,
  );
  const total = calculated(["C_cells", "C_maint", "C_hvac"].map(at).join("+"), costOf(chosen), "C_total");
  page.figure("Total cost", total, decimals(2), yearly(currency), "Cells, maintenance and HVAC", STYLES.result);

  if (outdoor && room.exteriorWattsPerKelvin > 0)
    page.remark(`Outdoor year: "${outdoor.label}", ${outdoorText(outdoor.year, units)}.`);
}
