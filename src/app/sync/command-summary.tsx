import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Command, Edit, Titles } from '../../client/index.ts';
import { useWording } from '../i18n/use-wording.tsx';
import { userTitle } from '../users/user-title.ts';

interface SummaryProps {
  readonly command?: Command;
  readonly titles: Titles;
}

/** What a command does, and to what: "Edit of Customer Bellweather Bakery". */
export function useCommandTitle(): (change: SummaryProps) => string {
  const { t } = useTranslation();
  const wording = useWording();
  return ({ command, titles }) =>
    command
      ? t(`sync.command.${command.type}`, {
          doctype: wording.doctype(command.doctype),
          name: titles[`${command.doctype}/${command.name}`] ?? command.name,
        })
      : t('sync.unreadable');
}

/** The values that a command sets, a line for each. */
export function CommandContent({ command, titles }: SummaryProps): ReactNode {
  const { t } = useTranslation();
  const wording = useWording();
  if (!command) return undefined;
  if (command.type === 'comment') return <p className="comment-text">{command.text}</p>;
  const { doctype } = command;
  const siblings = command.type === 'create' ? command.values : undefined;
  const shown = (path: string, value: unknown): string =>
    wording.value(wording.fieldAt(doctype, path), value, { titles, siblings });
  const change = (path: string, edit: { from: unknown; to: unknown }): [string, string] => {
    const [from, to] = [shown(path, edit.from), shown(path, edit.to) || t('common.empty')];
    return [path, from ? t('sync.changed', { from, to }) : to];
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

  const lines = command.type === 'update' ? command.edits.map(lineOf) : [];
  for (const [path, value] of Object.entries(siblings ?? {})) {
    if (value !== false) lines.push([path, shown(path, value)]);
  }
  if ('owner' in command && command.owner) {
    lines.push(['owner', userTitle(titles, command.owner)]);
  }
  if (command.type === 'assign') lines.push(['ownerTeam', command.ownerTeam ?? '']);
  if (command.type === 'email') {
    const { to, cc, subject, message } = command;
    lines.push(...Object.entries({ to: to.join(', '), cc: cc.join(', '), subject, message }));
  }
  const labelOf = (path: string): string =>
    command.type === 'email' ? t(`email.${path as 'to'}`) : wording.path(doctype, path);
  const filled = lines.filter(([, text]) => text);
  return (
    filled.length > 0 && (
      <dl className="problem-content">
        {filled.map(([path, text], index) => (
          <div key={index}>
            <dt className="muted">{labelOf(path)}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    )
  );
}
