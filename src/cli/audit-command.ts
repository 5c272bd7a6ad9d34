import { Command } from 'commander';
import * as z from 'zod/mini';
import { fail } from '../errors/failure.ts';
import { archiveTrail } from '../server/audit-trail/archive.ts';
import { verifyTrail } from '../server/audit-trail/verify.ts';
import type { Link } from '../server/company/audit.ts';
import { openBare } from '../server/company/open-bare.ts';
import { withDatabase } from '../server/storage/open-database.ts';
import { SURROUNDINGS, notBlank, placeOf, withPlaceOptions } from './place-options.ts';

const AS_IT_IS = { ...SURROUNDINGS, asItIs: true };

export function auditCommand(): Command {
  return new Command('audit')
    .description('check or archive the audit trail')
    .addCommand(
      withPlaceOptions(new Command('verify'))
        .description('find any entry that was altered or removed')
        .argument('[archives...]', 'archives to check, and to join to the database')
        .option('--archives-only', 'check the archives without a database')
        .option('--known <seq:hash>', 'a last entry that an earlier run printed', parseLink)
        .action(verify),
    )
    .addCommand(
      withPlaceOptions(new Command('archive'))
        .description('move the oldest entries into a file')
        .requiredOption('--before <date>', 'such as 2026-01-31, which is midnight UTC', parseDate)
        .requiredOption('--out <file>', 'a file that does not exist yet', notBlank('--out'))
        .action(archive),
    );
}

async function verify(
  archives: string[],
  { archivesOnly, known }: { archivesOnly?: boolean; known?: Link },
  command: Command,
): Promise<void> {
  if (archivesOnly && archives.length === 0) {
    fail('bad-option', { option: '--archives-only', problem: 'needs at least one archive' });
  }
  const { after, last } = archivesOnly
    ? await verifyTrail({ archives, known })
    : await withDatabase(placeOf(command), AS_IT_IS, (database) =>
        verifyTrail({ archives, database, known }),
      );
  if (last.seq === 0) return console.log('The audit trail has no entry yet.');
  console.log(`Entries ${after.seq + 1} to ${last.seq} are intact.`);
  if (after.seq > 0) console.log(`Entries up to ${after.seq} are in archives that were not given.`);
  console.log(`The last one, to give to --known later: ${last.seq}:${last.hash}`);
}

async function archive({ before, out }: { before: Date; out: string }, command: Command) {
  const moved = await withDatabase(placeOf(command), AS_IT_IS, async (database) =>
    archiveTrail({ database, company: await openBare(database, SURROUNDINGS) }, before, out),
  );
  console.log(
    moved
      ? `Moved entries ${moved.after.seq + 1} to ${moved.last.seq} into ${out}.`
      : `No entry is from before ${before.toISOString()}, so no file was written.`,
  );
}

function parseDate(text: string): Date {
  const iso = z.union([z.iso.date(), z.iso.datetime({ offset: true })]);
  if (iso.safeParse(text).success) return new Date(text);
  const problem = `must be like 2026-01-31 or 2026-01-31T08:00:00+01:00, not "${text}"`;
  return fail('bad-option', { option: '--before', problem });
}

function parseLink(text: string): Link {
  const [, seq, hash] = /^(\d{1,15}):([\w-]{43})$/.exec(text.trim()) ?? [];
  if (seq && hash) return { seq: Number(seq), hash };
  const problem = `must be a number, a colon and a hash, as verify prints them, not "${text}"`;
  return fail('bad-option', { option: '--known', problem });
}
