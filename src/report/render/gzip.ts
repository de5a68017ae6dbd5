// The command's build puts node:zlib in this file's place, which is many times faster.
export { gzipSync } from "fflate";
