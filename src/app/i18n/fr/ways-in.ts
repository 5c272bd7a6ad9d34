export const waysIn = {
  forgot: 'Mot de passe oublié ?',
  register: 'Créer un compte',
  provider: 'Continuer avec {{provider}}',
  guest: 'Continuer en visiteur',
  guestAway: 'Vous étiez ici en visiteur',
  back: 'Retour à la connexion',
  checkMail: 'Consultez vos e-mails',
  cannot: 'Cela n’a pas marché',

  resetTitle: 'Réinitialisez votre mot de passe',
  resetText: 'Vous recevrez un lien pour en choisir un nouveau.',
  sendLink: 'Envoyer le lien',
  resetSent:
    'Si {{email}} a un compte, un lien est en route. Il sert une fois, pendant 30 minutes.',
  choose: {
    invitation: 'Choisissez votre mot de passe',
    reset: 'Choisissez un nouveau mot de passe',
  },
  newPassword: 'Nouveau mot de passe',
  setPassword: 'Définir le mot de passe',
  passwordSet: 'Votre mot de passe est défini.',

  registerTitle: 'Créez votre compte',
  createAccount: 'Créer le compte',
  verifySent: 'Un message est en route vers {{email}}. Ouvrez son lien pour terminer.',
  verifyTitle: 'Confirmez votre adresse',
  verifyText: 'Saisissez le mot de passe choisi à l’inscription pour {{email}}.',
  confirm: 'Confirmer',
  accountMade: 'Votre compte est prêt.',

  unlockTitle: 'Choisissez un mot de passe de déverrouillage',
  unlockText:
    'Il déverrouille cet appareil pour {{email}}, même hors ligne. Si vous avez déjà un mot de passe Keyward, utilisez celui-là.',
  unlockPassword: 'Mot de passe de déverrouillage',
  continue: 'Continuer',
};
