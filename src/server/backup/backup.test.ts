import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { DIALECTS, createPlace, removePlace } from '../fixtures/test-database.ts';
import { ADMIN, must, startTestServer } from '../fixtures/test-server.ts';
import { appliedMigrations, migrate } from '../storage/migrations/index.ts';
import { shapesOf } from '../storage/rows.ts';
import { withScratch } from '../storage/sqlite.ts';
import {
  beside,
  linesIn,
  reseal,
  restoreInto,
  scratchFile,
  takeBackup,
} from './fixtures/backups.ts';

/** By the database's own catalog, which a backup does not consult. */
async function tablesIn(db) {
  const tables = await db.introspection.getTables();
  return tables.filter(({ name }) => name !== 'keyward_migrations');
}

function contentsOf(place) {
  return beside(place, async ({ db }) => {
    const contents = {};
    for (const { name } of await tablesIn(db)) {
      const rows = await db.selectFrom(name).selectAll().execute();
      contents[name] = rows.map((row) => JSON.stringify(Object.entries(row).sort())).sort();
    }
    return contents;
  });
}

async function emptyPlace(dialect) {
  const place = await createPlace(dialect);
  onTestFinished(() => removePlace(place));
  return place;
}

/** Gives every table that has none a row, so that a table added later is tested unasked. */
function fillEmptyTables(place) {
  return beside(place, async ({ db }) => {
    for (const { name, columns } of await tablesIn(db)) {
      if (await db.selectFrom(name).selectAll().executeTakeFirst()) continue;
      const value = ({ dataType }) => (/int/i.test(dataType) ? 2 ** 40 : 'é\0😀\n\u2028"');
      const row = Object.fromEntries(columns.map((column) => [column.name, value(column)]));
      await db.insertInto(name).values(row).execute();
    }
  });
}

describe.each(DIALECTS)('from %s', (dialect) => {
  let server;
  let admin;
  beforeAll(async () => {
    server = await startTestServer({ dialect });
    admin = await server.signIn(ADMIN);
    await must(admin.create('Customer', { customerName: 'Café 😀' }));
    await server.service.company.write(async (transaction) => {
      for (let count = 0; count < 600; count++)
        await transaction.audit({ action: 'x', user: null });
    });
    await admin.post('sign-out', {});
  });
  afterAll(() => server.close());

  test.each(DIALECTS)('every row of every table arrives in %s', async (other) => {
    await fillEmptyTables(server.place);
    const file = await takeBackup(server.place);
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(readdirSync(dirname(file))).toEqual(['company.backup']);
    const place = await emptyPlace(other);
    await restoreInto(place, file, false);

    const [before, after] = [await contentsOf(server.place), await contentsOf(place)];
    expect(Object.keys(after).sort()).toEqual(Object.keys(before).sort());
    const missing = Object.entries(before).flatMap(([table, rows]) => {
      expect(rows, table).not.toEqual([]);
      return rows.filter((row) => !after[table].includes(row)).map((row) => `${table} ${row}`);
    });
    // A restore moves the head, gives the settings a new version, and voids what is for one use.
    expect(missing.sort()).toEqual([
      expect.stringMatching(/^challenges /),
      expect.stringMatching(/^documents .*"name","SystemSettings"/),
      expect.stringMatching(/^head /),
      expect.stringMatching(/^mailed_links /),
      expect.stringMatching(/^provider_flows /),
    ]);
    const moved = await startTestServer(place);
    expect(await moved.signIn(ADMIN)).toMatchObject({ user: ADMIN });
    await moved.stop();
  });

  test('a backup taken under load is of one instant', async () => {
    const writer = await server.signIn(ADMIN);
    let isDone = false;
    const writing = (async () => {
      while (!isDone) await must(writer.create('Customer', { customerName: 'Busy' }));
    })();
    const file = await takeBackup(server.place);
    isDone = true;
    await writing;
    const tables = {};
    let rows;
    for (const record of linesIn(file).map((line) => JSON.parse(line))) {
      if (Array.isArray(record)) rows.push(record);
      else tables[record.table] = rows = [];
    }
    const [position, , auditSeq] = tables.head[0];
    expect([tables.changes.length, tables.audit.length]).toEqual([position, auditSeq]);
  });

  test('a company is replaced only by force, and wholly or not at all', async () => {
    const file = await takeBackup(server.place);
    const other = await startTestServer({ dialect });
    onTestFinished(() => other.close());
    const before = await contentsOf(other.place);
    await expect(restoreInto(other.place, file, false)).rejects.toMatchObject({
      code: 'company-exists',
    });
    // The tables before this one have been replaced by the time that it fails.
    const rename = (from, to) =>
      beside(other.place, ({ db }) =>
        sql`alter table ${sql.id(from)} rename to ${sql.id(to)}`.execute(db),
      );
    await rename('sessions', 'elsewhere');
    await expect(restoreInto(other.place, file)).rejects.toThrow(/sessions/);
    await rename('elsewhere', 'sessions');
    expect(await contentsOf(other.place)).toEqual(before);

    await restoreInto(other.place, file);
    const refused = { status: 503, error: { code: 'company-replaced' } };
    expect(await other.post('info', {})).toMatchObject(refused);
    await expect(other.signIn(ADMIN)).rejects.toThrow(/Restart the server/);
    await other.stop();
    await other.start();
    expect(other.service.company.keys.publicKey).toEqual(server.service.company.keys.publicKey);
  });
});

describe('a backup file', () => {
  let server;
  beforeAll(async () => void (server = await startTestServer()));
  afterAll(() => server.close());

  const bytes = (change) => (file) => writeFileSync(file, change(readFileSync(file)));
  const lines = (change) => (file) =>
    writeFileSync(file, gzipSync(`${change(linesIn(file)).join('\n')}\n`));
  const resealed = (change) => (file) => reseal(file, change);
  const replacing = (from, to) => (all) => all.map((line) => line.replace(from, to));
  const doublingFirstRow = (all) => {
    const first = all.findIndex((line) => line.startsWith('['));
    return all.toSpliced(first, 0, all[first]);
  };

  test.each([
    ['empty', bytes(() => ''), /damaged/],
    ['cut in half', bytes((all) => all.subarray(0, all.length / 2)), /damaged/],
    ['short of one byte', bytes((all) => all.subarray(0, -1)), /damaged/],
    ['with a flipped bit', bytes((all) => all.map((b, at) => (at === 900 ? b ^ 1 : b))), /damaged/],
    ['unpacked', (file) => writeFileSync(file, linesIn(file).join('\n')), /gzip it again/],
    ['of something else', lines(() => ['hello']), /not a Keyward backup/],
    ['edited', lines(replacing('Test Company', 'Best Company')), /checksum does not match/],
    ['without its end', lines((all) => all.slice(0, -1)), /end is missing/],
    ['with more after its end', lines((all) => [...all, '[]']), /damaged/],
    ['with a damaged header', lines(replacing('0001-company', '0001-c')), /checksum/],
    ['of a newer format', resealed(replacing('"version":1}', '"version":2}')), /newer Keyward/],
    ['of a newer database', resealed(replacing('"0001-', '"9999-x","0001-')), /newer Keyward/],
    ['with a row twice', resealed(doublingFirstRow), /damaged: UNIQUE/],
    ['with a foreign table', resealed(replacing('"table":"links"', '"table":"x"')), /damaged/],
    ['short of tables', resealed((all) => all.slice(0, 4)), /table \w+ is missing/],
  ])('%s is refused before anything is touched', async (_, damage, message) => {
    const file = await takeBackup(server.place);
    damage(file);
    const data = scratchFile('data');
    await expect(restoreInto({ data }, file)).rejects.toMatchObject({
      code: 'bad-file',
      message: expect.stringMatching(message),
    });
    expect(existsSync(data)).toBe(false);
  });

  test('replaces an earlier backup, and no other file', async () => {
    const file = await takeBackup(server.place);
    const [, first] = linesIn(file);
    await takeBackup(server.place, file);
    expect(linesIn(file)[1]).not.toBe(first);
    writeFileSync(file, 'Notes');
    await expect(takeBackup(server.place, file)).rejects.toThrow(/is not a backup/);
    expect(readFileSync(file, 'utf8')).toBe('Notes');
  });

  test('of an older database leaves that as it is, and is upgraded when restored', async () => {
    const old = await startTestServer();
    onTestFinished(() => old.close());
    await old.stop();
    const first = await withScratch(async (scratch) => {
      await migrate(scratch.db, 'sqlite', ['0001-company']);
      return shapesOf(scratch);
    });
    const all = await beside(old.place, async ({ db }) => {
      const applied = await appliedMigrations(db, 'sqlite');
      for (const { name } of await tablesIn(db)) {
        if (!first.some(({ table }) => table === name)) await db.schema.dropTable(name).execute();
      }
      await sql`delete from keyward_migrations where name != '0001-company'`.execute(db);
      return applied;
    });
    const place = await emptyPlace('sqlite');
    await restoreInto(place, await takeBackup(old.place));
    const appliedIn = (where) => beside(where, ({ db }) => appliedMigrations(db, 'sqlite'));
    expect(await appliedIn(old.place)).toEqual(['0001-company']);
    expect(await appliedIn(place)).toEqual(all);
    expect(all.length).toBeGreaterThan(1);
  });
});
