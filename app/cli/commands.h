#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace ghostwalk {

/// The whole program. `words` are the arguments after its name; the result is the exit status.
int runCommandLine(const std::vector<std::string>& words, std::ostream& out, std::ostream& errors);

} // namespace ghostwalk
