export const shell = {
  skip: 'Aller au contenu',
  menu: 'Menu',
  openMenu: 'Ouvrir le menu',
  more: 'Autres actions',
  home: 'Accueil',
  settings: 'Réglages',
  sections: { access: 'Personnes et accès', oversight: 'Supervision' },
  otherModule: 'Autres',
  sharedModule: 'Partagé avec vous',
  lock: 'Verrouiller',
  account: 'Compte : {{name}}',
  mySettings: 'Mes réglages',
};

export const home = {
  greeting: 'Bonjour, {{name}}',
  attention: 'À traiter',
  needsYou_one: 'Une de vos modifications n’a pas été appliquée',
  needsYou_other: '{{count, number}} de vos modifications n’ont pas été appliquées',
  toReview_one: 'Une modification d’un collègue attend un examen',
  toReview_other: '{{count, number}} modifications de collègues attendent un examen',
  nothing: 'Rien pour vous pour l’instant',
  nothingText:
    'Des documents apparaîtront ici quand vous aurez un rôle, ou qu’un collègue en partagera un avec vous.',
};
