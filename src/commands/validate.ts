import type { Doctype } from '../engine/doctype.ts';
import { type Document, type Values, isEmpty, rowsOf, textOf } from '../engine/document.ts';
import type { Tree } from '../engine/tree.ts';
import { fail } from '../errors/failure.ts';
import type { Context } from './context.ts';
import type { Input } from './input.ts';
import { LIMITS } from './limits.ts';
import { type Link, fieldLinks, keyOf } from './links.ts';

export interface Candidate {
  readonly doctype: Doctype;
  readonly before: Document | undefined;
  readonly after: Document;
  /** Only these are required of the author, who may not even see the others. */
  readonly writable: readonly string[];
}

/** Checks a document as it would be stored. */
export async function validate(candidate: Candidate, input: Input, context: Context) {
  checkFields(candidate, input, context);
  checkTables(candidate, input, context);
  checkTree(candidate, input, context);
  await checkLinks(candidate, input, context);
  input.confirm();
  if (new TextEncoder().encode(JSON.stringify(candidate.after)).length > LIMITS.documentBytes) {
    fail('document-too-large', { limit: LIMITS.documentBytes });
  }
}

function checkFields(candidate: Candidate, input: Input, { engine }: Context): void {
  const { doctype, before, after, writable } = candidate;
  for (const { path, field, table } of engine.schema.paths(doctype)) {
    if (!writable.includes(path) || field.fieldtype === 'Password') continue;
    const places = (doc?: Document): readonly (Values & { id?: string })[] =>
      table ? rowsOf(doc, table.fieldname) : [{ [field.fieldname]: doc?.[field.fieldname] }];
    for (const { id, [field.fieldname]: value } of places(after)) {
      const isBlank = isEmpty(value) || (Array.isArray(value) && value.length === 0);
      if (field.required && isBlank) input.note(path, { code: 'required' }, id);
      if (field.fieldtype !== 'Doctype' || isBlank) continue;
      // A doctype that the company has since dropped stays in the rows that already name it.
      const isKnown =
        engine.schema.parents.some(({ name }) => name === value) ||
        (doctype.name === 'UserPermission' && engine.schema.absentTargets.includes(String(value)));
      if (!isKnown && !places(before).some((old) => old[field.fieldname] === value)) {
        input.note(path, { code: 'not-a-doctype' }, id);
      }
    }
  }
}

function checkTables({ doctype, after }: Candidate, input: Input, { engine }: Context): void {
  for (const { fieldname, fieldtype, target } of doctype.fields) {
    if (fieldtype !== 'Table' || !input.touched.has(fieldname)) continue;
    const rows = rowsOf(after, fieldname);
    if (rows.length > LIMITS.childRows) {
      input.note(fieldname, { code: 'too-many-rows', limit: LIMITS.childRows });
    }
    const rowKey = engine.schema.get(target)?.rowKey;
    const taken = new Set<string>();
    for (const row of rows) {
      const keys = [row.id, rowKey?.map((column) => row[column] || null)]
        .filter((key) => key !== undefined)
        .map((key) => JSON.stringify(key));
      if (keys.some((key) => taken.has(key)))
        input.note(fieldname, { code: 'duplicate-row' }, row.id);
      for (const key of keys) taken.add(key);
    }
  }
}

function checkTree({ doctype, before, after }: Candidate, input: Input, context: Context): void {
  const { parentField } = doctype;
  if (parentField === undefined || before?.[parentField] === after[parentField]) return;
  const { directory } = context.engine;
  const parentOf = (name: string) =>
    textOf(directory.get({ doctype: doctype.name, name }), parentField);

  let depth = before ? heightOf(directory.lendTree(doctype.name) ?? new Map(), after.name) : 1;
  for (let node = textOf(after, parentField); node !== undefined; node = parentOf(node)) {
    if (node === after.name) return input.note(parentField, { code: 'cycle' });
    if (++depth > LIMITS.treeDepth) {
      return input.note(parentField, { code: 'too-deep', limit: LIMITS.treeDepth });
    }
  }
}

function heightOf(tree: Tree, root: string): number {
  let height = 0;
  for (let level = new Set([root]); level.size > 0 && height <= LIMITS.treeDepth; height++) {
    const parents = level;
    const children = [...tree].filter(([, parent]) => parent !== undefined && parents.has(parent));
    level = new Set(children.map(([node]) => node));
  }
  return height;
}

async function checkLinks({ before, after }: Candidate, input: Input, context: Context) {
  const { engine, state } = context;
  const place = (link: Link): string => `${link.path}:${keyOf(link.to)}`;
  const old = new Set((before ? fieldLinks(engine.schema, before) : []).map(place));
  for (const link of fieldLinks(engine.schema, after)) {
    if (old.has(place(link)) || keyOf(link.to) === keyOf(after)) continue;
    if (!engine.schema.get(link.to.doctype)) continue;
    if (state.isWhole(link.to.doctype) && !(await state.get(link.to))) {
      input.note(link.path, { code: 'missing-link' }, link.row);
    }
  }
}
