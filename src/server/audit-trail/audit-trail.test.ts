import { existsSync, statSync } from 'node:fs';
import { sql } from 'kysely';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { SURROUNDINGS, reseal, scratchFile } from '../backup/fixtures/backups.ts';
import { openBare } from '../company/open-bare.ts';
import { DIALECTS, createPlace, removePlace } from '../fixtures/test-database.ts';
import { writeMeta } from '../storage/meta.ts';
import { openDatabase } from '../storage/open-database.ts';
import { archiveTrail } from './archive.ts';
import { ARCHIVED, verifyTrail } from './verify.ts';

const ENTRIES = 210;
/** Entry n is made at the start of day n. */
const day = (seq) => new Date(Date.UTC(2020, 0, seq));

describe.each(DIALECTS)('on %s', (dialect) => {
  let place;
  let database;
  let company;

  const run = (statement) => sql.raw(statement).execute(database.db);
  const archive = (before, file) => archiveTrail({ database, company }, day(before), file);
  const breaksAt = (seq, message, parts = { database }) =>
    expect(verifyTrail(parts)).rejects.toMatchObject({
      failure: { code: 'audit-broken', details: { seq }, message: expect.stringMatching(message) },
    });

  async function writeTrail(user) {
    await run(`delete from meta where key = '${ARCHIVED}'`);
    await run(`delete from audit`);
    await run(`update head set audit_seq = 0, audit_hash = ''`);
    await company.write(async (transaction) => {
      for (let seq = 1; seq <= ENTRIES; seq++) {
        transaction.now = day(seq);
        await transaction.audit({ action: 'update', user, doctype: 'Item', name: `Été ${seq}` });
      }
    });
  }

  beforeAll(async () => {
    place = await createPlace(dialect);
    database = await openDatabase(place, SURROUNDINGS);
    company = await openBare(database, SURROUNDINGS);
  });
  beforeEach(() => writeTrail('ann'));
  afterAll(async () => {
    await database.close();
    await removePlace(place);
  });

  test.each([
    [`update audit set entry = replace(entry, 'ann', 'bob') where seq = 7`, 7, /altered/],
    [`update audit set hash = 'x' where seq = 201`, 201, /altered/],
    [`update audit set user_name = null where seq = 7`, 7, /user_name column/],
    [`update audit set at = '2031' where seq = 7`, 7, /at column/],
    [`update audit set action = 'create' where seq = 7`, 7, /action column/],
    [`update audit set doctype = 'Role' where seq = 7`, 7, /doctype column/],
    [`update audit set name = 'x' where seq = 7`, 7, /name column/],
    [`update audit set seq = -7 where seq = 7`, -7, /out of place/],
    [`delete from audit where seq = 7`, 7, /removed/],
    [`delete from audit where seq < 7`, 1, /removed/],
    [`delete from audit where seq > 205`, 206, /cut off/],
    [`delete from audit`, 1, /cut off/],
    [`update head set audit_seq = 209`, 210, /added/],
  ])('%s is found', async (statement, seq, message) => {
    await run(statement);
    await breaksAt(seq, message);
  });

  test('a chain that was rebuilt whole is found by an entry noted earlier', async () => {
    const { last: known } = await verifyTrail({ database });
    expect(known.seq).toBe(ENTRIES);
    await verifyTrail({ database, known });
    await breaksAt(300, /missing/, { database, known: { ...known, seq: 300 } });
    await writeTrail('bob');
    await breaksAt(ENTRIES, /rewritten/, { database, known });
  });

  test('archives and the rest verify, each alone and together', async () => {
    const [first, second] = [scratchFile('first'), scratchFile('second')];
    expect(await archive(1, first)).toBeUndefined();
    expect(existsSync(first)).toBe(false);
    await archive(101, first);
    await archive(206, second);
    expect(statSync(first).mode & 0o777).toBe(0o600);

    const stretch = async (parts) => Object.values(await verifyTrail(parts)).map(({ seq }) => seq);
    expect(await stretch({ archives: [first] })).toEqual([0, 100]);
    expect(await stretch({ archives: [second] })).toEqual([100, 205]);
    expect(await stretch({ database })).toEqual([205, ENTRIES + 2]);
    expect(await stretch({ archives: [second, first], database })).toEqual([0, ENTRIES + 2]);
    await breaksAt(101, /none of the archives/, { archives: [first], database });

    reseal(first, (lines) => lines.map((line) => line.replaceAll('Été 42', 'Hiver')));
    await breaksAt(42, /altered/, { archives: [first] });
  });

  test('removing the oldest entries cannot pass for archiving them', async () => {
    const { rows } = await run(`select seq, hash from audit where seq = 50`);
    await run(`delete from audit where seq <= 50`);
    await writeMeta(database.db, ARCHIVED, rows[0]);
    await breaksAt(1, /in no archive/);
  });

  test('nothing is archived over another file, or out of a broken trail', async () => {
    const file = scratchFile('archive');
    await archive(11, file);
    await expect(archive(21, file)).rejects.toThrow(/exists already/);
    expect((await verifyTrail({ archives: [file], database })).last.seq).toBe(ENTRIES + 1);
    await run(`delete from audit where seq = 15`);
    await expect(archive(21, scratchFile())).rejects.toThrow(/entry 15 was removed/);
  });
});
