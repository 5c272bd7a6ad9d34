export const enrolmentErrors = {
  'device-lost':
    'Cet appareil a été déclaré perdu. Un administrateur doit le marquer comme retrouvé avant toute connexion.',
  'device-by-sign-in': 'Un appareil apparaît ici dès que quelqu’un s’y connecte.',
  'device-stays-lost':
    'Un appareil perdu reste dans la liste, pour que personne ne s’y connecte. Marquez-le d’abord comme retrouvé.',
};
