#include "engine/run/method.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"

namespace ghostwalk {

std::string_view keyword(Method method) {
    constexpr std::array<std::string_view, allMethods.size()> names{"ghost", "plain", "jain", "round-up",
                                                                    "exact"};
    return names.at(static_cast<std::size_t>(method));
}

Method parseMethod(std::string_view name) {
    for (const Method method : allMethods) {
        if (keyword(method) == lowered(name)) {
            return method;
        }
    }
    throw InputError(
        fmt::format("there is no method {}; the methods are {}", inQuotes(name),
                    listed(mapped(allMethods, [](Method method) { return std::string(keyword(method)); }))));
}

std::string_view displayName(Method method) {
    constexpr std::array<std::string_view, allMethods.size()> names{
        "Ghost values", "Plain relaxation", "Jain’s rounding", "Rounding up", "Branch and cut"};
    return names.at(static_cast<std::size_t>(method));
}

std::optional<std::string> whyUnsuited(Method method, Problem problem) {
    if (problem == Problem::Tap && method != Method::Ghost) {
        return "the TAP reduction rounds nothing, so it has no choice of method";
    }
    if (problem == Problem::Round && method != Method::Ghost && method != Method::Plain) {
        return "only ghost values and plain relaxation round a y at no extra cost";
    }
    return std::nullopt;
}

} // namespace ghostwalk
