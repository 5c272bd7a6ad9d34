export const requests = {
  title: 'Demandes d’accès',
  ask: 'Demander l’accès',
  askText:
    'La demande va à ceux qui peuvent l’accorder. Sans réseau, elle attend sur cet appareil.',
  reason: 'Pourquoi en avez-vous besoin ?',
  send: 'Envoyer la demande',
  sent: 'Demande enregistrée',
  asked: 'Demande en cours',
  secondPerson: 'Vous avez créé ce document : quelqu’un d’autre doit le valider.',
  need: {
    right: '{{right}} : {{subject}}',
    field: '{{right}} : champ « {{field}} », {{subject}}',
    screen: 'L’écran « {{screen}} »',
    permission: 'La permission {{permission}}',
  },
  none: 'Aucune demande',
  noneText:
    'Partout où un accès vous manque, vous pouvez le demander. Vos demandes s’affichent ici, avec celles que vous pouvez accorder.',
  all: 'Historique',
  own: 'Vos demandes',
  answers: 'Réponses à vos demandes',
  incoming_one: '{{count, number}} demande attend une réponse',
  incoming_other: '{{count, number}} demandes attendent une réponse',
  status: { Open: 'En attente', Approved: 'Accordée', Declined: 'Refusée' },
  queued: 'Pas encore envoyée',
  over: 'Expirée',
  until: 'jusqu’au {{until}}',
  withdraw: 'Retirer',
  grant: 'Ce qui suffirait, du plus limité au plus large',
  share: 'Partager ce document',
  shareText: 'Ouvre ce seul document, et rien d’autre.',
  role: 'Le rôle {{role}}',
  changes: 'Lui permet d’agir davantage sur : {{doctypes}}.',
  sees: 'Lui permet d’en voir plus dans : {{doctypes}}.',
  administrates: 'Lui permet de gérer les utilisateurs et les rôles.',
  period: 'Durée',
  days_one: '{{count, number}} jour',
  days_other: '{{count, number}} jours',
  latest: 'Prend fin au plus tard le {{until}}, comme votre propre accès.',
  note: 'Note (facultative)',
  approve: 'Accorder',
  markDone: 'Marquer comme traitée',
  decline: 'Refuser',
  met: 'Cette personne a désormais cet accès : il n’y a rien à accorder.',
  unseen: 'Vous ne voyez pas ce document en entier : seul son type est pris en compte.',
  onlyRestriction: 'Ses rôles le permettent. Seule sa restriction sur « {{allow}} » s’y oppose.',
  restricted: 'Sa restriction sur « {{allow}} » s’y oppose, quel que soit le rôle.',
  maybe: 'Sa restriction sur « {{allow}} » peut s’y opposer.',
  nothing: 'Aucun partage ni rôle que vous pouvez donner ne suffirait.',
  missing: 'Ce document n’existe pas. Il a pu être supprimé, ou son nom mal saisi.',
  drastic:
    'Seul un rôle aux pouvoirs de Gestionnaire système suffirait. Envisagez d’en créer un plus limité.',
  openRestrictions: 'Ouvrir ses restrictions',
};

export const review = {
  intro: 'Ce qui mérite un second regard dans les droits de chacun.',
  settings: 'Régler les contrôles',
  open: 'Ouvrir la revue de sécurité',
  pairsHeld_one: 'Dans {{count, number}} cas, quelqu’un a déjà les deux rôles d’une paire.',
  pairsHeld_other: 'Dans {{count, number}} cas, quelqu’un a déjà les deux rôles d’une paire.',
  clear: 'Rien à signaler',
  found_one: '{{count, number}} à voir',
  found_other: '{{count, number}} à voir',
  unchecked: 'Non vérifié',
  partial:
    'Vous ne voyez pas tous les documents que ce contrôle examine. Voyez un Gestionnaire système.',
  needsNetwork: 'Seul le serveur le sait. Ce sera vérifié au retour du réseau.',
  asking: 'Interrogation du serveur…',
  more: 'Afficher la suite',
  checks: {
    brokenPairs: {
      title: 'Rôles à séparer',
      text: 'Les personnes qui avaient les deux rôles d’une paire avant sa déclaration.',
    },
    secondFactor: {
      title: 'Administrateurs sans second facteur',
      text: 'Ils peuvent changer les accès de tous, et un mot de passe volé suffirait.',
    },
    openRights: {
      title: 'Droits donnés à Invité ou à Tous',
      text: 'Le rôle Tous vaut pour toute personne connectée. Invité vaut aussi pour les visiteurs.',
    },
    shares: {
      title: 'Partages anciens, ou avec tout le monde',
      text: 'Toujours en vigueur, et ouverts à tous ou vieux d’au moins {{days, number}} jours.',
    },
    devices: {
      title: 'Appareils en fin de durée hors ligne',
      text: 'Sans contact depuis longtemps, avec peut-être du travail non envoyé. S’y connecter en ligne la renouvelle.',
    },
    dormantAccounts: {
      title: 'Comptes dormants',
      text: 'Activés, mais inutilisés depuis {{days, number}} jours.',
    },
    unusedRoles: { title: 'Rôles inutilisés', text: 'Personne ne les a, ni ne doit les recevoir.' },
    dormantKeys: {
      title: 'Clés d’API dormantes',
      text: 'Inutilisées depuis {{days, number}} jours. Seul un Administrateur voit celles d’un Administrateur.',
    },
  },
  holds: 'Cumule {{first}} et {{second}}',
  willHold: 'Cumulera {{first}} et {{second}} à partir du {{from}}',
  passwordAlone: 'Se connecte avec un simple mot de passe',
  notSetUp: 'Devra en configurer un à sa prochaine connexion complète',
  lastUsed: 'Dernière utilisation : {{when}}',
  neverUsed: 'N’a jamais servi',
  shared: '{{doctype}} · {{holder}} · {{when}}',
  stops: 'S’arrête le {{until}}',
  stopped: 'Arrêté depuis le {{until}}',
  unheld: 'Aucun titulaire',
  atLevel: '{{rights}} (niveau {{level}})',
  setUp: 'Le configurer',
  revoke: 'Révoquer',
  fixes: {
    require: {
      action: 'L’exiger',
      text: 'Cette personne le configurera à sa prochaine connexion complète.',
    },
    disableUser: {
      action: 'Désactiver',
      text: 'Cette personne ne pourra plus se connecter. Ses documents restent, et vous pourrez la réactiver.',
    },
    disableRole: {
      action: 'Désactiver',
      text: 'Ce rôle ne pourra plus être attribué. Ses droits sont conservés, au cas où vous le réactiveriez.',
    },
    unshare: { action: 'Retirer', text: 'Le partage disparaît. Le document reste tel quel.' },
    removeRight: {
      action: 'Retirer',
      text: 'Ceux qui ont ce droit par un autre rôle le gardent. Tous les autres le perdent.',
    },
    reportLost: {
      action: 'Déclarer perdu',
      text: 'Seulement si personne ne sait où il est. Tous ses utilisateurs en sont exclus, et il est effacé à son prochain contact.',
    },
    takeRole: {
      action: 'Retirer {{name}}',
      text: 'Cette personne perd ce rôle et garde les autres.',
    },
    leaveTeam: {
      action: 'Retirer de l’équipe {{name}}',
      text: 'Cette personne quitte l’équipe, avec ses rôles, ses partages et ses restrictions.',
    },
  },
  export: {
    action: 'Exporter',
    title: 'Qui a quoi',
    text: 'Une ligne par droit, partage et restriction de chaque utilisateur, avec son origine et sa fin. L’export est inscrit au journal d’audit.',
    columns: {
      user: 'Utilisateur',
      fullName: 'Nom',
      enabled: 'Activé',
      kind: 'Nature',
      role: 'Rôle',
      team: 'Par l’équipe',
      docType: 'Type de document',
      value: 'Document ou valeur',
      level: 'Niveau',
      scope: 'Portée',
      rights: 'Droits',
      validFrom: 'Début',
      validUntil: 'Fin',
    },
  },
};

export const oversightErrors = {
  'roles-kept-apart':
    '{{user}} cumulerait {{first}} et {{second}}, qui doivent rester séparés. Retirez l’un des deux, ou terminez-le avant le début de l’autre.',
  'duties-kept-apart':
    'Quelqu’un cumulerait deux rôles qui doivent rester séparés. Voyez un Gestionnaire système.',
  'needs-second-person':
    'Ce document ({{doctype}}) ne peut être validé ni par son créateur, ni en son nom. Quelqu’un d’autre doit l’ouvrir et le valider.',
  'request-needs-account': 'Connectez-vous avec votre propre compte pour demander un accès.',
  'request-unclear':
    'Cette demande ne porte sur rien qui puisse être accordé. Voyez votre administrateur.',
  'request-repeated': 'Vous l’avez déjà demandé. Attendez la réponse.',
  'too-many-open-requests': 'Vous avez déjà {{limit}} demandes en attente. Retirez-en une d’abord.',
  'request-fixed': 'Une demande ne se modifie pas, et ne se retire qu’avant sa réponse.',
  'own-request': 'Personne ne répond à sa propre demande. Quelqu’un d’autre doit le faire.',
  'request-closed':
    'Cette demande a déjà reçu sa réponse, a été retirée ou ne dépend plus de vous. Votre réponse n’a rien changé, et peut être abandonnée.',
  'grant-would-not-do': 'Cela ne donnerait plus ce qui est demandé. Répondez de nouveau.',
  'grant-already-over': 'Cet accès devait finir le {{until}}, date passée. Répondez de nouveau.',
  'grant-overtaken':
    'Quelqu’un lui a depuis donné ou retiré le rôle {{role}}. Répondez de nouveau.',
};
