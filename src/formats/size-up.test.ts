import { expect, test } from 'vitest';
import { sizeUpCsv, sizeUpJson } from './size-up.ts';

function refusalOf(work) {
  try {
    return work();
  } catch (error) {
    return error.code;
  }
}

test.each([
  ['too many rows', 'a;b\n'.repeat(200_032), 'file-too-many-rows'],
  ['too many columns', 'a;'.repeat(501), 'file-too-many-columns'],
  ['an endless row of nothing', ';'.repeat(30_000), 'file-too-many-columns'],
  ['as many rows as are allowed', 'a;b\n'.repeat(200_031), undefined],
  ['blank rows', ' ;""\n'.repeat(200_032), undefined],
  ['empty columns', `a${';'.repeat(16_383)}`, undefined],
  ['lines and separators in quotes', `a;"${'"";\n'.repeat(200_032)}"`, undefined],
  ['a quote within a cell', `5" nail;b\n${'a;'.repeat(501)}`, 'file-too-many-columns'],
])('CSV with %s', (_, text, code) => {
  expect(refusalOf(() => sizeUpCsv(text, ';'))).toBe(code);
});

test.each([
  ['too many objects', `[${'{},'.repeat(200_001)}]`, 'file-too-many-rows'],
  ['too many under a key', `{"data":[${'{},'.repeat(200_001)}]}`, 'file-too-many-rows'],
  ['two lists', `{"data":[${'{},'.repeat(150_000)}],"more":[${'{},'.repeat(60_000)}]}`, undefined],
  ['objects within objects', `[${'{"a":{}},'.repeat(200_000)}]`, undefined],
  ['braces in a text', `["\\"${'{}'.repeat(200_001)}"]`, undefined],
])('JSON with %s', (_, text, code) => {
  expect(refusalOf(() => sizeUpJson(text))).toBe(code);
});
