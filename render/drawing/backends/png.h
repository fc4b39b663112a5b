#pragma once

#include <QImage>

#include <string>

namespace ghostwalk {

/// A crowded picture is saved with 256 colours, so that a talk stays small enough to send; its flat colours
/// stay exact. Throws for an image that could not be allocated.
std::string toPng(const QImage& image);

} // namespace ghostwalk
