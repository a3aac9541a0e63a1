version: v2
clean: true
plugins:
  - local: node_modules/.bin/protoc-gen-ts_proto
    out: libs/contracts/src
    opt:
      - outputServices=grpc-js
      - env=node
      - esModuleInterop=true
      - outputJsonMethods=false
      - useExactTypes=false
      - exportCommonSymbols=false
      - outputTypeAnnotations=static-only
