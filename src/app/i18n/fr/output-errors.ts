export const outputErrors = {
  'too-many-to-print':
    'On imprime au plus {{limit, number}} documents à la fois. Sélectionnez-en moins.',
  'email-invalid': 'Corrigez d’abord ce message.',
  'email-needs-account': 'Les visiteurs ne peuvent pas envoyer d’e-mail. Connectez-vous d’abord.',
  'email-allowance-spent':
    'Vous pouvez écrire à {{limit, number}} destinataires en 24 heures, et ce message dépasserait ce nombre. Réessayez plus tard, ou demandez à un Administrateur de l’augmenter.',
  'company-email-allowance-spent':
    'L’entreprise peut écrire à {{limit, number}} destinataires en 24 heures, et ce message dépasserait ce nombre. Réessayez plus tard, ou demandez à un Administrateur de l’augmenter.',
  'emailed-before-restore':
    'Le serveur a accepté ce message avant sa restauration, et l’a donc sans doute envoyé. Abandonnez-le, sauf si vous savez qu’il n’est jamais arrivé.',
  'report-invalid':
    'Ce rapport ne peut pas être calculé ({{problem}}). Modifiez-le, ou adressez-vous à la personne qui l’a créé.',
  'report-withheld':
    'Ce rapport utilise un champ ou une valeur que vous ne pouvez pas voir. Demandez ce droit, ou un autre rapport, à votre administrateur.',
};
