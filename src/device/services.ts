import { Accounts } from './accounts/accounts.ts';
import { Outbox } from './outbox/outbox.ts';
import type { Platform } from './platform.ts';

/** What a device has whether or not anyone is signed in. */
export interface Services {
  readonly platform: Platform;
  readonly accounts: Accounts;
  readonly outbox: Outbox;
}

export function servicesOn(platform: Platform): Services {
  return { platform, accounts: new Accounts(platform), outbox: new Outbox(platform) };
}
