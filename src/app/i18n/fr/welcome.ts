export const welcome = {
  firstSteps: 'Premiers pas',
  done: 'Fait',
  steps: {
    role: {
      title: 'Décidez qui peut faire quoi',
      text: 'Partez d’un rôle type, comme Caissier, ou utilisez un rôle fourni avec Keyward.',
    },
    mail: {
      title: 'Reliez votre serveur de messagerie',
      text: 'Facultatif, il envoie les invitations, les réinitialisations de mot de passe et les avis de partage.',
    },
    user: {
      title: 'Ajoutez votre premier collègue',
      text: 'Donnez-lui un rôle. Une connexion sur un appareil suffit pour y travailler ensuite hors ligne.',
    },
  },
  installTitle: 'Installez Keyward sur cet appareil',
  installText: 'Il aura son icône et sa fenêtre, et s’ouvrira sans réseau.',
  install: 'Installer',
  noThanks: 'Non merci',
};

export const palette = {
  title: 'Aller à',
  hint: 'Rechercher un écran ou un document',
  keys: 'Ctrl+K ouvre ceci. Ctrl+S enregistre. Ctrl+N ou Alt+N crée un document.',
};
