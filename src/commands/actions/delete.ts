import type { Doctype } from '../../engine/doctype.ts';
import { type Document, type Ref, textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { StatusCommand } from '../command.ts';
import type { Change, State, TargetContext } from '../context.ts';
import { keyOf, refOf } from '../links.ts';
import { policyOf } from '../policies/index.ts';
import { findVisible, requireRight } from '../rights.ts';
import { modified, removed } from '../stamp.ts';
import { requireUnchanged } from './unchanged.ts';

export async function remove(command: StatusCommand, doctype: Doctype, context: TargetContext) {
  const { access, state } = context;
  const policy = policyOf(doctype.name);
  const doc = await findVisible(command, 'delete', context);
  if (policy.authorize) await policy.authorize(doc, 'delete', context);
  else requireRight(access, 'delete', doc);
  if (doctype.isSingle) fail('is-single', { doctype: doctype.name });
  if (doc.docstatus === 1) fail('is-submitted', refOf(doc));
  await requireUnchanged(command, context);
  await policy.guardDelete?.(doc, context);

  const changes: Change[] = [removed(doc)];
  for (const from of await state.linksTo(doc)) {
    // A Device goes on naming whom and what it has yet to hear of.
    if (keyOf(from) === keyOf(doc) || from.doctype === 'Device') continue;
    const attached = await attachedTo(doc, from, state);
    if (!attached) fail('linked-to', { ...refOf(doc), from: from.doctype });
    changes.push(removed(attached));
  }
  const original = doc.amendedFrom && (await state.get({ ...refOf(doc), name: doc.amendedFrom }));
  return original ? [...changes, modified(original, { isAmended: undefined }, context)] : changes;
}

/** A document's shares go with it; so do the shares, restrictions, sessions and requests of a holder. */
async function attachedTo(doc: Ref, from: Ref, state: State): Promise<Document | undefined> {
  if (!['DocShare', 'UserPermission', 'Session', 'AccessRequest'].includes(from.doctype))
    return undefined;
  const linking = await state.get(from);
  const holder = { User: 'user', Team: 'team' }[doc.doctype];
  const isHeld = holder !== undefined && textOf(linking, holder) === doc.name;
  const isShared = linking?.shareDocType === doc.doctype && linking.shareName === doc.name;
  return isHeld || isShared ? linking : undefined;
}
