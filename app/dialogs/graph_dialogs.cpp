#include "app/dialogs/graph_dialogs.h"

#include "app/editor/draft.h"
#include "app/widgets/parts.h"
#include "engine/examples/generators.h"
#include "engine/examples/search.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSpinBox>

namespace ghostwalk {

namespace {

QFormLayout* makeForm(QDialog& dialog, const QString& title, const QString& introduction) {
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(440);
    auto* const form = new QFormLayout(&dialog);
    form->setContentsMargins(20, 18, 20, 16);
    form->setSpacing(10);
    form->addRow(makeLabel(introduction, LabelRole::Muted, true));
    return form;
}

QSpinBox* addNumber(QFormLayout& form, const QString& name, int least, int most, int value) {
    QSpinBox* const box = makeSpinBox(name, least, most, value);
    form.addRow(most < 1'000 ? QString("%1 (%2 to %3)").arg(name).arg(least).arg(most) : name, box);
    return box;
}

QSpinBox* addSeed(QFormLayout& form) {
    return addNumber(form, "Seed", 0, std::numeric_limits<int>::max(),
                     QRandomGenerator::global()->bounded(1, 10'000));
}

/// The button acts only while every number is in range. Until then, the status says which is not.
QPushButton* addButtons(QDialog& dialog, QFormLayout& form, QLabel* status, const QString& verb,
                        const std::function<void()>& act) {
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* const go = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(go, &QPushButton::clicked, &dialog, [&dialog, status, act] {
        const std::optional<QString> complaint = complaintAboutNumbers(dialog);
        complaint ? status->setText(*complaint) : act();
    });
    form.addRow(status);
    form.addRow(buttons);
    return go;
}

} // namespace

NewGraphDialog::NewGraphDialog(QWidget* parent) : GraphDialog(parent) {
    QFormLayout* const form = makeForm(
        *this, "New graph",
        "Start from nothing, or from a generated graph. To start from a sample, open it and press Edit.");
    QComboBox* const family =
        makeComboBox("Start from", {"A blank canvas", "A cycle", "A prism", "A complete graph",
                                    "Random points", "A random tree with links"});
    form->addRow("Start from", family);
    QSpinBox* const size = addNumber(*form, "Vertices", 3, 140, 6);
    QSpinBox* const seed = addSeed(*form);
    const auto enable = [=] {
        size->setEnabled(family->currentIndex() > 0);
        seed->setEnabled(family->currentIndex() > 0);
    };
    connect(family, qOverload<int>(&QComboBox::currentIndexChanged), this, enable);
    enable();
    addButtons(*this, *form, makeLabel(" ", LabelRole::Muted, true), "Create", [this, family, size, seed] {
        Instance blank;
        blank.title = Draft::untitled;
        accept();
        Q_EMIT made(family->currentIndex() == 0 ? blank
                                                : generate(static_cast<Family>(family->currentIndex() - 1),
                                                           size->value(), seed->value()));
    });
}

ExampleDialog::ExampleDialog(QWidget* parent) : GraphDialog(parent) {
    QFormLayout* const form =
        makeForm(*this, "Find me an example",
                 "On nearly every small random graph the LP is integral at once. This searches for one on "
                 "which something happens. Each seed gives another, and always the same one.");
    auto* const ghost = new QCheckBox("A ghost after a contraction");
    auto* const nested = new QCheckBox("Nested contractions");
    auto* const barrier = new QCheckBox("A barrier when ghosts are off");
    ghost->setChecked(true);
    for (QCheckBox* const box : {ghost, nested, barrier}) {
        form->addRow(box);
    }
    QSpinBox* const size = addNumber(*form, "Vertices", ExampleRequest::fewestVertices,
                                     ExampleRequest::mostVertices, ExampleRequest().vertices);
    QSpinBox* const seed = addSeed(*form);
    QLabel* const status = makeLabel(" ", LabelRole::Muted, true);
    status->setAccessibleName("Search status");
    const auto start = [this, ghost, nested, barrier, size, seed, status] {
        const ExampleRequest request{{ghost->isChecked(), nested->isChecked(), barrier->isChecked()},
                                     size->value(),
                                     static_cast<std::uint64_t>(seed->value())};
        job_.start([this, request, status](const Monitor& monitor, const Job::Post&) -> Job::Delivery {
            return [this, status, found = findExample(request, monitor)] {
                if (found) {
                    accept();
                    Q_EMIT made(*found);
                } else {
                    status->setText("Nothing was found. Try another seed, more vertices or fewer events.");
                }
            };
        });
    };
    QPushButton* const search = addButtons(*this, *form, status, "Search", start);
    connect(&job_, &Job::progressed, status, &QLabel::setText);
    connect(&job_, &Job::failed, status, &QLabel::setText);
    connect(&job_, &Job::runningChanged, search, [this, search] { search->setEnabled(!job_.isRunning()); });
    connect(this, &QDialog::rejected, &job_, &Job::cancel);
}

} // namespace ghostwalk
