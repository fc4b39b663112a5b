#pragma once

#include "engine/model/instance.h"

namespace ghostwalk {

/// The ways from an LP optimum to a network.
enum class Method { Ghost, Plain, Jain, RoundUp, Exact };
inline constexpr std::array allMethods{Method::Ghost, Method::Plain, Method::Jain, Method::RoundUp,
                                       Method::Exact};

/// The method's name in saved runs and on the command line.
std::string_view keyword(Method method);
/// Throws InputError, listing the names, if there is no such method.
Method parseMethod(std::string_view name);
std::string_view displayName(Method method);

/// Why the method cannot be used on the problem, as a sentence without its capital and full stop.
std::optional<std::string> whyUnsuited(Method method, Problem problem);

} // namespace ghostwalk
