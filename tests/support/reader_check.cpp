#include "tests/support/reader_check.h"

#include "engine/formats/decoding.h"
#include "engine/formats/dot_writer.h"
#include "engine/formats/format_table.h"
#include "engine/formats/trace.h"

namespace ghostwalk::test {

namespace {

Instance readWith(std::string_view reader, const std::string& bytes) {
    if (reader != "document" && reader != "trace") {
        std::vector<std::string> notices;
        return rowOf(parseFormat(reader)).read(decodeText(bytes, notices), {}).instance;
    }
    if (reader == "trace" && !bytes.starts_with("{\"")) {
        throw InputError("not a trace");
    }
    const Document document = readDocument(bytes, "input");
    if (document.saved && document.instance->vertices.size() < 30) {
        std::ignore = solve(document);
    }
    return *document.instance;
}

} // namespace

void checkReader(std::string_view reader, const std::string& bytes) {
    Instance instance;
    try {
        instance = readWith(reader, bytes);
    } catch (const InputError&) {
        return;
    }
    if (instance.edges.size() < 2'000 && readDot(writeDot(instance)).instance != instance) {
        throw std::logic_error("the graph changed when it was saved as DOT:\n" + writeDot(instance));
    }
}

} // namespace ghostwalk::test
