/** A way of writing that a file does not state, though some cell depends on it. */
export interface Ambiguity<Choice extends string> {
  /** One such cell. */
  readonly line: number;
  readonly text: string;
  /** What that cell would mean under each choice. */
  readonly readings: readonly { readonly choice: Choice; readonly value: string }[];
  /** The only choice under which every other cell can be read too, if there is one. */
  readonly evident: Choice | undefined;
}

/** Takes each text with the first line that has it. Undefined when no choice would change a value. */
export function ambiguityIn<Choice extends string>(
  texts: ReadonlyMap<string, number>,
  choices: readonly Choice[],
  read: (text: string, choice: Choice) => string | undefined,
): Ambiguity<Choice> | undefined {
  let possible = choices;
  let example: Omit<Ambiguity<Choice>, 'evident'> | undefined;
  for (const [text, line] of texts) {
    const readings = choices.flatMap((choice) => {
      const value = read(text, choice);
      return value === undefined ? [] : [{ choice, value }];
    });
    if (readings.length === 0) continue;
    possible = possible.filter((each) => readings.some(({ choice }) => choice === each));
    const differs = readings.some(({ value }) => value !== readings[0]?.value);
    if (differs && readings.length > (example?.readings.length ?? 0))
      example = { line, text, readings };
  }
  return example && { ...example, evident: possible.length === 1 ? possible[0] : undefined };
}
