#!/usr/bin/env bash
# released_test.sh SOURCE BUILD COMPILER: against the installed engine, every header that a release installed compiles
# alone, and the programs in tests/data/released, which use all that those releases offered, compile and link.
set -euo pipefail
released=$1/tests/data/released
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cmake --install "$2" --component engine --prefix prefix >/dev/null

sed -n 's/^#include <\(.*\)>$/\1/p' "$released"/*.cpp | sort -u >headers
(($(wc -l <headers) > 50))
xargs -a headers -P "$(getconf _NPROCESSORS_ONLN)" -I{} "$3" -std=c++20 -fsyntax-only -Iprefix/include/ghostwalk \
  -include {} -x c++ /dev/null

cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.22)
project(Released CXX)
find_package(Ghostwalk 1.0.0 REQUIRED)
file(GLOB programs "$released/*.cpp")
foreach(program IN LISTS programs)
  get_filename_component(name \${program} NAME_WE)
  add_executable(\${name} \${program})
  target_link_libraries(\${name} Ghostwalk::engine)
endforeach()
END
cmake -B build -G Ninja -DCMAKE_CXX_COMPILER="$3" -DCMAKE_PREFIX_PATH="$scratch/prefix" >/dev/null
cmake --build build
