import type { UnfinishedImport } from '../api/transfer.ts';
import type { Session } from '../session/session.ts';
import type { EntryKey } from '../workspace/journal.ts';
import { isSaved } from './import-run.ts';
import type { ImportOutcome } from './record.ts';

interface Note extends UnfinishedImport {
  /** Of the file's bytes and sheet. */
  readonly digest: string;
  /** The lines that any run of this file made documents of, as first and last of each stretch. */
  readonly created: readonly (readonly [number, number])[];
  /** It ran to its end, or its user has seen that it did not. */
  readonly isClosed: boolean;
}

/** The vault and the outbox share no transaction, so `next` holds only if its entry was stored. */
interface Stored {
  readonly note: Note | undefined;
  readonly next?: { readonly entry: EntryKey; readonly note: Note };
}

/** What the last import of a doctype saved on this device. It is exact after a lock or a crash too. */
export class ImportLog {
  readonly #session: Session;
  readonly #id: string;
  #note: Note | undefined;

  private constructor(session: Session, doctype: string) {
    this.#session = session;
    this.#id = `import/${doctype}`;
  }

  static async open(session: Session, doctype: string): Promise<ImportLog> {
    const log = new ImportLog(session, doctype);
    const { note, next } = (await session.vault.get<Stored>(log.#id)) ?? {};
    log.#note = next && (await session.workspace.hasStored(next.entry)) ? next.note : note;
    return log;
  }

  get unfinished(): UnfinishedImport | undefined {
    if (!this.#note || this.#note.isClosed) return undefined;
    const { file, at, saved, total } = this.#note;
    return { file, at, saved, total };
  }

  createdFrom(digest: string): Set<number> {
    const lines = new Set<number>();
    for (const [first, last] of this.#note?.digest === digest ? this.#note.created : []) {
      for (let line = first; line <= last; line++) lines.add(line);
    }
    return lines;
  }

  /** Gives the function that notes each batch of a new run, just before that batch is stored. */
  begin(run: Pick<Note, 'file' | 'digest' | 'at' | 'total'>) {
    const earlier = this.#note?.digest === run.digest ? this.#note.created : [];
    let note: Note = { ...run, created: earlier, saved: 0, isClosed: false };
    return async (entry: EntryKey, batch: readonly ImportOutcome[]): Promise<void> => {
      const created = [...note.created];
      for (const { record } of batch.filter(({ status }) => status === 'created')) {
        const [first = 0, last = NaN] = created.at(-1) ?? [];
        if (last + 1 === record.line) created[created.length - 1] = [first, record.line];
        else created.push([record.line, record.line]);
      }
      note = { ...note, created, saved: note.saved + batch.filter(isSaved).length };
      await this.#write({ note: this.#note, next: { entry, note } });
      // Should the batch not be stored, its run ends, and the next opens the log afresh.
      this.#note = note;
    };
  }

  close(): Promise<void> {
    this.#note &&= { ...this.#note, isClosed: true };
    return this.#write({ note: this.#note });
  }

  #write(stored: Stored): Promise<void> {
    return this.#session.vault.write({ [this.#id]: stored });
  }
}
