import { type Access, UserAccess } from './access.ts';
import { Directory } from './directory.ts';
import type { Doctype } from './doctype.ts';
import type { NamedDocument, Ref } from './document.ts';
import { profileOf } from './profile.ts';
import { Schema } from './schema.ts';

export interface EngineOptions {
  readonly doctypes: readonly Doctype[];
  /** Documents of any doctype; the engine keeps what it needs. */
  readonly records?: Iterable<NamedDocument>;
}

export interface Engine {
  /** The access of a user, or of an anonymous visitor, at the given moment. */
  forUser(user: string | null, options: { readonly now: Date }): Access;
  /** Adds or replaces one record. */
  put(record: NamedDocument): void;
  remove(record: Ref): void;
}

/** A document as it is to be, or without `after`, one that is to go. */
export interface Replacement extends Ref {
  readonly after: NamedDocument | undefined;
}

export function createEngine(options: EngineOptions): Engine {
  return new CompanyEngine(options);
}

/** The engine with the parts that commands and sync need, and outside programs do not. */
export class CompanyEngine implements Engine {
  readonly schema: Schema;
  readonly directory: Directory;
  #revision = 0;
  #changes = 0;

  constructor({ doctypes, records = [] }: EngineOptions) {
    this.schema = new Schema(doctypes);
    this.directory = new Directory(this.schema);
    for (const record of records) this.put(record);
  }

  /** Takes a value that it never had whenever anything that decides access changes. */
  get revision(): number {
    return this.#revision;
  }

  forUser(user: string | null, { now }: { readonly now: Date }): UserAccess {
    const time = now.getTime();
    if (Number.isNaN(time)) throw new TypeError('forUser needs a valid date as `now`.');
    return new UserAccess(this.schema, profileOf(this.directory, user, time));
  }

  put(record: NamedDocument): void {
    if (this.directory.replace(record, record)) this.#revision = ++this.#changes;
  }

  remove(record: Ref): void {
    if (this.directory.replace(record, undefined)) this.#revision = ++this.#changes;
  }

  /** Applies replacements, and returns the replacements that undo them. */
  apply(replacements: readonly Replacement[]): Replacement[] {
    const undo = replacements.map(({ doctype, name, after }) => {
      const before = this.directory.get({ doctype, name });
      if (after) this.put(after);
      else this.remove({ doctype, name });
      return { doctype, name, after: before };
    });
    return undo.toReversed();
  }

  /** Answers a question as if the replacements were made, and leaves the engine as it was. */
  supposing<Answer>(replacements: readonly Replacement[], ask: () => Answer): Answer {
    const revision = this.#revision;
    const undo = this.apply(replacements);
    try {
      return ask();
    } finally {
      this.apply(undo);
      // A question must not cost everyone their compiled access.
      this.#revision = revision;
    }
  }
}
