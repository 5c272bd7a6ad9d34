export const users = {
  signedIn: 'Dernière connexion : {{when}}',
  disabled: 'Désactivé',
  timeZoneText: 'Par exemple Africa/Douala. Laissez vide pour suivre l’appareil.',
  add: 'Ajouter',
  join: 'Ajouter à une équipe',
  leave: 'Retirer de l’équipe {{team}}',
  takeOut: 'Retirer',
  teamsText:
    'Les membres ont les rôles et les restrictions de l’équipe. Ici, toute modification est enregistrée aussitôt.',
  noTeams: 'Dans aucune équipe.',
  teamGives: 'Donne {{roles}}',
  teamGivesNone: 'Ne donne aucun rôle',
  sharedWith: 'Partagé avec cet utilisateur',
  sharedBy: 'Partagé par cet utilisateur',
  sharesRemain_one:
    'Retirer un accès ne met fin à aucun partage. Il reste {{count, number}} partage reçu ou donné par cet utilisateur.',
  sharesRemain_other:
    'Retirer un accès ne met fin à aucun partage. Il reste {{count, number}} partages reçus ou donnés par cet utilisateur.',
  reviewShares: 'Examiner les partages',
  removeAll: 'Tout retirer',
  enable: 'Activer',
  enableText: 'La connexion redevient possible, avec les mêmes rôles qu’avant.',
  disable: 'Désactiver',
  disableText: 'Tout accès est coupé dès que les appareils concernés joignent le serveur.',
  alsoRemove_one: 'Retirer aussi {{count, number}} partage reçu ou donné',
  alsoRemove_other: 'Retirer aussi les {{count, number}} partages reçus ou donnés',
  revokeText:
    'Chacun de ces appareils demandera une connexion complète après son prochain contact avec le serveur.',
  giveRole: 'Donner un rôle',
  giveRoleText:
    'La période est facultative. Elle remplace la précédente, mais ne limite jamais un rôle permanent.',
  noAccess: 'Ce compte est désactivé : il n’a aucun accès.',
  everything: 'Cet utilisateur est Administrateur et peut tout faire.',
  rolesHeld: 'Rôles actuels',
  opens: 'Ouvre l’écran « {{screen}} »',
  together: 'Ce que ces rôles donnent ensemble',
  togetherText:
    'Les partages y ajoutent des documents un par un. Choisissez une case pour voir d’où elle vient.',
  restricted: 'Restreint',
};

export const restrictions = {
  text: 'Elles réduisent ce que donnent les rôles, sans jamais rien y ajouter. Ici, toute modification est enregistrée aussitôt.',
  none: 'Aucune restriction.',
  add: 'Ajouter une restriction',
  added: 'Restriction ajoutée',
  remove: 'Retirer {{title}}',
  ofTeam: 'Par l’équipe {{team}}',
  all: 'Tous les types de document',
  onlyIn: 'Seulement dans : {{doctypes}}',
  keepValue: 'Laissez vide pour que chacune garde sa valeur.',
  opens:
    'Vous retirez la dernière restriction sur « {{allow}} » pour {{holder}}. Ses rôles couvriront alors toutes les valeurs de « {{allow}} » dans : {{doctypes}}.',
  presets: 'Préréglages',
  myStore: 'Seulement mon magasin',
  replacesStore: 'Il remplace tout autre magasin auquel cet utilisateur était restreint.',
  only: 'Seulement {{title}}',
  chooseStore: 'Choisir le magasin',
  myCustomers: 'Seulement mes clients',
  onlyTheirs: 'Seulement ses clients',
  leaves: 'Laisse l’accès à : {{doctypes}}.',
  leavesNone: 'Couvre tout ce que cet utilisateur lit aujourd’hui.',
  viewPermitted: 'Voir les documents autorisés',
  permitted: 'Documents autorisés',
  permittedText:
    'Ce que {{user}} peut lire, compte tenu des rôles, des restrictions et des partages.',
  nonePermitted: 'Aucun de ce type.',
};
