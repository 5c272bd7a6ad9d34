import type { Letter } from './mail.ts';

const KEYS = '/user-settings?tab=security';

const english = {
  tag: 'en',
  greeting: (name: string | undefined) => (name ? `Hello ${name},` : 'Hello,'),
  someone: 'A colleague',
  code: (company: string, code: string, lasts: string): Letter => ({
    subject: `Your sign-in code for ${company}`,
    paragraphs: [`Type this code to finish signing in. It works once, for ${lasts}.`],
    code,
    footnote: 'If you are not signing in now, someone has your password. Change it.',
  }),
  welcome: (company: string, email: string): Letter => ({
    subject: `Welcome to ${company}`,
    paragraphs: [`Your account at ${company} is ready. Sign in as ${email}.`],
    link: { label: 'Sign in', path: '/' },
  }),
  invitation: (company: string, path: string, lasts: string): Letter => ({
    subject: `You are invited to ${company}`,
    paragraphs: [`You have an account at ${company}. Choose a password to start using it.`],
    link: { label: 'Choose a password', path },
    footnote: `The link works once, for ${lasts}. After that, ask for a new invitation.`,
  }),
  reset: (company: string, path: string, lasts: string): Letter => ({
    subject: `Reset your password for ${company}`,
    paragraphs: ['Someone asked to reset your password. If it was you, choose a new one.'],
    link: { label: 'Choose a new password', path },
    footnote: `The link works once, for ${lasts}. If you did not ask for it, your password stays as it is.`,
  }),
  verification: (company: string, path: string, lasts: string): Letter => ({
    subject: `Confirm your email for ${company}`,
    paragraphs: [`Confirm that this address is yours to finish registering at ${company}.`],
    link: { label: 'Confirm my email', path },
    footnote: `The link works once, for ${lasts}. If you did not register, no account is made.`,
  }),
  registeredAlready: (company: string): Letter => ({
    subject: `You already have an account at ${company}`,
    paragraphs: ['Someone tried to register with this address. Your account has not changed.'],
    link: { label: 'Sign in', path: '/' },
  }),
  share: (sharer: string, title: string, path: string): Letter => ({
    subject: `${sharer} shared ${title} with you`,
    paragraphs: [`${sharer} shared ${title} with you.`],
    link: { label: 'Open the document', path },
  }),
  mention: (writer: string, title: string) => `${writer} mentioned you on ${title}`,
  thread: (writer: string, title: string) => `${writer} commented on ${title}`,
  comment: (subject: string, text: string, path: string): Letter => ({
    subject,
    paragraphs: [`${subject}:`, `“${text}”`],
    link: { label: 'Read and reply', path },
    footnote: 'You can turn off mentions and thread notices in My settings.',
  }),
  apiKey: (company: string): Letter => ({
    subject: `A new API key for your account at ${company}`,
    paragraphs: ['An API key was made that acts as you. If you did not expect it, revoke it.'],
    link: { label: 'See your keys', path: KEYS },
  }),
  undelivered: (subject: string, to: string): Letter => ({
    subject: `Not delivered: ${subject}`,
    paragraphs: [
      `Your message to ${to} could not be delivered. Check the address, and send it again.`,
    ],
    footnote: 'An Administrator can read the mail server’s answer in Settings.',
  }),
  test: (company: string): Letter => ({
    subject: `Test message from ${company}`,
    paragraphs: ['If you can read this, the mail settings work.'],
  }),
};

export type Words = typeof english;

const french: Words = {
  tag: 'fr',
  greeting: (name) => (name ? `Bonjour ${name},` : 'Bonjour,'),
  someone: 'Un collègue',
  code: (company, code, lasts) => ({
    subject: `Votre code de connexion à ${company}`,
    paragraphs: [`Saisissez ce code pour vous connecter. Il sert une fois, pendant ${lasts}.`],
    code,
    footnote: 'Si ce n’est pas vous, quelqu’un connaît votre mot de passe. Changez-le.',
  }),
  welcome: (company, email) => ({
    subject: `Bienvenue chez ${company}`,
    paragraphs: [`Votre compte chez ${company} est prêt. Connectez-vous avec ${email}.`],
    link: { label: 'Se connecter', path: '/' },
  }),
  invitation: (company, path, lasts) => ({
    subject: `Votre invitation chez ${company}`,
    paragraphs: [`Vous avez un compte chez ${company}. Choisissez un mot de passe pour commencer.`],
    link: { label: 'Choisir un mot de passe', path },
    footnote: `Le lien sert une fois, pendant ${lasts}. Ensuite, demandez une nouvelle invitation.`,
  }),
  reset: (company, path, lasts) => ({
    subject: `Réinitialisez votre mot de passe chez ${company}`,
    paragraphs: [
      'Quelqu’un a demandé à réinitialiser votre mot de passe. Si c’est vous, choisissez-en un nouveau.',
    ],
    link: { label: 'Choisir un nouveau mot de passe', path },
    footnote: `Le lien sert une fois, pendant ${lasts}. Si vous n’avez rien demandé, votre mot de passe reste le même.`,
  }),
  verification: (company, path, lasts) => ({
    subject: `Confirmez votre adresse pour ${company}`,
    paragraphs: [`Confirmez cette adresse pour terminer votre inscription chez ${company}.`],
    link: { label: 'Confirmer mon adresse', path },
    footnote: `Le lien sert une fois, pendant ${lasts}. Si vous n’avez rien demandé, aucun compte n’est créé.`,
  }),
  registeredAlready: (company) => ({
    subject: `Vous avez déjà un compte chez ${company}`,
    paragraphs: ['Quelqu’un a voulu s’inscrire avec cette adresse. Votre compte n’a pas changé.'],
    link: { label: 'Se connecter', path: '/' },
  }),
  share: (sharer, title, path) => ({
    subject: `${sharer} a partagé ${title} avec vous`,
    paragraphs: [`${sharer} a partagé ${title} avec vous.`],
    link: { label: 'Ouvrir le document', path },
  }),
  mention: (writer, title) => `${writer} vous mentionne sur ${title}`,
  thread: (writer, title) => `${writer} a commenté ${title}`,
  comment: (subject, text, path) => ({
    subject,
    paragraphs: [`${subject} :`, `« ${text} »`],
    link: { label: 'Lire et répondre', path },
    footnote: 'Les mentions et les avis des discussions se désactivent dans Mes réglages.',
  }),
  apiKey: (company) => ({
    subject: `Nouvelle clé d’API pour votre compte chez ${company}`,
    paragraphs: ['Une clé d’API agit désormais en votre nom. Si cela vous surprend, révoquez-la.'],
    link: { label: 'Voir vos clés', path: KEYS },
  }),
  undelivered: (subject, to) => ({
    subject: `Non distribué : ${subject}`,
    paragraphs: [
      `Votre message à ${to} n’a pas pu être distribué. Vérifiez l’adresse, puis renvoyez-le.`,
    ],
    footnote: 'Un Administrateur peut lire la réponse du serveur de messagerie dans les réglages.',
  }),
  test: (company) => ({
    subject: `Message d’essai de ${company}`,
    paragraphs: ['Si vous lisez ceci, les réglages de messagerie fonctionnent.'],
  }),
};

/** Takes a User's `language`. */
export function wordsIn(language: unknown): Words {
  return language === 'French' ? french : english;
}

/** Such as "30 minutes" or "3 jours". */
export function duration(minutes: number, { tag }: Words): string {
  const hours = minutes / 60;
  const [count, unit] =
    hours > 24 ? [hours / 24, 'day'] : hours >= 1 ? [hours, 'hour'] : [minutes, 'minute'];
  return new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay: 'long' }).format(count);
}
