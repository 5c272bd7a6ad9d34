export const security = {
  profile: 'Profil',
  title: 'Sécurité',
  cancel: 'Annuler',
  current: 'Mot de passe actuel',

  passwordText: 'Il fonctionne aussi hors ligne, sur tout appareil où vous l’avez utilisé.',
  changePassword: 'Changer le mot de passe',
  changeText:
    'Vos autres appareils demanderont le nouveau. Rien de ce qui y est enregistré ne sera perdu.',
  change: 'Changer',
  passwordChanged: 'Mot de passe changé',

  passkeys: 'Clés d’accès',
  passkeysText:
    'Connectez-vous et déverrouillez avec votre empreinte, votre visage ou une clé de sécurité.',
  passkeysOffline: 'Vos clés d’accès s’affichent quand le serveur est joignable.',
  addPasskey: 'Ajouter une clé d’accès',
  addText:
    'Votre appareil vous sollicitera deux fois : pour créer la clé d’accès, puis pour voir si elle déverrouille hors ligne.',
  myPasskey: 'Ma clé d’accès',
  here: {
    offline: 'Déverrouille hors ligne',
    'online-only': 'A besoin du réseau',
    unused: 'Pas encore utilisée ici',
    barred: 'Désactivée sur cet appareil partagé',
  },
  onlineOnlyText:
    'Elle ne peut pas garder de secret et déverrouille donc avec l’aide du serveur. Hors ligne, utilisez votre mot de passe.',
  useHere: 'Utiliser ici',
  added: 'Ajout : {{when}}',
  used: 'Dernière utilisation : {{when}}',
  rename: 'Renommer',
  renameOne: 'Renommer {{name}}',
  removeOne: 'Retirer {{name}}',
  removePasskeyText:
    'Elle ne vous connectera plus. Les autres appareils où vous l’avez utilisée vous demanderont de vous reconnecter.',

  secondFactor: 'Second facteur',
  method: {
    TOTP: 'Chaque connexion demande aussi un code de l’application d’authentification de votre téléphone.',
    Email: 'Chaque connexion demande aussi un code envoyé par e-mail.',
  },
  factor: { on: 'Activé', off: 'Désactivé', required: 'Obligatoire' },
  setUp: 'Configurer',
  setUpAgain: 'Reconfigurer',
  againText:
    'Pour un nouveau téléphone ou de nouveaux codes de secours. Les anciens cessent de fonctionner dès que vous avez terminé.',
  turnOff: 'Désactiver',
  turnOffText: 'Votre mot de passe suffira pour vous connecter.',
  enterCode: 'Saisir le code',

  sessions: 'Appareils',
  sessionsText: 'Là où votre session est ouverte, et là où vous pouvez vous connecter sans réseau.',
  thisDevice: 'Cet appareil',
  unknownDevice: 'Appareil inconnu',
  locked: 'Verrouillé',
  away: 'Inactif',
  active: 'Dernière activité : {{when}}',
  revoke: 'Révoquer',
  revokeTitle: 'Révoquer cette session',
  revokeText:
    'À son prochain contact avec le serveur, cet appareil demandera une connexion complète.',
  lost: 'L’appareil est perdu ou volé',
  lostText:
    'Vos données y seront aussi effacées. Le travail qu’il n’a pas encore envoyé sera retenu pour examen.',
  everywhere: 'Se déconnecter partout',
  everywhereText:
    'Cela vous déconnecte ici tout de suite, et sur chaque autre appareil à son prochain contact avec le serveur.',

  allowance:
    'Cet appareil doit joindre le serveur à temps (limite : {{time}}), sinon il se verrouille jusqu’à ce qu’il y parvienne. Votre travail reste en sécurité.',
};
