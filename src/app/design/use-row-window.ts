// oxlint-disable react/incompatible-library -- the app is not built with React Compiler
import { type Virtualizer, useVirtualizer, useWindowVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type RefObject,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import './row-window.css';

/** A list no longer than this is all in the page, where the browser's own Find reaches it. */
export const SHORT_LIST = 100;

const OVERSCAN = 5;
const FOCUSABLE = 'a, button, input, select';

/** The rows of a list that are near enough to be drawn. The others are only empty space. */
export interface RowWindow {
  readonly isLong: boolean;
  readonly indexes: readonly number[];
  /** The height of the rows left out, above and below. */
  readonly before: number;
  readonly after: number;
  /** For each drawn row's element. */
  rowProps(index: number): { 'data-index': number; ref?: (row: HTMLElement | null) => void };
  /** Scrolls to a row, and focuses what `selector` finds in it as soon as it is drawn. */
  focusRow(index: number, selector?: string): void;
  /** Moves the focus with the arrow keys, Page Up, Page Down, Home and End. */
  onKeyDown(event: KeyboardEvent): void;
}

type Measured = Pick<Virtualizer<Window, HTMLElement>, 'itemSizeCache'>;
type Holder = RefObject<HTMLElement | null>;

/** For rows that scroll with the page. `body` is their parent. */
export function usePageRows(body: Holder, count: number, rowHeight: number): RowWindow {
  const [top, setTop] = useState(0);
  const isLong = count > SHORT_LIST;
  useEffect(() => {
    if (!isLong) return undefined;
    // Whatever moves the rows also changes the page's height. Asked here, their place costs no layout.
    const observer = new ResizeObserver(() => {
      if (body.current) setTop(Math.round(body.current.getBoundingClientRect().top + scrollY));
    });
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [body, isLong]);
  const options = { ...optionsFor(count, rowHeight), scrollMargin: top };
  return useRowWindow(useWindowVirtualizer<HTMLElement>(options), body);
}

/** For rows in an element that takes the class `row-scroller` once they are many. */
export function useBoxedRows(box: Holder, count: number, rowHeight: number): RowWindow {
  const options = { ...optionsFor(count, rowHeight), getScrollElement: () => box.current };
  return useRowWindow(useVirtualizer<HTMLElement, HTMLElement>(options), box);
}

function optionsFor(count: number, rowHeight: number) {
  return {
    count,
    enabled: count > SHORT_LIST,
    estimateSize: () => rowHeight,
    // A row that has just been drawn is measured by its observer, which forces no layout.
    measureElement(row: HTMLElement, entry: ResizeObserverEntry | undefined, known: Measured) {
      if (entry) return Math.round(entry.borderBoxSize[0]?.blockSize ?? rowHeight);
      return known.itemSizeCache.get(Number(row.dataset.index)) ?? rowHeight;
    },
    overscan: OVERSCAN,
    useFlushSync: false,
  };
}

function useRowWindow<Scroller extends Element | Window>(
  virtualizer: Virtualizer<Scroller, HTMLElement>,
  holder: Holder,
): RowWindow {
  const { count, enabled: isLong, scrollMargin } = virtualizer.options;
  const items = virtualizer.getVirtualItems();
  const awaited = useRef<string>(undefined);
  const focus = (selector: string, preventScroll: boolean): boolean => {
    const target = holder.current?.querySelector<HTMLElement>(selector);
    target?.focus({ preventScroll });
    return Boolean(target);
  };
  useLayoutEffect(() => {
    if (awaited.current && focus(awaited.current, isLong)) awaited.current = undefined;
  });

  const focusRow = (index: number, selector = FOCUSABLE): void => {
    const target = `[data-index="${index}"] :is(${selector})`;
    awaited.current = focus(target, false) ? undefined : target;
    if (awaited.current && isLong) virtualizer.scrollToIndex(index, { align: 'center' });
  };

  return {
    isLong,
    indexes: isLong
      ? items.map(({ index }) => index)
      : Array.from({ length: count }, (_, at) => at),
    before: (items[0]?.start ?? scrollMargin) - scrollMargin,
    after: isLong
      ? virtualizer.getTotalSize() + scrollMargin - (items.at(-1)?.end ?? scrollMargin)
      : 0,
    rowProps: (index) => ({
      'data-index': index,
      ref: isLong ? virtualizer.measureElement : undefined,
    }),
    focusRow,
    onKeyDown(event) {
      const { target, key, altKey, metaKey } = event;
      const row = target instanceof HTMLElement && target.closest<HTMLElement>('[data-index]');
      const step = STEPS.get(key);
      if (!row || step === undefined || altKey || metaKey) return;
      event.preventDefault();
      const index = Math.max(0, Math.min(count - 1, Number(row.dataset.index) + step));
      focusRow(index, target.matches('input') ? 'input' : row.querySelector('a') ? 'a' : FOCUSABLE);
    },
  };
}

const STEPS = new Map([
  ['ArrowUp', -1],
  ['ArrowDown', 1],
  ['PageUp', -10],
  ['PageDown', 10],
  ['Home', -Infinity],
  ['End', Infinity],
]);
