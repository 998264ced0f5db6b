import fs from 'node:fs';

/** Writes a file's pieces as it makes them. */
export type Producer = (write: (piece: Uint8Array) => void) => void;

/** A file's bytes, or the pieces of one that is not held whole. */
export type Content = Uint8Array | string | Iterable<Uint8Array> | Producer;

export function produce(content: Content, write: (piece: Uint8Array) => void): void {
  if (typeof content === 'function') content(write);
  else if (typeof content === 'string') write(Buffer.from(content));
  else for (const piece of content instanceof Uint8Array ? [content] : content) write(piece);
}

/** One after another. */
export function joined(...parts: Content[]): Producer {
  return (write) => parts.forEach((part) => produce(part, write));
}

export function writeContent(file: string, content: Content): void {
  const descriptor = fs.openSync(file, 'w');
  try {
    produce(content, (piece) => fs.writeFileSync(descriptor, piece));
  } finally {
    fs.closeSync(descriptor);
  }
}
