import { UserAccess } from '../../engine/access.ts';
import { type Document, textOf } from '../../engine/document.ts';
import { memberRoles } from '../../engine/held-roles.ts';
import type { Context } from '../context.ts';
import { hasOnAll } from '../rights.ts';
import { type Need, needOf } from './need.ts';

/**
 * An open request as one approver may know it. A document that they cannot read is left out, so
 * nothing that follows from a case can differ by whether that document exists.
 */
export interface Case {
  readonly need: Need;
  readonly user: string;
  readonly asker: UserAccess;
  /** The document asked for, under the name that it has now. */
  readonly doc: Document | undefined;
  /** The same, unless the asker's restrictions turn on a field that the approver cannot read. */
  readonly judged: Document | undefined;
  /** The approver reads all of its doctype, and there is no such document. */
  readonly isMissing: boolean;
}

type Reading = Pick<Context, 'access' | 'engine' | 'state' | 'now'>;

export async function caseOf(request: Document, context: Reading): Promise<Case> {
  const { access, engine, now } = context;
  const user = textOf(request, 'user') ?? '';
  const asker = engine.forUser(user, { now });
  const found = await targetOf(request, context);
  const doc = found && access.can('read', found) ? found : undefined;
  const readable = doc ? access.fields('read', doc) : [];
  const links = (doc && asker.on(doc.doctype)?.restrictions.links) ?? [];
  const judged = links.every(({ path }) => readable.includes(path)) ? doc : undefined;
  const need = needOf(request);
  const readsAll = hasOnAll(access, 'read', need.docType ?? '');
  const isMissing = need.docName !== undefined && !doc && readsAll;
  return { need, user, asker, doc, judged, isMissing };
}

async function targetOf(request: Document, { state }: Pick<Context, 'state'>) {
  const { docType: doctype, docName } = needOf(request);
  if (doctype === undefined) return undefined;
  let since = request.version ?? Infinity;
  for (let name = docName; name !== undefined;) {
    const former = await state.formerName({ doctype, name });
    if (!former || former.version <= since) return state.get({ doctype, name });
    [name, since] = [former.renamedTo, former.version];
  }
  return undefined;
}

/** What the asker could do if they also held this role. */
export function withRole({ asker }: Case, role: string, { engine }: Reading): UserAccess {
  const { profile } = asker;
  const tenures = [...profile.tenures, { role, team: undefined, from: -Infinity, until: Infinity }];
  const roles = memberRoles(engine.directory, tenures, profile.now);
  return new UserAccess(engine.schema, { ...profile, tenures, roles });
}
