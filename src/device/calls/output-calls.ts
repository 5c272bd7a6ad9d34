import { isMailbox } from '../../commands/actions/email.ts';
import { LIMITS } from '../../commands/limits.ts';
import { fieldLinks } from '../../commands/links.ts';
import { findVisible } from '../../commands/rights.ts';
import { type Document, type Ref, textOf } from '../../engine/document.ts';
import { viewOf } from '../../engine/view.ts';
import { attempt, fail } from '../../errors/failure.ts';
import { type Rendering, hasConfidential, sheetOf } from '../../sheets/sheet-of.ts';
import type { Sheet, SheetOptions } from '../../sheets/sheet.ts';
import { isSpoken, voiceOf } from '../../words/voice.ts';
import type { OutputCalls, Printout } from '../api/outputs.ts';
import type { Desk } from '../workspace/desk.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { OnDocument } from './older-documents.ts';

export function outputCalls(workspace: Workspace, onDocument: OnDocument): OutputCalls {
  return {
    printout(doctype, names, options) {
      // Several come from a list's selection, which is of what the device holds.
      const [name] = names;
      const ref = name && names.length === 1 ? { doctype, name } : undefined;
      return onDocument(ref, (desk) => printout(desk, desk.doctype(doctype).name, names, options));
    },

    notePrinted: (doctype, names) =>
      workspace.use(async (desk) => {
        for (const name of printable(names)) {
          const doc = await desk.company.get({ doctype, name });
          if (doc && desk.access.can('print', doc)) {
            await desk.record({ action: 'print', doctype, name });
          }
        }
      }),

    previewEmail: (ref, options) =>
      workspace.use(async (desk) => {
        const doc = await visible(desk, ref, 'email');
        const account = await ownAccount(desk);
        const rendering = await renderingOf(desk, options, textOf(account, 'timeZone') ?? 'UTC');
        return {
          sheet: await sheetOf(rendering, 'email', doc),
          hasConfidential: hasConfidential(desk, doc),
          address: await addressFor(desk, doc),
          signature: textOf(account, 'emailSignature'),
          sendsCopy: account?.sendMeCopy === true,
        };
      }),

    async email(request) {
      await workspace.use((desk) => desk.run({ ...request, type: 'email' }));
    },
  };
}

async function printout(
  desk: Desk,
  doctype: string,
  names: readonly string[],
  options: SheetOptions,
): Promise<Printout> {
  const rendering = await renderingOf(desk, options, textOf(await ownAccount(desk), 'timeZone'));
  const sheets: Sheet[] = [];
  const refused: Printout['refused'][number][] = [];
  let isConfidential = false;
  for (const name of printable(names)) {
    const result = await attempt(async () => {
      const doc = await visible(desk, { doctype, name }, 'print');
      sheets.push(await sheetOf(rendering, 'print', doc));
      isConfidential ||= hasConfidential(desk, doc);
    });
    if (!result.ok) refused.push({ name, error: result.error });
  }
  return { sheets, refused, hasConfidential: isConfidential };
}

function printable(names: readonly string[]): Set<string> {
  const distinct = new Set(names);
  if (distinct.size > LIMITS.printed) fail('too-many-to-print', { limit: LIMITS.printed });
  return distinct;
}

async function renderingOf(
  { access, company, schema }: Desk,
  { locale, withConfidential }: SheetOptions,
  timeZone: string | undefined,
): Promise<Rendering> {
  if (!isSpoken(locale)) fail('malformed-request', { problem: 'locale: not English or French' });
  const voice = await voiceOf(schema.doctypes, locale, timeZone);
  return { access, company, voice, withConfidential };
}

function visible({ access, company }: Desk, ref: Ref, right: 'print' | 'email') {
  return findVisible(ref, right, { access, state: company.stateFor(access) });
}

export function ownAccount({ access, company }: Desk): Promise<Document | undefined> {
  return company.get({ doctype: 'User', name: access.user ?? '' });
}

/** A user that a document links to, such as its sales rep, is a colleague and not its addressee. */
async function addressFor({ access, company, schema }: Desk, doc: Document) {
  const view = viewOf(access, doc);
  const links = view ? fieldLinks(schema, view) : [];
  const refs = links.filter(({ row, to }) => !row && to.doctype !== 'User').map(({ to }) => to);
  for (const ref of [doc, ...refs]) {
    const party = await company.get(ref);
    const address = textOf(party && viewOf(access, party), 'email');
    if (address && isMailbox(address)) return address;
  }
  return undefined;
}
