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

const TICKETS_KEPT = 20_000;
const LONGEST_KEPT = 1_000;

/** Every key derives from one secret that backups include, so none is lost by a restore. */
export class ServerKeys {
  readonly #stored: Stored;
  /** A device shows its ticket at every contact, and opening it is most of what that costs. */
  readonly #opened = new Map<string, Ticket>();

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
    const known = this.#opened.get(sealed);
    if (known) return known;
    const key = await importKey(this.derive('ticket'));
    const ticket = (await unseal(sealed, 'ticket', key)) as Ticket | undefined;
    if (this.#opened.size >= TICKETS_KEPT) this.#opened.clear();
    if (ticket && sealed.length < LONGEST_KEPT) this.#opened.set(sealed, ticket);
    return ticket;
  }

  openSecrets(sealed: string): Promise<unknown> {
    return unsealAsServer(sealed, this.#stored.privateKey);
  }
}
