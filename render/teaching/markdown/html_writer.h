#pragma once

#include "render/teaching/markdown/markup.h"

namespace ghostwalk {

/// One passage as HTML. Without `links`, a link is only its words. `cite` gives a footnote's number, and may
/// be empty.
std::string writeHtml(const Passage& passage, Markup& markup, std::vector<PlaceLink>* links,
                      const std::function<int(const Passage&)>& cite);

} // namespace ghostwalk
