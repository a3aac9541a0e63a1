#!/bin/sh
# Removes from the built product what one service never loads. The Dockerfile runs it; with no name it keeps all.
set -eu
service=${1:-}

rm -rf node_modules/@canvass node_modules/.bin
[ -n "$service" ] || exit 0
[ "$service" = gateway ] || rm -rf dist/admin dist/panel-portal dist/docs
[ "$service" = reporting ] || rm -rf dist/fonts node_modules/@myriaddreamin node_modules/echarts node_modules/zrender
