# A 12-bit camera wired straight to its sensor, which runs on its own clock and cannot wait.
core: ccsds122
name: sensor_camera
bitDepth: 12
maxWidth: 1024
clockMHz: 100
input: video
videoMHz: 74.25
lineBlank: 16
frameBlankLines: 4
