#!/bin/sh
# Removes from the built product what a running service never loads. The Dockerfile runs it; with no name it keeps
# every service.
set -eu
service=${1:-}

rm -rf node_modules/@canvass node_modules/.bin node_modules/@types node_modules/echarts/dist node_modules/zrender/dist
find node_modules -type f \( -name '*.map' -o -name '*.d.ts' -o -name '*.d.[cm]ts' -o -name README.md \) -delete
[ -n "$service" ] || exit 0
[ "$service" = gateway ] || rm -rf dist/admin dist/panel-portal dist/docs
[ "$service" = reporting ] || rm -rf dist/fonts node_modules/@myriaddreamin node_modules/echarts node_modules/zrender
