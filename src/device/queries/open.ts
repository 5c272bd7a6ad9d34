import { defaultsOf } from '../../commands/defaults.ts';
import { needsSecondPerson } from '../../commands/duties/second-person.ts';
import { withFormulas } from '../../commands/formulas.ts';
import { refOf } from '../../commands/links.ts';
import { requireRight, settable } from '../../commands/rights.ts';
import { todayOf } from '../../commands/today.ts';
import type { UserAccess } from '../../engine/access.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { type Document, type Ref, type Values, pick } from '../../engine/document.ts';
import { RIGHTS } from '../../engine/rights.ts';
import { viewOf } from '../../engine/view.ts';
import { fail } from '../../errors/failure.ts';
import type { OpenDocument } from '../api/documents.ts';
import type { Desk } from '../workspace/desk.ts';
import { titlesIn } from './titles.ts';

export async function open(desk: Desk, ref: Ref): Promise<OpenDocument> {
  const { access, company } = desk;
  const doctype = desk.doctype(ref.doctype);
  const stored = await company.get(ref);
  const doc = stored && viewOf(access, stored);
  requireRight(access, 'read', doc ?? doctype.name);
  if (!doc) fail('not-found', refOf(ref));

  const readable = access.fields('read', doc);
  return {
    doc,
    isNew: false,
    isPending: company.isPending(ref),
    needsSecondPerson: !doc.docstatus && (await needsSecondPerson(doc, access.user, company)),
    rights: RIGHTS.filter((right) => access.can(right, doc)),
    readable,
    writable: writableNow(access, doctype, doc),
    rowDefaults: rowDefaults(desk, doctype, readable, await today(desk)),
    titles: await titlesIn(desk, [doc]),
  };
}

export async function blank(desk: Desk, name: string): Promise<OpenDocument> {
  const { access, schema } = desk;
  const doctype = desk.doctype(name);
  requireRight(access, 'create', name);
  const ownerTeam = access.teams.length === 1 ? access.teams[0] : null;
  const standard = {
    doctype: name,
    name: '',
    owner: access.user,
    ownerTeam,
    docstatus: 0,
  } as const;
  // An empty form need not pass the restrictions yet: they are judged on what is saved.
  const unjudged = withoutRestrictions(access, standard);
  const readable = access.fields('read', unjudged, { isNew: true });
  const tables = doctype.fields.filter((field) => field.fieldtype === 'Table');
  const values = withFormulas(schema, doctype, {
    ...defaultsOf(doctype.fields, { access, doctype: name, today: await today(desk) }),
    // A form's default alone: a program that makes a user says for itself what it wants.
    ...(name === 'User' && { mustChangePassword: true }),
    ...Object.fromEntries(tables.map((table) => [table.fieldname, []])),
  });
  const doc = { ...pick(values, readable), ...standard };
  return {
    doc,
    isNew: true,
    isPending: false,
    rights: ['create'],
    readable,
    writable: settable(access, doctype, access.fields('write', unjudged, { isNew: true })),
    rowDefaults: rowDefaults(desk, doctype, readable, await today(desk)),
    titles: await titlesIn(desk, [doc]),
  };
}

function withoutRestrictions(access: UserAccess, doc: Document): Document {
  const links = access.on(doc.doctype)?.restrictions.links.map(({ path }) => path) ?? [];
  return { ...doc, _withheld: { links: ['name', ...links], pass: true } };
}

/** After submit, only the fields that allow it, and only with the submit right. */
function writableNow(access: UserAccess, doctype: Doctype, doc: Document): string[] {
  const writable = settable(access, doctype, access.fields('write', doc));
  if (!doc.docstatus) return writable;
  if (doc.docstatus === 2 || !access.can('submit', doc)) return [];
  const allowed = access.schema.paths(doctype).filter(({ field }) => field.allowOnSubmit);
  return writable.filter((path) => allowed.some((each) => each.path === path));
}

function rowDefaults(desk: Desk, doctype: Doctype, readable: readonly string[], day: string) {
  const tables = doctype.fields.filter(
    ({ fieldtype, fieldname }) => fieldtype === 'Table' && readable.includes(fieldname),
  );
  const entries = tables.map((table) => {
    const place = {
      access: desk.access,
      doctype: doctype.name,
      table: table.fieldname,
      today: day,
    };
    const values = defaultsOf(desk.schema.childFields(table), place);
    const shown = Object.keys(values).filter((key) =>
      readable.includes(`${table.fieldname}.${key}`),
    );
    return [table.fieldname, pick(values, shown)];
  });
  return Object.fromEntries(entries) as Record<string, Values>;
}

/** In the user's time zone, or else in the device's. */
async function today({ company, now }: Desk): Promise<string> {
  const local = new Date(+now - now.getTimezoneOffset() * 60_000);
  return (await todayOf(company.author.user, company, now)) ?? local.toISOString().slice(0, 10);
}
