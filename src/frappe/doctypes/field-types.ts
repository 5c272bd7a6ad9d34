import type { FieldType } from '../../engine/doctype.ts';

const FRAPPE_TYPES: Partial<Record<FieldType, readonly string[]>> = {
  Data: ['Data', 'Read Only', 'Phone', 'Autocomplete', 'Barcode', 'Color', 'Icon'],
  Text: [
    'Text',
    'Small Text',
    'Long Text',
    'Text Editor',
    'Markdown Editor',
    'HTML Editor',
    'Code',
    'JSON',
    'Geolocation',
  ],
  Int: ['Int', 'Long Int', 'Duration'],
  Float: ['Float', 'Percent', 'Rating'],
  Currency: ['Currency'],
  Check: ['Check'],
  Date: ['Date'],
  Datetime: ['Datetime'],
  Time: ['Time'],
  Select: ['Select'],
  Link: ['Link'],
  DynamicLink: ['Dynamic Link'],
  Table: ['Table', 'Table MultiSelect'],
  Password: ['Password'],
  AttachImage: ['Attach Image', 'Signature'],
};

export const FIELD_TYPE_OF = new Map(
  Object.entries(FRAPPE_TYPES).flatMap(([ours, theirs]) =>
    theirs.map((type) => [type, ours as FieldType] as const),
  ),
);

/** From the widest to the narrowest. Each ends those that are narrower. */
export const BREAKS = ['Tab Break', 'Section Break', 'Column Break'];

/** They hold no value, so nothing is lost with them. */
export const DECORATIONS = ['HTML', 'Heading', 'Image', 'Fold'];
