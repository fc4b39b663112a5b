#include "engine/formats/document.h"

#include "engine/base/containers.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/decoding.h"
#include "engine/formats/detail/readers.h"
#include "engine/formats/format_table.h"
#include "engine/formats/trace.h"

#include <cstring>
#include <fstream>

namespace ghostwalk {

namespace {

void requireSize(std::uintmax_t size, bool trace) {
    if (size > (trace ? limits::traceBytes : limits::fileBytes)) {
        throw InputError(fmt::format("the file is larger than the limit of {} MB",
                                     (trace ? limits::traceBytes : limits::fileBytes) >> 20U));
    }
}

/// In pieces, since a pipe has no size to ask for.
std::string readBytes(const std::filesystem::path& path) {
    std::error_code unknown;
    if (std::filesystem::is_directory(path, unknown)) {
        throw InputError("this is a folder, not a file");
    }
    std::ifstream file(path, std::ios::binary);
    if (!file) {
        throw InputError(fmt::format("cannot be opened: {}", std::generic_category().message(errno)));
    }
    const std::uintmax_t size =
        std::filesystem::is_regular_file(path, unknown) ? std::filesystem::file_size(path, unknown) : 0;
    std::string bytes;
    std::string piece(1U << 16U, '\0');
    while (file.read(piece.data(), sizeOf(piece)).gcount() > 0) {
        bytes.append(piece, 0, file.gcount());
        requireSize(std::max<std::uintmax_t>(size, bytes.size()), bytes.starts_with('{'));
    }
    if (file.bad()) {
        throw InputError("cannot be read to its end");
    }
    return bytes;
}

Document interpret(std::string bytes, const std::string& fileName, const ReadOptions& options) {
    requireSize(bytes.size(), bytes.starts_with('{'));
    const std::size_t size = bytes.size();
    Document document{fileName, Format::Dot, nullptr};
    std::string text = decodeText(std::move(bytes), document.notices);
    if (trimmed(text).empty()) {
        throw InputError("the file is empty");
    }
    Recognised recognised = options.format ? Recognised{*options.format} : recognise(text, fileName, options);
    const FormatRow& row = rowOf(document.format = recognised.format);
    requireSize(size, row.format == Format::Trace);
    if (options.ends && row.format != Format::Table) {
        throw InputError(
            fmt::format("only a table has columns to take as the ends, and this is {}", row.name));
    }
    Reading reading;
    if (row.format == Format::Trace) {
        reading.instance = readTrace(text, document, options.monitor);
    } else if (recognised.refusal) {
        std::rethrow_exception(recognised.refusal);
    } else {
        reading = recognised.reading ? std::move(*recognised.reading) : row.read(text, options);
    }
    if (row.announced) {
        document.notices.insert(document.notices.begin(), fmt::format("Read as {}.", row.name));
    }
    if (document.format == Format::Tsplib) {
        document.tsplibText = std::move(text);
    }
    if (reading.instance.title.empty()) {
        std::vector<std::string> ignored;
        reading.instance.title =
            plainText(decodeText(std::filesystem::path(fileName).stem().string(), ignored));
    }
    append(document.notices, reading.notices);
    document.possibleCosts = std::move(reading.possibleCosts);
    document.choices = std::move(reading.choices);
    document.instance = std::make_shared<const Instance>(std::move(reading.instance));
    return document;
}

/// Puts the file's name on the errors of `work`.
template <class Work>
auto inFile(const std::string& fileName, Work work) {
    try {
        return work();
    } catch (const AmbiguousCost& error) {
        throw AmbiguousCost(error.inFile(fileName), error.columns());
    } catch (const AmbiguousFormat& error) {
        throw AmbiguousFormat(error.inFile(fileName), error.formats());
    } catch (const AmbiguousEnds& error) {
        throw AmbiguousEnds(error.inFile(fileName));
    } catch (const std::bad_alloc&) {
        throw InputError("there is not enough memory for this graph", 0, fileName);
    } catch (const InputError& error) {
        throw error.inFile(fileName);
    }
}

RunOptions overridden(const RunOptions& saved, const RunOptions& asked) {
    return {asked.problem ? asked.problem : saved.problem,
            asked.k ? asked.k : saved.k,
            asked.root ? asked.root : saved.root,
            asked.ghosts && saved.ghosts,
            asked.seed ? asked.seed : saved.seed,
            asked.method && asked.method != saved.method.value_or(Method::Ghost) ? asked.method
                                                                                 : saved.method,
            asked.timeLimit ? asked.timeLimit : saved.timeLimit};
}

} // namespace

Document readDocument(std::string bytes, const std::string& fileName, const ReadOptions& options) {
    return inFile(fileName, [&] { return interpret(std::move(bytes), fileName, options); });
}

std::string loadBytes(const std::filesystem::path& path) {
    return inFile(path.string(), [&] { return readBytes(path); });
}

Document loadDocument(const std::filesystem::path& path, const ReadOptions& options) {
    return readDocument(loadBytes(path), path.string(), options);
}

RunOptions optionsFor(const Document& document, const RunOptions& asked) {
    return document.saved ? overridden(document.saved->options, asked) : asked;
}

Run solve(const Document& document, const RunOptions& options, const Monitor& monitor,
          const Preview& preview) {
    return inFile(document.fileName, [&] {
        const RunOptions merged = optionsFor(document, options);
        if (!document.saved || merged != document.saved->options) {
            return solve(document.instance, merged, monitor, {}, preview);
        }
        // No preview: a run that turns out not to replay must never have been shown.
        Run run = solve(document.instance, merged, monitor, document.saved->decisions);
        checkClaims(*document.saved, run);
        return run;
    });
}

} // namespace ghostwalk
