#pragma once

#include "engine/model/instance.h"

namespace ghostwalk {

/// DOT that readDot turns back into an equal instance, and that Graphviz draws.
std::string writeDot(const Instance& instance);

/// A short exact spelling of a number: a decimal where one is short, else a fraction.
std::string spell(const Rational& number);

} // namespace ghostwalk
