#include "app/window/dial_bar.h"

#include "app/widgets/appearance.h"
#include "app/widgets/parts.h"
#include "engine/base/containers.h"

#include <QSlider>

namespace ghostwalk {

DialBar::DialBar(Session& session) {
    QSlider* const slider = makeSlider();
    slider->setMaximumWidth(560);
    QLabel* const value = makeLabel({}, LabelRole::Title);
    value->setMinimumWidth(scaled(80));
    makeRow(this, {value, Slot(slider, 1), Slot(Slack(), 1)}, {6, 0, 8, 0}, 14);
    const auto showValue = [this, slider, value] {
        value->setText(qs(fmt::format("{} = {}", dial_.value().name, dial_.value().stops[slider->value()])));
    };

    connect(slider, &QSlider::valueChanged, this, [this, &session, showValue](int stop) {
        showValue();
        session.ask(dial_.value().question(dial_.value().stops[stop]));
    });
    const auto reflect = [this, &session, slider, showValue] {
        const Playback& shown = session.current();
        dial_ = shown.story ? shown.story->dial(shown.step) : std::nullopt;
        setVisible(dial_.has_value());
        if (dial_) {
            const QSignalBlocker quiet(slider);
            slider->setAccessibleName(qs("Slider for " + dial_->name));
            slider->setMaximum(sizeOf(dial_->stops) - 1);
            slider->setValue(slider->isSliderDown() ? slider->value() : dial_->current);
            showValue();
        }
    };
    connect(&session, &Session::currentChanged, this, reflect);
    // After Cancel, the slider goes back to the value that is shown.
    connect(&session.job(), &Job::runningChanged, this, [&session, reflect] {
        if (!session.job().isRunning()) {
            reflect();
        }
    });
    hide();
}

} // namespace ghostwalk
