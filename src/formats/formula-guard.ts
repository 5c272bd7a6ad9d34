/** What a spreadsheet would run, after any apostrophes that the text itself begins with. */
const RISKY = /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/**
 * Keeps text from being run as a formula when a CSV file is opened. Text that already looks guarded
 * gets one more apostrophe, so `unguard` gives back exactly what was written.
 */
export function guard(text: string): string {
  return RISKY.test(text) ? `'${text}` : text;
}

export function unguard(text: string): string {
  return text.startsWith("'") && RISKY.test(text) ? text.slice(1) : text;
}
