#include "render/publish/lesson_objects.h"

#include "engine/base/containers.h"

#include <QPaintEngine>
#include <QPainter>
#include <QRegularExpression>

namespace ghostwalk {

namespace {

/// Qt numbers every list from 1, so one that starts elsewhere becomes a table.
std::string withNumbersAsWritten(std::string html) {
    constexpr std::string_view opening = R"(<ol start=")";
    for (auto at = html.find(opening); at != std::string::npos; at = html.find(opening, at + 1)) {
        const std::string list = blocksOf(std::string_view(html).substr(at)).front();
        qlonglong number = qs(list.substr(0, list.find('>'))).section('"', 1, 1).toLongLong();
        std::string rows;
        for (const std::string& item : blocksOf(contentOf(list))) {
            rows += fmt::format(R"(<tr><td class="item" align="right">{}.</td><td class="item">{}</td></tr>)",
                                number++, contentOf(item));
        }
        html.replace(at, list.size(),
                     R"(<table cellspacing="0" style="margin-left: 14px">)" + rows + "</table>");
    }
    return html;
}

} // namespace

bool LessonObjects::FormulaPiece::isDeep() const {
    constexpr double depthOfLine = 0.3;
    return isDisplay || piece->descent > depthOfLine;
}

QString LessonObjects::imageFor(std::variant<FormulaPiece, SizedPicture> object, bool isDeep) {
    objects_.push_back(std::move(object));
    return QString(R"(<img src="%1"%2>)")
        .arg(objects_.size() - 1)
        .arg(isDeep ? R"( style="vertical-align: middle")" : "");
}

QString LessonObjects::withPictures(const QString& html) {
    static const QRegularExpression picture(R"x(<img src='picture:(\d+)' width="(\d+)(%?)"[^>]*>)x");
    QString shown;
    int done = 0;
    for (auto all = picture.globalMatch(html); all.hasNext();) {
        const QRegularExpressionMatch found = all.next();
        const auto& source = pictures_.at(found.captured(1).toUInt());
        const double width =
            found.captured(2).toDouble() * (found.capturedLength(3) > 0 ? room_.width() / 100 : 1);
        const QSizeF wanted = QSizeF(source->size) * width / source->size.width();
        shown += html.mid(done, found.capturedStart() - done) +
                 imageFor(SizedPicture{source, wanted.scaled(wanted.boundedTo(room_), Qt::KeepAspectRatio)},
                          false);
        done = found.capturedEnd();
    }
    return shown + html.mid(done);
}

QString LessonObjects::piecesOf(const Tex& formula, const QString& before, const QString& after) {
    const std::shared_ptr<const SetFormula> set = typeset(formula);
    if (!set->failure.empty()) {
        return before + "<code>" + qs(xmlEscaped(formula.typed)) + "</code>" + after;
    }
    QString html;
    for (const SetFormula::Piece& piece : set->pieces) {
        const FormulaPiece part{set, &piece, formula.isDisplay(),
                                &piece == &set->pieces.front() ? before : QString(),
                                &piece == &set->pieces.back() ? after : QString()};
        html += imageFor(part, part.isDeep()) + (piece.endsLine ? "<br>" : "");
    }
    return formula.isDisplay() ? R"(<div align="center">)" + html + "</div>" : html;
}

QString LessonObjects::prepare(const std::string& html, const Theme& theme) {
    static const QRegularExpression hidden("([(\\[“‘]{0,3})\uFDD0([^\\s<&\uFDD0]{1,12}(?![^\\s<&\uFDD0])|)");
    objects_.clear();
    std::vector<Tex> formulas;
    const QString marked =
        withPictures(qs(withFormulasAs(withNumbersAsWritten(html), [&](const Tex& formula) {
            formulas.push_back(formula);
            return std::string("\uFDD0");
        })));
    QString shown;
    int done = 0;
    auto all = hidden.globalMatch(marked);
    for (auto formula = formulas.begin(); formula != formulas.end() && all.hasNext(); ++formula) {
        const QRegularExpressionMatch found = all.next();
        shown += marked.mid(done, found.capturedStart() - done) +
                 piecesOf(*formula, found.captured(1), found.captured(2));
        done = found.capturedEnd();
    }
    shown += marked.mid(done);
    shown.replace(R"(<a href="term:)", QString(R"(<a style="color: %1" href="term:)").arg(theme.ink.name()));
    shown.replace("<table>", R"(<table cellspacing="0" cellpadding="5">)");
    // Only a table's cell can have a border.
    shown.replace("<blockquote>", R"(<table width="100%" cellspacing="0"><tr><td class="quote">)");
    shown.replace("</blockquote>", "</td></tr></table>");
    return QString("<style>p, ul, ol, table, pre { margin: 8px 0 } p, li { line-height: 112% } div { "
                   "line-height: 100% } h3, h4 { "
                   "font-weight: 600 } "
                   "pre { white-space: pre-wrap } table { border-collapse: collapse } td, th { "
                   "border-bottom: 1px solid %1 } "
                   "td.item { border-bottom: none; padding: 1px 3px } td.quote { border-bottom: none; "
                   "border-left: 3px solid %1; padding-left: 12px }</style>")
               .arg(theme.pale.name()) +
           shown;
}

std::variant<LessonObjects::FormulaPiece, LessonObjects::SizedPicture>*
LessonObjects::objectOf(const QTextFormat& format) {
    const uint number = format.toImageFormat().name().toUInt();
    return number < objects_.size() ? &objects_[number] : nullptr;
}

/// Qt stands an image on the baseline, or centres it a quarter of an x above that.
LessonObjects::Measure LessonObjects::measure(const FormulaPiece& part, const QFont& font) const {
    const QFontMetricsF metrics(font);
    const double signs = metrics.horizontalAdvance(part.before) + metrics.horizontalAdvance(part.after);
    const double em = std::min(formulaScale * QFontInfo(font).pixelSize(),
                               (room_.width() - signs) / std::max(part.piece->width, 0.1));
    const double air = part.isDisplay ? 0.3 : 0.06;
    const double ascent = (part.piece->ascent + air) * em;
    const double axis = QFontMetrics(font).xHeight() / 4.0;
    const double half = std::max(ascent - axis, (part.piece->descent + air) * em + axis);
    return {{std::max(part.piece->width * em, 0.0) + signs, part.isDeep() ? 2 * half : ascent},
            em,
            part.isDeep() ? half + axis : ascent};
}

QSizeF LessonObjects::intrinsicSize(QTextDocument* /*document*/, int /*position*/,
                                    const QTextFormat& format) {
    const auto* const object = objectOf(format);
    return object == nullptr
               ? QSizeF(0, 0)
               : std::visit(Overloaded{[&](const FormulaPiece& part) {
                                           return measure(part, format.toCharFormat().font()).size;
                                       },
                                       [](const SizedPicture& sized) { return sized.size; }},
                            *object);
}

void LessonObjects::drawObject(QPainter* painter, const QRectF& rect, QTextDocument* /*document*/,
                               int /*position*/, const QTextFormat& format) {
    auto* const object = objectOf(format);
    if (auto* const sized = std::get_if<SizedPicture>(object)) {
        // Paper gets all the pixels.
        const bool isPdf = painter->paintEngine()->type() == QPaintEngine::Pdf;
        const QSize pixels = painter->deviceTransform().mapRect(QRectF({}, sized->size)).size().toSize();
        if (sized->scaled.size() != pixels) {
            const QImage whole = QImage::fromData(sized->picture->bytes);
            sized->scaled =
                isPdf ? whole : whole.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        }
        // White is what its author drew it on.
        painter->fillRect(QRectF(rect.topLeft(), sized->size), Qt::white);
        painter->drawImage(QRectF(rect.topLeft(), sized->size), sized->scaled);
    } else if (const auto* const part = std::get_if<FormulaPiece>(object)) {
        QFont font = format.toCharFormat().font();
        // Or else the painter would take the size and the family from its device.
        font.resolve(QFont::AllPropertiesResolved);
        const auto [size, em, baseline] = measure(*part, font);
        const QPointF start(rect.left(), std::round(rect.top() + baseline));
        const QPointF origin = start + QPointF(QFontMetricsF(font).horizontalAdvance(part->before), 0);
        painter->setFont(font);
        painter->drawText(start, part->before);
        painter->drawText(origin + QPointF(part->piece->width * em, 0), part->after);
        painter->setRenderHint(QPainter::Antialiasing);
        for (const SetFormula::Ink& ink : part->piece->inks) {
            const QColor colour = ink.colour.isValid() ? ink.colour : painter->pen().color();
            const QPainterPath path = QTransform(em, 0, 0, em, origin.x(), origin.y()).map(ink.placed());
            painter->fillPath(path, colour);
            painter->strokePath(path,
                                QPen(colour, formulaRim * em, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        }
    }
}

} // namespace ghostwalk
