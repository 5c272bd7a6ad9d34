import type { Doctype } from '../../engine/doctype.ts';
import type { Document, Ref, Values } from '../../engine/document.ts';
import type { Right } from '../../engine/rights.ts';
import type { Filter } from '../../query/filter.ts';

export type { Filter, Operator } from '../../query/filter.ts';

export interface DoctypeInfo extends Doctype {
  /** The rights that `canAny` gives on it. */
  readonly rights: readonly Right[];
  /** The device is full, and holds only its drafts and its newest documents. */
  readonly isPartial: boolean;
}

/** The titles of linked documents that the user may select, keyed `Doctype/name`. */
export type Titles = Readonly<Record<string, string>>;

export interface ListQuery {
  readonly doctype: string;
  /** Matched against name, title and search fields, whatever the case and accents. */
  readonly search?: string;
  /** All must hold. Where the user may not read a field, it counts as empty. */
  readonly filters?: readonly Filter[];
  /** Short for filters with `=`. */
  readonly where?: Values;
  /** By default, the last changed come first. */
  readonly sort?: { readonly field: string; readonly descending?: boolean };
  readonly offset?: number;
  /** 50 by default. */
  readonly limit?: number;
  /** @internal The language that shipped roles are shown in, and so sorted by. */
  readonly language?: string;
}

export interface ListRow {
  readonly doc: Document;
  /** It has changes that the server has not confirmed. */
  readonly isPending: boolean;
}

export interface ListPage {
  readonly total: number;
  /** The device is full, and holds only the drafts and the newest. `listOlder` has the rest. */
  readonly isPartial: boolean;
  readonly rows: readonly ListRow[];
  readonly titles: Titles;
}

export interface OlderQuery extends Pick<ListQuery, 'doctype' | 'search' | 'filters' | 'where'> {
  /** The `next` of the page before. */
  readonly from?: number;
}

/** Last changed first. A page may be empty and not be the last. */
export interface OlderPage extends Pick<ListPage, 'rows' | 'titles'> {
  /** Absent on the last page. */
  readonly next?: number;
}

/** A document with all that its form needs, in one answer. */
export interface OpenDocument extends ListRow {
  readonly isNew: boolean;
  /** A draft that this user made, of a doctype that someone else must submit. */
  readonly needsSecondPerson?: boolean;
  readonly rights: readonly Right[];
  /** Paths, such as `rate` and `items.rate`. */
  readonly readable: readonly string[];
  /** What can be changed now, given also its status and read-only fields. Secrets are here alone. */
  readonly writable: readonly string[];
  /** What a new row starts with, by Table field. */
  readonly rowDefaults: Readonly<Record<string, Values>>;
  readonly titles: Titles;
}

export interface SaveRequest {
  readonly doctype: string;
  /** The document as the form showed it. Without one, a new document is created. */
  readonly original?: Document;
  /**
   * The fields as wanted. An absent field is left alone, and null empties one. Child rows carry an
   * `id`. A new document takes `name` (unless it has a series), `owner` and `ownerTeam` from here too.
   */
  readonly values: Values;
  /** The key of the draft that this save ends. It is discarded even if the device locks meanwhile. */
  readonly draft?: string;
  /** The refused command that this save corrects. */
  readonly replaces?: string;
}

export interface LinkQuery {
  /** The doctype to choose from. */
  readonly target: string;
  /** The link being filled, such as `SalesInvoice` and `items.item`, for its restrictions. */
  readonly from?: { readonly doctype: string; readonly path: string };
  readonly search?: string;
  /** 20 by default. */
  readonly limit?: number;
  /** @internal The language that shipped roles are shown in, and so sorted by. */
  readonly language?: string;
}

export interface LinkOption {
  readonly name: string;
  readonly title: string;
}

/** A document as the user last saw it. */
export interface Seen extends Ref {
  readonly version?: number;
}
