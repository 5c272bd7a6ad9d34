export const roleLabels = {
  'Read-only Auditor': 'Auditeur',
  'Reads every business document, costs included, and changes nothing.':
    'Lit tous les documents de gestion, coûts compris, et ne modifie rien.',
  'AR Clerk': 'Comptable clients',
  'Customers and what they owe, from quotation to payment. No purchasing.':
    'Les clients et ce qu’ils doivent, du devis au paiement. Pas d’achats.',
  'AP Clerk': 'Comptable fournisseurs',
  'Suppliers, purchase orders and their invoices. No sales.':
    'Les fournisseurs, les commandes d’achat et leurs factures. Pas de ventes.',
  'Sales-only': 'Vente seule',
  'Writes quotations and orders, and looks up customers and items. No invoicing.':
    'Rédige devis et commandes, consulte clients et articles. Pas de facturation.',
  Bookkeeper: 'Comptable',
  'Sales, purchases and journals in full; reads stock. No users or settings.':
    'Ventes, achats et écritures au complet ; lit le stock. Ni utilisateurs ni réglages.',
  Cashier: 'Caissier',
  'Makes invoices and takes payments, and sees only their own.':
    'Crée des factures, encaisse des paiements et ne voit que les siens.',

  'Import files.': 'Importer des fichiers.',
  'Export lists.': 'Exporter des listes.',
  'Download an import template.': 'Télécharger un modèle d’import.',

  Administrator: 'Administrateur',
  'Accounts Manager': 'Chef comptable',
  'Sales User': 'Vendeur',
};
