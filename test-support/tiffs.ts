/** Samples as TIFF stores a row: in whole bytes of the file's order, or packed with the highest bit first. */
export function tiffRow(samples, bits, big = false) {
  const digits = samples.map((sample) =>
    BigInt.asUintN(bits, BigInt(sample)).toString(2).padStart(bits, '0'),
  );
  const ordered =
    bits % 8 === 0 && !big ? digits.map((word) => word.match(/.{8}/g).reverse().join('')) : digits;
  return Buffer.from(
    ordered
      .join('')
      .match(/.{1,8}/g)
      .map((byte) => parseInt(byte.padEnd(8, '0'), 2)),
  );
}

/**
 * A TIFF of pages `{tags, blocks, children}`, each with its directory after its blocks. A tag is a number, a list or text,
 * and null leaves it out. A block of null is sparse.
 */
export function tiffFile(pages, big = false) {
  const pieces = [Buffer.from(big ? 'MM\0*' : 'II*\0'), Buffer.alloc(4)];
  let length = 8;
  const append = (bytes) => (pieces.push(bytes), (length += bytes.length) - bytes.length);
  const word = (value, bits) => tiffRow([value], bits, big);
  function entry([tag, value]) {
    const isText = typeof value === 'string';
    const bytes = isText ? Buffer.from(`${value}\0`) : tiffRow([value].flat(), 32, big);
    const field = bytes.length > 4 ? word(append(bytes), 32) : Buffer.concat([bytes], 4);
    return Buffer.concat([
      word(Number(tag), 16),
      word(isText ? 2 : 4, 16),
      word(bytes.length / (isText ? 1 : 4), 32),
      field,
    ]);
  }
  function write({ tags, blocks, children }, next) {
    const [offsets, counts] = 322 in tags ? [324, 325] : [273, 279];
    const all = {
      [offsets]: blocks.map((block) => (block ? append(block) : 0)),
      [counts]: blocks.map((block) => block?.length ?? 0),
      330: children?.map((child) => write(child, 0)) ?? null,
      ...tags,
    };
    const entries = Object.entries(all)
      .filter(([, value]) => value !== null)
      .map(entry);
    return append(Buffer.concat([word(entries.length, 16), ...entries, word(next, 32)]));
  }
  pieces[1] = word(
    pages.reduceRight((next, page) => write(page, next), 0),
    32,
  );
  return Buffer.concat(pieces);
}
