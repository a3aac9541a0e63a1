#!/bin/sh
# Writes fresh secrets for docker-compose.yml to .env, or to the file named. With --kubernetes, prints them as Secrets
# for k8s/overlays/trial instead. Keep the result: the data cannot be read without CANVASS_SECRET.
set -eu

SERVICES='identity authoring runtime invitations panel reporting portals mailer plugins'

# It starts with a letter, as NATS would read a token of digits as a number.
secret() { printf 's%s' "$(od -An -N24 -tx1 /dev/urandom | tr -d ' \n')"; }
upper() { printf %s "$1" | tr '[:lower:]' '[:upper:]'; }

variables() {
  for name in CANVASS_SECRET CANVASS_ADMIN_PASSWORD NATS_TOKEN MONGODB_KEY GRAFANA_PASSWORD; do echo "$name=$(secret)"; done
  for name in root $SERVICES; do echo "MONGODB_PASSWORD_$(upper "$name")=$(secret)"; done
}

kubernetes() {
  all=$(variables)
  value() { echo "$all" | sed -n "s/^$1=//p"; }
  begin() { printf -- '---\napiVersion: v1\nkind: Secret\nmetadata:\n  name: %s\nstringData:\n' "$1"; }
  begin canvass
  echo "  CANVASS_SECRET: $(value CANVASS_SECRET)"
  echo "  NATS_URL: nats://$(value NATS_TOKEN)@nats:4222"
  begin canvass-admin
  echo "  CANVASS_ADMIN_PASSWORD: $(value CANVASS_ADMIN_PASSWORD)"
  begin canvass-mongodb
  echo '  gateway: mongodb://mongodb'
  for name in $SERVICES; do
    echo "  $name: mongodb://canvass_$name:$(value "MONGODB_PASSWORD_$(upper "$name")")@mongodb/?replicaSet=canvass"
  done
  begin canvass-servers
  echo "$all" | sed -n 's/^\(MONGODB_[A-Z_]*\)=/  \1: /p; s/^\(NATS_TOKEN\)=/  \1: /p'
}

target=${1:-.env}
if [ "$target" = --kubernetes ]; then
  kubernetes
elif [ -e "$target" ]; then
  echo "$target exists, and was left as it is." >&2
  exit 1
else
  umask 077
  variables >"$target"
  echo "Wrote $target. Sign in as admin with the CANVASS_ADMIN_PASSWORD in it."
fi
