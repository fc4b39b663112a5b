#pragma once

#include "render/drawing/picture/picture.h"

#include <QPageSize>

#include <functional>

class QPainter;

namespace ghostwalk {

/// Without a size, each page has its own, at 96 units to the inch.
std::string toPdf(const std::string& title, const std::optional<QPageSize>& size, int pageCount,
                  const std::function<Page(int)>& pageAt,
                  const std::function<void(QPainter&, int)>& paintOver = {});

struct Bookmark {
    std::string title;
    int page = 0;
};
/// Qt writes none.
std::string withBookmarks(const std::string& pdf, const std::vector<Bookmark>& bookmarks);

} // namespace ghostwalk
