import { WindbasisError } from "../core/errors.js";
import { chunksOf, collect, startsWith } from "../records/input/bytes.js";
import type { RecordSource } from "../records/record.js";

/** A picture for the head of the memo, in one of the two formats that every version of Word shows. */
export interface Logo {
  type: "png" | "jpg";
  bytes: Uint8Array;
  /** In pixels. */
  width: number;
  height: number;
}

const MOST_MEGABYTES = 5;

type Header = Omit<Logo, "bytes">;

/** The first chunk holds the size, and the last is IEND (ISO/IEC 15948, §11.2). */
function pngHeader(bytes: Uint8Array, view: DataView): Header | undefined {
  if (bytes.length < 57 || !new TextDecoder().decode(bytes.subarray(-64)).includes("IEND")) return undefined;
  return { type: "png", width: view.getUint32(16), height: view.getUint32(20) };
}

/** The size is in the start of the frame: a marker from C0 to CF, apart from C4, C8 and CC (ITU-T T.81, Table B.1). */
function jpegHeader(bytes: Uint8Array, view: DataView): Header | undefined {
  for (let at = 2; at + 9 < bytes.length && bytes[at] === 0xff; at += 2 + view.getUint16(at + 2)) {
    const marker = bytes[at + 1]!;
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return { type: "jpg", height: view.getUint16(at + 5), width: view.getUint16(at + 7) };
  }
  return undefined;
}

/** By its first bytes. */
export function pictureTypeOf(start: Uint8Array): Logo["type"] | undefined {
  if (startsWith(start, 0x89, 0x50, 0x4e, 0x47)) return "png";
  return startsWith(start, 0xff, 0xd8, 0xff) ? "jpg" : undefined;
}

function headerOf(bytes: Uint8Array): Header | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const type = pictureTypeOf(bytes);
  return type && { png: pngHeader, jpg: jpegHeader }[type](bytes, view);
}

/** Knows the picture by its content, whatever its name. A refusal is about the setting `logo`. */
export async function readLogo(source: RecordSource): Promise<Logo> {
  const refusal = (problem: string, remedy: string): WindbasisError =>
    new WindbasisError("invalid-setting", `The logo ${source.name} ${problem}.`, remedy, { setting: "logo" });
  const bytes = await collect(chunksOf(source), MOST_MEGABYTES * 1e6);
  if (!bytes) throw refusal(`is over ${MOST_MEGABYTES} MB`, "Save it smaller: a width of 600 pixels is enough.");
  const header = headerOf(bytes);
  if (!header?.width || !header.height)
    throw refusal("is not a whole PNG or JPEG picture", "Save it as PNG or JPEG, and name that file.");
  return { ...header, bytes };
}
