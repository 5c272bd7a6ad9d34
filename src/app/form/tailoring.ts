import type { ComponentType } from 'react';
import type { DoctypeInfo, Failure, OpenDocument } from '../../client/index.ts';
import type { tabs } from '../i18n/en/console.ts';
import type { Slot } from './layout.ts';
import type { Editor } from './use-editor.ts';

export interface FormParts {
  readonly doctype: DoctypeInfo;
  readonly opened: OpenDocument;
  readonly editor: Editor;
  readonly failure: Failure | undefined;
}

export interface TailoredControlProps extends FormParts {
  readonly slot: Slot;
  readonly value: unknown;
  readonly onChange: (value: unknown) => void;
}

export interface FormTab {
  readonly id: keyof typeof tabs;
  /** The first tab has every field that no other names. */
  readonly fields?: readonly string[];
  /** About the stored document. A new one lacks it, and its whole tab unless that is the first. */
  readonly Panel?: ComponentType<FormParts>;
  /** A doctype that one must be able to read to have this tab. */
  readonly reads?: string;
}

/** What a doctype changes in its generated form. Input, drafts and saving stay the editor's. */
export interface Tailoring {
  /** By fieldname, in place of the generated control. */
  readonly controls?: Readonly<Record<string, ComponentType<TailoredControlProps>>>;
  readonly tabs?: readonly FormTab[];
  /** Above the fields of a stored document. */
  readonly Lead?: ComponentType<FormParts>;
  /** Its unsaved changes are shown with their effect on everyone's access. */
  readonly isPreviewed?: boolean;
  /** In the question before a document is deleted. */
  readonly DeleteNote?: ComponentType<{ name: string }>;
}
