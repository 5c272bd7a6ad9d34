import { X509Certificate, createPrivateKey } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { causeOf, fail } from '../../errors/failure.ts';

export interface TlsOptions {
  /** A PEM file with the server's certificate, then any that vouch for it. With it, HTTPS is served. */
  readonly tlsCert?: string;
  /** A PEM file with that certificate's private key. */
  readonly tlsKey?: string;
}

export interface Certificate {
  readonly cert: string;
  readonly key: string;
  /** The first host name that it is for. A wildcard is none. */
  readonly hostName: string | undefined;
}

/** Refuses at once what a tablet would only show as a warning page. */
export async function readCertificate(
  { tlsCert, tlsKey }: TlsOptions,
  origin: string | undefined,
): Promise<Certificate | undefined> {
  if (tlsCert === undefined && tlsKey === undefined) return undefined;
  const [cert, leaf] = await readPem(
    '--tls-cert',
    tlsCert ?? refuse('--tls-key', 'needs --tls-cert too'),
    (text) => new X509Certificate(text),
  );
  const [key, privateKey] = await readPem(
    '--tls-key',
    tlsKey ?? refuse('--tls-cert', 'needs --tls-key too'),
    createPrivateKey,
  );
  if (!leaf.checkPrivateKey(privateKey)) refuse('--tls-key', 'is not the key of that certificate');
  if (origin !== undefined) requireCover(leaf, new URL(origin));
  return { cert, key, hostName: /(?:^|, )DNS:([\w.-]+)/.exec(leaf.subjectAltName ?? '')?.[1] };
}

function requireCover(leaf: X509Certificate, { protocol, hostname }: URL): void {
  if (protocol !== 'https:') refuse('--origin', 'must begin with https:// beside --tls-cert');
  const host = hostname.replaceAll(/[[\]]/g, '');
  if (isIP(host) ? leaf.checkIP(host) : leaf.checkHost(host, { subject: 'never' })) return;
  refuse('--tls-cert', `is for ${leaf.subjectAltName ?? 'no name'}, and not for ${host}`);
}

async function readPem<Parsed>(option: string, path: string, parse: (text: string) => Parsed) {
  const text = await readFile(path, 'utf8').catch((error: unknown) =>
    refuse(option, `cannot be read: ${causeOf(error)}`),
  );
  try {
    return [text, parse(text)] as const;
  } catch {
    const kind = option === '--tls-key' ? 'a private key with no passphrase' : 'a certificate';
    return refuse(option, `must be a PEM file of ${kind}, which ${path} is not`);
  }
}

function refuse(option: string, problem: string): never {
  return fail('bad-option', { option, problem });
}
