import { strToU8, Zip, type ZipInputFile } from "fflate";
import { concatenate } from "../../records/input/bytes.js";
import { gzipSync } from "./gzip.js";

/** A gzip file is what a zip entry needs: deflated bytes after a header, then their CRC and length (RFC 1952). */
const [GZIP_HEADER, GZIP_TRAILER] = [10, 8];
const DEFLATED = 8;

function addEntry(zip: Zip, filename: string, bytes: Uint8Array): void {
  const packed = gzipSync(bytes, { level: /\.(png|jpe?g|docx|xlsx)$/.test(filename) ? 0 : 3 });
  const end = packed.length - GZIP_TRAILER;
  const crc = new DataView(packed.buffer, packed.byteOffset).getUint32(end, true);
  const entry: ZipInputFile = { filename, size: bytes.length, crc, compression: DEFLATED, mtime: new Date(1980, 0, 2) };
  zip.add(entry);
  entry.ondata!(null, packed.subarray(GZIP_HEADER, end), true);
}

/** A zip file that holds no clock time, so that the same files give the same bytes. */
export function zipFiles(files: Record<string, string | Uint8Array>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [name, content] of Object.entries(files))
    addEntry(zip, name, typeof content === "string" ? strToU8(content) : content);
  zip.end();
  return concatenate(chunks);
}
