#!/usr/bin/env bash
# screen_reader_test.sh BINARY listens to the real window through AT-SPI, as a screen reader does.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export XDG_RUNTIME_DIR=$scratch XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch XDG_CACHE_HOME=$scratch
export QT_QPA_PLATFORM=xcb QT_LINUX_ACCESSIBILITY_ALWAYS_ON=1
xvfb-run -a -s "-screen 0 1366x768x24 -noreset" dbus-run-session -- /usr/bin/python3 "$(dirname "$0")/screen_reader.py" "$1"
