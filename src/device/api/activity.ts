import type { Comment, HistoryEntry } from '../../commands/activity/entries.ts';
import type { Ref } from '../../engine/document.ts';
import type { Right } from '../../engine/rights.ts';
import type { Table, TableFormat } from '../../formats/table.ts';
import type { CommentNotice } from '../../protocol/activity.ts';
import type { TrailEntry, TrailFilter } from '../../protocol/trail.ts';
import type { LinkOption, Titles } from './documents.ts';

export type { Comment, Edited, FieldEdit, HistoryEntry } from '../../commands/activity/entries.ts';
export type { CommentNotice, Table, TableFormat, TrailEntry, TrailFilter };

/** Newest first, beginning with what this device has yet to send. Those have no `position`. */
export interface Timeline<Item> {
  readonly items: readonly Item[];
  /** The server has older entries than these. */
  readonly hasOlder: boolean;
  /** The server was asked, and could not be reached. */
  readonly isOffline: boolean;
  readonly titles: Titles;
}

export interface TrailView {
  readonly entries: readonly TrailEntry[];
  readonly hasOlder: boolean;
  /** They are from among the newest entries as of the last sync, and long values are cut short. */
  readonly isFromDevice: boolean;
  /** How many of the oldest entries have been moved into archive files. */
  readonly archived: number;
  readonly titles: Titles;
}

/** `pages` counts how many are asked of the server. With none, the device answers alone. */
export interface ActivityCalls {
  /** Its last item is always the document's creation. */
  history(ref: Ref, pages?: number): Promise<Timeline<HistoryEntry>>;
  comments(ref: Ref, pages?: number): Promise<Timeline<Comment>>;
  addComment(ref: Ref, text: string, mentions?: readonly string[]): Promise<void>;
  removeComment(ref: Ref, comment: string): Promise<void>;
  /** The users who can be picked, less those whom this device knows to take no mentions. */
  mentionable(search: string): Promise<LinkOption[]>;
  /** The unread ones. */
  commentNotices(): Promise<{ notices: readonly CommentNotice[]; titles: Titles }>;
  dismissNotices(notices: readonly number[]): Promise<void>;

  /** Falls back on the device's own copy when the server cannot be reached. */
  trail(filter: TrailFilter, pages?: number): Promise<TrailView>;
  /** Records the export, and leaves out the documents that the user may not export. */
  trailForExport(filter: TrailFilter, format: TableFormat): Promise<TrailView>;
  /** Records that unapplied changes were saved to a file. */
  noteChangesExported(count: number): Promise<void>;
  /** Records that a screen was refused, if it is true that the user lacks that right or screen. */
  noteClosedScreen(lack: { right: Right; doctype: string } | { screen: string }): Promise<void>;
}
