import { useCallback, useInsertionEffect, useMemo, useRef, useState } from 'react';

/** One function for a component's whole life, which calls the latest handler. It is for events only. */
export function useSteadyHandler<Given extends unknown[]>(handler: (...given: Given) => void) {
  const latest = useRef(handler);
  useInsertionEffect(() => void (latest.current = handler));
  return useCallback((...given: Given): void => latest.current(...given), []);
}

/** The same object for as long as the data stays the same. Each answer from the worker is a new copy. */
export function useSteadyData<Data>(data: Data): Data {
  const text = useMemo(() => JSON.stringify(data), [data]);
  const [known, setKnown] = useState({ text, data });
  if (text === known.text) return known.data;
  setKnown({ text, data });
  return data;
}
