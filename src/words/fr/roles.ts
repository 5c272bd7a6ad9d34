import { roleNames } from './role-names.ts';

export const roleLabels = {
  ...roleNames,

  'Reads every business document, costs included, and changes nothing.':
    'Lit tous les documents de gestion, coûts compris, et ne modifie rien.',
  'Customers and what they owe, from quotation to payment. No purchasing.':
    'Les clients et ce qu’ils doivent, du devis au paiement. Pas d’achats.',
  'Suppliers, purchase orders and their invoices. No sales.':
    'Les fournisseurs, les commandes d’achat et leurs factures. Pas de ventes.',
  'Writes quotations and orders, and looks up customers and items. No invoicing.':
    'Rédige devis et commandes, consulte clients et articles. Pas de facturation.',
  'Sales, purchases and journals in full; reads stock. No users or settings.':
    'Ventes, achats et écritures au complet ; lit le stock. Ni utilisateurs ni réglages.',
  'Makes invoices and takes payments, and sees only their own.':
    'Crée des factures, encaisse des paiements et ne voit que les siens.',

  'Import files.': 'Importer des fichiers.',
  'Export lists.': 'Exporter des listes.',
  'Download an import template.': 'Télécharger un modèle d’import.',

  'Everything, whatever the rules say.': 'Tout, quoi qu’en disent les règles.',
  'Users, roles and settings, but no business data.':
    'Utilisateurs, rôles et réglages, mais aucune donnée de gestion.',
  'Held by everyone who is signed in.': 'Détenu par toute personne connectée.',
  'Held by everyone, signed in or not.': 'Détenu par tout le monde, connecté ou non.',
  'Held with any role that has desk access.': 'Détenu avec tout rôle qui donne accès au bureau.',
  'Invoices, payments and journals, with costs.':
    'Factures, paiements et écritures, coûts compris.',
  'Customers, quotations, orders and invoices.': 'Clients, devis, commandes et factures.',
  'Suppliers, purchase orders and their invoices.':
    'Fournisseurs, commandes d’achat et leurs factures.',
  'Items and stock entries.': 'Articles et mouvements de stock.',
};
