#!/bin/sh
# Installs what the tests need beyond npm's packages. It does nothing for what is already there.
set -eu

have() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

# Where this gives no browser, the Makefile has Playwright fetch one.
if have apt-get && ! have chromium-headless-shell && ! have chromium && ! have google-chrome; then
  apt_install chromium-headless-shell || true
fi

if have apt-get && { ! have pdftotext || [ ! -d /usr/share/fonts/truetype/noto ]; }; then
  apt_install poppler-utils fonts-noto-core
fi

# A current MongoDB, where conda-forge can be had. Otherwise the launcher finds one by itself.
if ! have mongod && have micromamba; then
  if micromamba create --yes --quiet --prefix "$PWD/.cache/mongodb" --channel conda-forge mongodb=8.0; then
    mkdir -p .cache/bin
    ln -sf ../mongodb/bin/mongod .cache/bin/mongod
  fi
fi

# Independent readers of the files that Canvass writes.
if [ -f tests/requirements.txt ] && ! cmp -s tests/requirements.txt .cache/python/requirements.txt; then
  python3 -m venv --without-pip .cache/python
  python3 -m pip --python .cache/python/bin/python install --quiet --requirement tests/requirements.txt
  cp tests/requirements.txt .cache/python/
fi
