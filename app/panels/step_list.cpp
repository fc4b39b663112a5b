#include "app/panels/step_list.h"

#include "app/widgets/appearance.h"
#include "engine/base/containers.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace ghostwalk {

namespace {

using Kind = StepListModel::Row::Kind;

class StepDelegate : public QStyledItemDelegate {
public:
    StepDelegate(const StepListModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& /*index*/) const override {
        return {100, scaled(30)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Theme& theme = currentTheme();
        const StepListModel::Row& row = model_.row(index.row());
        const QRectF box = QRectF(option.rect).adjusted(6, 1, -6, -1);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (row.kind == Kind::Section) {
            painter->setFont(uiFont(11, true));
            painter->setPen(theme.muted);
            painter->drawText(box.adjusted(8, 0, 0, -3), Qt::AlignBottom, index.data().toString().toUpper());
        } else {
            const Tone tone = model_.toneOf(row);
            const bool selected = option.state.testFlag(QStyle::State_Selected);
            painter->setPen(selected && option.state.testFlag(QStyle::State_HasFocus)
                                ? QPen(theme.colourOf(tone))
                                : QPen(Qt::NoPen));
            if (selected || option.state.testFlag(QStyle::State_MouseOver)) {
                painter->setBrush(selected ? theme.tint(theme.colourOf(tone), 0.16) : theme.panel);
                painter->drawRoundedRect(box, 6, 6);
            }
            paintBullet(*painter, {box.left() + 16, box.center().y()}, row.kind,
                        tone == Tone::Neutral ? theme.pale : theme.colourOf(tone));
            painter->setFont(uiFont(13, selected));
            painter->setPen(row.kind == Kind::Single ? theme.ink : theme.muted);
            const QRectF text = box.adjusted(30, 0, -2, 0);
            painter->drawText(text, Qt::AlignVCenter,
                              painter->fontMetrics().elidedText(index.data().toString(), Qt::ElideRight,
                                                                qRound(text.width())));
        }
        painter->restore();
    }

private:
    static void paintBullet(QPainter& painter, QPointF centre, Kind kind, const QColor& colour) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(kind == Kind::Single ? colour : currentTheme().muted);
        if (kind == Kind::Single) {
            painter.drawEllipse(centre, 4.5, 4.5);
        } else {
            const QPolygonF arrow = QPolygonF() << QPointF(-3, -5) << QPointF(5, 0) << QPointF(-3, 5);
            painter.drawPolygon(QTransform()
                                    .translate(centre.x(), centre.y())
                                    .rotate(kind == Kind::Fold ? 0 : 90)
                                    .map(arrow));
        }
    }

    const StepListModel& model_;
};

} // namespace

void StepListModel::setStory(std::shared_ptr<const Story> story, int lastStep) {
    if (story != story_) {
        unfolded_.clear();
    }
    story_ = std::move(story);
    lastStep_ = story_ ? lastStep : -1;
    rebuild();
}

void StepListModel::toggleFold(int firstStep) {
    if (!unfolded_.insert(firstStep).second) {
        unfolded_.erase(firstStep);
    }
    rebuild();
}

void StepListModel::rebuild() {
    beginResetModel();
    rows_.clear();
    int unfoldedUntil = -1;
    for (int step = 0; step <= lastStep_; ++step) {
        const std::optional<Story::Fold> fold = step > unfoldedUntil ? story_->foldFrom(step) : std::nullopt;
        if (fold && fold->last <= lastStep_) {
            const bool isOpen = unfolded_.contains(step);
            rows_.push_back({isOpen ? Kind::Unfolded : Kind::Fold, step});
            unfoldedUntil = fold->last;
            if (!isOpen) {
                step = fold->last;
                continue;
            }
        }
        if (step == 0 || story_->steps()[step].section != story_->steps()[step - 1].section) {
            rows_.push_back({Kind::Section, step});
        }
        rows_.push_back({Kind::Single, step});
    }
    endResetModel();
}

int StepListModel::rowOf(int step) const {
    const auto after = std::ranges::upper_bound(rows_, step, {}, &Row::first);
    return static_cast<int>(after - rows_.begin()) - 1;
}

Tone StepListModel::toneOf(const Row& row) const {
    return row.kind == Kind::Single ? story_->steps()[row.first].tone : Tone::Neutral;
}

int StepListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : sizeOf(rows_);
}

QVariant StepListModel::data(const QModelIndex& index, int role) const {
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
        return {};
    }
    const Row& shown = rows_[index.row()];
    const StepInfo& first = story_->steps()[shown.first];
    QString text = qs(shown.kind == Kind::Section ? first.section : first.title);
    if (shown.kind == Kind::Fold || shown.kind == Kind::Unfolded) {
        text = qs(story_->foldFrom(shown.first).value().title);
        return role == Qt::ToolTipRole
                   ? (first.iteration > 0 ? "Iterations " : "") + text + ". Click to fold or unfold."
                   : text;
    }
    return role == Qt::ToolTipRole ? plainTooltip(text) : text;
}

Qt::ItemFlags StepListModel::flags(const QModelIndex& index) const {
    return index.isValid() && rows_[index.row()].kind != Kind::Section
               ? Qt::ItemIsEnabled | Qt::ItemIsSelectable
               : Qt::NoItemFlags;
}

StepList::StepList(Session& session) : session_(session) {
    setAccessibleName("Steps");
    setModel(&model_);
    setItemDelegate(new StepDelegate(model_, this));
    setUniformItemSizes(true);
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);

    const auto reload = [this] {
        const QScopedValueRollback quietly(reflecting_, true);
        model_.setStory(session_.runStory(), session_.lastRunStep());
        reflect();
    };
    connect(&session, &Session::runChanged, this, reload);
    connect(&session, &Session::horizonChanged, this, reload);
    connect(&session, &Session::currentChanged, this, &StepList::reflect);
    connect(&Appearance::instance(), &Appearance::changed, this, [this] {
        updateGeometry();
        doItemsLayout();
        scrollTo(currentIndex());
    });
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& current) {
        if (!reflecting_ && current.isValid() && model_.row(current.row()).kind != Kind::Unfolded) {
            session_.goTo(model_.row(current.row()).first);
        }
    });
    const auto toggle = [this](const QModelIndex& index) {
        if (const StepListModel::Row row = model_.row(index.row());
            row.kind == Kind::Fold || row.kind == Kind::Unfolded) {
            model_.toggleFold(row.first);
            reflect();
        }
    };
    connect(this, &QListView::clicked, this, toggle);
    connect(this, &QListView::activated, this, toggle);
}

QSize StepList::sizeHint() const {
    return {scaled(214), 200};
}

void StepList::reflect() {
    const QScopedValueRollback quietly(reflecting_, true);
    const int row = model_.rowOf(session_.runStep());
    if (row >= 0 && row != currentIndex().row()) {
        setCurrentIndex(model_.index(row));
        // Keeps a row or two of context in view on either side.
        scrollTo(model_.index(std::max(row - 1, 0)));
        scrollTo(model_.index(std::min(row + 2, model_.rowCount({}) - 1)));
    }
}

} // namespace ghostwalk
