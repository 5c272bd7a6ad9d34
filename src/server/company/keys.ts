import { hkdfSync } from 'node:crypto';
import { type JWK, exportJWK, generateKeyPair } from 'jose';
import { type EnrolmentKey, importKey } from '../../protocol/keys.ts';
import { randomToken, seal, unseal, unsealAsServer } from '../../protocol/seal.ts';
import { readMeta, settleMeta } from '../storage/meta.ts';
import type { Db } from '../storage/tables.ts';

/** All that is needed to know an enrolment again, should a restore have lost its row. */
export interface Ticket {
  readonly id: string;
  readonly user: string;
  readonly device: string;
  readonly seriesPart: string;
}

interface Stored {
  readonly secret: string;
  readonly privateKey: JWK;
}

/** Every key derives from one secret that backups include, so none is lost by a restore. */
export class ServerKeys {
  readonly #stored: Stored;

  private constructor(stored: Stored) {
    this.#stored = stored;
  }

  static async load(db: Db): Promise<ServerKeys> {
    const pair = await generateKeyPair('ECDH-ES', { crv: 'P-256', extractable: true });
    const proposal = { secret: randomToken(), privateKey: await exportJWK(pair.privateKey) };
    return new ServerKeys(await settleMeta<Stored>(db, 'keys', proposal));
  }

  async areStoredIn(db: Db): Promise<boolean> {
    return (await readMeta<Stored>(db, 'keys'))?.secret === this.#stored.secret;
  }

  get publicKey(): JWK {
    const { kty, crv, x, y } = this.#stored.privateKey;
    return { kty, crv, x, y };
  }

  /** Opens setup, which happens once. */
  get setupToken(): string {
    return this.derive('setup').toString('base64url');
  }

  derive(purpose: 'setup' | 'passkey' | 'ticket' | 'enrolment' | 'vault', enrolment = ''): Buffer {
    return Buffer.from(hkdfSync('sha256', this.#stored.secret, '', `${purpose}:${enrolment}`, 32));
  }

  enrolmentKey(enrolment: string): Promise<EnrolmentKey> {
    return importKey(this.derive('enrolment', enrolment));
  }

  async sealTicket(ticket: Ticket): Promise<string> {
    return seal(ticket, 'ticket', await importKey(this.derive('ticket')));
  }

  async openTicket(sealed: string): Promise<Ticket | undefined> {
    const key = await importKey(this.derive('ticket'));
    return (await unseal(sealed, 'ticket', key)) as Ticket | undefined;
  }

  openSecrets(sealed: string): Promise<unknown> {
    return unsealAsServer(sealed, this.#stored.privateKey);
  }
}
