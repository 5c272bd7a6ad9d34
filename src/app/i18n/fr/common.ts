export const common = {
  product: 'Keyward',
  tabTitle: '{{title}} · Keyward',
  pair: '{{first}} · {{second}}',
  show: 'Afficher',
  hide: 'Masquer',
  close: 'Fermer',
  yes: 'Oui',
  no: 'Non',
  empty: 'Vide',
  name: 'Nom',
  justNow: 'à l’instant',
  noMatch: 'Aucun résultat',
  searching: 'Recherche…',
  previous: 'Page précédente',
  next: 'Page suivante',
  range: '{{first, number}}–{{last, number}} sur {{total, number}}',
  reload: 'Recharger',
  goHome: 'Aller à l’accueil',
};

export const earlyForm = { at: '{{place}} : {{text}}' };
