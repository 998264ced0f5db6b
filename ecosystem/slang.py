"""The slang compiler, with its usual command line."""

import shlex
import sys

from pyslang.driver import Driver

driver = Driver()
driver.addStandardArgs()
steps = [
    lambda: driver.parseCommandLine(shlex.join(sys.argv)),
    driver.processOptions,
    driver.parseAllSources,
    driver.runFullCompilation,
]
sys.exit(0 if all(step() for step in steps) else 1)
