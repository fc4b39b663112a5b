#pragma once

#include <string>
#include <string_view>

namespace ghostwalk::test {

/// Feeds any bytes to the reader of the format with this keyword, or to "document", which
/// detects the format. It must throw InputError, or give a graph that survives being saved as DOT. Anything
/// else escapes as an exception. The fuzzers and the tests of their findings share this.
void checkReader(std::string_view reader, const std::string& bytes);

} // namespace ghostwalk::test
