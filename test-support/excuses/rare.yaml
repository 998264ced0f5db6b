# Mutants that only a bench of their own catches. `make mutation` runs these whatever it draws, and each must be caught.
- why: It shows only for a BitDepthAC of 1.
  ccsds122:
    - "ccsds122_dc_coder.v: 5'b00001: depth_length = «4'd1 → 4'd0»"
  multispectral:
    - "multispectral_dc_coder.v: 5'b00001: depth_length = «4'd1 → 4'd0»"

- why: It shows only for a step that is at the clamp, or beyond it.
  pot, original:
    - "pot_statistics.v: spatial_step = ($signed(step_v) > $signed(21'd131071)) ? «18'd131071 → 18'd131070» : (($signed(step_v) < $signed(-21'd131071)) ? -18'd131071 : step_v[17:0])"
    - "pot_statistics.v: spatial_step = ($signed(step_v) > $signed(21'd131071)) ? 18'd131071 : (($signed(step_v) < $signed(-21'd131071)) ? -«18'd131071 → 18'd131070» : step_v[17:0])"

- why: It shows only for a line that ends early.
  pot, external:
    - "pot_framer.v: if (take && (at_end || marked)) fill_q <= «1'b1 → 1'b0»"

- why: It shows only if the filter has to wait at a cube's end.
  multispectral:
    - 'multispectral_columns_padded.v: else if (advance« && → || »step (2)'
