#!/usr/bin/env bash
# pytest.sh MARKS FOLDER: runs the folder's tests with this checkout's stir first on the PATH.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
if [[ ! -d $2 ]]; then
  echo "$2 does not exist: no Python tests to run"
  exit
fi
"$root/tools/venv.sh"
PATH=$root:$root/target/venv/bin:$PATH exec python -m pytest -c "$root/pytest.ini" -m "$1" "$2"
