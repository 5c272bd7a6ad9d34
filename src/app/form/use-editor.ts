import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { type Control, useForm, useWatch } from 'react-hook-form';
import type { Conflict, Document, Failure, OpenDocument, Ref, Values } from '../../client/index.ts';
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

export type FormValues = Record<string, unknown>;

export interface Editor {
  readonly control: Control<FormValues>;
  /** The document with the edits on top. */
  readonly shown: Values;
  readonly isEdited: boolean;
  /** Why the last edit could not be put in the vault. */
  readonly draftFailure: Failure | undefined;
  /** To be called after every change by the user. */
  keepDraft(): void;
  discard(): void;
  save(): Promise<Ref>;
  /** Ends a conflict: the user's values stand, except at `yielded`. */
  settle(yielded: readonly Conflict[]): void;
}

interface EditorOptions {
  readonly opened: OpenDocument;
  readonly editable: readonly Editable[];
  readonly draftKey: string;
  readonly draft: Edits | undefined;
}

/** Holds a form's input: in step with the stored document, and in the vault until it is saved. */
export function useEditor({ opened, editable, draftKey, draft }: EditorOptions): Editor {
  const { documents, drafts } = useClient();
  const { doc, isNew } = opened;
  const [first] = useState(() => (draft ? follow(editable, draft, doc) : unedited(editable, doc)));
  const form = useForm<FormValues>({ defaultValues: first.values });
  const values = useWatch({ control: form.control });
  const [base, setBase] = useState(first.base);
  const [draftFailure, setDraftFailure] = useState<Failure>();
  // Handlers that go on after an await must see the base of that moment, not of their render.
  const latest = useRef({ base, isSaving: false });

  const current = (): Edits => ({ base: latest.current.base, values: form.getValues() });
  const adopt = (edits: Edits): void => {
    latest.current.base = edits.base;
    setBase(edits.base);
    form.reset(edits.values);
  };
  const keepDraft = async (): Promise<void> => {
    const edits = { ...current(), values: withoutSecrets(editable, form.getValues()) };
    const kept = isEdited(editable, edits)
      ? drafts.putDraft(draftKey, edits)
      : drafts.discardDraft(draftKey);
    setDraftFailure(await kept.then(() => undefined, failureOf));
  };

  const followStored = useEffectEvent(() => {
    if (!latest.current.isSaving) adopt(follow(editable, current(), doc));
  });
  // Every change anywhere brings a fresh copy, mostly of the same document.
  const stored = JSON.stringify([doc, editable]);
  useEffect(() => followStored(), [stored]);

  async function save(): Promise<Ref> {
    const sent = structuredClone(current());
    latest.current.isSaving = true;
    try {
      const ref = await documents.save({
        doctype: doc.doctype,
        original: isNew ? undefined : sent.base,
        values: toSave(editable, sent.values),
      });
      if (isNew) {
        adopt(unedited(editable, doc));
      } else {
        // Only what was typed while the save was under way is still an edit.
        const saved = { ...sent.base, ...sent.values } as Document;
        const reopened = await documents.open(ref).catch(() => ({ doc: saved }));
        adopt(rebase(editable, { base: saved, values: form.getValues() }, reopened.doc));
      }
      await keepDraft();
      return ref;
    } finally {
      latest.current.isSaving = false;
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
    draftFailure,
    keepDraft: () => void keepDraft(),
    discard: () => replace(unedited(editable, doc)),
    save,
    settle: (yielded) => replace(rebase(editable, current(), doc, yielded)),
  };
}
