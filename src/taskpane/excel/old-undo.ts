import { addAnchors, draftOf } from "./keep";
import { keeping, type KeptCell } from "./kept";
import { rangeIn, type Overview } from "./overview";
import { hasShapeOf, oursAt, versionsOf, type Undo } from "./overwrite";
import { referencesIn } from "./references";
import { GENERAL } from "../../output/table";
import { changeInMemory, currentSettings } from "./settings";

/**
 * Versions 1.0 and 1.1 put the engineer's cells into the undo, without anchors. This moves them into a kept record, so
 * that no later write displaces them. Any earlier move of those cells cannot be traced. Returns the undo that is left.
 */
export async function keepOldUndo(overview: Overview, undo: Undo): Promise<Undo> {
  if (undo.keptId !== undefined) return undo;
  const { target } = undo;
  const place = rangeIn(overview.bindings, target);
  const written = currentSettings().written[target];
  const isPlaceUnsure = place !== undefined && !hasShapeOf(place.area, written);
  const isOurs = oursAt(undo.contents, versionsOf(undo.written));
  const cells: KeptCell[] = [];
  const contents = undo.contents.map((line, row) =>
    line.map((content, column) => {
      if (content === null || content === "" || isOurs(row, column)) return content;
      const hasReferences = typeof content === "object" && referencesIn(content.formula, "").length > 0;
      cells.push({
        row: (place?.area.row ?? 0) + row,
        column: (place?.area.column ?? 0) + column,
        content,
        format: undo.formats[row][column] ?? GENERAL,
        isUnsure: isPlaceUnsure || hasReferences || undefined,
      });
      return "";
    }),
  );
  if (cells.length === 0) return undo;

  // Without a range, the cells get no anchors, and Restore gives their text.
  const draft = draftOf(overview, place?.sheetName ?? "a deleted range", cells, place && { target, place });
  await addAnchors([draft]);
  const { kept } = draft;
  const left = { ...undo, contents, keptId: kept.id };
  changeInMemory(keeping({ ...kept, cover: kept.cover && { ...kept.cover, written } }), () => ({ undo: left }));
  return left;
}
