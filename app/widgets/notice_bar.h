#pragma once

#include "app/widgets/parts.h"

#include <QFrame>

namespace ghostwalk {

/// A strip above the graph for errors and notices, so that nothing pops up over it.
class NoticeBar : public QFrame {
public:
    NoticeBar();

    void inform(const QString& text, std::vector<Choice> choices = {}) {
        present("remark", text, std::move(choices));
    }
    void complain(const QString& text, std::vector<Choice> choices = {}) {
        present("alarm", text, std::move(choices));
    }
    /// The first few, and a way to see them all.
    void list(const std::vector<std::string>& notices);
    /// Empty while the bar is hidden.
    [[nodiscard]] QString text() const { return isHidden() ? QString() : label_->text(); }

private:
    void present(const char* role, const QString& text, std::vector<Choice> choices);

    QLabel* label_;
    ChoiceRow* choices_;
};

} // namespace ghostwalk
