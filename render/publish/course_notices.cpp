#include "render/publish/course_notices.h"

#include "engine/base/containers.h"
#include "render/drawing/formulas/typesetting.h"

namespace ghostwalk {

std::vector<std::string> noticesOn(const Course& course, const Monitor& monitor) {
    Notices notices = course.notices;
    for (const auto& [formula, line] : course.formulas) {
        monitor.report("Setting the formulas");
        if (const std::string failure = typeset(formula)->failure; !failure.empty()) {
            notices.emplace_back("this formula is shown as typed: " + shortened(plainText(failure), 120),
                                 line);
        }
    }
    std::ranges::stable_sort(notices, {}, &InputError::line);
    auto said = mapped(notices, [&](const InputError& notice) {
        return std::string(notice.inFile(course.fileName).what());
    });
    said.erase(std::unique(said.begin(), said.end()), said.end());
    return said;
}

} // namespace ghostwalk
