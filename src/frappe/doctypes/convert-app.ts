import { doctypeShape } from '../../doctypes/check/doctype-shape.ts';
import type { Doctype } from '../../engine/doctype.ts';
import { LEVELS } from '../../engine/grants.ts';
import { GUEST, SYSTEM_MANAGER } from '../../engine/role-names.ts';
import { Schema } from '../../engine/schema.ts';
import { SHARED_DOCTYPES, keywardName } from '../names.ts';
import type { Found } from '../records.ts';
import { type LostRights, convertRules } from '../rules.ts';
import type { FrappeDoctype } from '../shapes.ts';
import { convertDoctype } from './convert-doctype.ts';
import { customisedDoctypes } from './customised-doctypes.ts';

export interface Converted {
  readonly doctypes: readonly Doctype[];
  /** What was not carried over as it was, under the name of its doctype or a general heading. */
  readonly notes: ReadonlyMap<string, readonly string[]>;
}

export const GENERAL = 'In general';

const WHY: Record<LostRights['code'], string> = {
  'needs-other-right': 'Keyward needs another right beside it, which the role lacks',
  'not-importable': 'the doctype does not allow import',
  'retired-right': 'Frappe has retired that right',
  'unusable-rule': 'Keyward cannot have that role name or level',
};

/** `guardedByCode` names the doctypes whose access Python narrows further; `*` stands for all. */
export function convertApp(records: readonly Found[], guardedByCode: readonly string[]): Converted {
  const notes = new Map<string, string[]>();
  const noteOn = (heading: string) => (text: string) =>
    void notes.set(heading, [...(notes.get(heading) ?? []), text]);

  const all = customisedDoctypes(records);
  const closedLevel = [...Array(LEVELS).keys()].findLast(
    (level) =>
      level > 0 && !all.some((each) => each.permissions.some((r) => r.permlevel === level)),
  );
  const sources = all.filter((source) => {
    const obstacle = obstacleTo(source, closedLevel);
    if (obstacle) noteOn(source.name)(`Left out: ${obstacle}.`);
    return !obstacle;
  });
  const children = new Set(sources.filter((each) => each.istable).map((each) => each.name));

  const doctypes = sources.map((source): Doctype => {
    const note = noteOn(source.name);
    const doctype = convertDoctype({ source, children, closedLevel, note });
    if (doctype.name !== source.name) note(`Renamed ${doctype.name}: Keyward has its own.`);
    if (doctype.isChild) return doctype;
    if (guardedByCode.some((name) => name === '*' || name === source.name)) {
      note('Its rules are left out, because Python code narrows them. Give its rights by hand.');
      return doctype;
    }
    const { rows, lost } = convertRules(source.permissions, {
      isSubmittable: doctype.isSubmittable ?? false,
      isImportable: source.allow_import,
    });
    for (const { role, level, rights, code } of lost) {
      note(`${role} loses ${rights.join(', ')}${level ? ` at level ${level}` : ''}: ${WHY[code]}.`);
    }
    if (source.in_create && rows.some((row) => row.createPerm)) {
      note('Frappe hides its New button. Here, every role with create has one.');
    }
    return { ...doctype, permissions: rows };
  });
  for (const text of generalNotes(doctypes, records)) noteOn(GENERAL)(text);
  // Keys without a value are dropped, as they would be in a file.
  return { doctypes: JSON.parse(JSON.stringify(doctypes)) as Doctype[], notes };
}

function obstacleTo({ name, fields }: FrappeDoctype, closedLevel: number | undefined) {
  if (SHARED_DOCTYPES.includes(name)) return 'Keyward has its own, with its own rules';
  if (!doctypeShape.safeParse({ name: keywardName(name), fields: [] }).success) {
    return 'a doctype cannot have this name';
  }
  const needsClosing = fields.some(({ mask, permlevel }) => mask || permlevel >= LEVELS);
  return needsClosing && !closedLevel ? 'no level is free to hide its masked fields' : undefined;
}

function* generalNotes(doctypes: readonly Doctype[], records: readonly Found[]): Iterable<string> {
  const absent = new Schema(doctypes).absentTargets.filter((to) => !SHARED_DOCTYPES.includes(to));
  if (absent.length > 0) {
    yield `Links name doctypes that are not among the files, so their values are typed. Restrictions still apply to them: ${absent.toSorted().join(', ')}.`;
  }
  const openTo = (role: string): string =>
    doctypes
      .filter(({ permissions }) => permissions?.some((row) => row.role === role))
      .map(({ name }) => name)
      .join(', ');
  if (openTo(SYSTEM_MANAGER)) {
    yield `System Manager opens no business data in a new company. As in Frappe, it now has rights on: ${openTo(SYSTEM_MANAGER)}.`;
  }
  if (openTo(GUEST)) yield `Guest, which visitors hold too, has rights on: ${openTo(GUEST)}.`;
  if (records.some(({ kind }) => kind === 'Workflow')) {
    yield 'Workflows are not carried over. Check who holds submit and cancel.';
  }
}
