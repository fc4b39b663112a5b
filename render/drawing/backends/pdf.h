#pragma once

#include "render/drawing/picture/picture.h"

#include <QPageSize>

#include <functional>

namespace ghostwalk {

/// Without a size, each page has its own, at 96 units to the inch.
std::string toPdf(const std::string& title, const std::optional<QPageSize>& size, int pageCount,
                  const std::function<Page(int)>& pageAt);

} // namespace ghostwalk
