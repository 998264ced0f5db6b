import fs from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { checkOutput, withFileErrors } from '../formats/files.js';
import { FrameSpool } from '../formats/frame-spool.js';
import { inputFiles } from '../formats/picture.js';
import { topName } from '../generators/config/key.js';
import { DEFAULT_MEMORY_LATENCY, MAX_MEMORY_LATENCY } from '../generators/delivery/test-memory.js';
import { InputError } from '../golden-model/errors.js';
import { framesOf } from '../golden-model/packetizer.js';
import type { Input, Job } from '../sim/jobs.js';
import { MAX_STALL } from '../sim/streams.js';
import type { MemoryTraffic, VerifyOptions, VerifyResult } from '../sim/verify.js';
import { addConfigFlags, loadConfig } from './config-flags.js';
import { keepHeapSmall } from './heap.js';
import { INPUT_HELP, openInput } from './inputs.js';
import { fraction, wholeNumber } from './numbers.js';
import { writeOutputs } from './outputs.js';
import { JSON_FLAG, type PrintOptions, printTable, printWarnings, Progress, type Row } from './print.js';
import { registerUpsetRows } from './register-upsets.js';
import { commandsOf } from './registry.js';
import { summarize } from './summary.js';

interface Options extends PrintOptions {
  output?: string;
  rtl?: string;
  waveform?: string;
  seed: number;
  upsets?: number;
  registerUpsets?: number;
  quickBuild?: boolean;
  stall?: number;
  inputStall?: number;
  outputStall?: number;
  memoryLatency?: number;
}

/** The simulator writes the waveform itself, and would say nothing if it could not. */
function checkWaveform(file: string): void {
  if (/\.fst$/i.test(file))
    throw new InputError(`the waveform is VCD, so ${file} would mislead; name it .vcd`);
  withFileErrors(`write ${file}`, () => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.accessSync(fs.existsSync(file) ? file : path.dirname(file), fs.constants.W_OK);
  });
}

function memoryRow({ bytesRead, bytesWritten, bytesPerSample }: MemoryTraffic): Row {
  return [
    'memory',
    `${bytesPerSample.toFixed(2)} bytes a sample (${bytesRead} read, ${bytesWritten} written)`,
  ];
}

function report(options: Options, data: Input | undefined, result: VerifyResult, warnings: string[]): void {
  const {
    match,
    samples,
    cycles,
    latency,
    bytes,
    sha256,
    mismatch,
    timedOut,
    upsets,
    registerUpsets,
    memory,
    coreSeconds,
    hardware,
  } = result;
  const { fields, input, size, unit } = summarize(data, bytes, samples);
  const samplesPerClock = cycles > 0 ? samples / cycles : 0;
  const figures: Row[] = [
    size,
    [`${unit} a clock`, `${samplesPerClock.toFixed(3)} (${cycles} clocks)`],
    ['latency', `${latency} clocks to the first output beat`],
    ...(memory ? [memoryRow(memory)] : []),
    ['sha256', sha256],
  ];
  printWarnings(warnings);
  printTable(
    options,
    {
      match,
      ...fields,
      sha256,
      cycles,
      latency,
      samplesPerClock,
      mismatch,
      timedOut,
      upsets,
      registerUpsets,
      memory,
      coreSeconds,
      hardware,
      warnings,
    },
    [
      input,
      ['match', mismatch ? `NO: ${mismatch.message}` : 'yes: the hardware is bit-exact with the model'],
      ...(options.upsets ? [['upsets', `${upsets} single bits flipped in RAM, and read`]] : []),
      ...(match ? figures : []),
      ...(registerUpsets ? registerUpsetRows(registerUpsets) : []),
    ],
  );
}

async function run(configFile: string, input: string | undefined, options: Options): Promise<void> {
  const { output, waveform, rtl, seed, stall } = options;
  const opened = input === undefined ? undefined : await openInput(input, configFile, options);
  const config = opened?.config ?? loadConfig(configFile, options);
  const commands = commandsOf(config);
  const data = opened && commands.read(opened);
  const files =
    rtl === undefined
      ? undefined
      : (await import('../formats/core-folder.js')).readCore(rtl, topName(config));
  const inputs = [
    configFile,
    ...(input ? inputFiles(input) : []),
    ...[...(files?.keys() ?? [])].map((name) => path.resolve(rtl!, name)),
  ];
  if (output !== undefined) checkOutput(output, inputs);
  if (waveform !== undefined) {
    checkOutput(waveform, [...inputs, output]);
    checkWaveform(waveform);
  }

  const [{ prepareJob }, { verifyJob }, { withRegisterUpsets }] = await Promise.all([
    import('../sim/jobs.js'),
    import('../sim/verify.js'),
    import('../sim/register-upsets.js'),
  ]);
  keepHeapSmall();
  const [progress, frames] = [new Progress(), new FrameSpool()];
  try {
    const simulation: VerifyOptions = {
      files,
      seed,
      waveform,
      upsets: options.upsets,
      registerUpsets: options.registerUpsets,
      quickBuild: options.quickBuild,
      inputStall: options.inputStall ?? stall,
      outputStall: options.outputStall ?? stall,
      memoryLatency: options.memoryLatency,
      onBuild: () => progress.step('building with Verilator, once for each design'),
      onProgress: (share) => progress.share('simulating', share),
      onFrame: (frame) => frames.add(frame),
    };
    const newJob = (): Job => prepareJob(config, data);
    const onProgress = (share: number): void => progress.share('upsetting registers', share);
    const result = await verifyJob(newJob(), simulation)
      .then((plain) => withRegisterUpsets(plain, newJob, { ...simulation, onProgress }))
      .finally(() => progress.end());

    if (output !== undefined && !result.timedOut)
      writeOutputs(new Map([[output, commands.stream?.(frames, config) ?? frames]]));
    report(options, data, result, [
      ...(opened?.warnings ?? []),
      ...(commands.warn?.(config.packetizer ? framesOf(frames) : frames, config, data!) ?? []),
    ]);
    if (!result.match) process.exitCode = 1;
  } finally {
    frames.close();
  }
}

const share = fraction(MAX_STALL);

export const verifyCommand = addConfigFlags(
  new Command('verify')
    .description('simulate a core on an input, and compare its output with the golden model')
    .argument('<config>', 'a YAML or JSON config')
    .argument('[input]', `${INPUT_HELP}; pot-lut needs none`)
    .option('-o, --output <stream>', 'save what the hardware wrote')
    .option('--stall <share>', `the share of clocks in which each side stalls, 0 to ${MAX_STALL}`, share)
    .option('--input-stall <share>', 'the same for the input alone', share)
    .option('--output-stall <share>', 'the same for the output alone', share)
    .option(
      '--memory-latency <clocks>',
      `with memory: external, the clocks that the memory takes to answer (default: ${DEFAULT_MEMORY_LATENCY})`,
      wholeNumber(1, MAX_MEMORY_LATENCY),
    )
    .option(
      '--seed <number>',
      'decides the stalls and the contents at power-up',
      wholeNumber(0, 2 ** 32 - 1),
      1,
    )
    .option(
      '--upsets <count>',
      'flip this many single bits in the RAMs, each just before it is read',
      wholeNumber(0, 2 ** 32 - 1),
    )
    .option(
      '--register-upsets <runs>',
      'then run the input this many times more, flip one flip-flop in each run, and count the outcomes',
      wholeNumber(0, 1_000_000),
    )
    .option('--waveform <file>', 'write a VCD waveform')
    .option('--quick-build', 'compile with no optimization, which is sooner done for a small input')
    .option('--rtl <dir>', 'simulate the Verilog as it stands in a generated folder')
    .option(...JSON_FLAG),
).action(run);
