import type { Preset } from '../../doctypes/presets.ts';
import type { GridLine, GridPlace, Reach } from '../../doctypes/role-grid.ts';
import type { Document, Ref, Row } from '../../engine/document.ts';
import type { Explanation } from '../../engine/explanation.ts';
import type { Scope } from '../../engine/grants.ts';
import type { Right } from '../../engine/rights.ts';
import type { Screen } from '../../engine/screens.ts';
import type { LinkOption, ListPage, ListQuery, ListRow, Titles } from './documents.ts';

export type GridEdit =
  | (GridPlace & { readonly type: 'cell'; readonly right: Right; readonly reach: Reach })
  | {
      readonly type: 'preset';
      readonly docType: string;
      readonly preset: Preset;
      readonly scope: Scope;
    }
  | { readonly type: 'restore'; readonly role: string; readonly docType?: string };

/** A User or a Team that is assigned a role. */
export interface RoleHolder extends Ref {
  readonly title: string;
  readonly validFrom: string | undefined;
  readonly validUntil: string | undefined;
}

export interface Question {
  readonly user: string;
  readonly right: Right;
  readonly docType: string;
  /** Without it, the question is about the doctype. */
  readonly docName?: string;
}

export interface Inspection extends Explanation {
  readonly userTitle: string;
  /** The value of each restriction that a step names, by the restriction's name. */
  readonly restricted: Readonly<Record<string, string>>;
}

export interface Slice {
  readonly offset: number;
  readonly limit: number;
}

export interface Counted<Item> {
  readonly total: number;
  readonly items: readonly Item[];
}

export interface EffectiveAccess {
  readonly isAdministrator: boolean;
  /** Empty for a disabled user. */
  readonly roles: readonly { readonly name: string; readonly team: string | undefined }[];
  /** What those roles give together, before restrictions and shares. */
  readonly lines: readonly GridLine[];
  /** The doctypes on which a restriction narrows that. */
  readonly restricted: readonly string[];
  readonly screens: readonly Screen[];
}

/** A holder who would be left with no restriction on a type, and where that would show. */
export interface Opening {
  readonly holder: string;
  readonly allow: string;
  readonly doctypes: readonly string[];
}

/** The paths that the user may read, and may set, on at least some documents of a doctype. */
export interface OpenFields {
  /** Changes whenever the user's access to the doctype may have. */
  readonly standing: string;
  readonly readable: readonly string[];
  readonly writable: readonly string[];
}

/** Where a node stands. One whose parent the user cannot see is a root. */
export interface TreePlace {
  /** 0 for a root. */
  readonly depth: number;
  readonly children: number;
  /** Among its siblings, from 1. */
  readonly position: number;
  readonly siblings: number;
}

export interface TreePage extends ListPage {
  /** Every readable node. `total` leaves out those under a closed one. */
  readonly nodes: number;
  readonly rows: readonly (ListRow & { readonly place: TreePlace })[];
}

/** What the administration screens ask. None of these saves anything. */
export interface ConsoleCalls {
  titles(refs: readonly Ref[]): Promise<Titles>;
  /** Each node before its children, and siblings by title. */
  tree(doctype: string, closed: readonly string[], slice: Slice): Promise<TreePage>;
  /** The name and title of every match, or of the first `limit`. */
  matches(query: ListQuery): Promise<LinkOption[]>;
  openFields(doctype: string): Promise<OpenFields>;
  /** Takes the `permissions` of a Role, saved or not. */
  roleGrid(rows: readonly Row[]): Promise<GridLine[]>;
  editRoleGrid(rows: readonly Row[], edit: GridEdit): Promise<Row[]>;
  /** Among the users and teams whose roles the signed-in user may read. */
  roleHolders(role: string, slice: Slice): Promise<Counted<RoleHolder>>;
  openedByRemoving(restrictions: readonly string[]): Promise<Opening[]>;
  /** The documents that unexpired shares open to the signed-in user. */
  sharedWithMe(slice: Slice): Promise<Counted<Ref & LinkOption & { share: Document }>>;

  /** This and those below are refused with `cannot-answer-for-user` where the device holds too little. */
  inspect(question: Question): Promise<Inspection>;
  whoCan(doc: Ref, slice: Slice): Promise<Counted<LinkOption & { rights: readonly Right[] }>>;
  /** On a full device, among the documents that it holds. */
  readableBy(user: string, docType: string, slice: Slice): Promise<Counted<LinkOption>>;
  effectiveAccess(user: string): Promise<EffectiveAccess>;
}
