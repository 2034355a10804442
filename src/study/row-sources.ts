import { figure, InputError, isEmpty, quote, type Block } from "../input/block";
import { typeDoubts } from "../input/guards/kind-of-cell";
import type { Doubt, Proposal } from "../input/proposal";
import { isTiedToOneTable } from "../input/layout/map";
import { OWN_TABLES } from "../input/meanings";
import { mapOf } from "../input/propose";
import { referenceKey, type FleetEntry, type FleetTable, type TableReference } from "../input/read/fleet";
import { Names } from "../input/read/names";
import type { Parameters } from "../input/read/parameters";
import { CONVENTIONAL_SYMBOLS, unitOf } from "../input/values/parameter-list";
import { typeOf } from "./chemistry";
import { notesOf, READERS, type SharedSources, type Sources, type Survey } from "./sources";
import { systemOfBattery, type DcSystem } from "./system";
import { ANY_BATTERY } from "./wiring";

/** The tables that rows name under Duty and Curve, by `referenceKey`: each one's cells, or why they cannot be had. */
export type OwnTables = ReadonlyMap<string, Block | string>;

/** The parameters that a row may set and that can change a table's layout. */
const LAYOUT_SYMBOLS = ["t_aut_max", "Udc_min", "Udc_max", "Uc_min", "type"] as const;

const NOT_HERE = "A formula cannot open it. Give this battery a formula of its own, or use the pane or the command.";

export function ownBlock(reference: TableReference, ownTables: OwnTables | undefined): Block {
  const block = ownTables?.get(referenceKey(reference)) ?? NOT_HERE;
  if (typeof block !== "string") return block;
  throw new InputError(`this row has its own ${reference.table}, ${quote(reference.text)}. ${block}`, reference.place);
}

/** Returns the function that gives one row its sources: the shared ones, with its own parameters and tables. */
export function rowSources(
  shared: SharedSources,
  table: FleetTable,
  ownTables: OwnTables = new Map(),
): (row: FleetEntry, overrides: Parameters) => Sources {
  const surveys = new Map<string, NonNullable<Survey["duty" | "curve"]>>();

  function surveyOwn(reference: TableReference, parameters: Parameters): NonNullable<Survey["duty" | "curve"]> {
    const block = ownBlock(reference, ownTables);
    const key = JSON.stringify([referenceKey(reference), ...LAYOUT_SYMBOLS.map((symbol) => parameters.shown(symbol))]);
    // If there is a shared table, an answer such as "column 3=quantity" belongs to it, and not to the row's own table.
    const hasShared = shared.proposals.some((proposal) => proposal.table === reference.table);
    const map = hasShared ? shared.map.without(isTiedToOneTable) : shared.map;
    if (!surveys.has(key)) surveys.set(key, READERS[reference.table](block, { map, parameters }));
    return surveys.get(key)!;
  }

  const labels = labelColumns(table, ownTables);
  const doubts = [...table.doubts, ...labels.map(labelDoubt)];

  return (row, overrides) => {
    const { references, place } = row;
    refuseUnclearZeros(overrides, shared.parameters);
    let sources = { ...shared, parameters: shared.parameters.overriddenBy(overrides) };
    for (const reference of references) {
      if (labels.some((label) => label.table === reference.table)) continue;
      const { proposal, value, error } = surveyOwn(reference, sources.parameters);
      if (error) throw error;
      sources = { ...withProposal(sources, proposal!), [reference.table]: value };
      // The catalogue's cells are those of the shared curve.
      if (reference.table === "curve") sources.catalogue = [];
    }
    if (overrides.isGiven("type")) sources = withOwnType(sources);
    const { duty } = sources;
    if (!duty) throw new InputError("this row names no duty, and the study has none.", place);
    const system = shared.system && rowSystem(shared.system, table, row);
    if (shared.system) sources = { ...sources, system, leavesSystemOut: !system };
    return { ...sources, duty, tableDoubts: doubts, doubts: [...doubts, ...sources.doubts] };
  };
}

/**
 * A row's own curve belongs to its installed battery. A new battery comes from the catalogue, with the study's curve.
 */
export function withStudyCurve(row: FleetEntry): FleetEntry {
  const references = row.references.filter(({ table }) => table !== "curve");
  return references.length < row.references.length ? { ...row, references } : row;
}

/**
 * The cases and feeders describe one substation. They do not apply to a fleet's row, or to a battery with its own duty.
 */
function rowSystem(
  system: DcSystem,
  { kind }: FleetTable,
  { name, place, references }: FleetEntry,
): DcSystem | undefined {
  const ownDuty = references.find(({ table }) => table === "duty");
  const isNamed = new Names(system.batteries).find(name) !== undefined;
  if (kind === "fleet" || (ownDuty && !isNamed)) return undefined;
  if (ownDuty)
    throw new InputError(
      `the cases or the feeders name ${quote(name)}, so it carries the study's load list. Clear its own duty.`,
      ownDuty.place,
    );
  const own = systemOfBattery(system, name);
  if (own) return own;
  const advice = system.cases[0].row
    ? "no case names it. Give it a case, or leave a case's battery blank to judge every battery in it."
    : `no feeder starts from it. Give it one, or write "${ANY_BATTERY}" under "From" to judge every battery on that feeder.`;
  throw new InputError(`${quote(name)} cannot be judged: ${advice}`, place);
}

/** A fleet's Duty or Curve may hold labels, such as "Standby". Gives the first cell of each column that names no table at all. */
function labelColumns({ kind, references }: FleetTable, ownTables: OwnTables): TableReference[] {
  if (kind !== "fleet") return [];
  const isLabel = (reference: TableReference): boolean =>
    typeof ownTables.get(referenceKey(reference)) === "string" && !/[./\\]/.test(reference.text);
  return OWN_TABLES.flatMap((name) => {
    const ofColumn = references.filter(({ table }) => table === name);
    return ofColumn.every(isLabel) ? ofColumn.slice(0, 1) : [];
  });
}

function labelDoubt({ table, text, place, subject }: TableReference): Doubt {
  const why = `${quote(text)} names no table that can be read. No other cell of its column does either, so each row has the study's ${table}.`;
  return { place, text: why, subject, choices: ["ignore"], when: "If that is right" };
}

/** The shared tables were checked against the study's type. Check them again for the row's own type. */
function withOwnType(sources: SharedSources): SharedSources {
  const ofCells = sources.proposals.filter(({ table }) => table === "curve" || table === "catalogue");
  const own = ofCells.flatMap((each) => typeDoubts(each, typeOf(sources.parameters), mapOf(sources.map, each.table)));
  return { ...sources, doubts: [...sources.doubts.filter(({ isOfType }) => !isOfType), ...own] };
}

/** Replaces the shared table of the same kind, together with its doubts and notes. */
function withProposal(sources: SharedSources, own: Proposal): SharedSources {
  const replaced = sources.proposals.filter(({ table }) => table === own.table);
  const [oldDoubts, oldNotes] = [replaced.flatMap(({ doubts }) => doubts), replaced.flatMap(notesOf)];
  return {
    ...sources,
    proposals: [own, ...sources.proposals.filter((proposal) => !replaced.includes(proposal))],
    doubts: [...own.doubts, ...sources.doubts.filter((doubt) => !oldDoubts.includes(doubt))],
    notes: [...notesOf(own), ...sources.notes.filter((note) => !oldNotes.includes(note))],
  };
}

/** A blank reaches a formula as 0. Where a row's 0 and the study's value differ, either choice could be unsafe. */
function refuseUnclearZeros(own: Parameters, study: Parameters): void {
  const { block } = own;
  // A blank that arrives as empty shows that each 0 is a real one.
  if (!block.zeroMayBeBlank || block.cells.some((cells) => cells.some(isEmpty))) return;
  const unclear = CONVENTIONAL_SYMBOLS.find((symbol) => own.mayBeBlank(symbol) && (study.optional(symbol) ?? 0) !== 0);
  if (unclear)
    throw own.refuse(
      unclear,
      `a blank cell also reaches a formula as 0. Write the study's value, ${figure(study.number(unclear))}, or write the zero as text, such as "${`0 ${unitOf(unclear)}`.trim()}".`,
    );
}
