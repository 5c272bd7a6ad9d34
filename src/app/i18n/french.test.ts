import i18next from 'i18next';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BUILT_IN_DOCTYPES } from '../../doctypes/built-in/index.ts';
import { RECIPES } from '../../doctypes/recipes.ts';
import { SAMPLE_DOCTYPES } from '../../doctypes/sample/index.ts';
import { SAMPLE_ACCOUNTS } from '../../doctypes/sample/seeds/staff.ts';
import { SHIPPED_PERMISSIONS, SHIPPED_ROLES } from '../../doctypes/shipped-roles.ts';
import { failure } from '../../errors/failure.ts';
import { spaced } from '../../words/spaced.ts';
import { translation } from './en/index.ts';
import { locale as earlyLocale } from './fr/early.ts';
import { locale } from './fr/index.ts';
import { addEnglish, speak, startLanguages } from './languages.ts';
import { fetchLanguage } from './locales.ts';
import { Wording } from './wording.ts';

const flatten = (texts, prefix = '') =>
  Object.entries(texts).flatMap(([key, text]) =>
    typeof text === 'string' ? [[prefix + key, text]] : flatten(text, `${prefix}${key}.`),
  );
const english = Object.fromEntries(flatten(translation));
const french = Object.fromEntries(flatten(locale.translation));
const placeholders = (text) => [...new Set(text.match(/{{.*?}}/g))].toSorted();

test('every text that reaches label() is translated, and no other', () => {
  const ofDoctypes = [...BUILT_IN_DOCTYPES, ...SAMPLE_DOCTYPES].flatMap((doctype) => [
    doctype.label ?? spaced(doctype.name),
    doctype.pluralLabel,
    doctype.nameLabel,
    doctype.module,
    ...doctype.fields.flatMap((field) => [
      field.label ?? spaced(field.fieldname),
      field.description,
      field.section,
      ...(field.options ?? []),
    ]),
  ]);
  const shown = [
    ...ofDoctypes,
    ...[...RECIPES, ...SHIPPED_ROLES].flatMap(({ name, description }) => [name, description]),
    ...SHIPPED_PERMISSIONS.map(({ description }) => description),
    ...SAMPLE_ACCOUNTS.map(({ role }) => role),
  ];
  expect({
    missing: shown.filter((text) => text && !locale.labels[text]),
    leftOver: Object.keys(locale.labels).filter((text) => !shown.includes(text)),
  }).toEqual({ missing: [], leftOver: [] });
});

test('French has the keys of English, each with the same placeholders', () => {
  expect(Object.keys(french).toSorted()).toEqual(Object.keys(english).toSorted());
  for (const [key, text] of Object.entries(french)) {
    // The singular also serves 0, so it may show a count where English says "one".
    const allowed = [english[key], english[key.replace(/_one$/, '_other')]].map(placeholders);
    expect.soft(allowed, key).toContainEqual(placeholders(text));
  }
});

test('a text that names a system role in English names it in French as the screens do', () => {
  for (const role of ['Administrator', 'System Manager', 'Desk User']) {
    const naming = Object.keys(english).filter((key) => english[key].includes(role));
    const others = naming.filter(
      (key) => !french[key].replace('Gestionnaires', 'Gestionnaire').includes(locale.labels[role]),
    );
    expect([naming.length > 0, others]).toEqual([true, []]);
  }
});

test('every count is written as its locale writes numbers', () => {
  expect(Object.values(english).filter((text) => text.includes('{{count}}'))).toEqual([]);
});

test('what is said before sign-in is said the same after it', () => {
  expect(locale).toMatchObject(earlyLocale);
  expect(SAMPLE_ACCOUNTS.filter(({ role }) => !earlyLocale.labels[role])).toEqual([]);
});

test('French punctuation has its no-break spaces', () => {
  const texts = [...Object.values(french), ...Object.values(locale.labels)];
  expect(texts.filter((text) => /[^\u00a0]([?!;»]|:(?!\/\/))|«[^\u00a0]|['"]/.test(text))).toEqual(
    [],
  );
});

async function speakFrench() {
  vi.stubGlobal('navigator', { languages: ['en-GB'] });
  vi.stubGlobal('document', { documentElement: {} });
  onTestFinished(() => vi.unstubAllGlobals());
  startLanguages();
  addEnglish(translation);
  await speak(await fetchLanguage('French'));
}

test('a refusal names roles as the screens do, and groups the digits of a limit', async () => {
  await speakFrench();
  const wording = new Wording(i18next.t, 'fr', new Map());
  const pair = { user: 'ann', first: 'Purchase User', second: 'Cashier' };
  expect(wording.failure(failure('roles-kept-apart', pair))).toContain('Acheteur et Caissier');
  expect(wording.failure(failure('comment-too-long', { limit: 5_000 }))).toContain('5\u202f000');
});

test('0 is singular, and a million is still French', async () => {
  await speakFrench();
  expect([0, 2, 1e6].map((count) => i18next.t('entry.received', { count }))).toEqual([
    '0 document reçu',
    '2 documents reçus',
    '1\u202f000\u202f000 documents reçus',
  ]);
});
