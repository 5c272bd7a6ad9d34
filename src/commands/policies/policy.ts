import type { Document, Values } from '../../engine/document.ts';
import type { Change, Context } from '../context.ts';
import type { Fault } from '../parse-value.ts';

/** What a built-in doctype adds to the rules that bind every document. */
export interface Policy {
  faultInName?(name: string): Fault | undefined;
  /** Defaults that depend on the other values given, for the document or a row of a table. */
  defaults?(given: Values, table: string | undefined): Values;
  /** Fills in what Keyward alone sets. */
  prepare?(after: Document, before: Document | undefined, context: Context): Document;
  /**
   * Decides who may create, update and delete, in place of the rights on the doctype itself.
   * For an update it is asked about the stored document, then about the new one.
   */
  authorize?(
    doc: Document,
    action: 'create' | 'update' | 'delete',
    context: Context,
  ): Promise<void>;
  guardCreate?(): void;
  /** The only guard on a rename: the links that it rewrites give and take nothing. */
  guardRename?(doc: Document, context: Context): void;
  /** Refuses a deletion with a better reason than the links that would stop it. */
  guardDelete?(doc: Document, context: Context): Promise<void>;
  /** Refuses a change that the rights alone would allow. */
  guard?(change: Change, context: Context): Promise<void>;
}
