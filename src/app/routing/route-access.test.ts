import { expect, test } from 'vitest';
import { demandOf } from './route-access.ts';

const needs = (docType) => ({
  requiresAuth: true,
  requiredPermission: { docType, permissionType: 'read' },
});

test('a route that declares nothing is closed', () => {
  expect(demandOf({}, {})).toBe('closed');
  expect(demandOf({ requiresAuth: false }, {})).toBe('closed');
});

test('a session is enough where no permission is named', () => {
  expect(demandOf({ requiresAuth: true }, {})).toBe('open');
  expect(demandOf({ bypassPermissionCheck: true }, {})).toBe('open');
});

test('the doctype is named outright, or by a parameter that must be there', () => {
  expect(demandOf(needs('Role'), { doctype: 'Item' })).toEqual({ right: 'read', doctype: 'Role' });
  expect(demandOf(needs('$doctype'), { doctype: 'Item' })).toEqual({
    right: 'read',
    doctype: 'Item',
  });
  expect(demandOf(needs('$doctype'), {})).toBe('closed');
});
