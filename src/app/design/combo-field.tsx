import { ChevronsUpDown } from 'lucide-react';
import { type ComponentProps, type ReactNode, use, useEffect, useRef } from 'react';
import {
  Button,
  ComboBox,
  ComboBoxStateContext,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
  Text,
} from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import type { Labelling } from './field.tsx';
import './field.css';
import './overlay.css';

export interface ComboOption {
  readonly id: string;
  readonly text: string;
  readonly detail?: string;
  /** How far down a tree it is. */
  readonly depth?: number;
}

interface ComboFieldProps extends Labelling {
  readonly chosen: ComboOption | undefined;
  /** Those that match `search`. */
  readonly options: readonly ComboOption[];
  /** While it is true, `options` are those of an earlier search. */
  readonly isLoading?: boolean;
  /** Said where there are no options, in place of the usual words. */
  readonly noMatch?: string;
  /** What is being typed, in place of the chosen option's text. */
  readonly search: string | undefined;
  readonly onSearch: (search: string | undefined) => void;
  readonly onChoose: (option: ComboOption | undefined) => void;
  readonly onFocusChange?: (isFocused: boolean) => void;
}

/** Picks one of many by typing. Emptying it clears the choice; leaving it takes an exact match. */
export function ComboField(props: ComboFieldProps): ReactNode {
  const { chosen, options, search, onSearch, onChoose, isLoading, error, description } = props;
  const { t } = useTranslation();
  const isAwaitingMatch = useRef(false);
  const finish = (option: ComboOption | undefined): void => {
    onSearch(undefined);
    if (option && option.id !== chosen?.id) onChoose(option);
  };
  const isTyped = (text: string): boolean => text.toLowerCase() === search?.trim().toLowerCase();
  const finishTyping = (): void => {
    // A barcode scanner types a name and leaves before its options have come.
    isAwaitingMatch.current = isLoading === true && Boolean(search);
    if (isAwaitingMatch.current) return;
    const matches = options.filter(({ id, text }) => isTyped(id) || isTyped(text));
    finish(matches.length === 1 ? matches[0] : undefined);
  };
  useEffect(() => {
    if (isAwaitingMatch.current) finishTyping();
  });
  return (
    <ComboBox
      className="field"
      items={options}
      value={chosen?.id ?? null}
      inputValue={search ?? chosen?.text ?? ''}
      isRequired={props.isRequired}
      isInvalid={error !== undefined}
      validationBehavior="aria"
      allowsEmptyCollection
      onFocusChange={props.onFocusChange}
      onInputChange={(text) => {
        isAwaitingMatch.current = false;
        onSearch(text);
        if (text === '' && chosen) onChoose(undefined);
      }}
      onChange={(key) =>
        key === null || key === chosen?.id
          ? finishTyping()
          : finish(options.find(({ id }) => id === key))
      }
    >
      <Label className="field-label" data-required={props.isRequired || undefined}>
        {props.label}
      </Label>
      <div className="input-group">
        <OpeningInput className="input" />
        <Button>
          <ChevronsUpDown />
        </Button>
      </div>
      {(error ?? description) && (
        <Text slot="description" elementType="p" className={error ? 'field-error' : 'field-note'}>
          {error ?? description}
        </Text>
      )}
      <Popover className="popover" placement="bottom start" offset={4} maxHeight={320}>
        <ListBox<ComboOption>
          className="options"
          render={(list) => <div {...list} aria-busy={isLoading} />}
          renderEmptyState={() => (
            <p className="option muted">
              {isLoading ? t('common.searching') : (props.noMatch ?? t('common.noMatch'))}
            </p>
          )}
        >
          {({ text, detail, depth = 0 }) => (
            <ListBoxItem className="option" textValue={text}>
              <span className="truncate" style={{ marginLeft: `${Math.min(depth, 8)}rem` }}>
                {text}
              </span>
              {detail && <span className="truncate muted small">{detail}</span>}
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}

/** A tap shows the options, while tabbing through a form does not. */
function OpeningInput(props: ComponentProps<typeof Input>): ReactNode {
  const state = use(ComboBoxStateContext);
  return <Input {...props} onClick={() => state?.open(null, 'manual')} />;
}
