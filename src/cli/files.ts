import fs from "node:fs";
import path from "node:path";
import { InputError } from "../input/block";
import type { SheetPlan } from "../output/sheet-plan";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "it is open in another program",
  ENOSPC: "the disk is full",
};

/** Runs a file operation, and puts a failure of the system into plain words. */
export function withFile<Result>(verb: string, file: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new InputError(`cannot ${verb} ${file}: ${CAUSES[code] ?? message}.`);
  }
}

export function readBytes(file: string, maxBytes: number): Buffer {
  return withFile("read", file, () => {
    if (fs.statSync(file).size > maxBytes)
      throw new InputError(`${file} is larger than the limit of ${maxBytes / 2 ** 20} MB.`);
    return fs.readFileSync(file);
  });
}

/** Checked before the work, so that a long run does not fail at its end. */
export function checkOutput(what: string, file: string, inputs: readonly string[], mayReplace: boolean): void {
  if (!/\.xlsx$/i.test(file)) throw new InputError(`${what} is ${file}; it must end in .xlsx.`);
  withFile("write", file, () => fs.accessSync(path.dirname(path.resolve(file)), fs.constants.W_OK));
  const identity = (each: string): string | undefined => {
    const stats = withFile("read", each, () => fs.statSync(each, { throwIfNoEntry: false, bigint: true }));
    return stats && `${stats.dev}:${stats.ino}`;
  };
  const existing = identity(file);
  if (!existing) return;
  if (inputs.some((input) => identity(input) === existing))
    throw new InputError(`${what} is ${file}, which is an input. Choose another name.`);
  if (!mayReplace) throw new InputError(`${file} already exists. Choose another name, or add --force.`);
}

export async function writeWorkbook(file: string, plans: readonly SheetPlan[]): Promise<void> {
  // The writer is large, and most runs do without it.
  const { workbookBytes } = await import(/* webpackChunkName: "write-workbook" */ "./xlsx/workbook");
  writeWhole(file, await workbookBytes(plans));
  console.error(`Wrote ${file}`);
}

/** The file appears whole or not at all. */
export function writeWhole(file: string, bytes: Uint8Array): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    withFile("write", file, () => {
      fs.writeFileSync(draft, bytes);
      fs.renameSync(draft, file);
    });
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
