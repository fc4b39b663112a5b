#pragma once

#include "app/widgets/rich_text.h"

class QBoxLayout;

namespace ghostwalk {

/// Adds a lesson's HTML to a column, and returns the widgets, of which there is at least one. A table gets
/// one of its own, which scrolls sideways if it must.
std::vector<QWidget*> addLessonText(QBoxLayout& column, const std::string& html,
                                    const std::function<RichText*()>& makeText);

} // namespace ghostwalk
