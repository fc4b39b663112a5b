#pragma once

#include "render/drawing/picture/picture.h"

#include <QImage>

class QPainter;

namespace ghostwalk {

/// The back end for the screen, PNG and PDF.
void paint(QPainter& painter, const Picture& picture);
void paint(QPainter& painter, const Layer& layer);
/// Fills the painter's device with the page.
void paint(QPainter& painter, const Page& page);

QImage toImage(const Page& page, int width);

} // namespace ghostwalk
