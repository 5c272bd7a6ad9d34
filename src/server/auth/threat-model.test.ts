import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const page = new URL('../../../docs/threat-model.md', import.meta.url);

test('every test that the threat model cites exists', () => {
  const cited = [
    ...readFileSync(page, 'utf8').matchAll(/\[([^\]]+)\]\((\S+\.(?:test|spec)\.ts)\)/g),
  ];
  const missing = cited.filter(
    ([, title, file]) => !readFileSync(new URL(file, page), 'utf8').includes(title),
  );
  expect(cited.length).toBeGreaterThan(0);
  expect(missing.map(([link]) => link)).toEqual([]);
});
