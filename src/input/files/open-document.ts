export const OPEN_DOCUMENT = "an OpenDocument file (.ods), which cannot be read. Save it as .xlsx or as CSV.";

/** An OpenDocument file is a zip whose first entry is uncompressed and names the file's type. */
export function isOpenDocument(bytes: Uint8Array): boolean {
  const head = String.fromCharCode(...bytes.subarray(0, 120));
  return head.startsWith("PK") && head.includes("vnd.oasis.opendocument");
}
