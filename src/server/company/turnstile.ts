/** Lets callers through one at a time, in the order they came. */
export class Turnstile {
  #last: Promise<void> = Promise.resolve();

  /** Resolves with the function that lets the next one through. Calling it twice does no harm. */
  enter(): Promise<() => void> {
    const before = this.#last;
    return new Promise((admit) => {
      this.#last = new Promise((leave) => void before.then(() => admit(leave)));
    });
  }
}
