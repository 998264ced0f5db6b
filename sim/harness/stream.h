// Drivers for AXI4-Stream ports. They run here so that a bench needs no round trip per clock.
#pragma once

#include <deque>
#include <random>

#include "dut.h"

using Words = std::vector<uint32_t>;

// Stalls for a given share of the clocks. The length of the stalls changes now and then, so that
// both single bubbles and pauses that fill whole buffers occur.
class Pace {
 public:
  explicit Pace(uint32_t seed) : random(seed) {}

  uint32_t share = 0;  // of 2^32

  bool stalled() {
    if (share == 0) return false;
    if (random() % 1024 == 0) scale = 3 * (random() % 4);
    if (random() < (stalling ? ~share : share) >> scale) stalling = !stalling;
    return stalling;
  }

  // Neither side may rely on a value outside the clocks in which it is valid.
  void scramble(const Port& port) {
    noise.resize(port.words());
    for (uint32_t& word : noise) word = random();
    port.set(noise.data());
  }

  std::mt19937 random;

 private:
  bool stalling = false;
  uint32_t scale = 0;
  Words noise;
};

enum class Outcome : uint32_t { running, timeout, validDropped, payloadChanged, memoryRule, endlessTraffic };

// The values of some ports, one after another.
inline void readPorts(const std::vector<Port>& ports, Words& values) {
  size_t at = 0;
  for (const Port& port : ports) {
    if (values.size() < at + port.words()) values.resize(at + port.words());
    port.get(&values[at]);
    at += port.words();
  }
}

struct Stream {
  explicit Stream(uint32_t seed) : pace(seed) {}
  virtual ~Stream() = default;

  // Before a rising edge: sets the inputs.
  virtual void drive() = 0;
  // With the outputs settled: notes whether a beat moves at this edge.
  virtual Outcome sample() = 0;
  // Forgets all that is under way, and lets go of valid or ready.
  virtual void clear() = 0;

  Port valid, ready;
  std::vector<Port> payload;
  const Port* last = nullptr;
  Pace pace;

  uint32_t moved = 0;  // beats in this clock: at most one, but for a sensor with a faster clock
  bool heldUp = false;  // by the bench's own stall, which is no sign of a hang
  uint64_t beats = 0, firstCycle = 0, lastCycle = 0;
  Words received;
};

class Source : public Stream {
 public:
  using Stream::Stream;

  // Beats, and ports that are valid with the first of them only.
  struct Batch {
    std::vector<std::pair<Port, Words>> sampled;
    size_t beats;
    bool goesOn;  // the next batch is more of the same frame
    Words columns;
  };
  std::deque<Batch> queue;

  void drive() override {
    const bool stalled = pace.stalled();
    heldUp = false;
    if (valid.bit() && !moved) return;
    for (const Port& port : expiring) pace.scramble(port);
    expiring.clear();
    valid.bit() = !stalled && !queue.empty();
    if (!valid.bit()) {
      heldUp = !queue.empty();
      for (const Port& port : payload) pace.scramble(port);
      return;
    }
    const Batch& batch = queue.front();
    if (position == 0) {
      for (const auto& setting : batch.sampled) {
        setting.first.set(setting.second.data());
        expiring.push_back(setting.first);
      }
    }
    const uint32_t* column = batch.columns.data();
    for (const Port& port : payload) {
      port.set(reinterpret_cast<const uint8_t*>(column) + position * port.valueBytes());
      column += (batch.beats * port.valueBytes() + 3) / 4;
    }
    if (++position == batch.beats) {
      queue.pop_front();
      position = 0;
    }
  }

  Outcome sample() override {
    moved = valid.bit() && ready.bit();
    return Outcome::running;
  }

  void clear() override {
    queue.clear();
    position = 0;
    valid.bit() = 0;
  }

 protected:
  size_t position = 0;

 private:
  std::vector<Port> expiring;
};

class Sink final : public Stream {
 public:
  using Stream::Stream;

  bool waitsForValid = false;

  void drive() override { ready.bit() = !pace.stalled() && (sawValid || !waitsForValid); }

  Outcome sample() override {
    const bool wasWaiting = heldUp;
    sawValid = valid.bit();
    moved = sawValid && ready.bit();
    heldUp = sawValid && !moved;
    if (!sawValid) return wasWaiting ? Outcome::validDropped : Outcome::running;
    beat.swap(previous);
    readPorts(payload, beat);
    if (moved) received.insert(received.end(), beat.begin(), beat.end());
    return wasWaiting && beat != previous ? Outcome::payloadChanged : Outcome::running;
  }

  void clear() override {
    received.clear();
    heldUp = sawValid = false;
    ready.bit() = 0;
  }

 private:
  bool sawValid = false;
  Words beat, previous;
};
