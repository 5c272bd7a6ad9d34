import assert from 'node:assert/strict';
import { createEngine } from 'keyward/engine';
import { caslAbility } from './casl-ability.js';
import * as company from './company.js';
import { sideBySide } from './measure.js';

const QUESTIONS = 20_000;

/** At scale 1: 100 roles with 5 held, 3 of 6 branches allowed, and 200 shares. */
function policy(scale) {
  const dice = company.dice(2026);
  const documents = company.documents(5_000, { users: 5, branches: 6 * scale }, dice);
  const user = company.user(0, dice.some(5 * scale, 100 * scale));
  const records = [
    user,
    ...company.roles(100 * scale, dice),
    ...company.times(3 * scale, (branch) => company.restriction(0, branch)),
    ...company.times(200 * scale, (index) =>
      company.share(index, dice.pick(documents), { user: user.name, writeAccess: index % 2 === 0 }),
    ),
  ];
  // Lists ask about read far more often than anything asks about the other rights.
  const questions = company.times(QUESTIONS, (index) => ({
    right: index % 2 === 0 ? 'read' : dice.pick(company.ASKED),
    doc: dice.pick(documents),
  }));

  const engine = createEngine({ doctypes: company.DOCTYPES, records });
  const access = engine.forUser(user.name, { now: company.NOW });
  const ability = caslAbility(records, user.name);
  const answers = questions.map(({ right, doc }) => access.can(right, doc));
  assert.deepEqual(
    answers,
    questions.map(({ right, doc }) => ability.can(right, doc)),
  );
  const allowed = answers.filter(Boolean).length;

  const [rights, docs] = [questions.map(({ right }) => right), questions.map(({ doc }) => doc)];
  // Two loops, not one, so that neither call site has to serve both libraries.
  function keyward() {
    let count = 0;
    for (let at = 0; at < QUESTIONS; at++) if (access.can(rights[at], docs[at])) count++;
    assert.equal(count, allowed);
  }
  function casl() {
    let count = 0;
    for (let at = 0; at < QUESTIONS; at++) if (ability.can(rights[at], docs[at])) count++;
    assert.equal(count, allowed);
  }
  return { keyward, casl, percent: Math.round((100 * allowed) / QUESTIONS) };
}

export default function check(report) {
  const [base, large] = [policy(1), policy(10)];
  const [keyward, casl, keywardLarge, caslLarge] = sideBySide([
    base.keyward,
    base.casl,
    large.keyward,
    large.casl,
  ]).map((milliseconds) => (milliseconds * 1e6) / QUESTIONS);

  report.heading(`One check: ${QUESTIONS} equal answers, ${base.percent}% allowed`);
  report.figure('Keyward', keyward, 'ns');
  report.figure('CASL', casl, 'ns');
  report.figure("Keyward's rate over CASL's", casl / keyward, 'times', { atLeast: 3 });

  report.heading(
    `With ten times the roles, shares and restrictions: equal answers, ${large.percent}% allowed`,
  );
  report.figure('Keyward', keywardLarge, 'ns');
  report.figure('CASL', caslLarge, 'ns');
  report.figure("Keyward's cost over its cost above", keywardLarge / keyward, 'times', {
    atMost: 1.5,
  });
}
