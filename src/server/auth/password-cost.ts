/** 64 MiB and three passes, as on a device. Each stored hash carries its own cost. */
export const ARGON2ID = { memoryCost: 65_536, timeCost: 3, parallelism: 1 };
