const COMMAND_FAILED =
  'Une commande a échoué sur le serveur. La personne qui l’a lancée trouvera la cause dans ses messages.';

export const storageErrors = {
  'database-outage':
    'Le serveur n’arrive pas à joindre sa base de données. Votre travail est en sécurité sur cet appareil et sera envoyé plus tard.',
  'company-replaced':
    'Le serveur doit être redémarré après une restauration. Prévenez la personne qui le gère.',
  'refused-before-restore':
    'Le serveur a été restauré depuis une sauvegarde. Cette modification n’avait pas été appliquée avant : vérifiez si elle est encore utile.',
  'awaits-lost-work':
    'Ceci dépend d’une modification perdue à la restauration du serveur, et passera tout seul quand l’appareil qui l’a faite se reconnectera. Pour continuer sans elle, vérifiez le document et réessayez.',
  'system-managers-only':
    'Seul un Gestionnaire système peut confirmer ceci. Demandez-lui de vérifier.',
  'no-company': COMMAND_FAILED,
  'company-exists': COMMAND_FAILED,
  'cannot-write-file': COMMAND_FAILED,
  'audit-broken':
    'L’entrée {{seq}} du journal d’audit a été modifiée ou supprimée. Prévenez votre administrateur.',
};
