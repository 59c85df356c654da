#!/bin/bash
# Prints the SystemVerilog files of a part or machine, packages first: those of its own folder and
# of every part that it instantiates. Run it from the top of the tree.
set -euo pipefail
shopt -s nullglob

folders() {
    local folder name
    for folder in rtl/*/"$1"/; do
        echo "$folder"
        sed -nE 's/^ +([a-z0-9_]+) +(#\(|u_).*/\1/p' "$folder"*.sv | while read -r name; do
            [[ $name == "$1" ]] || folders "$name"
        done
    done
}

packages=()
modules=()
for folder in $(folders "$1" | tac | awk '!seen[$0]++'); do
    for file in "$folder"*.sv; do
        if [[ $file == *_pkg.sv ]]; then packages+=("$file"); else modules+=("$file"); fi
    done
done
echo "${packages[@]}" "${modules[@]}"
