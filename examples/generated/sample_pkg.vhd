-- Declares the Verilog module sample_axil for VHDL-93 and later, with a record for each direction of each of its buses.
-- Written by ccsds-rtl 0.1.0. This file is yours. The generator's licence puts no condition on it.

library ieee;
use ieee.std_logic_1164.all;

package sample_pkg is

  -- The registers' offsets in bytes, and the flags' places in the status register.
  constant SAMPLE_STATUS_OFFSET : natural := 0;
  constant SAMPLE_STATUS_CONFIG_ERROR_BIT : natural := 0;
  constant SAMPLE_STATUS_FRAME_ERROR_BIT : natural := 1;
  constant SAMPLE_STATUS_ILLEGAL_STATE_BIT : natural := 3;
  constant SAMPLE_CFG_WIDTH_OFFSET : natural := 4;
  constant SAMPLE_CFG_HEIGHT_OFFSET : natural := 8;
  constant SAMPLE_CFG_BLOCKS_PER_SEGMENT_OFFSET : natural := 12;
  constant SAMPLE_CFG_SEG_BYTE_LIMIT_OFFSET : natural := 16;
  constant SAMPLE_CFG_DC_STOP_OFFSET : natural := 20;
  constant SAMPLE_CFG_BIT_PLANE_STOP_OFFSET : natural := 24;
  constant SAMPLE_CFG_STAGE_STOP_OFFSET : natural := 28;
  constant SAMPLE_CFG_USE_FILL_OFFSET : natural := 32;
  constant SAMPLE_CFG_OPT_DC_SELECT_OFFSET : natural := 36;
  constant SAMPLE_CFG_OPT_AC_SELECT_OFFSET : natural := 40;
  constant SAMPLE_CFG_HEADER_ALL_OFFSET : natural := 44;

  type sample_s_axil_in_t is record
    awaddr : std_logic_vector(7 downto 0);  -- a register's offset, in bytes
    awvalid : std_logic;  -- a write address is offered
    wdata : std_logic_vector(31 downto 0);  -- the value
    wstrb : std_logic_vector(3 downto 0);  -- the bytes to write
    wvalid : std_logic;  -- write data is offered
    bready : std_logic;  -- it is taken
    araddr : std_logic_vector(7 downto 0);  -- a register's offset, in bytes
    arvalid : std_logic;  -- a read address is offered
    rready : std_logic;  -- it is taken
  end record;

  type sample_s_axil_out_t is record
    awready : std_logic;  -- it is taken; low during reset
    wready : std_logic;  -- it is taken; low during reset
    bresp : std_logic_vector(1 downto 0);  -- OKAY, or SLVERR for an address with no register
    bvalid : std_logic;  -- a write's response is offered
    arready : std_logic;  -- it is taken; low during reset
    rdata : std_logic_vector(31 downto 0);  -- the value
    rresp : std_logic_vector(1 downto 0);  -- OKAY, or SLVERR for an address with no register
    rvalid : std_logic;  -- read data is offered
  end record;

  type sample_s_axis_in_t is record
    tdata : std_logic_vector(7 downto 0);  -- a sample, in the low bits
    tvalid : std_logic;  -- a beat is offered, and stays until it moves
    tlast : std_logic;  -- ends a line
    tuser : std_logic_vector(1 downto 0);  -- {last beat of an image, first beat of an image}; the former may be tied to 0 if cfg_height is not
  end record;

  type sample_s_axis_out_t is record
    tready : std_logic;  -- the beat moves; low during reset
  end record;

  type sample_m_axis_in_t is record
    tready : std_logic;  -- the beat moves
  end record;

  type sample_m_axis_out_t is record
    tdata : std_logic_vector(31 downto 0);  -- first byte lowest
    tkeep : std_logic_vector(3 downto 0);  -- the bytes in use; only a beat with tlast is short, and its other bytes are zero
    tvalid : std_logic;  -- a beat is offered, and stays until it moves
    tlast : std_logic;  -- ends a segment
    tuser : std_logic;  -- with tlast, ends the image
  end record;

  component sample is
    port (
      clk : in  std_logic;  -- the clock; everything happens on its rising edge
      rst : in  std_logic;  -- the reset, synchronous and active high
      cfg_width : in  std_logic_vector(20 downto 0);  -- pixels in a line
      cfg_height : in  std_logic_vector(31 downto 0);  -- lines; 0: until tuser[1]
      cfg_blocks_per_segment : in  std_logic_vector(20 downto 0);  -- S: blocks of 8 x 8 pixels in a segment
      cfg_seg_byte_limit : in  std_logic_vector(26 downto 0);  -- the most bytes in a segment, header included; 0: 2^27
      cfg_dc_stop : in  std_logic;  -- end after the DC coefficients
      cfg_bit_plane_stop : in  std_logic_vector(4 downto 0);  -- the last plane to code
      cfg_stage_stop : in  std_logic_vector(1 downto 0);  -- the last plane's last stage, which is stageStop less one: 3 is lossless
      cfg_use_fill : in  std_logic;  -- fill up to the limit, which must not be 0
      cfg_opt_dc_select : in  std_logic;  -- optimum k for DC coefficients
      cfg_opt_ac_select : in  std_logic;  -- optimum k for block depths
      cfg_header_all : in  std_logic;  -- header parts 2 to 4 in every segment
      s_axis_tdata : in  std_logic_vector(7 downto 0);  -- a sample, in the low bits
      s_axis_tvalid : in  std_logic;  -- a beat is offered, and stays until it moves
      s_axis_tready : out std_logic;  -- the beat moves; low during reset
      s_axis_tlast : in  std_logic;  -- ends a line
      s_axis_tuser : in  std_logic_vector(1 downto 0);  -- {last beat of an image, first beat of an image}; the former may be tied to 0 if cfg_height is not
      status_clear : in  std_logic;  -- lowers the flags
      status_config_error : out std_logic;  -- an image was dropped for a bad setting
      status_frame_error : out std_logic;  -- a line or image mark came early or late
      m_axis_tdata : out std_logic_vector(31 downto 0);  -- first byte lowest
      m_axis_tkeep : out std_logic_vector(3 downto 0);  -- the bytes in use; only a beat with tlast is short, and its other bytes are zero
      m_axis_tvalid : out std_logic;  -- a beat is offered, and stays until it moves
      m_axis_tready : in  std_logic;  -- the beat moves
      m_axis_tlast : out std_logic;  -- ends a segment
      m_axis_tuser : out std_logic;  -- with tlast, ends the image
      status_illegal_state : out std_logic  -- a state machine was upset and lost its work: reset the core
    );
  end component;

  component sample_axil is
    port (
      clk : in  std_logic;  -- the clock; everything happens on its rising edge
      rst : in  std_logic;  -- the reset, synchronous and active high
      s_axil_awaddr : in  std_logic_vector(7 downto 0);  -- a register's offset, in bytes
      s_axil_awvalid : in  std_logic;  -- a write address is offered
      s_axil_awready : out std_logic;  -- it is taken; low during reset
      s_axil_wdata : in  std_logic_vector(31 downto 0);  -- the value
      s_axil_wstrb : in  std_logic_vector(3 downto 0);  -- the bytes to write
      s_axil_wvalid : in  std_logic;  -- write data is offered
      s_axil_wready : out std_logic;  -- it is taken; low during reset
      s_axil_bresp : out std_logic_vector(1 downto 0);  -- OKAY, or SLVERR for an address with no register
      s_axil_bvalid : out std_logic;  -- a write's response is offered
      s_axil_bready : in  std_logic;  -- it is taken
      s_axil_araddr : in  std_logic_vector(7 downto 0);  -- a register's offset, in bytes
      s_axil_arvalid : in  std_logic;  -- a read address is offered
      s_axil_arready : out std_logic;  -- it is taken; low during reset
      s_axil_rdata : out std_logic_vector(31 downto 0);  -- the value
      s_axil_rresp : out std_logic_vector(1 downto 0);  -- OKAY, or SLVERR for an address with no register
      s_axil_rvalid : out std_logic;  -- read data is offered
      s_axil_rready : in  std_logic;  -- it is taken
      s_axis_tdata : in  std_logic_vector(7 downto 0);  -- a sample, in the low bits
      s_axis_tvalid : in  std_logic;  -- a beat is offered, and stays until it moves
      s_axis_tready : out std_logic;  -- the beat moves; low during reset
      s_axis_tlast : in  std_logic;  -- ends a line
      s_axis_tuser : in  std_logic_vector(1 downto 0);  -- {last beat of an image, first beat of an image}; the former may be tied to 0 if cfg_height is not
      m_axis_tdata : out std_logic_vector(31 downto 0);  -- first byte lowest
      m_axis_tkeep : out std_logic_vector(3 downto 0);  -- the bytes in use; only a beat with tlast is short, and its other bytes are zero
      m_axis_tvalid : out std_logic;  -- a beat is offered, and stays until it moves
      m_axis_tready : in  std_logic;  -- the beat moves
      m_axis_tlast : out std_logic;  -- ends a segment
      m_axis_tuser : out std_logic  -- with tlast, ends the image
    );
  end component;

end package;
