# Blocks and branches that `make coverage` does not reach, as `file: kind of block: its first line`.
- why: The table lists every key, and has a default for lint.
  ccsds122:
    - "ccsds122_options.v: case: default: excess_2_0 = 2'd0;"
    - "ccsds122_options.v: case: default: excess_3_0 = 3'd0;"
    - "ccsds122_options.v: case: default: excess_3_1 = 2'd0;"
    - "ccsds122_options.v: case: default: excess_4_0 = 3'd0;"
    - "ccsds122_options.v: case: default: excess_4_1 = 3'd0;"
    - "ccsds122_options.v: case: default: excess_4_2 = 2'd0;"
  ccsds122, 4 pixels a clock:
    - "ccsds122_options.v: case: default: excess_2_0 = 2'd0;"
    - "ccsds122_options.v: case: default: excess_3_0 = 3'd0;"
    - "ccsds122_options.v: case: default: excess_3_1 = 2'd0;"
    - "ccsds122_options.v: case: default: excess_4_0 = 3'd0;"
    - "ccsds122_options.v: case: default: excess_4_1 = 3'd0;"
    - "ccsds122_options.v: case: default: excess_4_2 = 2'd0;"
  ccsds122, float:
    - "ccsds122_options.v: case: default: excess_2_0 = 2'd0;"
    - "ccsds122_options.v: case: default: excess_3_0 = 3'd0;"
    - "ccsds122_options.v: case: default: excess_3_1 = 2'd0;"
    - "ccsds122_options.v: case: default: excess_4_0 = 3'd0;"
    - "ccsds122_options.v: case: default: excess_4_1 = 3'd0;"
    - "ccsds122_options.v: case: default: excess_4_2 = 2'd0;"
  multispectral:
    - "multispectral_options.v: case: default: excess_2_0 = 2'd0;"
    - "multispectral_options.v: case: default: excess_3_0 = 3'd0;"
    - "multispectral_options.v: case: default: excess_3_1 = 2'd0;"
    - "multispectral_options.v: case: default: excess_4_0 = 3'd0;"
    - "multispectral_options.v: case: default: excess_4_1 = 3'd0;"
    - "multispectral_options.v: case: default: excess_4_2 = 2'd0;"

- why: The buffer would have to fill in the one clock in which a gaggle starts.
  ccsds122:
    - 'ccsds122_rice_coder.v: else: OPTION:    if (step) state_q <= first_gaggle_q ? REFERENCE : first_pass;'
    - 'ccsds122_rice_coder.v: else: REFERENCE: if (step) state_q <= first_pass;'
  ccsds122, 4 pixels a clock:
    - 'ccsds122_rice_coder.v: else: OPTION:    if (step) state_q <= first_gaggle_q ? REFERENCE : first_pass;'
    - 'ccsds122_rice_coder.v: else: REFERENCE: if (step) state_q <= first_pass;'
  ccsds122, float:
    - 'ccsds122_rice_coder.v: else: OPTION:    if (step) state_q <= first_gaggle_q ? REFERENCE : first_pass;'
    - 'ccsds122_rice_coder.v: else: REFERENCE: if (step) state_q <= first_pass;'
  multispectral:
    - 'multispectral_rice_coder.v: else: OPTION:    if (step) state_q <= first_gaggle_q ? REFERENCE : first_pass;'
    - 'multispectral_rice_coder.v: else: REFERENCE: if (step) state_q <= first_pass;'

- why: No key that is left to the default can occur.
  ccsds122:
    - "ccsds122_symbols.v: case: default: symbol_of_children = 5'd0;"
  ccsds124:
    - "ccsds124_summary.v: case: default: lowest_change = 4'd0;"
  ccsds124, secded:
    - "ccsds124_summary.v: case: default: lowest_change = 4'd0;"
  pot:
    - "pot_schedule.v: case: default: level_shape = 13'd0;"
  multispectral:
    - "multispectral_schedule.v: case: default: level_shape = 9'd0;"

- why: With the standard weights, few images have two extra DC planes. The cores with a DC weight of 0 reach it.
  ccsds122, 4 pixels a clock:
    - 'ccsds122_dc_coder.v: else: EXTRA:     if (!extra_due) state_q <= has_planes ? DEPTHS : CLOSE;'
  multispectral:
    - 'multispectral_dc_coder.v: else: EXTRA:     if (!extra_due) state_q <= has_planes ? DEPTHS : CLOSE;'

- why: The buffer holds four planes of stage 0, and here never fills as a plane ends.
  ccsds122, 4 pixels a clock:
    - 'ccsds122_dc_coder.v: else: default:   if (room) state_q <= has_planes && plane_q != bit_plane_stop ? STAGE_0 : IDLE;'
  ccsds122, float:
    - 'ccsds122_dc_coder.v: else: default:   if (room) state_q <= has_planes && plane_q != bit_plane_stop ? STAGE_0 : IDLE;'

- why: When the output backs up, level 1's FIFOs fill first, so level 3 never waits.
  ccsds122, 4 pixels a clock:
    - 'ccsds122_level3_column_lifting.v: else: else if (advance) valid_q <= {valid_q[CLOCKS-1:1], in_valid};'

- why: 'No image of the benches has this bit depth: it is at an end of the range, or below the DC weight.'
  ccsds122, 4 pixels a clock:
    - "ccsds122_survey.v: case: 13'b000000000001?: dc_length = 5'd2;"
    - "ccsds122_survey.v: case: 13'b00000000001??: dc_length = 5'd3;"
  multispectral:
    - "multispectral_survey.v: case: 24'b00000000000000000000001?: dc_length = 5'd2;"
    - "multispectral_survey.v: case: 24'b0000000000000000000001??: dc_length = 5'd3;"
    - "multispectral_survey.v: case: 25'b00001????????????????????: ac_length = 5'd21;"

- why: This function runs when the design is elaborated, and not in simulation.
  ccsds124, secded:
    - 'ccsds124_ecc.v: block: function integer checks_for;'
    - 'ccsds124_ecc.v: block: while ((count / 2) * ((count + 1) / 2) * ((count - 1) / 2) / 2 < width_i) count = count + 1;'
    - 'ccsds124_ecc_piped.v: block: function integer checks_for;'
    - 'ccsds124_ecc_piped.v: block: while ((count / 2) * ((count + 1) / 2) * ((count - 1) / 2) / 2 < width_i) count = count + 1;'

- why: A cube would have to wait for the one before to leave; the multispectral core's do.
  pot:
    - 'pot_framer.v: else: CHECK:   if (refuse || start) state_q <= start ? RUN : IDLE;'

- why: With regions, the records always end before the last group. The tests with external training reach it.
  multispectral:
    - 'multispectral_container.v: case: CLOSE:   if (record_valid) state_q <= IDLE;'
    - 'multispectral_container.v: else: CLOSE:   if (record_valid) state_q <= IDLE;'
    - 'multispectral_container.v: if: CLOSE:   if (record_valid) state_q <= IDLE;'

- why: It needs a BitDepthAC of 0, which no cube of the benches has after the POT. The image cores reach it.
  multispectral:
    - "multispectral_dc_coder.v: case: default: depth_length = 4'd0;"
