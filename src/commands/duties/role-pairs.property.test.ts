import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import { CompanyEngine } from '../../engine/engine.ts';
import { diff } from '../diff.ts';
import { MemoryState } from '../fixtures/memory-state.ts';
import { runCommand } from '../run-command.ts';

const BOSS = 'boss@example.com';
const USERS = ['ann@example.com', 'bo@example.com'];
const TEAMS = ['East', 'West'];
const ROLES = ['Buyer', 'Payer', 'Counter', 'System Manager'];
const CUSTOM = ROLES.slice(0, 3);
const DAYS = [0, 1, 2, 3, 4];
const day = (count) => new Date(Date.UTC(2026, 0, 1 + count));

const FOUNDATION = [
  { doctype: 'User', name: BOSS, enabled: true, roles: [{ id: '1', role: 'Administrator' }] },
  ...USERS.map((name) => ({ doctype: 'User', name, enabled: true, simultaneousSessions: 3 })),
  ...TEAMS.map((name) => ({ doctype: 'Team', name })),
  ...ROLES.map((name) => ({ doctype: 'Role', name })),
  { doctype: 'SystemSettings', name: 'SystemSettings' },
  {
    doctype: 'OversightSettings',
    name: 'OversightSettings',
    reviewAfter: 90,
    rolePairs: [{ id: 'BuyerPayer', first: 'Buyer', second: 'Payer' }],
  },
];

const among = (values) => fc.constantFrom(...values);
const bound = fc.option(
  among(DAYS).map((count) => day(count).toISOString()),
  { freq: 2 },
);
const roles = fc
  .uniqueArray(fc.record({ role: among(ROLES), validFrom: bound, validUntil: bound }), {
    selector: ({ role }) => role,
    maxLength: 3,
  })
  .map((rows) => rows.map((row) => ({ id: row.role, ...row })));
const members = fc.subarray(USERS).map((users) => users.map((user) => ({ id: user, user })));
const rolePairs = fc
  .subarray(
    [
      ['Buyer', 'Payer'],
      ['Payer', 'Counter'],
      ['System Manager', 'Buyer'],
    ],
    { minLength: 1 },
  )
  .map((pairs) => pairs.map(([first, second]) => ({ id: first + second, first, second })));
const domain = fc.option(fc.constant('Retail'), { freq: 2 });
const edit = (doctype, names, values) =>
  fc.record({ doctype: fc.constant(doctype), name: among(names), values: fc.record(values) });

const step = fc.oneof(
  { weight: 4, arbitrary: edit('User', USERS, { roles }) },
  { weight: 2, arbitrary: edit('Team', TEAMS, { roles }) },
  { weight: 2, arbitrary: edit('Team', TEAMS, { members }) },
  { weight: 2, arbitrary: edit('User', USERS, { enabled: fc.boolean() }) },
  { weight: 2, arbitrary: edit('Role', CUSTOM, { disabled: fc.boolean() }) },
  { weight: 3, arbitrary: edit('Role', CUSTOM, { restrictToDomain: domain }) },
  edit('Role', CUSTOM, { administrate: fc.boolean() }),
  edit('SystemSettings', ['SystemSettings'], { activeDomains: domain }),
  edit('OversightSettings', ['OversightSettings'], { rolePairs }),
);

/** Who holds which pair on which day, by the engine's own answers alone. */
function held(engine, pairs) {
  return USERS.flatMap((user) =>
    DAYS.flatMap((count) => {
      const access = engine.forUser(user, { now: day(count) });
      const holds = (role) =>
        role === 'System Manager' ? access.isSystemManager : access.roles.includes(role);
      return pairs
        .filter(({ first, second }) => holds(first) && holds(second))
        .map(({ first, second }) => `${user} ${first} ${second} ${count}`);
    }),
  );
}

test('a command is refused exactly when it would leave someone newly holding a pair', async () => {
  const refusedOn = new Set();
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 20, maxLength: 20 }),
    fc.array(step, { minLength: 15, maxLength: 25 }),
    async (history, steps) => {
      // The company starts anyhow, with pairs already held or one switch away from it.
      const records = FOUNDATION.map((record) =>
        history
          .filter(({ name }) => name === record.name)
          .reduce((doc, { values }) => ({ ...doc, ...values }), record),
      );
      const engine = new CompanyEngine({ doctypes: BUILT_IN_DOCTYPES, records });
      const state = new MemoryState(engine.schema);
      state.apply(records.map((after) => ({ ...after, before: undefined, after })));
      const now = day(0);

      for (const { values, ...ref } of steps) {
        const settings = await state.get({
          doctype: 'OversightSettings',
          name: 'OversightSettings',
        });
        const stored = await state.get(ref);
        const before = held(engine, settings.rolePairs);
        const fresh = () =>
          held(engine, settings.rolePairs).filter((each) => !before.includes(each));
        const edits = diff(engine.schema, engine.schema.get(ref.doctype), stored, values);
        const access = engine.forUser(BOSS, { now });
        const context = {
          state,
          engine,
          access,
          author: BOSS,
          seriesPart: 'A',
          seen: 0,
          secrets: {},
          now,
        };
        const result = await runCommand({ type: 'update', ...ref, base: 0, edits }, context);

        if (result.ok) {
          state.apply(result.value);
          engine.apply(result.value);
        }
        expect(fresh()).toEqual([]);
        if (result.error?.code !== 'roles-kept-apart') continue;
        refusedOn.add(`${ref.doctype}.${Object.keys(values)[0]}`);
        expect(engine.supposing([{ ...ref, after: { ...stored, ...values } }], fresh)).not.toEqual(
          [],
        );
      }
    },
  );
  await fc.assert(property, { seed: 2026, numRuns: 150 });

  // Every path was really tried.
  expect([...refusedOn].toSorted()).toEqual([
    'Role.administrate',
    'Role.disabled',
    'Role.restrictToDomain',
    'SystemSettings.activeDomains',
    'Team.members',
    'Team.roles',
    'User.enabled',
    'User.roles',
  ]);
});
