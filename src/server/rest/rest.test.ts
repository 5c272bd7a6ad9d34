import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ADMIN, must, startTestServer } from '../fixtures/test-server.ts';
import { restClient } from './fixtures/rest-client.ts';

const SELLER = 'seller@example.com';
const MARKER = '777123.45';

let server, session, admin, seller, sellerKey, item;
const customers = {};

beforeAll(async () => {
  server = await startTestServer();
  session = await server.signIn(ADMIN);
  await must(session.create('User', { name: SELLER, roles: [{ role: 'Sales User' }] }));
  admin = restClient(server, await session.post('generate-api-key', { user: ADMIN }));
  sellerKey = await session.post('generate-api-key', { user: SELLER });
  seller = restClient(server, sellerKey);

  for (const name of ['North', 'South']) await admin.post('Territory', { name });
  await admin.post('UserPermission', { user: SELLER, allow: 'Territory', forValue: 'North' });
  for (const [customerName, territory, creditLimit, phone] of [
    ['Échoppe Bleue', 'North', MARKER, '1'],
    ['Atlas', 'North', 90, undefined],
    ['Baobab', 'North', 1000, '3'],
    ['Hidden', 'South', 5, '4'],
  ]) {
    const { data } = await admin.post('Customer', { customerName, territory, creditLimit, phone });
    customers[customerName] = data.name;
  }
  item = (await admin.post('Item', { itemName: 'Rice' })).data.name;
});
afterAll(() => server.close());

async function titles(client, query) {
  const { data, error } = await client.list('Customer', { fields: ['customerName'], ...query });
  return error?.message ?? data.map(({ customerName }) => customerName[0]).join('');
}

describe('lists', () => {
  test('give names by default, in the server’s own series', async () => {
    expect(await seller.list('Customer', { limit: 2 })).toEqual({
      status: 200,
      data: [{ name: 'CUST-API-0001' }, { name: 'CUST-API-0002' }],
      more: true,
    });
  });

  test.each([
    [{ filters: { territory: 'South' } }, 'H'],
    [{ filters: { creditLimit: ['>', 90] } }, 'ÉB'],
    [{ filters: [['creditLimit', '=', '90.0']] }, 'A'],
    [{ filters: [['Customer', 'creditLimit', 'between', [5, 90]]] }, 'AH'],
    [{ filters: [['customerName', 'like', 'ech%BLEUE']] }, 'É'],
    [{ filters: [['customerName', 'like', 'atla%las']] }, ''],
    [{ filters: [['customerName', 'not like', '%b%']] }, 'AH'],
    [{ filters: [['phone', 'in', ['1', '4']]] }, 'ÉH'],
    [{ filters: [['phone', 'not in', '1,4']] }, 'AB'],
    [{ filters: [['phone', 'is', 'not set']] }, 'A'],
    [{ filters: { territory: 'North' }, or_filters: { phone: '4', creditLimit: 90 } }, 'A'],
    [{ order_by: 'creditLimit desc' }, 'ÉBAH'],
    [{ order_by: 'phone desc' }, 'HBÉA'],
    [{ order_by: 'territory desc, creditLimit', limit_start: 1, limit_page_length: 2 }, 'AB'],
    [{ after: 'CUST-API-0002' }, 'BH'],
  ])('%j', async (query, wanted) => {
    expect(await titles(admin, query)).toBe(wanted);
  });

  test.each([
    [{ filter: {} }, 'no parameter "filter"'],
    [{ filters: '[' }, 'filters is not valid JSON'],
    [{ filters: [['colour', '=', 1]] }, 'no field "colour"'],
    [{ filters: [['phone', 'constructor', 1]] }, 'is not one of'],
    [{ filters: [['creditLimit', '>', 'much']] }, 'must be a number'],
    [{ order_by: 'name; drop table' }, 'order_by must be'],
    [{ limit_page_length: 0 }, 'from 1 to 1000'],
  ])('refuse %j', async (query, cause) => {
    expect(await titles(admin, query)).toContain(cause);
  });

  test('hold what the caller may read, or with right=select may pick', async () => {
    expect(await titles(seller)).toBe('ÉAB');
    expect((await seller.list('User')).data).toEqual([{ name: SELLER }]);
    const { data } = await seller.list('User', { right: 'select', fields: ['*'] });
    expect(data[0]).toEqual({ doctype: 'User', name: ADMIN, fullName: 'Ada Admin', owner: null });
    expect(await seller.list('Role')).toMatchObject({ status: 403, error: { code: 'forbidden' } });
  });
});

describe('documents', () => {
  test.each([
    ['get', ''],
    ['put', ''],
    ['delete', ''],
    ['post', '/submit'],
    ['post', '/assign'],
  ])('%s%s answers alike for one that is hidden and one that is absent', async (method, action) => {
    const ask = async (name) => {
      const body = method === 'get' ? undefined : { version: 1 };
      const reply = await seller[method](`Customer/${name}${action}`, body);
      return JSON.parse(JSON.stringify(reply).replaceAll(name, 'NAME'));
    };
    const hidden = await ask(customers.Hidden);
    expect(hidden.status).toBe(404);
    expect(await ask('CUST-API-9999')).toEqual(hidden);
  });

  test('an update keeps hidden fields, and refuses a right guess at one as a wrong one', async () => {
    const path = `Customer/${customers.Atlas}`;
    const { data } = await seller.get(path);
    expect(await seller.put(path, { ...data, address: 'Quay 1' })).toMatchObject({ status: 200 });
    expect((await admin.get(path)).data).toMatchObject({ address: 'Quay 1', creditLimit: '90.00' });
    expect((await seller.put(path, data)).error.code).toBe('changed-meanwhile');
    for (const creditLimit of [90, 91, null]) {
      expect((await seller.put(path, { creditLimit })).error.code).toBe('field-forbidden');
    }
  });

  test('a refused create leaves no gap in the series', async () => {
    const refused = await seller.post('Customer', { customerName: 'Far', territory: 'South' });
    expect(refused.status).toBe(403);
    const named = await admin.post('Customer', { customerName: 'Own', name: 'CUST-API-0100' });
    expect(named.error.code).toBe('named-by-series');
    const { data } = await seller.post('Customer', { customerName: 'Near', territory: 'North' });
    expect(data).toMatchObject({ name: 'CUST-API-0005', owner: SELLER });
    expect(await seller.delete(`Customer/${data.name}`)).toEqual({ status: 200, data: 'ok' });
    expect((await admin.post('Customer', { customerName: 'Next' })).data.name).toBe(
      'CUST-API-0006',
    );
  });

  test('an invoice is edited by rows, submitted, cancelled, amended and assigned', async () => {
    const items = [{ item, qty: 2, rate: '1.10' }];
    const { data } = await admin.post('SalesInvoice', { customer: customers.Atlas, items });
    const path = `SalesInvoice/${data.name}`;
    for (const [bad, code] of [
      [{ items: 'none' }, 'invalid'],
      [{ items: [{ id: '1', qtty: 3 }] }, 'invalid'],
      [{ docstatus: 1 }, 'malformed-request'],
    ]) {
      expect((await admin.put(path, bad)).error.code).toBe(code);
    }
    const edited = await admin.put(path, {
      items: [
        { id: '1', qty: 3 },
        { item, rate: 5 },
      ],
    });
    expect(edited.data.total).toBe('8.30');
    const found = await admin.list('SalesInvoice', { filters: [['SalesItem', 'rate', '>', 4]] });
    expect(found.data).toEqual([{ name: data.name }]);

    expect((await seller.post(`${path}/submit`)).status).toBe(403);
    expect((await admin.post(`${path}/submit`)).data.docstatus).toBe(1);
    expect((await admin.post(`${path}/cancel`)).data.docstatus).toBe(2);
    const copy = (await admin.post(`${path}/amend`)).data;
    expect(copy).toMatchObject({ name: 'SINV-API-0002', amendedFrom: data.name, docstatus: 0 });
    const assigned = await admin.post(`SalesInvoice/${copy.name}/assign`, { owner: SELLER });
    expect(assigned.data.owner).toBe(SELLER);
  });

  test('a typed name may hold a slash, and is changed by renaming', async () => {
    await admin.post('Territory', { name: 'East/West %' });
    const path = `Territory/${encodeURIComponent('East/West %')}`;
    expect((await admin.post(`${path}/rename`, { newName: 'Mid' })).data.name).toBe('Mid');
    expect((await admin.get('Territory/%00')).status).toBe(404);
  });
});

test('OpenAPI tells a stranger the routes, and a key its own doctypes', async () => {
  const read = async (headers) =>
    (await fetch(`${server.url}/api/openapi.json`, { headers })).json();
  const open = await read();
  expect(Object.keys(open.paths)).toContain('/api/resource/{doctype}/{name}/submit');
  expect(JSON.stringify(open)).not.toContain('Customer');
  const own = await read({ authorization: `token ${sellerKey.apiKey}:${sellerKey.apiSecret}` });
  expect(own.components.schemas.Customer.properties.customerName.type).toBe('string');
  expect(own.paths['/api/resource/SalesInvoice/{name}/submit']).toBeDefined();
  expect(own.paths['/api/resource/Role']).toBeUndefined();
});
