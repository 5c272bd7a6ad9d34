import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Command, Edit, Problem } from '../../client/index.ts';
import { Badge, Notice } from '../design/notice.tsx';
import { FailureText } from '../failures/failure-notice.tsx';
import { useAgo } from '../i18n/use-now.ts';
import { useWording } from '../i18n/use-wording.tsx';

/** A change that the server did not apply: what it was, and why not. */
export function ProblemCard({ problem }: { problem: Problem }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const ago = useAgo();
  const { command, status, error, at } = problem;
  const title = command
    ? t(`sync.command.${command.type}`, {
        doctype: wording.doctype(command.doctype),
        name: command.name,
      })
    : t('sync.unreadable');
  return (
    <article className="card padded stack">
      <div className="cluster">
        <h3>{title}</h3>
        <Badge tone={status === 'refused' ? 'bad' : 'warn'}>{t(`sync.status.${status}`)}</Badge>
        <span className="muted small">{ago(at)}</span>
      </div>
      {(error || status === 'held') && (
        <Notice tone="warn">{error ? <FailureText failure={error} /> : t('sync.heldText')}</Notice>
      )}
      {command && <Content command={command} />}
    </article>
  );
}

function Content({ command }: { command: Command }): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  const { doctype } = command;
  const shown = (path: string, value: unknown): string =>
    wording.value(wording.fieldAt(doctype, path), value);
  const change = (path: string, edit: { from: unknown; to: unknown }): [string, string] => {
    const [from, to] = [edit.from, edit.to].map((value) => shown(path, value) || t('common.empty'));
    return [path, t('sync.changed', { from, to })];
  };
  const lineOf = (edit: Edit): [string, string] => {
    switch (edit.op) {
      case 'set':
        return change(edit.field, edit);
      case 'set-in-row':
        return change(`${edit.table}.${edit.field}`, edit);
      case 'add-row':
        return [edit.table, t('sync.rowAdded', { row: shown(edit.table, edit.values) })];
      case 'remove-row':
        return [edit.table, t('sync.rowRemoved', { row: shown(edit.table, edit.from) })];
      case 'order-rows':
        return [edit.table, t('sync.rowsOrdered')];
    }
  };

  const values =
    command.type === 'assign'
      ? { owner: command.owner, ownerTeam: command.ownerTeam }
      : command.type === 'create' && command.values;
  const lines =
    command.type === 'update'
      ? command.edits.map(lineOf)
      : Object.entries(values || {})
          .map(([path, value]): [string, string] => [
            path,
            value === false ? '' : shown(path, value),
          ])
          .filter(([, text]) => text);
  return (
    lines.length > 0 && (
      <dl className="problem-content">
        {lines.map(([path, text], index) => (
          <div key={index}>
            <dt className="muted">{wording.path(doctype, path)}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    )
  );
}
