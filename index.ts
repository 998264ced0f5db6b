// The library. docs/using/library.md describes it.
export { CcsdsError, DamagedDataError, InputError, ToolError } from './golden-model/errors.js';
export type { Image, PixelFormat } from './golden-model/image.js';
export { type ImageShape, mirrorTile, noiseImage, planetImage } from './golden-model/synthetic-images.js';
export type { Loss } from './golden-model/ccsds122/image-decoder.js';
export { decodeImage, decodeImages, type Recovered, recoverImages } from './golden-model/ccsds122/decoder.js';
export { type Coefficients, forwardDwt } from './golden-model/ccsds122/dwt.js';
export { encodeImage, type EncodeParameters } from './golden-model/ccsds122/encoder.js';
export type { Ccsds122Parameters } from './golden-model/ccsds122/parameters.js';
export { type ColumnTable, correctColumns } from './golden-model/correction/columns.js';
export { maxOutputBits } from './golden-model/ccsds124/codes.js';
export { type DecodedVector, PacketDecoder } from './golden-model/ccsds124/decoder.js';
export {
  type Ccsds124Parameters,
  encodePackets,
  type OutputVector,
  PacketEncoder,
} from './golden-model/ccsds124/encoder.js';
export type { PacketSettings } from './golden-model/ccsds124/schedule.js';
export { type DecodedPackets, decodePackets, type PacketRun } from './golden-model/ccsds124/streams.js';
export { housekeepingPackets } from './golden-model/ccsds124/synthetic-packets.js';
export type { Packets } from './golden-model/ccsds124/vectors.js';
export type { Cube, CubeShape } from './golden-model/cube.js';
export { decodeCube, decodeCubes, recoverCubes } from './golden-model/multispectral/decoder.js';
export { encodeCube, type MultispectralParameters } from './golden-model/multispectral/encoder.js';
export { encodeTransformed } from './golden-model/multispectral/sample-stream.js';
export { transformCube } from './golden-model/pot/cube-transform.js';
export type { PotFormat } from './golden-model/pot/format.js';
export type { PotParameters } from './golden-model/pot/parameters.js';
export { type ThetaReport, thetaReport } from './golden-model/pot/theta-report.js';
export { inversePot, type Region, type Transformed } from './golden-model/pot/transform.js';
export { previewStream } from './golden-model/preview.js';
export { measureQuality, type Quality } from './golden-model/quality.js';
export { terrainCube } from './golden-model/synthetic-cubes.js';
export { truncateStream } from './golden-model/truncation.js';

export type { Beats, Field } from './generators/beats.js';
export { parseConfig } from './generators/config/config.js';
export type { Config, ConfigInput, CoreConfig } from './generators/config/registry.js';
export { tableBeats } from './generators/correction/table.js';
export { deliver, type DeliveredFile } from './generators/delivery/files.js';
export { type RegisterMap, registerMap } from './generators/delivery/registers.js';
export { type Design, type Memory, memoryBits } from './generators/design.js';
export type { SensorTiming } from './generators/video/timing.js';
export { generate, type GeneratedCore } from './generators/generate.js';

export { readConfigFile } from './formats/config-file.js';
export { readCore, writeCore } from './formats/core-folder.js';
export { type CubeLayout, type ImageLayout, readCube, readImage } from './formats/image-file.js';
export { writeCube, writeImage } from './formats/image-output.js';
export { readPackets } from './formats/packet-file.js';
export { decodePacketStream, frameVectors } from './formats/packet-stream.js';
export type { ByteOrder, RawLayout } from './formats/raw.js';

export { AxiLiteManager } from './sim/axi-lite.js';
export type { Mismatch } from './sim/bench.js';
export type { Port, Sources } from './sim/build.js';
export { sendImage, type SendOptions } from './sim/ccsds122/pixels.js';
export { receiveImage } from './sim/ccsds122/segments.js';
export { sendPacket } from './sim/ccsds124/packets.js';
export { type Clock, type Dut, type Signal, simulate, type SimulationOptions } from './sim/dut.js';
export { SimulationError, StreamRuleError, TimeoutError } from './sim/errors.js';
export type { Frame } from './sim/frame.js';
export type { ExternalMemory, MemoryOptions, MemoryTiming } from './sim/memory.js';
export { sendCube, sendParameters } from './sim/pot/cubes.js';
export type { RegisterUpset, RegisterUpsets } from './sim/register-upsets.js';
export type { MemoryCounts } from './sim/scheduler.js';
export type { Pace, Sink, Source } from './sim/streams.js';
export { type MemoryTraffic, verify, type VerifyOptions, type VerifyResult } from './sim/verify.js';

export { type Matrix, readMatrix } from './sweep/matrix.js';
export { type Outcome, sweep, type SweepOptions, type SweepResult } from './sweep/sweep.js';

export type { TargetName } from './constraints/targets.js';
export { reportHtml } from './synthesis/forms/html.js';
export { reportMarkdown } from './synthesis/forms/markdown.js';
export { report, type Report, type ReportOptions } from './synthesis/report.js';
