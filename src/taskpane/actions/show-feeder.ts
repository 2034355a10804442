import { InputError, quote, sheetCellOf, widthOf } from "../../input/block";
import { mapKey } from "../../input/layout/map";
import type { Feeder } from "../../network/routes";
import { goTo } from "../excel/bindings";
import { readInputs } from "./inputs";
import { perform } from "./task";

/** Selects the feeder's row. Rows may have moved since the result, so it is found afresh by its two names. */
export function showFeeder({ name, from }: Feeder): Promise<void> {
  return perform("Going to the row…", async () => {
    const { feeders } = (await readInputs()).survey();
    if (feeders?.error) throw feeders.error;
    const row = feeders?.value?.find(
      (each) => mapKey(each.name.text) === mapKey(name) && mapKey(each.from.text) === mapKey(from),
    );
    if (!row) throw new InputError(`The table of feeders no longer has ${quote(name)} from ${quote(from)}.`);
    const { place } = row.name;
    await goTo(sheetCellOf({ ...place, column: 0 })!, { rows: 1, columns: widthOf(place.block) });
  });
}
