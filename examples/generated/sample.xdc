# sample_axil at 100 MHz, for synth_design -mode out_of_context. Inside a larger design, that design's clock applies.
# The core has one clock and needs no timing exception.
# Written by ccsds-rtl 0.1.0.
create_clock -name clk -period 10.000 [get_ports clk]
