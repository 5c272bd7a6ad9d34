import { Command } from 'commander';
import { recoverAdministrator } from '../server/auth/recover.ts';
import { openBare } from '../server/company/open-bare.ts';
import { withDatabase } from '../server/storage/open-database.ts';
import { SURROUNDINGS, placeOf, withPlaceOptions } from './place-options.ts';

export function adminCommand(): Command {
  return new Command('admin')
    .description('repair an account from the server’s machine')
    .addCommand(
      withPlaceOptions(new Command('recover'))
        .description('let a locked-out Administrator back in')
        .argument('<email>', 'whose account')
        .option('--promote', 'give them Administrator, if they do not hold it')
        .action(recover),
    );
}

async function recover(email: string, options: { promote?: boolean }, command: Command) {
  const { user, password, code, pairs } = await withDatabase(
    placeOf(command),
    { ...SURROUNDINGS, asItIs: true },
    async (database) =>
      recoverAdministrator(await openBare(database, SURROUNDINGS), email, options),
  );
  const lines = [
    `${user} is enabled, from any address and at any hour.`,
    'Their sessions, passkeys, second factor and API keys are gone.',
    ...pairs.map(
      ({ first, second }) =>
        `They hold both ${first} and ${second}, which are kept apart. Remove one under Security review.`,
    ),
    '',
    'Sign in with this password, then choose another:',
    `  ${password}`,
    ...(code ? ['', 'If the code by mail does not arrive, this one works once:', `  ${code}`] : []),
  ];
  console.log(lines.join('\n'));
}
