// The board's memory behind an AXI4 master. It is as awkward as AXI allows, so that a core's hazards show.
#pragma once

#include <algorithm>
#include <array>
#include <unordered_map>

#include "axi-monitor.h"

// Memory that exists only where it has been touched, and is random until it is written.
class Pages {
 public:
  explicit Pages(uint32_t seed) : seed(seed) {}

  // A legal burst lies in one page.
  uint8_t* at(uint32_t address) {
    std::unique_ptr<Page>& page = pages[address / pageBytes];
    if (!page) {
      page.reset(new Page);
      std::mt19937_64 random(uint64_t{seed} << 32 | address / pageBytes);
      for (uint64_t& word : *page) word = random();
    }
    return reinterpret_cast<uint8_t*>(page->data()) + address % pageBytes;
  }

  uint64_t bytes() const { return uint64_t{pageBytes} * pages.size(); }

 private:
  using Page = std::array<uint64_t, pageBytes / 8>;
  const uint32_t seed;
  std::unordered_map<uint32_t, std::unique_ptr<Page>> pages;
};

class Memory {
 public:
  Memory(const AxiPorts& ports, uint32_t seed)
      : monitor(ports), bus(ports), pages(seed), random(seed),
        awPace(seed + 1), wPace(seed + 2), bPace(seed + 3), arPace(seed + 4), rPace(seed + 5) {}

  // Of one direction.
  struct Traffic {
    uint64_t bytes = 0, bursts = 0, inFlight = 0, mostInFlight = 0;
    // The response to give, by the burst's number.
    std::unordered_map<uint64_t, uint8_t> errors;

    // Counts a burst whose address is taken, and returns its response.
    uint8_t start() {
      mostInFlight = std::max(mostInFlight, ++inFlight);
      const auto error = errors.find(++bursts);
      return error == errors.end() ? 0 : error->second;
    }
  };

  AxiMonitor monitor;
  Traffic reads, writes;
  uint32_t latency = 1;
  // Something moved in this clock, or waited for the memory alone.
  bool active = false;

  void setStall(uint32_t share) {
    for (Pace* pace : {&awPace, &wPace, &bPace, &arPace, &rPace}) pace->share = share;
    chooseManner();
  }

  // Before a rising edge: sets the inputs.
  void drive(uint64_t cycle) {
    active = false;
    if (!wasReset) return;
    driveReadies();
    driveWriteResponse(cycle);
    driveReadData(cycle);
  }

  // With the outputs settled: takes what moves at this edge.
  void sample(uint64_t cycle) {
    if (!wasReset) return;
    monitor.sample();
    if (!monitor.breach.empty()) return;
    if (bus.ar.moves()) takeRead(cycle);
    if (bus.aw.moves()) takeWriteAddress();
    if (bus.w.moves()) takeWriteData();
    answerWholeWrites(cycle);
    if ((responseMoved = bus.b.moves())) {
      responses.pop_front();
      writes.inFlight--;
    }
    if ((dataMoved = bus.r.moves())) finishReadBeat();
    const uint32_t moves = bus.ar.moves() + bus.aw.moves() + bus.w.moves() + responseMoved + dataMoved;
    active |= moves > 0;
    movesSinceProgress += moves;
  }

  // After a rising edge in reset. What was under way is lost, and the contents stay.
  void reset() {
    monitor.reset();
    wasReset = true;
    pendingReads.clear();
    addressed.clear();
    written.clear();
    responses.clear();
    reads.inFlight = writes.inFlight = movesSinceProgress = wholeWrites = 0;
    for (const Port* port : {&bus.aw.ready, &bus.w.ready, &bus.ar.ready, &bus.b.valid, &bus.r.valid}) port->bit() = 0;
  }

  // A beat has moved on some stream.
  void noteProgress() { movesSinceProgress = 0; }

  // No working core goes over its data so often with nothing coming in or going out.
  bool runsAway() const { return movesSinceProgress * bus.beatBytes() > mostPasses * (pages.bytes() + pageBytes); }

 private:
  static constexpr uint64_t mostPasses = 32;

  // What a ready waits for, besides the end of a stall.
  enum class Manner { eager, dataFirst, bothValids };

  struct Transfer {
    Burst burst;
    uint8_t response;
    uint64_t due = 0;
    uint32_t beat = 0;
    // A write's data and strobes, beat by beat. A read's data, if it was taken with the address.
    std::vector<uint8_t> data = {};
  };

  // It changes only as an address is taken, so a master that waits for a ready hangs for good.
  void chooseManner() { manner = awPace.share ? static_cast<Manner>(random() % 3) : Manner::eager; }

  void driveReady(const Channel& channel, Pace& pace, bool waits, bool willing) {
    const bool stalled = pace.stalled();
    channel.ready.bit() = willing && !stalled;
    active |= willing && waits;
  }

  void driveReadies() {
    const bool awWaits = monitor.aw.waits, wWaits = monitor.w.waits, arWaits = monitor.ar.waits;
    // Whether the other half of the write that is next on each channel has been seen.
    const bool hasData = addressed.empty() && (wWaits || !written.empty());
    const bool hasAddress = !addressed.empty() || (awWaits && wholeWrites == 0);
    const bool wary = manner == Manner::bothValids;
    driveReady(bus.aw, awPace, awWaits, manner == Manner::dataFirst ? wholeWrites > 0 : !wary || (awWaits && hasData));
    driveReady(bus.w, wPace, wWaits, !wary || (wWaits && hasAddress));
    driveReady(bus.ar, arPace, arWaits, !wary || arWaits);
  }

  // Raises or lowers a valid that is free to change. Returns whether a new beat is offered.
  bool offer(const Channel& channel, Pace& pace, bool moved, const std::deque<Transfer>& queue, uint64_t cycle) {
    const bool stalled = pace.stalled(), was = channel.valid.bit();
    if (was && !moved) return false;
    active |= !queue.empty();
    channel.valid.bit() = !stalled && !queue.empty() && queue.front().due <= cycle;
    if (was && !channel.valid.bit()) {
      for (const Port& port : channel.payload) pace.scramble(port);
    }
    return channel.valid.bit();
  }

  // A write becomes visible only now.
  void driveWriteResponse(uint64_t cycle) {
    if (!offer(bus.b, bPace, responseMoved, responses, cycle)) return;
    const Transfer& write = responses.front();
    bus.b.payload[Response::id].bit() = write.burst.id;
    bus.b.payload[Response::resp].bit() = write.response;
    uint8_t* to = pages.at(write.burst.address);
    if (write.response != 0) return;
    const size_t size = bus.beatBytes();
    for (size_t at = 0; at < write.data.size(); at += writeBeatBytes(), to += size) {
      const uint8_t* const strobes = &write.data[at + size];
      for (size_t i = 0; i < size; i++) {
        if (strobes[i / 8] >> i % 8 & 1) to[i] = write.data[at + i];
      }
    }
  }

  void driveReadData(uint64_t cycle) {
    if (!offer(bus.r, rPace, dataMoved, pendingReads, cycle)) return;
    const Transfer& read = pendingReads.front();
    const uint32_t offset = read.beat * bus.beatBytes();
    const Port& data = bus.r.payload[Response::data];
    if (read.response != 0) rPace.scramble(data);
    else data.set(read.data.empty() ? pages.at(read.burst.address + offset) : &read.data[offset]);
    bus.r.payload[Response::id].bit() = read.burst.id;
    bus.r.payload[Response::resp].bit() = read.response;
    bus.r.payload[Response::last].bit() = read.beat + 1 == read.burst.beats;
  }

  // Half of the reads take their data at once, and miss a write that has had no response yet.
  // The others take it beat by beat, and see a write that came after them.
  void takeRead(uint64_t cycle) {
    Transfer read{Burst(bus.ar), reads.start(), cycle + latency};
    if (random() % 2) {
      const uint8_t* const from = pages.at(read.burst.address);
      read.data.assign(from, from + read.burst.beats * bus.beatBytes());
    }
    pendingReads.push_back(std::move(read));
  }

  void finishReadBeat() {
    reads.bytes += bus.beatBytes();
    if (++pendingReads.front().beat < pendingReads.front().burst.beats) return;
    pendingReads.pop_front();
    reads.inFlight--;
  }

  void takeWriteAddress() {
    addressed.push_back({Burst(bus.aw), writes.start()});
    chooseManner();
  }

  void takeWriteData() {
    for (const Port* port : {&bus.w.payload[WriteData::data], &bus.w.payload[WriteData::strb]})
      written.insert(written.end(), &port->bit(), &port->bit() + (port->bits + 7) / 8);
    wholeWrites += bus.w.payload[WriteData::last].bit();
    writes.bytes += bus.beatBytes();
  }

  void answerWholeWrites(uint64_t cycle) {
    for (; wholeWrites > 0 && !addressed.empty(); wholeWrites--) {
      Transfer& write = addressed.front();
      const auto end = written.begin() + write.burst.beats * writeBeatBytes();
      write.data.assign(written.begin(), end);
      written.erase(written.begin(), end);
      write.due = cycle + latency;
      responses.push_back(std::move(write));
      addressed.pop_front();
    }
  }

  size_t writeBeatBytes() const { return bus.beatBytes() + (bus.beatBytes() + 7) / 8; }

  const AxiPorts bus;
  Pages pages;
  std::mt19937 random;
  Pace awPace, wPace, bPace, arPace, rPace;
  Manner manner = Manner::eager;
  // Until its first reset a core's outputs mean nothing.
  bool wasReset = false;
  bool responseMoved = false, dataMoved = false;
  std::deque<Transfer> pendingReads, addressed, responses;
  // Beats of write data that have no response on its way yet, and the whole bursts among them.
  std::deque<uint8_t> written;
  uint64_t wholeWrites = 0, movesSinceProgress = 0;
};
