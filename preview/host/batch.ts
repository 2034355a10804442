import type { Book } from "./book";
import { fail, HostError } from "./errors";
import type { Fault } from "./quirks";

/** What office.js sends for one `context.sync()`. */
interface Request {
  Actions: (Step & { Id: number; ActionType: number; ObjectPathId: number; QueryInfo?: { Select?: string[] } })[];
  ObjectPaths: Record<number, Step & { ObjectPathType: number; ParentObjectPathId: number }>;
}

interface Step {
  Name: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}

/** Members are named as on the wire: `getRange` arrives as `GetRange`. */
type HostObject = Record<string, unknown> | null;

export interface Session {
  book: Book;
  workbook: object;
  customFunctions: object;
  /** Ranges that outlive their batch. */
  references: Map<string, HostObject>;
}

const PATH = { root: 1, created: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };

/** The limit of Excel on the web, for a request and for its response. */
const MAX_PAYLOAD = 5_000_000;

/** Carries out a batch. Whatever the stand-in does not implement fails. */
export async function runBatch(session: Session, json: string, fault?: Fault): Promise<string> {
  const { Actions, ObjectPaths }: Request = JSON.parse(json);
  // Excel has calculated an edit before it gives a cell's value.
  if (Actions.some(({ QueryInfo }) => QueryInfo?.Select?.includes("values"))) await session.book.calculated();
  const objects = new Map<number, HostObject>();
  const { refused, ignored } = session.book.quirks;
  const kept = new Set(Actions.filter(({ Name }) => Name === "_KeepReference").map(({ ObjectPathId }) => ObjectPathId));

  function objectAt(id: number): HostObject {
    if (!objects.has(id)) objects.set(id, resolve(ObjectPaths[id]) as HostObject);
    return objects.get(id)!;
  }
  function argumentsOf({ ArgumentInfo: { Arguments = [], ReferencedObjectPathIds = [] } = {} }: Step): unknown[] {
    return Arguments.map((value, index) =>
      ReferencedObjectPathIds[index] ? objectAt(ReferencedObjectPathIds[index]) : value,
    );
  }
  function refuseIfTold(name: string): void {
    if (refused.has(name)) fail("GeneralException", `This Excel does not take ${name}.`);
  }
  function invoke(target: HostObject, name: string, step: Step): unknown {
    refuseIfTold(name);
    return (withMember(target, name)[name] as (...values: unknown[]) => unknown)(...argumentsOf(step));
  }
  function resolve(path: Request["ObjectPaths"][number]): unknown {
    if (path.ObjectPathType === PATH.root) return session.workbook;
    if (path.ObjectPathType === PATH.reference) return session.references.get(path.Name);
    if (path.ObjectPathType === PATH.created) {
      return path.Name.endsWith("CustomFunctions")
        ? session.customFunctions
        : { NotifyActionHandlerReady: () => undefined };
    }
    const parent = objectAt(path.ParentObjectPathId);
    if (path.ObjectPathType === PATH.property) return withMember(parent, path.Name)[path.Name];
    if (path.ObjectPathType === PATH.method) return invoke(parent, path.Name, path);
    return path.ObjectPathType === PATH.indexer
      ? invoke(parent, "GetItem", path)
      : fail("ApiNotFound", `Path type ${path.ObjectPathType}`);
  }
  function perform(action: Request["Actions"][number]): unknown {
    if (action.ActionType === ACTION.trace) return null;
    if (action.Name === "_KeepReference") return undefined;
    if (action.Name === "_RemoveReference") return void session.references.delete(String(argumentsOf(action)[0]));
    if (session.book.isEditing() && !isOfRuntime(ObjectPaths[action.ObjectPathId]))
      fail("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
    if (ignored.has(action.Name)) return undefined;
    const target = objectAt(action.ObjectPathId);
    if (action.ActionType === ACTION.instantiate) return identify(target, session, kept.has(action.ObjectPathId));
    if (action.ActionType === ACTION.query)
      return query(target, action.QueryInfo?.Select ?? fail("ApiNotFound", "A load must name its properties."));
    if (action.ActionType === ACTION.method) return invoke(target, action.Name, action);
    if (action.ActionType !== ACTION.setProperty) fail("ApiNotFound", `Action type ${action.ActionType}`);
    refuseIfTold(action.Name);
    withMember(target, action.Name)[action.Name] = argumentsOf(action)[0];
    return undefined;
  }

  const Results: { ActionId: number; Value: unknown }[] = [];
  let ActionIndex = 0;
  try {
    if (json.length > MAX_PAYLOAD) fail("RequestPayloadSizeLimitExceeded", "The request is over 5 MB.");
    for (; ActionIndex < Math.floor(Actions.length * (fault?.done ?? 1)); ActionIndex++) {
      const Value = perform(Actions[ActionIndex]);
      if (Value !== undefined) Results.push({ ActionId: Actions[ActionIndex].Id, Value });
    }
    if (fault) fail(fault.code, "The request was interrupted.");
    const response = JSON.stringify({ Results });
    return response.length > MAX_PAYLOAD
      ? fail("ResponsePayloadSizeLimitExceeded", "The response is over 5 MB.")
      : response;
  } catch (error) {
    const Code = error instanceof HostError ? error.code : "GeneralException";
    return JSON.stringify({
      Error: { Code, Message: (error as Error).message, ActionIndex: Math.min(ActionIndex, Actions.length - 1) },
      ProcessedResults: { Results },
    });
  }
}

/** The custom-function runtime is served even while a cell is being edited. */
function isOfRuntime({ ObjectPathType }: Request["ObjectPaths"][number]): boolean {
  return ObjectPathType === PATH.created;
}

function withMember(target: HostObject, name: string): Record<string, unknown> {
  if (!target) fail("InvalidObjectPath", `${name} was asked of a null object.`);
  return name in target
    ? target
    : fail("ApiNotFound", `The stand-in does not implement ${target.constructor.name}.${name}.`);
}

let referencesMade = 0;

/** office.js finds an object again in a later batch by its id, or for a tracked range by a reference. */
function identify(target: HostObject, { references }: Session, isKept: boolean): unknown {
  if (!target) return null;
  if ("Id" in target) return { Id: target.Id };
  if (!isKept) return {};
  const _ReferenceId = `range-${++referencesMade}`;
  references.set(_ReferenceId, target);
  return { _ReferenceId };
}

function query(target: HostObject, properties: string[]): unknown {
  if (!target) return null;
  if ("Items" in target) {
    const ofEach = properties.map((property) => property.replace(/^items\//, ""));
    return { _Items: (target.Items as HostObject[]).map((item) => query(item, ofEach)) };
  }
  const names = properties.map((property) => property[0].toUpperCase() + property.slice(1));
  return Object.fromEntries(
    [...names, ...("Id" in target ? ["Id"] : [])].map((name) => [name, withMember(target, name)[name]]),
  );
}
