import type { Doctype } from '../../engine/doctype.ts';
import { AccessRequest } from './access-request.ts';
import { Device, DeviceHolding, DeviceRevocation, DeviceUser } from './device.ts';
import { DocShare } from './doc-share.ts';
import { MailSettings } from './mail-settings.ts';
import { OversightSettings, RolePair, SecondPersonRule } from './oversight-settings.ts';
import { Report, RoleReport } from './report.ts';
import { Permission, Role, RoleCustomPermission, RolePermission, RoleScreen } from './role.ts';
import { Session } from './session.ts';
import { AuthSettings, SystemSettings } from './settings.ts';
import { SignInProvider } from './sign-in-provider.ts';
import { Team, TeamMember } from './team.ts';
import { UserPermission } from './user-permission.ts';
import { HiddenModule, User, UserRole } from './user.ts';

export const BUILT_IN_DOCTYPES: readonly Doctype[] = [
  User,
  UserRole,
  HiddenModule,
  Role,
  RolePermission,
  RoleCustomPermission,
  RoleScreen,
  RoleReport,
  Team,
  TeamMember,
  DocShare,
  UserPermission,
  Permission,
  Report,
  Session,
  Device,
  DeviceUser,
  DeviceRevocation,
  DeviceHolding,
  SystemSettings,
  AuthSettings,
  MailSettings,
  SignInProvider,
  OversightSettings,
  RolePair,
  SecondPersonRule,
  AccessRequest,
];
