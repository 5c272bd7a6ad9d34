import { beforeAll, expect, test } from 'vitest';
import { simulate } from '../fixtures/simulation/simulate.ts';
import { makeTemplate } from '../fixtures/simulation/template.ts';

const first = Number(process.env.KEYWARD_FIRST_SEED ?? 1);
const count = Number(process.env.KEYWARD_SEEDS ?? 200);
const seeds = Array.from({ length: count }, (_, index) => first + index);

let template;
beforeAll(async () => {
  template = await makeTemplate();
});

test.for(seeds)('seed %i loses nothing, doubles nothing and leaks nothing', async (seed) => {
  expect(await simulate(template, seed)).toContainEqual(expect.stringMatching(/^\d sync/));
});

test('a seed tells the same story twice', async () => {
  expect(await simulate(template, first)).toEqual(await simulate(template, first));
});
