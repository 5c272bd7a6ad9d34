export const wayInErrors = {
  'reset-not-allowed':
    'Ici, les mots de passe ne se réinitialisent pas par e-mail. Demandez-en un nouveau à votre administrateur.',
  'link-invalid': 'Ce lien a déjà servi, a expiré ou est incomplet. Demandez-en un nouveau.',
  'user-disabled': '{{user}} a un compte désactivé. Activez-le d’abord.',
  'registration-closed':
    'Cette entreprise n’accepte pas les inscriptions. Demandez une invitation à un administrateur.',
  'registration-password':
    'Ce n’est pas le mot de passe choisi à l’inscription. Réessayez, ou inscrivez-vous à nouveau.',
  'guests-not-allowed': 'Cette entreprise n’accepte pas les visiteurs. Connectez-vous.',
  'not-for-guests': 'Un visiteur ne peut pas faire cela. Connectez-vous d’abord.',

  'api-keys-not-allowed':
    'Les clés d’API sont désactivées. Un Gestionnaire système peut les autoriser dans Réglages.',
  'too-many-api-keys':
    'Un utilisateur peut avoir {{limit}} clés d’API au plus. Révoquez-en d’abord une.',
  'api-key-required': 'Il faut une clé d’API. Créez-en une dans Mes réglages.',
  'api-key-invalid': 'Cette clé d’API est incorrecte ou a été révoquée. Créez-en une nouvelle.',

  'provider-failed':
    'La connexion avec {{provider}} a échoué. Réessayez, ou prévenez votre administrateur.',
  'provider-declined':
    '{{provider}} n’a pas accepté la connexion. Réessayez, ou utilisez votre mot de passe.',
  'provider-flow-lapsed':
    'Cette connexion a expiré, ou a commencé dans un autre onglet. Recommencez.',
  'provider-email-unverified':
    '{{provider}} n’a pas confirmé votre adresse e-mail. Confirmez-la auprès de ce service, puis réessayez.',
  'provider-no-account':
    '{{email}} n’a pas ici de compte qui se connecte ainsi. Voyez votre administrateur.',
};
