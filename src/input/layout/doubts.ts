import { InputError, listed } from "../block";
import type { Doubt, Proposal } from "./layout";

/** The place, the cause, and the map rows that would settle it. */
export function doubtError({ place, text, subject, choices, asksNumber, when = "To settle it" }: Doubt): InputError {
  const rows = (asksNumber ? ["<number>"] : choices).map((choice) => `"${subject}=${choice}"`);
  return new InputError(`${text} ${when}, add the map row ${listed(rows, "or")}.`, place);
}

/** For a door that can warn. */
export function doubtWarning(doubt: Doubt): string {
  return `Unconfirmed: ${doubtError(doubt).message}`;
}

/** For a door that can warn: the proposal, unless a doubt leaves no fair reading. */
export function readable<Proposed extends Proposal>(proposal: Proposed): Proposed {
  const blocking = proposal.doubts.find((doubt) => doubt.isBlocking);
  if (blocking) throw doubtError(blocking);
  return proposal;
}

/** For a door that cannot warn: the proposal, if nothing in it is in doubt. */
export function confirmed<Proposed extends Proposal>(proposal: Proposed): Proposed {
  const [doubt] = readable(proposal).doubts;
  if (doubt) throw doubtError(doubt);
  return proposal;
}
