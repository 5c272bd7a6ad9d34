export interface AuthTables {
  /** Steps that wait for an answer, and passkey challenges that have had theirs. */
  challenges: { token_hash: string; user_name: string; content: string; expires_at: string };
  passkeys: {
    id: string;
    user_name: string;
    name: string;
    public_key: string;
    counter: number;
    transports: string;
    /** The device that it is built into; null for a security key. */
    built_into: string | null;
    /** The enrolments that it has opened, as JSON. They may hold their vault's key under it. */
    enrolments: string;
    created_at: string;
    last_used_at: string | null;
  };
}
