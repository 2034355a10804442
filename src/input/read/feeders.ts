import { DEVICE_KINDS, surelyHolds, surelyTrips, type Device } from "../../network/devices";
import type { Feeder } from "../../network/routes";
import { figure, InputError, listed, quote } from "../block";
import { isKnown } from "../contents";
import type { Meaning } from "../meanings";
import type { Proposal } from "../proposal";
import type { Range } from "../values/quantity";
import { CABLE_METRES, DEVICE_AMPERES, FAULT_AMPERES, PARALLEL_CABLES } from "../values/ranges";
import { nameCell, type NameCell } from "./names";
import { readSection } from "./supply";
import { Table } from "./table";

export interface FeederRow extends Omit<Feeder, "name" | "from"> {
  name: NameCell;
  from: NameCell;
}

/** Words that say no more than the kind does, as in "MCB type C" and "gG fuse". */
const PLAIN_WORDS = /\b(mcb|breaker|fuse|type|curve|characteristic)\b|[\s,-]|\.$/gi;
/** gL is the former name of gG. The rating may follow, as in "C16". */
const KIND_AND_RATING = /^(?:([bcd])|g[gl](?:\/?g[gl])?)(?:(\d+(?:\.\d+)?)a?)?$/i;

export function readFeeders(proposal: Proposal): FeederRow[] {
  const table = new Table(proposal);
  if (table.rows.length === 0)
    throw new InputError("it lists no feeder. Give it a row, or leave the table out.", table.block);
  return table.rows.map((row) => readFeeder(table, row));
}

function readFeeder(table: Table, row: number): FeederRow {
  const [name, from] = [nameCell(table, row, "name"), nameCell(table, row, "from")];
  if (name.text === "") throw new InputError("this feeder has no name. Name the board that it feeds.", name.place);
  const label = (what: string): string => `the ${what} of ${quote(name.text)}`;
  if (from.text === "")
    throw new InputError(
      `${quote(name.text)} comes from nowhere. Name its battery or its board under "From".`,
      from.place,
    );
  const known = (meaning: Meaning, range: Range, what: string = meaning): number | undefined =>
    isKnown(table.block, row, table.column(meaning).index)
      ? table.number(row, table.column(meaning), label(what), range)
      : undefined;
  const section = table.column("cable section");
  const cable = {
    metres: table.number(row, table.column("cable length"), label("length"), CABLE_METRES),
    ...readSection(table.place(row, section), label("section"), section.unit),
    parallel: known("parallel cables", PARALLEL_CABLES, "number of parallel cables") ?? 1,
  };
  const device = withKind(table, row, {
    label: table.isFilled(row, table.column("device")) ? table.text(row, "device") : "",
    ratedAmperes: known("rating", DEVICE_AMPERES),
    breakingAmperes: known("breaking capacity", FAULT_AMPERES),
    holdsAmperes: known("holds", DEVICE_AMPERES, "holding current"),
    tripsAmperes: known("trips", DEVICE_AMPERES, "tripping current"),
    selectiveAmperes: known("selective to", FAULT_AMPERES, "limit of selectivity"),
  });
  refuseDisorder(table, row, device);
  return { name, from, cable, device, ampacity: known("ampacity", DEVICE_AMPERES) };
}

function withKind(table: Table, row: number, device: Device): Device {
  const { label, ratedAmperes, holdsAmperes, tripsAmperes } = device;
  const refuse = (meaning: Meaning, text: string): InputError =>
    new InputError(text, table.place(row, table.columns(meaning)[0] ?? table.column("device")));
  const match = KIND_AND_RATING.exec(label.normalize("NFKC").replace(PLAIN_WORDS, ""));
  if (!match) {
    if (label === "" || (holdsAmperes ?? tripsAmperes) !== undefined) return device;
    throw refuse(
      "device",
      `the device ${quote(label)} is not known. Write ${listed(DEVICE_KINDS, "or")}, or give the maker's figures under "Holds (A)" and "Trips (A)".`,
    );
  }
  const [, letter, rating] = match;
  const kind = DEVICE_KINDS.find((each) => each === letter?.toUpperCase()) ?? "gG";
  if (!(Number(rating ?? ratedAmperes) > 0))
    throw refuse("rating", `the device ${quote(label)} has no rating. Give it under "Rating (A)".`);
  if (rating && ratedAmperes !== undefined && Number(rating) !== ratedAmperes)
    throw refuse(
      "rating",
      `the rating is ${figure(ratedAmperes)} A, but the device is ${quote(label)}. Correct one of them.`,
    );
  return { ...device, kind, label: kind, ratedAmperes: ratedAmperes ?? Number(rating) };
}

/** A multiple of the rating under "Trips (A)", or two swapped columns, would make any cable pass. */
function refuseDisorder(table: Table, row: number, device: Device): void {
  const { ratedAmperes = 0, holdsAmperes, tripsAmperes } = device;
  const [holds, trips] = [surelyHolds(device), surelyTrips(device)];
  const refuse = (meaning: Meaning, text: string): InputError =>
    new InputError(text, table.place(row, table.column(meaning)));
  const advice = `its rating of ${figure(ratedAmperes)} A. Give amperes, and not a multiple of the rating.`;
  if (holdsAmperes !== undefined && holdsAmperes < ratedAmperes)
    throw refuse("holds", `the device holds ${figure(holdsAmperes)} A, which is less than ${advice}`);
  if (tripsAmperes !== undefined && tripsAmperes <= ratedAmperes)
    throw refuse("trips", `the device trips at ${figure(tripsAmperes)} A, which is no more than ${advice}`);
  if (holds !== undefined && trips !== undefined && holds >= trips)
    throw refuse(
      tripsAmperes === undefined ? "holds" : "trips",
      `the device would hold ${figure(holds)} A and trip at ${figure(trips)} A. Give both of the maker's figures: "Holds (A)" must be the smaller.`,
    );
}
