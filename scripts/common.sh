# Shared by the scripts. Everything here writes to standard error only.
set -euo pipefail
root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)

build_packages=(
  g++ cmake ninja-build esbuild pkg-config qtbase5-dev graphviz libgraphviz-dev libglpk-dev libgmp-dev libboost-dev
  libexpat1-dev libutf8proc-dev libfmt-dev nlohmann-json3-dev libpolyclipping-dev libmd4c-dev libmd4c-html0-dev libgtest-dev libgmock-dev
  libqpdf-dev libzip-dev duktape-dev libjs-katex fonts-katex librsvg2-bin fonts-inter fonts-dejavu-core qtwayland5
)

# Installs those of the named Debian packages that are missing. Without apt it can only list them.
need() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    missing_elsewhere="This is not Debian or Ubuntu, so nothing was installed. Install what these Debian packages are on your system: $*"
    trap 'test $? -eq 0 || test -z "$missing_elsewhere" || echo "$missing_elsewhere" >&2' EXIT
    return
  fi
  local missing=() as_root=() package
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null | grep -cx installed) != 0 ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "Please run as root: apt-get install ${missing[*]}" >&2; exit 2; }
    as_root=(sudo)
  fi
  echo "Installing${as_root:+ through sudo}: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# build PRESET [TARGET...] configures on first use, and then brings the targets up to date.
build() {
  local preset=$1
  shift
  [[ -f $root/build/$preset/build.ninja ]] || (cd "$root" && cmake --preset "$preset") >&2
  cmake --build "$root/build/$preset" --parallel "$(getconf _NPROCESSORS_ONLN)" ${1:+--target "$@"} >&2
  missing_elsewhere=
}

# write_units FOLDER PATH... gathers the source under the paths into a few files, since most of a checker's time goes
# into library headers. The static analyser looks into included source files only if a name says UnifiedSource.
write_units() {
  local units=$1 file unit
  shift
  rm -rf "$units"
  mkdir -p "$units"
  find "$@" -name '*.cpp' -not -path 'tests/data/*' | sort | while read -r file; do
    case $file in
      engine/formats/* | render/*/* | tests/*/*) unit=$(cut -d/ -f1,2 --output-delimiter=- <<<"$file") ;;
      *) unit=${file%%/*} ;;
    esac
    echo "#include \"$file\" // NOLINT" >>"$units/UnifiedSource-$unit.cpp"
  done
}

# What a checker needs to read such a unit.
unit_flags() {
  echo -std=c++20 -fPIC -Wall -Wextra -I. -DQT_NO_KEYWORDS '-DGHOSTWALK_VERSION="0"' '-DGHOSTWALK_SOURCE_DIR="."'
  echo '-DGHOSTWALK_KATEX_SCRIPT="."' '-DGHOSTWALK_KATEX_FONTS="."'
  pkg-config --cflags Qt5Widgets Qt5Test libgvc | sed 's/-I/-isystem /g'
}
