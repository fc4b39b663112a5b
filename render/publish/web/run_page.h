#pragma once

#include "render/publish/laid_out.h"
#include "render/publish/slides.h"

namespace ghostwalk {

/// One page that works offline, with these steps, their words and a player.
std::string toHtml(const LaidOutStory& laidOut, const std::vector<int>& steps, const View& view = {},
                   const PageOptions& options = {}, const Monitor& monitor = {});

} // namespace ghostwalk
