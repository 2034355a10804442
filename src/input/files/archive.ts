import { ZipArchive } from "@borgar/zip";
import { unzipSync, ZipPassThrough } from "fflate";
import { InputError } from "../block";
import { readXml } from "./xml";

const MAX_UNPACKED_BYTES = 100 * 2 ** 20;

/** A link from one part of a workbook's archive to another. */
export interface Relation {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  kind: string;
  /** For a link that leads out of the file, its target as it is written. */
  path: string;
}

interface Entry {
  name: string;
  size: number;
  crc: number;
}

/** The parts of an xlsx file. Each is unpacked only when it is asked for, and only those count towards the limit. */
export class Archive {
  private readonly entries = new Map<string, Entry>();
  private readonly unpacked = new Map<Entry, Uint8Array>();
  private unpackedBytes = 0;

  constructor(
    private readonly file: string,
    private readonly bytes: Uint8Array,
  ) {
    const sizes = new Map<string, number>();
    unzipSync(bytes, {
      filter: ({ name, originalSize, size }) => {
        // Entries may share a name, and then all of them are unpacked.
        sizes.set(name, (sizes.get(name) ?? 0) + Math.max(originalSize, size));
        return false;
      },
    });
    // Two libraries are needed: fflate gives no checksums, and the other unpacks without a limit. Both list the entries
    // in the same order.
    const directory = new ZipArchive(new Uint8Array(bytes).buffer);
    const checksums = directory.files.map((name) => directory.info(name)?.crc);
    [...sizes].forEach(([name, size], index) =>
      this.entries.set(keyOf(name), { name, size, crc: checksums[index] ?? NaN }),
    );
  }

  /** The unpacked size that the archive declares. 0 if there is no such part. */
  sizeOf(path: string): number {
    return this.entries.get(keyOf(path))?.size ?? 0;
  }

  part(path: string): Uint8Array {
    const entry = this.entries.get(keyOf(path));
    if (!entry) throw new Error(`${path} is missing`);
    const known = this.unpacked.get(entry);
    if (known) return known;
    if (this.unpackedBytes + entry.size > MAX_UNPACKED_BYTES)
      throw new InputError(`${this.file} unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`);
    this.unpackedBytes += entry.size;
    // The buffer has the declared size, so a file that lies about it cannot grow past the limit.
    const part = unzipSync(this.bytes, { filter: ({ name }) => name === entry.name })[entry.name];
    if (crcOf(part) !== entry.crc)
      throw new InputError(`${this.file} is damaged: ${path} does not match its checksum. Use another copy.`);
    this.unpacked.set(entry, part);
    return part;
  }

  /** The path "" stands for the archive itself. */
  relationsOf(path: string): Relation[] {
    const list = path.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
    const relations: Relation[] = [];
    if (this.sizeOf(list) === 0) return relations;
    readXml(this.part(list), {
      atStart: {
        Relationship: ({ Id = "", Type = "", Target = "", TargetMode }) =>
          relations.push({
            id: Id,
            kind: Type.split("/").pop()!,
            path: TargetMode === "External" ? Target : this.resolve(path, Target),
          }),
      },
    });
    return relations;
  }

  private resolve(from: string, target: string): string {
    const path = normalised(/^[/\\]/.test(target) ? target : `${from}/../${target}`);
    // Some writers start from the archive's root without saying so.
    return this.sizeOf(path) === 0 && this.sizeOf(target) > 0 ? normalised(target) : path;
  }
}

function normalised(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split(/[/\\]/)) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

/** A part's name ignores letter case (ECMA-376 Part 2), and may be percent-encoded in the link, the zip, or both. */
function keyOf(path: string): string {
  try {
    return decodeURIComponent(normalised(path)).toLowerCase();
  } catch {
    return normalised(path).toLowerCase();
  }
}

/** fflate calculates a CRC-32 only for an entry that it writes. */
function crcOf(bytes: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => {};
  entry.push(bytes, true);
  return entry.crc >>> 0;
}
