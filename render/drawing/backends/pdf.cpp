#include "render/drawing/backends/pdf.h"

#include "render/drawing/backends/painter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace ghostwalk {

std::string toPdf(const std::string& title, const std::optional<QPageSize>& size, int pageCount,
                  const std::function<Page(int)>& pageAt) {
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
    }
    painter.end();
    return buffer.data().toStdString();
}

} // namespace ghostwalk
