import { sql } from 'kysely';
import { pino } from 'pino';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { compareNames } from '../../protocol/name-order.ts';
import { openBare } from '../company/open-bare.ts';
import { readSecret, storeSecrets } from '../company/secrets.ts';
import { DIALECTS, createPlace, removePlace } from '../fixtures/test-database.ts';
import { getDocument, scanDocuments } from './documents.ts';
import { readLog } from './log.ts';
import { appliedMigrations, migrate } from './migrations/index.ts';
import { openDatabase } from './open-database.ts';

const surroundings = { logger: pino({ level: 'silent' }), clock: () => new Date() };
const role = (name) => ({ doctype: 'Role', name });

async function put(transaction, name, values = {}) {
  const before = await transaction.get(role(name));
  await transaction.store({ ...role(name), before, after: { ...role(name), ...values } }, 'test');
}

const rolesIn = (company) => company.read(async ({ engine }) => [...engine.directory.roles.keys()]);

describe.each(DIALECTS)('on %s', (dialect) => {
  let place;
  let opened;

  /** As another process would. */
  async function open(options) {
    const database = await openDatabase(place, { ...surroundings, ...options });
    opened.push(database);
    return { database, company: await openBare(database, surroundings) };
  }

  beforeEach(async () => {
    opened = [];
    // A collation that puts "a" before "B", as most clusters' does.
    place = await createPlace(dialect, `locale_provider icu icu_locale 'en'`);
  });
  afterEach(async () => {
    for (const database of opened) await database.close();
    await removePlace(place);
  });

  test('names come in code point order, across pages', async () => {
    const { company } = await open();
    const odd = ['a', 'B', 'É', 'z', 'a b', 'a-b', 'ab', '\uff5e', '😀', 'a\0', 'a\x01', 'a\x02'];
    const names = [...odd, ...Array.from({ length: 300 }, (_, index) => `N${index}`)];
    await company.write(async (transaction) => {
      for (const name of names) await put(transaction, name);
    });
    const found = [];
    await company.read(async ({ db }) => {
      for await (const doc of scanDocuments(db, 'Role')) found.push(doc.name);
    });
    expect(found).toEqual(names.toSorted(compareNames));
    expect(found.slice(-2)).toEqual(['\uff5e', '😀']);
  });

  test('text comes back as it went in, however odd or large', async () => {
    const { company } = await open();
    const text = `a\0b\x01\x01\0\x02\x01\x02 𝒦😀 \\u0000 ' " \u2028 $1 ?`;
    const description = `${text}\ud800${'é'.repeat(3_000_000)}`;
    await company.write(async (transaction) => {
      await put(transaction, 'Odd', { description });
      await storeSecrets(transaction.db, role('Odd'), { key: text });
    });
    await company.read(async ({ db }) => {
      expect((await getDocument(db, role('Odd'))).description === description).toBe(true);
      expect(await readSecret(db, role('Odd'), 'key')).toBe(text);
      expect(await getDocument(db, role('Odd\0'))).toBeUndefined();
    });
  });

  test('whole numbers are numbers, up to the largest safe one', async () => {
    const { company } = await open();
    await company.write(async (transaction) => {
      transaction.head.position = Number.MAX_SAFE_INTEGER - 1;
      await put(transaction, 'Last');
    });
    expect(await company.read(async ({ head }) => head.position)).toBe(Number.MAX_SAFE_INTEGER);
  });

  test('the log is in commit order, and every engine follows it', async () => {
    const { company } = await open();
    // Two connections to one SQLite file would block each other within one thread.
    const writers = [company, dialect === 'postgres' ? (await open()).company : company];
    const write = (_, index) =>
      writers[index % 2].write(async (transaction) => {
        const earlier = transaction.engine.directory.roles.size;
        await put(transaction, `Role ${index}`, { earlier });
      });
    await Promise.all(Array.from({ length: 30 }, write));
    const log = await company.read(({ db }) =>
      readLog(db, { after: 0, doctypes: ['Role'], limit: 100 }),
    );
    expect(log.map(({ position, current }) => [position, current.earlier])).toEqual(
      Array.from({ length: 30 }, (_, index) => [index + 1, index]),
    );
  });

  test('a write that fails leaves the database and the engine as they were', async () => {
    const { company } = await open();
    await company.write((transaction) => put(transaction, 'Kept'));
    const failing = company.write(async (transaction) => {
      await put(transaction, 'Dropped');
      const before = await transaction.get(role('Kept'));
      await transaction.store({ ...role('Kept'), before, after: undefined }, 'test');
      await transaction.audit({ action: 'test', user: null });
      await sql`insert into nowhere values (1)`.execute(transaction.db);
    });
    await expect(failing).rejects.toThrow(/nowhere/);
    expect(await rolesIn(company)).toEqual(['Kept']);
    expect(await rolesIn((await open()).company)).toEqual(['Kept']);
    await company.read(async ({ db, head }) => {
      expect(head.position).toBe(1);
      expect(await db.selectFrom('audit').selectAll().execute()).toEqual([]);
    });
  });

  test('a write reads its own rows, held back or not, and sees what its queries change', async () => {
    const { company } = await open();
    await company.write(async (transaction) => {
      const { db } = transaction;
      for (const turn of [1, 2]) await put(transaction, 'Twice', { turn });
      expect(await getDocument(db, role('Twice'))).toMatchObject({ turn: 2, version: 2 });
      expect(await transaction.authoredChanges(role('Twice'))).toHaveLength(2);
      await put(transaction, 'Twice', { turn: 3 });
      await db.updateTable('changes').set({ former: 7 }).execute();
      const changes = await transaction.authoredChanges(role('Twice'));
      expect(changes.map(({ former }) => former)).toEqual([7, 7, 7]);
      await sql`delete from documents`.execute(db);
      expect(await transaction.get(role('Twice'))).toBeUndefined();
    });
    expect(await company.read(({ db }) => getDocument(db, role('Twice')))).toBeUndefined();
  });

  test('a long read holds up no write, and does not see it', async () => {
    const { company } = await open();
    await company.readAtLength(async ({ db, releaseEngine }) => {
      releaseEngine();
      await company.write((transaction) => put(transaction, 'Late'));
      expect(await getDocument(db, role('Late'))).toBeUndefined();
    });
    expect(await company.readAtLength(({ db }) => getDocument(db, role('Late')))).toBeDefined();
  });

  test('a read sees one instant, whatever another process commits meanwhile', async () => {
    const [reader, writer] = [(await open()).company, (await open()).company];
    await reader.read(async ({ db }) => {
      await writer.write((transaction) => put(transaction, 'Late'));
      expect(await getDocument(db, role('Late'))).toBeUndefined();
    });
    expect(await rolesIn(reader)).toEqual(['Late']);
  });

  test("another process's write is announced", async () => {
    const [hearer, writer] = [await open(), await open()];
    const heard = new Promise((resolve) =>
      hearer.database.onAnnouncement(async () => {
        const roles = await rolesIn(hearer.company).catch(() => []);
        if (roles.length > 0) resolve(roles);
      }),
    );
    await writer.company.write((transaction) => put(transaction, 'News'));
    expect(await heard).toEqual(['News']);
  });

  test('servers that start at once on an empty database agree on its keys', async () => {
    // For SQLite this needs real processes, and is tested with them.
    const starts = dialect === 'postgres' ? [open(), open(), open()] : [await open(), await open()];
    const tokens = (await Promise.all(starts)).map(({ company }) => company.keys.setupToken);
    expect(new Set(tokens).size).toBe(1);
  });

  test('migrating again changes nothing, and a newer database is refused', async () => {
    const { database } = await open();
    const applied = await appliedMigrations(database.db, dialect);
    expect(applied[0]).toBe('0001-company');
    await migrate(database.db, dialect);
    expect(await appliedMigrations(database.db, dialect)).toEqual(applied);

    await sql`insert into keyward_migrations values ('9999-future')`.execute(database.db);
    await expect(open()).rejects.toMatchObject({ code: 'database-too-new' });
    await expect(open({ asItIs: true })).rejects.toMatchObject({ code: 'database-too-new' });
  });

  test('a migration that fails leaves no table behind', async () => {
    const { database } = await open();
    const { db } = database;
    await sql`delete from keyward_migrations`.execute(db);
    await sql`drop table meta`.execute(db);
    await expect(open()).rejects.toMatchObject({ code: 'database-unavailable' });
    await expect(sql`select * from meta`.execute(db)).rejects.toThrow(/meta/);
  });

  test('opening it as it is creates nothing', async () => {
    await expect(open({ asItIs: true })).rejects.toMatchObject({ code: 'no-company' });
  });
});
