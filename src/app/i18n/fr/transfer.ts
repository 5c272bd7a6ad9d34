export const transfer = {
  export: 'Exporter',
  exportTitle: 'Exporter : {{doctypes}}',
  listed_one: '{{count, number}} document, selon la recherche et les filtres de la liste.',
  listed_other: '{{count, number}} documents, selon la recherche et les filtres de la liste.',
  selected_one: '{{count, number}} document sélectionné.',
  selected_other: '{{count, number}} documents sélectionnés.',
  withheld_one: '1 autre est écarté : vous pouvez le voir, mais pas l’exporter.',
  withheld_other:
    '{{count, number}} autres sont écartés : vous pouvez les voir, mais pas les exporter.',
  format: 'Format',
  formats: { xlsx: 'Excel', csv: 'CSV', json: 'JSON' },
  columns: 'Colonnes',
  allColumns: 'Toutes les colonnes',
  download: 'Télécharger',
  exported_one: '{{count, number}} document exporté',
  exported_other: '{{count, number}} documents exportés',

  import: 'Importer',
  importTitle: 'Importer : {{doctypes}}',
  choose: 'Choisir un fichier',
  chooseText: 'Ou déposez-le ici. Excel, CSV ou JSON, jusqu’à 50 Mo et 200 000 lignes.',
  reading: 'Lecture de {{file}}…',
  template: 'Modèle',
  templateText:
    'Un fichier vide avec les colonnes que vous pouvez remplir. Un export s’importe aussi.',
  unfinished:
    'L’import de {{file}} du {{when}} s’est arrêté après en avoir enregistré {{saved, number}} sur {{total, number}}. Choisissez de nouveau le fichier pour terminer : rien n’est ajouté deux fois.',
  dismiss: 'Ignorer',

  rows_one: '{{count, number}} ligne',
  rows_other: '{{count, number}} lignes',
  another: 'Changer de fichier',
  sheet: 'Feuille',
  sheetText: 'On importe une feuille à la fois.',
  headings: 'En-têtes',
  headingsText: 'Les lignes au-dessus sont écartées.',
  inRow: 'Ligne {{line}} : {{text}}',
  question: 'Que signifie {{text}} à la ligne {{line}} ?',
  encoding: 'Laquelle de ces lectures est la bonne ?',
  withDecimals: '{{whole}} et des décimales',
  withThousands: '{{whole}}, sans décimales',
  evident: 'Les autres lignes ne peuvent se lire qu’ainsi.',
  why: {
    encoding:
      'Le fichier ne dit pas comment ses accents sont codés. Si aucune ne convient, enregistrez-le en CSV UTF-8.',
    dateOrder: 'Votre réponse vaut pour toutes les dates du fichier.',
    century: 'Votre réponse vaut pour toute année à deux chiffres qui pourrait être à venir.',
    decimalMark: 'Votre réponse vaut pour tous les nombres du fichier.',
  },

  columnsText: 'Le champ que remplit chaque colonne du fichier.',
  column: 'Colonne {{number}}',
  leaveOut: 'Écarter',
  setByKeyward: 'Écarter : rempli par Keyward',
  unmatched: 'Sans champ choisi, ceci est écarté : {{columns}}.',

  preview: 'Aperçu',
  previewText: 'Rien n’est enregistré avant l’import.',
  previewDrafts:
    'Rien n’est enregistré avant l’import. Les nouveaux documents sont des brouillons.',
  options: {
    clearsEmpty: 'Une cellule vide efface son champ',
    clearsEmptyText:
      'Sinon le champ garde sa valeur, ou prend celle par défaut dans un nouveau document.',
    renumbers: 'Créer un document pour chaque numéro inconnu',
    renumbersText:
      'Chacun reçoit un nouveau numéro. Utile pour un fichier venu d’un autre système.',
    addsTwins: 'Ajouter les lignes déjà présentes',
    addsTwinsText:
      'Elles ont déjà été importées, ou un document a les mêmes valeurs. Elles seront en double.',
  },
  checking: 'Vérification',
  importing: 'Import',
  progress: '{{label}} : {{done, number}} sur {{total, number}}',
  importCount_one: 'Importer 1 document',
  importCount_other: 'Importer {{count, number}} documents',
  stay: 'Gardez cet écran ouvert. Un arrêt conserve ce qui est déjà enregistré.',
  stop: 'Arrêter',
  resume: 'Continuer',
  toList: 'Ouvrir {{doctypes}}',
  saved_one: '{{count, number}} document est enregistré sur cet appareil.',
  saved_other: '{{count, number}} documents sont enregistrés sur cet appareil.',
  left_one: 'L’import s’est arrêté ; il en reste 1.',
  left_other: 'L’import s’est arrêté ; il en reste {{count, number}}.',

  show: 'Afficher',
  outcomes: 'Lignes du fichier',
  row: 'Ligne {{line}}',
  more: '{{more, number}} de plus',
  will: {
    refused: 'En erreur : {{number, number}}',
    updated: 'À modifier : {{number, number}}',
    created: 'À créer : {{number, number}}',
    twin: 'Déjà présents : {{number, number}}',
    unchanged: 'Inchangés : {{number, number}}',
  },
  did: {
    refused: 'Non importés : {{number, number}}',
    updated: 'Modifiés : {{number, number}}',
    created: 'Créés : {{number, number}}',
    twin: 'Déjà présents : {{number, number}}',
    unchanged: 'Inchangés : {{number, number}}',
  },
  refusedText: 'Ces lignes sont écartées. Téléchargez-les, corrigez-les, puis importez ce fichier.',
  refusedRows: 'Télécharger ces lignes',
  notYours:
    'Vous ne pouvez pas remplir {{fields}}. Écartez cette colonne, ou voyez votre administrateur.',
  mistakes: {
    'missing-link':
      'Rien de ce que vous voyez ne porte ce nom ou ce numéro. Corrigez-le, ou créez-le d’abord.',
    'not-a-number': 'Écrivez un nombre, comme dans les autres lignes ou sous la forme 1234,50.',
    'not-a-doctype': 'Aucun type de document ne porte ce nom.',
    'not-an-option': 'Écrivez l’un des choix que propose le formulaire.',
    'not-a-check': 'Écrivez Oui ou Non.',
    'not-a-date':
      'Écrivez une date qui existe, comme dans les autres lignes ou sous la forme 2026-03-31.',
  },
};
