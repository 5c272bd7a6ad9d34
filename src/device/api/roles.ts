import type { Preset } from '../../doctypes/presets.ts';
import type { Recipe } from '../../doctypes/recipes.ts';
import type { PermissionRow } from '../../engine/doctype.ts';
import type { Document, Ref } from '../../engine/document.ts';
import type { Right } from '../../engine/rights.ts';

/** Which of a Role's rows for a doctype is meant. By default, level 0 for all documents. */
export type RowPlace = Pick<PermissionRow, 'permLevel' | 'ifOwner' | 'ifTeam'>;

/** Flags go by either name: `read` or `readPerm`. */
export type RolePermissionFlags = PermissionRow & { readonly [right in Right]?: boolean };

export interface RoleInfo extends Document {
  readonly isSystemRole: boolean;
  readonly isAutomaticRole: boolean;
  readonly canBeAssigned: boolean;
  readonly canDelete: boolean;
  /** The preset that each level-0 row amounts to, by the row's id. Absent where none fits. */
  readonly presets: Readonly<Record<string, Preset>>;
}

export interface RoleCalls {
  getRole(role: string): Promise<RoleInfo>;
  /** Sets the given flags on one row, and leaves every other flag and row alone. */
  setRolePermission(role: string, docType: string, permissions: RolePermissionFlags): Promise<void>;
  setRolePreset(
    role: string,
    docType: string,
    preset: Preset,
    scope?: Omit<RowPlace, 'permLevel'>,
  ): Promise<void>;
  /** Puts back the rows that one doctype, or every doctype, ships for this role. */
  restoreRoleDefaults(role: string, docType?: string): Promise<void>;
  /** Those that give something on this company's doctypes. */
  getRoleRecipes(): Promise<Recipe[]>;
  createRoleFromRecipe(recipe: string, name?: string): Promise<Ref>;
}
