#pragma once

#include "render/publish/slides.h"
#include "render/publish/staging.h"

namespace ghostwalk {

/// One page that works offline, with these steps, their words and a player.
std::string toHtml(const StagedStory& staged, const std::vector<int>& steps, const View& view = {},
                   const PageOptions& options = {}, const Monitor& monitor = {});

} // namespace ghostwalk
