/** What is being typed after an @ that begins a word, up to the caret. A name has a space or two. */
export function mentionAt(
  text: string,
  caret: number,
): { start: number; search: string } | undefined {
  const search = /(?:^|[\s(])@((?:[^\s@]{1,40}(?: [^\s@]{0,40}){0,2})?)$/u.exec(
    text.slice(0, caret),
  )?.[1];
  return search === undefined ? undefined : { start: caret - search.length - 1, search };
}

/** The text cut at its mentions, which are at the odd places. The longer of two names wins. */
export function splitAtMentions(text: string, titles: readonly string[]): string[] {
  if (titles.length === 0) return [text];
  const names = titles
    .toSorted((a, b) => b.length - a.length)
    .map((title) => title.replace(/[\\^$.*+?()[\]{}|/]/g, String.raw`\$&`));
  return text.split(new RegExp(`(@(?:${names.join('|')}))(?![\\p{L}\\p{N}])`, 'u'));
}
