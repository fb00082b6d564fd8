"""Runs one library's jobs: a JSON request on each line of standard input, and an answer on standard output."""

import importlib
import json
import os
import sys
from pathlib import Path

from contest import Split


def main(library: str, folder: str) -> None:
    # Libraries print as they please, so the answers get standard output to themselves.
    answers = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    peer = importlib.import_module(f"{library}_peer").Peer(Split(Path(folder)))
    print(json.dumps(peer.description), file=answers, flush=True)
    for line in sys.stdin:
        request = json.loads(line)
        seconds, quality = getattr(peer, request["job"])(request.get("spec"))
        print(json.dumps({"seconds": seconds, "quality": quality}), file=answers, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
