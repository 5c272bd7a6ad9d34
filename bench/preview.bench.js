// The preview is no public API, so this takes it from the build.
import assert from 'node:assert/strict';
import { forecast } from '../dist/lib/src/device/preview/forecast.js';
import { supposedUsers } from '../dist/lib/src/device/preview/supposed-users.js';
import { CompanyEngine } from '../dist/lib/src/engine/engine.js';
import * as company from './company.js';
import { quantile } from './measure.js';

const [USERS, DOCUMENTS, BRANCHES, SHARES, RUNS] = [200, 20_000, 6, 2_000, 5];
const now = company.NOW;

/** Ten doctypes, each with a restricted link and a field at level 1. */
const DOCTYPES = company.DOCTYPES.slice(0, 10).map((doctype) => ({
  ...doctype,
  fields: [...doctype.fields, { fieldname: 'cost', fieldtype: 'Currency', permLevel: 1 }],
}));

function staffRole(more) {
  const permissions = DOCTYPES.flatMap(({ name: docType }, index) => [
    { docType, readPerm: true },
    { docType, ifOwner: true, readPerm: true, writePerm: true },
    ...(more(index) ? [{ docType, permLevel: 1, readPerm: true }] : []),
    ...(more(index) ? [{ docType, ifTeam: true, readPerm: true, printPerm: true }] : []),
  ]);
  return { doctype: 'Role', name: 'Role Staff', permissions };
}

export default async function preview(report) {
  const dice = company.dice(2026);
  const sizes = { users: USERS, branches: BRANCHES };
  const documents = company.documents(DOCUMENTS, sizes, dice).map((doc, index) => ({
    ...doc,
    doctype: DOCTYPES[index % DOCTYPES.length].name,
    ownerTeam: `Team ${dice.below(10)}`,
  }));
  const records = [
    staffRole(() => false),
    { doctype: 'User', name: 'admin', enabled: true, roles: [{ role: 'Administrator' }] },
    ...company.times(USERS, (index) => company.user(index, ['Staff'])),
    ...company.times(USERS, (index) => company.restriction(index, dice.below(BRANCHES))),
    ...company.times(10, (team) => ({
      doctype: 'Team',
      name: `Team ${team}`,
      members: company.times(USERS / 10, (seat) => ({ user: company.userName(seat * 10 + team) })),
    })),
    ...company.times(SHARES, (index) =>
      company.share(index, dice.pick(documents), { user: company.userName(dice.below(USERS)) }),
    ),
  ];
  const engine = new CompanyEngine({ doctypes: DOCTYPES, records });

  async function measure(label, after, people) {
    const [walls, processor] = [[], []];
    for (let run = 0; run < RUNS; run++) {
      const [start, used] = [performance.now(), process.cpuUsage()];
      const { effects } = await forecast({
        editor: engine.forUser('admin', { now }),
        users: supposedUsers(engine, [{ doctype: after.doctype, name: after.name, after }], now),
        holdsAll: () => true,
        documentsOf: async (doctype) => documents.filter((doc) => doc.doctype === doctype),
        proceed: async () => true,
      });
      walls.push(performance.now() - start);
      const { user, system } = process.cpuUsage(used);
      processor.push((user + system) / 1000);
      const named = new Set(effects.flatMap((effect) => effect.people.map((each) => each.user)));
      assert.equal(named.size, people);
    }
    report.figure(label, quantile(walls, 0.5), 'ms', { atMost: 1000 });
    report.figure('  in processor time', quantile(processor, 0.5), 'ms');
  }

  report.heading(`The preview of a change, for ${USERS} users and ${DOCUMENTS} documents`);
  await measure(
    "Everyone's role, on every doctype",
    staffRole(() => true),
    USERS,
  );
  await measure(
    "Everyone's role, on one doctype",
    staffRole((index) => index === 0),
    USERS,
  );
  await measure("One user's roles", company.user(0, []), 1);
}
