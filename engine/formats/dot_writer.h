#pragma once

#include "engine/model/instance.h"

namespace ghostwalk {

/// DOT that readDot turns back into an equal instance, and that Graphviz draws.
std::string writeDot(const Instance& instance);
/// With a number of copies on each edge, which is its label too.
std::string writeDotWithCopies(const Instance& instance, const std::vector<std::int64_t>& copies);

/// A short exact spelling of a number: a decimal where one is short, else a fraction.
std::string spell(const Rational& number);

} // namespace ghostwalk
