import type { Blob } from "node:buffer";
import type { Stream } from "node:stream";
import type { Feature as LibraryFeature } from "write-excel-file/node";

/** A change to the parts that the library writes. */
export type Feature = LibraryFeature<Stream | Buffer | Blob>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
