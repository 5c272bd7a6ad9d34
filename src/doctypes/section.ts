import type { Field } from '../engine/doctype.ts';

/** Puts fields under one heading of their form. */
export function section(heading: string, fields: readonly Field[]): Field[] {
  return fields.map((field) => ({ ...field, section: heading }));
}
