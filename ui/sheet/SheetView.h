#pragma once

#include "ui/sheet/SheetModel.h"

#include <QTableView>

namespace taktline::ui {

class CellDelegate;

/// A sheet with the keys and the clipboard of a spreadsheet.
class SheetView : public QTableView {
    Q_OBJECT

public:
    SheetView(Document& document, std::unique_ptr<const Sheet> sheet, const QString& name,
              const QString& title);

    SheetModel& sheetModel() const { return *m_model; }
    /// Puts the cursor there. False if the filter hides the item.
    bool goTo(int item, int column);
    void insertRows();
    void deleteRows();

signals:
    void focused();

protected:
    using QTableView::edit;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

    /// True if a pasted block has been dealt with, and is not to go into the cells.
    virtual bool takesWhole(const Block&) { return false; }
    void fitColumns();

private:
    void addCommands();
    void moveTo(int row, int column);
    void moveByEnter(bool backwards);
    void moveByTab(bool backwards);
    std::set<int> chosenRows() const;
    std::set<int> chosenColumns() const;
    /// Each selected cell but those of the blank row, with the text for it.
    SheetModel::Cells chosenCells(const std::function<QString(int column)>& textFor) const;
    void copy(bool withHeadings);
    void paste();
    void clearCells();
    void fillDown();

    SheetModel* m_model;
    CellDelegate* m_delegate;
    /// Where a run of Tab keys began, for Enter to return to; otherwise -1.
    int m_tabStart = -1;
};

} // namespace taktline::ui
