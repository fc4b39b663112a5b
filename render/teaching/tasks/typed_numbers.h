#pragma once

#include "engine/base/rational.h"

#include <array>
#include <vector>

namespace ghostwalk {

/// The ways to type a number, as patterns that Qt and JavaScript read alike; the web page gets them with its
/// data. Whatever is not a digit in `whole` only groups the thousands.
inline constexpr std::array numberPatterns{
    R"(^(?:\+|(?<minus>[-−–]))? ?(?<whole>\d{1,40}) */ *(?<below>0*[1-9]\d{0,39})$)",
    R"(^(?:\+|(?<minus>[-−–]))? ?(?=[.,]?\d)(?<whole>\d{0,40})(?:[.,](?<decimals>\d{0,40}))?$)",
    R"(^(?:\+|(?<minus>[-−–]))? ?(?<whole>[1-9]\d{0,2}(?<gap>[.,'’ )"
    "\u00a0\u2009\u202f"
    R"(])\d{3}(?:\k<gap>\d{3}){0,11})(?:(?!\k<gap>)[.,](?<decimals>\d{1,40}))?$)"};

/// What a text can mean: nothing, one number, or two, as "12,500" does. The decimal reading comes first.
std::vector<Rational> readingsOf(const std::string& typed);

} // namespace ghostwalk
