/** A Mac shows no more of an error's message (OfficeDev/office-js issue 4133). */
const MOST_CHARACTERS = 255;
const MORE = " The pane's Help tab explains more.";

/** Such as `"Bays=quantity", "Bays=start" or "Bays=ignore"`: the first row, its subject, and the others. */
const MAP_ROWS = /("([^"]*=)[^"=]*")((?:, "\2[^"]*")* or "\2[^"]*")/g;

/** Place and cause come first in every message, so what goes is advice. Half a list of choices would mislead. */
export function shortened(message: string): string {
  if (message.length <= MOST_CHARACTERS) return message;
  const compact = message.replace(
    MAP_ROWS,
    (_, first: string, subject: string, others: string) => first + others.replaceAll(`"${subject}`, '"…='),
  );
  if (compact.length <= MOST_CHARACTERS) return compact;
  const head = message.slice(0, MOST_CHARACTERS - MORE.length - 1);
  const wholeSentences = /^.*\.(?= \p{Lu})/su.exec(head)?.[0];
  return (wholeSentences ?? `${head}…`) + MORE;
}
