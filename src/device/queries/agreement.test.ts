import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STANDARD_KEYS } from '../../engine/document.ts';
import { SAMPLING, accessIn, documentsOf } from '../../engine/fixtures/answers.ts';
import { company } from '../../engine/fixtures/random-company.ts';
import { referenceFor } from '../../engine/fixtures/reference.ts';
import { RIGHTS } from '../../engine/rights.ts';
import { Indexes } from '../workspace/indexes.ts';
import { linkOptions } from './link-options.ts';
import { list } from './list.ts';
import { open } from './open.ts';

/** It holds every document whole, as a device might after a period has ended: the worst case. */
function deskOn(given) {
  const access = accessIn(given);
  const all = (doctype) => documentsOf(given).filter((doc) => doc.doctype === doctype);
  const runs = new Map(given.doctypes.map(({ name }) => [name, [all(name)]]));
  const held = {
    author: { user: given.user },
    all,
    runs: (doctype) => runs.get(doctype),
    get: ({ doctype, name }) => all(doctype).find((doc) => doc.name === name),
    isPending: () => false,
    isPartial: () => false,
  };
  return {
    access,
    schema: access.schema,
    now: given.now,
    doctype: (name) => access.schema.get(name),
    company: { ...held, indexes: new Indexes(held) },
  };
}

const namesOf = (items) => items.map((item) => item.name ?? item.doc.name).toSorted();

function forEachDoctype(check) {
  const property = fc.asyncProperty(company, async (given) => {
    const desk = deskOn(given);
    const rules = referenceFor(given, given.user, given.now);
    for (const { name: doctype } of desk.schema.parents) {
      await check({ desk, rules, doctype, docs: desk.company.all(doctype) });
    }
  });
  return fc.assert(property, SAMPLING);
}

test('a list holds what the rules let the user read, and filters only by that', () =>
  forEachDoctype(async ({ desk, rules, doctype, docs }) => {
    const readable = docs.filter((doc) => rules.can('read', doc));
    const { rows, total } = await list(desk, { doctype });
    expect([namesOf(rows), total]).toEqual([namesOf(readable), readable.length]);

    for (const { path, field, table } of desk.schema.paths(desk.doctype(doctype))) {
      if (['Table', 'Password'].includes(field.fieldtype)) continue;
      const isSet = (doc) =>
        (table ? (doc[table.fieldname] ?? []) : [doc]).some((place) => place[field.fieldname]);
      const wanted = readable.filter(
        (doc) => isSet(doc) && rules.fields('read', doc).includes(path),
      );
      const found = await list(desk, { doctype, filters: [[path, 'is', 'set']] });
      expect(namesOf(found.rows), path).toEqual(namesOf(wanted));
    }
  }));

test('a form opens, and shows, what the rules say', () =>
  forEachDoctype(async ({ desk, rules, docs }) => {
    for (const doc of docs) {
      const opened = await open(desk, doc).catch((error) => error.code);
      if (!rules.can('read', doc)) {
        expect(['forbidden', 'not-found']).toContain(opened);
        continue;
      }
      const readable = rules.fields('read', doc);
      expect(opened.rights).toEqual(RIGHTS.filter((right) => rules.can(right, doc)));
      expect(opened.readable).toEqual(readable);
      expect(rules.fields('write', doc)).toEqual(expect.arrayContaining(opened.writable));
      expect([...STANDARD_KEYS, '_withheld', ...readable]).toEqual(
        expect.arrayContaining(Object.keys(opened.doc)),
      );
    }
  }));

test('a link picker offers what may be selected, less what its restrictions would refuse', () =>
  forEachDoctype(async ({ desk, rules, doctype, docs }) => {
    const selectable = docs.filter((doc) => rules.can('select', doc));
    expect(namesOf(await linkOptions(desk, { target: doctype }))).toEqual(namesOf(selectable));

    const { restrictions } = desk.access.on('Invoice');
    for (const { path, field, table } of desk.schema.paths(desk.doctype('Invoice'))) {
      if (field.target !== doctype) continue;
      const passes = ({ name }) => {
        const link = { [field.fieldname]: name };
        const invoice = { doctype: 'Invoice', ...(table ? { [table.fieldname]: [link] } : link) };
        return !restrictions.breaches(invoice).some((breach) => breach.path === path);
      };
      const offered = await linkOptions(desk, {
        target: doctype,
        from: { doctype: 'Invoice', path },
      });
      expect(namesOf(offered), path).toEqual(namesOf(selectable.filter(passes)));
    }
  }));
