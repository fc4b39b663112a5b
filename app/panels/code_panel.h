#pragma once

#include "app/session/session.h"

#include <QWidget>

namespace ghostwalk {

/// The pseudo-code, with the current step's lines lit.
class CodePanel : public QWidget {
public:
    explicit CodePanel(const Session& session);

    /// 1 is the usual size.
    void setMagnification(double factor);
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] std::vector<int> litLines() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Session& session_;
    double magnification_ = 1;
};

} // namespace ghostwalk
