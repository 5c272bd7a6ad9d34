import type { EmailCommand } from '../../commands/command.ts';
import type { Ref } from '../../engine/document.ts';
import type { Failure } from '../../errors/failure.ts';
import type { Sheet, SheetOptions } from '../../sheets/sheet.ts';

export type { Facts, Grid, Sheet, SheetOptions } from '../../sheets/sheet.ts';

export interface Printout {
  readonly sheets: readonly Sheet[];
  /** The documents that are left out, and why. */
  readonly refused: readonly { readonly name: string; readonly error: Failure }[];
  /** Whether `withConfidential` makes any difference. */
  readonly hasConfidential: boolean;
}

export interface EmailPreview {
  /** As the server would render it now. */
  readonly sheet: Sheet;
  readonly hasConfidential: boolean;
  /** The `email` of the document, or of the first that it links to, where the user may read one. */
  readonly address: string | undefined;
  readonly signature: string | undefined;
  readonly sendsCopy: boolean;
}

export type EmailRequest = Omit<EmailCommand, 'type'>;

export interface OutputCalls {
  printout(doctype: string, names: readonly string[], options: SheetOptions): Promise<Printout>;
  /** Enters in the audit trail each of these documents that the user may print. */
  notePrinted(doctype: string, names: readonly string[]): Promise<void>;
  previewEmail(ref: Ref, options: SheetOptions): Promise<EmailPreview>;
  /** Resolves once the message is safe in the outbox. */
  email(request: EmailRequest): Promise<void>;
}
