import type { Doctype } from '../../engine/doctype.ts';
import type { Document } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { RenameCommand } from '../command.ts';
import type { Change, Context } from '../context.ts';
import { withFormulas } from '../formulas.ts';
import { Input } from '../input.ts';
import { keyOf, refOf, standardLinks } from '../links.ts';
import { faultInNewName, requireFreeName } from '../naming.ts';
import { policyOf } from '../policies/index.ts';
import { type NameFor, relinked } from '../relink.ts';
import { findVisible, requireRight } from '../rights.ts';
import { modified, removed } from '../stamp.ts';

/** The documents that link to it change in nothing else, so they keep their modifier. */
export async function rename(command: RenameCommand, doctype: Doctype, context: Context) {
  const { newName } = command;
  const doc = await findRenamable(command, doctype, context);
  const input = new Input(doctype, context);
  input.note('name', faultInNewName(doctype, newName, context.seriesPart));
  input.confirm();
  await requireFreeName(doctype, newName, context);

  const nameFor: NameFor = async (ref) => (keyOf(ref) === keyOf(doc) ? newName : ref.name);
  const { version: _version, ...moved } = modified(doc, { name: newName }, context).after;
  const after = await rewritten(moved, nameFor, context);
  const changes: Change[] = [
    { ...removed(doc), renamedTo: newName },
    { ...refOf(after), before: undefined, after },
  ];
  for (const from of await context.state.linksTo(doc)) {
    const before = keyOf(from) !== keyOf(doc) && (await context.state.get(from));
    if (!before) continue;
    changes.push({ ...refOf(from), before, after: await rewritten(before, nameFor, context) });
  }
  return changes;
}

async function findRenamable(command: RenameCommand, doctype: Doctype, context: Context) {
  const doc = await findVisible(command, 'write', context);
  requireRight(context.access, 'write', doc);
  if (doctype.isSingle) fail('is-single', { doctype: doctype.name });
  if (doctype.series !== undefined) fail('named-by-series', { doctype: doctype.name });
  if (doc.docstatus) fail('not-draft', refOf(doc));
  policyOf(doctype.name).guardRename?.(doc, context);
  return doc;
}

async function rewritten(doc: Document, nameFor: NameFor, { engine }: Context): Promise<Document> {
  const doctype = engine.schema.get(doc.doctype);
  const values = { ...(await relinked(engine.schema, doctype?.fields ?? [], doc, nameFor)) };
  for (const { path, to } of standardLinks(doc)) values[path] = await nameFor(to);
  const result = { ...values, ...refOf(doc) };
  return doctype ? withFormulas(engine.schema, doctype, result) : result;
}
