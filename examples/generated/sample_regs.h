/* The registers of sample_axil. Each has 32 bits, and offsets are in bytes.
 * Written by ccsds-rtl 0.1.0. This file is yours. The generator's licence puts no condition on it. */
#ifndef SAMPLE_REGS_H
#define SAMPLE_REGS_H

/* The largest frame, for sizing a DMA buffer. A segment of 16 blocks. It is never over cfg_seg_byte_limit, and with cfg_use_fill is exactly that long. */
#define SAMPLE_MAX_SEGMENT_BYTES 1872u

/* A flag stays up until a write of any flag's mask, which clears them all. */
#define SAMPLE_STATUS_OFFSET 0x00u
#define SAMPLE_STATUS_CONFIG_ERROR_MASK 0x01u /* an image was dropped for a bad setting */
#define SAMPLE_STATUS_FRAME_ERROR_MASK 0x02u /* a line or image mark came early or late */
#define SAMPLE_STATUS_ILLEGAL_STATE_MASK 0x08u /* a state machine was upset and lost its work: reset the core */

/* pixels in a line */
#define SAMPLE_CFG_WIDTH_OFFSET 0x04u
#define SAMPLE_CFG_WIDTH_MASK 0x1fffffu
#define SAMPLE_CFG_WIDTH_RESET 32u

/* lines; 0: until tuser[1] */
#define SAMPLE_CFG_HEIGHT_OFFSET 0x08u
#define SAMPLE_CFG_HEIGHT_MASK 0xffffffffu
#define SAMPLE_CFG_HEIGHT_RESET 0u

/* S: blocks of 8 x 8 pixels in a segment */
#define SAMPLE_CFG_BLOCKS_PER_SEGMENT_OFFSET 0x0cu
#define SAMPLE_CFG_BLOCKS_PER_SEGMENT_MASK 0x1fffffu
#define SAMPLE_CFG_BLOCKS_PER_SEGMENT_RESET 16u

/* the most bytes in a segment, header included; 0: 2^27 */
#define SAMPLE_CFG_SEG_BYTE_LIMIT_OFFSET 0x10u
#define SAMPLE_CFG_SEG_BYTE_LIMIT_MASK 0x7ffffffu
#define SAMPLE_CFG_SEG_BYTE_LIMIT_RESET 0u

/* end after the DC coefficients */
#define SAMPLE_CFG_DC_STOP_OFFSET 0x14u
#define SAMPLE_CFG_DC_STOP_MASK 0x01u
#define SAMPLE_CFG_DC_STOP_RESET 0u

/* the last plane to code */
#define SAMPLE_CFG_BIT_PLANE_STOP_OFFSET 0x18u
#define SAMPLE_CFG_BIT_PLANE_STOP_MASK 0x1fu
#define SAMPLE_CFG_BIT_PLANE_STOP_RESET 0u

/* the last plane's last stage, which is stageStop less one: 3 is lossless */
#define SAMPLE_CFG_STAGE_STOP_OFFSET 0x1cu
#define SAMPLE_CFG_STAGE_STOP_MASK 0x03u
#define SAMPLE_CFG_STAGE_STOP_RESET 3u

/* fill up to the limit, which must not be 0 */
#define SAMPLE_CFG_USE_FILL_OFFSET 0x20u
#define SAMPLE_CFG_USE_FILL_MASK 0x01u
#define SAMPLE_CFG_USE_FILL_RESET 0u

/* optimum k for DC coefficients */
#define SAMPLE_CFG_OPT_DC_SELECT_OFFSET 0x24u
#define SAMPLE_CFG_OPT_DC_SELECT_MASK 0x01u
#define SAMPLE_CFG_OPT_DC_SELECT_RESET 1u

/* optimum k for block depths */
#define SAMPLE_CFG_OPT_AC_SELECT_OFFSET 0x28u
#define SAMPLE_CFG_OPT_AC_SELECT_MASK 0x01u
#define SAMPLE_CFG_OPT_AC_SELECT_RESET 1u

/* header parts 2 to 4 in every segment */
#define SAMPLE_CFG_HEADER_ALL_OFFSET 0x2cu
#define SAMPLE_CFG_HEADER_ALL_MASK 0x01u
#define SAMPLE_CFG_HEADER_ALL_RESET 0u

#endif
