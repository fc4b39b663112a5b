#pragma once

#include "app/editor/editor.h"
#include "app/session/prediction.h"
#include "app/widgets/parts.h"
#include "app/window/actions.h"
#include "app/window/progress_strip.h"

class QLineEdit;

namespace ghostwalk {

/// The row above everything: the title, the problem and k, and the progress of whatever is being computed.
class HeaderBar : public QWidget {
    Q_OBJECT

public:
    HeaderBar(const Actions& actions, Session& session, Draft& draft, const Editor& editor,
              const Prediction& prediction);

    /// Shows the settings that are in force, whatever was typed.
    void reflect();

Q_SIGNALS:
    void refused(const QString& reason);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void makeRoom();
    void choose(Problem problem, std::int64_t k);
    void chooseMethod(Method method);
    void showMethods();
    void kTyped();
    void showSummary();
    [[nodiscard]] Settings settings() const;

    Session& session_;
    Draft& draft_;
    const Editor& editor_;
    const Prediction& prediction_;
    ElidedLabel* title_;
    QComboBox* problem_;
    QComboBox* method_;
    QLineEdit* k_;
    ElidedLabel* summary_;
    ProgressStrip* progress_;
    QAction* restore_;
    QToolButton* altered_;
    /// Shows during a visit.
    QToolButton* back_;
    /// Buttons that the menus have too, and that a narrow window does without.
    std::vector<QWidget*> spare_;
};

} // namespace ghostwalk
