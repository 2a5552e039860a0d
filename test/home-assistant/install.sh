#!/usr/bin/env bash
# Installs each release of Home Assistant that has a file in requirements/, and Node-RED's nodes for it, on Debian.
# It prints the folder that holds them. To try another release, add an empty file for it: this script fills it.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/node-red-contrib-weather-type/home-assistant
websocket_nodes=node-red-contrib-home-assistant-websocket@0.80.3
exec 3>&1 1>&2

# Runs a function to make a folder, unless it was finished before from the same recipe.
make_once() {
  local folder=$cache/$1 recipe=$2
  [[ -f $folder/.recipe && $(<"$folder/.recipe") == "$recipe" ]] && return
  rm -rf "$folder"
  mkdir -p "$folder"
  "$3" "$folder" "${@:4}"
  echo "$recipe" >"$folder/.recipe"
}

install_tools() {
  python3 -m venv "$1"
  "$1/bin/pip" install --quiet uv==0.13.15 patchelf==0.19.3.0
}

# Debian 12's own Python is too old. A later suite's is unpacked with its libraries, which needs no root.
install_python() {
  local root=$1 suite=$2 python=$3 mirror libraries
  mirror=$(apt-get update --print-uris | grep -oP "(?<=^').*/debian(?=/dists/)" | sed -n 1p)
  mkdir -p "$root"/apt/{lists,archives}/partial
  touch "$root/apt/status"
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" >"$root/apt/sources.list"
  local apt=(apt-get -qq -o "Dir::State=$root/apt" -o "Dir::State::status=$root/apt/status" -o "Dir::Cache=$root/apt"
    -o "Dir::Etc::sourcelist=$root/apt/sources.list" -o Dir::Etc::sourceparts=- -o Acquire::Languages=none
    -o Debug::NoLocking=true -o "APT::Sandbox::User=$(id -un)")
  "${apt[@]}" update --error-on=any
  "${apt[@]}" install --download-only --no-install-recommends "$python" "lib$python-dev" libstdc++6
  for package in "$root"/apt/archives/*.deb; do dpkg-deb --extract "$package" "$root"; done
  rm -r "$root/apt"
  libraries=$root/usr/lib/$(gcc -print-multiarch)
  "$cache/tools/bin/patchelf" --set-interpreter "$libraries"/ld-linux*.so.? --force-rpath --set-rpath "$libraries" \
    "$root/usr/bin/$python"
  # Python.h looks for its configuration under the architecture's name, which only the system's folder has.
  mkdir "$root/usr/include/$python/${libraries##*/}"
  ln -s "$root/usr/include/${libraries##*/}/$python" "$root/usr/include/$python/${libraries##*/}/"
}

# Pins what a release and the integrations under test need, within the release's own constraints.
pin_requirements() {
  local release=$1 python=$2 file=$3 draft
  draft=$(mktemp -d)
  "$uv" pip install --quiet --python "$python" --no-deps --target "$draft" "homeassistant==$release"
  python3 "$here/requirements/list.py" "$draft/homeassistant" | cat - <(echo "homeassistant==$release") |
    "$uv" pip compile - --python "$python" --no-header --no-annotate \
      --constraints "$draft/homeassistant/package_constraints.txt" >"$file"
  rm -r "$draft"
}

install_release() {
  "$uv" venv --quiet --python "$2" "$1"
  "$uv" pip install --quiet --python "$1" --no-deps --requirements "$3"
}

install_nodes() {
  npm install --prefix "$1" --ignore-scripts --no-audit --no-fund "$websocket_nodes"
}

mkdir -p "$cache"
uv=$cache/tools/bin/uv
script=$(cksum <"$0")
make_once tools "$script" install_tools
make_once node-red "$script" install_nodes
for file in "$here"/requirements/*.txt; do
  release=$(basename "$file" .txt)
  if dpkg --compare-versions "$release" ge 2026.3; then suite=forky version=3.14; else suite=trixie version=3.13; fi
  python=$cache/$suite/usr/bin/python$version
  make_once $suite "$script" install_python $suite python$version
  [[ -s $file ]] || pin_requirements "$release" "$python" "$file"
  make_once "$release" "$script $(cksum <"$file")" install_release "$python" "$file"
done
echo "$cache" >&3
