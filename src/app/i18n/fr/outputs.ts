export const print = {
  action: 'Imprimer',
  confirm: 'Imprimer ou enregistrer en PDF',
  back: 'Retour au document',
  language: 'Langue du document',
  confidential: 'Inclure les champs confidentiels',
  leftOut: 'Impossible d’imprimer {{name}}.',
};

export const email = {
  action: 'Envoyer par e-mail',
  title: 'Envoyer {{name}}',
  to: 'À',
  toText: 'Séparez les adresses par des virgules.',
  cc: 'Cc',
  copy: 'Vous recevez une copie, selon vos réglages.',
  subject: 'Objet',
  message: 'Message',
  signed: 'Votre signature et le document viennent à la suite.',
  unsigned: 'Le document vient à la suite. Vous pouvez ajouter une signature dans Mes réglages.',
  preview: 'Voir ce qui suit votre message',
  send: 'Envoyer',
  queued: 'Votre message est en route',
  queuedOffline: 'Enregistré. Il partira au retour du réseau',
};
