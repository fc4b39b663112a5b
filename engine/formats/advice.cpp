#include "engine/formats/advice.h"

#include "engine/base/containers.h"
#include "engine/formats/document.h"

namespace ghostwalk {

std::vector<ReadOptions> waysToRead(const std::string& bytes, const std::string& fileName,
                                    const ReadOptions& options) {
    constexpr std::size_t mostWays = 6;
    std::vector<ReadOptions> answers;
    try {
        readDocument(bytes, fileName, options);
        return {options};
    } catch (const AmbiguousFormat& question) {
        for (const Format format : question.formats()) {
            answers.emplace_back(options).format = format;
        }
    } catch (const AmbiguousEnds&) {
        answers.emplace_back(options).ends = {"1", "2"};
        answers.emplace_back(options).ends = {"2", "3"};
    } catch (const AmbiguousCost& question) {
        for (const std::string& column : question.columns()) {
            answers.emplace_back(options).costAttribute = column;
        }
    } catch (const InputError&) {
        return {};
    }
    std::vector<ReadOptions> ways;
    for (std::size_t at = 0; at < answers.size() && ways.size() < mostWays; ++at) {
        append(ways, waysToRead(bytes, fileName, answers[at]));
    }
    return ways;
}

} // namespace ghostwalk
