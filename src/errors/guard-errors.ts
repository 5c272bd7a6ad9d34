/** Why a change to users, roles, teams, shares, restrictions or settings is refused. */
export const GUARD_ERRORS = {};
