import { expect, test } from 'vitest';
import { failure } from '../../errors/failure.ts';
import { needOf } from './need-of.ts';

const order = { doctype: 'Order', name: 'ORD-1' };
const forbidden = (right, ...steps) => failure('forbidden', { ...order, right, reason: '', steps });

test.each([
  [
    forbidden('submit', { code: 'no-role' }),
    { right: 'submit', docType: 'Order', docName: 'ORD-1' },
  ],
  [
    forbidden('create', { code: 'restriction', allow: 'Shop' }),
    { right: 'create', docType: 'Order', restrictedBy: 'Shop' },
  ],
  [failure('not-found', order), { right: 'read', docType: 'Order', docName: 'ORD-1' }],
  [
    failure('field-forbidden', { doctype: 'Order', fields: ['margin'] }),
    { right: 'write', docType: 'Order', field: 'margin' },
  ],
  [
    failure('link-restricted', { doctype: 'Order', field: 'shop', allow: 'Shop' }),
    { right: 'write', docType: 'Order', restrictedBy: 'Shop' },
  ],
  [failure('permission-missing', { permission: 'Refund' }), { permission: 'Refund' }],
  [forbidden('submit', { code: 'not-submittable' }), undefined],
  [failure('needs-second-person', order), undefined],
])('$message', (refusal, need) => {
  expect(needOf(refusal)).toEqual(need);
});
