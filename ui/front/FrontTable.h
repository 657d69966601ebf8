#pragma once

#include "ui/prefer/Judgement.h"

#include <QWidget>

class QSortFilterProxyModel;
class QTableView;

namespace taktline::ui {

/// The front as a sortable table, a row for each point.
class FrontTable : public QWidget {
    Q_OBJECT

public:
    FrontTable();

    void setAnswer(const SolvedStudy& answer, const Judgement& judgement = {});

signals:
    void pointPicked(int index);

private:
    class Model;

    void fitColumns();

    Model* m_model;
    QSortFilterProxyModel* m_sorted;
    QTableView* m_view;
    std::optional<Values> m_chosen;
    bool m_updating = false;
};

} // namespace taktline::ui
