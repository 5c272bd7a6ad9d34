export const frappe = {
  title: 'Importer de Frappe',
  choose: 'Choisir les fichiers de fixtures',
  chooseText:
    'Ou déposez-les ici. Les fichiers JSON de Role, Custom DocPerm, User, User Permission et DocShare, tous ensemble.',
  others: 'Changer de fichiers',
  checking: 'Vérification',
  importing: 'Import en cours',
  previewText: 'Rien n’est encore enregistré.',
  import: 'Importer',
  done: 'Import terminé. Les nouveaux utilisateurs n’ont pas de mot de passe : donnez-leur-en un, ou laissez-les demander un lien.',
  doneWithRefusals: 'Import terminé, sauf ce qui est refusé et ce qui en dépendait.',
  toUsers: 'Voir les utilisateurs',
  place: 'Ligne {{line}}, colonne {{column}}',
  faults: {
    size: 'Le fichier est trop volumineux. Scindez-le.',
    encoding: 'Ce texte est illisible. Enregistrez le fichier en UTF-8.',
    syntax: 'Ce n’est pas du JSON valide, ou une clé figure deux fois.',
    value: 'Cette valeur manque, n’a pas la forme attendue ou en contredit une autre.',
  },
  status: {
    created: 'Ajout',
    updated: 'Modification',
    unchanged: 'Sans changement',
    refused: 'Refus',
  },
  counted: '{{status}} : {{number, number}}',
  disabled: 'Compte désactivé',
  noRoles: 'Aucun rôle',
  rightsOn: 'Droits sur : {{doctypes}}',
  noRights: 'Aucun droit',
  everyone: 'Tout le monde',
  consents: {
    'no-restrictions': 'Personne n’a de User Permission dans Frappe',
    'no-restrictionsText':
      'Les fichiers n’en contiennent pas. Comptes désactivés tant que vous n’ajoutez pas ce fichier ou ne cochez pas cette case : {{number, number}}.',
    'own-documents': 'Laisser leurs propres documents aux utilisateurs restreints',
    'own-documentsText':
      'Ici, une règle de propriétaire le fait toujours ; dans Frappe, seulement si aucune autre règle ne donne le même droit. Comptes désactivés tant que vous ne cochez pas cette case : {{number, number}}.',
  },
  notesTitle: 'Ce qui n’est pas repris',
  notesText: 'Chaque point laisse moins d’accès que dans Frappe, ou demande votre attention.',
  notes: {
    'needs-other-right':
      '{{subject}} perd {{rights}} sur « {{doctype}} » : il faut pour cela un autre droit, que ce rôle n’a pas.',
    'not-importable':
      '{{subject}} perd {{rights}} sur « {{doctype}} » : rien n’indique que Frappe en permettait l’import.',
    'retired-right': '{{subject}} perd {{rights}} sur « {{doctype}} » : Frappe a retiré ce droit.',
    'unusable-rule':
      '{{subject}} perd {{rights}} sur « {{doctype}} » : ce nom de rôle ou ce niveau est inutilisable ici.',
    'other-records': 'Les enregistrements de type {{subject}} ne sont pas importés.',
    'no-custom-rules':
      'Les fichiers ne contiennent aucun Custom DocPerm : les rôles gardent les droits qu’ils ont ici. Si vous avez modifié des droits dans Frappe, ajoutez ce fichier.',
    'rules-without-doctype':
      'Les règles sur « {{subject}} » sont écartées : ce n’est pas un type de document propre à cette entreprise.',
    'role-name': 'Le rôle {{subject}} est écarté : un rôle ne peut pas porter ce nom.',
    'role-withheld':
      '{{subject}} ne reçoit pas {{detail}} : ici, ce rôle est désactivé ou administre Keyward.',
    'role-for-desk':
      '{{subject}} ne reçoit pas {{detail}} : ce rôle donne le menu complet, et ce compte n’est pas un System User.',
    'user-name': 'Le compte {{subject}} est écarté : ce n’est pas une adresse e-mail.',
    'user-kept': '{{subject}} a déjà un compte ici, qui garde ses rôles et son profil.',
    'held-for-restriction':
      'Le compte {{subject}} est désactivé, car une de ses restrictions ne peut pas être reprise.',
    'held-for-limits':
      'Le compte {{subject}} est désactivé, car ses heures ou ses adresses de connexion ne peuvent pas être reprises.',
    'held-for-consent':
      'Le compte {{subject}} est désactivé, car une case de l’aperçu n’est pas cochée.',
    'restriction-lost':
      'Impossible de restreindre {{subject}} à {{detail}} ({{doctype}}) : cette valeur manque ici, n’a rien à contrôler ou contredit une autre restriction.',
    'restriction-without-user':
      'Les restrictions de {{subject}} sont écartées : cet utilisateur n’existe pas.',
    'share-lost':
      'Un partage de {{subject}} ({{doctype}}) est écarté : le document ou l’utilisateur manque, ou il ne donne pas la lecture.',
    'share-narrowed':
      'Un partage de {{subject}} ({{doctype}}) perd « Valider », qui exige ici « Modifier ».',
  },
};
