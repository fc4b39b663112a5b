#include "render/drawing/backends/pdf.h"

#include "render/drawing/backends/painter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <qpdf/qpdf-c.h>

#include <span>

namespace ghostwalk {

std::string toPdf(const std::string& title, const std::optional<QPageSize>& size, int pageCount,
                  const std::function<Page(int)>& pageAt,
                  const std::function<void(QPainter&, int)>& paintOver) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(qs(title));
    writer.setCreator("Ghostwalk");
    writer.setResolution(96);
    QPainter painter;
    for (int at = 0; at < pageCount; ++at) {
        const Page page = pageAt(at);
        const QPageSize own(page.size * 72 / writer.resolution(), QPageSize::Point, {},
                            QPageSize::ExactMatch);
        writer.setPageLayout({size.value_or(own), QPageLayout::Portrait, QMarginsF()});
        at == 0 ? painter.begin(&writer) : writer.newPage();
        paint(painter, page);
        if (paintOver) {
            paintOver(painter, at);
        }
    }
    painter.end();
    return buffer.data().toStdString();
}

/// By qpdf's C interface, since Clang rejects its C++ headers under C++20.
std::string withBookmarks(const std::string& pdf, const std::vector<Bookmark>& bookmarks) {
    const auto cleanUp = [](qpdf_data data) { qpdf_cleanup(&data); };
    const std::unique_ptr<std::remove_pointer_t<qpdf_data>, decltype(cleanUp)> owner(qpdf_init(), cleanUp);
    auto* const file = owner.get();
    const auto require = [&](QPDF_ERROR_CODE status) {
        if (status >= QPDF_ERRORS) {
            throw std::runtime_error(qpdf_get_error_full_text(file, qpdf_get_error(file)));
        }
    };
    require(qpdf_read_memory(file, "slides", pdf.data(), pdf.size(), nullptr));
    const qpdf_oh outline = qpdf_make_indirect_object(file, qpdf_oh_parse(file, "<< /Type /Outlines >>"));
    std::optional<qpdf_oh> last;
    for (const auto& [title, page] : bookmarks) {
        const qpdf_oh entry = qpdf_make_indirect_object(file, qpdf_oh_new_dictionary(file));
        const qpdf_oh destination = qpdf_oh_parse(file, "[/Fit]");
        qpdf_oh_insert_item(file, destination, 0, qpdf_get_page_n(file, page));
        qpdf_oh_replace_key(file, entry, "/Dest", destination);
        qpdf_oh_replace_key(file, entry, "/Title", qpdf_oh_new_unicode_string(file, title.c_str()));
        qpdf_oh_replace_key(file, entry, "/Parent", outline);
        qpdf_oh_replace_key(file, last.value_or(outline), last ? "/Next" : "/First", entry);
        if (last) {
            qpdf_oh_replace_key(file, entry, "/Prev", *last);
        }
        qpdf_oh_replace_key(file, outline, "/Last", last.emplace(entry));
    }
    qpdf_oh_replace_key(file, outline, "/Count", qpdf_oh_new_integer(file, std::ssize(bookmarks)));
    qpdf_oh_replace_key(file, qpdf_get_root(file), "/Outlines", outline);
    require(qpdf_init_write_memory(file));
    require(qpdf_write(file));
    const std::span bytes(qpdf_get_buffer(file), qpdf_get_buffer_length(file));
    return {bytes.begin(), bytes.end()};
}

} // namespace ghostwalk
