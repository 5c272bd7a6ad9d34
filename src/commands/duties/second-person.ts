import { OVERSIGHT } from '../../doctypes/built-in/oversight-settings.ts';
import { type Document, type Values, rowsOf, textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';
import type { Context, State } from '../context.ts';
import { refOf } from '../links.ts';

/** The doctypes whose documents are never submitted by their creator. */
export function secondPersonDoctypes(settings: Values | undefined): string[] {
  return rowsOf(settings, 'secondPerson').flatMap((row) => textOf(row, 'docType') ?? []);
}

/** Whether this user made the document, and must leave submitting it to someone else. */
export async function needsSecondPerson(
  doc: Document,
  user: string | null,
  state: Pick<State, 'get'>,
): Promise<boolean> {
  if (doc.createdBy !== user) return false;
  return secondPersonDoctypes(await state.get(OVERSIGHT)).includes(doc.doctype);
}

/**
 * In review a submit has two people behind it: its author, whose name it bears, and the reviewer,
 * whose rights it runs under. Neither may be the creator.
 */
export async function requireSecondPerson(doc: Document, { access, author, state }: Context) {
  for (const user of [author, access.user]) {
    if (await needsSecondPerson(doc, user, state)) fail('needs-second-person', refOf(doc));
  }
}
