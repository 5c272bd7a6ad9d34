import type { SeedList } from './seed-list.ts';
import { BUEA_SELLER, BUYER, MANAGER, SELLER } from './staff.ts';

/** Each region with its towns. */
const REGIONS = {
  Littoral: ['Akwa', 'Bonabéri', 'Edéa'],
  Centre: ['Yaoundé', 'Mbalmayo'],
  'South-West': ['Molyko', 'Limbe', 'Tiko'],
};

const CUSTOMERS = [
  ['Boulangerie du Wouri', 'Retail', 'Akwa'],
  ['Hôtel des Cocotiers', 'Hospitality', 'Akwa'],
  ['Supérette Bonanjo', 'Retail', 'Akwa'],
  ['Éts Tchoumi & Fils', 'Wholesale', 'Akwa'],
  ['Clinique de l’Estuaire', 'Institution', 'Akwa'],
  ['Restaurant Le Ndolé', 'Hospitality', 'Akwa'],
  ['Alimentation Mama Rose', 'Retail', 'Bonabéri'],
  ['Comptoir du Pont', 'Wholesale', 'Bonabéri'],
  ['Collège Les Palmiers', 'Institution', 'Bonabéri'],
  ['Café de la Gare', 'Hospitality', 'Bonabéri'],
  ['Épicerie de la Sanaga', 'Retail', 'Edéa'],
  ['Auberge des Chutes', 'Hospitality', 'Edéa'],
  ['Marché Frais Bastos', 'Retail', 'Yaoundé'],
  ['Librairie des Sept Collines', 'Retail', 'Yaoundé'],
  ['Traiteur Belle Saison', 'Hospitality', 'Yaoundé'],
  ['Grossiste Mokolo Plus', 'Wholesale', 'Yaoundé'],
  ['Coopérative du Nyong', 'Wholesale', 'Mbalmayo'],
  ['École Sainte-Thérèse', 'Institution', 'Mbalmayo'],
  ['Mountain View Stores', 'Retail', 'Molyko'],
  ['Campus Corner Bookshop', 'Retail', 'Molyko'],
  ['Fako Heights College', 'Institution', 'Molyko'],
  ['Auntie Grace Provisions', 'Retail', 'Molyko'],
  ['Black Sand Beach Lodge', 'Hospitality', 'Limbe'],
  ['Down Beach Fish Grill', 'Hospitality', 'Limbe'],
  ['Atlantic Traders', 'Wholesale', 'Limbe'],
  ['Seaside Mission Hospital', 'Institution', 'Limbe'],
  ['Plantation Workers’ Canteen', 'Institution', 'Tiko'],
  ['Likomba Junction Market', 'Retail', 'Tiko'],
] as const;

const SUPPLIERS = [
  ['Moulins de la Côte', 'Cameroon', 'French', 'Food'],
  ['Ndop Valley Growers', 'Cameroon', 'English', 'Food'],
  ['Sources du Mungo', 'Cameroon', 'French', 'Drinks'],
  ['Highland Tea & Coffee', 'Cameroon', 'English', 'Drinks'],
  ['Savonnerie de l’Ouest', 'Cameroon', 'French', 'Household'],
  ['Calabar Paper Mills', 'Nigeria', 'English', 'Stationery'],
] as const;

/** With the selling price in CFA francs. */
const ITEMS = [
  ['Ndop rice, 25 kg', 'Food', 'Bag', 14_500],
  ['Farine de blé, 50 kg', 'Food', 'Bag', 22_000],
  ['Palm oil, 20 L', 'Food', 'Can', 19_500],
  ['Sucre en morceaux, 25 × 1 kg', 'Food', 'Carton', 21_250],
  ['Tomato paste, 50 × 70 g', 'Food', 'Carton', 5_500],
  ['Poivre blanc de Penja, 1 kg', 'Food', 'Bag', 16_000],
  ['Sardines, 50 × 125 g', 'Food', 'Carton', 18_750],
  ['Eau minérale, 6 × 1,5 L', 'Drinks', 'Carton', 1_800],
  ['Black tea, 24 × 100 g', 'Drinks', 'Carton', 12_000],
  ['Café arabica moulu, 12 × 250 g', 'Drinks', 'Carton', 24_000],
  ['Pineapple juice, 12 × 1 L', 'Drinks', 'Carton', 10_800],
  ['Savon de ménage, 36 × 400 g', 'Household', 'Carton', 12_600],
  ['Bleach, 5 L', 'Household', 'Can', 3_250],
  ['Lampe solaire', 'Household', 'Piece', 8_900],
  ['Mosquito net, double', 'Household', 'Piece', 4_500],
  ['Cahiers 200 pages, lot de 40', 'Stationery', 'Carton', 16_000],
  ['A4 paper, 5 reams', 'Stationery', 'Carton', 17_500],
  ['Stylos à bille, 20 × 50', 'Stationery', 'Carton', 45_000],
] as const;

export type Masters = ReturnType<typeof seedMasters>;

export function seedMasters(list: SeedList) {
  const phone = (): string =>
    `+237 6${list.between(50, 99)} ${list.between(100, 999)} ${list.between(100, 999)}`;

  list.add('Branch', { address: 'Rue des Écoles, Akwa', phone: phone() }, { name: 'Douala' });
  list.add('Branch', { address: 'Malingo Junction, Molyko', phone: phone() }, { name: 'Buea' });
  list.add('Territory', {}, { name: 'Cameroon' });
  for (const [region, towns] of Object.entries(REGIONS)) {
    list.add('Territory', { parentTerritory: 'Cameroon' }, { name: region });
    for (const name of towns) list.add('Territory', { parentTerritory: region }, { name });
  }

  const customers = CUSTOMERS.map(([customerName, customerGroup, territory]) => {
    const region = Object.entries(REGIONS).find(([, towns]) => towns.includes(territory))?.[0];
    const language = region === 'South-West' ? 'English' : 'French';
    const creditLimit = list.between(2, 12) * (customerGroup === 'Wholesale' ? 500_000 : 100_000);
    const values = { customerName, customerGroup, territory, language, creditLimit } as const;
    const contact = { phone: phone(), email: emailOf(customerName) };
    const salesRep = region === 'South-West' ? BUEA_SELLER : SELLER;
    const name = list.add('Customer', { ...values, ...contact, salesRep }, { by: MANAGER });
    return { ...values, name, region };
  });

  const suppliers = SUPPLIERS.map(([supplierName, country, language, itemGroup]) => {
    const values = {
      supplierName,
      country,
      language,
      phone: phone(),
      email: emailOf(supplierName),
    };
    return { name: list.add('Supplier', values, { by: BUYER }), language, itemGroup };
  });

  const items = ITEMS.map(([itemName, itemGroup, unit, price]) => {
    const cost = Math.round((price * list.between(68, 84)) / 2500) * 25;
    const values = { itemName, itemGroup, unit, price, cost };
    return { ...values, name: list.add('Item', values, { by: MANAGER }) };
  });

  return { customers, suppliers, items };
}

function emailOf(business: string): string {
  const letters = business.normalize('NFD').replace(/[^a-z]/gi, '');
  return `contact@${letters.toLowerCase()}.example`;
}
