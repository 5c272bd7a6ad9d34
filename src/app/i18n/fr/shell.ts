export const shell = {
  skip: 'Aller au contenu',
  menu: 'Menu',
  openMenu: 'Ouvrir le menu',
  home: 'Accueil',
  settings: 'Réglages',
  otherModule: 'Autres',
  sharedModule: 'Partagé avec vous',
  lock: 'Verrouiller',
  account: 'Compte : {{name}}',
  mySettings: 'Mes réglages',
};

export const home = {
  greeting: 'Bonjour, {{name}}',
  nothing: 'Rien pour vous pour l’instant',
  nothingText:
    'Des documents apparaîtront ici quand vous aurez un rôle, ou qu’un collègue en partagera un avec vous.',
};
