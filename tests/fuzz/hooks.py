"""Steers the requests of Schemathesis past the 404s, and keeps their addresses on loopback. See api.test.ts."""

import json
import os
import random
import re
from pathlib import Path

import schemathesis

FOLDER = Path(os.environ["FUZZ_FOLDER"])
WORLD = json.loads((FOLDER / "world.json").read_text())
chance = random.Random(int(os.environ["FUZZ_SEED"])).random


def steer(value, name=None):
    if name in WORLD["pinned"] and isinstance(value, (str, bytes, int)):
        return WORLD["pinned"][name]
    if isinstance(value, dict):
        return {key: steer(inner, key) for key, inner in value.items()}
    if isinstance(value, list):
        return [steer(inner, name) for inner in value]
    if isinstance(value, str) and name in WORLD["fields"] and chance() < 0.8:
        known = WORLD["fields"][name]
        return known[int(chance() * len(known))]
    return value


@schemathesis.hook
def before_call(context, case, kwargs):
    path = case.operation.path
    for place in re.finditer(r"([\w-]+/)?\{(\w+)\}", path):
        known = WORLD["segments"].get(place.group(0))
        if known and case.path_parameters and chance() < 0.92:
            case.path_parameters[place.group(2)] = known
    case.query = steer(case.query)
    case.body = steer(case.body)
    if isinstance(case.body, dict) and case.media_type == "multipart/form-data" and chance() < 0.7:
        name = next(name for pattern, name in WORLD["uploads"].items() if re.search(pattern, path))
        case.body["file"] = (FOLDER / name).read_bytes()


@schemathesis.hook
def after_call(context, case, response):
    with (FOLDER / "calls.tsv").open("a") as calls:
        calls.write(f"{case.operation.label}\t{response.status_code}\n")
