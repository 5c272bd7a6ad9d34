import { type ReactNode, createContext, use } from 'react';
import type { Client } from '../client/index.ts';

const ClientContext = createContext<Client | undefined>(undefined);

export function KeywardProvider(props: { client: Client; children: ReactNode }): ReactNode {
  return <ClientContext value={props.client}>{props.children}</ClientContext>;
}

export function useClient(): Client {
  const client = use(ClientContext);
  if (!client) throw new Error("Keyward's hooks need a <KeywardProvider> above them.");
  return client;
}
