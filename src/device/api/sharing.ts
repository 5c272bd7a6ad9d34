import type { Document, Ref } from '../../engine/document.ts';

/** A user's name, a team, or everyone who is signed in. */
export type ShareRecipient = string | { readonly team: string } | { readonly everyone: true };

export interface ShareOptions {
  /** On by default. Any other right gives it too. */
  readonly read?: boolean;
  readonly write?: boolean;
  readonly share?: boolean;
  readonly submit?: boolean;
  /** ISO 8601. */
  readonly expiresAt?: string;
  readonly notifyByEmail?: boolean;
}

/** The lists hold the DocShares that the user may read, and those that reach the user. */
export interface SharingCalls {
  /** Creates a share, or replaces the terms of one that the user made for the same recipient. */
  shareDocument(
    docType: string,
    docName: string,
    userId: ShareRecipient,
    options?: ShareOptions,
  ): Promise<Ref>;
  /** Removes that recipient's shares, whoever made them. */
  unshareDocument(docType: string, docName: string, userId: ShareRecipient): Promise<void>;
  getDocumentShares(docType: string, docName: string): Promise<Document[]>;
  /** The unexpired shares with a user, their teams or everyone. */
  getUserDocumentShares(userId?: string, docType?: string): Promise<Document[]>;
  clearDocumentShares(docType: string, docName: string): Promise<void>;
}
