"""Prints as JSON the registers that PeakRDL's compiler finds in a SystemRDL or IP-XACT file."""

import json
import sys

from peakrdl_ipxact import IPXACTImporter
from systemrdl import RDLCompiler, RegNode, warnings

file = sys.argv[1]
compiler = RDLCompiler(error_flags=warnings.MISSING_RESET | warnings.IMPLICIT_FIELD_POS | warnings.IMPLICIT_ADDR)
if file.endswith(".rdl"):
    compiler.compile_file(file)
else:
    IPXACTImporter(compiler).import_file(file)


def describe(field):
    on_write = field.get_property("onwrite")
    return {
        "name": field.inst_name,
        "low": field.low,
        "bits": field.width,
        "reset": field.get_property("reset"),
        "onWrite": on_write and on_write.name,
    }


registers = [
    {"name": node.inst_name, "offset": node.absolute_address, "fields": [describe(field) for field in node.fields()]}
    for node in compiler.elaborate().descendants()
    if isinstance(node, RegNode)
]
print(json.dumps(registers))
