export const LIMITS = {
  documentBytes: 1_000_000,
  /** Unanswered access requests, per user. */
  openRequests: 20,
  childRows: 5_000,
  nameLength: 140,
  lineLength: 1_000,
  commentLength: 5_000,
  mentions: 20,
  decimals: 6,
  treeDepth: 100,
  passwordLength: 1_024,
  requestBytes: 10_000_000,
  jsonDepth: 32,
  printed: 200,
  recipients: 10,
  subjectLength: 200,
  messageLength: 10_000,
} as const;
