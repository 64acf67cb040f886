#!/usr/bin/env bash
# pytest.sh MARKS: runs the tests in every */tests folder, with this checkout's stir on the PATH.
set -euo pipefail
cd "$(dirname "$0")/.."
tools/venv.sh
PATH=$PWD:$PWD/target/venv/bin:$PATH exec python -m pytest -m "$1" ./*/tests
