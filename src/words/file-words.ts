/** The headings and values of an exported file that no doctype labels, in English and French. */
export const FILE_WORDS = {
  name: ['Name', 'Nom'],
  number: ['Number', 'Numéro'],
  rowId: ['Row ID', 'ID de ligne'],
  title: ['title', 'libellé'],
  owner: ['Owner', 'Propriétaire'],
  ownerTeam: ['Owning Team', 'Équipe propriétaire'],
  docstatus: ['Status', 'État'],
  createdBy: ['Created By', 'Créé par'],
  createdAt: ['Created On', 'Créé le'],
  modifiedBy: ['Changed By', 'Modifié par'],
  modifiedAt: ['Changed On', 'Modifié le'],
  reason: ['Why Not Imported', 'Motif du refus'],
  partial: ['partial', 'partiel'],
  draft: ['Draft', 'Brouillon'],
  submitted: ['Submitted', 'Validé'],
  cancelled: ['Cancelled', 'Annulé'],
} as const;
