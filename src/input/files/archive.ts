import { parseXML, type Document } from "@borgar/simple-xml";
import { unzipSync } from "fflate";
import { InputError } from "../block";

const MAX_UNPACKED_BYTES = 100 * 2 ** 20;

/** A link from one part of a workbook's archive to another. */
export interface Relation {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  kind: string;
  path: string;
}

/** Where a part lists its relations. The path "" stands for the archive itself. */
export function relationsPath(path: string): string {
  return path.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
}

/** The parts of an xlsx file. Each is unpacked only when it is asked for, and only those count towards the limit. */
export class Archive {
  private readonly sizes = new Map<string, number>();
  private readonly unpacked = new Map<string, Uint8Array>();
  private unpackedBytes = 0;

  constructor(
    private readonly file: string,
    private readonly bytes: Uint8Array,
  ) {
    unzipSync(bytes, {
      filter: ({ name, originalSize, size }) => {
        // Entries may share a name, and then all of them are unpacked.
        this.sizes.set(name, this.sizeOf(name) + Math.max(originalSize, size));
        return false;
      },
    });
  }

  /** Unpacked, as the archive declares it. 0 if there is no such part. */
  sizeOf(path: string): number {
    return this.sizes.get(path) ?? 0;
  }

  part(path: string): Uint8Array {
    const known = this.unpacked.get(path);
    if (known) return known;
    if (!this.sizes.has(path)) throw new Error(`${path} is missing`);
    if (this.unpackedBytes + this.sizeOf(path) > MAX_UNPACKED_BYTES)
      throw new InputError(`${this.file} unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`);
    this.unpackedBytes += this.sizeOf(path);
    // The buffer has the declared size, so a file that lies about it cannot grow past the limit.
    const part = unzipSync(this.bytes, { filter: ({ name }) => name === path })[path];
    this.unpacked.set(path, part);
    return part;
  }

  text(path: string): string {
    return new TextDecoder().decode(this.part(path));
  }

  xml(path: string): Document {
    return parseXML(this.text(path));
  }

  /** Without those that lead out of the file. */
  relationsOf(path: string): Relation[] {
    if (this.sizeOf(relationsPath(path)) === 0) return [];
    return this.xml(relationsPath(path))
      .getElementsByTagName("Relationship")
      .filter((link) => link.getAttribute("TargetMode") !== "External")
      .map((link) => ({
        id: link.getAttribute("Id") ?? "",
        kind: (link.getAttribute("Type") ?? "").split("/").pop()!,
        path: this.resolve(path, link.getAttribute("Target") ?? ""),
      }));
  }

  private resolve(from: string, target: string): string {
    const segments = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
    for (const segment of target.split("/")) {
      if (segment === "..") segments.pop();
      else if (segment !== "" && segment !== ".") segments.push(segment);
    }
    const path = segments.join("/");
    // Some writers start from the archive's root without saying so.
    return this.sizes.has(path) ? path : path.replace(/^xl\/xl\//, "xl/");
  }
}
