-- The Verilog module sample_axil as an entity whose buses are records. It adds no logic.
-- Written by ccsds-rtl 0.1.0. This file is yours. The generator's licence puts no condition on it.

library ieee;
use ieee.std_logic_1164.all;
use work.sample_pkg.all;

entity sample_vhdl is
  port (
    clk : in  std_logic;
    rst : in  std_logic;
    s_axil_i : in  sample_s_axil_in_t;
    s_axil_o : out sample_s_axil_out_t;
    s_axis_i : in  sample_s_axis_in_t;
    s_axis_o : out sample_s_axis_out_t;
    m_axis_i : in  sample_m_axis_in_t;
    m_axis_o : out sample_m_axis_out_t
  );
end entity;

architecture structure of sample_vhdl is
begin

  u_core : component work.sample_pkg.sample_axil
    port map (
      clk => clk,
      rst => rst,
      s_axil_awaddr => s_axil_i.awaddr,
      s_axil_awvalid => s_axil_i.awvalid,
      s_axil_wdata => s_axil_i.wdata,
      s_axil_wstrb => s_axil_i.wstrb,
      s_axil_wvalid => s_axil_i.wvalid,
      s_axil_bready => s_axil_i.bready,
      s_axil_araddr => s_axil_i.araddr,
      s_axil_arvalid => s_axil_i.arvalid,
      s_axil_rready => s_axil_i.rready,
      s_axil_awready => s_axil_o.awready,
      s_axil_wready => s_axil_o.wready,
      s_axil_bresp => s_axil_o.bresp,
      s_axil_bvalid => s_axil_o.bvalid,
      s_axil_arready => s_axil_o.arready,
      s_axil_rdata => s_axil_o.rdata,
      s_axil_rresp => s_axil_o.rresp,
      s_axil_rvalid => s_axil_o.rvalid,
      s_axis_tdata => s_axis_i.tdata,
      s_axis_tvalid => s_axis_i.tvalid,
      s_axis_tlast => s_axis_i.tlast,
      s_axis_tuser => s_axis_i.tuser,
      s_axis_tready => s_axis_o.tready,
      m_axis_tready => m_axis_i.tready,
      m_axis_tdata => m_axis_o.tdata,
      m_axis_tkeep => m_axis_o.tkeep,
      m_axis_tvalid => m_axis_o.tvalid,
      m_axis_tlast => m_axis_o.tlast,
      m_axis_tuser => m_axis_o.tuser
    );

end architecture;
