#!/usr/bin/env bash
# Installs the pinned Python tools into target/venv, unless they are there already.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! cmp -s tools/requirements.txt target/venv/requirements.txt; then
  python3 -m venv --clear target/venv
  target/venv/bin/python -m pip install --quiet --requirement tools/requirements.txt
  cp tools/requirements.txt target/venv/
fi
