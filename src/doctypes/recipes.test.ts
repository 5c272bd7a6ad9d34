import { describe, expect, test } from 'vitest';
import { createEngine } from '../engine/index.ts';
import { BUILT_IN_DOCTYPES } from './built-in/index.ts';
import { PRESETS, presetOf, withPreset } from './presets.ts';
import { RECIPES, rowsOfRecipe } from './recipes.ts';
import { faultsInRow } from './row-rules.ts';
import { SAMPLE_DOCTYPES } from './sample/index.ts';
import { SHIPPED_ROLES } from './shipped-roles.ts';

const shippedOn = (doctypes, name) => ({
  name,
  permissions: doctypes.flatMap(({ name: docType, permissions = [] }) =>
    permissions.filter(({ role }) => role === name).map((row) => ({ ...row, docType })),
  ),
});

const shipped = SHIPPED_ROLES.map(({ name }) => shippedOn(SAMPLE_DOCTYPES, name)).filter(
  ({ permissions }) => permissions.length > 0,
);

/** It comes with each of these roles, and is what lets a form pick a user. */
const deskUser = { doctype: 'Role', ...shippedOn(BUILT_IN_DOCTYPES, 'Desk User') };

const cooked = RECIPES.map((recipe) => ({
  name: recipe.name,
  permissions: rowsOfRecipe(recipe, SAMPLE_DOCTYPES),
}));

test.each([...shipped, ...cooked])(
  '$name has sound rows, and may pick what its forms link to',
  (role) => {
    const user = { doctype: 'User', name: 'ann', enabled: true, roles: [{ role: role.name }] };
    const records = [user, deskUser, { doctype: 'Role', deskAccess: true, ...role }];
    const doctypes = [...BUILT_IN_DOCTYPES, ...SAMPLE_DOCTYPES];
    const access = createEngine({ doctypes, records }).forUser('ann', {
      now: new Date(0),
    });
    const targets = SAMPLE_DOCTYPES.filter(({ name }) => access.canAny('create', name))
      .flatMap((doctype) => access.schema.paths(doctype))
      .filter(({ field }) => field.fieldtype === 'Link')
      .map(({ field }) => field.target);
    expect(role.permissions.flatMap(faultsInRow)).toEqual([]);
    expect(targets.filter((target) => !access.canAny('select', target))).toEqual([]);
  },
);

test('a recipe gives rows for all of its doctypes that exist, and for no other', () => {
  for (const recipe of RECIPES) {
    const named = recipe.ingredients.flatMap(({ on }) => on);
    expect(rowsOfRecipe(recipe, SAMPLE_DOCTYPES)).toHaveLength(named.length);
    expect(rowsOfRecipe(recipe, [])).toEqual([]);
  }
});

describe('presets', () => {
  const doctype = { isSubmittable: true };
  const busy = { ...withPreset({}, 'Full', doctype), importPerm: true, printPerm: true };

  test.each(PRESETS)('%s gives a sound row that reads back as itself', (preset) => {
    const row = withPreset(busy, preset, doctype);
    expect(presetOf(row, doctype)).toBe(preset);
    expect(faultsInRow(row)).toEqual([]);
    expect(row.printPerm).toBe(preset !== 'None');
  });

  test('Add creates but does not write', () => {
    expect(withPreset({}, 'Add', doctype)).toMatchObject({ createPerm: true, writePerm: false });
  });

  test('Read runs reports, and is still Read without them', () => {
    const row = withPreset({}, 'Read', doctype);
    expect(row).toMatchObject({ reportPerm: true, printPerm: false, exportPerm: false });
    expect(presetOf({ ...row, reportPerm: false }, doctype)).toBe('Read');
    expect(withPreset(row, 'None', doctype).reportPerm).toBe(false);
  });

  test('other mixes are no preset', () => {
    expect(presetOf({ readPerm: true, writePerm: true }, doctype)).toBeUndefined();
    expect(presetOf({ selectPerm: true }, doctype)).toBeUndefined();
  });
});
