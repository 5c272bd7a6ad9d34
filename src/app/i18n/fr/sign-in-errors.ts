export const signInErrors = {
  'address-not-allowed':
    'Votre compte ne peut pas être utilisé depuis ce réseau ({{address}}). Utilisez un réseau autorisé, ou voyez votre administrateur.',
  'outside-hours':
    'Vous pouvez vous connecter de {{opens}} à {{closes}} ({{timeZone}}). Revenez à ce moment-là, ou voyez votre administrateur.',
  'wrong-password': 'Ce n’est pas votre mot de passe actuel. Vérifiez-le et réessayez.',
  'step-expired': 'Le délai est dépassé. Revenez en arrière et recommencez.',
  'wrong-code': 'Ce code est incorrect ou a déjà servi. Vérifiez-le, ou attendez le suivant.',
  'codes-locked-out': 'Il y a eu trop de codes incorrects. Réessayez après le {{until}}.',
  'second-factor-required':
    'Saisissez votre code pour recevoir les mises à jour. Votre travail, lui, est bien envoyé.',
  'second-factor-not-allowed': 'Le second facteur est désactivé ici. Voyez votre administrateur.',
  'second-factor-compulsory':
    'Le second facteur est obligatoire pour votre compte : il ne peut pas être désactivé.',
  'session-locked':
    'Un administrateur a verrouillé cette session. Déverrouillez-la pour continuer.',
  'session-displaced':
    'Votre compte était ouvert sur trop d’appareils à la fois. Reconnectez-vous pour utiliser celui-ci.',
  'passkey-refused':
    'Cette clé d’accès a été refusée ; elle a peut-être été retirée. Utilisez votre mot de passe.',
  'passkey-cancelled':
    'Aucune clé d’accès n’a été utilisée. Réessayez, ou utilisez votre mot de passe.',
  'passkey-exists':
    'Cet appareil ou cette clé de sécurité contient déjà une de vos clés d’accès. Prenez-en un autre.',
  'passkey-needs-network':
    'Cette clé d’accès a besoin du serveur. Rétablissez le réseau, ou utilisez votre mot de passe.',
  'passkey-shared-device':
    'Plusieurs personnes utilisent cet appareil : ses propres clés d’accès sont donc désactivées. Utilisez une clé de sécurité ou votre mot de passe.',
  'passkey-wrong-origin':
    'Les clés d’accès ne fonctionnent que sur {{origin}}. Ouvrez Keyward à cette adresse.',
  'passkey-needs-host-name':
    'Les clés d’accès ne fonctionnent pas sur une adresse IP. Demandez à votre administrateur de donner un nom d’hôte à Keyward.',
  'too-many-passkeys': 'Vous pouvez avoir {{limit}} clés d’accès au plus. Retirez-en d’abord une.',
};
