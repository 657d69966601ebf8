#pragma once

#include "core/io/table/Import.h"

#include <QAbstractTableModel>

namespace taktline::ui {

/// A sheet's cells as the importer saw them, with the doubtful ones marked. Row 0 is left free for the
/// choice of each column's meaning. Where times were worked out, a first column shows how.
class PreviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// The sheet may be null, and must otherwise outlive its showing.
    void show(const io::GridSheet* sheet, const io::TableImport& table);
    const io::GridSheet* sheet() const { return m_sheet; }
    QModelIndex indexOf(io::Spot spot) const;
    io::Spot spotOf(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// The user wants this in a cell of the sheet.
    void edited(taktline::io::Spot spot, const QString& text);

private:
    const io::Finding* findingAt(int row, int column) const;
    int firstCellColumn() const { return m_workings.empty() ? 0 : 1; }
    QVariant workingAt(int row, int role) const;
    bool isRead(int row, int column) const;

    const io::GridSheet* m_sheet = nullptr;
    int m_columns = 0;
    bool m_isTaskSheet = false;
    int m_headingRow = 0;
    std::vector<io::Role> m_roles;
    std::vector<int> m_taskRows;
    std::map<int, std::string> m_workings;
    io::Origin m_origin;
    std::map<std::pair<int, int>, io::Finding> m_findings;
};

} // namespace taktline::ui
