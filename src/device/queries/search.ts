import { fold } from '../../formats/fold.ts';

/** Tests texts for every word of a search, in any order. Undefined when there is nothing to search for. */
export function matcherFor(search = ''): ((texts: readonly unknown[]) => boolean) | undefined {
  const words = fold(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return undefined;
  return (texts) => {
    const haystack = fold(texts.join('\n'));
    return words.every((word) => haystack.includes(word));
  };
}
