import type { Values } from '../../engine/document.ts';
import { type Locks, heldLocks } from '../platform.ts';
import type { EntryKey, Journal } from '../workspace/journal.ts';
import type { Vault } from './vault.ts';

interface Draft {
  readonly tab: string;
  readonly key: string;
  readonly values: Values;
  readonly savedAs?: EntryKey;
}

export const tabLock = (tab: string): string => `keyward-tab-${tab}`;

/** Unsaved input. They share one record, since their keys name documents. */
export class Drafts {
  readonly #vault: Vault;
  readonly #journal: Journal;
  readonly #locks: Locks;
  readonly #tab: string;
  readonly #unwritten = new Map<string, Values | undefined>();
  #writing: Promise<unknown> = Promise.resolve();

  constructor(vault: Vault, journal: Journal, locks: Locks, tab: string) {
    this.#vault = vault;
    this.#journal = journal;
    this.#locks = locks;
    this.#tab = tab;
  }

  /** This tab's own draft, or else one that a tab since closed left behind, which it takes over. */
  async get(key: string): Promise<Values | undefined> {
    await this.flushed();
    const open = await heldLocks(this.#locks);
    return this.#exclusively(async (drafts) => {
      const candidates = drafts.filter((draft) => draft.key === key);
      const own = candidates.find((draft) => draft.tab === this.#tab);
      const orphan = candidates.findLast((draft) => !open.includes(tabLock(draft.tab)));
      if (own || !orphan) return own?.values;
      const adopted = drafts.map((draft) =>
        draft === orphan ? { ...draft, tab: this.#tab } : draft,
      );
      await this.#vault.write({ drafts: adopted });
      return orphan.values;
    });
  }

  /** Undefined discards. Keystrokes that come during a write go together in the next. */
  set(key: string, values: Values | undefined): Promise<void> {
    this.#unwritten.set(key, values);
    const written = this.#writing.then(() => this.#write());
    this.#writing = written.catch(() => undefined);
    return written;
  }

  /**
   * Names the entry that a draft is about to become. No transaction spans outbox and vault, so the
   * worker may die before the draft is discarded: it counts as gone once the outbox has that entry.
   */
  async tie(key: string, savedAs: EntryKey): Promise<void> {
    await this.flushed();
    await this.#exclusively(async (drafts) => {
      const own = drafts.find((draft) => draft.key === key && draft.tab === this.#tab);
      if (!own) return;
      await this.#vault.write({
        drafts: drafts.map((draft) => (draft === own ? { ...draft, savedAs } : draft)),
      });
    });
  }

  /** Every tab's. */
  async all(): Promise<Values[]> {
    return ((await this.#vault.get<Draft[]>('drafts')) ?? []).map(({ values }) => values);
  }

  /** Passes every tab's drafts through `revised`, which may discard one by giving undefined. */
  revise(revised: (values: Values) => Promise<Values | undefined>): Promise<void> {
    return this.#exclusively(async (drafts) => {
      const kept: Draft[] = [];
      for (const draft of drafts) {
        const values = await revised(draft.values);
        if (values) kept.push({ ...draft, values });
      }
      if (JSON.stringify(kept) !== JSON.stringify(drafts))
        await this.#vault.write({ drafts: kept });
    });
  }

  async flushed(): Promise<void> {
    await this.#writing;
  }

  async #write(): Promise<void> {
    if (this.#unwritten.size === 0) return;
    const changes = new Map(this.#unwritten);
    const tab = this.#tab;
    await this.#exclusively((drafts) =>
      this.#vault.write({
        drafts: [
          ...drafts.filter((draft) => draft.tab !== tab || !changes.has(draft.key)),
          ...[...changes].flatMap(([key, values]) => (values ? [{ tab, key, values }] : [])),
        ],
      }),
    );
    for (const [key, values] of changes) {
      if (this.#unwritten.get(key) === values) this.#unwritten.delete(key);
    }
  }

  #exclusively<Value>(work: (drafts: Draft[]) => Promise<Value>): Promise<Value> {
    return this.#locks.request('keyward-drafts', {}, async () => {
      const stored = (await this.#vault.get<Draft[]>('drafts')) ?? [];
      const unsaved: Draft[] = [];
      for (const draft of stored) {
        if (!(draft.savedAs && (await this.#journal.has(draft.savedAs)))) unsaved.push(draft);
      }
      // The outbox will not keep their entries for ever.
      if (unsaved.length < stored.length) await this.#vault.write({ drafts: unsaved });
      return work(unsaved);
    });
  }
}
