#include "render/publish/course_export.h"

#include "render/publish/course_notices.h"
#include "render/publish/talk/talk_pages.h"
#include "render/publish/web/course_page.h"
#include "render/publish/web/homework.h"

namespace ghostwalk {

std::vector<std::string> exportCourse(const std::shared_ptr<const Course>& course, const QString& path,
                                      const Monitor& monitor) {
    checkDestination(path, course->files);
    checkEnding(path, {"html", "htm", "pdf", "zip"});
    std::vector<std::string> notes;
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        LessonRuns(*course, monitor).check();
        notes = noticesOn(*course, monitor);
        writeFile(path, toPdf(talkOf(course, monitor), monitor));
    } else {
        writeFile(path, path.endsWith(".zip", Qt::CaseInsensitive) ? toScormPackage(*course, monitor, &notes)
                                                                   : toHtml(*course, monitor, &notes));
    }
    return notes;
}

} // namespace ghostwalk
