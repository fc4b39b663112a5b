#pragma once

#include "render/teaching/story/story.h"

namespace ghostwalk {

/// The whole story as plain text.
std::string writeAccount(const Story& story);

/// A detour as plain text, with its arithmetic; and as JSON, with its facts too.
std::string writeProof(const Story& story);
std::string writeProofJson(const Story& story, const Topic& topic);

} // namespace ghostwalk
