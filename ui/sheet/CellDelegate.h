#pragma once

#include <QStyledItemDelegate>

namespace taktline::ui {

/// Paints the cursor and the problems of a sheet, and gives its editor the keys of a spreadsheet.
class CellDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// While true, Left and Right end the edit instead of moving within the text.
    void setOvertyping(bool on) { m_overtyping = on; }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

signals:
    /// The cell was taken, and the key should now move the cursor.
    void leftBy(QKeyEvent* key);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool leavesCell(const QKeyEvent& key) const;
    /// A refused text stays in its editor, to be mended.
    bool finish(QWidget* editor);

    bool m_overtyping = false;
    mutable bool m_taken = true;
};

} // namespace taktline::ui
