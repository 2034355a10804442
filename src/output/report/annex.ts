import type { Finding } from "../../study/finding";
import { priceListTable } from "./input-tables";
import type { ReportPage } from "./page";
import type { Subject } from "./subject";
import type { ReportOptions } from "./title-block";

// What a client gets only if the engineer asks for it: the search, its weights and the price list.

/** A near-tie tells of another design and its cost, so only a report with the annex has it. */
export function findingsShown(findings: readonly Finding[], { hasAnnex }: ReportOptions): Finding[] {
  return findings.filter(({ code }) => hasAnnex || code !== "near-tie");
}

/** A battery that was given has none. `searchSections` adds those of an optimum. */
export function batteryAnnex(page: ReportPage, { study }: Subject, searchSections?: () => void): void {
  if (!("catalogue" in study)) return;
  page.part("Annex: how the battery was selected", "A");
  page.lead("Every figure in this annex is a value from the run. None follows an edit.");
  searchSections?.();
  page.section(study.catalogue.some(({ price }) => price !== undefined) ? "Price list" : "Catalogue");
  page.table(priceListTable(study.catalogue, study.currency));
}
