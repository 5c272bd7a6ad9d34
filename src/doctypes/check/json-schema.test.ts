import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { BUILT_IN_DOCTYPES } from '../built-in/index.ts';
import { SAMPLE_DOCTYPES } from '../sample/index.ts';
import { doctypeShape } from './doctype-shape.ts';
import { doctypesJsonSchema } from './json-schema.ts';

const FILE = join(import.meta.dirname, '../../../public/doctypes.schema.json');
if (process.env.WRITE_SCHEMA) {
  writeFileSync(FILE, `${JSON.stringify(doctypesJsonSchema(), null, 2)}\n`);
}
const shipped = JSON.parse(readFileSync(FILE, 'utf8'));
const accepts = new Ajv({ allowUnionTypes: true }).compile(shipped);

test('the shipped schema is current; if not, run this with WRITE_SCHEMA=1', () => {
  expect(shipped).toEqual(doctypesJsonSchema());
});

test('it takes a list of all the doctypes that ship', () => {
  expect(accepts([...BUILT_IN_DOCTYPES, ...SAMPLE_DOCTYPES])).toBe(true);
});

const FULL = {
  $schema: './doctypes.schema.json',
  name: 'Livraison réglée',
  series: 'DEL',
  rowKey: ['cost'],
  subject: { field: 'name', rights: ['read'], readLevels: [1] },
  translations: { fr: { Cost: 'Coût' } },
  permissions: [{ role: 'Driver', permLevel: 1, readPerm: true }],
  fields: [
    { fieldname: 'cost', fieldtype: 'Int', permLevel: 1, min: 0, formula: { sum: 'a.b' } },
    { fieldname: 'kind', fieldtype: 'Select', options: ['A'], default: 'A', label: 'Kind' },
  ],
};
const ODD = [undefined, null, true, -1, 1.5, 9, 10, '', 'owner', 'valueOf', '9 lives', 'é', [], {}];

/** Each copy of a value that differs in one place. */
function* spoilt(value) {
  yield* ODD;
  if (typeof value !== 'object') return;
  if (!Array.isArray(value))
    yield* [{ extra: 1 }, { join: ['a'] }].map((x) => ({ ...value, ...x }));
  for (const key of Object.keys(value)) {
    for (const part of spoilt(value[key])) {
      yield Object.assign(structuredClone(value), { [key]: part });
    }
  }
}

test('it agrees with Keyward on every way to spoil one value', () => {
  const cases = [...spoilt(FULL)].slice(ODD.length).map((each) => JSON.parse(JSON.stringify(each)));
  const taken = cases.filter((each) => doctypeShape.safeParse(each).success);
  expect(taken.length).toBeGreaterThan(40);
  expect(cases.length - taken.length).toBeGreaterThan(400);
  expect(cases.filter((each) => accepts(each))).toEqual(taken);
});
