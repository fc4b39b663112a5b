#pragma once

#include "render/publish/web/frames.h"

#include <QJsonArray>

namespace ghostwalk {

/// Works out beforehand the answer to everything that a student can do on a step, so that the page only looks
/// it up.
class ActivityWriter {
public:
    /// The writer and the monitor must outlive this object.
    ActivityWriter(const FrameWriter& frames, const Monitor& monitor)
        : frames_(frames), story_(frames.story()), monitor_(monitor) {}

    /// `leadsOn`: the next step is on the page too, so that it can be predicted.
    void addTo(QJsonObject& frame, int step, const View& view, bool leadsOn);
    /// The frames that activities lead to, which they name by index.
    [[nodiscard]] const QJsonArray& variants() const { return variants_; }

private:
    /// The tables have an entry for each set of a scene's nodes, numbered by its bits.
    QJsonObject probes(int step, const View& view, const Scene& scene);
    QJsonObject prediction(int step);
    void addClicks(QJsonObject& frame, int step, const View& view, const Scene& scene);
    void addDesign(QJsonObject& frame, const Scene& scene);

    const FrameWriter& frames_;
    const Story& story_;
    const Monitor& monitor_;
    QJsonArray variants_;
    /// With their step. Many steps change no verdict.
    std::optional<std::pair<int, QJsonObject>> lastProbes_;
};

} // namespace ghostwalk
