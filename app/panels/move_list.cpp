#include "app/panels/move_list.h"

#include "app/widgets/parts.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rounding/legal_moves.h"
#include "render/teaching/runs/common/phrases.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

#include <QHideEvent>

namespace ghostwalk {

MoveList::MoveList(Session& session)
    : session_(session), introduction_(makeLabel({}, LabelRole::Muted, true)), list_(new QListWidget) {
    list_->setAccessibleName("Legal moves");
    list_->setMouseTracking(true);
    setFocusProxy(list_);
    auto* const close = new ChoiceRow;
    close->setChoices({{"Keep the run as it is", [this] { Q_EMIT finished(); }}});
    makeColumn(this, {makeLabel("Legal moves", LabelRole::Caps), introduction_, Slot(list_, 1), close},
               {16, 14, 12, 8}, 8);

    connect(list_, &QListWidget::entered, this, [this](const QModelIndex& index) { preview(index.row()); });
    connect(list_, &QListWidget::currentRowChanged, this, &MoveList::preview);
    connect(list_, &QListWidget::clicked, this, [this](const QModelIndex& index) { take(index.row()); });
    connect(list_, &QListWidget::activated, this, [this](const QModelIndex& index) { take(index.row()); });
    const auto abandon = [this] {
        if (std::exchange(step_, std::nullopt)) {
            Q_EMIT finished();
        }
    };
    connect(&session, &Session::runChanged, this, abandon);
    connect(&session, &Session::currentChanged, this, [this, abandon] {
        if (step_ != session_.runStep()) {
            abandon();
        }
    });
}

void MoveList::load() {
    const Run& run = session_.runStory()->run();
    const RoundingState state(run.rounding.value(), stepsBeforeMove(session_.runStepInfo()).value());
    const Move own = moveAt(run, session_.runStepInfo());
    step_.reset();
    moves_ = LegalMoves(state).list();
    list_->clear();
    for (int at = 0; at < sizeOf(moves_); ++at) {
        const bool isOwn = isAmong(own, {moves_[at]}, state);
        taken_ = isOwn ? at : taken_;
        list_->addItem(qs(moveTitle(state, moves_[at]) + (isOwn ? "   (this run)" : "")));
    }
    const bool ghosts = std::holds_alternative<step::Ghost>(own);
    introduction_->setText(qs(moves_.size() == 1
                                  ? fmt::format("This is the only legal move{}.",
                                                ghosts ? ", since a ghost comes before any drop" : "")
                                  : fmt::format("Any of these {} is legal. Point at one, or use ↑ ↓, to see "
                                                "it; a click or Enter takes it. Undo leads back.",
                                                moves_.size())));
    list_->setCurrentRow(taken_);
    step_ = session_.runStep();
}

void MoveList::preview(int row) {
    if (step_) {
        View view{.original = session_.runView().original};
        view.passing = OwnState::of(row >= 0 && row != taken_ ? MovePreview{moves_[row]} : MovePreview());
        session_.setView(view);
    }
}

void MoveList::take(int row) {
    if (step_ && row != taken_) {
        session_.branch(*step_, moves_[row]);
    }
    Q_EMIT finished();
}

void MoveList::leaveEvent(QEvent* /*event*/) {
    preview(-1);
}

void MoveList::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        preview(-1);
        step_.reset();
    }
}

} // namespace ghostwalk
