import { type ComponentType, createContext } from 'react';
import type { Failure } from '../../client/index.ts';

/** What can be done about a failure. The workspace provides it, so the sign-in script stays small. */
export const RemedyContext = createContext<{ Remedy?: ComponentType<{ failure: Failure }> }>({});
