import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type Document, type Values, rowsOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { AmendCommand } from '../command.ts';
import type { Change, Context } from '../context.ts';
import { withFormulas } from '../formulas.ts';
import { Input } from '../input.ts';
import { refOf } from '../links.ts';
import { faultInNewName, requireFreeName } from '../naming.ts';
import { findVisible, requireRight } from '../rights.ts';
import { modified } from '../stamp.ts';
import { newDocument } from './create.ts';

export async function amend(command: AmendCommand, doctype: Doctype, context: Context) {
  const { access, engine } = context;
  const cancelled = await findVisible(command, 'amend', context);
  requireRight(access, 'amend', cancelled);
  requireRight(access, 'read', cancelled);
  if (cancelled.docstatus !== 2) fail('not-cancelled', refOf(cancelled));
  if (cancelled.isAmended) fail('already-amended', refOf(cancelled));

  const input = new Input(doctype, context);
  input.note('name', faultInNewName(doctype, command.newName, context.seriesPart));
  input.confirm();
  const { version: _version, isAmended: _isAmended, ...values } = cancelled;
  const draft = { ...values, name: command.newName, amendedFrom: cancelled.name };
  const copy = newDocument(draft, context, cancelled.ownerTeam);
  const after = withFormulas(engine.schema, doctype, withoutExposed(copy, cancelled, access));
  requireRight(access, 'create', after);
  await requireFreeName(doctype, command.newName, context);
  return [
    { ...refOf(after), before: undefined, after },
    modified(cancelled, { isAmended: true }, context),
  ] satisfies Change[];
}

/** The copy is the amender's own, which could open fields that the original kept from them. */
function withoutExposed(copy: Document, original: Document, access: UserAccess): Document {
  const seen = access.fields('read', original);
  const exposed = [false, true]
    .flatMap((isNew) => access.fields('read', copy, { isNew }))
    .filter((path) => !seen.includes(path));
  return exposed.reduce((doc, path) => ({ ...doc, ...cleared(doc, path) }), copy);
}

function cleared(doc: Document, path: string): Values {
  const [field = '', column] = path.split('.');
  if (column === undefined) return { [field]: undefined };
  return { [field]: rowsOf(doc, field).map((row) => ({ ...row, [column]: undefined })) };
}
