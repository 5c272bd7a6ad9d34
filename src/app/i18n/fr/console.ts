export const tabs = {
  permissions: 'Permissions',
  extras: 'Écrans et plus',
  holders: 'Titulaires',
  details: 'Détails',
  profile: 'Profil',
  team: 'Membres et rôles',
  teams: 'Équipes',
  restrictions: 'Restrictions',
  shares: 'Partages',
  devices: 'Sessions et appareils',
  effective: 'Accès effectif',
};

export const columns = {
  sharedWith: 'Partagé avec',
  rights: 'Droits',
  lastContact: 'Dernier contact',
  deviceStatus: 'État',
  restricts: 'Restreint',
  options: 'Options',
  description: 'Description',
};

export const bulk = {
  selection: 'Sélection',
  select: 'Sélectionner {{title}}',
  selectAll: 'Sélectionner tous les résultats',
  selected_one: '{{count, number}} sélectionné',
  selected_other: '{{count, number}} sélectionnés',
  clear: 'Vider la sélection',
  title_one: '{{action}} : {{count, number}} sélectionné',
  title_other: '{{action}} : {{count, number}} sélectionnés',
  done_one: '{{count, number}} traité',
  done_other: '{{count, number}} traités',
  rowDone: 'Fait',
  refused_one: '{{count, number}} refus sur {{total, number}}. Ce document reste sélectionné.',
  refused_other:
    '{{count, number}} refus sur {{total, number}}. Ces documents restent sélectionnés.',
  nothing: 'Choisissez d’abord ce qu’il faut changer.',
  capped: 'Les {{most, number}} premiers sont sélectionnés : c’est le maximum à la fois.',
  submit: 'Les valider',
  submitText: 'Chaque brouillon devient définitif. On pourra l’annuler, mais plus le modifier.',
  cancel: 'Les annuler',
  cancelText: 'Ces documents restent enregistrés comme annulés. C’est définitif.',
  empties: 'Sans valeur, ce champ sera vidé dans chaque document.',
  edit: 'Modifier',
  unchanged: 'Ne pas changer',
  deleteText: 'Ces documents seront supprimés pour tout le monde. C’est définitif.',
  quickEdit: 'Modification rapide',
};

export const screens = {
  SecurityReview: {
    title: 'Revue de sécurité',
    text: 'Signale les risques de la configuration, si son utilisateur voit les documents en cause.',
  },
  AuditTrail: {
    title: 'Journal d’audit',
    text: 'Montre qui a fait quoi et quand, avec les noms et valeurs que son utilisateur peut lire.',
  },
  Inspector: {
    title: 'Inspecteur',
    text: 'Explique qui peut faire quoi, si son utilisateur voit les documents qui en décident.',
  },
};
