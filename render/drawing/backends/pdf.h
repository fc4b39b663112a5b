#pragma once

#include "render/drawing/picture/picture.h"

#include <QPageSize>

#include <functional>

namespace ghostwalk {

std::string toPdf(const std::string& title, const QPageSize& size, int pageCount,
                  const std::function<Page(int)>& pageAt);

} // namespace ghostwalk
