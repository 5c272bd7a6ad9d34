export const oversightLabels = {
  Oversight: 'Supervision',
  'Separation of Duties': 'Séparation des tâches',
  'Roles Kept Apart': 'Rôles à séparer',
  'Nobody can be given both roles of a pair. Whoever holds both already keeps them, and is listed in the security review.':
    'Personne ne peut recevoir les deux rôles d’une paire. Qui les a déjà les garde, et figure dans la revue de sécurité.',
  'Not Submitted by Their Creator': 'Jamais validés par leur créateur',
  'Someone else must submit these. This binds Administrators too.':
    'Quelqu’un d’autre doit les valider. Cela vaut aussi pour les Administrateurs.',
  'Security Review': 'Revue de sécurité',
  SecurityReview: 'Revue de sécurité',
  'Review After (days)': 'À revoir après (jours)',
  'Lists accounts and keys unused for this long, and shares as old as this.':
    'Signale les comptes et les clés inutilisés depuis ce délai, et les partages de cet âge.',
  Pair: 'Paire',
  'Never With': 'Jamais avec',
  Reason: 'Motif',

  'Access Request': 'Demande d’accès',
  'Access Requests': 'Demandes d’accès',
  Request: 'Demande',
  Right: 'Droit',
  Field: 'Champ',
  'Restricted By': 'Restreint par',
  Answer: 'Réponse',
  Status: 'État',
  Open: 'En attente',
  Approved: 'Accordée',
  Declined: 'Refusée',
  'Answered By': 'Réponse de',
  Note: 'Note',
};
