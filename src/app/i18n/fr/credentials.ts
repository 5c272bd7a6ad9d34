export const credentials = {
  invitation: 'Invitation',
  noPassword:
    'Cet utilisateur n’a pas encore de mot de passe. Une invitation lui permet d’en choisir un.',
  invite: 'Envoyer une invitation',
  invited: 'Invitation envoyée',
  noMailServer:
    'Aucun serveur de messagerie n’est réglé : personne ne recevra l’invitation. Saisissez un mot de passe ci-dessus, ou ajoutez un serveur dans les réglages.',
  written: 'Invitation écrite dans le dossier des messages du serveur',

  apiKeys: 'Clés d’API',
  apiKeysText:
    'Avec une clé, un programme peut faire tout ce que peut cet utilisateur, sans second facteur.',
  needsNetwork: 'Elles sont gardées sur le serveur. Il faut le réseau pour les voir.',
  turnedOff: 'Les clés d’API sont désactivées dans les réglages : aucune ne fonctionne.',
  newKey: 'Nouvelle clé d’API',
  label: 'À quoi elle sert',
  generate: 'Générer',
  shownOnce: 'Copiez-la maintenant : elle ne sera plus affichée.',
  header: 'En-tête Authorization',
  copy: 'Copier',
  copied: 'Copié',
  done: 'Terminé',
  made: 'Créée par {{user}}, {{when}}',
  used: 'dernière utilisation : {{when}}',
  unused: 'jamais utilisée',
  revoke: 'Révoquer',
  revokeTitle: 'Révoquer {{key}} ?',
  revokeText: 'Les programmes qui l’utilisent cessent aussitôt de fonctionner.',
  revokeKey: 'Révoquer la clé',
  revoked: 'Clé révoquée',
};

export const mail = {
  delivery: 'Envoi',
  noServer:
    'Aucun serveur de messagerie n’est réglé : personne ne reçoit rien. Les messages sont écrits en fichiers .eml dans ce dossier du serveur :',
  idle: 'Aucun message en attente.',
  waiting_one: '{{count, number}} message en attente.',
  waiting_other: '{{count, number}} messages en attente.',
  test: 'Envoyer un message d’essai',
  testSent: 'Le serveur de messagerie a accepté un message pour {{to}}.',
  testWritten: 'Un message pour {{to}} a été écrit dans le dossier.',
  testFailed: 'Le message n’a pas été envoyé : {{error}}',
  troubles: 'Non remis',
  retryAt: 'Prochain essai : {{when}}',
  givenUp: 'Abandonné',
};

export const providers = {
  add: 'Ajouter un service',
  edit: 'Modifier',
  none: 'Aucun service de connexion',
  noneText: 'Chacun pourra se connecter avec un compte qu’il a déjà, comme Google ou Microsoft.',
  text: 'Chaque service peut connecter tout utilisateur dont il garantit l’adresse e-mail.',
  preset: 'Service',
  redirect: 'Adresse de redirection',
  redirectText: 'Déclarez-la auprès du service.',
  keepSecret: 'Laissez vide pour garder celui qui est enregistré.',
  off: 'Désactivé',
  remove: 'Retirer',
  removed: 'Service retiré',
};
