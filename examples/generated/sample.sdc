# sample_axil at 100 MHz, synthesized on its own. Inside a larger design, that design's clock applies.
# Written by ccsds-rtl 0.1.0.
create_clock -name clk -period 10.000 [get_ports clk]

# A fifth of the period is left for the logic around the core.
set_input_delay -clock clk 2.000 [get_ports { rst s_axil_awaddr[*] s_axil_awvalid s_axil_wdata[*] s_axil_wstrb[*] s_axil_wvalid s_axil_bready s_axil_araddr[*] s_axil_arvalid s_axil_rready s_axis_tdata[*] s_axis_tvalid s_axis_tlast s_axis_tuser[*] m_axis_tready }]
set_output_delay -clock clk 2.000 [get_ports { s_axil_awready s_axil_wready s_axil_bresp[*] s_axil_bvalid s_axil_arready s_axil_rdata[*] s_axil_rresp[*] s_axil_rvalid s_axis_tready m_axis_tdata[*] m_axis_tkeep[*] m_axis_tvalid m_axis_tlast m_axis_tuser }]
