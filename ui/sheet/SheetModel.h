#pragma once

#include "ui/sheet/Block.h"

#include <QAbstractTableModel>

#include <memory>

namespace taktline::ui {

/// A sheet of the document, with a blank row at the end. As in a spreadsheet, sorting and filtering happen
/// when asked for: an edit neither moves nor hides its row.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Holds a `QColor` on a cell with a problem.
    static constexpr int problemRole = Qt::UserRole;
    /// Holds a `QColor` on a cell with a pace or a cut. The style sheet would hide an ordinary background.
    static constexpr int tintRole = Qt::UserRole + 1;
    /// Texts by row and column. Rows from the blank one on add items.
    using Cells = std::map<int, std::map<int, QString>>;

    SheetModel(Document& document, std::unique_ptr<const Sheet> sheet, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;
    /// Shows only the rows that hold the text.
    void setFilter(const QString& text);

    const Sheet& sheet() const { return *m_sheet; }
    const std::vector<Column>& columns() const { return m_columns; }
    int blankRow() const { return static_cast<int>(m_items.size()); }
    /// -1 for the blank row.
    int itemAt(int row) const { return row >= 0 && row < blankRow() ? m_items[row] : -1; }
    /// -1 if the filter hides it.
    int rowOf(int item) const;
    QString text(int row, int column) const;

    /// All in one step, or nothing and `refused`.
    bool write(const QString& step, const Cells& cells);
    /// Goes by the block's headings if it has any. Returns the cells that it covers; none if it is refused.
    Cells paste(Block block, const QModelIndex& corner);
    void insertItems(int row, int count);
    void removeItems(const std::set<int>& rows, QWidget* parent);

    /// Starts anew if the sheet has other columns by now, and says whether it did.
    bool followColumns();

signals:
    /// The rows show the document's line again.
    void refreshed();
    void refused(const QString& message);
    void noted(const QString& message);

private:
    struct Problem {
        Severity severity = Severity::Warning;
        QStringList messages;
    };

    void restart();
    void refresh();
    void findProblems();
    std::vector<int> arrangedItems() const;
    std::vector<int> followedItems(const Line& line) const;
    void rearrange();
    QString shownText(int row, int column) const;
    /// Words the refusal of a cell.
    using Complaint = std::function<QString(int row, const QString& column, const QString& reason)>;
    bool apply(const QString& step, const Cells& cells, const Complaint& complaint, QStringList notes);
    /// The column for each of the block's, or -1. Throws `Refusal`.
    std::vector<int> targetColumns(const Block& block, const std::vector<Heading>& headings, int first,
                                   QStringList& notes) const;

    Document& m_document;
    std::unique_ptr<const Sheet> m_sheet;
    /// A copy, so that views never see the rows change before they are told.
    Line m_line;
    std::vector<Column> m_columns;
    /// The item of each row.
    std::vector<int> m_items;
    /// By item and column.
    std::map<std::pair<int, int>, Problem> m_problems;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    QString m_filter;
};

} // namespace taktline::ui
