import type { Document, NamedDocument } from '../../engine/document.ts';
import type { CompanyEngine } from '../../engine/engine.ts';
import type { Replica } from '../vault/replica.ts';

interface Sources {
  input?: Document;
  doc?: Document;
}

/**
 * Keeps a device's engine in line with its replica: the user's own inputs, and whatever other
 * security records and trees they may read, which let an administrator's device answer for others.
 */
export class EngineFeed {
  readonly #engine: CompanyEngine;
  readonly #fed = new Map<string, { stamp: string; sources: Map<string, Sources> }>();

  constructor(engine: CompanyEngine) {
    this.#engine = engine;
  }

  async catchUp(replica: Replica): Promise<void> {
    for (const doctype of this.#engine.directory.doctypes) {
      const shelf = await replica.shelf(doctype);
      // A shelf that is being reconciled may still hold a grant that has been taken away.
      const isTrusted = replica.manifest.shelves[doctype]?.reconcileAfter === undefined;
      const stamp = `${replica.manifest.digests.inputs} ${isTrusted} ${shelf.revision}`;
      const fed = this.#fed.get(doctype);
      if (fed?.stamp === stamp) continue;

      const sources = new Map<string, Sources>();
      for (const doc of isTrusted ? shelf.pages.flat() : []) sources.set(doc.name, { doc });
      for (const input of replica.parts.inputs) {
        if (input.doctype === doctype)
          sources.set(input.name, { ...sources.get(input.name), input });
      }
      this.#replace(doctype, fed?.sources ?? new Map(), sources);
      this.#fed.set(doctype, { stamp, sources });
    }
  }

  #replace(doctype: string, before: Map<string, Sources>, after: Map<string, Sources>): void {
    for (const name of before.keys()) {
      if (!after.has(name)) this.#engine.remove({ doctype, name });
    }
    for (const [name, { input, doc }] of after) {
      const old = before.get(name);
      if (old && old.input === input && old.doc === doc) continue;
      this.#engine.put(this.#combine({ doctype, name }, { input, doc }));
    }
  }

  /** An input is the fresher of the two; but a team's members are cut down to the user. */
  #combine(ref: NamedDocument, { input, doc }: Sources): NamedDocument {
    if (ref.doctype === 'Team')
      return { ...ref, ...doc, ...input, members: doc?.members ?? input?.members };
    return input ?? doc ?? ref;
  }
}
