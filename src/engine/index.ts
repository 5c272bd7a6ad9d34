export type { Access, FieldOptions } from './access.ts';
export type { Doctype, Field, FieldType, Formula, PermissionRow, SubjectRule } from './doctype.ts';
export type { DocumentLike, NamedDocument, Ref } from './document.ts';
export { createEngine, type Engine, type EngineOptions } from './engine.ts';
export type { Explanation, Step } from './explanation.ts';
export type { Scope } from './grants.ts';
export { RIGHTS, type Right } from './rights.ts';
export type { Screen } from './screens.ts';
