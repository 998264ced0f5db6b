"""A cocotb bench for sample_axil, to start your own from.

It sends a made-up image of 32 x 21 through the models of cocotbext-axi, at full speed and then with stalls,
and compares the output with the golden model's. With Icarus installed:

    pip install cocotb cocotbext-axi
    python tb/sample_cocotb.py

Written by ccsds-rtl 0.1.0. This file is yours. The generator's licence puts no condition on it.
"""

import logging
import os
import random
import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext import axi

HERE = Path(__file__).resolve().parent
PERIOD_PS = 10000
MOST_CLOCKS = 176200
SOURCES = ["s_axis"]
SINKS = ["m_axis"]
STATUS_OFFSET = 0
# Each register's offset, and its value.
SETTINGS = {
    4: 32,  # cfg_width
    8: 21,  # cfg_height
    12: 16,  # cfg_blocks_per_segment
    16: 0,  # cfg_seg_byte_limit
    20: 0,  # cfg_dc_stop
    24: 0,  # cfg_bit_plane_stop
    28: 3,  # cfg_stage_stop
    32: 0,  # cfg_use_fill
    36: 1,  # cfg_opt_dc_select
    40: 1,  # cfg_opt_ac_select
    44: 0,  # cfg_header_all
}


def read_beats(prefix):
    """The beats of a vector file, whose first line names the fields."""
    heading, *lines = (HERE / f"sample_{prefix}.hex").read_text().splitlines()
    fields = [name.split("_")[-1] for name in heading.split(", ")]
    return [dict(zip(fields, (int(digits, 16) for digits in line.split("_")))) for line in lines]


def read_frames(prefix, model):
    """The same as cocotbext-axi has them: a list for each field, with a value for each lane of each beat."""
    frame = axi.AxiStreamFrame([], tkeep=[], tuser=[])
    for beat in read_beats(prefix):
        for lane in range(model.byte_lanes):
            frame.tdata.append(beat["tdata"] >> lane * model.byte_size & model.byte_mask)
            frame.tkeep.append(beat.get("tkeep", 1) >> lane & 1)
            frame.tuser.append(beat.get("tuser", 0))
        if beat.get("tlast", 1):
            yield frame
            frame = axi.AxiStreamFrame([], tkeep=[], tuser=[])


def stall(*channels):
    for channel in channels:
        channel.set_pause_generator(iter(lambda: random.random() < 0.25, None))


def attach(dut, model_class, bus, **options):
    return model_class(bus, dut.clk, dut.rst, reset_active_level=1, **options)


def attach_stream(dut, model_class, prefix, stalls):
    bus = axi.AxiStreamBus.from_prefix(dut, prefix)
    # Without tkeep, a beat is one value of any width.
    model = attach(dut, model_class, bus, byte_lanes=None if hasattr(bus, "tkeep") else 1)
    if stalls:
        stall(model)
    return model


async def send(source, prefix):
    for frame in read_frames(prefix, source):
        await source.send(frame)
    await source.wait()


async def check(sink, prefix):
    for number, expected in enumerate(read_frames(prefix, sink)):
        frame = await sink.recv(compact=False)
        where = f"frame {number} of {prefix}"
        assert list(frame.tdata) == expected.tdata, f"the data of {where} is wrong"
        assert not frame.tkeep or frame.tkeep == expected.tkeep, f"the tkeep of {where} is wrong"
        assert not frame.tuser or frame.tuser == expected.tuser, f"the tuser of {where} is wrong"


@cocotb.test(timeout_time=MOST_CLOCKS * PERIOD_PS, timeout_unit="ps")
@cocotb.parametrize(stalls=[False, True])
async def matches_the_model(dut, stalls):
    logging.getLogger(f"cocotb.{dut._name}").setLevel(logging.WARNING)
    for name in []:
        dut[name].value = 0
    dut.rst.value = 1
    Clock(dut.clk, PERIOD_PS, "ps").start(start_high=False)
    # The models start once the core's outputs are known.
    await ClockCycles(dut.clk, 2)

    sources = {prefix: attach_stream(dut, axi.AxiStreamSource, prefix, stalls) for prefix in SOURCES}
    sinks = {prefix: attach_stream(dut, axi.AxiStreamSink, prefix, stalls) for prefix in SINKS}
    registers = attach(dut, axi.AxiLiteMaster, axi.AxiLiteBus.from_prefix(dut, "s_axil"))
    await ClockCycles(dut.clk, 2)
    dut.rst.value = not 1
    await ClockCycles(dut.clk, 1)

    for offset, value in SETTINGS.items():
        await registers.write_dword(offset, value)
        assert await registers.read_dword(offset) == value, f"the register at {offset} does not hold its value"
    tasks = [cocotb.start_soon(send(source, prefix)) for prefix, source in sources.items()]
    tasks += [cocotb.start_soon(check(sink, prefix)) for prefix, sink in sinks.items()]
    for task in tasks:
        await task

    await ClockCycles(dut.clk, 100)
    assert all(sink.empty() and sink.idle() for sink in sinks.values()), "the core wrote more than the model"
    assert await registers.read_dword(STATUS_OFFSET) == 0, "a flag is up"


def main():
    from cocotb_tools.runner import get_results, get_runner

    folder = HERE.parent
    runner = get_runner(os.environ.get("SIM", "icarus"))
    sources = [folder / name for name in (folder / "sample.f").read_text().split()]
    runner.build(sources=sources, hdl_toplevel="sample_axil", always=True)
    tests, failures = get_results(runner.test(hdl_toplevel="sample_axil", test_module=Path(__file__).stem))
    sys.exit(0 if tests > 0 and failures == 0 else 1)


if __name__ == "__main__":
    main()
