# Mutants that survive `make mutation`, as `file: the statement`, with the change in guillemets.
- why: No key that is left to the default can occur.
  ccsds122:
    - "ccsds122_symbols.v: default: symbol_of_children = «5'd0 → 5'd1»"

- why: It lets a FIFO promise more room than it has, but in the benches of this core none gets so full. `make formal` catches this fault.
  ccsds122, 4 pixels a clock:
    - "ccsds122_fifo.v: room <= count_q < (wr_en ? LIMIT[COUNT_BITS-1:0]« - → + »1'b1 : LIMIT[COUNT_BITS-1:0])"

- why: It changes only the clock after a reset, when the FIFO is empty and does have room.
  ccsds124, secded:
    - "ccsds124_fifo.v: room <= «1'b0 → 1'b1»"

- why: The loop that follows overwrites every bit.
  ccsds124, secded:
    - 'ccsds124_walker.v: reversed = «word_i → ~(word_i)»'

- why: The value is inverted at each of two stages.
  pot:
    - 'pot_operation.v: {x1_8_q, x1_7_q} <= «{x1_7_q, x1_6_q} → ~({x1_7_q, x1_6_q})»'

- why: With regions this state is never reached. The tests with external training reach it.
  multispectral:
    - 'multispectral_container.v: CLOSE: if («record_valid → !(record_valid)»'

- why: It shows only in a short batch. With regions of three lines and 17 pixels or more, every batch that is measured is whole.
  multispectral:
    - "multispectral_statistics.v: batch_y_q <= (tick == SAMPLE_TICK ? 20'd0 : batch_y_q) + {4'd0, read_valid ? input_odd : «16'd0 → 16'd1»}"
