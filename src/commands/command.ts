import type { Ref, Values } from '../engine/document.ts';

/** One step of an update. Each says what its author saw, so that edits elsewhere merge with it. */
export type Edit =
  | { readonly op: 'set'; readonly field: string; readonly from: unknown; readonly to: unknown }
  | (InRow & {
      readonly op: 'set-in-row';
      readonly field: string;
      readonly from: unknown;
      readonly to: unknown;
    })
  | (InRow & { readonly op: 'add-row'; readonly values: Values })
  | (InRow & { readonly op: 'remove-row'; readonly from: Values })
  | { readonly op: 'order-rows'; readonly table: string; readonly rows: readonly string[] };

interface InRow {
  readonly table: string;
  readonly row: string;
}

/** `base` is the version that the author saw: 0 for a document that the server has not had yet. */
interface OnVersion extends Ref {
  readonly base: number;
}

export interface Owners {
  readonly owner?: string | null;
  readonly ownerTeam?: string | null;
}

interface Importable {
  /** It comes from a file, so it needs the import right too, when it arrives as when it is made. */
  readonly isImport?: true;
}

export interface CreateCommand extends Ref, Owners, Importable {
  readonly type: 'create';
  readonly values: Values;
}

export interface UpdateCommand extends OnVersion, Importable {
  readonly type: 'update';
  readonly edits: readonly Edit[];
}

export interface StatusCommand extends OnVersion {
  readonly type: 'submit' | 'cancel' | 'delete';
}

export interface AmendCommand extends Ref {
  readonly type: 'amend';
  readonly newName: string;
}

export interface AssignCommand extends Ref, Owners, Importable {
  readonly type: 'assign';
}

/** Removes a document's shares with one holder; naming none removes them all. */
export interface UnshareCommand extends Ref {
  readonly type: 'unshare';
  readonly user?: string;
  readonly team?: string;
  readonly everyone?: true;
}

/** Removes restrictions on one type from the User or Team that it names. */
export interface UnrestrictCommand extends Ref {
  readonly type: 'unrestrict';
  readonly allow: string;
  /** Each of these narrows the match. Null matches the rows that are for all doctypes. */
  readonly forValue?: string;
  readonly applicableFor?: string | null;
}

/** Sent online only: it changes documents that no device holds all of. */
export interface RenameCommand extends Ref {
  readonly type: 'rename';
  readonly newName: string;
}

/** Has the server mail a document, as it stands when this arrives. */
export interface EmailCommand extends Ref {
  readonly type: 'email';
  readonly to: readonly string[];
  readonly cc: readonly string[];
  readonly subject: string;
  readonly message: string;
  /** `en` or `fr`, perhaps with a region: how the document is worded. */
  readonly locale: string;
  /** Adds the fields above level 0 that the sender may read. */
  readonly withConfidential: boolean;
}

/** What an approval gives, until when. `name` is for the new share, and `row` for the assignment. */
export type Grant = { readonly until: string } & (
  | { readonly kind: 'share'; readonly name: string }
  | { readonly kind: 'role'; readonly role: string; readonly row: string }
);

/** Answers an access request. An approval without a grant says that it was seen to some other way. */
export interface AnswerCommand extends Ref {
  readonly type: 'answer';
  readonly decision: 'approve' | 'decline';
  readonly grant?: Grant;
  readonly note?: string;
}

export interface CommentCommand extends Ref {
  readonly type: 'comment';
  /** Its id, which its author's device picks. */
  readonly comment: string;
  readonly text: string;
  /** Users, by name. */
  readonly mentions: readonly string[];
}

export interface UncommentCommand extends Ref {
  readonly type: 'uncomment';
  readonly comment: string;
}

/** These two leave their document as it is. */
export function isAboutComment(command: Command): command is CommentCommand | UncommentCommand {
  return command.type === 'comment' || command.type === 'uncomment';
}

export type Command =
  | AnswerCommand
  | CommentCommand
  | UncommentCommand
  | CreateCommand
  | UpdateCommand
  | StatusCommand
  | AmendCommand
  | AssignCommand
  | UnshareCommand
  | UnrestrictCommand
  | EmailCommand
  | RenameCommand;

/** The values of a command's Password fields, by fieldname. They never enter a document. */
export type Secrets = Readonly<Record<string, string>>;
