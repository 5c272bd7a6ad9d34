import type { ReactNode } from 'react';
import type { Document } from '../../client/index.ts';
import { errorAt } from '../failures/mistakes.ts';
import { FieldControl } from '../fields/field-control.tsx';
import type { FormParts, TailoredControlProps, Tailoring } from '../form/tailoring.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import { OpeningWarning } from './opening-warning.tsx';
import { PermittedDocuments } from './permitted-documents.tsx';
import { ApplicableField, ForValueField } from './restriction-fields.tsx';

export const restrictionForm: Tailoring = {
  controls: {
    allow: AllowControl,
    forValue: ValueControl,
    applicableFor: ApplicableControl,
    hideDescendants: DescendantsControl,
  },
  Lead: ({ opened: { doc } }: FormParts) =>
    typeof doc.user === 'string' && (
      <div>
        <PermittedDocuments user={doc.user} allow={String(doc.allow)} />
      </div>
    ),
  isPreviewed: true,
  DeleteNote: ({ name }: Pick<Document, 'name'>) => <OpeningWarning names={[name]} />,
};

function Generated({ editor, failure, ...control }: TailoredControlProps): ReactNode {
  const error = errorAt(useWording(), failure, { field: control.slot.path });
  return <FieldControl {...control} siblings={editor.shown} error={error} />;
}

function useField({ slot, editor, failure, value, onChange }: TailoredControlProps) {
  const wording = useWording();
  return {
    allow: String(editor.shown.allow ?? ''),
    label: wording.field(slot.field),
    isRequired: slot.field.required,
    error: errorAt(wording, failure, { field: slot.path }),
    value: String(value ?? ''),
    onChange: (next: string) => onChange(next || null),
  };
}

function AllowControl(props: TailoredControlProps): ReactNode {
  return (
    <Generated
      {...props}
      onChange={(allow) => {
        props.editor.set({ applicableFor: null });
        props.onChange(allow);
      }}
    />
  );
}

function ValueControl(props: TailoredControlProps): ReactNode {
  const field = useField(props);
  return props.slot.isWritable ? <ForValueField {...field} /> : <Generated {...props} />;
}

function ApplicableControl(props: TailoredControlProps): ReactNode {
  const field = useField(props);
  if (props.editor.shown.applyToAllDoctypes) return null;
  return props.slot.isWritable ? <ApplicableField {...field} /> : <Generated {...props} />;
}

function DescendantsControl(props: TailoredControlProps): ReactNode {
  const doctype = useWorkspace().doctypes.get(String(props.editor.shown.allow));
  return doctype?.parentField && <Generated {...props} />;
}
