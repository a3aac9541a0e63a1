#!/bin/sh
# Runs a command in a network of its own that has only loopback, so that nothing in it can reach another host. Linux only.
set -eu
exec unshare --map-root-user --net sh -c 'PATH=$PATH:/usr/sbin:/sbin ip link set lo up && exec "$@"' sh "$@"
