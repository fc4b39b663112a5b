#include "render/drawing/backends/pdf.h"

#include "render/drawing/backends/painter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFWriter.hh>

namespace ghostwalk {

std::string toPdf(const std::string& title, const std::optional<QPageSize>& size, int pageCount,
                  const std::function<Page(int)>& pageAt,
                  const std::function<void(QPainter&, int)>& paintOver) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(QString::fromStdString(title));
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

std::string withBookmarks(const std::string& pdf, const std::vector<Bookmark>& bookmarks) {
    using Object = QPDFObjectHandle;
    QPDF file;
    file.processMemoryFile("slides", pdf.data(), pdf.size());
    Object outline = file.makeIndirectObject(Object::parse("<< /Type /Outlines >>"));
    for (const auto& [title, page] : bookmarks) {
        Object entry = file.makeIndirectObject(Object::newDictionary(
            {{"/Title", Object::newUnicodeString(title)},
             {"/Parent", outline},
             {"/Dest", Object::newArray({file.getAllPages().at(page), Object::newName("/Fit")})}}));
        if (outline.hasKey("/Last")) {
            entry.replaceKey("/Prev", outline.getKey("/Last"));
            outline.getKey("/Last").replaceKey("/Next", entry);
        } else {
            outline.replaceKey("/First", entry);
        }
        outline.replaceKey("/Last", entry);
    }
    outline.replaceKey("/Count", Object::newInteger(std::ssize(bookmarks)));
    file.getRoot().replaceKey("/Outlines", outline);
    QPDFWriter writer(file);
    writer.setOutputMemory();
    writer.write();
    const std::shared_ptr<Buffer> bytes = writer.getBufferSharedPointer();
    return {bytes->getBuffer(), bytes->getBuffer() + bytes->getSize()};
}

} // namespace ghostwalk
