import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unzipWithin } from './unzip-within.ts';

test('an archive that understates its size is measured', () => {
  const archive = Buffer.from(zipSync({ 'a.xml': new Uint8Array(2_000_000) }));
  expect(unzipWithin(archive, 2_000_000, () => true)['a.xml']).toHaveLength(2_000_000);
  archive.writeUInt32LE(10, 22);
  archive.writeUInt32LE(10, archive.indexOf('PK\x01\x02') + 24);
  expect(() => unzipWithin(archive, 1_000_000, () => true)).toThrow('1 MB once it is unzipped');
});
