// Runs any Verilated core on requests from Node. sim/protocol.ts describes the messages.
// Usage: harness SEED CLOCK_PORT WAVEFORM COVERAGE [+PLUSARG...]; a file that is not wanted is empty.
// Requests come on standard input and replies go to descriptor 3, which leaves standard output to
// the design's own $display.
#include <chrono>
#include <cstdio>
#include <cstdlib>

#include "inside.h"
#include "memory.h"
#include "sensor.h"
#include "stream.h"
#if VM_COVERAGE
#include "verilated_cov.h"
#endif

namespace {

enum class Request : uint32_t {
  set, get, addSource, addSink, pace, send, reset, run, access, addSensor, addMemory, memoryTiming, addWindow, failBurst,
  list
};
constexpr uint32_t noPort = ~0u;
constexpr uint64_t halfPeriod = 5000;  // in Verilator's default unit, the picosecond
// Only one clock in so many is timed, which costs nothing. It is prime, so as to fall on all of a core's phases.
constexpr uint64_t timedClocks = 31;

// The design has called $stop or $fatal.
struct Stopped {
  uint64_t cycle;
};

class Message {
 public:
  bool read() {
    uint32_t length;
    if (std::fread(&length, 4, 1, stdin) != 1) return false;
    words.resize(length);
    position = 0;
    return std::fread(words.data(), 4, length, stdin) == length;
  }
  uint32_t next() { return words.at(position++); }
  Words take(size_t count) {
    position += count;
    return Words(words.begin() + (position - count), words.begin() + position);
  }
  // Hands over the message's own memory, which may be a whole image.
  Words rest() {
    words.erase(words.begin(), words.begin() + position);
    return std::move(words);
  }

 private:
  Words words;
  size_t position = 0;
};

void append64(Words& to, uint64_t value) {
  to.push_back(static_cast<uint32_t>(value));
  to.push_back(static_cast<uint32_t>(value >> 32));
}

class Harness {
 public:
  Harness(Dut& dut, uint32_t seed, uint32_t clockPort) : dut(dut), clock(dut.ports.at(clockPort)), seed(seed) {
    for (const Port& port : dut.ports) {
      if (port.isInput) port.set(Words(port.words()).data());
    }
  }

  void serve() {
    while (message.read()) {
      switch (static_cast<Request>(message.next())) {
        case Request::set: set(); break;
        case Request::get: get(); break;
        case Request::addSource: addStream(new Source(streamSeed())); break;
        case Request::addSink: addStream(new Sink(streamSeed())); break;
        case Request::pace: pace(); break;
        case Request::send: send(); break;
        case Request::reset: reset(); break;
        case Request::run: run(); break;
        case Request::access: access(); break;
        case Request::addSensor: addSensor(); break;
        case Request::addMemory: addMemory(); break;
        case Request::memoryTiming: memoryTiming(); break;
        case Request::addWindow: addWindow(); break;
        case Request::failBurst: failBurst(); break;
        case Request::list: reply(inside.list()); break;
      }
    }
  }

 private:
  const Port& nextPort() { return dut.ports.at(message.next()); }
  Stream& nextStream() { return *streams.at(message.next()); }
  uint32_t streamSeed() const { return seed * 7919 + static_cast<uint32_t>(streams.size()); }

  void reply(const Words& words) {
    const uint32_t length = words.size();
    std::fwrite(&length, 4, 1, replies);
    std::fwrite(words.data(), 4, length, replies);
    std::fflush(replies);
  }

  void set() {
    const Port& port = nextPort();
    port.set(message.rest().data());
  }

  void get() {
    const Port& port = nextPort();
    Words value(port.words());
    dut.eval();
    port.get(value.data());
    reply(value);
  }

  void access() {
    const uint32_t index = message.next();
    const Words letters = message.take(message.next());
    dut.eval();
    reply(inside.access(std::string(letters.begin(), letters.end()), index, message.rest()));
  }

  void addStream(Stream* stream) {
    streams.emplace_back(stream);
    stream->valid = nextPort();
    stream->ready = nextPort();
    const uint32_t last = message.next();
    if (last != noPort) stream->last = &dut.ports.at(last);
    for (uint32_t index : message.rest()) stream->payload.push_back(dut.ports.at(index));
  }

  void addSensor() {
    streams.emplace_back(sensor = new Sensor(streamSeed()));
    for (Port* port : {&sensor->clock, &sensor->frame, &sensor->line, &sensor->valid, &sensor->data}) *port = nextPort();
    const double clockHertz = message.next();
    const double ratio = clockHertz / message.next();
    sensor->halfPeriod = halfPeriod * ratio;
    // The seed decides the phase between the clocks.
    sensor->nextEdge = 2 * halfPeriod * cycle + 2 * sensor->halfPeriod * (sensor->pace.random() / 4294967296.0);
    sensor->lineBlank = message.next();
    sensor->frameBlankLines = message.next();
    sensor->blankLeft = 1 + static_cast<uint64_t>(message.next() / ratio);
  }

  void addMemory() {
    memoryReset = nextPort();
    memoryResetLevel = message.next();
    AxiPorts bus;
    for (Channel* channel : {&bus.aw, &bus.w, &bus.b, &bus.ar, &bus.r}) {
      channel->payload.resize(message.next());
      channel->valid = nextPort();
      channel->ready = nextPort();
      for (Port& port : channel->payload) port = nextPort();
    }
    memory.reset(new Memory(bus, ~streamSeed() - 100));
  }

  void memoryTiming() {
    memory->latency = message.next();
    memory->setStall(message.next());
  }

  void addWindow() {
    const uint64_t base = message.next();
    memory->monitor.windows.push_back({base, uint64_t{message.next()} + 1});
  }

  void failBurst() {
    Memory::Traffic& traffic = message.next() ? memory->writes : memory->reads;
    const uint32_t burst = message.next();
    traffic.errors[burst] = message.next();
  }

  void pace() {
    Stream& stream = nextStream();
    stream.pace.share = message.next();
    if (Sink* sink = dynamic_cast<Sink*>(&stream)) sink->waitsForValid = message.next();
  }

  void send() {
    Source& source = dynamic_cast<Source&>(nextStream());
    Source::Batch batch;
    for (uint32_t count = message.next(); count > 0; count--) {
      const Port& port = nextPort();
      batch.sampled.emplace_back(port, message.take(port.words()));
    }
    batch.beats = message.next();
    batch.goesOn = message.next();
    batch.columns = message.rest();
    source.queue.push_back(std::move(batch));
  }

  void edge(bool level) {
    using Time = std::chrono::steady_clock;
    const bool timed = cycle % timedClocks == 0;
    const Time::time_point start = timed ? Time::now() : Time::time_point();
    const uint64_t now = halfPeriod * (2 * cycle + level);
    while (sensor && sensor->nextEdge < now) {
      const uint64_t then = sensor->nextEdge;
      sensor->toggle();
      dut.eval();
      if (then > lastDump) dut.dump(lastDump = then);
    }
    clock.bit() = level;
    dut.eval();
    if (timed) timeInCore += timedClocks * (Time::now() - start);
    dut.dump(lastDump = now);
    if (Verilated::gotError()) throw Stopped{cycle};
    cycle += level;
    if (level && memoryInReset()) memory->reset();
  }

  bool memoryInReset() const { return memory && memoryReset.bit() == memoryResetLevel; }

  // The memory's share of a clock, once the streams have had theirs.
  Outcome sampleMemory(bool progress) {
    if (!memoryInReset()) memory->sample(cycle);
    if (memory->active) idle = 0;
    if (progress) memory->noteProgress();
    if (!memory->monitor.breach.empty()) return Outcome::memoryRule;
    return memory->runsAway() ? Outcome::endlessTraffic : Outcome::running;
  }

  void reportMemory(Words& report) const {
    for (const Memory::Traffic* traffic : {&memory->reads, &memory->writes}) {
      for (uint64_t count : {traffic->bytes, traffic->bursts, traffic->mostInFlight}) append64(report, count);
    }
    report.insert(report.end(), memory->monitor.breach.begin(), memory->monitor.breach.end());
  }

  void reset() {
    const Port& port = nextPort();
    for (auto& stream : streams) stream->clear();
    const bool active = message.next();
    port.bit() = active;
    for (uint32_t count = message.next(); count > 0; count--) {
      edge(false);
      edge(true);
    }
    port.bit() = !active;
    idle = 0;
  }

  void run() {
    uint32_t cyclesLeft = message.next();
    const uint32_t idleLimit = message.next();
    Words left = message.rest();

    Outcome outcome = Outcome::running;
    uint32_t culprit = 0;
    for (bool wake = false; !wake && outcome == Outcome::running && cyclesLeft > 0; cyclesLeft--) {
      for (auto& stream : streams) stream->drive();
      if (memory) memory->drive(cycle);
      edge(false);
      // A bench that waits for no stream has a deadline of its own.
      bool progress = idleLimit == 0;
      idle = idleLimit ? idle + 1 : 0;
      for (size_t i = 0; i < streams.size(); i++) {
        Stream& stream = *streams[i];
        const Outcome seen = stream.sample();
        if (seen != Outcome::running) {
          outcome = seen;
          culprit = i;
        }
        if (stream.moved || stream.heldUp) idle = 0;
        progress |= stream.moved > 0;
        for (uint32_t beat = 0; beat < stream.moved; beat++) {
          if (stream.beats++ == 0) stream.firstCycle = cycle;
          stream.lastCycle = cycle;
          wake |= --left.at(2 * i) == 0;
          wake |= stream.last && stream.last->bit() && --left.at(2 * i + 1) == 0;
        }
      }
      if (memory && outcome == Outcome::running) outcome = sampleMemory(progress);
      edge(true);
      if (idleLimit && idle >= idleLimit) {
        outcome = Outcome::timeout;
        idle = 0;
      }
    }

    Words report = {static_cast<uint32_t>(outcome), culprit};
    append64(report, cycle);
    append64(report, timeInCore.count());
    for (auto& stream : streams) {
      for (uint64_t count : {stream->beats, stream->firstCycle, stream->lastCycle}) append64(report, count);
      report.push_back(stream->received.size());
      report.insert(report.end(), stream->received.begin(), stream->received.end());
      stream->received.clear();
    }
    if (memory) reportMemory(report);
    reply(report);
  }

  Dut& dut;
  const Port clock;
  const uint32_t seed;
  FILE* const replies = fdopen(3, "wb");
  Message message;
  Inside inside;
  std::chrono::nanoseconds timeInCore{0};
  std::vector<std::unique_ptr<Stream>> streams;
  Sensor* sensor = nullptr;  // one of the streams
  std::unique_ptr<Memory> memory;
  Port memoryReset = {};
  bool memoryResetLevel = true;
  uint64_t cycle = 0, lastDump = 0;
  uint32_t idle = 0;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc < 5) return 2;
  const uint32_t seed = std::strtoul(argv[1], nullptr, 10);
  VerilatedContext context;
  context.commandArgs(argc, argv);
  // Every register and RAM starts with random contents. Verilator takes a seed of 0 from the time.
  context.randReset(2);
  context.randSeed(seed % 0x7fffffff + 1);
  const std::unique_ptr<Dut> dut = makeDut(context, argv[3]);
  // So that a stopped design still completes its waveform.
  context.fatalOnError(false);
  try {
    Harness(*dut, seed, std::strtoul(argv[2], nullptr, 10)).serve();
  } catch (const Stopped& stopped) {
    std::printf("Stopped at clock %llu\n", static_cast<unsigned long long>(stopped.cycle));
    return 1;
  }
#if VM_COVERAGE
  context.coveragep()->write(argv[4]);
#endif
  return 0;
}
