/** The screens that belong to no doctype, and that a Role opens by naming them. */
export const SCREENS = ['Inspector', 'SecurityReview', 'AuditTrail'] as const;

export type Screen = (typeof SCREENS)[number];
