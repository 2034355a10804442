import { smallest } from "../../sizing/numeric";

// A file that is not Unicode does not say which code page it is in. We choose the code page in which the file's words
// use the letters of a single language. Letter statistics, as in chardet, need more text than a table's few names.

interface CodePage {
  label: string;
  /** For each language, the letters that it adds to ASCII. */
  alphabets: string[];
  /** Spellings that none of these languages has. */
  unlikely?: RegExp;
}

const CYRILLIC = {
  alphabets: [
    "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
    "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя",
    "абвгдђѓежзѕијклљмнњопрстћќуфхцчџш",
  ],
  // Cyrillic letters do not mix with Latin ones in a word, and capitals do not follow small letters.
  unlikely: /[a-zA-Z]\p{Script=Cyrillic}|\p{Script=Cyrillic}[a-zA-Z]|[а-я][А-Я]/gu,
};
const CENTRAL_EUROPEAN = {
  alphabets: ["čćđšž", "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "äöüß"],
};

/** In a tie, the first wins. */
const CODE_PAGES: CodePage[] = [
  {
    label: "windows-1252",
    alphabets: ["äöüßé", "àâçéèêëîïôœùûü", "áéíñóúü", "àèéìòù", "áàâãçéêíóôõú", "æøåé", "åäöé", "áðéíóúýþæö"],
    unlikely: /è[aeiou]|(^|\P{L})è[^r]|(^|\P{L})èr[^e]|õ[^e]|[ìù]\p{L}|iæ|[aeiouy]ø|ø[aeií]|ê[^tclmnvp]/giu,
  },
  { label: "windows-1250", ...CENTRAL_EUROPEAN },
  { label: "windows-1251", ...CYRILLIC },
  { label: "iso-8859-2", ...CENTRAL_EUROPEAN },
  { label: "koi8-r", ...CYRILLIC },
  { label: "ibm866", ...CYRILLIC },
];

/** Signs that a table may hold in any language. */
const SIGNS = /[°€–—‘’“”„«»…·×±µ§№\u00a0]|[£¥](?!\p{L})|[²³½¼¾ºª](?!\p{L})|Ø(?!\p{L})/gu;
const SAMPLE_BYTES = 200_000;

function decodeAs(label: string, bytes: Uint8Array): string {
  // Without `stream`, Node 20 decodes Windows-1252 as Latin-1 and loses the euro sign.
  return new TextDecoder(label).decode(bytes, { stream: true });
}

/** The number of characters that do not fit the best-matching language of the code page. */
function misfits(text: string, { alphabets, unlikely }: CodePage): number {
  const words = text.replace(SIGNS, " ");
  const letters = words.toLowerCase().match(/[^\0-\x7f]/g) ?? [];
  const strays = smallest(alphabets.map((alphabet) => letters.filter((letter) => !alphabet.includes(letter)).length));
  return strays + (unlikely ? (words.match(unlikely)?.length ?? 0) : 0);
}

/** The text, and the name of its code page if that is not the Western one. */
export function decodeCodePage(bytes: Uint8Array): { text: string; codePage?: string } {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const scores = CODE_PAGES.map((page) => misfits(decodeAs(page.label, sample), page));
  const best = scores.indexOf(smallest(scores));
  const { label } = CODE_PAGES[best];
  return { text: decodeAs(label, bytes), codePage: best > 0 ? label : undefined };
}
