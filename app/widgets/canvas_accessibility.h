#pragma once

namespace ghostwalk {

/// Makes every canvas offer its vertices and edges to screen readers, as a list. Further calls do nothing.
void installCanvasAccessibility();

} // namespace ghostwalk
