export const guardErrors = {
  'share-needs-one-holder':
    'Choisissez avec qui partager : un utilisateur, une équipe ou tout le monde.',
  'share-gives-nothing': 'Ce partage ne donne rien. Cochez au moins un droit.',
  'share-with-self':
    'Vous ne pouvez pas partager un document avec vous-même. Choisissez quelqu’un d’autre.',
  'share-exceeds-own':
    'Vous ne pouvez partager que vos propres droits sur ce document ({{doctype}}). Décochez : {{rights}}.',
  'share-outlasts-own':
    'Votre propre accès prend fin le {{until}}. Faites expirer le partage d’ici là.',

  'own-restriction':
    'Vous ne pouvez pas modifier vos restrictions ni celles de votre équipe. Voyez un Administrateur.',
  'restriction-needs-one-holder':
    'Choisissez qui restreindre : soit un utilisateur, soit une équipe.',
  'restriction-duplicate': 'Cette restriction sur « {{allow}} » existe déjà. Modifiez-la plutôt.',
  'restriction-default-overlaps':
    '« {{allow}} » a déjà une valeur par défaut pour ces documents. Décochez l’une des deux.',
  'restriction-checks-nothing':
    'Le type « {{applicableFor}} » n’a aucun champ « {{allow}} » à vérifier : rien ne serait restreint. Choisissez un autre type de document.',
  'team-restricted':
    'Quitter {{team}} lèverait des restrictions que vous ne pouvez pas retirer. Voyez un Gestionnaire système.',

  'administrator-role':
    'Seul un Administrateur peut donner, retirer ou modifier le rôle d’Administrateur. Adressez-vous à lui.',
  'administrator-account':
    'Seul un Administrateur peut modifier le compte d’un Administrateur. Adressez-vous à lui.',
  'last-administrator':
    'L’entreprise a besoin d’un Administrateur activé, sans date de fin. Donnez d’abord ce rôle à quelqu’un d’autre.',
  'administrate-flag':
    'Seul un Administrateur peut modifier « Administrer ». Revenez sur cette modification, ou adressez-vous à lui.',
  'administrator-setting':
    'Seul un Administrateur peut modifier ces réglages. Adressez-vous à lui.',
  'widens-own-access':
    'Cela élargirait votre propre accès. Demandez à un Administrateur de le faire.',

  'own-security':
    'Sur votre propre compte, vous ne pouvez pas modifier : {{fields}}. Voyez un Administrateur.',
  'own-time-zone':
    'Vos heures de connexion suivent votre fuseau horaire. Demandez à votre administrateur de le changer.',
  'credentials-out-of-reach':
    '{{user}} a un rôle que vous n’avez pas : vous ne pouvez pas changer sa façon de se connecter. Voyez un Gestionnaire système.',

  'roles-need-manager':
    'Seul un Gestionnaire système peut modifier les rôles. Adressez-vous à lui.',
  'role-not-held':
    'Vous ne pouvez donner que les rôles que vous avez. Demandez à un Gestionnaire système de donner le rôle {{role}}.',
  'role-outlasts-own':
    'Vous avez le rôle {{role}} jusqu’au {{until}}. Celui que vous donnez doit prendre fin d’ici là.',
  'role-automatic': 'Le rôle {{role}} est automatique. Retirez-le de la liste.',
  'role-disabled': 'Le rôle {{role}} est désactivé. Activez-le d’abord, ou choisissez-en un autre.',
  'role-assigned':
    'Le rôle {{role}} a encore des titulaires (utilisateurs : {{users}}, équipes : {{teams}}). Retirez-le-leur d’abord.',
  'system-role':
    'Keyward a besoin du rôle {{role}} : il ne peut être ni supprimé, ni renommé, ni désactivé, ni lié à un domaine.',
  'default-role-privileged':
    'Toute personne qui s’inscrit recevrait le rôle {{role}}, qui gère les accès. Choisissez un rôle par défaut plus limité.',
  'system-permission':
    'Keyward a besoin de la permission {{permission}} : elle ne peut être ni supprimée ni renommée. Retirez-la plutôt d’un rôle.',
  'permission-missing': 'Il faut la permission {{permission}}. Demandez-la à votre administrateur.',

  'session-by-sign-in':
    'Une session ne peut être ni ajoutée ni renommée. Elle commence quand quelqu’un se connecte.',
  'session-stays-revoked':
    'Une session révoquée ne peut pas être rétablie. Son utilisateur peut se reconnecter.',
};
