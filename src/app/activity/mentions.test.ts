import { expect, test } from 'vitest';
import { mentionAt, splitAtMentions } from './mentions.ts';

test.each([
  ['Ask @', { start: 4, search: '' }],
  ['@Nadège Ess', { start: 0, search: 'Nadège Ess' }],
  ['Write to ann@example', undefined],
  ['2 @ 500', undefined],
  ['@Ann\nplease', undefined],
])('what %j is about to mention', (text, expected) => {
  expect(mentionAt(text, text.length)).toEqual(expected);
});

test('a name is matched whole and as text, and the longer one first', () => {
  expect(
    splitAtMentions('@Ann Lee, @Ann, @Annie, @a.b (x)', ['Ann', 'Ann Lee', 'a.b (x)']),
  ).toEqual(['', '@Ann Lee', ', ', '@Ann', ', @Annie, ', '@a.b (x)', '']);
});
