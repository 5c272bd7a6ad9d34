import { expect, onTestFinished, test } from 'vitest';
import { ADMIN, startTestServer } from '../../server/fixtures/test-server.ts';
import { takeMail } from '../../server/mail/fixtures/mailbox.ts';
import { createTestDevice } from '../fixtures/test-device.ts';
import { exportAll, importFile, textOf } from './fixtures/files.ts';

const Depot = {
  name: 'Depot',
  label: 'Depot',
  pluralLabel: 'Depots',
  fields: [{ fieldname: 'kind', fieldtype: 'Select', label: 'Group', options: ['Cold', 'Dry'] }],
  translations: { fr: { Depot: 'Dépôt', Depots: 'Dépôts', Group: 'Genre', Cold: 'Froid' } },
};

test('a company’s own French is read in files, and written in files, print and mail', async () => {
  const server = await startTestServer({ doctypes: [Depot] });
  onTestFinished(server.close);
  const tab = await createTestDevice(server).signIn(ADMIN);
  const ref = { doctype: 'Depot', name: 'Port' };

  expect(await importFile(tab, 'Depot', 'Nom;Genre\nPort;froid')).toEqual({ created: 1 });
  expect((await tab.open(ref)).doc.kind).toBe('Cold');
  const file = await exportAll(tab, { doctype: 'Depot' }, 'csv', 'fr');
  expect(file.name).toMatch(/^Dépôts /);
  expect(textOf(file)).toMatch(/^Nom;Genre;.*\r\nPort;Froid;/);

  const options = { locale: 'fr', withConfidential: false };
  expect((await tab.printout('Depot', ['Port'], options)).sheets).toMatchObject([
    { kind: 'Dépôt', parts: [{ facts: [{ label: 'Genre', text: 'Froid' }] }] },
  ]);
  await tab.email({ ...ref, ...options, to: ['a@b.test'], cc: [], subject: 'Port', message: '' });
  await tab.syncNow();
  expect((await takeMail(server)).at(-1).text).toContain('Dépôt Port\n\nGenre: Froid');
});
