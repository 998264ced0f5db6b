# Every target first installs what it needs: the npm packages, and the tools through apt-get, dnf or brew.

IMAGE ?=
CONFIG ?=
PACKAGES := node_modules/.package-lock.json

.PHONY: build demo test test-quick generated lint conformance soak formal coverage mutation sweep test-slurm test-ecosystem bench bench-upsets bench-synthesis bench-routed test-package docs clean simulator test-tools timing-tools

build: $(PACKAGES)
	npm run --silent build

demo: build simulator
	node dist/scripts/demo.js "$(IMAGE)" "$(CONFIG)"

test: build test-tools
	npx vitest run --project test

test-quick: build
	npx vitest run --project quick

test-package: build simulator
	sh scripts/check-package.sh

lint: $(PACKAGES)
	npm run --silent lint
	npm run --silent typecheck

conformance: build test-tools
	npx vitest run --project conformance --reporter verbose

soak: $(PACKAGES) test-tools
	npx vitest run --project soak --reporter verbose

formal: $(PACKAGES)
	@sh scripts/install-tools.sh yosys
	npx vitest run --project formal --reporter verbose

coverage mutation: $(PACKAGES) simulator
	@sh scripts/install-tools.sh yosys
	npx vitest run --project $@ --reporter verbose

sweep: build simulator
	node dist/cli/bin.cjs sweep examples/sweeps/random.yaml -o build/sweep $(if $(SEED),--seed $(SEED))

test-slurm: build simulator
	@sh scripts/install-tools.sh munged slurmctld slurmd sbatch
	npx vitest run --project slurm --reporter verbose

test-ecosystem: build simulator
	@sh scripts/install-tools.sh iverilog yosys ghdl
	QUICK=$(QUICK) npx vitest run --project ecosystem

bench: build simulator timing-tools
	@sh scripts/install-tools.sh opj_compress gzip tiffcp
	node dist/bench/throughput.js $(IMAGES) $(CAPTURES) $(CUBES)
	node dist/bench/byte-limit.js $(IMAGES)
	node dist/bench/float-filter.js $(IMAGES)
	node dist/bench/software.js $(IMAGES) $(CAPTURES)
	node dist/bench/stripes.js $(IMAGES)
	node dist/bench/streaming.js
	node dist/bench/truncation.js $(IMAGES) $(CUBES)
	node dist/bench/rate-control.js $(IMAGES) $(CUBES)
	node dist/bench/spectral.js $(CUBES)
	node dist/bench/external-memory.js $(CUBES)
	node dist/bench/options.js
	node dist/bench/large-cubes.js
	node dist/bench/large-verify.js

bench-upsets: build simulator
	node dist/bench/upsets.js $(TABLES)

bench-synthesis: build timing-tools $(if $(TARGETS)$(EXAMPLES),,bench-routed)
	node dist/bench/resources.js $(TARGETS) $(EXAMPLES)

bench-routed: build simulator
	node dist/bench/routed.js $(CORES) $(if $(SEEDS),--seeds=$(SEEDS))

generated: $(PACKAGES)
	npx tsx scripts/write-contexts.ts
	npm run --silent build
	node dist/cli/bin.cjs generate examples/generated/sample.config.json -o examples/generated --force

docs: build
	node dist/scripts/write-docs.js

clean:
	rm -rf build dist

simulator:
	@sh scripts/install-tools.sh verilator g++

test-tools: timing-tools
	@sh scripts/install-tools.sh verilator g++ iverilog yosys tiffcp pnmtopng

timing-tools:
	@sh scripts/install-tools.sh nextpnr-ice40 sta osu018

$(PACKAGES): package.json package-lock.json
	@command -v npm >/dev/null || { echo "Install Node.js 20.19, or 22.12 or later, first." >&2; exit 3; }
	npm ci --ignore-scripts
