/** Windows-1252 differs from the first 256 code points only in the bytes from 0x80 to 0x9f. */
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, without its byte-order mark. */
export function decodeInput(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide === 'little') return new TextDecoder('utf-16le').decode(bytes);
  if (wide === 'big') return new TextDecoder('utf-16le').decode(bytes.map((_, index) => bytes[index ^ 1] ?? 0));
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !marked }).decode(bytes);
  } catch {
    const units = Uint16Array.from(bytes, (byte) => (byte >> 5 === 4 ? windows1252.charCodeAt(byte - 0x80) : byte));
    return new TextDecoder('utf-16le').decode(units);
  }
}

/** The byte order of UTF-16. Without a mark it shows in the zero bytes, for a script is mostly ASCII. */
function wideEncoding(bytes: Uint8Array): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index & 1] += Number(byte === 0)));
  if (Math.max(...zeros) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'little' : 'big';
}
