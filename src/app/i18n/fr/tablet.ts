export const tablet = {
  title: 'Ouvrir sur une tablette',
  text: 'Scannez ce code avec la tablette, connectez-vous, puis ajoutez l’application à son écran d’accueil.',
  code: 'Code QR pour {{address}}',
  notSecure:
    'Une tablette ne peut pas utiliser cette adresse. Il lui faut un nom d’hôte et HTTPS : démarrez le serveur avec --tls-cert et --tls-key, ou derrière un proxy avec --origin.',
};
