// Stands for @noble/hashes/sha2 in the command, which hashes a long record ten times as fast with Node's own.
import { createHash, type Hash } from "node:crypto";

export const sha256 = { create: (): Hash => createHash("sha256") };
