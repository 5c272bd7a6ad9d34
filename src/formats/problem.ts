import { distance } from 'fastest-levenshtein';
import type { z } from 'zod';

export type Path = readonly PropertyKey[];

/** Something wrong at one place in parsed data. */
export interface Problem {
  readonly path: Path;
  readonly message: string;
  /** The fault is in the last key of the path, not in its value. */
  readonly isInKey?: boolean;
}

export type Checked<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly problems: readonly Problem[] };

export function verdict<Value>(value: Value, problems: readonly Problem[]): Checked<Value> {
  return problems.length === 0 ? { ok: true, value } : { ok: false, problems };
}

/** Moves problems found in a part to their place in the whole. */
export function under(path: Path, problems: readonly Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] }));
}

/** Parses with a schema, and words what is wrong for the person who wrote the data. */
export function checkShape<Value>(shape: z.ZodType<Value>, data: unknown): Checked<Value> {
  const knownKeys = new Map<unknown, string[]>();
  const result = shape.safeParse(data, {
    reportInput: true,
    error(issue) {
      // Only here is the object's schema at hand, to say which key was probably meant.
      if (issue.code === 'unrecognized_keys') {
        knownKeys.set(issue.input, Object.keys((issue.inst as z.ZodObject).shape));
      }
      return wording(issue);
    },
  });
  if (result.success) return { ok: true, value: result.data };
  const problems = result.error.issues.flatMap((issue): Problem[] => {
    if (issue.code !== 'unrecognized_keys') return [{ path: issue.path, message: issue.message }];
    return issue.keys.map((key) => ({
      path: [...issue.path, key],
      message: unknown('key', key, knownKeys.get(issue.input) ?? []),
      isInKey: true,
    }));
  });
  return { ok: false, problems };
}

const EXPECTED = new Map([
  ['string', 'text, in quotes'],
  ['number', 'a number'],
  ['int', 'a whole number'],
  ['boolean', 'true or false'],
  ['array', 'a list, in [ ]'],
  ['object', 'an object, in { }'],
]);

function wording(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'This is required.';
  if (issue.code === 'invalid_type') {
    return `Expected ${EXPECTED.get(issue.expected) ?? issue.expected}, not ${quote(issue.input)}.`;
  }
  if (issue.code === 'invalid_value')
    return unknown('value', issue.input, issue.values.map(String));
  return issue.code === 'too_small' && issue.minimum === 1 ? 'This must not be empty.' : undefined;
}

/** Says that a word is not among the known ones, and which was probably meant. */
export function unknown(kind: string, word: unknown, known: readonly string[]): string {
  const meant = typeof word === 'string' ? nearest(word, known) : undefined;
  const choices = known.length > 0 && known.length <= 16 ? ` Choose from ${known.join(', ')}.` : '';
  const advice = meant === undefined ? choices : ` Did you mean ${quote(meant)}?`;
  return `Unknown ${kind} ${quote(word)}.${advice}`;
}

/** The known word that this one is a slip for: a typo, or its beginning, as `read` of `readPerm`. */
function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, 200).toLowerCase();
  const slips = known.map((candidate) => {
    const lower = candidate.toLowerCase();
    const isStart = typed.length > 2 && lower.startsWith(typed);
    return { candidate, edits: Math.min(distance(typed, lower), isStart ? 1.5 : Infinity) };
  });
  const limit = typed.length < 4 ? 1.5 : 2;
  return slips.filter(({ edits }) => edits <= limit).toSorted((a, b) => a.edits - b.edits)[0]
    ?.candidate;
}

/** A value as JSON, cut short. That also keeps control characters off a terminal. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** A name in a file must not steer the terminal, or fake a line of the report. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function pathText(path: Path): string {
  const steps = path.map((key) =>
    typeof key === 'string' && /^\w+$/.test(key) ? `.${key}` : `[${quote(key)}]`,
  );
  return steps.join('').replace(/^\./, '');
}

/** The positions of the items whose key an earlier item already has. */
export function repeats<Item>(items: readonly Item[], keyOf: (item: Item) => string): number[] {
  const seen = new Set<string>();
  return items.flatMap((item, index) => (seen.size === seen.add(keyOf(item)).size ? [index] : []));
}
