#!/usr/bin/env bash
# Installs lexnet as a user would, from a wheel built from the sdist and from a git URL, each into a
# clean environment, and runs the demo from another folder. The argument is the folder with `uv`.
set -euo pipefail
tools=$(cd "$1" && pwd)
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
unset NEO4J_URI
export LEXNET_HOME="$scratch/home"
trap '"$tools/lexnet" db stop; rm -rf "$scratch"' EXIT
cd "$scratch"

demo_from() {
    "$tools/uv" venv --quiet --python "$tools/python" "$1"
    "$tools/uv" pip install --quiet --python "$1" --constraint "$checkout/requirements.lock" "$2"
    "$1/bin/lexnet" demo --sample >demo.txt
    grep -q "bestehen" demo.txt
    rm asymmetries.html
    echo "The demo runs when installed from $1."
}

"$tools/python" -m build --outdir dist "$checkout" >build.txt 2>&1 || { cat build.txt; exit 1; }
demo_from wheel dist/*.whl
# The second install must load the samples too.
wheel/bin/python -c "
import lexnet
lexicon = lexnet.open()
for row in lexicon.list():
    lexicon.drop(row['name'])"
demo_from git "lexnet @ git+file://$checkout"
