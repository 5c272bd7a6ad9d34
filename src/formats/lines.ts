/** Finds the line and column, both from 1, of any offset in a text whose lines end in `\n`. */
export class Lines {
  readonly #starts = [0];

  constructor(text: string) {
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) {
      this.#starts.push(end + 1);
    }
  }

  positionOf(offset: number): { line: number; column: number } {
    let [line, past] = [0, this.#starts.length];
    while (past - line > 1) {
      const middle = (line + past) >>> 1;
      if ((this.#starts[middle] ?? 0) <= offset) line = middle;
      else past = middle;
    }
    return { line: line + 1, column: offset - (this.#starts[line] ?? 0) + 1 };
  }
}
