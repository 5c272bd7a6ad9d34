import type { Command, Secrets } from '../../commands/command.ts';
import { diff } from '../../commands/diff.ts';
import { splitValues } from '../../commands/split-values.ts';
import { wantedBy } from '../../commands/wanted.ts';
import { textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { SaveRequest } from '../api/documents.ts';
import type { Desk } from '../workspace/desk.ts';
import { newName } from './save.ts';

/** Someone else's command as a reviewer's form has it now. What the form cannot edit stays theirs. */
export function corrected(
  desk: Desk,
  first: Command | undefined,
  { original, values }: SaveRequest,
): { corrected: Command; secrets: Secrets } {
  if (first?.type !== 'create' && first?.type !== 'update') return fail('problem-changed');
  const doctype = desk.doctype(first.doctype);
  const { fields, secrets } = splitValues(doctype, values);
  if (first.type === 'update') {
    const stored = original ?? fail('problem-changed');
    const edits = diff(desk.schema, doctype, stored, { ...wantedBy(first, stored), ...fields });
    return { corrected: { ...first, base: stored.version ?? 0, edits }, secrets };
  }
  // A field that the doctype has lost is in no form, and could never be corrected otherwise.
  const declared = Object.entries(first.values).filter(([key]) =>
    doctype.fields.some(({ fieldname }) => fieldname === key),
  );
  const typed = doctype.series === undefined ? textOf(values, 'name') : undefined;
  return {
    corrected: {
      ...first,
      name: typed === undefined ? first.name : newName(desk, doctype, typed),
      values: { ...Object.fromEntries(declared), ...fields },
    },
    secrets,
  };
}
