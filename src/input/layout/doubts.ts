import { InputError, listed } from "../block";
import type { Doubt, Proposal } from "../proposal";

/** The place, the cause, and the map rows that would settle it. `among` are all the open doubts of its table. */
export function doubtError(doubt: Doubt, among: readonly Doubt[] = []): InputError {
  const { place, text, subject, choices, asksNumber, when = "To settle it" } = doubt;
  const rows = (asksNumber ? ["<number>"] : choices).map((choice) => `"${subject}=${choice}"`);
  const error = new InputError(
    rows.length > 0 ? `${text} ${when}, add the map row ${listed(rows, "or")}.` : text,
    place,
  );
  error.others = among.filter((other) => other !== doubt).map((other) => doubtError(other).message);
  return error;
}

/** For a door that can warn. */
export function doubtWarning(doubt: Doubt): string {
  return `Unconfirmed: ${doubtError(doubt).message}`;
}

/** For a door that can warn: returns the proposal, unless a doubt is blocking. */
export function readable<Proposed extends Proposal>(proposal: Proposed): Proposed {
  const blocking = proposal.doubts.find((doubt) => doubt.isBlocking);
  if (blocking) throw doubtError(blocking, proposal.doubts);
  return proposal;
}

/** For a door that cannot warn: the proposal, if none of its rows and columns is in doubt. */
export function confirmed<Proposed extends Proposal>(proposal: Proposed): Proposed {
  const doubt = readable(proposal).doubts.find(({ onlyWarns }) => !onlyWarns);
  if (doubt) throw doubtError(doubt, proposal.doubts);
  return proposal;
}
