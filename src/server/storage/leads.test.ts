import { expect, test } from 'vitest';
import { accessIn, documentsOf, forAll } from '../../engine/fixtures/answers.ts';
import { company } from '../../engine/fixtures/random-company.ts';
import { routesTo } from './leads.ts';
import { indexedUnder } from './link-index.ts';

test('whatever a user may select is found by every lead of some route', () => {
  const seen = { found: 0, spared: 0 };
  forAll(company, (given) => {
    const access = accessIn(given);
    for (const doc of documentsOf(given)) {
      const on = access.on(doc.doctype);
      const routes = on && routesTo(access, on);
      if (!routes) continue;
      const entries = indexedUnder(access.schema, doc);
      const finds = ({ names = [], links }) =>
        names.includes(doc.name) ||
        entries.some((to) => to.doctype === links?.doctype && links.names.includes(to.name));
      const isFound = routes.some((route) => route.every(finds));
      if (access.can('select', doc)) expect(isFound).toBe(true);
      seen[isFound ? 'found' : 'spared']++;
    }
  });
  expect(Math.min(seen.found, seen.spared)).toBeGreaterThan(100);
});
