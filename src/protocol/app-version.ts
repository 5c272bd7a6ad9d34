/** The package's version, which each device reports. A test keeps the two equal. */
export const APP_VERSION = '0.1.0';
