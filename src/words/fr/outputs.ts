export const outputLabels = {
  'Emailed Documents': 'Documents envoyés par e-mail',
  'Recipients per User': 'Destinataires par utilisateur',
  'Recipients in All': 'Destinataires en tout',
  'In any 24 hours. 0 lets nobody email a document.':
    'Par période de 24 heures. Avec 0, personne n’envoie de document.',
  Reports: 'Rapports',
  Definition: 'Définition',
  'These appear in the menu. Each runs under its viewer’s own rights.':
    'Ils figurent dans le menu. Chacun est calculé avec les droits de la personne qui le consulte.',
};
