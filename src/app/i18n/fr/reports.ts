export const reports = {
  title: 'Rapports',
  every: 'Tous les rapports',
  action: 'En faire un rapport',
  on: 'Rapport : {{doctypes}}',
  saved: 'Rapports enregistrés',
  given: 'Par votre rôle',
  by: 'Par {{name}}',
  withheld: 'Indisponible avec vos droits',
  start: 'Commencer un rapport',
  startText: 'Regroupez, comptez et totalisez les documents sur lesquels vous en avez le droit.',
  closed: 'Aucun rapport possible',
  closedText: 'Aucun de vos rôles n’a le droit « Rapports ». Demandez-le à votre administrateur.',
  missing: 'Rapport introuvable',
  missingText: 'Il a été supprimé, ou aucun de vos rôles ne le donne.',
  noneSaved: 'Personne n’a encore enregistré de rapport. Créez-en un dans Tous les rapports.',

  arrange: 'Groupes et totaux',
  groupBy: 'Regrouper par',
  thenBy: 'Puis par',
  nothing: 'Rien',
  period: '{{field}} par',
  periods: { day: 'Jour', month: 'Mois', year: 'Année' },
  sums: 'Totaliser',
  chart: 'Graphique',
  count: 'Nombre',

  chartTitle: '{{measure}} par {{group}}',
  latest: 'Les {{shown, number}} dernières périodes. Le tableau les donne toutes.',
  first: 'Les {{shown, number}} premiers groupes. Le tableau les donne tous.',
  summary:
    'Maximum : {{highest}}, avec {{most}}. Minimum : {{lowest}}, avec {{least}}. Le tableau qui suit donne tous les chiffres.',
  figures: 'Chiffres',
  group: 'Groupe',
  none: '(vide)',
  all: 'Ensemble',
  more: 'Afficher la suite ({{shown, number}} lignes sur {{all, number}})',
  empty: 'Rien à compter',
  emptyText: 'Aucun document ouvert à vos rapports ne correspond. Essayez avec moins de filtres.',
  withheld_one:
    '{{count, number}} document de votre liste n’est pas compté ici, faute du droit « Rapports ».',
  withheld_other:
    '{{count, number}} documents de votre liste ne sont pas comptés ici, faute du droit « Rapports ».',
  partlyHidden_one:
    'Sur {{count, number}} document, vous ne pouvez pas lire un champ utilisé par ce rapport. Il y compte comme vide.',
  partlyHidden_other:
    'Sur {{count, number}} documents, vous ne pouvez pas lire un champ utilisé par ce rapport. Il y compte comme vide.',

  saveTitle: 'Enregistrer ce rapport',
  name: 'Titre',
  saveText:
    'Il est à vous. Ceux qui gèrent les rôles en voient le titre, et peuvent le donner à un rôle.',
  saveCopy: 'Enregistrer une copie',
  asCopy: 'Enregistrer comme nouveau rapport',
  deleteText: 'Les documents qu’il compte restent tels quels.',
  export: 'Exporter',
  exportedPart:
    'Le fichier en compte {{part, number}} sur {{all, number}}, selon vos droits d’export',
};
