import type { Values } from '../../engine/document.ts';
import type { Sheet } from '../../sheets/sheet.ts';

/** Someone who has registered, and has no account until they confirm their address. */
export interface Applicant {
  readonly profile: Values;
  readonly passwordHash: string;
}

/**
 * What a message is about. The queue holds only this: the words, and any link, are made at the
 * moment of sending, under the recipient's language and rights of that moment.
 */
export type Mail =
  | { readonly kind: 'code'; readonly code: string; readonly minutes: number }
  | { readonly kind: 'welcome' | 'invitation' | 'reset' | 'api-key' | 'test' }
  | { readonly kind: 'verification'; readonly applicant: Applicant }
  | { readonly kind: 'share'; readonly share: string }
  | { readonly kind: 'undelivered'; readonly subject: string; readonly to: string }
  | { readonly kind: 'comment'; readonly position: number; readonly reason: 'mention' | 'thread' }
  | DocumentMail;

/** The one message that is queued in words: its sender's rights are those of its arrival. */
export interface DocumentMail {
  readonly kind: 'document';
  /** The same for each recipient, so that their replies make one thread. */
  readonly id: string;
  readonly sender: { readonly name: string; readonly address: string };
  readonly to: readonly string[];
  readonly cc: readonly string[];
  readonly subject: string;
  readonly message: string;
  readonly signature: string;
  readonly sheet: Sheet;
}

/** A message in words. Everything in it is plain text, whoever typed it. */
export interface Letter {
  readonly subject: string;
  readonly paragraphs: readonly string[];
  readonly code?: string;
  /** The path is put after the server's configured origin. */
  readonly link?: { readonly label: string; readonly path: string };
  readonly footnote?: string;
}

export interface MailTables {
  mail: {
    id: string;
    kind: Mail['kind'];
    recipient: string;
    /** The user whose allowance it counts against. */
    sender: string | null;
    /** The `Mail` as JSON, until it is settled. */
    content: string | null;
    /** `dropped`: by its turn there was nobody to send it to, or nothing to say. */
    status: 'waiting' | 'sent' | 'failed' | 'dropped';
    attempts: number;
    queued_at: string;
    /** When it is next tried. A process that takes it moves this on, so no other does. */
    due_at: string;
    give_up_at: string;
    error: string | null;
  };
  /** Single-use links, by the hash of their token. */
  mailed_links: {
    token_hash: string;
    purpose: 'invitation' | 'reset' | 'verification';
    address: string;
    /** What the link is tied to: the password that it replaces, or the registration it confirms. */
    basis: string;
    expires_at: string;
  };
}
