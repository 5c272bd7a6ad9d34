import { Command, Option } from 'commander';
import { causeOf, fail } from '../errors/failure.ts';
import { DEMO } from '../server/company/demo.ts';
import { type RunningServer, startServer } from '../server/start-server.ts';
import { notBlank, placeOf, withPlaceOptions } from './place-options.ts';
import { readDoctypes } from './read-doctypes.ts';

interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly origin?: string;
  readonly doctypes?: string;
  readonly trustProxy?: string;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
}

export function serveCommand(): Command {
  return withPlaceOptions(new Command('serve'))
    .description('serve the app and its API')
    .addOption(
      new Option('--port <number>', 'the port; 0 takes any free one')
        .env('KEYWARD_PORT')
        .default(4173)
        .argParser(parsePort),
    )
    .addOption(
      new Option('--host <address>', 'the address to listen on')
        .env('KEYWARD_HOST')
        .default('127.0.0.1')
        .argParser(notBlank('--host')),
    )
    .addOption(
      new Option('--origin <url>', 'where people open the app (default: its own address)').env(
        'KEYWARD_ORIGIN',
      ),
    )
    .addOption(
      new Option('--doctypes <dir>', 'a folder of JSON doctypes, in place of the sample ones')
        .env('KEYWARD_DOCTYPES')
        .argParser(notBlank('--doctypes')),
    )
    .addOption(
      new Option('--trust-proxy <addresses>', 'the proxies whose X-Forwarded-For is believed').env(
        'KEYWARD_TRUST_PROXY',
      ),
    )
    .addOption(
      new Option(
        '--tls-cert <file>',
        'serve HTTPS with this PEM certificate; SIGHUP reads it again',
      )
        .env('KEYWARD_TLS_CERT')
        .argParser(notBlank('--tls-cert')),
    )
    .addOption(
      new Option('--tls-key <file>', 'its private key')
        .env('KEYWARD_TLS_KEY')
        .argParser(notBlank('--tls-key')),
    )
    .action(serve);
}

async function serve(options: ServeOptions, command: Command): Promise<void> {
  const place = placeOf(command);
  const doctypes =
    options.doctypes === undefined ? undefined : await readDoctypes(options.doctypes);
  const server = await startServer({ ...options, ...place, doctypes });
  let closing: Promise<void> | undefined;
  // npm passes on the Ctrl+C that the terminal has already sent, so a second signal is no haste.
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => void (closing ??= server.close()));
  }
  if (options.tlsCert !== undefined) process.on('SIGHUP', () => void reloadCertificate(server));
  console.log(greeting(server, { ...options, ...place }).join('\n'));
}

async function reloadCertificate(server: RunningServer): Promise<void> {
  try {
    await server.reloadCertificate();
    console.log('The certificate was read again.');
  } catch (error) {
    console.error(`keyward: ${causeOf(error)} The old certificate stays in use.`);
  }
}

function greeting(
  { url, origin, setupLink }: RunningServer,
  { demo, host }: { demo: boolean; host: string },
): string[] {
  const lines = [`Keyward is at ${url}`];
  if (origin !== url) lines.push(`People open it at ${origin}`);
  if (!origin.startsWith('https:') && !/^(127\.|::1$|localhost$)/.test(host)) {
    lines.push('Other devices need HTTPS. Add --tls-cert and --tls-key, or a proxy and --origin.');
  }
  if (setupLink) {
    lines.push('', 'Open this one-time link to make the first Administrator:', `  ${setupLink}`);
  }
  if (demo) {
    const accounts = DEMO.accounts.map(({ email, role }) => `  ${email.padEnd(22)}${role}`);
    lines.push('', `Sample accounts, each with the password ${DEMO.password}`, ...accounts);
  }
  return lines;
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  return fail('bad-option', {
    option: '--port',
    problem: `must be from 0 to 65535, not "${text}"`,
  });
}
