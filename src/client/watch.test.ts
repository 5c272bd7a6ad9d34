import { Subject, firstValueFrom, lastValueFrom } from 'rxjs';
import { expect, test } from 'vitest';
import { watching } from './watch.ts';

test('a change asks the newest question first, and none that was given up', async () => {
  const changed$ = new Subject();
  const watch = watching(changed$);
  const asked = [];
  const question = (name) => watch(async () => asked.push(name));
  const kept = ['menu', 'list'].map((name) => lastValueFrom(question(name)));
  await firstValueFrom(question('dialog'));

  changed$.next();
  changed$.complete();
  await Promise.all(kept);
  expect(asked).toEqual(['menu', 'list', 'dialog', 'list', 'menu']);
});
