import { type Command, Option } from 'commander';
import { destination, pino } from 'pino';
import { fail } from '../errors/failure.ts';
import type { Place } from '../server/storage/open-database.ts';

/** What a command that runs beside the server has in place of the server's own. */
export const SURROUNDINGS = {
  clock: () => new Date(),
  logger: pino({ level: 'warn' }, destination(process.stderr.fd)),
};

/** Adds the options that say where the company is kept. Read them with `placeOf`. */
export function withPlaceOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--data <dir>', 'the data folder (default: data, or data-demo with --demo)')
        .env('KEYWARD_DATA')
        .argParser(notBlank('--data')),
    )
    .addOption(
      new Option('--database <url>', 'a postgres:// URL, in place of the data folder')
        .env('KEYWARD_DATABASE')
        .argParser(notBlank('--database')),
    )
    .option('--demo', 'the sample company, whose passwords are public (env: KEYWARD_DEMO)');
}

/** A place on the command line wins over one of the other kind in the environment. */
export function placeOf(command: Command): Place & { readonly demo: boolean } {
  const { data, database, demo = isOn('KEYWARD_DEMO') } = command.opts<Place>();
  const isTyped = (option: string): boolean => command.getOptionValueSource(option) === 'cli';
  return {
    data: isTyped('database') && !isTyped('data') ? undefined : data,
    database: isTyped('data') && !isTyped('database') ? undefined : database,
    demo,
  };
}

/** A blank value is a mistake, such as a variable that was never set, and no wish for the default. */
export function notBlank(option: string): (text: string) => string {
  return (text) =>
    text.trim() ? text : fail('bad-option', { option, problem: 'must not be blank' });
}

/** Commander would take any value for yes, even `0`. */
export function isOn(variable: string): boolean {
  const value = process.env[variable]?.toLowerCase() ?? '';
  if (['1', 'true', 'yes'].includes(value)) return true;
  if (['', '0', 'false', 'no'].includes(value)) return false;
  return fail('bad-option', { option: variable, problem: `must be 1 or 0, not "${value}"` });
}
