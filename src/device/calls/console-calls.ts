import { refOf } from '../../commands/links.ts';
import { hasOnAll } from '../../commands/rights.ts';
import { gridOf, withCell, withLinePreset } from '../../doctypes/role-grid.ts';
import { type Ref, type Row, rowsOf, textOf } from '../../engine/document.ts';
import { RIGHTS } from '../../engine/rights.ts';
import { viewOf } from '../../engine/view.ts';
import { fail } from '../../errors/failure.ts';
import type {
  ConsoleCalls,
  Counted,
  EffectiveAccess,
  GridEdit,
  Inspection,
  Question,
  RoleHolder,
  Slice,
} from '../api/console.ts';
import type { LinkOption } from '../api/documents.ts';
import { titledMatches } from '../queries/list.ts';
import { openFields } from '../queries/open-fields.ts';
import { byTitle, titleOf, titleOfLink, titlesOf } from '../queries/titles.ts';
import { tree } from '../queries/tree.ts';
import type { Desk } from '../workspace/desk.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { OnDocument } from './older-documents.ts';
import { openedByRemoving } from './restriction-openings.ts';
import { restored } from './role-calls.ts';
import { sharesReaching } from './sharing-calls.ts';
import { sliceOf } from './slice-of.ts';
import { accessOf, judgedFor, requireAll, requireEveryone } from './standing-in.ts';

const newId = (): string => crypto.randomUUID();

export function consoleCalls(workspace: Workspace, onDocument: OnDocument): ConsoleCalls {
  return {
    titles: (refs) => workspace.use((desk) => titlesOf(desk, refs)),
    tree: (doctype, closed, slice) => workspace.use((desk) => tree(desk, doctype, closed, slice)),
    matches: (query) => workspace.use((desk) => titledMatches(desk, query)),
    openFields: (doctype) => workspace.use((desk) => openFields(desk, doctype)),
    roleGrid: (rows) => workspace.use(({ schema }) => gridOf(rows, schema)),
    editRoleGrid: (rows, edit) => workspace.use((desk) => edited(desk, rows, edit)),
    roleHolders: (role, slice) => workspace.use((desk) => sliced(desk, slice, holdersOf, role)),
    openedByRemoving: (names) => workspace.use((desk) => openedByRemoving(desk, names)),
    sharedWithMe: (slice) => workspace.use((desk) => sliced(desk, slice, sharedWithMe)),
    inspect(question) {
      const { docType: doctype, docName: name } = question;
      const ref = name === undefined ? undefined : { doctype, name };
      return onDocument(ref, (desk) => inspect(desk, question));
    },
    whoCan: (ref, slice) => onDocument(ref, (desk) => sliced(desk, slice, whoCan, ref)),
    readableBy: (user, docType, slice) =>
      workspace.use((desk) => sliced(desk, slice, readableBy, user, docType)),
    effectiveAccess: (user) => workspace.use((desk) => effectiveAccess(desk, user)),
  };
}

function edited(desk: Desk, rows: readonly Row[], edit: GridEdit): Row[] {
  if (edit.type === 'restore') {
    const { role, docType } = edit;
    return restored(rows, role, docType ? [desk.doctype(docType)] : desk.schema.parents);
  }
  const doctype = desk.doctype(edit.docType);
  return edit.type === 'cell'
    ? withCell(rows, edit, newId)
    : withLinePreset(rows, { ...edit, doctype }, newId);
}

async function holdersOf(desk: Desk, role: string): Promise<RoleHolder[]> {
  const holders: RoleHolder[] = [];
  for (const doc of [...(await desk.company.all('Team')), ...(await desk.company.all('User'))]) {
    if (!rowsOf(doc, 'roles').some((row) => row.role === role)) continue;
    const row = rowsOf(viewOf(desk.access, doc), 'roles').find((each) => each.role === role);
    if (!row) continue;
    const [validFrom, validUntil] = [textOf(row, 'validFrom'), textOf(row, 'validUntil')];
    holders.push({ ...refOf(doc), title: await titleOf(desk, doc), validFrom, validUntil });
  }
  return holders;
}

async function sharedWithMe(desk: Desk) {
  const found = [];
  for (const share of sharesReaching(desk.access)) {
    const ref = { doctype: String(share.shareDocType), name: String(share.shareName) };
    const doc = desk.schema.get(ref.doctype) && (await desk.company.get(ref));
    if (doc && desk.access.can('read', doc)) {
      found.push({ ...ref, title: await titleOf(desk, doc), share });
    } else if (!doc && desk.company.isPartial(ref.doctype)) {
      found.push({ ...ref, title: ref.name, share });
    }
  }
  return found;
}

async function inspect(desk: Desk, question: Question): Promise<Inspection> {
  const { user, right, docType: doctype, docName: name } = question;
  const access = await accessOf(desk, user);
  const doc = name === undefined ? undefined : await heldDocument(desk, { doctype, name });
  const explanation = access.explain(right, doc ? judgedFor(desk, access, doc) : doctype);

  const named = new Set(
    explanation.steps.flatMap((step) => (step.code === 'restriction' ? step.restrictions : [])),
  );
  const restricted: Record<string, string> = {};
  for (const row of [...access.profile.restrictions.values()].flat()) {
    if (!named.has(row.name)) continue;
    restricted[row.name] = await titleOfLink(desk, { doctype: row.allow, name: row.forValue });
  }
  const userTitle = await titleOfLink(desk, { doctype: 'User', name: user });
  return { ...explanation, userTitle, restricted };
}

async function whoCan(desk: Desk, ref: Ref) {
  const doc = await heldDocument(desk, ref);
  requireEveryone(desk);
  const people = [];
  for (const user of await desk.company.all('User')) {
    const access = await accessOf(desk, user.name);
    const judged = judgedFor(desk, access, doc);
    const rights = RIGHTS.filter((right) => right !== 'create' && access.can(right, judged));
    if (rights.length === 0) continue;
    people.push({ name: user.name, title: await titleOf(desk, user), rights });
  }
  return people;
}

async function readableBy(desk: Desk, user: string, docType: string): Promise<LinkOption[]> {
  const { name } = desk.doctype(docType);
  const access = await accessOf(desk, user);
  // Short only of older documents, the answer is as true as a partial list, and is marked like one.
  const lacksOnlyOlder = desk.company.isPartial(name) && hasOnAll(desk.access, 'read', name);
  if (!lacksOnlyOlder) requireAll(desk, access, name);
  const found: LinkOption[] = [];
  for (const doc of await desk.company.all(name)) {
    if (!access.can('read', judgedFor(desk, access, doc))) continue;
    found.push({ name: doc.name, title: await titleOf(desk, doc) });
  }
  return found;
}

async function effectiveAccess(desk: Desk, user: string): Promise<EffectiveAccess> {
  const access = await accessOf(desk, user);
  const { roles } = access.profile;
  const rows = roles.flatMap(({ sources }) => sources.flatMap(({ permissions }) => permissions));
  return {
    isAdministrator: access.isAdministrator,
    roles: roles.map(({ name, team }) => ({ name, team })),
    lines: gridOf(rows, desk.schema),
    restricted: desk.schema.parents
      .map(({ name }) => name)
      .filter((name) => !access.on(name)?.restrictions.isEmpty),
    screens: access.screens,
  };
}

async function heldDocument({ company, access }: Desk, ref: Ref) {
  const doc = await company.get(ref);
  return doc && access.can('select', doc) ? doc : fail('not-found', refOf(ref));
}

/** By title. Other people's periods end unnoticed, so an answer is kept for this minute only. */
async function sliced<Item extends LinkOption, Given extends unknown[]>(
  desk: Desk,
  slice: Slice,
  find: (desk: Desk, ...given: Given) => Promise<Item[]>,
  ...given: Given
): Promise<Counted<Item>> {
  const question = [find.name, given, Math.floor(+desk.now / 60_000)];
  const found = await desk.company.answers.to(question, desk.access, async () =>
    (await find(desk, ...given)).toSorted(byTitle),
  );
  return sliceOf(found, slice);
}
