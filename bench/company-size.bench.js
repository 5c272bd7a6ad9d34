import assert from 'node:assert/strict';
import { createEngine } from 'keyward/engine';
import * as company from './company.js';
import { quantile, timeOf } from './measure.js';

const [USERS, TEAMS, SHARES, SAMPLES] = [10_000, 200, 100_000, 1_000];
const now = company.NOW;

function largeCompany(dice) {
  const documents = company.documents(SHARES, { users: USERS, branches: 6 }, dice);
  const teams = company.times(TEAMS, (team) => ({
    doctype: 'Team',
    name: `Team ${team}`,
    members: company.times(USERS / TEAMS, (seat) => ({
      user: company.userName(seat * TEAMS + team),
    })),
  }));
  // One share in a hundred is to everyone, and nine are to a team. One in ten expires.
  const holder = (index) => {
    if (index % 100 === 0) return { everyone: true };
    return index % 100 < 10
      ? { team: dice.pick(teams).name }
      : { user: company.userName(dice.below(USERS)) };
  };
  const records = [
    ...company.roles(100, dice),
    ...teams,
    ...company.times(USERS, (index) => company.user(index, dice.some(5, 100))),
    ...company.times(USERS, (index) => company.restriction(index, dice.below(6))),
    ...company.times(SHARES, (index) =>
      company.share(index, dice.pick(documents), {
        ...holder(index),
        expiresAt: dice.below(10) === 0 ? '2026-07-01T00:00:00Z' : null,
      }),
    ),
  ];
  return { documents, records };
}

export default function companySize(report) {
  const dice = company.dice(2026);
  const { documents, records } = largeCompany(dice);
  const oneOfEach = documents.slice(0, company.DOCTYPES.length);
  const someone = () => company.userName(dice.below(USERS));
  let engine;
  const build = timeOf(() => (engine = createEngine({ doctypes: company.DOCTYPES, records })));

  function sample(label, work, target) {
    const times = company.times(SAMPLES, (index) => timeOf(() => work(someone(), index)));
    report.figure(`${label}, median`, quantile(times, 0.5), 'ms', target);
    report.figure(`${label}, 95th percentile`, quantile(times, 0.95), 'ms', target);
  }

  report.heading(`A company of ${USERS} users and ${SHARES} shares`);
  report.figure('createEngine', build, 'ms');
  sample('forUser', (user) => assert.equal(engine.forUser(user, { now }).roles.length, 7), {
    atMost: 5,
  });

  // A doctype is compiled when it is first asked about, so forUser alone leaves work undone.
  sample(
    'forUser and a check on every doctype',
    (user) => {
      const access = engine.forUser(user, { now });
      for (const doc of oneOfEach) access.can('read', doc);
      assert.ok(access.validUntil > now);
    },
    { atMost: 5 },
  );

  // A share to everyone is the dearest to change: it is in the largest index.
  const doc = { ...documents[0], name: 'Unshared', owner: null, branch: 'Elsewhere' };
  const share = company.share('new', doc, { everyone: true });
  sample(
    'Change a share and see its effect',
    (user, index) => {
      const isShared = index % 2 === 0;
      if (isShared) engine.put(share);
      else engine.remove(share);
      assert.equal(engine.forUser(user, { now }).can('read', doc), isShared);
    },
    { atMost: Math.floor(build / 100) },
  );
}
