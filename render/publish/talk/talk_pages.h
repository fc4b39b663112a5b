#pragma once

#include "render/publish/talk/talk.h"

namespace ghostwalk {

/// One slide without its controls or notes, filling the painter's device, which has the shape of slideSize.
void paintSlide(QPainter& painter, const Talk& talk, int at);

/// All of them, with a bookmark for each lesson.
std::string toPdf(const Talk& talk, const Monitor& monitor = {});

} // namespace ghostwalk
