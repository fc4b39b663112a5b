#pragma once

#include "app/session/job.h"
#include "engine/model/instance.h"

#include <QDialog>

namespace ghostwalk {

/// A dialog whose outcome is a graph.
class GraphDialog : public QDialog {
    Q_OBJECT

public:
    using QDialog::QDialog;

Q_SIGNALS:
    void made(const ghostwalk::Instance& instance);
};

/// A blank graph, or one from a generator.
class NewGraphDialog : public GraphDialog {
public:
    explicit NewGraphDialog(QWidget* parent);
};

/// Searches for a small instance with the events that the user ticks.
class ExampleDialog : public GraphDialog {
public:
    explicit ExampleDialog(QWidget* parent);

private:
    Job job_;
};

} // namespace ghostwalk
