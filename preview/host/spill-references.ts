import type { IRange, Univer } from "@univerjs/core";
import {
  ErrorType,
  ErrorValueObject,
  SuffixNodeFactory,
  type BaseReferenceObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";

/** With a member that Univer keeps private. */
type Anchor = BaseReferenceObject & { _createRange(range: IRange): BaseReferenceObject };

/** Univer parses A1#, but always gives #VALUE! for it. This fills that gap. */
export function supportSpillReferences(univer: Univer): void {
  const factory = univer.__getInjector().get(SuffixNodeFactory);
  const create = factory.checkAndCreateNodeType.bind(factory);
  factory.checkAndCreateNodeType = (token) => {
    const node = create(token);
    return node && Object.assign(node, { _handlerPound: spillOf });
  };
}

function spillOf(anchor: Anchor): BaseReferenceObject | BaseValueObject {
  if (!anchor.isReferenceObject() || !anchor.isCell()) return ErrorValueObject.create(ErrorType.REF);
  const { startRow, startColumn } = anchor.getRangePosition();
  const [fresh, stored] = [anchor.getRuntimeArrayFormulaRange(), anchor.getArrayFormulaRange()].map(
    (spills) => spills?.[anchor.getUnitId()]?.[anchor.getSheetId()]?.[startRow]?.[startColumn],
  );
  const spill = fresh ?? stored;
  return spill ? anchor._createRange(spill) : anchor;
}
