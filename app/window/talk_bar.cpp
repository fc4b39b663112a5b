#include "app/window/talk_bar.h"

#include "app/widgets/parts.h"
#include "app/widgets/rich_text.h"
#include "app/widgets/slide_words.h"

namespace ghostwalk {

TalkBar::TalkBar(const Talking& talking, const Session& session)
    : talking_(talking), session_(session), title_(new RichText({}, {}, 600)),
      place_(makeLabel({}, LabelRole::Muted)) {
    setAccessibleName("Talk");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    title_->setWordWrap(false);
    title_->setProperty("role", "muted");
    place_->setAccessibleName("Slide number");
    makeRow(this, {Slot(title_, 1), Slack(), place_}, {24, 0, 18, 0}, 16);
    connect(&talking, &Talking::changed, this, &TalkBar::reflect);
    connect(&session, &Session::currentChanged, this, &TalkBar::reflect);
}

void TalkBar::setTyped(QString digits) {
    typed_ = std::move(digits);
    reflect();
}

void TalkBar::resizeEvent(QResizeEvent* /*event*/) {
    const int pixels = qRound(20 * slideUnitOf(*this));
    if (height() != 2 * pixels) {
        setFixedHeight(2 * pixels);
        setStyleSheet(QString("* { font-size: %1px }").arg(pixels));
    }
}

void TalkBar::reflect() {
    if (!talking_.isOn()) {
        return;
    }
    std::string heading = talking_.slide().bookmark.empty() ? talking_.lesson().heading : "";
    if (talking_.showsRun() && session_.inDetour()) {
        heading = xmlEscaped(session_.current().story->title());
    }
    if (std::exchange(heading_, heading) != heading) {
        title_->setHtml(qs(heading));
    }
    const QString away = talking_.hasStrayed() ? alterationsInWords(session_) + "T returns to " : "";
    place_->setText(typed_.isEmpty()
                        ? QString("%1%2 / %3").arg(away).arg(talking_.number() + 1).arg(talking_.count())
                        : "Enter goes to slide " + typed_);
}

QString alterationsInWords(const Session& session) {
    return session.alterations().empty() ? "" : qs("Altered: " + listed(session.alterations()) + " · ");
}

} // namespace ghostwalk
