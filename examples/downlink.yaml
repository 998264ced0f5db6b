# The whole chain: a sensor's strobes in, and space packets out at a set rate.
name: downlink
bitDepth: 12
maxWidth: 1024

input: video
lineBlank: 16
frameBlankLines: 12

rateControl: true
rate: 1.5

packetizer: true
packetBytes: 1024
streamApid: 100
