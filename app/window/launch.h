#pragma once

#include "app/cli/arguments.h"

namespace ghostwalk {

/// Opens the window and runs until it closes. Throws InputError if there is no display.
int launchWindow(const Arguments& arguments);

} // namespace ghostwalk
