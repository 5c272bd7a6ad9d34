import { expect, test } from 'vitest';
import { pathText } from '../../formats/problem.ts';
import { BUILT_IN_DOCTYPES } from '../built-in/index.ts';
import { SAMPLE_DOCTYPES } from '../sample/index.ts';
import { checkDoctypes } from './check-doctypes.ts';

const field = (fieldname, fieldtype = 'Data', more = {}) => ({ fieldname, fieldtype, ...more });
const cost = field('cost', 'Currency', { permLevel: 1 });
const Line = { name: 'Line', isChild: true, fields: [field('qty', 'Int'), cost] };
const lines = (more) => field('lines', 'Table', { target: 'Line', ...more });
const total = (formula, more) => field('total', 'Currency', { formula, ...more });

function problemsIn(doctype) {
  const checked = checkDoctypes(
    [{ name: 'Bill', fields: [], ...doctype }, Line],
    BUILT_IN_DOCTYPES,
  );
  return checked.ok
    ? []
    : checked.problems.map(({ path, message }) => `${pathText(path)}: ${message}`);
}

test('the built-in and sample doctypes pass, and come back whole', () => {
  const doctypes = [...BUILT_IN_DOCTYPES, ...SAMPLE_DOCTYPES];
  expect(checkDoctypes(doctypes)).toEqual({ ok: true, value: doctypes });
});

test.each([
  ['a link to an absent doctype', [field('shop', 'Link', { target: 'Shop' })]],
  ['a field called id, outside a child', [field('id')]],
  ['a total at the level of its input', [lines(), total({ sum: 'lines.cost' }, { permLevel: 1 })]],
  ['a hidden total of open inputs', [lines(), total({ sum: 'lines.qty' }, { permLevel: 2 })]],
])('accepts %s', (_name, fields) => {
  expect(problemsIn({ fields })).toEqual([]);
});

test.each([
  [
    [field('a', 'Curency')],
    '[0].fieldtype: Unknown field type "Curency". Did you mean "Currency"?',
  ],
  [
    [field('a', 'Data', { permlevel: 1 })],
    '[0].permlevel: Unknown key "permlevel". Did you mean "permLevel"?',
  ],
  [
    [field('a', 'Data', { permLevel: 10 })],
    '[0].permLevel: A level is a whole number from 0 to 9, not 10.',
  ],
  [[field('a', 'Data', { permLevel: '1' })], '[0].permLevel: A level is'],
  [[field('a', 'Data', { permLevel: 0.5 })], '[0].permLevel: A level is'],
  [[field('owner')], '[0].fieldname: "owner" is reserved'],
  [[field('constructor')], '[0].fieldname: "constructor" is reserved'],
  [[field('_withheld')], '[0].fieldname: A fieldname is a letter'],
  [[field('a.b')], '[0].fieldname: A fieldname is a letter'],
  [[field('a'), field('a')], '[1].fieldname: An earlier field has this name.'],
  [[field('a', 'Link')], '[0].target: A Link needs a target.'],
  [[field('a', 'Link', { target: 'Line' })], '[0].target: Line is a child'],
  [[field('a', 'Data', { target: 'User' })], '[0].target: A Data field takes no target.'],
  [[field('a', 'DynamicLink', { target: 'kind' })], '[0].target: Unknown Doctype field "kind".'],
  [[lines({ target: 'User' })], '[0].target: A Table holds a child, and User is not one.'],
  [[lines({ target: 'Lines' })], '[0].target: Unknown child doctype "Lines". Did you mean "Line"?'],
  [[field('a', 'Select')], '[0].options: A Select needs options.'],
  [[field('a', 'Select', { options: ['Yes'], default: 'No' })], '[0].default: Unknown option'],
  [[field('a', 'Int', { default: 0, min: 1 })], '[0].default: 0 is not a value'],
  [[field('a', 'Check', { default: 'yes' })], '[0].default: "yes" is not a value'],
  [[field('a', 'Int', { min: 2, max: 1 })], '[0].max: This is less than min.'],
  [[cost, total({ multiply: ['cost'] })], '[1].formula.multiply[0]: total would reveal cost'],
  [
    [cost, total({ multiply: ['cost'] }, { permLevel: 2 })],
    '[1].formula.multiply[0]: total would reveal',
  ],
  [[lines(), total({ sum: 'lines.cost' })], '[1].formula.sum: total would reveal lines.cost'],
  [
    [lines({ permLevel: 2 }), total({ sum: 'lines.qty' })],
    '[1].formula.sum: total would reveal lines.qty, which needs level 2',
  ],
  [[lines(), total({ sum: 'qty' })], '[1].formula.sum: Unknown child field "qty".'],
  [[total({ multiply: ['total'] })], '[0].formula.multiply[0]: Formulas are worked out in order'],
  [[total({})], '[0].formula: Give one of'],
  [
    [field('key', 'Password'), field('a', 'Data', { formula: { join: ['key'] } })],
    '[1].formula.join[0]: key is a Password field',
  ],
])('refuses the fields %j', (fields, problem) => {
  expect(problemsIn({ fields })).toEqual([expect.stringContaining(`[0].fields${problem}`)]);
});

const rows = (...permissions) => ({
  permissions: permissions.map((row) => ({ role: 'Clerk', ...row })),
});

test.each([
  ['name: Another doctype has this name.', { name: 'Role' }],
  ["name: A doctype's name is", { name: 'a/b' }],
  [
    'isSubmitable: Unknown key "isSubmitable". Did you mean "isSubmittable"?',
    { isSubmitable: true },
  ],
  ['fields[0].fieldname: "id" is reserved', { isChild: true, fields: [field('id')] }],
  ['fields[0].fieldtype: A child cannot have a Table', { isChild: true, fields: [lines()] }],
  [
    'fields[0].fieldtype: A child cannot have a Password',
    { isChild: true, fields: [field('a', 'Password')] },
  ],
  ['series: A doctype with isSingle cannot have series.', { isSingle: true, series: 'B' }],
  ['parentField: Unknown field "up".', { parentField: 'up' }],
  ['parentField: A parent field is a Link to Bill.', { parentField: 'up', fields: [field('up')] }],
  ['titleField: A title is shown to all', { titleField: 'cost', fields: [cost] }],
  [
    'listFields[1]: Unknown field "cots". Did you mean "cost"?',
    { listFields: ['name', 'cots'], fields: [cost] },
  ],
  [
    'searchFields[0]: A Password field cannot',
    { searchFields: ['a'], fields: [field('a', 'Password')] },
  ],
  [
    'subject.rights[1]: Unknown right "wirte". Did you mean "write"?',
    { subject: { field: 'name', rights: ['read', 'wirte'] } },
  ],
  [
    "subject.rights: A subject's rights include read.",
    { subject: { field: 'name', rights: ['write'] } },
  ],
  [
    'subject.field: A subject is named by',
    { subject: { field: 'cost', rights: ['read'] }, fields: [cost] },
  ],
  [
    'permissions[0].raedPerm: Unknown key "raedPerm". Did you mean "readPerm"?',
    rows({ raedPerm: true }),
  ],
  ['permissions[0].writePerm: writePerm needs', rows({ writePerm: true })],
  ['permissions[0].printPerm: printPerm', rows({ permLevel: 1, printPerm: true })],
  ['permissions[1]: An earlier row has', rows({ ifTeam: true }, { ifTeam: true, ifOwner: true })],
])('refuses %s', (problem, doctype) => {
  expect(problemsIn(doctype)).toEqual([expect.stringContaining(`[0].${problem}`)]);
});

test('a translation names a text of its doctype, and agrees with the others', () => {
  const saying = (name, fr) => ({ name, label: 'Depot', fields: [], translations: { fr } });
  const first = saying('A', { Depot: 'Dépôt' });
  expect(checkDoctypes([first, saying('B', { Depot: 'Dépôt' })]).ok).toBe(true);
  expect(checkDoctypes([first, saying('B', { Depot: 'Gare', Depto: 'X' })]).problems).toMatchObject(
    [
      { path: [1, 'translations', 'fr', 'Depot'], message: 'A translates this as "Dépôt".' },
      { message: 'Unknown text "Depto". Did you mean "Depot"?' },
    ],
  );
});
