import { expect, test } from 'keyward/testing';

const MINUTE = 60_000;

const Note = {
  name: 'Note',
  series: 'NOTE',
  titleField: 'subject',
  fields: [{ fieldname: 'subject', fieldtype: 'Data', label: 'Subject' }],
};

const row = (rights, scope) => ({ docType: 'Note', ...rights, ...scope });
const WRITER = ['read', 'write own', 'create own'];

test.use({
  keyward: {
    doctypes: [Note],
    records: [
      {
        doctype: 'Role',
        name: 'Writer',
        deskAccess: true,
        permissions: [
          row({ readPerm: true }),
          row({ readPerm: true, writePerm: true, createPerm: true }, { ifOwner: true }),
        ],
      },
      { doctype: 'User', name: 'ann@example.com', firstName: 'Ann', roles: [{ role: 'Writer' }] },
      { doctype: 'Note', subject: 'Seeded', owner: 'ann@example.com' },
    ],
  },
});

test('a role table is held whole, and a bad seed is refused whole', async ({ company }) => {
  await expect(company).toGrant('Note', { Writer: WRITER });
  await expect(expect(company).toGrant('Note', {})).rejects.toThrow('Writer: has write own');
  await expect(
    expect(company).toGrant('Note', { Writer: [...WRITER, 'delete'], Writter: [] }),
  ).rejects.toThrow(/Writer: lacks delete\s+Writter: there is no such role/);
  await company.seed([{ doctype: 'Role', name: 'Guest', permissions: [row({ readPerm: true })] }]);
  await expect(expect(company).toGrant('Note', { Writer: WRITER })).rejects.toThrow(
    'All: has read',
  );

  const bad = [{ doctype: 'Note' }, { doctype: 'Note', colour: 'red' }];
  await expect(company.seed(bad)).rejects.toThrow(/Record 2 \(Note\) was refused: .*colour/);
  expect(await company.all('Note')).toMatchObject([
    { name: 'NOTE-HQ-0001', subject: 'Seeded', owner: 'ann@example.com' },
  ]);
});

test('devices go offline, sync, sleep, use a passkey and cause mail', async ({ company }) => {
  const [ann, other] = [
    await company.signIn('ann@example.com'),
    await company.signIn({ roles: ['Writer'] }),
  ];
  const { page } = ann;

  await ann.goOffline();
  await page.goto('/new/Note');
  await page.getByLabel('Subject').fill('Written offline');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page).toHaveURL(/edit/);
  await expect(ann.waitForSync()).rejects.toThrow('out of reach');
  await ann.goOnline();
  await ann.waitForSync();
  await other.waitForSync();
  const seen = await other.withClient(({ documents }) => documents.list({ doctype: 'Note' }));
  expect(seen.rows.map(({ doc }) => doc.subject)).toEqual(['Written offline', 'Seeded']);
  await other.close();

  await ann.addPasskey();
  await company.passTime(31 * MINUTE);
  await page.getByRole('button', { name: 'Use a passkey' }).click();
  await expect(page.getByLabel('Subject')).toHaveValue('Written offline');
  // A new worker on the true time would find its clock set back, and lock.
  await page.reload();
  await expect(page.getByLabel('Subject')).toHaveValue('Written offline');
  expect(await page.evaluate(() => +new Date())).toBeGreaterThan(Date.now() + 30 * MINUTE);
  await ann.lock();
  await ann.unlock();

  await ann.signOut();
  await ann.withClient(({ authService }) => authService.requestPasswordReset('ann@example.com'));
  expect((await company.sentMail()).at(-1)).toMatchObject({
    to: ['ann@example.com'],
    link: expect.stringContaining(company.url),
  });
});
