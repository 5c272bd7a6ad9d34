import { expect, onTestFinished, test } from 'vitest';
import { ADMIN, must, startTestServer } from '../fixtures/test-server.ts';
import { takeMail } from '../mail/fixtures/mailbox.ts';
import { noticesOf } from './notices.ts';

const Patron = {
  name: 'Patron',
  series: 'PAT',
  titleField: 'called',
  fields: [{ fieldname: 'called', fieldtype: 'Data' }],
};
const Loan = {
  name: 'Loan',
  series: 'LOAN',
  titleField: 'patron',
  fields: [{ fieldname: 'patron', fieldtype: 'Link', target: 'Patron' }],
};

test('notices and mail follow a title that is a link, as screens do, for those who may look it up', async () => {
  const server = await startTestServer({ doctypes: [Patron, Loan] });
  onTestFinished(() => server.close());
  const admin = await server.signIn(ADMIN);
  const patron = await must(admin.create('Patron', { called: 'Mirabel' }));
  const name = await must(admin.create('Loan', { patron }));

  for (const [user, reads, title] of [
    ['ann@example.com', ['Loan', 'Patron'], 'Mirabel'],
    ['ben@example.com', ['Loan'], patron],
  ]) {
    const permissions = reads.map((docType) => ({ docType }));
    const role = await must(admin.create('Role', { name: user, permissions }));
    await must(admin.create('User', { name: user, sendWelcomeEmail: false, roles: [{ role }] }));
    await must(admin.create('DocShare', { shareDocType: 'Loan', shareName: name, user }));
    const comment = { comment: crypto.randomUUID(), text: 'Overdue', mentions: [user] };
    await must(admin.send({ type: 'comment', doctype: 'Loan', name, ...comment }));

    const mail = (await takeMail(server)).filter(({ to }) => to === user);
    expect(mail.map(({ subject }) => subject).toSorted()).toEqual([
      `Ada Admin mentioned you on ${title}`,
      `Ada Admin shared ${title} with you`,
    ]);
    const notices = server.service.company.read(({ db, accessOf }) =>
      noticesOf(db, accessOf(user)),
    );
    expect(await notices).toMatchObject([{ name, title }]);
  }
});
