import { type Document, type Ref, textOf } from '../../engine/document.ts';
import type { Schema } from '../../engine/schema.ts';
import type { Command } from '../command.ts';
import type { Change } from '../context.ts';
import { refOf } from '../links.ts';
import { targetOf } from '../policies/doc-share.ts';
import { type HistoryEvent, type ShareTerms, hasActivity } from './entries.ts';
import { editsBetween } from './field-edits.ts';

export interface Happening {
  readonly on: Ref;
  readonly event: HistoryEvent;
}

/** What a command's changes add to the history of each document, the same on device and server. */
export function historyOf(
  schema: Schema,
  type: Command['type'],
  changes: readonly Change[],
): Happening[] {
  const [first] = changes;
  const happenings =
    first?.renamedTo === undefined
      ? changes.flatMap((change) => [...ownOf(schema, type, change), ...sharingOf(change)])
      : [renaming(first, first.renamedTo)];
  return happenings.filter(({ on }) => hasActivity(on.doctype));
}

/** The documents that only follow the new name have nothing to tell. */
function renaming({ doctype, name }: Ref, to: string): Happening {
  const edits = [{ op: 'set', field: 'name', from: name, to }] as const;
  return { on: { doctype, name: to }, event: { kind: 'rename', edits } };
}

function ownOf(schema: Schema, type: Command['type'], change: Change): Happening[] {
  const { before, after } = change;
  const doctype = schema.get(change.doctype);
  if (!doctype || !before || !after) return [];
  const on = refOf(change);
  if (type === 'submit' || type === 'cancel' || type === 'amend') {
    return [{ on, event: { kind: type } }];
  }
  const edits = editsBetween(schema, doctype, before, after);
  const kind = type === 'assign' ? type : 'update';
  return edits.length > 0 ? [{ on, event: { kind, edits } }] : [];
}

function sharingOf({ doctype, before, after }: Change): Happening[] {
  if (doctype !== 'DocShare') return [];
  const [was, is] = [before, after].map((doc) => doc && { on: targetOf(doc), share: termsOf(doc) });
  if (JSON.stringify(was) === JSON.stringify(is)) return [];
  const holdingOf = (each: typeof was) =>
    JSON.stringify([each?.on, each?.share.user, each?.share.team]);
  const happenings: Happening[] = [];
  if (was && holdingOf(was) !== holdingOf(is)) {
    happenings.push({ on: was.on, event: { kind: 'unshare', share: was.share } });
  }
  if (is) happenings.push({ on: is.on, event: { kind: 'share', share: is.share } });
  return happenings;
}

function termsOf(share: Document): ShareTerms {
  return {
    user: textOf(share, 'user'),
    team: textOf(share, 'team'),
    rights: (['read', 'write', 'share', 'submit'] as const).filter(
      (right) => right === 'read' || share[`${right}Access`],
    ),
    expiresAt: textOf(share, 'expiresAt'),
  };
}
