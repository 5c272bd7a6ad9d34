import { enrolmentErrors } from './enrolment-errors.ts';
import { signInErrors } from './sign-in-errors.ts';
import { outputErrors } from './output-errors.ts';
import { storageErrors } from './storage-errors.ts';
import { syncErrors } from './sync-errors.ts';
import { transferErrors, transferMistakes } from './transfer-errors.ts';
import { wayInErrors } from './way-in-errors.ts';

const CANNOT_START =
  'Le serveur n’a pas pu démarrer. La personne qui le gère trouvera la cause dans ses messages.';

export const errors = {
  'unknown-doctype':
    'Aucun type de document ne s’appelle « {{doctype}} ». Choisissez-en un dans le menu.',
  'not-found':
    'Ce document ({{doctype}}) n’existe plus, ou vous n’y avez pas accès. Demandez à son propriétaire de le partager.',
  forbidden:
    'Il faut le droit « {{right}} » sur « {{doctype}} ». Demandez-le à votre administrateur.',
  'field-forbidden':
    'Vous ne pouvez pas modifier : {{fields}}. Revenez sur cette modification, ou voyez votre administrateur.',
  'link-restricted':
    'Votre restriction sur « {{allow}} » n’autorise pas cette valeur du champ « {{field}} ». Choisissez-en une autre.',
  'assign-out-of-scope':
    'Votre rôle ne permet pas de lui attribuer ce document ({{doctype}}). Demandez à un responsable de le faire.',
  invalid: 'Corrigez d’abord ce document ({{doctype}}).',
  'document-too-large':
    'Ce document est trop volumineux. Retirez des lignes ou du texte, ou coupez-le en deux.',
  'name-taken': 'Un autre document ({{doctype}}) s’appelle déjà {{name}}. Choisissez un autre nom.',
  conflict:
    'Quelqu’un d’autre a modifié la même partie de ce document ({{doctype}}). Choisissez la valeur à garder.',
  'changed-meanwhile':
    'Quelqu’un d’autre a modifié ce document ({{doctype}}) entre-temps. Relisez-le, puis réessayez.',
  'not-draft':
    'Ce document ({{doctype}}) n’est plus un brouillon. Ouvrez-le pour voir où il en est.',
  'not-submitted': 'Ce document ({{doctype}}) n’est pas validé : il n’y a rien à annuler.',
  'not-cancelled':
    'Seul un document annulé peut être rectifié. Annulez d’abord celui-ci ({{doctype}}).',
  'is-submitted': 'Ce document ({{doctype}}) est validé. Annulez-le d’abord.',
  'is-cancelled':
    'Ce document ({{doctype}}) est annulé et ne change plus. Rectifiez-le pour en faire une copie corrigée.',
  'fixed-after-submit':
    'Après validation, on ne peut plus modifier : {{fields}}. Annulez ce document ({{doctype}}), puis rectifiez-le.',
  'already-amended':
    'Ce document ({{doctype}}) a déjà été rectifié. Travaillez sur son rectificatif.',
  'is-single':
    'Ces réglages existent toujours. Vous pouvez les modifier, mais pas en ajouter ni les supprimer.',
  'named-by-series':
    'Le numéro de ce document ({{doctype}}) a pu être imprimé : il ne change donc jamais.',
  'linked-to':
    'Ce document ({{doctype}}) est encore utilisé par au moins un autre ({{from}}). Modifiez ou supprimez d’abord ce dernier.',

  ...outputErrors,
  ...storageErrors,
  ...syncErrors,
  ...enrolmentErrors,
  ...signInErrors,
  ...wayInErrors,
  ...transferErrors,

  'malformed-request':
    'Le serveur n’a pas compris cet appareil. Vérifiez votre saisie, ou rechargez pour mettre l’application à jour.',
  'bad-filter': 'La valeur d’un filtre ne convient pas à son champ. Modifiez-le ou retirez-le.',
  'request-too-large': 'C’est trop pour un seul envoi. Faites-le en plusieurs fois.',
  'unknown-route':
    'Le serveur et l’application n’ont pas la même version. Rechargez pour la mettre à jour.',
  'too-many-requests':
    'Il y a eu trop de tentatives depuis ce réseau. Réessayez dans {{seconds}} s.',
  'server-fault':
    'Le serveur a rencontré une erreur et n’a rien modifié. Réessayez, ou donnez la référence {{reference}} à votre administrateur.',
  'not-set-up':
    'Ce serveur n’a pas encore d’entreprise. Ouvrez le lien de configuration qu’il a affiché.',
  'setup-link-invalid':
    'Ce lien de configuration est incomplet ou a déjà servi. Ouvrez le dernier que le serveur a affiché.',
  'wrong-credentials': 'L’e-mail ou le mot de passe est incorrect. Vérifiez-les et réessayez.',
  'locked-out': 'Il y a eu trop de mots de passe incorrects. Réessayez après le {{until}}.',
  'unknown-enrolment':
    'Cet appareil dépend d’une autre entreprise ou d’un autre serveur. Vérifiez l’adresse, ou reconnectez-vous.',
  'session-ended': 'Votre session a pris fin. Reconnectez-vous.',
  'sign-in-required': 'Il faut vous reconnecter sur cet appareil. Rétablissez d’abord le réseau.',
  'unreadable-secret':
    'Le serveur n’a pas pu lire le mot de passe de cette modification. Saisissez-le à nouveau.',
  'dependency-not-applied':
    'Ceci dépend d’une modification antérieure qui n’a pas été appliquée. Traitez-la d’abord.',

  locked: 'Keyward est verrouillé. Déverrouillez-le et réessayez.',
  offline: 'Le serveur est injoignable. Vérifiez le réseau et réessayez.',
  'first-sign-in-needs-network':
    'Votre première connexion sur un appareil a besoin du serveur. Rétablissez le réseau et réessayez.',
  'offline-too-long':
    'Cet appareil est hors ligne depuis trop longtemps. Reconnectez-le pour continuer ; votre travail est en sécurité.',
  'storage-full':
    'Cet appareil est plein : rien n’a été enregistré. Libérez de la place et réessayez.',
  'storage-unavailable':
    'Le navigateur refuse de stocker des données ({{cause}}). Quittez la navigation privée ou autorisez les données de site, puis rechargez.',
  'cannot-answer-for-user':
    'Vous ne voyez pas tout ce qui décide des droits de cet utilisateur ({{user}}). Voyez un Administrateur.',
  'unknown-recipe': 'Aucun rôle type ne s’appelle {{recipe}}. Choisissez-en un dans la liste.',
  'worker-stopped':
    'Keyward a été interrompu. Vérifiez si votre dernière action a abouti avant de la refaire.',
  'device-fault':
    'Un problème est survenu sur cet appareil ({{cause}}). Rechargez, et prévenez votre administrateur si cela se reproduit.',

  'bad-file': 'Le fichier {{file}} contient des erreurs. Corrigez-les et réessayez.',
  'bad-option': CANNOT_START,
  'port-in-use': CANNOT_START,
  'cannot-listen': CANNOT_START,
  'data-folder-unwritable': CANNOT_START,
  'database-unavailable': CANNOT_START,
  'database-too-new': CANNOT_START,
  'removed-field-exposed': CANNOT_START,
  'demo-mismatch': CANNOT_START,
};

export const mistakes = {
  required: 'Remplissez ce champ.',
  'unknown-field': 'Ce champ n’existe plus. Rechargez l’application.',
  'not-text': 'Saisissez du texte simple.',
  'not-single-line': 'Écrivez sur une seule ligne.',
  'not-a-number': 'Saisissez un nombre, sans lettres ni séparateur de milliers.',
  'not-whole': 'Saisissez un nombre entier.',
  'not-a-check': 'Cochez ou décochez cette case.',
  'not-a-date': 'Saisissez une date qui existe.',
  'not-a-datetime': 'Saisissez une date et une heure qui existent.',
  'not-a-time': 'Saisissez une heure.',
  'not-an-option': 'Choisissez dans la liste.',
  'not-an-image': 'Choisissez une image PNG, JPEG ou WebP.',
  'not-a-table': 'Ces lignes sont illisibles. Saisissez-les à nouveau.',
  'not-a-doctype': 'Choisissez un type de document dans la liste.',
  'not-an-email': 'Saisissez une adresse e-mail en minuscules, comme anne@example.com.',
  'not-a-mailbox': 'Saisissez des adresses comme anne@example.com, séparées par des virgules.',
  'too-many-recipients': 'Écrivez à {{limit, number}} adresses au plus, Cc compris.',
  'not-a-report':
    'Ceci n’est pas la définition d’un rapport. Enregistrez-le de nouveau depuis Rapports.',
  'bad-name': 'Utilisez des caractères visibles, sans espace au début ni à la fin.',
  'not-in-series': 'Ce numéro ne vient pas de cet appareil. Créez le document à nouveau.',
  'too-short': 'Utilisez au moins {{limit, number}} caractères.',
  'too-long': 'Utilisez au plus {{limit, number}} caractères.',
  'too-small': 'Saisissez {{limit, number}} ou plus.',
  'too-large': 'Saisissez {{limit, number}} ou moins.',
  'too-precise': 'Utilisez au plus {{limit, number}} décimales.',
  'too-many-rows': 'Ne dépassez pas {{limit, number}} lignes.',
  'too-deep':
    'L’arborescence est limitée à {{limit, number}} niveaux. Choisissez un parent plus haut.',
  'missing-link': 'Ce document n’existe plus. Choisissez-en un autre.',
  'duplicate-row': 'Cette ligne figure deux fois. Retirez-en une.',
  cycle: 'Un élément ne peut pas être placé sous lui-même. Choisissez un autre parent.',
  'needs-uppercase': 'Ajoutez une majuscule.',
  'needs-number': 'Ajoutez un chiffre.',
  'needs-special': 'Ajoutez un symbole, comme « ! » ou « - ».',
  'too-guessable': 'C’est trop facile à deviner. Ajoutez un ou deux mots sans rapport entre eux.',
  'same-password': 'Choisissez un mot de passe différent de l’ancien.',
  'only-cleared':
    'Chacun configure ceci lui-même, dans Mes réglages. Vous pouvez seulement le décocher.',
  'not-a-time-zone': 'Saisissez un fuseau horaire, comme Africa/Douala.',
  'not-https': 'Saisissez une adresse qui commence par https://.',
  'not-an-address': 'Indiquez des adresses ou des plages IP, comme 192.0.2.7, 10.0.0.0/8.',
  'has-at-sign': 'Retirez le @.',
  'has-separator': 'Retirez les virgules et les points-virgules.',
  'reserved-name': 'Les noms qui commencent par TABLE_ sont réservés. Choisissez-en un autre.',
  taken: 'Cette valeur est déjà prise. Choisissez-en une autre.',
  'ends-before-start': 'Choisissez un moment après le début.',
  'not-pairable':
    'Administrateur, Tous, Invité et Utilisateur du bureau ne peuvent pas figurer dans une paire. Choisissez un autre rôle.',
  'same-role': 'Choisissez deux rôles différents.',
  'not-submittable': 'Ces documents ne se valident pas. Choisissez un autre type.',
  'level-zero-only': 'Au-dessus du niveau 0, il n’y a que « Lire » et « Modifier ». Décochez ceci.',
  'needs-read': 'Il faut aussi le droit « Lire ».',
  'needs-write': 'Il faut aussi le droit « Modifier ».',
  'needs-create': 'Il faut aussi le droit « Créer ».',
  ...transferMistakes,
  'needs-submit': 'Il faut aussi le droit « Valider ».',
};
