#pragma once

#include "app/session/prediction.h"
#include "app/session/study.h"
#include "render/publish/talk/talk.h"

namespace ghostwalk {

/// The giving of a talk. A slide's picture goes into the session and its task into a study of its own, so
/// that both are live, and what was there before comes back at the end.
class Talking : public QObject {
    Q_OBJECT

public:
    Talking(Session& session, Prediction& prediction, const Study& desk);

    /// At the slide where it was left, unless the desk has turned to another lesson since.
    void begin();
    /// Returns the lesson that the talk has reached, if that is not the desk's.
    std::optional<int> end(bool backToDesk);

    [[nodiscard]] bool isOn() const { return isOn_; }
    [[nodiscard]] const Job& preparation() const { return preparation_; }
    /// While the slides are being prepared, there is one that says so.
    [[nodiscard]] const Talk& talk() const { return *talk_; }
    [[nodiscard]] int number() const { return std::min(number_, count() - 1); }
    [[nodiscard]] int count() const { return static_cast<int>(talk_->slides.size()); }
    [[nodiscard]] const TalkSlide& slide() const { return talk_->slides.at(number()); }
    [[nodiscard]] const Lesson& lesson() const { return talk_->course->lessons.at(slide().lesson); }
    [[nodiscard]] Study& room() { return room_; }

    [[nodiscard]] bool showsRun() const { return isOn_ && slide().picture && !slide().isOfTask; }
    [[nodiscard]] bool showsTaskPicture() const { return isOn_ && slide().isOfTask; }
    [[nodiscard]] bool isAsking() const { return isOn_ && slide().turn && room_.sitting().isAsking(); }
    /// Whether the lecturer has stepped, probed or asked away from the slide's picture.
    [[nodiscard]] bool hasStrayed() const;
    /// Whether that is into a proof, another run or Predict, which the clicker then walks.
    [[nodiscard]] bool isElsewhere() const;

    void goTo(int number);

Q_SIGNALS:
    /// A slide has been put up, perhaps the same again; or the talk has ended.
    void changed();

private:
    void prepare();
    void takeUp(std::shared_ptr<const Talk> talk);

    Session& session_;
    Prediction& prediction_;
    const Study& desk_;
    Study room_;
    std::shared_ptr<const Talk> talk_;
    bool isPrepared_ = false;
    int number_ = 0;
    bool isOn_ = false;
    /// Whether the desk is still on its way to the slide's lesson.
    bool deskLags_ = false;
    std::optional<Session::Subject> before_;
    Job preparation_;
};

} // namespace ghostwalk
