export const rights = {
  read: 'Lire',
  write: 'Modifier',
  create: 'Créer',
  delete: 'Supprimer',
  submit: 'Valider',
  cancel: 'Annuler',
  amend: 'Rectifier',
  report: 'Rapports',
  export: 'Exporter',
  import: 'Importer',
  share: 'Partager',
  print: 'Imprimer',
  email: 'Envoyer',
  select: 'Choisir',
  assign: 'Attribuer',
  setUserPermissions: 'Restreindre',
};

export const impersonalSteps = {
  'unknown-right': 'Ce droit n’existe pas.',
  'unknown-doctype': 'Aucun type de document ne s’appelle « {{doctype}} ».',
  'child-doctype': 'Les lignes « {{doctype}} » s’ouvrent depuis le document qui les contient.',
  'not-submittable': 'Les documents « {{doctype}} » ne se valident pas.',
  'open-to-read': 'Toute personne connectée peut lire ceci.',
};

export const steps = {
  ...impersonalSteps,
  'unknown-user': 'Votre compte est inconnu ici.',
  'disabled-user': 'Votre compte est désactivé.',
  administrator: 'Vous êtes Administrateur.',
  'own-record': 'Ce document vous concerne.',
  'no-role': 'Aucun de vos rôles ne donne le droit « {{right}} » sur « {{doctype}} ».',
  'role-grants': 'Votre rôle {{role}} donne le droit « {{right}} » sur « {{doctype}} ».',
  'out-of-scope': 'Votre rôle {{role}} ne donne le droit « {{right}} » que sur {{scope}}.',
  'role-restricted':
    'Votre rôle {{role}} donne le droit « {{right}} », mais dans la limite de vos restrictions.',
  restriction:
    'Avec votre restriction sur « {{allow}} », la valeur du champ « {{field}} » {{obstacle}}.',
  'hidden-restriction': 'Une de vos restrictions s’y oppose, sur un champ que vous ne voyez pas.',
  'share-grants': 'Un partage vous donne le droit « {{right}} ».',
  'share-expired': 'Un partage vous donnait le droit « {{right}} », mais il a expiré.',
};

export const access = {
  scope: {
    own: 'vos documents',
    team: 'vos documents et ceux de votre équipe',
    all: 'tous les documents',
  },
  obstacle: {
    excluded: 'est exclue',
    empty: 'ne peut pas être vide',
    'not-allowed': 'n’est pas autorisée',
  },
  denied: 'Accès refusé',
  missing:
    'Cet écran demande le droit « {{right}} » sur « {{doctype}} ». Si votre travail l’exige, voyez votre administrateur.',
  closed: 'Cet écran ne vous est pas ouvert. Si votre travail l’exige, voyez votre administrateur.',
  missingScreen: 'Aucun de vos rôles n’ouvre l’écran « {{screen}} ».',
  granted: 'Vous avez accès',
  grantedText: 'Vous avez maintenant le droit « {{right}} » sur « {{doctype}} ».',
  continue: 'Continuer',
  noScreen: 'Il n’y a rien à cette adresse',
  noScreenText: 'Le lien est peut-être mal saisi ou périmé.',
};
