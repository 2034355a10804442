function csv(rows, { separator = ",", decimal = ".", lineEnd = "\n", quoteAll = false } = {}) {
  const field = (value) => {
    const text = typeof value === "number" ? String(value).replace(".", decimal) : value;
    return quoteAll || text.includes(separator) ? `"${text}"` : text;
  };
  return rows.map((row) => row.map(field).join(separator) + lineEnd).join("");
}

const windows1252 = (text) => Buffer.from(text.replace(/€/g, "\x80").replace(/–/g, "\x96"), "latin1");
const EUROPEAN = { separator: ";", decimal: ",", lineEnd: "\r\n" };

/** The ways in which spreadsheets and editors save the same rows. */
export const SAVINGS = {
  "UTF-8 with commas": (rows) => Buffer.from(csv(rows)),
  "UTF-8 with a mark, CRLF and quotes": (rows) =>
    Buffer.from(`\ufeff${csv(rows, { lineEnd: "\r\n", quoteAll: true })}`),
  "old Mac line ends": (rows) => Buffer.from(csv(rows, { lineEnd: "\r" })),
  "quoted decimal commas": (rows) => Buffer.from(csv(rows, { decimal: "," })),
  "Windows-1252 with semicolons and decimal commas": (rows) => windows1252(csv(rows, EUROPEAN)),
  "a sep= line": (rows) => Buffer.from(`sep=;\r\n${csv(rows, EUROPEAN)}`),
  "UTF-16 LE with tabs": (rows) => Buffer.from(`\ufeff${csv(rows, { separator: "\t" })}`, "utf16le"),
  "UTF-16 BE without a mark": (rows) => Buffer.from(csv(rows, EUROPEAN), "utf16le").swap16(),
};
