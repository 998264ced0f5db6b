# A camera whose core writes space packets, ready for a SpaceWire or telemetry link.
name: camera
bitDepth: 12
maxWidth: 1024
packetizer: true
packetBytes: 1024
streamApid: 100
