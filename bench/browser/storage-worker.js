// Runs in a worker, as the device's code does. Each task gets a new worker, as an unlock may.
import { createMongoAbility } from '@casl/ability';
import { Dexie } from 'dexie';
import { browserPlatform } from '../../src/device/platform.ts';
import { list } from '../../src/device/queries/list.ts';
import { prepareSearch } from '../../src/device/queries/search-index.ts';
import { Replica } from '../../src/device/vault/replica.ts';
import { Vault } from '../../src/device/vault/vault.ts';
import { LocalCompany } from '../../src/device/workspace/local-company.ts';
import { Customer, SalesInvoice, SalesItem } from '../../src/doctypes/sample/selling.ts';
import { importKey } from '../../src/protocol/keys.ts';
import { durationOf, median } from '../measure.js';
import { BRANCHES, CUSTOMERS, staff, storedInvoices } from '../trade/invoices.js';

const COUNT = 100_000;
/** As many as one reply of a first sync brings, and one transaction stores. */
const PER_CHECKPOINT = 2_500;
const ROUNDS = 9;
const USER = staff(0);
const ALLOWED = BRANCHES.slice(0, 10);
const doctype = 'SalesInvoice';

const platform = browserPlatform();
const openVault = async () => new Vault(platform, 'bench', await importKey(new Uint8Array(32)));

function plainDatabase() {
  const db = new Dexie('plain');
  db.version(1).stores({ invoices: 'name' });
  return db;
}

/** In name order and parsed from JSON, as they arrive. */
function received() {
  const docs = Array.from(storedInvoices(COUNT), ({ doc, activity }, index) => {
    return { ...doc, version: index + 1, _activity: activity };
  });
  return JSON.parse(JSON.stringify(docs.toSorted((a, b) => (a.name < b.name ? -1 : 1))));
}

function check(condition) {
  if (!condition) throw new Error('The two sides disagree.');
}

const TASKS = {
  async storePlain() {
    await Dexie.delete('plain');
    const [db, docs] = [await plainDatabase().open(), received()];
    return durationOf(() => db.invoices.bulkPut(docs));
  },

  async storeVault() {
    await Vault.destroy(platform, 'bench');
    const [vault, docs] = [await openVault(), received()];
    const replica = new Replica(vault);
    await replica.refresh();
    return durationOf(async () => {
      for (let start = 0; start < COUNT; start += PER_CHECKPOINT) {
        const put = docs.slice(start, start + PER_CHECKPOINT);
        await vault.exclusively(async () => {
          await replica.refresh();
          await replica.commit({ put, shelves: { [doctype]: { view: 'all' } } });
        });
      }
    });
  },

  openPlain: () =>
    durationOf(async () => check((await plainDatabase().invoices.toArray()).length === COUNT)),

  openVault: () =>
    durationOf(async () => {
      const replica = new Replica(await openVault());
      await replica.refresh();
      check((await replica.shelf(doctype)).names.length === COUNT);
    }),

  async lists() {
    const replica = await sellersReplica();
    const docs = (await replica.shelf(doctype)).pages.flat();
    const rules = [{ owner: USER }, { branch: { $in: [...ALLOWED, null] } }];
    const ability = createMongoAbility(
      rules.map((conditions) => ({ action: 'read', subject: doctype, conditions })),
      { detectSubjectType: (doc) => doc.doctype },
    );
    const later = (a, b) => (a === b ? 0 : a < b ? 1 : -1);
    const times = {};
    const time = async (label, work) => (times[label] ??= []).push(await durationOf(work));

    for (let round = 0; round < ROUNDS; round++) {
      // A new desk has kept nothing of earlier lists.
      let desk = await deskOn(replica);
      let [page, sorted] = [];
      await time('keyward', async () => (page = await list(desk, { doctype })));
      await time('casl', () => {
        sorted = docs
          .filter((doc) => ability.can('read', doc))
          .toSorted((a, b) => later(a.modifiedAt, b.modifiedAt) || later(a.name, b.name));
      });
      check(page.total === sorted.length);
      check(page.rows.every(({ doc }, index) => doc.name === sorted[index].name));

      for (const field of ['total', 'title', 'customer']) {
        desk = await deskOn(replica);
        await time(field, () => list(desk, { doctype, sort: { field } }));
      }
      await time('preparing', () => prepareSearch({ use: (work) => work(desk) }, doctype));
      for (const search of ['c', 'ca', 'caf', 'cafe', 'cafe 1', 'cafe 12']) {
        await time(`key ${search}`, async () =>
          check((await list(desk, { doctype, search })).total),
        );
      }
    }
    const medians = Object.entries(times).map(([label, each]) => [label, median(each)]);
    const keys = medians.filter(([label]) => label.startsWith('key ')).map(([, each]) => each);
    return {
      ...Object.fromEntries(medians),
      first: times.keyward[0],
      keystroke: Math.max(...keys),
    };
  },
};

/** The stored invoices, for a user who may read those of half the branches, and their own. */
async function sellersReplica() {
  const permissions = [doctype, 'Customer'].flatMap((docType) =>
    [false, true].map((ifOwner) => ({ docType, readPerm: true, ifOwner })),
  );
  const inputs = [
    { doctype: 'User', name: USER, enabled: true, roles: [{ role: 'Seller' }] },
    { doctype: 'Role', name: 'Seller', permissions },
    ...ALLOWED.map((name) => {
      return { doctype: 'UserPermission', name, user: USER, allow: 'Branch', forValue: name };
    }),
  ];
  const replica = new Replica(await openVault());
  await replica.refresh();
  await replica.commit({
    parts: {
      schema: { digest: 'schema', value: [Customer, SalesInvoice, SalesItem] },
      inputs: { digest: 'inputs', value: inputs },
    },
    shelves: { Customer: { view: 'all' } },
    put: CUSTOMERS.map((name, at) => ({
      doctype: 'Customer',
      name,
      customerName: `Épicerie ${at}`,
    })),
  });
  return replica;
}

async function deskOn(replica) {
  const company = new LocalCompany(replica, { user: USER, seriesPart: 'T' });
  await company.rebase();
  const { schema } = company.engine;
  return {
    company,
    schema,
    access: company.accessAt(new Date()),
    doctype: (name) => schema.get(name),
  };
}

addEventListener('message', ({ data }) =>
  TASKS[data]().then(
    (value) => postMessage({ value }),
    (error) => postMessage({ error: error.stack }),
  ),
);
