export const devices = {
  inContact: 'il y a quelques minutes',
  unknown: 'Non communiqué',
  nobody: 'Plus personne n’a de compte sur cet appareil.',
  confirmed: 'Dernière confirmation du serveur : {{when}}',
  revocations: 'Révocations',
  deleteText:
    'À son prochain contact, il effacera les données de ses utilisateurs, et le travail qu’il enverra encore sera retenu pour examen. On pourra s’y reconnecter. S’il est peut-être entre de mauvaises mains, déclarez-le plutôt perdu.',
  status: {
    wiped: 'Perdu, effacé',
    lost: 'Perdu',
    shut: 'Déconnecté',
    expired: 'Trop longtemps absent',
    behind: 'Anciens droits',
    inUse: 'En service',
  },
  standing: { stale: 'Session fermée', revoked: 'Accès coupé' },
  vault: {
    kept: 'Peut travailler hors ligne jusqu’au {{until}}',
    expired: 'Ne peut plus travailler avant que l’appareil retrouve le réseau',
    shut: 'Doit se reconnecter, avec le réseau',
    erased: 'Données effacées de l’appareil',
  },
  causes: {
    user: 'Ses rôles ou son compte',
    role: 'Rôle {{name}}',
    team: 'Équipe {{name}}',
    share: 'Un partage',
    restriction: 'Une restriction',
    tree: 'Un déplacement dans une arborescence',
    owner: 'Un changement de propriétaire',
    settings: 'Réglages',
    'signed-out': 'Session fermée',
    'shut-out': 'Accès coupé',
  },
  summary: {
    unsent_one: 'Ceci retire un accès sur 1 appareil, mais n’a pas encore quitté celui-ci.',
    unsent_other:
      'Ceci retire un accès sur {{count, number}} appareils, mais n’a pas encore quitté celui-ci.',
    awaited_one:
      'Un accès a été retiré, et 1 appareil l’ignore encore. Il peut agir avec les anciens droits jusqu’au {{until}}.',
    awaited_other:
      'Un accès a été retiré, et {{count, number}} appareils l’ignorent encore. Le dernier peut agir avec les anciens droits jusqu’au {{until}}.',
    arrived_one: '1 appareil a reçu le changement.',
    arrived_other: '{{count, number}} appareils ont reçu le changement.',
    everywhere_one: 'Le retrait d’accès est parvenu au seul appareil concerné.',
    everywhere_other: 'Le retrait d’accès est parvenu aux {{count, number}} appareils concernés.',
    expired_one: '1 appareil est absent depuis trop longtemps pour agir.',
    expired_other: '{{count, number}} appareils sont absents depuis trop longtemps pour agir.',
  },
  arrival: {
    question: 'La révocation est-elle arrivée ?',
    show: 'Voir les appareils',
    behind_one: '1 appareil a d’anciens droits',
    behind_other: '{{count, number}} appareils ont d’anciens droits',
    none: 'Aucun accès n’a été retiré depuis une semaine.',
    unsent: 'Non envoyée',
    unsentText: 'La modification est encore sur votre appareil.',
    awaited: 'Pas encore',
    away: 'Peut agir jusqu’au {{until}}. Dernier contact : {{when}}.',
    onUnlock:
      'Peut agir jusqu’au {{until}}. Il la recevra dès que {{user}} l’aura déverrouillé en ligne.',
    expired: 'Ne peut plus agir',
    expiredText: 'Sa durée hors ligne est écoulée : il doit d’abord retrouver le réseau.',
    arrived: 'Arrivée',
    arrivedText: 'Confirmation de l’appareil : {{when}}.',
  },
  lose: {
    action: 'Déclarer perdu',
    question: 'Déclarer l’appareil « {{label}} » perdu ?',
    users:
      'L’accès y est coupé pour {{users}}, et personne ne peut s’y connecter. Leurs autres appareils restent en service.',
    wipe: 'À son prochain contact, il efface les données de tous.',
    work: 'Le travail qui y est enregistré arrive quand même, et il est retenu pour examen.',
  },
  find: {
    action: 'Marquer comme retrouvé',
    question: 'Marquer l’appareil « {{label}} » comme retrouvé ?',
    text: 'On pourra s’y reconnecter, avec le réseau. Il effacera d’abord ses anciennes données, et ce qu’il a envoyé reste retenu pour examen.',
  },
  lost: {
    unsent:
      'La déclaration n’est pas encore parvenue au serveur. D’ici là, l’appareil fonctionne comme avant.',
    reported: 'Déclaré perdu le {{when}}.',
    canAct:
      'Il n’est pas encore effacé. Tant qu’il reste hors ligne, les mots de passe de ses utilisateurs l’ouvrent jusqu’au {{until}}.',
    cannotAct: 'Il n’est pas encore effacé, mais ne s’ouvre plus sans le serveur.',
    wiped: 'Ses données étaient effacées, et tout son travail reçu par le serveur, le {{when}}.',
    passwords: 'Si quelqu’un peut connaître ces mots de passe, changez-les.',
    held_one: '1 modification qui en vient est retenue pour examen.',
    held_other: '{{count, number}} modifications qui en viennent sont retenues pour examen.',
    review: 'Examiner',
  },
  held: {
    title: 'Ce qu’il contenait',
    text: 'D’après son dernier rapport. Les documents de chacun sont chiffrés sous son propre mot de passe.',
    none: 'Il n’avait signalé aucun document.',
    uncounted:
      'Les nombres sont réservés aux Administrateurs, et aux rôles qui ont le niveau 1 sur les appareils.',
  },
  ofUser: {
    text: 'Là où ses documents sont conservés. Ouvrez-en un pour le déclarer perdu.',
    none: 'Aucun appareil ne contient ses documents.',
  },
  sessions: {
    text: 'Ouvrez-en une pour la verrouiller ou la révoquer.',
    none: 'Aucune session récente.',
    open: 'Ouverte',
    locked: 'Verrouillée',
    ended: 'Terminée',
  },
};
