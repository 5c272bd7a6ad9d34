import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RIGHTS } from '../engine/rights.ts';
import { Schema } from '../engine/schema.ts';
import { PRESETS } from './presets.ts';
import { gridOf, withCell, withLinePreset } from './role-grid.ts';
import { faultsInRow, prerequisitesOf } from './row-rules.ts';

const Order = {
  name: 'Order',
  isSubmittable: true,
  fields: [{ fieldname: 'margin', fieldtype: 'Currency', permLevel: 2 }],
};
const schema = new Schema([Order, { name: 'Shop', fields: [] }]);
const REACHES = ['none', 'own', 'team', 'all'];
const OTHERS = [
  { id: 'a', docType: 'Shop', readPerm: true },
  { id: 'b', docType: 'Order', permLevel: 2, readPerm: true },
];

let ids = 0;
const newId = () => String(ids++);
const set = (rows, [right, reach]) =>
  withCell(rows, { docType: 'Order', level: 0, right, reach }, newId);
const lineOf = (rows) => gridOf(rows, schema)[0];
const edit = fc.tuple(fc.constantFrom(...RIGHTS), fc.constantFrom(...REACHES));
const role = fc.array(edit, { maxLength: 20 }).map((edits) => edits.reduce(set, OTHERS));

test('editing a cell keeps the row rules, and moves only what they force', () => {
  const property = fc.property(role, edit, (rows, [right, reach]) => {
    const edited = set(rows, [right, reach]);
    expect(edited.flatMap(faultsInRow)).toEqual([]);
    expect(edited.slice(0, 2)).toEqual(OTHERS);

    const [before, after] = [lineOf(rows).cells, lineOf(edited).cells];
    for (const other of RIGHTS.filter((each) => each !== 'select')) {
      const isNarrower = REACHES.indexOf(before[other]) < REACHES.indexOf(reach);
      const isForced = isNarrower
        ? prerequisitesOf(right).includes(other)
        : prerequisitesOf(other).includes(right);
      expect(after[other], other).toBe(other === right || isForced ? reach : before[other]);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});

test('a preset reads back as itself, whatever was there', () => {
  const [presets, scopes] = [fc.constantFrom(...PRESETS), fc.constantFrom(...REACHES.slice(1))];
  const property = fc.property(role, presets, scopes, (rows, preset, scope) => {
    const edited = withLinePreset(rows, { doctype: Order, preset, scope }, newId);
    expect(edited.flatMap(faultsInRow)).toEqual([]);
    expect(edited.slice(0, 2)).toEqual(OTHERS);
    expect(lineOf(edited).preset).toBe(preset);
    const reach = preset === 'None' ? 'none' : scope;
    expect(lineOf(edited).cells).toMatchObject({ select: reach, report: reach });
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test("an owner's row goes with the right that it was made for", () => {
  const reader = set([], ['read', 'all']);
  const owner = set(reader, ['write', 'own']);
  expect(lineOf(owner).alsoOwn).toEqual(['read']);
  expect(set(owner, ['write', 'none'])).toEqual(reader);
});

test('a level names its fields, and has only read and write', () => {
  expect(gridOf(OTHERS, schema)[1]).toMatchObject({ level: 2, fields: ['margin'] });
  expect(gridOf(OTHERS, schema)[1].cells).toEqual({ read: 'all', write: 'none' });
});
