# An imaging spectrometer of AVIRIS's size, lossless. Its lines wait in the board's memory, and it gives out space packets.
core: multispectral
name: spectrometer
bands: 224
bitDepth: 13
maxWidth: 680
interleave: bil
memory: external
packetizer: true
