"""Prints as JSON what spacepackets and ccsdspy find in a file of space packets."""

import json
import sys
from pathlib import Path

import fastcrc
from ccsdspy.utils import read_primary_headers
from spacepackets.ccsds.spacepacket import SPACE_PACKET_HEADER_SIZE, SpacePacketHeader

file = sys.argv[1]
rest = Path(file).read_bytes()
packets = []
while rest:
    header = SpacePacketHeader.unpack(rest)
    packet, rest = rest[: header.packet_len], rest[header.packet_len :]
    packets.append(
        {
            "type": header.packet_type.name,
            "apid": header.apid,
            "count": header.seq_count,
            "flags": header.seq_flags.name,
            "crcHolds": fastcrc.crc16.ibm_3740(packet) == 0,
            "data": packet[SPACE_PACKET_HEADER_SIZE:-2].hex(),
        }
    )
headers = {field: values.tolist() for field, values in read_primary_headers(file).items()}
print(json.dumps({"spacepackets": packets, "ccsdspy": headers}))
