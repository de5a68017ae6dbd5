/**
 * The program's version. It is the same as in package.json, which a browser cannot read; a test holds them equal.
 *
 * @example
 * /^\d+\.\d+\.\d+/.test(VERSION); // true
 */
export const VERSION = "0.1.0";
