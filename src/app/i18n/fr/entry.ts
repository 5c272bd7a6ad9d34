export const entry = {
  starting: 'Démarrage de Keyward…',
  failed: 'Keyward a rencontré un problème',
  failedText: 'Votre travail enregistré est en sécurité. Rechargez pour continuer.',
  insecure: 'Keyward a besoin d’une adresse sécurisée',
  insecureText:
    'Les navigateurs ne permettent le stockage chiffré et le travail hors ligne qu’en HTTPS ou sur localhost. Cette page vient de {{origin}}, qui n’est ni l’un ni l’autre.',
  insecureNext:
    'Demandez l’adresse en https:// à votre administrateur. Le serveur a besoin d’un certificat, fourni par --tls-cert et --tls-key ou par un proxy inverse.',
  email: 'E-mail',
  password: 'Mot de passe',
  welcome: 'Bienvenue dans Keyward',
  signInText: 'Utilisez le compte fourni par votre entreprise.',
  signIn: 'Se connecter',
  signOut: 'Se déconnecter',
  onThisDevice: 'Sur cet appareil',
  removeAccount: 'Retirer {{name}} de cet appareil',
  removeText:
    '{{name}} aura besoin du réseau pour revenir. Son travail enregistré ira quand même au serveur ; ses formulaires non enregistrés seront perdus.',
  remove: 'Retirer',
  keep: 'Garder',
  usePasskey: 'Utiliser une clé d’accès',
  step: {
    code: 'Saisissez votre code',
    'set-up-totp': 'Configurez votre application d’authentification',
    'new-password': 'Choisissez votre propre mot de passe',
  },
  stepText: {
    code: 'Encore une étape pour vérifier que c’est bien vous.',
    'set-up-totp': 'Votre compte demande un code de votre téléphone à chaque connexion.',
    'new-password': 'Celui qu’on vous a donné ne sert qu’une fois.',
  },
  code: 'Code',
  codeFrom: {
    TOTP: 'Les six chiffres de votre application d’authentification, ou un de vos codes de secours.',
    Email: 'Les six chiffres que vous venez de recevoir par e-mail.',
    new: 'Les six chiffres que l’application affiche maintenant.',
  },
  scan: 'Scannez ceci avec une application d’authentification.',
  qr: 'Code QR pour une application d’authentification',
  orType: 'Ou saisissez-y cette clé :',
  keepCodes:
    'Gardez ces codes de secours en lieu sûr. Chacun sert une fois si vous perdez votre téléphone, et ils ne seront plus affichés.',
  recoveryCodes: 'Codes de secours',
  download: 'Télécharger les codes',
  continue: 'Continuer',
  back: 'Retour',
  newPassword: 'Nouveau mot de passe',
  strength: { veryWeak: 'Très faible', weak: 'Faible', fair: 'Moyen', good: 'Bon', strong: 'Fort' },
  samples: 'Essayez l’entreprise d’exemple',
  samplesText:
    'Choisissez quelqu’un pour voir ce que son rôle permet. Tous utilisent {{password}}.',
  needsSetup:
    'Ce serveur n’a pas encore d’entreprise. Pour en créer une, ouvrez le lien de configuration qu’il a affiché au démarrage.',
  serverAway:
    'Le serveur est injoignable. Les personnes qui ont déjà utilisé cet appareil peuvent quand même se connecter.',
  ended: {
    'timed-out':
      'Votre session a pris fin après une longue inactivité. Votre travail est en sécurité.',
    'sign-in-required':
      'Votre session a été fermée à distance. Il faut le réseau pour vous reconnecter.',
    displaced:
      'Votre compte était ouvert sur trop d’appareils à la fois : celui-ci a été déconnecté.',
    revoked:
      'Votre accès sur cet appareil a été révoqué. Si cela vous surprend, voyez votre administrateur.',
  },
  setup: 'Configurez votre entreprise',
  setupText:
    'Vous créez ici le premier administrateur. Vous ajouterez les autres personnes ensuite.',
  firstName: 'Prénom',
  lastName: 'Nom',
  company: 'Nom de l’entreprise',
  create: 'Créer l’entreprise',
  enrolling: 'Préparation de cet appareil',
  enrollingText: 'Vos documents se téléchargent, pour que vous puissiez travailler sans réseau.',
  received_one: '{{count, number}} document reçu',
  received_other: '{{count, number}} documents reçus',
  retry: 'Réessayer',
  locked: 'Keyward est verrouillé',
  lockReason: {
    'by-hand': 'Déverrouillez-le pour reprendre où vous en étiez.',
    idle: 'Il est resté inactif. Tout est comme vous l’avez laissé.',
    'clock-set-back': 'L’horloge de cet appareil a été reculée : il s’est verrouillé par prudence.',
    'by-administrator': 'Un administrateur l’a verrouillé. Déverrouillez-le pour continuer.',
    restarted: 'Il a été fermé ou redémarré. Déverrouillez-le pour continuer.',
    'offline-too-long':
      'Cet appareil est hors ligne depuis trop longtemps. Reconnectez-le pour continuer.',
  },
  unlock: 'Déverrouiller',
  switchUser: 'Changer d’utilisateur',
  waiting_one: '{{count, number}} modification sur cet appareil attend le serveur.',
  waiting_other: '{{count, number}} modifications sur cet appareil attendent le serveur.',
  updateReady: 'Une nouvelle version est prête.',
  update: 'Mettre à jour',
  later: 'Plus tard',
};
