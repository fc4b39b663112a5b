#pragma once

#include "render/drawing/formulas/typesetting.h"
#include "render/drawing/picture/theme.h"
#include "render/scene/lesson_html.h"

#include <QAbstractTextDocumentLayout>
#include <QImage>

namespace ghostwalk {

/// Lets a QTextDocument show a lesson's HTML. It draws the formulas, as shapes on the text's baseline, and
/// the pictures.
class LessonObjects : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    /// Whatever is larger than `room` is shrunk.
    LessonObjects(LessonPictures pictures, QSizeF room) : pictures_(std::move(pictures)), room_(room) {}

    /// The HTML to give the document, with its style sheet. It replaces any that was prepared before.
    QString prepare(const std::string& html, const Theme& theme);
    void attachTo(QTextDocument& document) {
        document.documentLayout()->registerHandler(QTextFormat::ImageObject, this);
    }

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document, int position,
                    const QTextFormat& format) override;

private:
    struct FormulaPiece {
        std::shared_ptr<const SetFormula> formula;
        const SetFormula::Piece* piece = nullptr;
        bool isDisplay = false;
        /// Qt would break the line between a formula and the signs next to it, so they are drawn with it.
        QString before{};
        QString after{};

        /// Whether it needs more room below the baseline than a line has.
        [[nodiscard]] bool isDeep() const;
    };
    struct SizedPicture {
        std::shared_ptr<const LessonPicture> picture;
        QSizeF size;
        /// As it was last drawn.
        QImage scaled{};
    };
    struct Measure {
        QSizeF size;
        double em = 0;
        double baseline = 0;
    };

    QString withPictures(const QString& html);
    QString piecesOf(const Tex& formula, const QString& before, const QString& after);
    QString imageFor(std::variant<FormulaPiece, SizedPicture> object, bool isDeep);
    [[nodiscard]] Measure measure(const FormulaPiece& part, const QFont& font) const;
    std::variant<FormulaPiece, SizedPicture>* objectOf(const QTextFormat& format);

    LessonPictures pictures_;
    QSizeF room_;
    std::vector<std::variant<FormulaPiece, SizedPicture>> objects_;
};

} // namespace ghostwalk
