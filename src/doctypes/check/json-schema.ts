import { z } from 'zod';
import { doctypeShape } from './doctype-shape.ts';

/** What editors are given to check a file of doctypes. It is made from the shape that Keyward parses. */
export function doctypesJsonSchema(): object {
  const { $schema, ...doctype } = z.toJSONSchema(doctypeShape, { io: 'input', target: 'draft-7' });
  const one = { $ref: '#/definitions/doctype' };
  return {
    $schema,
    title: 'Keyward doctypes',
    description: 'One doctype, or a list of them, for keyward serve --doctypes.',
    anyOf: [one, { type: 'array', items: one }],
    definitions: { doctype },
  };
}
