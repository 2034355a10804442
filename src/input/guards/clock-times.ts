import { figure } from "../block";
import { columnsMeaning, type Proposal } from "../proposal";
import { mayBeEvenHours } from "../values/excel-time";

/** A formula sees both 8:00 and =20/60 as 0.333. The value is read as minutes (20 s), with a warning where possible. */
export function guardClockTimes({ block, layout, doubts }: Proposal): void {
  if (!block.zeroMayBeBlank) return;
  for (const { index: column, unit } of columnsMeaning(layout, "start", "duration", "end", "elapsed")) {
    const row = unit.includes(":") ? undefined : layout.rows.find((each) => mayBeEvenHours(block.cells[each][column]));
    if (row === undefined) continue;
    const days = Number(block.cells[row][column]);
    const hours = Math.round(days * 24);
    const text = `this time was taken as the number ${figure(days, 3)}, but an Excel time of ${hours}:00 gives a formula the same number. Write it as text with its unit, such as "${hours} h" or "20 s".`;
    doubts.push({ place: { block, row, column }, text, subject: `${hours}:00`, choices: [], onlyWarns: true });
  }
}
