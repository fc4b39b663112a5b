#!/usr/bin/env bash
# package_test.sh SOURCE BUILD: unpacks the Debian packages outside the checkout, runs the program from there,
# and builds the example of docs/library.md against the installed engine.
set -euo pipefail
source=$1
build=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
fail() { echo "FAILED: $*"; exit 1; }

cpack --config "$build/CPackConfig.cmake" -B packages
depends=$(dpkg-deb --field packages/ghostwalk_*.deb Depends)
for needed in libqt5widgets libglpk libgvc libgmp libpolyclipping libmd4c libduktape libqpdf libzip libjs-katex fonts-katex librsvg2-bin fonts-inter qtwayland5; do
  [[ $depends == *"$needed"* ]] || fail "the package does not depend on $needed"
done
for package in packages/*.deb; do dpkg-deb --extract "$package" root; done
desktop-file-validate root/usr/share/applications/ghostwalk.desktop
ls root/usr/share/icons/hicolor/scalable/apps/ghostwalk.svg root/usr/share/man/man1/ghostwalk.1*

root/usr/bin/ghostwalk solve first-ghost | grep 'Cost 427, connectivity 13' || fail "the sample does not run"
root/usr/bin/ghostwalk export tap-star -o page.html
grep -q 'Why k must be odd' page.html || fail "the export lacks its steps"

cmake --install "$build" --prefix "$scratch/prefix" >/dev/null
prefix/bin/ghostwalk samples | grep nested || fail "cmake --install gives no working program"

mkdir example
block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/p" "$source/docs/library.md" | grep -v '^```'; }
block cpp >example/example.cpp
block cmake >example/CMakeLists.txt
cmake -S example -B example/build -G Ninja -DCMAKE_PREFIX_PATH="$scratch/root/usr"
cmake --build example/build
! grep -qF "$source/" example/build/build.ninja || fail "the installed package points into the checkout"
[[ $(example/build/example root/usr/share/doc/ghostwalk/samples/first-ghost.dot) == "$(block text)" ]] || fail "the example prints something else"
