import { Command } from 'commander';
import { backUp } from '../server/backup/back-up.ts';
import { restore } from '../server/backup/restore.ts';
import { withDatabase } from '../server/storage/open-database.ts';
import { SURROUNDINGS, notBlank, placeOf, withPlaceOptions } from './place-options.ts';

export function backupCommand(): Command {
  return withPlaceOptions(new Command('backup'))
    .description('write the whole company to a file; the server may go on running')
    .argument('<file>', 'an earlier backup of this name is replaced', notBlank('The file'))
    .action(async (file: string, _options, command: Command) => {
      const documents = await withDatabase(
        placeOf(command),
        { ...SURROUNDINGS, asItIs: true },
        (database) => backUp(database, file, SURROUNDINGS.clock()),
      );
      console.log(`Backed up ${documents} documents to ${file}.`);
      console.log("It holds the server's keys and every password hash: keep it as safe as those.");
    });
}

export function restoreCommand(): Command {
  return withPlaceOptions(new Command('restore'))
    .description('put a backup into a SQLite or PostgreSQL database')
    .argument('<file>', 'a file that keyward backup wrote', notBlank('The file'))
    .option('--force', 'replace the company that the database holds')
    .action(async (file: string, { force = false }: { force?: boolean }, command: Command) => {
      const notice = await restore(file, placeOf(command), { ...SURROUNDINGS, force });
      const lines = [
        `Restored the backup of ${notice.takenAt}. Every session has ended.`,
        'Access revoked since then is live again. System Managers will be asked to recheck:',
        `  Administrators  ${notice.administrators.count}`,
        `  Enabled users   ${notice.users.count}`,
        `  Devices         ${notice.devices.count}`,
        `  Shares          ${notice.shares.count}`,
      ];
      console.log(lines.join('\n'));
    });
}
