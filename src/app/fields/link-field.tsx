import { type ReactNode, useState } from 'react';
import { useFilter } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import type { LinkOption, LinkQuery, Titles } from '../../client/index.ts';
import { type LiveAnswer, useLive } from '../../react/index.ts';
import { ComboField, type ComboOption } from '../design/combo-field.tsx';
import { InputField } from '../design/field.tsx';
import { useWording } from '../i18n/use-wording.tsx';
import { useWorkspace } from '../workspace/workspace-context.ts';
import type { TextValued } from './datetime-field.tsx';

const MOST_OFFERED = 50;

interface LinkFieldProps extends TextValued, Pick<LinkQuery, 'target' | 'from'> {
  readonly titles?: Titles;
}

/** Where the target is no doctype of this company there is nothing to pick, so the name is typed. */
export function LinkField(props: LinkFieldProps): ReactNode {
  const { target, from: _from, titles: _titles, onChange, ...field } = props;
  if (useWorkspace().doctypes.has(target)) return <LinkPicker {...props} />;
  return <InputField {...field} onChange={(event) => onChange(event.target.value)} />;
}

/** Offers what the user may select and their restrictions allow. It asks only while it is in use. */
function LinkPicker({
  target,
  from,
  titles,
  value,
  onChange,
  ...labelling
}: LinkFieldProps): ReactNode {
  const { t } = useTranslation();
  const isPartial = useWorkspace().doctypes.get(target)?.isPartial;
  const [search, setSearch] = useState<string>();
  const wording = useWording();
  const worded = (title: string): string => wording.titled(target, title);
  const [isFocused, setFocused] = useState(false);
  const [picked, setPicked] = useState<ComboOption>();
  const known = picked?.id === value ? picked.text : titles?.[`${target}/${value}`];

  const isInUse = isFocused || search !== undefined;
  const offered = useOptions(
    isInUse && { target, from, search, language: wording.language, limit: MOST_OFFERED },
  );
  // A value that came back from a draft has no title yet.
  const found = useOptions(value !== '' && known === undefined && { target, search: value });
  const text = known ?? found.value?.find(({ name }) => name === value)?.title ?? value;
  const options = (offered.value ?? []).map(({ name, title }) => ({
    id: name,
    text: worded(title),
    detail: name === worded(title) ? undefined : name,
  }));

  return (
    <ComboField
      {...labelling}
      chosen={value ? { id: value, text: worded(text) } : undefined}
      options={options}
      isLoading={offered.isLoading}
      noMatch={isPartial ? t('list.partial.noMatch') : undefined}
      search={search}
      onSearch={setSearch}
      onFocusChange={setFocused}
      onChoose={(option) => {
        setPicked(option);
        onChange(option?.id ?? '');
      }}
    />
  );
}

function useOptions(query: LinkQuery | false): LiveAnswer<readonly LinkOption[]> {
  return useLive(async ({ documents }) => (query ? documents.linkOptions(query) : []), [query]);
}

interface DoctypeFieldProps extends TextValued {
  /** For a restriction: it adds link targets that this device lacks, and leaves out singles. */
  readonly isRestricted?: boolean;
}

export function DoctypeField(props: DoctypeFieldProps): ReactNode {
  const { value, onChange, isRestricted, ...labelling } = props;
  const wording = useWording();
  const { doctypes } = useWorkspace();
  const { contains } = useFilter({ sensitivity: 'base' });
  const [search, setSearch] = useState<string>();
  const names = [...doctypes.values()].flatMap(({ name, isChild, isSingle, fields }) => [
    ...(isChild || (isRestricted && isSingle) ? [] : [name]),
    ...fields.flatMap(({ fieldtype, target = '' }) =>
      isRestricted && fieldtype === 'Link' ? target : [],
    ),
  ]);
  const options = [...new Set(names)]
    .map((name) => ({ id: name, text: wording.doctype(name) }))
    .filter(({ id, text }) => [id, text].some((each) => contains(each, search ?? '')))
    .toSorted((a, b) => a.text.localeCompare(b.text));
  return (
    <ComboField
      {...labelling}
      chosen={value ? { id: value, text: wording.doctype(value) } : undefined}
      options={options}
      search={search}
      onSearch={setSearch}
      onChoose={(option) => onChange(option?.id ?? '')}
    />
  );
}
