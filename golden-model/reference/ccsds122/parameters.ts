// What a user of CCSDS 122.0 gives the encoder. The reference takes these as valid, and checks nothing.

/** Rows of samples, from the top; each from the left. */
export type Matrix = number[][];

export interface Image {
  rows: Matrix;
  bitDepth: number;
  signed: boolean;
}

/** The ten subbands, in the order of 4.2.5.2.10. */
export const SUBBANDS = ['HH1', 'HL1', 'LH1', 'HH2', 'HL2', 'LH2', 'HH3', 'HL3', 'LH3', 'LL3'] as const;
export type Subband = (typeof SUBBANDS)[number];

/** The fields of header parts 2 and 3, which may change from segment to segment. */
export interface SegmentParameters {
  /** Bytes, with the header. As in the header, 0 stands for 2^27. */
  segByteLimit: number;
  dcStop: boolean;
  bitPlaneStop: number;
  /** The stage's own number, 1 to 4. */
  stageStop: number;
  useFill: boolean;
  /** S. The image's last segment takes the blocks that remain. */
  blocksPerSegment: number;
  optDcSelect: boolean;
  optAcSelect: boolean;
}

export interface Parameters extends SegmentParameters {
  dwt: 'integer' | 'float';
  /** The base 2 logarithm of each subband's weight, in the order of `SUBBANDS`; null for table 3-3. */
  customWeights: readonly number[] | null;
  codeWordBits: number;
  /** Code the transposed image, and tell the decoder to turn it back. */
  transpose: boolean;
  /** Whether header parts 2 to 4 go with all segments, or with the first and then only when they change. */
  headerParts: 'all' | 'first';
}
