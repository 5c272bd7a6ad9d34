import { impersonalSteps } from './access.ts';

export const inspector = {
  question: 'Cet utilisateur peut-il faire ceci ?',
  questionText: 'La réponse vient des règles qui décident de chaque enregistrement.',
  right: 'Droit',
  document: 'Document',
  documentText: 'Laissez vide pour interroger le type dans son ensemble.',
  partial:
    'Cet appareil ne contient que ce que vous pouvez voir, et c’est trop peu pour une réponse sûre. Voyez un Administrateur.',
  allowed: {
    document: 'Oui : {{user}} a le droit « {{right}} » sur ce document ({{doctype}}).',
    doctype:
      'Oui : {{user}} a le droit « {{right}} » sur « {{doctype}} », dans les limites ci-dessous.',
  },
  denied: {
    document: 'Non : {{user}} n’a pas le droit « {{right}} » sur ce document ({{doctype}}).',
    doctype: 'Non : {{user}} n’a pas le droit « {{right}} » sur « {{doctype}} ».',
  },
  why: 'Pourquoi',
  open: 'Ouvrir : {{doctype}}',
  action: 'Qui a accès',
  whoCan: 'Qui peut faire quoi avec ce document',
  whoCanText: 'Choisissez un droit pour voir d’où il vient.',
  nobody: 'Personne n’a de droit sur ce document.',
  throughTeam: '{{role}} (par l’équipe {{team}})',
  scope: {
    own: 'les documents dont {{user}} est propriétaire',
    team: 'les documents dont {{user}} ou son équipe est propriétaire',
    all: 'tous les documents de ce type que ses restrictions autorisent',
  },
  holder: { user: '{{user}}', team: 'l’équipe {{team}}', everyone: 'tout le monde' },
  steps: {
    ...impersonalSteps,
    'unknown-user': 'Aucun utilisateur ne s’appelle {{user}}.',
    'disabled-user': '{{user}} a un compte désactivé.',
    administrator: '{{user}} a le rôle {{role}}, qui permet tout.',
    'own-record': 'Ce document concerne {{user}}.',
    'no-role': '{{user}} n’a aucun rôle qui donne le droit « {{right}} » sur « {{doctype}} ».',
    'role-grants': 'Le rôle {{role}} donne le droit « {{right}} » sur {{scope}}.',
    'out-of-scope':
      'Le rôle {{role}} ne donne le droit « {{right}} » que sur {{scope}}, et celui-ci n’en fait pas partie.',
    'role-restricted':
      'Le rôle {{role}} donnerait le droit « {{right}} », mais une restriction s’y oppose.',
    'not-allowed':
      'Une restriction sur « {{allow}} » limite {{user}} à {{values}}, et le champ « {{field}} » de ce document a une autre valeur.',
    excluded:
      'Une restriction sur « {{allow}} » exclut {{values}} pour {{user}}, et le champ « {{field}} » de ce document en fait partie.',
    empty:
      'Une restriction stricte sur « {{allow}} » limite {{user}} à {{values}}, et le champ « {{field}} » de ce document est vide.',
    'hidden-restriction': 'Une restriction s’y oppose, sur un champ que vous ne voyez pas.',
    'share-grants': 'Un partage avec {{holder}} donne le droit « {{right}} ».',
    'share-expired': 'Un partage avec {{holder}} donnait le droit « {{right}} », mais il a expiré.',
  },
};
