// What each template asks of its context. Written by `make generated` from the templates: do not edit.

type Printed = string | number;
type Parameters = Readonly<Record<string, Printed>>;
type Each<Item> = readonly Item[] | Readonly<Record<string, Item>>;
/** It is tested by `#if`, so it must be given, if only as nothing. */
type Maybe<Value> = Value | false | null | undefined;

export interface ModuleContexts {
  'bpe/bpe': {
    banded: unknown;
    coders: number;
    external: Maybe<{ factBits: number }>;
    familyBits: number;
    format: { dcBits: number; levels: Each<{ detailBits: number; level: Printed }> };
    given: Each<{ bits: number; name: Printed }>;
    loadsBands: unknown;
    outputBits: number;
    outputBytes: number;
    planes: number;
    rate: Maybe<{ allAskBits: number; askBits: Printed; grantBits: number }>;
    scouts: unknown;
    settings: Each<{ bits: number; name: Printed }>;
    shared: unknown;
    turns: Each<Printed>;
    turnsDown: Each<Printed>;
  };
  'bpe/codewords': {
    alignTable: {
      comment: Printed;
      entries: Each<{ key: Printed; value: Printed }>;
      keyBits: number;
      name: Printed;
      valueBits: number;
    };
    codewordTables: Each<{
      comment: Printed;
      entries: Each<{ key: Printed; value: Printed }>;
      keyBits: number;
      name: Printed;
      valueBits: number;
    }>;
    signBits: number;
    stages: Each<{
      buffer: { lenBits: number; width: number };
      concat: {
        module: string;
        pieces: Each<{ data: Printed; dataFrom: Printed; len: Printed; lenFrom: Printed }>;
      };
      firstOwed: Printed;
      lanes: Each<{
        bits: Printed;
        codeBits: number;
        codeLenBits: number;
        coded: unknown;
        markedSigns: Printed;
        name: Printed;
        owedBefore: Printed;
        signs: unknown;
        symbol: Printed;
      }>;
      owedAfter: Printed;
      stage: Printed;
    }>;
    symbolBits: number;
  };
  'bpe/collector': {
    allBits: number;
    coders: number;
    fifo: { parameters: Parameters; width: number };
    turns: Each<Printed>;
  };
  'bpe/dc_coder': {
    buffer: { parameters: Parameters };
    dcBits: number;
    dcShift: Maybe<Printed>;
    depthLength: {
      cases: Each<{ pattern: Printed; size: Printed }>;
      name: Printed;
      resultBits: number;
      valueBits: number;
    };
    indexBits: number;
    inputs: Each<{ bits: number; name: Printed }>;
    quantization: { check: Maybe<Printed>; verilog: Printed };
  };
  'bpe/dc_store': {
    bandBits: number;
    banded: unknown;
    dcBits: number;
    lastBand: number;
    marks: { parameters: Parameters };
    values: { parameters: Parameters };
  };
  'bpe/dispatcher': { coders: number; settings: Each<{ bits: number; name: Printed }> };
  'bpe/family': Record<string, never>;
  'bpe/header': {
    firstByte: Printed;
    headerBits: number;
    headerBytes: number;
    inputs: Each<{ bits: number; name: Printed }>;
    lastBlock: Printed;
    parts: Each<{
      bits: number;
      bytes: Printed;
      fields: Each<{ name: Printed; value: Printed }>;
      name: Printed;
      present: Printed;
    }>;
    rateControl: unknown;
  };
  'bpe/joiner': {
    buffer: { parameters: Parameters };
    stages: Each<{ buffer: { lenBits: number; width: number }; stage: Printed }>;
  };
  'bpe/lanes': { lanes: Each<{ bits: number; name: Printed; signs: unknown }> };
  'bpe/limiter': {
    codeWordBits: Printed;
    lastPhase: Printed;
    paddedTable: {
      comment: Printed;
      entries: Each<{ key: Printed; value: Printed }>;
      keyBits: number;
      name: Printed;
      valueBits: number;
    };
  };
  'bpe/options': {
    choices: Each<{
      coded: Each<{ id: Printed; rivals: Each<Printed>; total: Printed }>;
      slice: Printed;
      uncoded: Printed;
    }>;
    counters: Each<{
      bias: number;
      extendedSum: Printed;
      name: Printed;
      option: Printed;
      sumBits: number;
      table: {
        comment: Printed;
        entries: Each<{ key: Printed; value: Printed }>;
        keyBits: number;
        name: Printed;
        valueBits: number;
      };
      terms: Each<{ lane: Printed; register: Printed; widened: Printed }>;
      wordBits: Printed;
    }>;
    lanes: Each<{ name: Printed; symbol: Printed }>;
    symbolBits: number;
    totalBits: number;
    uncodedSlice: Printed;
  };
  'bpe/plane_coder': {
    lanes: Each<{ bits: number; name: Printed; signs: unknown }>;
    optionFifo: { parameters: Parameters };
    signBits: number;
    stages: Each<{ buffer: { lenBits: number; parameters: Parameters; width: number }; stage: Printed }>;
    symbolBits: number;
    wordFifo: { parameters: Parameters; width: number };
  };
  'bpe/plane_reader': {
    addrBits: number;
    familyBits: number;
    levels: Each<{ groups: Each<Printed>; level: Printed; members: Printed; parameters: Parameters }>;
    segment: Maybe<{ parameters: Parameters }>;
  };
  'bpe/replay': { banded: unknown; bands: Printed; scouts: unknown };
  'bpe/rice_coder': {
    dcBits: number;
    gaggle: { parameters: Parameters };
    idLength: {
      comment: Printed;
      entries: Each<{ key: Printed; value: Printed }>;
      keyBits: number;
      name: Printed;
      valueBits: number;
    };
    indexBits: number;
  };
  'bpe/rice_mapper': {
    dcBits: number;
    extendedDc: Printed;
    kernels: Each<{ verilog: Printed }>;
    shiftedBits: number;
    shiftedTop: Printed;
  };
  'bpe/rice_select': {
    kernels: Each<{ verilog: Printed }>;
    scaledCount: Printed;
    sums: Each<{ bits: number; k: Printed; widened: Printed }>;
  };
  'bpe/segment_buffer': {
    banded: unknown;
    familyBits: number;
    lastRead: Printed;
    levels: Each<{ detailBits: number; level: Printed; slice: Printed; store: string }>;
    planes: number;
    scouts: unknown;
    shared: unknown;
  };
  'bpe/segment_coder': {
    banded: unknown;
    familyBits: number;
    format: { dcBits: number };
    gearbox: unknown;
    given: Each<{ bits: number; name: Printed }>;
    heldSettings: Each<{ name: Printed }>;
    indexBits: number;
    loadsBands: unknown;
    outputBits: number;
    outputBytes: number;
    planes: number;
    rate: Maybe<{ activityBits: number; ask: Printed; askBits: number; grantBits: number }>;
    segment: Each<{ bits: number; name: Printed }>;
    stages: Each<{ buffer: { lenBits: number; width: number }; stage: Printed }>;
    weightedDcBits: number;
  };
  'bpe/sequencer': {
    bandBits: number;
    banded: unknown;
    given: Each<{ bits: number; name: Printed }>;
    heldSettings: Each<{ bits: number; name: Printed }>;
    indexBits: number;
    lastBand: number;
    loadsBands: unknown;
    rate: Maybe<{ grantBits: number; granted: Printed }>;
    scouts: unknown;
    shared: unknown;
  };
  'bpe/slicer': Record<string, never>;
  'bpe/store': {
    anyWide: Printed;
    bandBits: number;
    banded: unknown;
    beats: number;
    bits: Printed;
    countBits: number;
    detailBits: number;
    doubled: unknown;
    families: Each<{ inputs: Each<Printed>; name: Printed }>;
    familyBits: number;
    gathers: unknown;
    kept: Printed;
    lastBand: number;
    level: Printed;
    magnitude: { verilog: Printed };
    planes: number;
    rows: Each<{ parameters: Parameters; slice: Printed }>;
    shifts: Each<{ name: Printed; shift: Printed }>;
    side: number;
    wide: unknown;
    wordBits: Printed;
  };
  'bpe/survey': {
    acLength: {
      cases: Each<{ pattern: Printed; size: Printed }>;
      name: Printed;
      resultBits: number;
      valueBits: number;
    };
    dcBits: number;
    dcLength: {
      cases: Each<{ pattern: Printed; size: Printed }>;
      name: Printed;
      resultBits: number;
      valueBits: number;
    };
    dcRam: { parameters: Parameters };
    dcSign: Printed;
    depthRam: { parameters: Parameters };
    indexBits: number;
    planes: number;
    rate: unknown;
    weighted: Printed;
    weightedDcBits: number;
    weightedStored: Printed;
  };
  'bpe/symbols': {
    lanes: Each<{
      bits: number;
      name: Printed;
      sharesTranH: unknown;
      signSlice: Printed;
      signs: unknown;
      symbolSlice: Printed;
      table: Printed;
      wide: { bits: Printed; members: Printed; signs: Printed };
    }>;
    signBits: number;
    spare: Each<Printed>;
    symbolBits: number;
    tables: Each<{
      comment: Printed;
      entries: Each<{ key: Printed; value: Printed }>;
      keyBits: number;
      name: Printed;
      valueBits: number;
    }>;
  };
  'bpe/top': {
    inputs: Each<{ data: Printed; name: Printed }>;
    settings: Each<{ bits: number; name: Printed; narrowed: unknown }>;
    spare: Each<Printed>;
    summary: Printed;
  };
  'ccsds122/top': {
    banded: unknown;
    format: { dcBits: number; levels: Each<{ detailBits: number; level: Printed }> };
    front: {
      coder: Maybe<{ settings: Each<{ bits: number; name: Printed }> }>;
      columnBits: number;
      external: unknown;
      framed: Printed;
      packetizer: unknown;
      pixelBits: number;
      pixels: Printed;
      ports: Each<{ name: Printed }>;
      spare: Each<Printed>;
      storesInput: unknown;
    };
    master: Maybe<{ pins: Each<Printed>; signals: Each<{ allBits: number; name: Printed }> }>;
    maxBlocks: Printed;
    mayStart: Printed;
    rate: Printed;
    rateControl: unknown;
    summary: Printed;
    tiles: Maybe<{
      coding: Maybe<Printed>;
      factBits: number;
      laneFields: Each<{ bits: number; name: Printed }>;
      linePins: Each<Printed>;
      piecePins: Each<Printed>;
      pixelBits: number;
    }>;
  };
  'ccsds124/counter': {
    chunkBits: number;
    codeBits: number;
    codes: Each<{ pattern: Printed; value: Printed }>;
    delayed: unknown;
    excessBits: number;
    firstStart: Printed;
    indexBits: number;
    latency: Printed;
    lenBits: number;
    place: {
      cases: Each<{ pattern: Printed; result: Printed }>;
      comment: Printed;
      name: Printed;
      resultBits: number;
      valueBits: number;
    };
    position: Printed;
    wordBits: number;
  };
  'ccsds124/mask': {
    indexBits: number;
    initialMask: Maybe<{
      comment: Printed;
      entries: Each<{ key: Printed; value: Printed }>;
      keyBits: number;
      name: Printed;
      valueBits: number;
    }>;
    kernels: Each<{ verilog: Printed }>;
    lastIndex: number;
    lastWordBits: Printed;
    state: { parameters: Parameters; suffix: string };
    wordBits: number;
    wordBytes: Printed;
  };
  'ccsds124/schedule': { flags: Each<{ atStart: unknown; name: Printed }>; periodBits: number };
  'ccsds124/summary': {
    indexBits: number;
    lowestChange: {
      cases: Each<{ pattern: Printed; result: Printed }>;
      comment: Printed;
      name: Printed;
      resultBits: number;
      valueBits: number;
    };
    wordBits: number;
  };
  'ccsds124/top': {
    beatBytes: Each<Printed>;
    buffer: { lenBits: number; parameters: Parameters; width: number };
    byteCountBits: number;
    byteCountHigh: number;
    flags: Each<{ name: Printed }>;
    gearbox: unknown;
    indexBits: number;
    outputBytes: Printed;
    packetBits: Printed;
    packetizer: unknown;
    wholeBytes: Printed;
    wordBits: number;
  };
  'ccsds124/walker': {
    indexBits: number;
    lastIndex: number;
    lastWordBits: Printed;
    vectors: { parameters: Parameters };
    wordBits: number;
  };
  'common/bit_buffer': Record<string, never>;
  'common/concat': {
    latency: Printed;
    nodes: Each<{
      bits: number;
      comment: Printed;
      data: Printed;
      first: { data: Printed; len: Printed };
      len: Printed;
      lenBits: number;
      second: Maybe<{ data: Printed; len: Printed }>;
      shift: Printed;
    }>;
    out: { bits: number; data: Printed; len: Printed; lenBits: number };
    pieces: Each<{ bits: number; data: Printed; len: Printed; lenBits: number }>;
    what: Printed;
  };
  'common/extractor': {
    alignTable: {
      comment: Printed;
      entries: Each<{ key: Printed; value: Printed }>;
      keyBits: number;
      name: Printed;
      valueBits: number;
    };
    bits: number;
    concat: {
      module: string;
      pieces: Each<{ data: Printed; dataFrom: Printed; len: Printed; lenFrom: Printed }>;
    };
    groups: Each<{ members: Printed; name: Printed; ones: Printed }>;
    lenBits: number;
    outBits: number;
    what: Printed;
  };
  'common/fifo': Record<string, never>;
  'common/gearbox': {
    beatBits: Printed;
    countBits: number;
    heldBits: Printed;
    inBits: number;
    inBytes: Printed;
    inCountBits: number;
    outBits: number;
    outBytes: number;
    paddedBytes: Printed;
    paddedData: Printed;
    ragged: unknown;
  };
  'common/holder': Record<string, never>;
  'common/packer': Record<string, never>;
  'common/pipe': Record<string, never>;
  'common/ram': Record<string, never>;
  'common/shell': {
    links: Each<{ bits: number; name: Printed }>;
    members: Each<{ pins: Each<{ pin: Printed; wire: Printed }>; suffix: string }>;
    summary: Printed;
  };
  'common/skid': Record<string, never>;
  'correction/correction': {
    allBits: number;
    beatBits: Printed;
    entryBits: number;
    laneCount: number;
    lanes: Each<{ entry: Printed; given: Printed; lane: Printed; pixel: Printed }>;
    pixelBits: number;
    settings: Each<{ bits: number; name: Printed }>;
    spare: readonly Printed[];
    spread: Printed;
  };
  'correction/lane': {
    bitDepth: number;
    entryBits: number;
    gainBits: number;
    kernels: Each<{ verilog: Printed }>;
    offsetBits: number;
    unitGain: number;
  };
  'correction/table': {
    addressBits: number;
    allBits: number;
    beatBits: number;
    columnBits: number;
    entryBits: number;
    lanes: number;
    maxWidth: number;
    rams: Each<{
      chosen: Maybe<Printed>;
      column: Printed;
      lane: Printed;
      parameters: Parameters;
      slice: Printed;
      suffix: string;
    }>;
    writeAddress: Printed;
  };
  'delivery/axil': {
    addressTop: Printed;
    clears: Printed;
    flags: Each<{ name: Printed }>;
    hasFlags: unknown;
    indexBits: number;
    lastIndex: number;
    ports: Each<{ name: Printed }>;
    registers: Each<{
      bits: number;
      constant: Printed;
      index: number;
      lanes: Each<{ lane: Printed; range: Printed; target: Printed }>;
      name: Printed;
      resetValue: number;
      word: Printed;
    }>;
    status: Printed;
    top: Printed;
  };
  'dwt/columns': {
    address: Printed;
    bandBits: number;
    banded: unknown;
    bands: Printed;
    evenLines: Printed;
    fixed: unknown;
    lastBand: number;
    lineCountBits: number;
    oddLines: Printed;
    pads: unknown;
    taps: Each<Printed>;
  };
  'dwt/float_filter': {
    direction: Printed;
    fixed: { fractionBits: Printed; precision: Printed };
    inBits: number;
    kernels: Each<{ verilog: Printed }>;
    outBits: number;
    products: Each<{ bits: number; name: Printed }>;
    taps: Each<Printed>;
  };
  'dwt/framer': {
    bandBits: number;
    banded: unknown;
    beatBits: Printed;
    beatIndex: Printed;
    beatIndexBits: number;
    bitDepth: number;
    blockBeatBits: Maybe<number>;
    byLine: unknown;
    byPixel: unknown;
    columnBits: number;
    laneIndexBits: number;
    lanes: Printed;
    lastBand: number;
    lastLane: Printed;
    pads: unknown;
    pixelBits: number;
    tall: unknown;
    upperLanes: Each<{ before: Printed; lane: number; slice: Printed }>;
    wholeBeat: Printed;
    wide: unknown;
  };
  'dwt/integer_filter': {
    inBits: number;
    kernels: Each<{ verilog: Printed }>;
    outBits: number;
    taps: Each<Printed>;
  };
  'dwt/interleaver': Record<string, never>;
  'dwt/level': {
    bits: number;
    checks: Each<{ kernel: { check: Maybe<Printed> }; value: Printed }>;
    columns: {
      lifting: string;
      parameters: Parameters;
      resultBits: number;
      tapBits: number;
      taps: Each<Printed>;
      window: string;
    };
    detail: Printed;
    detailBeatBits: Printed;
    detailBits: number;
    detailStage: string;
    inBits: number;
    interleaved: Printed;
    kernels: Each<{ verilog: Printed }>;
    lanes: Printed;
    level: Printed;
    ll: Printed;
    llBeatBits: Printed;
    llBits: number;
    llStage: string;
    pads: unknown;
    ranges: Each<{ max: Printed; min: Printed; subband: Printed }>;
    rowBits: number;
    rows: {
      input: Printed;
      lifting: string;
      parameters: Parameters;
      resultBits: number;
      tapBits: number;
      taps: Each<Printed>;
      window: string;
    };
    serial: unknown;
    spare: Maybe<Printed>;
  };
  'dwt/lifting': {
    bandBits: number;
    banded: unknown;
    clocks: Printed;
    direction: Printed;
    filter: string;
    lastBand: number;
    lastWay: Printed;
    line: Maybe<{ addrBits: number; end: Printed; first: Printed; parameters: Parameters; valid: Printed }>;
    outBits: number;
    resultBits: number;
    several: unknown;
    tapBits: number;
    taps: Each<Printed>;
    ways: readonly { highBefore: Printed; input: Printed; output: Printed }[];
  };
  'dwt/rows': {
    groups: Printed;
    lanes: Printed;
    serial: unknown;
    several: unknown;
    taps: Each<{ name: Printed; value: Printed }>;
    ways: Printed;
    window: Each<{ from: Printed; holds: Printed; name: Printed }>;
  };
  'dwt/settings': {
    coder: Maybe<{
      maxBlocks: Printed;
      minBlocks: Printed;
      minBytes: Printed;
      settings: Each<{ bits: number; name: Printed; narrowed: unknown }>;
      smallImages: Each<{ blocks: Printed; height: Printed; width: Printed }>;
      threeByteWords: unknown;
      wordMask: Printed;
    }>;
    columnBits: number;
    fixedPorts: readonly { name: Printed }[];
    maxWidth: Printed;
    minSide: Printed;
    ports: Each<{ bits: number; fixed: Maybe<Printed>; name: Printed }>;
  };
  'dwt/top': {
    format: { dcBits: number; levels: Each<{ detailBits: number; level: Printed }> };
    front: {
      coder: Maybe<{ settings: Each<{ bits: number; name: Printed }> }>;
      columnBits: number;
      external: unknown;
      framed: Printed;
      packetizer: unknown;
      pixelBits: number;
      pixels: Printed;
      ports: Each<{ name: Printed }>;
      spare: Each<Printed>;
      storesInput: unknown;
    };
    mayStart: Printed;
    outputs: Each<{ lanes: Each<Printed>; name: Printed }>;
    summary: Printed;
  };
  'dwt/transform': {
    dcBits: number;
    dwt: Printed;
    levels: Each<{
      detailBits: number;
      from: Printed;
      level: Printed;
      llBits: number;
      name: string;
      to: Printed;
    }>;
    pixelBits: number;
    rate: Printed;
  };
  'interleave/band_gather': {
    addressBits: number;
    bandBits: number;
    bands: number;
    bitDepth: number;
    countBits: number;
    finalPlace: number;
    lastBand: number;
    marks: { parameters: Parameters };
    places: number;
    ring: { parameters: Parameters };
    runBits: number;
    runPixels: Printed;
  };
  'interleave/band_scatter': {
    addressBits: number;
    bandBits: number;
    bands: number;
    bitDepth: number;
    countBits: number;
    finalPlace: number;
    lastBand: number;
    marks: { parameters: Parameters };
    places: number;
    ring: { parameters: Parameters };
    runPixels: Printed;
  };
  'line-fifo/top': {
    bitDepth: number;
    extendedSample: Printed;
    fifo: { depth: Printed; parameters: Parameters };
    spare: Maybe<Printed>;
  };
  'memory/arbiter': Record<string, never>;
  'memory/axi_master': {
    axi: Each<{ bits: number; isInput: unknown; isVector: unknown; name: Printed }>;
    beatBytes: Printed;
    beatShift: number;
    bus: { beatAddressBits: number; lenBits: number };
    channels: Each<Printed>;
    lenSpareBits: number;
    signals: Each<{ allBits: number; fromStore: unknown; name: Printed }>;
  };
  'memory/axi_reader': {
    bus: {
      beatAddressBits: number;
      dataBits: number;
      lenBits: number;
      offsetBits: number;
      readBits: Printed;
    };
    flights: { parameters: Parameters };
    stores: number;
    wideOffset: Printed;
  };
  'memory/axi_writer': {
    bus: {
      beatAddressBits: number;
      dataBits: number;
      lenBits: number;
      markBits: Printed;
      offsetBits: number;
      writeBits: Printed;
    };
    flights: { parameters: Parameters };
    stores: number;
    wideOffset: Printed;
  };
  'memory/block_buffer': {
    blocks: Printed;
    dcBits: number;
    factBits: number;
    familyBits: number;
    headerBits: number;
    headers: { parameters: Parameters };
    planes: number;
    shared: unknown;
  };
  'memory/block_keeper': {
    blockBits: number;
    blocksLeft: number;
    blocksRight: number;
    indexBits: number;
    laneFields: Each<{ bits: number; name: Printed }>;
    laned: unknown;
    pieceBits: number;
    pieceBlocks: Printed;
    stripBits: Printed;
    stripCountBits: number;
    stripsAbove: number;
  };
  'memory/block_maker': {
    factBits: number;
    familyBits: number;
    format: { dcBits: number; levels: Each<{ detailBits: number; level: Printed }> };
    laneFields: Each<{ bits: number; name: Printed }>;
    pieceBits: number;
    planes: number;
  };
  'memory/block_pack': {
    dcBits: number;
    familyBits: number;
    headerBits: Printed;
    levels: Each<{
      bits: Printed;
      first: Printed;
      level: Printed;
      low: Printed;
      magnitudeBits: Printed;
      members: Printed;
    }>;
    planes: number;
    slices: Printed;
  };
  'memory/block_unpack': {
    factBits: number;
    familyBits: number;
    headerBits: number;
    levels: Each<{
      bits: Printed;
      first: Printed;
      level: Printed;
      low: Printed;
      magnitudeBits: Printed;
      members: Printed;
    }>;
    pieceBits: number;
    slices: Printed;
  };
  'memory/chunk_reader': {
    bandBits: number;
    chunkBeats: number;
    chunkBits: number;
    chunkCountBits: number;
    chunkPixels: Printed;
    columnBits: number;
    lastBand: number;
    offsetBits: number;
    ring: { bandBeats: number; finalLine: number; lineBeats: number; start: number };
    wideLastColumn: Printed;
  };
  'memory/input_store': {
    bitDepth: number;
    columnBits: number;
    lines: { parameters: Parameters };
    ports: {
      bus: { markBits: number; offsetBits: number };
      countBits: number;
      gotBits: number;
      putBits: number;
      reader: string;
      signals: Each<{ bits: number; fromStore: unknown; name: Printed }>;
      tagBits: number;
      writer: string;
    };
    slotted: Printed;
    spare: Each<Printed>;
    unslotted: Printed;
    widths: { parameters: Parameters };
    writer: string;
  };
  'memory/line_padder': {
    beatBits: number;
    bitDepth: Printed;
    laneBits: number;
    lanes: Printed;
    lastLane: Printed;
    upperLanes: Each<{ before: Printed; lane: number }>;
    wholeBeat: Printed;
  };
  'memory/line_store': {
    banded: unknown;
    coding: Maybe<{ bits: number }>;
    columnBits: number;
    inBits: number;
    laneBits: number;
    laneFields: Each<{ bits: number; name: Printed }>;
    laned: unknown;
    lanes: { parameters: Parameters };
    lineBits: number;
    outBits: number;
    ports: {
      bus: { markBits: number; offsetBits: number };
      countBits: number;
      gotBits: number;
      putBits: number;
      reader: string;
      signals: Each<{ bits: number; fromStore: unknown; name: Printed }>;
      tagBits: number;
      writer: string;
    };
    shapes: { parameters: Parameters };
    slotted: Printed;
    spare: Each<Printed>;
    unslotted: Printed;
    writer: string;
  };
  'memory/line_writer': {
    bandBits: number;
    banded: unknown;
    chunkBeats: Maybe<number>;
    countBits: number;
    lastBand: number;
    offsetBits: number;
    ring: { bandBeats: number; finalLine: number; lineBeats: number; lines: number; start: number };
  };
  'memory/narrower': Record<string, never>;
  'memory/piece_cursor': {
    measures: Each<{
      bits: number;
      constant: Printed;
      final: number;
      first: number;
      lane: number;
      name: Printed;
      slot: number;
    }>;
    slots: Printed;
  };
  'memory/piece_store': {
    entryBits: number;
    factBits: number;
    laned: unknown;
    ports: {
      bus: { markBits: number; offsetBits: number };
      countBits: number;
      gotBits: number;
      putBits: number;
      reader: string;
      signals: Each<{ bits: number; fromStore: unknown; name: Printed }>;
      tagBits: number;
      writer: string;
    };
    slotBits: number;
    slots: number;
    table: { parameters: Parameters };
  };
  'memory/read_port': {
    beats: { depth: number; parameters: Parameters };
    bus: { burstBeats: Printed; dataBits: number; lenBits: Printed; offsetBits: number; readBits: number };
    countBits: number;
    freeBits: number;
    gotBits: Printed;
    lastBeat: Printed;
    leftBits: Printed;
    resizer: { parameters: Parameters; suffix: string; widens: unknown };
    runs: { parameters: Parameters };
    tagBits: number;
    wordBits: number;
  };
  'memory/tile_planner': {
    keptLines: number;
    lineBits: number;
    linesBelow: number;
    tiles: { parameters: Parameters };
  };
  'memory/tile_reader': {
    bandBits: number;
    blockBits: number;
    columnBits: number;
    keptLines: number;
    laneBeats: number;
    laneBlocks: Printed;
    lanePixels: number;
    laned: unknown;
    lastBand: number;
    lastLaneBlock: number;
    lastStrip: number;
    leftBeats: number;
    leftPixels: number;
    lineBits: number;
    linesAbove: number;
    offsetBits: number;
    pixelBits: number;
    ring: { bandBeats: number; finalLine: number; lineBeats: number; start: number };
    signedLineBits: number;
    stripBits: number;
    widestLast: number;
  };
  'memory/widener': Record<string, never>;
  'memory/window': {
    burstShift: Printed;
    bus: { beatAddressBits: number; lenBits: number };
    highest: Printed;
  };
  'memory/write_port': {
    beats: { parameters: Parameters };
    bursts: { parameters: Parameters };
    bus: {
      burstBeats: Printed;
      dataBits: number;
      lenBits: Printed;
      markBits: number;
      offsetBits: number;
      writeBits: number;
    };
    resizer: { parameters: Parameters; suffix: string; widens: unknown };
    wordBits: number;
  };
  'multispectral/container': {
    bandBits: number;
    bitDepth: Printed;
    columnBits: number;
    creditBits: Printed;
    groupTag: Printed;
    indexBits: number;
    lastBand: number;
    lineBits: number;
    meanChunk: Printed;
    records: { parameters: Parameters };
    regionLines: Maybe<number>;
    rotationBits: Printed;
    rotationChunk: Printed;
    shapes: { parameters: Parameters };
    sideTag: Printed;
    stripLag: number;
    wideLastBlock: Printed;
    wideLastColumn: Printed;
  };
  'multispectral/top': {
    banded: unknown;
    extended: unknown;
    format: { dcBits: number; levels: Each<{ detailBits: number; level: Printed }> };
    front: {
      coder: Maybe<{ settings: Each<{ bits: number; name: Printed }> }>;
      columnBits: number;
      external: unknown;
      framed: Printed;
      packetizer: unknown;
      pixelBits: number;
      pixels: Printed;
      ports: Each<{ name: Printed }>;
      storesInput: unknown;
    };
    gearbox: unknown;
    lineInput: Maybe<{ bitDepth: number; pins: Maybe<Each<Printed>> }>;
    master: Maybe<{ pins: Each<Printed>; signals: Each<{ allBits: number; name: Printed }> }>;
    mayStart: Printed;
    rateControl: unknown;
    spare: Each<Printed>;
    spectral: { cubeWidth: Printed; outBits: number; trains: unknown; variant: Printed; wordBits: number };
    summary: Printed;
    tiles: Maybe<{
      coding: Maybe<Printed>;
      factBits: number;
      laneFields: Each<{ bits: number; name: Printed }>;
      linePins: Each<Printed>;
      piecePins: Each<Printed>;
      pixelBits: number;
    }>;
  };
  'packetizer/packet_crc': {
    beatBits: number;
    beatBytes: Printed;
    countBits: number;
    dividendBits: number;
    message: Printed;
    polynomial: Printed;
    taps: Each<{ bit: Printed; mask: Printed }>;
  };
  'packetizer/packet_cutter': {
    beatBits: number;
    beatBytes: number;
    countBits: number;
    lanes: Each<{ bytes: number; lane: Printed }>;
    pieceBytes: number;
    roomBits: number;
    wideBytes: Printed;
  };
  'packetizer/packet_writer': {
    apidBits: number;
    beatBits: number;
    beatBytes: number;
    countBits: number;
    crcBytes: number;
    crcChunk: Printed;
    crcStart: Printed;
    fullLength: Printed;
    headerBytes: Printed;
    headerSteps: Each<{ bytes: number; data: Printed; step: number }>;
    lastCrcStep: number;
    lastHeaderStep: number;
    roomBits: number;
    sequenceBits: number;
    stepBits: number;
    wideSpare: Printed;
  };
  'packetizer/packetizer': {
    aligns: unknown;
    apidBits: number;
    apids: { parameters: Parameters };
    beatBits: number;
    chunks: { parameters: Parameters };
    countBits: number;
    marksEnd: unknown;
    packetBytes: Printed;
    packets: { parameters: Parameters };
    roomBits: number;
  };
  'pocket-mask/top': {
    fifo: { parameters: Parameters };
    flags: Each<{ name: Printed }>;
    indexBits: number;
    packetBits: Printed;
    packetizer: unknown;
    wordBits: number;
    wordBytes: Printed;
  };
  'pot-lut/top': {
    lanes: Each<Printed>;
    spare: Maybe<Printed>;
    tBits: number;
    table: string;
    weightBits: number;
  };
  'pot/angle': {
    axisBits: number;
    codeSlice: Printed;
    fitBits: Printed;
    fittedU: Printed;
    iterations: Printed;
    kernels: Each<{ verilog: Printed }>;
    momentBits: number;
    momentTop: Printed;
    roundingBit: Printed;
    scalingStep: Printed;
    tBits: number;
    unit: number;
    vectorBits: number;
    vectorTop: Printed;
    wideBits: Printed;
  };
  'pot/divider': {
    bitDepth: number;
    countBits: number;
    halfCount: Printed;
    meanTop: Printed;
    quotientBit: Printed;
    sumBits: number;
  };
  'pot/engine': {
    bandBits: number;
    bitDepth: number;
    operandBits: number;
    outBits: number;
    removeMean: { verilog: Printed };
    slotFields: Each<{ bits: number; name: Printed }>;
    trains: unknown;
    workBits: number;
    workX: { parameters: Parameters };
    workY: { parameters: Parameters };
  };
  'pot/load_port': { lastWord: number; parameterBits: number };
  'pot/loader': {
    bitDepth: number;
    even: { parameters: Parameters };
    lastLine: number;
    lastMeasuredLine: number;
    lastPair: number;
    lineBits: number;
    lone: unknown;
    odd: { parameters: Parameters };
    pairBits: number;
    queue: { parameters: Parameters };
    ringBits: number;
    trains: unknown;
  };
  'pot/operation': {
    entryBits: number;
    kernels: Each<{ verilog: Printed }>;
    operandBits: number;
    outBits: number;
    weightBits: number;
  };
  'pot/parameters': {
    bands: number;
    header: {
      comment: Printed;
      entries: Each<{ key: Printed; value: Printed }>;
      keyBits: number;
      name: Printed;
      valueBits: number;
    };
    lastHeaderWord: Printed;
    lastWord: Maybe<number>;
    meanWord: Printed;
    parameterBits: number;
    rotationWord: Printed;
    startingMean: number;
    startingRotation: number;
    store: { parameters: Parameters; suffix: string };
    trains: unknown;
    widthWord: Printed;
    widths: { parameters: Parameters };
    wordBits: number;
    words: { parameters: Parameters };
  };
  'pot/schedule': {
    bandBits: number;
    bandPair: Printed;
    bands: number;
    bitDepth: number;
    entry: Printed;
    entryBits: number;
    givenSpare: Printed;
    isorange: unknown;
    levelBits: number;
    levelTable: {
      comment: Printed;
      entries: Each<{ key: Printed; value: Printed }>;
      keyBits: number;
      name: Printed;
      valueBits: number;
    };
    lone: unknown;
    meanIndex: Printed;
    pairBits: number;
    parameterBits: number;
    placeBits: number;
    placePair: Printed;
    placeTop: Printed;
    slotBits: number;
    slotFields: Each<{ bits: number; meaning: Printed; name: Printed }>;
    spare: number;
    tBits: number;
    tables: Each<{ kind: Printed; module: string }>;
    takenSpare: Printed;
    trains: unknown;
    widePair: Printed;
    wordBits: number;
    workBits: number;
    workPair: Printed;
  };
  'pot/spectral': {
    bandBits: number;
    bands: Printed;
    bitDepth: number;
    engineFields: Each<{ name: Printed }>;
    operandBits: number;
    outBits: number;
    parameterBits: number;
    slotBits: number;
    slotFields: Each<{ bits: number; name: Printed }>;
    statisticsFields: Each<{ name: Printed }>;
    tBits: number;
    training: Maybe<{ countBits: number; momentBits: number; sumBits: number }>;
    trains: unknown;
    variant: Printed;
    wordBits: number;
  };
  'pot/statistics': {
    batchHigh: Printed;
    batchHighBits: number;
    batchMomentBits: number;
    batchSumBits: number;
    bitDepth: number;
    countBits: number;
    high: Printed;
    highBits: number;
    kernels: Each<{ verilog: Printed }>;
    lastPair: number;
    longSums: Each<{
      batchCarry: Printed;
      carry: Printed;
      name: Printed;
      term: Printed;
      wideBatch: Printed;
      wideBatchCarry: Printed;
    }>;
    lowBits: number;
    lowSumBits: number;
    momentBits: number;
    moments: { parameters: Parameters };
    notesBits: number;
    offsetEven: Printed;
    offsetOdd: Printed;
    operandBits: number;
    pairBits: number;
    slotBits: number;
    slotFields: Each<{ bits: number; name: Printed }>;
    sumBits: number;
    sums: { parameters: Parameters };
    tBits: number;
    wideBatchX: Printed;
    wideBatchY: Printed;
    wideLastPixel: Printed;
  };
  'pot/top': {
    extendedOutput: Printed;
    front: {
      coder: Maybe<{ settings: Each<{ bits: number; name: Printed }> }>;
      columnBits: number;
      external: unknown;
      framed: Printed;
      packetizer: unknown;
      pixelBits: number;
      pixels: Printed;
      ports: Each<{ name: Printed }>;
      storesInput: unknown;
    };
    lineInput: Maybe<{ bitDepth: number; pins: Maybe<Each<Printed>> }>;
    master: Maybe<{ pins: Each<Printed>; signals: Each<{ allBits: number; name: Printed }> }>;
    mayStart: Printed;
    spare: Each<Printed>;
    spectral: { cubeWidth: Printed; outBits: number; trains: unknown; variant: Printed; wordBits: number };
    summary: Printed;
  };
  'pot/trainer': {
    bands: number;
    bitDepth: number;
    countBits: number;
    lastSlot: number;
    meanWord: Printed;
    momentBits: number;
    parameterBits: number;
    rotationWord: Printed;
    slotBits: number;
    sumBits: number;
    tBits: number;
    turnedOver: { verilog: Printed };
    wordBits: number;
  };
  'pot/unloader': {
    bandBits: number;
    beatBits: Printed;
    byLine: unknown;
    details: { parameters: Parameters };
    lastBand: number;
    outBits: number;
    placeBits: Printed;
    principals: { parameters: Parameters };
    roomLimit: Printed;
    tags: { parameters: Parameters };
  };
  'pot/weights': {
    entries: readonly { key: Printed; value: Printed }[];
    entryBits: number;
    kind: Printed;
    one: Printed;
    style: Printed;
    tBits: number;
    theta: Printed;
  };
  'rate/budget': {
    banded: unknown;
    blockBits: number;
    changeBits: number;
    columnBits: number;
    creditBits: number;
    halfBlocks: Printed;
    heights: { parameters: Parameters };
    indexBits: number;
    lastStripBlock: Printed;
    multiplier: Parameters;
    samplesScale: number;
    scaleFractionBits: Printed;
    scaledBits: number;
    spareBits: number;
    wideLastBlock: Printed;
    wideRate: Printed;
  };
  'rate/control': {
    allAskBits: number;
    ask: Each<{ bits: number; name: Printed; slice: Printed }>;
    askBits: Printed;
    bandBits: number;
    banded: unknown;
    changeBits: number;
    coders: number;
    facts: Each<{ name: Printed }>;
    floors: { first: Printed; last: Printed; middle: Printed };
    grantBits: number;
    lag: Printed;
    lastBand: number;
    outputBytes: number;
    settings: Each<{ name: Printed }>;
    spareBits: number;
    turns: Each<Printed>;
    wordBytes: Printed;
    words: { verilog: Printed };
  };
  'rate/curve': {
    binBits: number;
    bins: { parameters: Parameters };
    bytesBits: number;
    countBits: number;
    fractionBits: Printed;
    lastBin: number;
    latency: number;
    levelBits: number;
    lowest: number;
    topLevel: Printed;
    totalBits: number;
    wideBlocks: Printed;
    wideBytes: Printed;
    wideTotal: Printed;
  };
  'rate/ledger': {
    amounts: Each<{ bytes: Printed; name: Printed; value: Printed }>;
    blockBits: number;
    changeBits: number;
    creditBits: number;
    fractionBits: Printed;
    horizon: { isFirm: unknown; strips: number };
    lastLine: Printed;
    lastRegionLine: number;
    ledgerBits: Printed;
    lineBits: number;
    regionBits: number;
    regionLines: unknown;
    spareBits: number;
    wideChange: Printed;
    wideCredit: Printed;
  };
  'rate/levels': {
    bandBits: number;
    biasBits: number;
    binBits: number;
    changeBits: number;
    kernels: Each<{ verilog: Printed }>;
    lastBand: number;
    levelBits: number;
    levelsPerBin: number;
    offsetBits: number;
    offsets: {
      comment: Printed;
      entries: Each<{ key: Printed; value: Printed }>;
      keyBits: number;
      name: Printed;
      valueBits: number;
    };
    spareBits: number;
  };
  'rate/multiplier': Record<string, never>;
  'rate/portion': { blockBits: number; spareBits: number };
  'rate/refunds': {
    lanes: Each<Printed>;
    limits: { parameters: Parameters };
    outputBytes: number;
    sizes: { parameters: Parameters };
  };
  'rate/request': { activityBits: number; banded: unknown; blockActivity: { verilog: Printed } };
  'rate/shares': {
    activityBits: number;
    kernels: Each<{ verilog: Printed }>;
    longer: number;
    spareBits: number;
  };
  'redundancy/axi_keeper': Record<string, never>;
  'redundancy/burst_keeper': Record<string, never>;
  'redundancy/closer': Record<string, never>;
  'redundancy/dropper': Record<string, never>;
  'redundancy/pair': Record<string, never>;
  'redundancy/parity_ram': { twoClocks: unknown; words: string };
  'redundancy/realigner': {
    columnBits: number;
    countBits: Printed;
    safeSettings: Printed;
    settingBits: number;
    streams: Each<{ name: Printed; rows: Printed }>;
    widthBits: number;
  };
  'redundancy/recovery': {
    faults: Each<Printed>;
    flags: Each<Printed>;
    inner: string;
    innerReset: Printed;
    keepers: readonly {
      name: string;
      parameters: Parameters;
      pins: Each<{ pin: Printed; wire: Printed }>;
      suffix: string;
    }[];
    links: Each<{ bits: number; name: Printed }>;
    pins: Each<{ pin: Printed; wire: Printed }>;
    summary: Printed;
  };
  'redundancy/row_dropper': Record<string, never>;
  'redundancy/triple': { hasReset: unknown; isAsync: unknown };
  'upsets/coded_word': Record<string, never>;
  'upsets/ecc': { piped: unknown; twoClocks: unknown; words: string; wordsParameters: Parameters };
  'upsets/lag': Record<string, never>;
  'upsets/scrubbed': Record<string, never>;
  'upsets/secded': Record<string, never>;
  'video/capture': { pixelBits: number; wordBits: number };
  'video/queue': {
    addressBits: number;
    countBits: number;
    lowBits: number;
    words: { depth: Printed; parameters: Parameters; suffix: string; width: number };
  };
  'video/ram': Record<string, never>;
  'video/sync': Record<string, never>;
  'video/video': {
    packed: Printed;
    pixelBits: number;
    promise: Printed;
    spare: Maybe<Printed>;
    spread: Printed;
    wordBits: number;
  };
  'video/wake': Record<string, never>;
}

export interface FileContexts {
  'constraints/clock.sdc.hbs': {
    async: unknown;
    clockMHz: Printed;
    inputs: Printed;
    margin: Printed;
    outputs: Printed;
    period: Printed;
    top: Printed;
    version: Printed;
    video: Maybe<Printed>;
  };
  'constraints/clock.xdc.hbs': {
    async: unknown;
    clockMHz: Printed;
    period: Printed;
    top: Printed;
    version: Printed;
    video: Maybe<Printed>;
  };
  'constraints/video.sdc.hbs': { margin: Printed; period: Printed; shorter: Printed };
  'constraints/video.xdc.hbs': { period: Printed; shorter: Printed };
  'constraints/vivado.tcl.hbs': { top: Printed };
  'rtl-templates/delivery/assertions.sv.hbs': {
    channels: Each<{
      beat: Printed;
      bits: Printed;
      isOutput: unknown;
      module: Printed;
      name: Printed;
      ready: Printed;
      valid: Printed;
    }>;
    macro: Printed;
    queues: readonly { clock: Printed; module: Printed; overflows: Printed }[];
    resetActive: Printed;
    top: Printed;
    version: Printed;
  };
  'rtl-templates/delivery/cocotb.py.hbs': {
    flags: Printed;
    folder: Printed;
    hasMemory: unknown;
    idleInputs: Printed;
    loadedFirst: Maybe<Printed>;
    module: Printed;
    mostClocks: Printed;
    period: Printed;
    reset: Printed;
    resetLevel: Printed;
    sensor: Maybe<{ lineBlank: Printed; period: Printed; wakeClocks: Printed }>;
    settings: Each<{ name: Printed; offset: Printed; value: Printed }>;
    sinks: Printed;
    sources: Printed;
    statusOffset: Printed;
    summary: Printed;
    top: Printed;
    version: Printed;
    wrapped: unknown;
  };
  'rtl-templates/delivery/component.xml.hbs': {
    buses: Each<{
      definition: Printed;
      hasMemory: unknown;
      hasRegisters: unknown;
      isMaster: unknown;
      maps: Each<{ logical: Printed; name: Printed }>;
      prefix: Printed;
      release: Printed;
    }>;
    core: Printed;
    files: Each<Printed>;
    map: Maybe<{
      bytes: Printed;
      flags: readonly { bit: Printed; meaning: Printed; name: Printed }[];
      registers: Each<{
        bits: Printed;
        meaning: Printed;
        name: Printed;
        offset: Printed;
        resetValue: Printed;
      }>;
      statusOffset: Printed;
    }>;
    memory: Maybe<{ bits: Printed; bytes: Printed }>;
    module: Printed;
    ports: Each<{ isInput: unknown; isVector: unknown; left: Printed; meaning: Printed; name: Printed }>;
    top: Printed;
    version: Printed;
  };
  'rtl-templates/delivery/datasheet.md.hbs': {
    blocks: Printed;
    boundTable: Maybe<Printed>;
    clockMHz: Printed;
    configFile: Printed;
    configTable: Printed;
    fileTable: Printed;
    latency: Printed;
    memoryTable: Maybe<Printed>;
    memoryTotal: Printed;
    moduleTable: Printed;
    portTable: Printed;
    reset: Printed;
    secded: unknown;
    sections: Each<{ paragraphs: Each<Printed>; title: Printed }>;
    summary: Printed;
    testInput: Printed;
    testbench: Printed;
    top: Printed;
    version: Printed;
    videoMHz: Maybe<Printed>;
    waves: Each<{ caption: Printed; diagram: Printed }>;
    wrapper: Maybe<{ portTable: Printed; registerTable: Printed }>;
  };
  'rtl-templates/delivery/package.vhd.hbs': {
    components: Each<{
      name: Printed;
      ports: Each<{ meaning: Printed; mode: Printed; name: Printed; type: Printed }>;
    }>;
    constants: readonly { name: Printed; value: Printed }[];
    module: Printed;
    package: Printed;
    records: Each<{ fields: Each<{ meaning: Printed; signal: Printed; type: Printed }>; type: Printed }>;
    version: Printed;
  };
  'rtl-templates/delivery/registers.h.hbs': {
    bounds: Each<{ about: Printed; bytes: Printed; constant: Printed }>;
    flags: Each<{ constant: Printed; mask: Printed; meaning: Printed }>;
    prefix: Printed;
    registers: Each<{
      constant: Printed;
      mask: Printed;
      meaning: Printed;
      offset: Printed;
      resetValue: Printed;
    }>;
    statusOffset: Printed;
    top: Printed;
    version: Printed;
    windowBytes: Maybe<Printed>;
  };
  'rtl-templates/delivery/registers.rdl.hbs': {
    flags: readonly { bit: Printed; desc: Printed; name: Printed }[];
    registers: Each<{ desc: Printed; name: Printed; offset: Printed; resetValue: Printed; top: Printed }>;
    statusOffset: Printed;
    top: Printed;
    version: Printed;
  };
  'rtl-templates/delivery/testbench.v.hbs': {
    flags: Each<{ name: Printed }>;
    folder: Printed;
    hasClear: unknown;
    hasInject: unknown;
    idleLimit: Printed;
    loaded: Each<{ count: Printed; file: Printed; prefix: Printed }>;
    memory: Maybe<{
      beatBytes: Printed;
      bits: number;
      latency: Printed;
      pageBeats: Printed;
      pages: Printed;
      windowBytes: Printed;
    }>;
    ports: Each<{ name: Printed }>;
    reset: Printed;
    resetLow: unknown;
    sensor: Maybe<{
      count: Printed;
      dataBits: number;
      dataLow: Printed;
      halfPeriod: Printed;
      lastBeat: Printed;
      lineBlank: Printed;
      waitsFor: Maybe<Printed>;
      wakeClocks: Printed;
      wordBits: number;
    }>;
    settings: Each<{ bits: number; name: Printed; value: Printed }>;
    signals: Each<{ bits: number; name: Printed }>;
    sinks: Each<{ fields: Each<{ bits: Printed; low: Printed; name: Printed }>; prefix: Printed }>;
    sources: readonly {
      fields: Each<{ bits: number; low: Printed; name: Printed }>;
      prefix: Printed;
      waitsFor: Maybe<Printed>;
    }[];
    streams: Each<{ count: Printed; index: Printed; lastBeat: Printed; prefix: Printed; wordBits: number }>;
    summary: Printed;
    top: Printed;
    version: Printed;
  };
  'rtl-templates/delivery/wrapper.vhd.hbs': {
    component: Printed;
    connections: Each<{ actual: Printed; name: Printed }>;
    entity: Printed;
    module: Printed;
    package: Printed;
    ports: Each<{ mode: Printed; name: Printed; type: Printed }>;
    version: Printed;
  };
  'rtl-templates/frame/assertions.v.hbs': { macro: Printed; own: Printed; resetIdle: Printed };
  'rtl-templates/frame/file.v.hbs': {
    body: Printed;
    configFile: Printed;
    isTop: unknown;
    module: Printed;
    summary: Each<Maybe<Printed>>;
    version: Printed;
  };
  'rtl-templates/frame/instance.v.hbs': {
    implied: Maybe<Each<{ pin: Printed; wire: Printed }>>;
    module: Printed;
    name: Printed;
    own: Printed;
    parameters: Maybe<Each<{ parameter: Printed; value: Printed }>>;
  };
  'rtl-templates/frame/ports.v.hbs': {
    clockEvent: Printed;
    gathered: Maybe<Each<{ sources: number; vector: Printed }>>;
    groups: Each<{ comment: Maybe<Printed>; lines: Each<{ declaration: Printed; meaning: Maybe<Printed> }> }>;
    inputs: Maybe<Each<{ ready: Printed; stem: Printed; valid: Printed }>>;
    isAsync: unknown;
    isTop: unknown;
    own: Printed;
    resetActive: Printed;
    resetIdle: Printed;
  };
  'rtl-templates/memory/section.md.hbs': {
    axiBits: Printed;
    burstBeats: Printed;
    flights: Printed;
    read: Printed;
    ringLines: Maybe<Printed>;
    size: Printed;
    written: Printed;
  };
  'rtl-templates/packetizer/section.md.hbs': { packetBytes: Printed; pieceBytes: Printed };
  'rtl-templates/rate/section.md.hbs': { banded: unknown };
  'sim/harness/dut.cpp.hbs': { ports: Each<{ bits: Printed; isInput: Printed; member: Printed }> };
  'sweep/junit.xml.hbs': {
    cases: Each<{
      core: Printed;
      fault: Maybe<{ summary: Printed; tag: Printed; text: Printed; type: Printed }>;
      id: Printed;
      seconds: Printed;
      settings: Printed;
    }>;
    errors: Printed;
    failures: Printed;
    seconds: Printed;
    tests: Printed;
  };
  'sweep/page.html.hbs': {
    charts: Each<{
      across: Printed;
      bottom: Printed;
      columns: Each<{ at: Printed; text: Printed }>;
      core: Printed;
      height: Printed;
      left: Printed;
      lines: Each<{ at: Printed; text: Printed }>;
      points: Each<{ id: Printed; settings: Printed; stalled: unknown; x: Printed; y: Printed }>;
      right: Printed;
      top: Printed;
      up: Printed;
      width: Printed;
    }>;
    failures: Each<{ id: Printed; message: Printed; repeat: Printed; status: Printed }>;
    measure: Printed;
    passed: Printed;
    rows: Each<{ figures: Each<Printed>; id: Printed; settings: Printed; status: Printed }>;
    synthesized: unknown;
    total: Printed;
  };
  'synthesis/forms/page.html.hbs': {
    charts: Each<{
      bars: Each<{ label: Printed; over: unknown; percent: Printed; value: Printed }>;
      title: Printed;
    }>;
    configuration: { heading: Each<Printed>; rows: Each<Each<Printed>> };
    diagrams: Each<{
      arrows: Each<{ label: Printed; path: Printed; x: Printed; y: Printed }>;
      boxes: Each<{
        cost: Printed;
        height: Printed;
        name: Printed;
        parts: Each<{
          cost: Printed;
          height: Printed;
          name: Printed;
          width: Printed;
          x: Printed;
          y: Printed;
        }>;
        width: Printed;
        x: Printed;
        y: Printed;
      }>;
      height: Printed;
      title: Printed;
      width: Printed;
    }>;
    memories: Maybe<{ heading: Each<Printed>; rows: Each<Each<Printed>> }>;
    method: Each<Printed>;
    modules: { heading: Each<Printed>; rows: Each<Each<Printed>> };
    title: Printed;
    totals: { heading: Each<Printed>; rows: Each<Each<Printed>> };
    verdicts: Each<Printed>;
  };
}
