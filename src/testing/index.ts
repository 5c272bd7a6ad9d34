export { SAMPLE_PASSWORD as PASSWORD } from '../doctypes/sample/company.ts';
export type { CompanySetup, TestCompany, Who } from './test-company.ts';
export type { Authenticator, TestDevice } from './test-device.ts';
export { type KeywardFixtures, expect, test } from './playwright.ts';
export type { Grant, RoleTable } from './role-table.ts';
export type { SeedRecord } from './seed-records.ts';
export type { SentMail } from './sent-mail.ts';
