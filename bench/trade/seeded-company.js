// Seeding a million invoices takes minutes, so each company is made once, kept, and copied for use.
import { createHash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { openService } from '../../dist/lib/src/server/open-service.js';
import { seedRecords } from '../../dist/lib/src/testing/seed-records.js';
import { foundCompany } from '../../dist/lib/src/testing/test-server.js';
import { times } from '../company.js';
import * as trade from './invoices.js';

const CLUSTER = process.env.KEYWARD_TEST_DATABASE;
export const KEPT_IN = join(tmpdir(), 'keyward-bench');
const INVOICES_PER_WRITE = 10_000;

export const DIALECTS = CLUSTER ? ['SQLite', 'PostgreSQL'] : ['SQLite'];
export const ADMIN = 'admin@example.com';

/** Each of these has a branch of their own, with so many invoices where the company has room. */
export const KEEPERS = { 'kiosk@example.com': 2_000, 'market@example.com': 20_000 };

/** A copy of a company to work on, as `{ data }` or `{ database }`, with its `remove`. */
export async function seededCompany(dialect, invoices) {
  fs.mkdirSync(KEPT_IN, { recursive: true });
  const name = `keyward_bench_${invoices}_${recipe()}`;
  return dialect === 'SQLite' ? inFolder(name, invoices) : inCluster(name, invoices);
}

/** Changes with whatever decides what is stored. */
function recipe() {
  const migrations = join(import.meta.dirname, '../../src/server/storage/migrations');
  const files = fs.readdirSync(migrations).map((file) => join(migrations, file));
  const hash = createHash('sha256').update(String([masters, seed]));
  for (const file of [...files, join(import.meta.dirname, 'invoices.js')]) {
    hash.update(fs.readFileSync(file));
  }
  return hash.digest('hex').slice(0, 8);
}

async function inFolder(name, invoices) {
  const original = join(KEPT_IN, name);
  if (!fs.existsSync(original)) {
    fs.rmSync(`${original}_part`, { recursive: true, force: true });
    await seed({ data: `${original}_part` }, invoices);
    fs.renameSync(`${original}_part`, original);
  }
  const data = fs.mkdtempSync(join(KEPT_IN, 'copy-'));
  fs.cpSync(original, data, { recursive: true });
  // Or the first commit would wait for the whole copy to reach the disk.
  const file = fs.openSync(join(data, 'keyward.sqlite'));
  fs.fsyncSync(file);
  fs.closeSync(file);
  return { place: { data }, remove: async () => fs.rmSync(data, { recursive: true }) };
}

async function inCluster(name, invoices) {
  const urlOf = (database) => Object.assign(new URL(CLUSTER), { pathname: database }).href;
  if ((await query(`select 1 from pg_database where datname = '${name}'`)).length === 0) {
    await query(`drop database if exists ${name}_part`);
    await query(`create database ${name}_part`);
    await seed({ database: urlOf(`${name}_part`) }, invoices);
    await query('vacuum analyze', urlOf(`${name}_part`));
    await query(`alter database ${name}_part rename to ${name}`);
  }
  const copy = `keyward_bench_copy_${randomBytes(4).toString('hex')}`;
  await query(`create database ${copy} template ${name} strategy file_copy`);
  const remove = () => query(`drop database ${copy} with (force)`);
  return { place: { database: urlOf(copy) }, remove };
}

async function query(statement, url = CLUSTER) {
  const client = new pg.Client(url);
  await client.connect();
  return client
    .query(statement)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

function masters() {
  const seller = (name, branch) => [
    { doctype: 'User', name, firstName: name.split('@')[0], roles: [{ role: 'Sales User' }] },
    { doctype: 'UserPermission', user: name, allow: 'Branch', forValue: branch },
  ];
  const { BRANCHES, STAFF_PER_BRANCH, CUSTOMERS, ITEMS, staff } = trade;
  return [
    ...[...BRANCHES, ...Object.keys(KEEPERS)].map((name) => ({ doctype: 'Branch', name })),
    ...CUSTOMERS.map((name, at) => ({ doctype: 'Customer', name, customerName: `Épicerie ${at}` })),
    ...ITEMS.map((name, at) => ({ doctype: 'Item', name, itemName: `Article ${at}` })),
    ...times(BRANCHES.length * STAFF_PER_BRANCH, (at) =>
      seller(staff(at), BRANCHES[at % BRANCHES.length]),
    ).flat(),
    ...Object.keys(KEEPERS).flatMap((name) => seller(name, name)),
  ];
}

/** Masters go through commands. Invoices are stored, indexed and logged without them, and unaudited. */
async function seed(place, invoices) {
  console.log(`  (seeding ${invoices.toLocaleString('en')} invoices, once)`);
  await foundCompany(place);
  const service = await openService(place);
  await service.company.write((transaction) => seedRecords(transaction, masters()));
  const fixed = Object.entries(KEEPERS).filter(([, count]) => count < invoices / 2);
  const stream = trade.storedInvoices(invoices, Object.fromEntries(fixed));
  for (let done = 0; done < invoices; done += INVOICES_PER_WRITE) {
    await service.company.write(async (transaction) => {
      for (let left = Math.min(INVOICES_PER_WRITE, invoices - done); left > 0; left--) {
        const { doc, activity } = stream.next().value;
        await transaction.store({ doctype: doc.doctype, name: doc.name, after: doc }, 'seed');
        if (activity) await transaction.documents.setActivity(doc, JSON.stringify(activity));
      }
    });
  }
  await service.close();
}
