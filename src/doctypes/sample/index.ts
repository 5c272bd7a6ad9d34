import type { Doctype } from '../../engine/doctype.ts';

export const SAMPLE_DOCTYPES: readonly Doctype[] = [];
