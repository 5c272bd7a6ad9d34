import type { Table, TrailEntry } from '../../client/index.ts';
import { spaced } from '../../words/spaced.ts';
import { type EditLine, type Words, editLine } from '../activity/edit-lines.ts';
import { rights } from '../i18n/en/access.ts';
import { screens } from '../i18n/en/console.ts';
import { trail } from '../i18n/en/trail.ts';
import { userTitle } from '../users/user-title.ts';

function isIn<Texts extends object>(texts: Texts, key: PropertyKey): key is keyof Texts {
  return Object.hasOwn(texts, key);
}

/** A rename or a delete also rewrites documents that merely pointed at its own. */
export function actionOf({ t }: Words, { action, effect }: TrailEntry): string {
  const done = (action === 'rename' || action === 'delete') && !effect ? 'update' : action;
  return isIn(trail.actions, done) ? t(`trail.actions.${done}`) : spaced(done.replaceAll('-', ' '));
}

export function actorOf({ t, titles }: Words, { user, kind, doctype }: TrailEntry): string {
  if (user !== undefined) return userTitle(titles, user);
  if (doctype === 'AccessRequest') return t('trail.someone');
  return t(kind === 'failure' ? 'trail.unknown' : 'trail.server');
}

/** How, why or how many: "by password", "Submit · no right", "12 items · CSV". */
export function detailOf({ t }: Words, entry: TrailEntry): string {
  const { subject, method, code, count, format } = entry;
  const word = (text: string): string => {
    if (isIn(trail.details, text)) return t(`trail.details.${text}`);
    if (isIn(screens, text)) return t(`screens.${text}.title`);
    return isIn(rights, text) ? t(`rights.${text}`) : text;
  };
  return [
    ...[subject, method, code].map((text) => text && word(text)),
    count !== undefined && t('trail.count', { count }),
    format?.toUpperCase(),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** A device's id is long, and its start is enough to tell two of the same make apart. */
export function deviceOf({ device, deviceName }: TrailEntry): string {
  const id = device?.replace(/^([\da-f]{8})-[\da-f-]{27}$/, '$1');
  return [deviceName, id].filter(Boolean).join(' · ');
}

const COLUMNS = [
  'seq',
  'at',
  'deviceTime',
  'user',
  'reviewer',
  'action',
  'detail',
  'doctype',
  'name',
  'title',
  'field',
  'before',
  'after',
  'device',
  'address',
] as const;

/** A line for each changed field, so that a spreadsheet can filter by it. Times are ISO 8601, in UTC. */
export function trailTable(words: Words, title: string, entries: readonly TrailEntry[]): Table {
  const { t, wording } = words;
  const rows = entries.flatMap((entry) => {
    const { doctype = '', edits = [], text } = entry;
    const lines: Partial<EditLine>[] = edits.map((edit) => editLine(words, doctype, edit));
    if (lines.length === 0)
      lines.push({ [entry.action === 'uncomment' ? 'before' : 'after']: text });
    return lines.map(({ place, before, after, note }) => {
      const cells = {
        ...entry,
        action: actionOf(words, entry),
        detail: detailOf(words, entry),
        doctype: doctype && wording.doctype(doctype),
        device: deviceOf(entry),
        field: place,
        before,
        after: after ?? (before ? undefined : note),
      };
      return COLUMNS.map((column) => cells[column]);
    });
  });
  const columns = COLUMNS.map((key) => ({
    key,
    label: t(`trail.facts.${key}`),
    kind: key === 'seq' ? ('number' as const) : undefined,
  }));
  return { title, columns, rows };
}
