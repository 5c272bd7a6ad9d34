import type { Values } from '../../../engine/document.ts';
import { SAMPLE_DOCTYPES } from '../index.ts';
import { BUILT_IN_DOCTYPES } from '../../built-in/index.ts';

/** One step in building a company: a document that someone creates, and may then submit or cancel. */
export interface Seed {
  readonly doctype: string;
  /** In a series, its part is `SEED_PART`. One that exists already, as a single does, is updated. */
  readonly name: string;
  readonly values: Values;
  /** Who makes it, under their own rights. By default, the first Administrator. */
  readonly by?: string;
  readonly owner?: string;
  readonly ownerTeam?: string;
  readonly docstatus?: 1 | 2;
  /** For an access request: who answers it, and how. */
  readonly answer?: { readonly by: string; readonly decision: 'decline'; readonly note: string };
  /** Makes this step a comment on a document that is there. */
  readonly comment?: { readonly text: string; readonly mentions: readonly string[] };
  /** When it is made, as ISO 8601. By default, now. */
  readonly at?: string;
}

/** The series part of seeded documents. No enrolment gets it. */
export const SEED_PART = 'HQ';

/** How many days ago the company was set up. */
export const FOUNDED = 190;

const DAY = 86_400_000;
const MINUTE = 60_000;

interface Making extends Pick<Seed, 'by' | 'docstatus' | 'answer'> {
  /** For a doctype without a series. */
  readonly name?: string;
  readonly daysAgo?: number;
}

/** Seeds in the order they are made, with the names, dates and dice that making them needs. */
export class SeedList {
  readonly seeds: Seed[] = [];
  readonly #midnight: number;
  #dice = 2026;

  constructor(now: Date) {
    this.#midnight = Math.floor(now.getTime() / DAY) * DAY;
  }

  /** Returns the new document's name. */
  add(doctype: string, values: Values, { name, daysAgo = FOUNDED, ...how }: Making = {}): string {
    const day = this.day(daysAgo);
    const earlierThatDay = this.seeds.filter(({ at }) => at?.startsWith(day)).length;
    const opening = Date.parse(`${day}T07:30Z`);
    const at = new Date(opening + earlierThatDay * (daysAgo === FOUNDED ? 4 : 47) * MINUTE);
    const seed = { doctype, name: name ?? this.#nextName(doctype), values, at: at.toISOString() };
    this.seeds.push({ ...seed, ...how });
    return seed.name;
  }

  /** A date in the past, or for a negative count, to come. */
  day(daysAgo: number): string {
    return new Date(this.#midnight - daysAgo * DAY).toISOString().slice(0, 10);
  }

  /** A whole number, bounds included. The sequence is fixed (Park and Miller's generator). */
  between(least: number, most: number): number {
    this.#dice = (this.#dice * 48_271) % 2_147_483_647;
    return least + (this.#dice % (most - least + 1));
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    const choice = choices[this.between(0, choices.length - 1)];
    if (choice === undefined) throw new RangeError('There is nothing to pick from.');
    return choice;
  }

  #nextName(doctype: string): string {
    const all = [...BUILT_IN_DOCTYPES, ...SAMPLE_DOCTYPES];
    const series = all.find(({ name }) => name === doctype)?.series;
    const count = this.seeds.filter((seed) => seed.doctype === doctype).length + 1;
    return `${series}-${SEED_PART}-${String(count).padStart(4, '0')}`;
  }
}
