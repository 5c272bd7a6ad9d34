export const LIMITS = {
  documentBytes: 1_000_000,
  childRows: 5_000,
  nameLength: 140,
  lineLength: 1_000,
  decimals: 6,
  treeDepth: 100,
  passwordLength: 1_024,
  requestBytes: 10_000_000,
  jsonDepth: 32,
} as const;
