export const transferErrors = {
  'file-too-large': 'Ce fichier dépasse la limite de {{limit}} Mo. Scindez-le en plusieurs.',
  'file-unzips-too-large':
    'Ce classeur dépasse {{limit}} Mo une fois décompressé. Scindez-le, ou enregistrez-le en CSV.',
  'file-too-many-rows':
    'Ce fichier compte plus de {{limit, number}} lignes. Scindez-le en plusieurs.',
  'file-too-many-columns':
    'Ce fichier compte plus de {{limit}} colonnes. Supprimez celles qui ne servent pas.',
  'file-empty': 'Ce fichier ne contient aucune ligne. Remplissez-le, ou choisissez-en un autre.',
  'file-unreadable':
    'Ce fichier n’est ni du CSV, ni du JSON, ni un classeur Excel (.xlsx), ou il est endommagé. Réenregistrez-le en CSV UTF-8 ou en .xlsx.',
  'file-mixed-encodings':
    'Un caractère de la ligne {{line}} n’est pas codé en UTF-8 comme les autres. Retapez-le, puis enregistrez le fichier en UTF-8.',
  'file-old-workbook':
    'Ce classeur est à l’ancien format .xls, ou protégé par un mot de passe. Enregistrez-le en .xlsx sans mot de passe.',
  'file-broken-quotes':
    'Un guillemet de la ligne {{line}} est mal refermé. Corrigez-le, ou réenregistrez le fichier depuis un tableur.',
  'file-bad-json':
    'Le JSON est illisible à la ligne {{line}}, colonne {{column}}. Cherchez-y une faute de ponctuation, une clé en double ou plus de 32 niveaux d’imbrication.',
  'file-not-records': 'Le JSON doit être une liste d’objets, un par document. Voyez le modèle.',
  'import-closed': 'Le fichier n’est plus ouvert. Choisissez-le de nouveau.',
  'import-undecided': 'Répondez aux questions sur le fichier et associez au moins une colonne.',
  'cell-too-long':
    'Le champ « {{field}} » de {{name}} est trop long pour une cellule Excel. Écartez cette colonne, ou exportez en CSV ou en JSON.',
};

export const transferMistakes = {
  'ambiguous-link':
    '{{limit}} documents portent ce nom. Indiquez le numéro de celui que vous voulez.',
  'unknown-number':
    'Vous ne voyez aucun document de ce numéro. Videz la cellule pour en créer un nouveau.',
  'number-not-held':
    'Aucun document de cet appareil ne porte ce numéro. S’il est ancien, ouvrez-le depuis sa liste, puis importez de nouveau.',
  'repeated-name':
    'Figure aussi à la ligne {{limit}}, avec d’autres valeurs. Gardez l’une des deux.',
  'extra-cells':
    'Cette ligne a plus de cellules qu’il n’y a d’en-têtes. Mettez entre guillemets le texte qui contient le séparateur.',
  'totals-row': 'Cette ligne ne fait qu’additionner les précédentes.',
  'failed-formula': 'Cette cellule contient une formule en erreur. Corrigez-la dans le tableur.',
  rounded: 'Ce nombre a trop de chiffres pour être exact. Écrivez-le comme du texte.',
};
