export PATH := $(CURDIR)/node_modules/.bin:$(CURDIR)/.cache/bin:$(PATH)

INSTALLED := node_modules/.package-lock.json
CONTRACTS := libs/contracts/src/.generated

.PHONY: run dev build server frontends generate check lint types system-tools tools test test-package chaos fuzz bench pictures

run: build
	node dist/canvass.js start

build: server frontends
	tsx scripts/build-docs.ts

server: $(CONTRACTS)
	tsx scripts/build-server.ts

frontends: $(INSTALLED)
	for config in frontends/*/vite.config.ts; do (cd $$(dirname $$config) && vite build --logLevel warn) || exit 1; done

# The frontends' types of the API, from the routes themselves.
generate: server
	mkdir -p .cache frontends/ui/src/api
	node dist/canvass.js openapi > .cache/openapi.json
	openapi-typescript .cache/openapi.json --default-non-nullable=false --output frontends/ui/src/api/schema.d.ts

check: generate
	$(MAKE) --no-print-directory --jobs=2 lint types

lint:
	buf lint
	buf breaking --against proto/released.binpb
	prettier --check --log-level warn .
	eslint .

types:
	tsc -p .
	vue-tsc -p frontends

system-tools:
	sh scripts/install-test-tools.sh

tools: system-tools $(INSTALLED)
	command -v chromium-headless-shell || command -v chromium || command -v google-chrome \
		|| playwright install --with-deps chromium-headless-shell

test:
	$(MAKE) --no-print-directory --jobs=2 tools build
	$(MAKE) --no-print-directory check
	vitest run
	playwright test

chaos: tools server
	CHAOS=long vitest run tests/cluster/chaos.test.ts

# Generated requests name hosts, so they run in a network that has only loopback.
fuzz: tools server .cache/schemathesis
	FUZZ=long vitest run tests/fuzz/parsers.test.ts tests/fuzz/forms.test.ts
	FUZZ=long sh scripts/loopback-only.sh vitest run tests/fuzz/api.test.ts

.cache/schemathesis: tests/fuzz/requirements.txt
	python3 -m venv --clear --without-pip $@
	python3 -m pip --python $@/bin/python install --quiet --requirement $< || { rm -r $@; exit 1; }

# Installs the packed tarball and the committed sources elsewhere, and runs each.
test-package: build
	PACKAGE=1 vitest run tests/package

pictures: tools build
	SCREENSHOTS=docs/images playwright test readme-pictures

# The services restart, and the admin reloads in place, when a file changes.
dev: build
	tsx scripts/dev.ts

# Never part of `make test`: it takes minutes and wants a quiet machine.
bench: server
	status=0; for file in tests/bench/*.bench.ts; do tsx $$file || status=1; done; exit $$status

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund

$(CONTRACTS): $(INSTALLED) buf.gen.yaml $(wildcard proto/canvass/*/v1/*.proto)
	buf generate
	touch $@
