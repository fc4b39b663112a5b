#include "tests/support/reader_check.h"

#include <cstdint>
#include <cstdlib>

/// One program serves all the readers; scripts/fuzz names one in the environment.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const target = std::getenv("GHOSTWALK_FUZZ_TARGET");
    ghostwalk::test::checkReader(target != nullptr ? target : "document", std::string(data, data + size));
    return 0;
}
