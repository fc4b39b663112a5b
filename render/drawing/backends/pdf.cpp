#include "render/drawing/backends/pdf.h"

#include "render/drawing/backends/painter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace ghostwalk {

std::string toPdf(const std::string& title, const QPageSize& size, int pageCount,
                  const std::function<Page(int)>& pageAt) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(QString::fromStdString(title));
    writer.setCreator("Ghostwalk");
    writer.setResolution(96);
    writer.setPageLayout({size, QPageLayout::Portrait, QMarginsF()});
    QPainter painter(&writer);
    for (int at = 0; at < pageCount; ++at) {
        if (at > 0) {
            writer.newPage();
        }
        paint(painter, pageAt(at));
    }
    painter.end();
    return buffer.data().toStdString();
}

} // namespace ghostwalk
