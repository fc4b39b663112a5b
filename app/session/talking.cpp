#include "app/session/talking.h"

namespace ghostwalk {

namespace {

std::shared_ptr<const Talk> notice(std::shared_ptr<const Course> course, int lesson, const QString& words) {
    return std::make_shared<const Talk>(
        Talk{std::move(course),
             {},
             {{lesson, R"(<p class="muted">)" + xmlEscaped(words.toStdString()) + "</p>"}}});
}

Workspace workspaceOf(const ShownStep& shown) {
    Workspace workspace{shown.document, LayoutEngine::Automatic,
                        StoryStack({shown.run->story, shown.run->layout})};
    if (shown.detour) {
        workspace.stories.push({shown.detour->story, shown.detour->layout});
    }
    workspace.stories.top().step = shown.step;
    workspace.stories.top().view = shown.view;
    return workspace;
}

} // namespace

Talking::Talking(Session& session, Prediction& prediction, const Study& desk)
    : session_(session), prediction_(prediction), desk_(desk), talk_(notice(builtInCourse(), 0, {})) {
    connect(&desk, &Study::moved, this, [this] { deskLags_ = false; });
    connect(&preparation_, &Job::failed, this, [this](const QString& reason) {
        talk_ = notice(talk_->course, slide().lesson, reason);
        Q_EMIT changed();
    });
}

void Talking::begin() {
    isOn_ = true;
    prediction_.setOn(false);
    before_ = session_.subject();
    isPrepared_ && talk_->course == desk_.progress().course() ? takeUp(talk_) : prepare();
}

void Talking::prepare() {
    const std::shared_ptr<const Course>& course = desk_.progress().course();
    number_ = course->fileName == talk_->course->fileName ? number_ : 0;
    isPrepared_ = false;
    talk_ = notice(course, desk_.number(), "Preparing the slides…");
    preparation_.start([this, course](const Monitor& monitor, const Job::Post&) -> Job::Delivery {
        return [this, talk = std::make_shared<const Talk>(talkOf(course, monitor))] { takeUp(talk); };
    });
    Q_EMIT changed();
}

void Talking::takeUp(std::shared_ptr<const Talk> talk) {
    talk_ = std::move(talk);
    isPrepared_ = true;
    const auto first = std::ranges::find(talk_->slides, desk_.number(), &TalkSlide::lesson);
    goTo(deskLags_ || slide().lesson == desk_.number() ? number()
                                                       : static_cast<int>(first - talk_->slides.begin()));
}

std::optional<int> Talking::end(bool backToDesk) {
    isOn_ = false;
    if (std::optional<Session::Subject> before = std::exchange(before_, std::nullopt); before && backToDesk) {
        prediction_.setOn(false);
        session_.display(std::move(*before));
    }
    preparation_.cancel();
    deskLags_ = backToDesk && slide().lesson != desk_.number();
    Q_EMIT changed();
    return deskLags_ ? std::optional(slide().lesson) : std::nullopt;
}

void Talking::goTo(int number) {
    if (!isOn_ || !isPrepared_) {
        return;
    }
    prediction_.setOn(false);
    session_.cancel();
    number_ = std::clamp(number, 0, count() - 1);
    if (const std::optional<TalkSlide::Turn>& turn = slide().turn) {
        room_.stage(talk_->course, slide().lesson, talk_->lessons.at(slide().lesson), turn->part,
                    turn->answersShown);
    }
    if (showsRun()) {
        session_.display({workspaceOf(slide().picture.value()), History<Workspace>(Session::mostUndone)});
    }
    Q_EMIT changed();
}

bool Talking::isElsewhere() const {
    return showsRun() &&
           (session_.current().story != slide().picture.value().top().story || prediction_.isOn());
}

bool Talking::hasStrayed() const {
    return isElsewhere() || (showsRun() && (session_.current().step != slide().picture.value().step ||
                                            session_.current().view != slide().picture.value().view));
}

} // namespace ghostwalk
