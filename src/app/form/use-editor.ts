import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { type Control, useForm, useWatch } from 'react-hook-form';
import type {
  Conflict,
  Document,
  Failure,
  OpenDocument,
  Ref,
  SaveRequest,
  Values,
} from '../../client/index.ts';
import { useClient } from '../../react/index.ts';
import { failureOf } from '../failures/use-attempt.ts';
import {
  type Editable,
  type Edits,
  follow,
  isEdited,
  rebase,
  toSave,
  unedited,
  withoutSecrets,
} from './edits.ts';

/** The form's store holds the base too, so that the two always change together. */
interface FormValues {
  base: Record<string, unknown>;
  values: Record<string, unknown>;
}

export interface Editor {
  readonly control: Control<FormValues>;
  /** The document with the edits on top. */
  readonly shown: Values;
  readonly isEdited: boolean;
  /** What saving would send, less any secret. */
  unsaved(): SaveRequest;
  /** Why the last edit could not be put in the vault. */
  readonly draftFailure: Failure | undefined;
  /** Changes fields that follow from another's change. Those that cannot be written are left. */
  set(values: Values): void;
  /** To be called after every change by the user. */
  keepDraft(): void;
  discard(): void;
  save(): Promise<Ref>;
  /** Ends a conflict: the user's values stand, except at `yielded`. */
  settle(yielded: readonly Conflict[]): void;
}

export interface EditorOptions {
  readonly opened: OpenDocument;
  readonly editable: readonly Editable[];
  readonly draftKey: string;
  readonly draft: Edits | undefined;
  readonly replaces?: string;
  readonly send?: (request: SaveRequest) => Promise<Ref>;
}

/** Holds a form's input: in step with the stored document, and in the vault until it is saved. */
export function useEditor({
  opened,
  editable,
  draftKey,
  draft,
  replaces,
  send,
}: EditorOptions): Editor {
  const { documents, drafts } = useClient();
  const { doc, isNew } = opened;
  const [first] = useState(() => (draft ? follow(editable, draft, doc) : unedited(editable, doc)));
  const form = useForm<FormValues>({ defaultValues: first });
  const { base, values } = useWatch({ control: form.control }) as Edits;
  const [draftFailure, setDraftFailure] = useState<Failure>();
  const isSaving = useRef(false);

  const current = (): Edits => form.getValues() as Edits;
  const adopt = (edits: Edits): void => form.reset(edits);
  const keepDraft = (): Promise<void> => {
    const edits = { ...current(), values: withoutSecrets(editable, current().values) };
    const kept = isEdited(editable, edits)
      ? drafts.putDraft(draftKey, edits)
      : drafts.discardDraft(draftKey);
    return kept.then(() => undefined, failureOf).then(setDraftFailure);
  };

  const followStored = useEffectEvent(() => {
    if (isSaving.current) return;
    const hasDraft = draft !== undefined || isEdited(editable, current());
    adopt(follow(editable, current(), doc));
    // The edit may have become the stored value, and must not come back as a draft later.
    if (hasDraft) void keepDraft();
  });
  // Every change anywhere brings a fresh copy, mostly of the same document.
  const stored = JSON.stringify([doc, editable]);
  useEffect(() => followStored(), [stored]);

  async function save(): Promise<Ref> {
    const sent = structuredClone(current());
    isSaving.current = true;
    try {
      const ref = await (send ?? documents.save)({
        doctype: doc.doctype,
        original: isNew ? undefined : sent.base,
        values: toSave(editable, sent.values),
        draft: draftKey,
        replaces,
      });
      if (isNew) {
        adopt(unedited(editable, doc));
      } else {
        // Only what was typed while the save was under way is still an edit.
        const saved = { ...sent.base, ...sent.values } as Document;
        const reopened = await documents.open(ref).catch(() => ({ doc: saved }));
        adopt(rebase(editable, { base: saved, values: current().values }, reopened.doc));
      }
      await keepDraft();
      return ref;
    } finally {
      isSaving.current = false;
    }
  }

  const replace = (edits: Edits): void => {
    adopt(edits);
    void keepDraft();
  };
  return {
    control: form.control,
    shown: { ...doc, ...values },
    isEdited: isEdited(editable, {
      base,
      values: { ...unedited(editable, base).values, ...values },
    }),
    unsaved: () => ({
      doctype: doc.doctype,
      original: isNew ? undefined : base,
      values: toSave(editable, withoutSecrets(editable, values)),
    }),
    draftFailure,
    set(changes) {
      for (const { fieldname } of editable.filter((each) => each.fieldname in changes)) {
        form.setValue(`values.${fieldname}`, changes[fieldname]);
      }
    },
    keepDraft: () => void keepDraft(),
    discard: () => replace(unedited(editable, doc)),
    save,
    settle: (yielded) => replace(rebase(editable, current(), doc, yielded)),
  };
}
