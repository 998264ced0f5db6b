// A sensor: strobes on a clock of its own, with no ready. It knows nothing of the core's reset.
#pragma once

#include "stream.h"

class Sensor final : public Source {
 public:
  using Source::Source;

  Port clock, frame, line, data;
  double halfPeriod = 0, nextEdge = 0;
  uint32_t lineBlank = 0, frameBlankLines = 0;
  uint64_t blankLeft = 0;

  void drive() override {}
  void clear() override {}

  Outcome sample() override {
    moved = sent;
    sent = 0;
    heldUp = !queue.empty();
    return Outcome::running;
  }

  // The strobes change as the clock falls.
  void toggle() {
    nextEdge += halfPeriod;
    clock.bit() = !clock.bit();
    if (clock.bit()) sent += frame.bit() && line.bit() && valid.bit();
    else if (blankLeft > 0 || queue.empty()) blank();
    else pixel();
  }

 private:
  // A core must heed all three strobes, so the lesser ones are random where they do not count.
  void blank() {
    blankLeft -= blankLeft > 0;
    frame.bit() = inFrame;
    line.bit() = !frame.bit() && pace.random() % 2;
    valid.bit() = pace.random() % 2;
    pace.scramble(data);
  }

  // A batch has a column of data and one of line ends. A frame's settings hold until the next frame.
  void pixel() {
    const Batch& batch = queue.front();
    if (position == 0) {
      for (const auto& setting : batch.sampled) setting.first.set(setting.second.data());
    }
    frame.bit() = line.bit() = 1;
    valid.bit() = !pace.stalled();
    if (!valid.bit()) return pace.scramble(data);

    const uint8_t* const values = reinterpret_cast<const uint8_t*>(batch.columns.data());
    const uint8_t* const lineEnds = values + (batch.beats * data.valueBytes() + 3) / 4 * 4;
    data.set(values + position * data.valueBytes());
    lineBeats++;
    const bool endsBatch = position + 1 == batch.beats;
    const bool endsFrame = endsBatch && !batch.goesOn;
    inFrame = !endsFrame;
    if (endsFrame || lineEnds[position]) {
      blankLeft = lineBlank + (endsFrame ? frameBlankLines * (lineBeats + lineBlank) : 0);
      lineBeats = 0;
    }
    position = endsBatch ? 0 : position + 1;
    if (endsBatch) queue.pop_front();
  }

  bool inFrame = false;
  uint32_t sent = 0;
  uint64_t lineBeats = 0;
};
