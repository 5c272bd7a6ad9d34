import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from './packed.ts';

const stored = (text) => JSON.stringify(unpack(JSON.parse(JSON.stringify(pack(JSON.parse(text))))));

test('any JSON comes back as the same text, which is what a checksum is taken of', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      const text = JSON.stringify([value, value]);
      expect(stored(text)).toBe(text);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a key that every object inherits stays a key, and a number stays apart from its text', () => {
  const text = '[{"__proto__":{"owner":"x"},"toString":1},{"b":"1","a":1},{"a":1,"b":"1"}]';
  expect(stored(text)).toBe(text);
});
