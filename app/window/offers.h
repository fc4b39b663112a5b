#pragma once

#include "app/session/session.h"
#include "app/widgets/parts.h"
#include "app/window/actions.h"

namespace ghostwalk {

class NoticeBar;

/// Does what stories offer, and what the Why menu asks.
class Offers : public QObject {
    Q_OBJECT

public:
    Offers(const Actions& actions, Session& session, NoticeBar& notices);

    void take(const Offer& offer);
    [[nodiscard]] Choice choiceFor(const Offer& offer);
    /// The first that the current step offers.
    [[nodiscard]] std::optional<Why> questionOfStep() const;
    /// A lesson's link.
    void follow(const QString& link);

Q_SIGNALS:
    /// A lesson's link has been followed, so the keyboard should leave the lesson.
    void placeReached(bool inRun);

private:
    void rerun(const offer::Rerun& other);
    void visit(const offer::Visit& other);
    void visit(Request request, const std::string& remark, const std::string& wayBack);
    void askAboutStep();
    void askAbout(const Topic& topic);

    const Actions& actions_;
    Session& session_;
    NoticeBar& notices_;
};

} // namespace ghostwalk
