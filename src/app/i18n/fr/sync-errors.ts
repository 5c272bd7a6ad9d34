export const syncErrors = {
  'dependency-gone':
    'Ceci dépend d’une modification antérieure, abandonnée ou perdue. Vérifiez que cela a encore un sens avant de le renvoyer.',
  'secret-not-kept':
    'Ceci a dû attendre une modification antérieure, et son mot de passe n’a pas été gardé entre-temps.',
  'made-without-second-factor':
    'Ceci change la façon de se connecter, et a été fait avec le seul mot de passe, avant tout code. Ne le laissez passer que si vous savez qui l’a fait.',
  'already-applied':
    'Quelqu’un a appliqué votre première version avant l’arrivée de cette correction. Corrigez le document lui-même.',
  'entry-damaged':
    'Cette modification est endommagée : le serveur n’a pas pu l’ouvrir. Si elle ne peut pas être renvoyée, abandonnez-la et refaites-la.',
  'problem-changed': 'Ceci a été modifié ou traité entre-temps. Consultez à nouveau la liste.',
  'only-on-server':
    'Cet appareil ne garde que les brouillons et les documents récents. Celui-ci s’ouvrira dès que le serveur sera joignable.',
  'app-outdated':
    'Cette application est trop ancienne pour le serveur. Mettez-la à jour pour synchroniser à nouveau. Tout votre travail enregistré reste en sécurité sur cet appareil.',
};
