// The ports of an AXI4 master, and the rules that it must keep on them.
#pragma once

#include <cstdio>
#include <string>

#include "stream.h"

// No burst may cross from one to the next.
constexpr uint32_t pageBytes = 4096;

// The order of each kind of channel's payload, which sim/memory.ts follows.
struct Address { enum { id, addr, len, size, burst }; };
struct WriteData { enum { data, strb, last }; };
struct Response { enum { id, resp, data, last }; };

struct Channel {
  const char* name;
  Port valid = {}, ready = {};
  std::vector<Port> payload = {};

  bool moves() const { return valid.bit() && ready.bit(); }
};

struct AxiPorts {
  Channel aw{"aw"}, w{"w"}, b{"b"}, ar{"ar"}, r{"r"};

  uint32_t beatBytes() const { return w.payload[WriteData::data].bits / 8; }
};

// What an address channel offers.
struct Burst {
  explicit Burst(const Channel& channel)
      : id(channel.payload[Address::id].bit()), beats(channel.payload[Address::len].bit() + 1) {
    channel.payload[Address::addr].get(&address);
  }

  uint8_t id;
  uint32_t beats, address;
};

class AxiMonitor {
 public:
  explicit AxiMonitor(const AxiPorts& ports) : bus(ports) {}

  // A channel that the master drives.
  struct Offer {
    bool waits = false;
    Words beat, previous;
  };
  Offer aw, w, ar;

  struct Window {
    uint64_t base, bytes;
  };
  // A burst must lie within one of them.
  std::vector<Window> windows;
  // The first rule that was broken.
  std::string breach;

  // With the outputs settled, before a rising edge.
  void sample() {
    if (isNew(bus.ar, ar)) checkBurst(bus.ar);
    if (isNew(bus.aw, aw)) {
      checkBurst(bus.aw);
      lengths.push_back(Burst(bus.aw).beats);
    }
    if (isNew(bus.w, w)) lasts.push_back(bus.w.payload[WriteData::last].bit());
    // Data may come before its address.
    for (; !lengths.empty() && !lasts.empty(); lasts.pop_front()) checkLast();
  }

  // After a rising edge in reset.
  void reset() {
    for (const Channel* channel : {&bus.aw, &bus.w, &bus.ar}) {
      if (channel->valid.bit()) fail("m_axi_%svalid is high during reset", channel->name);
    }
    aw.waits = w.waits = ar.waits = false;
    lengths.clear();
    lasts.clear();
    beatsSeen = 0;
  }

 private:
  template <typename... Values>
  void fail(const char* format, Values... values) {
    char text[200];
    std::snprintf(text, sizeof text, format, values...);
    if (breach.empty()) breach = text;
  }

  // Checks a beat that has waited. Returns whether one is offered for the first time.
  bool isNew(const Channel& channel, Offer& offer) {
    const bool waited = offer.waits;
    offer.waits = channel.valid.bit() && !channel.ready.bit();
    if (!channel.valid.bit()) {
      if (waited) fail("m_axi_%s dropped valid while it waited for ready", channel.name);
      return false;
    }
    if (waited || offer.waits) {
      offer.beat.swap(offer.previous);
      readPorts(channel.payload, offer.beat);
      if (waited && offer.beat != offer.previous) fail("m_axi_%s changed its beat while it waited for ready", channel.name);
    }
    return !waited;
  }

  void checkBurst(const Channel& channel) {
    const Burst burst(channel);
    const char* const name = channel.name;
    const uint32_t size = 1u << channel.payload[Address::size].bit(), kind = channel.payload[Address::burst].bit();
    const uint32_t address = burst.address, bytes = burst.beats * size;
    if (kind != 1) fail("m_axi_%sburst is %u, where INCR is 1", name, kind);
    if (size != bus.beatBytes()) fail("m_axi_%ssize gives beats of %u bytes on a bus of %u", name, size, bus.beatBytes());
    if (address % size) fail("m_axi_%saddr is 0x%08x, which is not a multiple of the %u bytes of a beat", name, address, size);
    if (address % pageBytes + bytes > pageBytes) fail("m_axi_%s has a burst of %u bytes at 0x%08x, which crosses 4 KiB", name, bytes, address);
    for (const Window& window : windows) {
      if (address >= window.base && uint64_t{address} + bytes <= window.base + window.bytes) return;
    }
    fail("m_axi_%s has a burst of %u bytes at 0x%08x, outside the window of %llu bytes at 0x%08x", name, bytes, address,
         static_cast<unsigned long long>(windows.back().bytes), static_cast<uint32_t>(windows.back().base));
  }

  void checkLast() {
    const bool ends = ++beatsSeen == lengths.front();
    if (lasts.front() != ends) fail("m_axi_wlast is %s on beat %u of a burst of %u", ends ? "low" : "high", beatsSeen, lengths.front());
    if (!ends) return;
    lengths.pop_front();
    beatsSeen = 0;
  }

  const AxiPorts bus;
  std::deque<uint32_t> lengths;
  std::deque<bool> lasts;
  uint32_t beatsSeen = 0;
};
