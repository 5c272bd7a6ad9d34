import type { Values } from '../../engine/document.ts';

/** One step in building a company: a document that someone creates, and may then submit or cancel. */
export interface Seed {
  readonly doctype: string;
  /** In a series, its part is `SEED_PART`. A single's name is its doctype, and it is updated. */
  readonly name: string;
  readonly values: Values;
  /** Who makes it, under their own rights. By default, the first Administrator. */
  readonly by?: string;
  readonly ownerTeam?: string;
  readonly docstatus?: 1 | 2;
  /** When it is made, as ISO 8601. By default, now. */
  readonly at?: string;
}

/** The series part of seeded documents. No enrolment gets it. */
export const SEED_PART = 'HQ';

export const SAMPLE_PASSWORD = 'Keyward-demo-2026';

export interface SampleAccount {
  readonly email: string;
  readonly firstName: string;
  readonly lastName: string;
  readonly role: string;
}

/** The first is the Administrator, who exists before any seed. Each gets SAMPLE_PASSWORD. */
export const SAMPLE_ACCOUNTS: readonly [SampleAccount, ...SampleAccount[]] = [
  { email: 'admin@example.com', firstName: 'Amara', lastName: 'Ngassa', role: 'Administrator' },
];

export function sampleCompany(_now: Date): Seed[] {
  return [];
}
