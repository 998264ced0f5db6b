import { InputError } from '../golden-model/errors.js';

/** Parsing much more than this, as when an image is given for a config, would fill Node's heap. */
export const MAX_TEXT_BYTES = 2 ** 23;

/** UTF-16 shows in its byte-order mark, or in the zero half of a first character that is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff ? second === 0xfe : first > 0 && second === 0) return 'utf-16le';
  return (first === 0xfe ? second === 0xff : first === 0 && second > 0) ? 'utf-16be' : 'utf-8';
}

/** Text with no mark, and with any kind of line end as `\n`. Keys and values are ASCII, so a legacy code page can garble only comments. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > MAX_TEXT_BYTES)
    throw new InputError(`it has ${bytes.length} bytes; a config or a header may have ${MAX_TEXT_BYTES}`);
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}

/** A character for each byte, for labels that binary data may follow. */
export function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}
