#pragma once

#include "engine/formats/fields.h"

#include <vector>

namespace ghostwalk {

/// The entries of a dictionary as Python prints it, such as {'weight': np.float64(3.5), 'kind': 'fibre'}.
std::vector<Field> dictionaryFields(std::string_view dictionary, int line);
/// "3.5" for np.float64(3.5) or Decimal('3.5'), and "7/2" for Fraction(7, 2). Anything else stays as it is.
std::string unwrapped(std::string_view value);

} // namespace ghostwalk
