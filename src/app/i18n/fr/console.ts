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
  effective: 'Accès effectif',
};

export const columns = {
  sharedWith: 'Partagé avec',
  rights: 'Droits',
  restricts: 'Restreint',
  options: 'Options',
};

export const bulk = {
  selection: 'Sélection',
  select: 'Sélectionner {{title}}',
  selectAll: 'Tout sélectionner sur cette page',
  selected_one: '{{count, number}} sélectionné',
  selected_other: '{{count, number}} sélectionnés',
  clear: 'Vider la sélection',
  title_one: '{{action}} : {{count, number}} sélectionné',
  title_other: '{{action}} : {{count, number}} sélectionnés',
  done_one: '{{count, number}} traité',
  done_other: '{{count, number}} traités',
  more: '{{more, number}} de plus',
  edit: 'Modifier',
  unchanged: 'Ne pas changer',
  deleteText: 'Ces documents seront supprimés pour tout le monde. C’est définitif.',
  quickEdit: 'Modification rapide',
};

export const screens = {
  Inspector: {
    title: 'Inspecteur',
    text: 'Explique qui peut faire quoi, si son utilisateur voit les documents qui en décident.',
  },
};
