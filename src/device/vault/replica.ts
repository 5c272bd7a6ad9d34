import type { Document, Ref } from '../../engine/document.ts';
import { EMPTY_MANIFEST, type Manifest, type Parts, type ShelfEntry } from './manifest.ts';
import { type Packed, pack, unpack } from './packed.ts';
import { type Repacking, Shelf } from './shelf.ts';
import type { Vault } from './vault.ts';

/** One step of a sync. All of it is stored, or none. */
export interface Checkpoint {
  readonly manifest?: Partial<Omit<Manifest, 'shelves' | 'digests' | 'nextPage'>>;
  /** Entries to change. Null drops a shelf with all its documents. */
  readonly shelves?: Readonly<Record<string, Omit<ShelfEntry, 'pages' | 'count'> | null>>;
  readonly parts?: { [Name in keyof Parts]?: { digest: string; value: Parts[Name] } };
  readonly put?: readonly Document[];
  readonly remove?: readonly Ref[];
}

const PART_NAMES = ['schema', 'inputs', 'problems', 'incoming', 'notices', 'trail'] as const;
const PAGE = 'page:';
const pageKey = (id: number): string => `${PAGE}${id}`;
const readPage = (stored: unknown) => unpack(stored as Packed) as Document[];

/**
 * What the server has confirmed, as stored in the vault. Memory changes only after a commit.
 * Every method must be called with the vault held exclusively, after `refresh`.
 */
export class Replica {
  manifest = EMPTY_MANIFEST;
  parts: Parts = { schema: [], inputs: [], problems: [], incoming: [], notices: [], trail: [] };
  readonly #vault: Vault;
  readonly #shelves = new Map<string, Shelf>();
  #stamp: string | undefined;

  constructor(vault: Vault) {
    this.#vault = vault;
  }

  /** Changes whenever anything that a screen could show does. */
  get contents(): string {
    const { shelves, digests, settled, user, toReview, dismissed } = this.manifest;
    return JSON.stringify([shelves, digests, settled, user, toReview, dismissed]);
  }

  /** Catches up with what another tab stored. */
  async refresh(): Promise<void> {
    const changed = await this.#vault.getIfChanged<Manifest>('manifest', this.#stamp);
    if (!changed) return;
    const { value: stored, stamp } = changed;
    // With no table of contents, as after damage, any pages are strays; a sync fetches all again.
    if (!stored) await this.#vault.sweep(PAGE);
    const manifest = stored ?? EMPTY_MANIFEST;
    const digests = { ...manifest.digests };
    let { parts } = this;
    for (const name of PART_NAMES) {
      if (digests[name] === this.manifest.digests[name]) continue;
      const value = await this.#vault.get(name);
      parts = { ...parts, [name]: value ?? [] };
      if (!value) digests[name] = '';
    }
    this.parts = parts;
    this.manifest = { ...manifest, digests };
    for (const [doctype, shelf] of this.#shelves) await this.#load(doctype, shelf);
    this.#stamp = stamp;
  }

  /** Decrypted on first use. */
  async shelf(doctype: string): Promise<Shelf> {
    let shelf = this.#shelves.get(doctype);
    if (!shelf) {
      shelf = new Shelf();
      await this.#load(doctype, shelf);
      this.#shelves.set(doctype, shelf);
    }
    return shelf;
  }

  async commit(checkpoint: Checkpoint): Promise<void> {
    const { put = [], remove = [] } = checkpoint;
    const opened = new Map<string, Shelf>();
    for (const { doctype } of [...put, ...remove]) {
      if (!opened.has(doctype)) opened.set(doctype, await this.shelf(doctype));
    }
    let { nextPage } = this.manifest;
    const shelves = new Map(Object.entries(this.manifest.shelves));
    const repackings = new Map<string, Repacking>();
    for (const [doctype, entry] of Object.entries(checkpoint.shelves ?? {})) {
      const { pages = [], count, isPartial } = shelves.get(doctype) ?? {};
      if (entry) shelves.set(doctype, { isPartial, ...entry, pages, count });
      else repackings.set(doctype, { dropped: pages, added: new Map() });
      if (!entry) shelves.delete(doctype);
    }
    for (const [doctype, shelf] of opened) {
      const entry = shelves.get(doctype);
      if (!entry) continue;
      const isOwn = (ref: Ref): boolean => ref.doctype === doctype;
      const names = remove.filter(isOwn).map((ref) => ref.name);
      const repacking = shelf.repack(put.filter(isOwn), names, () => nextPage++);
      const dropped = new Set(repacking.dropped);
      const pages = [...entry.pages.filter((id) => !dropped.has(id)), ...repacking.added.keys()];
      shelves.set(doctype, { ...entry, pages, count: shelf.sizeAfter(repacking) });
      repackings.set(doctype, repacking);
    }

    const records: Record<string, unknown> = {};
    for (const { dropped, added } of repackings.values()) {
      for (const id of dropped) records[pageKey(id)] = undefined;
      for (const [id, documents] of added) records[pageKey(id)] = pack(documents);
    }
    const digests = { ...this.manifest.digests };
    let { parts } = this;
    for (const name of PART_NAMES) {
      const part = checkpoint.parts?.[name];
      if (!part || part.digest === digests[name]) continue;
      digests[name] = part.digest;
      records[name] = part.value;
      parts = { ...parts, [name]: part.value };
    }
    const manifest = {
      ...this.manifest,
      ...checkpoint.manifest,
      shelves: Object.fromEntries(shelves),
      digests,
      nextPage,
    };
    await this.#vault.write({ ...records, manifest });

    this.manifest = manifest;
    this.parts = parts;
    for (const [doctype, repacking] of repackings) this.#shelves.get(doctype)?.adopt(repacking);
  }

  /** Makes a shelf hold the pages that the manifest names. A damaged page is fetched again. */
  async #load(doctype: string, shelf: Shelf): Promise<void> {
    const entry = this.manifest.shelves[doctype];
    const [wanted, held] = [new Set(entry?.pages), new Set(shelf.pageIds)];
    const ids = [...wanted].filter((id) => !held.has(id));
    const pages = await this.#vault.getMany(ids.map(pageKey), readPage);
    const added = new Map(ids.map((id, index) => [id, pages[index] ?? []]));
    if (entry && pages.includes(undefined)) {
      const shelves = { ...this.manifest.shelves, [doctype]: { ...entry, reconcileAfter: '' } };
      const repaired = ids.filter((_, index) => !pages[index]).map((id) => [pageKey(id), pack([])]);
      await this.#vault.write({
        ...Object.fromEntries(repaired),
        manifest: { ...this.manifest, shelves },
      });
      this.manifest = { ...this.manifest, shelves };
    }
    shelf.adopt({ dropped: [...held].filter((id) => !wanted.has(id)), added });
  }
}
