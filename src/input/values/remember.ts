/** A function of a short text is asked about the same few headings and units again and again. */
const MOST_REMEMBERED = 5000;

/** The same function, which remembers its latest answers. */
export function remembering<Answer>(answerTo: (text: string) => Answer): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    if (answers.has(text)) return answers.get(text)!;
    if (answers.size >= MOST_REMEMBERED) answers.clear();
    const answer = answerTo(text);
    answers.set(text, answer);
    return answer;
  };
}
