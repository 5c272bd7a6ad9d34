import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Command } from 'commander';
import type { Doctype } from '../engine/doctype.ts';
import { causeOf, fail } from '../errors/failure.ts';
import { printable } from '../formats/problem.ts';
import { GENERAL, convertApp } from '../frappe/doctypes/convert-app.ts';
import { scrubbed } from '../frappe/names.ts';
import { companyDoctypes } from '../server/company/doctypes.ts';
import { readFrappeFolder } from './frappe-folder.ts';

export function importCommand(): Command {
  const frappe = new Command('frappe')
    .description("Turn a Frappe app's DocTypes and their rules into a folder for --doctypes.")
    .argument('<PATH>', 'a Frappe app, a folder of DocType files, or one such file')
    .requiredOption('--out <DIR>', 'the folder to write, which must hold no .json file yet')
    .action(async (path: string, { out }: { out: string }) => {
      console.log(await importFrappe(path, out));
    });
  return new Command('import').description('Move from another system.').addCommand(frappe);
}

/** Resolves with the report. With a bad file, nothing is written. */
export async function importFrappe(path: string, out: string): Promise<string> {
  const { records, guardedByCode, unread } = await readFrappeFolder(path);
  const { doctypes, notes } = convertApp(records, guardedByCode);
  const general = [...(notes.get(GENERAL) ?? []), ...unread.map((file) => `Not read: ${file}`)];
  const lines = [...new Map([...notes, [GENERAL, general]])]
    .filter(([, texts]) => texts.length > 0)
    .flatMap(([heading, texts]) => [heading, ...texts.map((text) => `  - ${text}`), ''])
    .map(printable);
  if (doctypes.length === 0) {
    const message = ['There is no DocType here to carry over.', ...lines].join(' ').trim();
    fail('bad-file', { file: path, problems: [{ message }] });
  }
  // Whatever the server would refuse at its start is refused now.
  companyDoctypes({ doctypes });
  await write(doctypes, out);
  return [
    ...(lines.length > 0 ? ['Not carried over as it was:', '', ...lines] : []),
    `Wrote ${doctypes.length} ${doctypes.length === 1 ? 'doctype' : 'doctypes'} to ${out}.`,
    `Next: keyward serve --doctypes ${out}`,
  ].join('\n');
}

async function write(doctypes: readonly Doctype[], out: string): Promise<void> {
  const refuse = (problem: string): never =>
    fail('bad-option', { option: '--out', problem: `names ${out}, which ${problem}` });
  const unwritable = (error: unknown): never => refuse(`cannot be written (${causeOf(error)})`);
  await mkdir(out, { recursive: true }).catch(unwritable);
  if ((await readdir(out).catch(unwritable)).some((name) => /\.json$/i.test(name))) {
    refuse('already has .json files. Choose an empty folder, so that no edit of yours is lost');
  }
  for (const doctype of doctypes) {
    const file = join(out, `${scrubbed(doctype.name)}.json`);
    await writeFile(file, `${JSON.stringify(doctype, null, 2)}\n`, { flag: 'wx' }).catch(
      unwritable,
    );
  }
}
