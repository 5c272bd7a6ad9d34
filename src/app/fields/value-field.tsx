import type { ReactNode } from 'react';
import type { Field, OpenDocument } from '../../client/index.ts';
import { FieldControl } from './field-control.tsx';

interface ValueFieldProps {
  readonly field: Field;
  readonly label: string;
  readonly value: unknown;
  readonly error?: string;
  /** The doctype whose restrictions narrow a link. Without it, all that the user may select. */
  readonly doctype?: string;
  readonly onChange: (value: unknown) => void;
}

/** A field's own control, for a value that belongs to no one document. */
export function ValueField({ field, label, doctype = '', ...props }: ValueFieldProps): ReactNode {
  const { fieldname, fieldtype, target, options } = field;
  const opened: Pick<OpenDocument, 'doc' | 'isNew' | 'titles'> = {
    doc: { doctype, name: '' },
    isNew: true,
    titles: {},
  };
  const plain: Field = { fieldname, fieldtype, target, options, label };
  return (
    <FieldControl
      {...props}
      error={props.error}
      opened={opened}
      slot={{ field: plain, path: fieldname, isWritable: true }}
      siblings={{}}
    />
  );
}
