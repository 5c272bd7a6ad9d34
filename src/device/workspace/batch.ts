import type { Command, Secrets } from '../../commands/command.ts';
import type { Change } from '../../commands/context.ts';
import { seriesName } from '../../commands/naming.ts';
import type { CommandEntry } from '../../protocol/entry.ts';
import type { Counters, Draft } from './journal.ts';
import type { LocalCompany } from './local-company.ts';
import type { Desk } from './desk.ts';

/** A command that passed its checks. */
export interface Decided {
  readonly entry: Omit<CommandEntry, 'seq' | 'secrets'>;
  readonly changes: Change[];
}

export interface BatchDesk extends Desk {
  /** The same desk, whose commands the server applies only once it has applied these entries. */
  after(entries: readonly string[]): Desk;
}

type Decide = (command: Command, secrets: Secrets) => Promise<Decided>;

/** Commands that a company shows at once, and that are stored together afterwards, or never. */
export class Batch {
  readonly drafts: Draft[] = [];
  counters: Counters;

  readonly #company: LocalCompany;
  readonly #decide: Decide;

  constructor(company: LocalCompany, counters: Counters, decide: Decide) {
    this.#company = company;
    this.counters = counters;
    this.#decide = decide;
  }

  /** The same desk, with its commands going into this batch. A refused one uses up no name. */
  over(desk: Desk, needs: readonly string[] = []): BatchDesk {
    const company = this.#company;
    let taken: Counters = {};
    return {
      ...desk,
      company,
      after: (entries) => this.over(desk, entries),
      get access() {
        return company.accessAt(desk.now);
      },
      nextName: (series) => {
        const count = (this.counters[series] ?? 0) + 1;
        taken = { [series]: count };
        return seriesName(series, company.author.seriesPart, count);
      },
      run: async (command, secrets = {}) => {
        const counters = { ...this.counters, ...taken };
        taken = {};
        const { entry, changes } = await this.#decide(command, secrets);
        const dependsOn = [...new Set([...entry.dependsOn, ...needs])];
        this.drafts.push({ entry: { ...entry, dependsOn }, secrets });
        this.counters = counters;
        company.show(entry.id, { ...entry, changes });
        return changes;
      },
    };
  }
}
