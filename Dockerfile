# One image for each service: docker build --build-arg SERVICE=runtime --tag canvass/runtime .
# Without SERVICE the image holds them all, and the commands backup, restore, doctor and provision.
ARG BUILD_IMAGE=node:22-bookworm
ARG RUN_IMAGE=node:22-bookworm-slim

FROM ${BUILD_IMAGE} AS build
WORKDIR /app
COPY . .
RUN make build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM build AS trimmed
ARG SERVICE=
RUN sh deploy/trim-image.sh "$SERVICE"

FROM ${RUN_IMAGE}
WORKDIR /app
COPY --from=trimmed /app/node_modules node_modules
COPY --from=trimmed /app/package.json ./
COPY --from=trimmed /app/dist dist
ARG SERVICE=
ENV NODE_ENV=production HOST=0.0.0.0 CANVASS_DATA=/tmp/canvass SERVICE=${SERVICE}
USER 1000:1000
EXPOSE 8080
# With no command, an image starts its own service.
ENTRYPOINT ["sh", "-c", "[ $# -gt 0 ] || set -- start $SERVICE; exec node dist/canvass.js \"$@\"", "canvass"]
