import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DoctypeInfo, OpenDocument } from '../../client/index.ts';
import { useLive } from '../../react/index.ts';
import { InputField } from '../design/field.tsx';
import { useToast } from '../design/toast.tsx';
import { ConflictDialog } from '../form/conflict-dialog.tsx';
import { WithDraft } from '../form/document-screen.tsx';
import type { Edits } from '../form/edits.ts';
import { FormDialog } from '../form/form-dialog.tsx';
import { FormSections } from '../form/form-sections.tsx';
import { editableOf, slotsOf } from '../form/layout.ts';
import { useEditor } from '../form/use-editor.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { ChangePreview } from '../preview/change-preview.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';

interface QuickEditProps {
  readonly doctype: DoctypeInfo;
  readonly name: string;
  readonly fields: readonly string[];
  readonly onClose: () => void;
}

/** A few fields of a document's form in a dialog, with a draft of their own. */
export function QuickEdit(props: QuickEditProps): ReactNode {
  const ref = { doctype: props.doctype.name, name: props.name };
  const { value: opened } = useLive(({ documents }) => documents.open(ref), []);
  const draftKey = JSON.stringify([ref.doctype, ref.name, 'quick']);
  return (
    opened && (
      <WithDraft draftKey={draftKey}>
        {(draft) => <QuickForm {...props} {...{ opened, draftKey, draft }} />}
      </WithDraft>
    )
  );
}

function QuickForm(
  props: QuickEditProps & { opened: OpenDocument; draftKey: string; draft: Edits | undefined },
): ReactNode {
  const { doctype, opened, fields, draftKey, draft } = props;
  const { t } = useTranslation();
  const wording = useWording();
  const toast = useToast();
  const slots = slotsOf(doctype, opened, useWorkspace().doctypes)
    .filter(({ path }) => fields.includes(path))
    .map((slot) => ({ ...slot, field: { ...slot.field, section: undefined } }));
  const editor = useEditor({ opened, editable: editableOf(slots), draftKey, draft });
  return (
    <FormDialog
      title={wording.title(opened.doc, opened.titles)}
      confirm={t('form.save')}
      onConfirm={() => editor.save().then(() => toast(t('form.saved')))}
      onClose={() => {
        editor.discard();
        props.onClose();
      }}
    >
      {(_, { failure, clear, confirm }) => (
        <div className="quick-edit stack">
          {doctype.nameLabel && doctype.titleField && (
            <InputField
              label={wording.path(doctype.name, 'name')}
              value={opened.doc.name}
              readOnly
            />
          )}
          <FormSections
            {...{ doctype, opened, slots, editor, failure }}
            onEdit={editor.keepDraft}
          />
          <ChangePreview isOccasional proposal={editor.unsaved()} />
          {failure?.code === 'conflict' && (
            <ConflictDialog
              opened={opened}
              conflicts={failure.details.conflicts}
              onClose={clear}
              onSettle={(yielded) => {
                editor.settle(yielded);
                confirm();
              }}
            />
          )}
        </div>
      )}
    </FormDialog>
  );
}
