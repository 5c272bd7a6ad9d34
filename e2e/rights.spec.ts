import { readFile } from 'node:fs/promises';
import { RIGHTS } from 'keyward/engine';
import { link } from './fixtures/console.ts';
import { expect, test } from './fixtures/index.ts';
import { button, field, heading, more, pick, save } from './fixtures/screens.ts';
import { expectSound } from './fixtures/soundness.ts';

const [CLERK, COLLEAGUE] = ['clerk@example.com', 'colleague@example.com'];
const subject = { fieldname: 'subject', fieldtype: 'Data', label: 'Subject' };
const flagOf = (right) => (right === 'setUserPermissions' ? right : `${right}Perm`);

/** The clerk's role has one row for each right, on a doctype of that right's own. */
const typeFor = (right) => `For${right[0].toUpperCase()}${right.slice(1)}`;
const doctypeFor = (right, index) => ({
  name: typeFor(right),
  label: 'Job',
  pluralLabel: 'Jobs',
  series: `J${String.fromCodePoint(65 + index)}`,
  isSubmittable: true,
  titleField: 'subject',
  fields: [subject],
});
const Visit = {
  name: 'Visit',
  series: 'VISIT',
  fields: [subject, { fieldname: 'job', fieldtype: 'Link', target: 'ForSelect', label: 'Job' }],
};

/** Goes to an address with no reload, as a link would. */
const go = (page, address) => page.evaluate((to) => history.pushState({}, '', to), address);
const dialog = (page) => page.getByRole('dialog').or(page.getByRole('alertdialog'));

async function form({ page, doctype, name, title }) {
  await go(page, `/edit/${doctype}/${name}`);
  await expect(heading(page, title)).toBeVisible();
}

async function list({ page, doctype, title }) {
  await go(page, `/list/${doctype}`);
  await expect(link(page.getByRole('table'), title)).toBeVisible();
}

async function closed({ page, right }, address) {
  await go(page, '/sync');
  await expect(page).toHaveTitle(/Sync/);
  await go(page, address);
  await expect(page).toHaveURL(new RegExp(`permission-denied\\?right=${right}`));
  await expect(page.getByRole('main')).toContainText(new RegExp(`${right} right on Job`, 'i'));
}

/** With only what the clerk holds beside it, the menu has nothing to offer, and so no button. */
const MORE = 'More actions';

/** A button of the form, or an item of its menu, and the question that follows. */
const action = (name, confirm, { fill, isInMenu } = {}) => ({
  async refused(job) {
    await form(job);
    await expect(button(job.page, isInMenu ? MORE : name)).toBeHidden();
  },
  async use(job) {
    await form(job);
    await (isInMenu ? more(job.page, name) : button(job.page, name).click());
    await fill?.(job.page);
    await button(dialog(job.page), confirm).click();
    await expect(dialog(job.page)).toBeHidden();
  },
});

const stored =
  (values) =>
  async ({ company, doctype, name }) =>
    expect(await company.get(doctype, name)).toMatchObject(values);
const made = (values, other) => async (job) =>
  expect(await job.company.all(other ?? job.doctype)).toContainEqual(
    expect.objectContaining(values),
  );

/**
 * `beside` is what the clerk holds throughout, so that one right alone makes the difference.
 * `use` runs offline, and `arrived` looks at the server afterwards.
 */
const FEATURES = {
  read: {
    beside: ['select'],
    refused: (job) => closed(job, `/list/${job.doctype}`),
    async use(job) {
      await list(job);
      await link(job.page, job.title).click();
      await expect(job.page.getByText('Read only')).toBeVisible();
    },
  },
  write: {
    async refused(job) {
      await form(job);
      await expect(job.page.getByText('Read only')).toBeVisible();
      await expect(button(job.page, 'Save')).toBeHidden();
    },
    async use(job) {
      await form(job);
      await field(job.page, 'Subject').fill('Changed');
      await save(job.page);
    },
    arrived: stored({ subject: 'Changed' }),
  },
  create: {
    refused: (job) => closed(job, `/new/${job.doctype}`),
    async use(job) {
      await list(job);
      await link(job.page, 'New Job').click();
      await field(job.page, 'Subject').fill('Typed');
      await button(job.page, 'Save').click();
      await expect(heading(job.page, 'Typed')).toBeVisible();
    },
    arrived: made({ subject: 'Typed', owner: CLERK }),
  },
  delete: {
    ...action('Delete', 'Delete', { isInMenu: true }),
    arrived: async ({ company, doctype }) => expect(await company.all(doctype)).toEqual([]),
  },
  submit: {
    beside: ['read', 'write'],
    ...action('Submit', 'Submit'),
    arrived: stored({ docstatus: 1 }),
  },
  cancel: {
    beside: ['read', 'write', 'submit'],
    docstatus: 1,
    ...action('Cancel', 'Cancel document'),
    arrived: stored({ docstatus: 2 }),
  },
  amend: {
    beside: ['read', 'write', 'create'],
    docstatus: 2,
    ...action('Amend', 'Amend'),
    arrived: (job) => made({ amendedFrom: job.name, docstatus: 0 })(job),
  },
  report: {
    docstatus: 1,
    refused: (job) => closed(job, `/report/${job.doctype}`),
    async use(job) {
      const { page, title } = job;
      await list(job);
      await more(page, 'Report on these');
      await field(page, 'Group by').selectOption('subject');
      await expect(page.getByRole('row', { name: title })).toHaveText(`${title}1`);
    },
  },
  export: {
    async refused(job) {
      await list(job);
      await expect(button(job.page, MORE)).toBeHidden();
    },
    async use(job) {
      const { page } = job;
      await list(job);
      await more(page, 'Export');
      await page.getByRole('radio', { name: 'CSV' }).check();
      const download = page.waitForEvent('download');
      await button(page, 'Download').click();
      expect(await readFile(await (await download).path(), 'utf8')).toContain(job.title);
    },
  },
  import: {
    beside: ['read', 'create'],
    refused: (job) => closed(job, `/import/${job.doctype}`),
    async use(job) {
      const { page } = job;
      const file = {
        name: 'jobs.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from('Subject\nFiled'),
      };
      await list(job);
      await more(page, 'Import');
      await field(page, 'Choose a file').setInputFiles(file);
      await button(page, 'Import 1 document').click();
      await expect(page.getByText('1 document is saved on this device.')).toBeVisible();
    },
    arrived: made({ subject: 'Filed' }),
  },
  share: {
    ...action('Share', 'Close', {
      async fill(page) {
        await pick(page, 'User', 'Colleague');
        await button(page, 'Add share').click();
        await expect(page.getByText('Shared', { exact: true })).toBeVisible();
      },
    }),
    arrived: (job) => made({ shareName: job.name, user: COLLEAGUE }, 'DocShare')(job),
  },
  print: {
    refused: (job) => closed(job, `/print/${job.doctype}?names=${job.name}`),
    async use(job) {
      await form(job);
      await link(job.page, 'Print').click();
      await expect(job.page.getByRole('article')).toContainText(job.title);
    },
  },
  email: {
    ...action('Send by email', 'Send', {
      fill: (page) => field(page, 'To').fill('buyer@client.test'),
      isInMenu: true,
    }),
    arrived: async ({ company, title }) =>
      expect(await company.sentMail()).toContainEqual(
        expect.objectContaining({
          to: ['buyer@client.test'],
          text: expect.stringContaining(title),
        }),
      ),
  },
  select: {
    beside: [],
    async refused({ page, device, doctype }) {
      await go(page, '/new/Visit');
      await page.getByRole('combobox', { name: 'Job' }).fill('Job');
      await expect(page.getByRole('listbox')).toContainText('Nothing matches');
      // The picker says that while it waits, too.
      const offered = ({ documents }, target) => documents.linkOptions({ target });
      expect(await device.withClient(offered, doctype)).toEqual([]);
      await page.keyboard.press('Escape');
    },
    async use({ page, title }) {
      await go(page, '/new/Visit');
      await pick(page, 'Job', title);
      await button(page, 'Save').click();
      await expect(page).toHaveURL(/edit\/Visit/);
    },
    arrived: (job) => made({ job: job.name }, 'Visit')(job),
  },
  assign: {
    ...action('Assign', 'Assign', { fill: (page) => pick(page, 'Owner', 'Colleague') }),
    arrived: stored({ owner: COLLEAGUE }),
  },
  setUserPermissions: {
    ...action('Restrict a user', 'Add restriction', {
      fill: (page) => pick(page, 'User', 'Colleague'),
    }),
    async arrived(job) {
      const { page, company, device } = job;
      await made({ user: COLLEAGUE, forValue: job.name }, 'UserPermission')(job);
      await action('Restrict a user', 'Lift restriction', {
        async fill() {
          await pick(page, 'User', 'Colleague');
          await expect(page.getByText('They have this restriction.')).toBeVisible();
          await page.getByRole('radio', { name: 'Lift restriction' }).check();
          await expectSound(page, 'restrict');
        },
      }).use(job);
      await device.waitForSync();
      expect(await company.all('UserPermission')).toEqual([]);
    },
  },
};

function clerkRole(holdsEach) {
  const row = (docType, held) => ({
    docType,
    ...Object.fromEntries(RIGHTS.map((right) => [flagOf(right), held.includes(right)])),
  });
  const rows = RIGHTS.map((right) => {
    const { beside = ['read'] } = FEATURES[right];
    return row(typeFor(right), holdsEach ? [...beside, right] : beside);
  });
  const permissions = [...rows, row('Visit', ['read', 'create'])];
  return { doctype: 'Role', name: 'Clerk', deskAccess: true, permissions };
}

test.use({ keyward: { doctypes: [...RIGHTS.map(doctypeFor), Visit] } });

test('each right opens its feature, offline, and nothing else does', async ({ company }) => {
  const names = await company.seed([
    ...RIGHTS.map((right) => ({
      doctype: typeFor(right),
      subject: `Job to ${right}`,
      docstatus: FEATURES[right].docstatus,
    })),
    clerkRole(false),
    { doctype: 'User', name: CLERK, firstName: 'Clerk', roles: [{ role: 'Clerk' }] },
    { doctype: 'User', name: COLLEAGUE, firstName: 'Colleague' },
  ]);
  const device = await company.signIn(CLERK);
  const { page } = device;
  const forEachRight = async (part) => {
    for (const [index, right] of RIGHTS.entries()) {
      const job = { right, doctype: typeFor(right), name: names[index], title: `Job to ${right}` };
      const step = FEATURES[right][part];
      if (!step && part === 'arrived') continue;
      await test.step(`${right}: ${part}`, () => step({ ...job, page, device, company }));
    }
  };

  await device.goOffline();
  await forEachRight('refused');

  await company.seed([clerkRole(true)]);
  await device.goOnline();
  await device.waitForSync();
  await device.goOffline();
  await forEachRight('use');

  await device.goOnline();
  await device.waitForSync();
  await forEachRight('arrived');
});
