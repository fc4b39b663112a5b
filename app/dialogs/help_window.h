#pragma once

#include <QDialog>

class QTabWidget;
class QTextBrowser;

namespace ghostwalk {

/// The glossary, the keys, the notes on the paper and the credits, beside the main window.
class HelpWindow : public QDialog {
public:
    enum class Page { Glossary, Keys, Paper, About };

    explicit HelpWindow(QWidget* parent);
    void showPage(Page page);

private:
    void fill();

    QTabWidget* tabs_;
    std::vector<QTextBrowser*> pages_;
};

} // namespace ghostwalk
