#include "render/publish/web/homework.h"

#include "engine/base/containers.h"
#include "render/publish/files.h"
#include "render/publish/web/course_page.h"
#include "render/teaching/course/task_ids.h"

#include <zip.h>

namespace ghostwalk {

namespace {

std::string zipped(const std::map<std::string, std::string>& files) {
    const auto require = [](bool isWell) {
        if (!isWell) {
            throw WriteError("the package could not be compressed");
        }
    };
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> buffer(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    require(buffer != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr), zip_discard);
    require(archive != nullptr);
    // The archive has taken the buffer over, and would free it on closing.
    zip_source_keep(buffer.get());
    for (const auto& [name, bytes] : files) {
        zip_source_t* const source = zip_source_buffer(archive.get(), bytes.data(), bytes.size(), 0);
        require(source != nullptr && zip_file_add(archive.get(), name.c_str(), source, 0) >= 0);
    }
    require(zip_close(archive.get()) == 0);
    std::ignore = archive.release();
    zip_stat_t status{};
    require(zip_source_stat(buffer.get(), &status) == 0 && zip_source_open(buffer.get()) == 0);
    std::string bytes(status.size, '\0');
    require(zip_source_read(buffer.get(), bytes.data(), bytes.size()) == std::ssize(bytes));
    return bytes;
}

/// It names no pass mark, since a platform would then overrule the status that the page reports.
std::string manifestOf(const Course& course) {
    constexpr int longestTitle = 200;
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="ghostwalk-{0}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
          xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{1}</title>
      <item identifier="lessons" identifierref="page"><title>{1}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
)",
                       markFor(course.title), xmlEscaped(shortened(course.title, longestTitle)));
}

} // namespace

int longestProgressIn(const Course& course) {
    // The version and the era; and for a task, its outcome, flags and three counts, with all separators.
    constexpr int opening = 8;
    constexpr int fixedFields = 17;
    int length = opening;
    for (const Lesson& lesson : course.lessons) {
        for (int part = 0; part < std::max(lesson.taskCount(), 1); ++part) {
            const int variants = sizeOf(lesson.parts[part].variants);
            const int digits = sizeOf(std::to_string(variants));
            length += sizeOf(lesson.parts[part].id) + fixedFields + digits + variants * (digits + 1);
        }
    }
    return length;
}

std::string toScormPackage(const Course& course, const Monitor& monitor, std::vector<std::string>* notes) {
    if (const int length = longestProgressIn(course); length > mostSuspendData) {
        throw InputError(
            fmt::format("a student’s progress through this course can take {} characters, and a SCORM 1.2 "
                        "platform keeps only {}; split it into {} files",
                        length, mostSuspendData, length / mostSuspendData + 1),
            0, course.fileName);
    }
    return zipped({{"imsmanifest.xml", manifestOf(course)},
                   {"index.html", toHtml(course, monitor, notes, PageUse::Homework)}});
}

} // namespace ghostwalk
