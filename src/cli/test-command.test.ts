import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { testFiles } from './test-command.ts';

const CASES = join(import.meta.dirname, '../engine/fixtures/cases');
const folder = mkdtempSync(join(tmpdir(), 'keyward-cases-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(...files) {
  const lines = [];
  const print = (text) => lines.push(text.replaceAll(join(folder, '/'), ''));
  const code = await testFiles(files, { log: print, error: print });
  return { code, output: lines.join('\n') };
}

function saved(content, name = 'policy.json') {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const POLICY = `{
"now": "2026-06-01T12:00:00Z",
"doctypes": [{"name":"Area","parentField":"up","fields":[{"fieldname":"up","fieldtype":"Link","target":"Area"},{"fieldname":"rent","fieldtype":"Int","permLevel":1}]}],
"cases": [{"name": "régions", "records": [
{"doctype":"User","name":"ann","enabled":true,"roles":[{"role":"Clerk","validFrom":"2026-01-01"}]},
{"doctype":"Role","name":"Clerk","permissions":[{"docType":"Area","readPerm":true}]},
{"doctype":"UserPermission","name":"R","user":"ann","allow":"Area","forValue":"Edéa"},
{"doctype":"Area","name":"Coast"},
{"doctype":"Area","name":"Edéa","up":"Coast"}
], "expect": [
{"user":"ann","ask":"can","right":"read","docType":"Area","docName":"Edéa","is":true},
{"user":"ann","ask":"list","right":"read","docType":"Area","is":["Edéa"]},
{"user":"ann","ask":"fields","right":"read","docType":"Area","docName":"Edéa","is":["up"]},
{"user":"ann","ask":"canAny","right":"read","docType":"Role","is":false},
{"user":null,"ask":"roles","is":["Guest"]}
]}]}`;

const edited = (from, to) => run(saved(POLICY.replace(from, to)));

test('counts every expectation of several files', async () => {
  const files = readdirSync(CASES).map((name) => join(CASES, name));
  const count = files.flatMap((file) => readFileSync(file, 'utf8').match(/"ask"/g)).length;
  expect(await run(...files)).toEqual({ code: 0, output: `${count} passed, 0 failed` });
});

describe('a miss', () => {
  test('is printed with its place and explanation, and exits 1', async () => {
    expect(await edited('"is":true', '"is":false')).toEqual({
      code: 1,
      output: `policy.json:11:1: régions
  May ann read Area "Edéa"?
  Expected false, got true. Clerk gives read on Area.

4 passed, 1 failed`,
    });
  });

  test.each([
    [
      '["Edéa"]',
      '["Edéa","Coast"]',
      /"Coast" is missing\. .*restriction on Area, name is not allowed/,
    ],
    ['["Edéa"]', '[]', /"Edéa" is not expected\. Clerk gives read/],
    ['["up"]', '["up","rent"]', /"rent" is missing\. It is at level 1/],
    ['"is":false', '"is":true', /No role gives read on Role/],
    ['["Guest"]', '["Guest","All"]', /a visitor hold\?\n {2}"All" is missing/],
  ])('%s as %s', async (from, to, output) => {
    expect(await edited(from, to)).toEqual({ code: 1, output: expect.stringMatching(output) });
  });
});

describe('a bad file exits 2, with its place', () => {
  test.each([
    [
      '"Coast"}',
      '"Coast","up":"Edéa"}',
      '8:39: cases[0].records[3].up: The Area tree has a cycle: "Coast" under "Edéa" under "Coast".',
    ],
    [
      '"right":"read"',
      '"right":"raed"',
      '11:35: cases[0].expect[0].right: Unknown right "raed". Did you mean "read"?',
    ],
    [
      'readPerm',
      'read',
      '6:67: cases[0].records[1].permissions[0].read: Unknown key "read". Did you mean "readPerm"?',
    ],
    ['"Int"', '"Integer"', 'doctypes[0].fields[1].fieldtype: Unknown field type "Integer".'],
    [
      '"docName":"Edéa"',
      '"docName":"Edea"',
      'docName: Unknown Area record "Edea". Did you mean "Edéa"?',
    ],
    ['"docName":"Edéa",', '', 'expect[0]: Give docType with docName, or else an unsaved doc.'],
    [
      '"UserPermission"',
      '"UserPermision"',
      'Unknown doctype "UserPermision". Did you mean "UserPermission"?',
    ],
    [
      '"user":"ann","allow"',
      '"allow"',
      '7:1: cases[0].records[2]: A UserPermission has exactly one of user, team.',
    ],
    ['"enabled":true', '"enabled":"yes"', 'enabled: Expected true or false, not "yes".'],
    ['2026-01-01', '01/02/2026', 'validFrom: Expected a time such as'],
    ['2026-06-01', '2026-02-30', '2:8: now: Expected a time such as'],
    [
      '"name":"Coast"',
      '"name":"Edéa"',
      'records[4].name: An earlier record is this same document.',
    ],
    ['"canAny"', '"canany"', 'ask: Unknown ask "canany". Did you mean "canAny"?'],
    [',"is":true', '', '11:1: cases[0].expect[0].is: This is required.'],
    ['"is":true', '"is":true,"is":false', '11:86: The key "is" is given twice.'],
    ['["Guest"]}', '["Guest"]},', '16:1: Expected a value, and no comma before a closing ].'],
    [/"cases".*/s, '"cases":[]}', 'cases: This must not be empty.'],
    [/.*/s, '['.repeat(100_000), '1:33: This is nested more than 32 deep.'],
    [/.*/s, '', '1:1: The file is empty.'],
    [/$/, ' '.repeat(10_000_000), ' The file is over the limit of 10 MB.'],
  ])('%# (%s)', async (from, to, message) => {
    const { code, output } = await edited(from, to);
    expect(output).toMatch(/^policy\.json:/);
    expect(output).toContain(message);
    expect(code).toBe(2);
  });

  test('and every bad file is named, and no case is run', async () => {
    expect(
      await run(
        saved(POLICY),
        join(folder, 'none.json'),
        saved(Buffer.from(POLICY, 'latin1'), 'old.json'),
      ),
    ).toEqual({
      code: 2,
      output:
        'none.json: There is no such file.\nold.json:4:22: This is not UTF-8 text. Save the file as UTF-8.',
    });
  });
});

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['UTF-16', (text) => utf16(`\uFEFF${text}`)],
  ['big-endian UTF-16', (text) => utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16 without a mark', utf16],
])('a file saved with %s reads the same, places included', async (_name, save) => {
  const text = POLICY.replace('"is":true', '"is":false');
  expect(await run(saved(save(text)))).toEqual(await run(saved(text)));
});
