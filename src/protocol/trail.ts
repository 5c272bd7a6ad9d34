import * as z from 'zod/mini';
import type { Edited } from '../commands/activity/entries.ts';
import type { UserAccess } from '../engine/access.ts';
import { count, hasText, line, name } from './scalars.ts';

/** How many of the newest entries a device keeps, for a user whose roles open the trail. */
export const TRAIL_KEPT = 500;
export const TRAIL_PAGE = 1_000;

/** Any action that is in none of these is of the kind `other`. */
export const TRAIL_ACTIONS = {
  'sign-in': ['sign-in', 'sign-out', 'sign-out-everywhere'],
  failure: ['sign-in-failed'],
  lock: ['lock', 'unlock'],
  refusal: ['refusal', 'discard', 'correction'],
  output: ['export', 'print', 'email'],
  change: [
    'create',
    'update',
    'submit',
    'cancel',
    'amend',
    'assign',
    'rename',
    'delete',
    'unshare',
    'unrestrict',
    'import',
    'answer',
  ],
  comment: ['comment', 'uncomment'],
} as const;

const kind = z.enum([
  'sign-in',
  'failure',
  'lock',
  'refusal',
  'output',
  'change',
  'comment',
  'other',
]);

export type TrailKind = z.infer<typeof kind>;

/** An audit entry as one reader may see it. */
export interface TrailEntry extends Edited {
  readonly seq: number;
  readonly action: string;
  readonly kind: TrailKind;
  /** The server's time. */
  readonly at: string;
  readonly deviceTime?: string;
  readonly user?: string;
  readonly reviewer?: string;
  /** These three are for those who may read that user's sessions. */
  readonly device?: string;
  readonly deviceName?: string;
  readonly address?: string;
  readonly code?: string;
  readonly method?: string;
  readonly subject?: string;
  readonly format?: string;
  readonly count?: number;
  readonly isClaim?: true;
  readonly doctype?: string;
  /** Whether the document came into being or went, and did not only change. */
  readonly effect?: 'made' | 'removed';
  /** It is about a document that the reader may not read, so all that follows is absent. */
  readonly isWithheld?: true;
  readonly name?: string;
  readonly title?: string;
  /** A comment, or whom an email went to. */
  readonly text?: string;
  /** The document has since been deleted or renamed. */
  readonly isGone?: true;
  /** The reader may read the document, but not export it. */
  readonly staysOnScreen?: true;
}

const trailFilter = z.object({
  kind: z.optional(kind),
  user: z.optional(name),
  doctype: z.optional(name),
  /** Matched against the names and titles that the reader is shown, and device and address. */
  search: z.optional(line(200)),
  /** By the server's time. `until` is left out. */
  from: z.optional(z.iso.datetime()),
  until: z.optional(z.iso.datetime()),
});

export type TrailFilter = z.infer<typeof trailFilter>;

const entries = z.array(z.custom<TrailEntry>(hasText('action')));

/** Part of a pull: the entries that are new, or that the user now sees otherwise. */
export const trailNews = z.object({
  digest: line(200),
  /** The device keeps none of those that it has below this number. */
  keepFrom: count,
  entries,
});

export type TrailNews = z.infer<typeof trailNews>;

export const TRAIL_ROUTES = {
  trail: {
    request: z.object({
      filter: trailFilter,
      before: z.optional(count),
      limit: z.int().check(z.minimum(1), z.maximum(TRAIL_PAGE)),
    }),
    /** Newest first. A page may be short, or empty, and still have a `next`. */
    reply: z.object({ entries, next: z.optional(count), archivedUpTo: count }),
  },
};

export function withNews(held: readonly TrailEntry[], news: TrailNews): TrailEntry[] {
  const all = [...held.filter(({ seq }) => seq >= news.keepFrom), ...news.entries];
  const bySeq = new Map(all.map((entry) => [entry.seq, entry]));
  return [...bySeq.values()].toSorted((a, b) => b.seq - a.seq);
}

export function kindOf(action: string): TrailKind {
  const found = Object.entries<readonly string[]>(TRAIL_ACTIONS).find(([, actions]) =>
    actions.includes(action),
  );
  return kind.safeParse(found?.[0]).data ?? 'other';
}

/** Someone's device and address are in their sessions, so they take the right to read those. */
export function seesWhereabouts(access: UserAccess, user: string | undefined): boolean {
  return access.can('read', { doctype: 'Session', name: '-', user, owner: user });
}

export function withoutDocument(entry: TrailEntry): TrailEntry {
  const unsaid = { name: undefined, title: undefined, text: undefined, isGone: undefined };
  const bare = { ...entry, ...unsaid, edits: undefined, abridged: undefined };
  return entry.name === undefined ? entry : { ...bare, staysOnScreen: undefined, isWithheld: true };
}

/** It is given entries as their reader sees them, so that no filter finds what no screen shows. */
export function trailMatcher(filter: TrailFilter, fold: (text: string) => string) {
  const words = fold(filter.search ?? '')
    .split(/\s+/)
    .filter(Boolean);
  const [from, until] = [filter.from, filter.until].map((time) => time && Date.parse(time));
  return (entry: TrailEntry): boolean => {
    const { name: document, title, device, deviceName, address } = entry;
    const text = fold([document, title, device, deviceName, address].join(' '));
    const at = Date.parse(entry.at);
    return (
      (['kind', 'user', 'doctype'] as const).every(
        (key) => filter[key] === undefined || filter[key] === entry[key],
      ) &&
      (!from || at >= from) &&
      (!until || at < until) &&
      words.every((word) => text.includes(word))
    );
  };
}
