export const activity = {
  title: 'Commentaires et historique',
  comments: 'Commentaires',
  history: 'Historique',
  write: 'Ajouter un commentaire',
  audience:
    'Visible par tous ceux qui peuvent lire ce document. Tapez @ pour mentionner quelqu’un.',
  mention: 'Mentionner quelqu’un',
  people: 'Personnes à mentionner',
  send: 'Publier',
  none: 'Aucun commentaire pour l’instant.',
  remove: 'Retirer ce commentaire',
  removeTitle: 'Retirer ce commentaire ?',
  removeText: 'Il disparaît pour tout le monde. Le journal d’audit en garde une copie.',
  removeConfirm: 'Retirer',
  unreached:
    'Aucun avis pour : {{users}}. Ce document leur est fermé, ou leurs mentions sont désactivées.',
  unsent: 'Pas encore envoyé',
  madeOffline: 'fait hors ligne, réception : {{when}}',
  reviewed: 'appliqué par {{user}}',
  earlier: 'Voir ce qui précède',
  earlierOffline:
    'Les entrées plus anciennes sont sur le serveur. Elles s’afficheront au retour du réseau.',
  abridged: 'Abrégé sur cet appareil.',
  inFull: 'Tout afficher',
  did: {
    create: 'a créé ce document',
    update: 'a modifié ce document',
    submit: 'a validé ce document',
    cancel: 'a annulé ce document',
    amend: 'a rectifié ce document',
    assign: 'a réattribué ce document',
    rename: 'a renommé ce document',
    share: 'a partagé ce document avec {{holder}}',
    unshare: 'a retiré le partage avec {{holder}}',
  },
  everyone: 'tout le monde',
  until: '{{rights}}, jusqu’au {{when}}',
  row: '{{table}}, ligne {{row}}',
  inRow: '{{field}} ({{row}})',
  added: 'Ajout',
  removed: 'Retrait',
  reordered: 'Ordre modifié',
  was: 'avant',
  now: 'après',
  notices: 'Pour vous',
  allRead: 'Tout marquer comme lu',
  markRead: 'Marquer comme lu',
  notice: {
    mention: '{{user}} vous mentionne sur {{title}}',
    thread: '{{user}} a commenté {{title}}',
    unreached: 'Votre mention sur {{title}} n’a pas atteint {{users}}',
  },
};

export const activityErrors = {
  'comment-empty': 'Écrivez d’abord quelque chose.',
  'comment-too-long':
    'Un commentaire compte au plus {{limit, number}} caractères. Raccourcissez-le, ou publiez-en deux.',
  'too-many-mentions': 'Un commentaire mentionne au plus {{limit, number}} personnes.',
  'comment-not-own': 'Seul son auteur ou un Administrateur peut retirer un commentaire.',
  'takes-no-comments': 'Ce type de document ({{doctype}}) ne se commente pas.',
  'trail-closed':
    'Aucun de vos rôles n’ouvre le journal d’audit. Adressez-vous à un Gestionnaire système.',
  'trail-export-closed':
    'Aucun de vos rôles ne permet d’exporter. Adressez-vous à un Gestionnaire système.',
};
