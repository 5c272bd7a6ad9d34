import type { Client } from '../../client/index.ts';

// These calls are not public, so their types are not exported from the client either.
type Preview = Client['console']['previewEmail'];

export type SheetOptions = Parameters<Preview>[1];
export type EmailPreview = Awaited<ReturnType<Preview>>;
export type Sheet = EmailPreview['sheet'];
export type Facts = Extract<Sheet['parts'][number], { type: 'facts' }>;
export type Grid = Extract<Sheet['parts'][number], { type: 'grid' }>;
