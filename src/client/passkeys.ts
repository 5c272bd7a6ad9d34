import type { PasskeyInfo } from '../device/api/auth.ts';
import { hasCode } from '../errors/keyward-error.ts';
import type { Call } from './worker-link.ts';

/** The signed-in user's passkeys. Each method needs the network. */
export class Passkeys {
  readonly #call: Call;

  constructor(call: Call) {
    this.#call = call;
  }

  list(): Promise<PasskeyInfo[]> {
    return this.#call('passkeys');
  }

  /** The browser asks twice: to make the passkey, and to see whether it can unlock offline. */
  async add(name: string, password: string): Promise<void> {
    const creation = await this.#call('passkeyCreation', password);
    const attestation = await (await import('./webauthn.ts')).createPasskey(creation);
    await this.#call('addPasskey', name, attestation);
    await this.useHere(attestation.id, creation.user.name).catch((error: unknown) => {
      // It has been added all the same, and its first use here will show.
      if (!hasCode(error, 'passkey-cancelled')) throw error;
    });
  }

  /** Readies one of the user's passkeys to unlock this device, offline too if it can. */
  async useHere(id: string, user: string): Promise<void> {
    const request = await this.#call('passkeyRequest', user);
    const passkeys = request.passkeys.filter((passkey) => passkey.id === id);
    const { askPasskey } = await import('./webauthn.ts');
    await this.#call('tryPasskey', await askPasskey({ ...request, passkeys }, user));
  }

  rename(id: string, name: string): Promise<void> {
    return this.#call('renamePasskey', id, name);
  }

  /** Other devices where it was used must sign in again. */
  remove(id: string): Promise<void> {
    return this.#call('removePasskey', id);
  }
}
