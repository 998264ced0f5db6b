// The arithmetic of the column correction, which the model and the hardware share.

/** A pixel less its column's offset (CCSDS 120.1-G-2, 4.5). */
export function levelled(pixel: number, offset: number): number {
  return pixel - offset;
}

/** That times the column's gain, of which `unit` stands for one, to the nearest whole number. */
export function amplified(level: number, gain: number, unit: number): number {
  return Math.floor((level * gain + (unit >> 1)) / unit);
}

/** The nearest value that a pixel can have. */
export function clipped(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}
