#pragma once

#include "render/teaching/course/sitting.h"

namespace ghostwalk {

/// The part in hand as a story of one step, so that it can be exported like any other. Every story has a
/// run, and `any` stands in where the task has none.
std::shared_ptr<const Story> tellTask(const Lesson& lesson, const Sitting& sitting,
                                      std::shared_ptr<const Run> any);

} // namespace ghostwalk
