/** The shipped roles and the recipes. A role is stored under its English name, and only shown so. */
export const roleNames: Readonly<Record<string, string>> = {
  Administrator: 'Administrateur',
  'System Manager': 'Gestionnaire système',
  All: 'Tous',
  Guest: 'Invité',
  'Desk User': 'Utilisateur du bureau',
  'Accounts Manager': 'Chef comptable',
  'Sales User': 'Vendeur',
  'Purchase User': 'Acheteur',
  'Inventory User': 'Magasinier',
  'Read-only Auditor': 'Auditeur',
  'AR Clerk': 'Comptable clients',
  'AP Clerk': 'Comptable fournisseurs',
  'Sales-only': 'Vente seule',
  Bookkeeper: 'Comptable',
  Cashier: 'Caissier',
};
