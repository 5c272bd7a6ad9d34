export const ADMINISTRATOR = 'Administrator';
export const SYSTEM_MANAGER = 'System Manager';
export const ALL = 'All';
export const GUEST = 'Guest';
export const DESK_USER = 'Desk User';

/** Held by rule, never by assignment. */
export const AUTOMATIC_ROLES: readonly string[] = [GUEST, ALL, DESK_USER];

/** Never deleted, renamed or disabled. */
export const SYSTEM_ROLES: readonly string[] = [ADMINISTRATOR, SYSTEM_MANAGER, ...AUTOMATIC_ROLES];
