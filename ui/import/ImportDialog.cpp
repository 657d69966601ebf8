#include "ui/import/ImportDialog.h"

#include "core/io/table/TableFile.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Icons.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Waiting.h"
#include "ui/common/Widgets.h"
#include "ui/import/MarkedCells.h"
#include "ui/import/PreviewModel.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>
#include <QTableView>

#include <algorithm>

namespace taktline::ui {
namespace {

void addLabelled(QBoxLayout* row, const QString& text, QWidget* field) {
    QLabel* label = makeLabel(text, TextRole::Muted);
    field->setAccessibleName(text);
    row->addWidget(label);
    row->addWidget(field);
    row->addSpacing(12);
}

} // namespace

std::optional<io::LoadedProject> ImportDialog::run(std::string bytes, const QString& name, QWidget* parent) {
    ImportDialog dialog(std::move(bytes), name, parent);
    if (dialog.exec() != Accepted)
        return std::nullopt;
    // The user has seen the warnings, and they speak of a sheet that the project no longer has.
    dialog.m_table.findings.clear();
    return io::projectOf(std::move(dialog.m_table), io::Advice::None);
}

ImportDialog::ImportDialog(std::string bytes, const QString& name, QWidget* parent)
    : QDialog(parent), m_bytes(std::move(bytes)), m_name(name.toStdString()), m_sheets(new QComboBox(this)),
      m_headingRow(new QSpinBox(this)), m_matrix(new QComboBox(this)),
      m_rowOrder(new QCheckBox(tr("Each task follows the one above it"), this)),
      m_linksFile(new QPushButton(tr("Precedence from another file…"), this)),
      m_backToTasks(new QPushButton(tr("Back to the tasks"), this)), m_model(new PreviewModel(this)),
      m_preview(new QTableView(this)), m_findings(new QListWidget(this)),
      m_summary(makeLabel({}, TextRole::Strong)) {
    m_summary->setParent(this);
    readGrid();
    setWindowTitle(tr("Import %1").arg(name));
    resize(1060, 680);
    m_preview->setObjectName("importPreview");
    m_preview->setAccessibleName(tr("The cells of the sheet"));
    m_preview->setProperty("sheet", true);
    m_preview->setModel(m_model);
    m_preview->setItemDelegate(new MarkedCells(m_preview));
    m_preview->setWordWrap(false);
    m_preview->setSelectionMode(QAbstractItemView::SingleSelection);
    m_preview->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_preview->horizontalHeader()->setResizeContentsPrecision(100);
    m_preview->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    m_findings->setObjectName("importFindings");
    m_findings->setAccessibleName(tr("What to check"));
    m_findings->setWordWrap(true);
    m_findings->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_findings->setMaximumHeight(fontMetrics().height() * 9);
    m_summary->setObjectName("importSummary");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("importButton");
    m_import->setProperty("primary", true);
    m_import->setDefault(true);

    QFrame* card = makeCard();
    auto* inside = new QVBoxLayout(card);
    inside->addLayout(makeChoices());
    inside->addWidget(m_preview, 1);
    inside->addLayout(makeLinkChoices());
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_summary, 1);
    bottom->addWidget(buttons);
    auto* column = new QVBoxLayout(this);
    column->addWidget(
        makeParagraph(tr("Check what each column is read as. You can mend a marked cell here; the "
                         "file itself is not changed."),
                      TextRole::Muted));
    column->addWidget(card, 1);
    column->addWidget(m_findings);
    column->addLayout(bottom);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_findings, &QListWidget::currentRowChanged, this, &ImportDialog::showFinding);
    // Queued, because showing the result destroys the editor that has just spoken.
    connect(m_model, &PreviewModel::edited, this, &ImportDialog::reimport, Qt::QueuedConnection);
    reimport();
}

QLayout* ImportDialog::makeChoices() {
    auto* row = new QHBoxLayout;
    m_sheets->setObjectName("importSheet");
    m_sheets->setVisible(m_grid.separator == 0);
    if (m_grid.separator == 0)
        addLabelled(row, tr("Sheet"), m_sheets);
    listSheets();
    connect(m_sheets, &QComboBox::activated, this, [this](int index) {
        m_options = {.sheet = m_grid.sheets[index].name, .decimalMark = m_options.decimalMark};
        m_rowOrder->setChecked(false);
        reimport();
    });

    m_headingRow->setObjectName("importHeadingRow");
    m_headingRow->setRange(0, io::mostGridRows);
    m_headingRow->setSpecialValueText(tr("none"));
    m_headingRow->setKeyboardTracking(false);
    addLabelled(row, tr("Headings in row"), m_headingRow);
    connect(m_headingRow, &QSpinBox::valueChanged, this, [this](int number) {
        // Blank rows are not shown, so a step back passes over them.
        const auto isFilled = [&] {
            return std::ranges::binary_search(m_table.sheet->rows, number, {}, &io::GridRow::number);
        };
        while (m_table.sheet && number > 0 && number < m_table.headingRow && !isFilled())
            --number;
        m_options.headingRow = number;
        m_options.roles.clear();
        reimport();
    });

    auto* decimal = new QComboBox;
    decimal->setObjectName("importDecimal");
    decimal->addItems({tr("As the cells suggest"), tr("Point: 1,250.5"), tr("Comma: 1.250,5")});
    addLabelled(row, tr("Decimal mark"), decimal);
    connect(decimal, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_options.decimalMark = index == 0 ? std::nullopt : std::optional(index == 1 ? '.' : ',');
        reimport();
    });

    if (!m_grid.doubtfulEncoding.empty()) {
        auto* encodings = new QComboBox;
        encodings->addItem(tr("As the text suggests"));
        for (const auto& [title, name] : {std::pair(tr("Western European"), "WINDOWS-1252"),
                                          {tr("Central European"), "WINDOWS-1250"},
                                          {tr("Turkish"), "WINDOWS-1254"},
                                          {tr("Cyrillic"), "WINDOWS-1251"},
                                          {tr("Simplified Chinese"), "GB18030"},
                                          {tr("Traditional Chinese"), "BIG5"},
                                          {tr("Japanese"), "CP932"},
                                          {tr("Korean"), "CP949"},
                                          {tr("MS-DOS"), "CP850"},
                                          {tr("Macintosh"), "MACINTOSH"}})
            encodings->addItem(title, name);
        addLabelled(row, tr("Letters"), encodings);
        connect(encodings, &QComboBox::activated, this, [this, encodings](int index) {
            m_options.encoding =
                index == 0 ? std::nullopt : std::optional(encodings->currentData().toString().toStdString());
            m_model->show(nullptr, {});
            try {
                readGrid();
            } catch (const InputError& failure) {
                showError(this, tr("The file cannot be read so."), QString::fromUtf8(failure.what()));
            }
            reimport();
        });
    }
    row->addStretch();
    return row;
}

QLayout* ImportDialog::makeLinkChoices() {
    m_rowOrder->setObjectName("importRowOrder");
    m_linksFile->setObjectName("importLinksFile");
    m_matrix->addItems({tr("Matrix: as the order of the tasks suggests"),
                        tr("Matrix: the row's task comes first"),
                        tr("Matrix: the column's task comes first")});
    m_matrix->setAccessibleName(tr("How the matrix is read"));
    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{m_rowOrder, m_linksFile, m_matrix, m_backToTasks})
        row->addWidget(widget);
    row->addStretch();
    m_linksFile->setAutoDefault(false);
    m_backToTasks->setAutoDefault(false);
    connect(m_rowOrder, &QCheckBox::clicked, this, [this](bool on) {
        m_options.rowOrder = on;
        reimport();
    });
    connect(m_matrix, &QComboBox::activated, this, [this](int index) {
        m_options.matrixOrder = index == 0   ? std::nullopt
                                : index == 1 ? std::optional(io::MatrixOrder::RowFirst)
                                             : io::MatrixOrder::ColumnFirst;
        reimport();
    });
    connect(m_linksFile, &QPushButton::clicked, this, &ImportDialog::choosePrecedenceFile);
    connect(m_backToTasks, &QPushButton::clicked, this, [this] { showSheet(m_table.sheet); });
    return row;
}

void ImportDialog::listSheets() {
    for (const io::GridSheet& sheet : m_grid.sheets)
        m_sheets->addItem(sheet.hidden ? tr("%1 (hidden)").arg(qString(sheet.name)) : qString(sheet.name));
}

void ImportDialog::readGrid() {
    io::Grid grid;
    waitFor(parentWidget(), tr("Reading the table…"),
            [&] { grid = io::readGrid(m_bytes, m_name, m_options.encoding); });
    m_grid = std::move(grid);
}

void ImportDialog::reimport() {
    io::TableImport table;
    waitFor(isVisible() ? this : parentWidget(), tr("Reading the tasks…"),
            [&] { table = io::importTable(m_grid, m_options, m_precedence ? &*m_precedence : nullptr); });
    m_table = std::move(table);
    const QSignalBlocker quiet(m_headingRow);
    m_headingRow->setValue(m_table.headingRow);
    const auto mentions = [&](std::string_view flag) {
        return std::ranges::any_of(m_table.findings, [&](const io::Finding& each) {
            return each.flags.find(flag) != std::string::npos;
        });
    };
    m_sheets->setCurrentIndex(m_table.sheet ? static_cast<int>(m_table.sheet - m_grid.sheets.data()) : -1);
    m_matrix->setVisible(m_options.matrixOrder || mentions("--matrix"));
    m_rowOrder->setVisible(!m_table.hasPrecedence || m_options.rowOrder);
    m_linksFile->setVisible(!m_table.hasPrecedence || m_precedence);
    showSheet(m_table.sheet);
    listFindings();

    std::size_t links = 0;
    for (const Task& task : m_table.line.tasks)
        links += task.after.size();
    m_import->setEnabled(m_table.isUsable());
    m_summary->setText(m_table.isUsable()
                           ? tr("Tasks: %L1   Links: %L2").arg(m_table.line.tasks.size()).arg(links)
                           : tr("Settle what is marked in red, and then import."));
}

void ImportDialog::showSheet(const io::GridSheet* sheet) {
    io::GridSheet* own = nullptr;
    for (io::Grid* grid : {&m_grid, m_precedence ? &*m_precedence : &m_grid})
        for (io::GridSheet& each : grid->sheets)
            own = &each == sheet ? &each : own;
    const QPoint scrolled(m_preview->horizontalScrollBar()->value(), m_preview->verticalScrollBar()->value());
    const bool isSame = m_model->sheet() == sheet;
    m_model->show(own, m_table);
    m_backToTasks->setVisible(sheet != m_table.sheet);
    m_preview->setRowHidden(0, sheet != m_table.sheet);
    m_preview->setRowHeight(0, fontMetrics().height() + 16);
    for (int column = 0; column < m_model->columnCount(); ++column) {
        m_preview->resizeColumnToContents(column);
        const int letter = fontMetrics().averageCharWidth();
        m_preview->setColumnWidth(column,
                                  std::clamp(m_preview->columnWidth(column), letter * 23, letter * 36));
    }
    if (sheet == m_table.sheet)
        offerRoles();
    m_preview->horizontalScrollBar()->setValue(isSame ? scrolled.x() : 0);
    m_preview->verticalScrollBar()->setValue(isSame ? scrolled.y() : 0);
}

void ImportDialog::offerRoles() {
    for (int column = 0; column < std::min<int>(m_model->columnCount(), std::ssize(m_table.roles));
         ++column) {
        auto* box = new QComboBox;
        box->setObjectName("role" + qString(io::columnName(column)));
        box->setAccessibleName(tr("What column %1 is read as").arg(qString(io::columnName(column))));
        box->setMaxVisibleItems(16);
        for (const io::Role role : io::allRoles())
            box->addItem(nameOf(role));
        box->setCurrentIndex(static_cast<int>(m_table.roles[column]));
        box->setProperty("assigned", m_table.roles[column] != io::Role::Unused);
        m_preview->setIndexWidget(m_model->index(0, column), box);
        connect(
            box, &QComboBox::currentIndexChanged, this,
            [this, column](int index) { chooseRole(column, static_cast<io::Role>(index)); },
            Qt::QueuedConnection);
    }
}

void ImportDialog::chooseRole(int column, io::Role role) {
    if (!isRepeatable(role))
        std::erase_if(m_options.roles, [&](const auto& choice) { return choice.second == role; });
    m_options.roles[column] = role;
    reimport();
    if (QWidget* box = m_preview->indexWidget(m_model->index(0, column)))
        box->setFocus();
}

void ImportDialog::listFindings() {
    const QSignalBlocker quiet(m_findings);
    m_findings->clear();
    m_listed.clear();
    for (const io::Finding& finding : m_table.findings)
        m_listed.push_back(&finding);
    std::ranges::stable_sort(m_listed, std::greater(), &io::Finding::severity);
    for (const io::Finding* finding : m_listed) {
        const bool isError = finding->severity == Severity::Error;
        QString place = qString(finding->place);
        if (place.startsWith(qString(m_name)))
            place = place.mid(qString(m_name).size() + 2);
        if (const QString own = m_table.sheet ? "sheet " + qString(m_table.sheet->name) : "";
            finding->sheet == m_table.sheet && place.startsWith(own))
            place = place.mid(own.size() + 2);
        const QString message = qString(finding->message);
        new QListWidgetItem(
            themedIcon(isError ? "error" : "warning", isError ? &Theme::error : &Theme::attention),
            place.isEmpty() ? message : tr("%1: %2").arg(place.left(1).toUpper() + place.mid(1), message),
            m_findings);
    }
    m_findings->setVisible(!m_listed.empty());
}

void ImportDialog::showFinding(int row) {
    if (row < 0 || !m_listed[row]->sheet)
        return;
    if (m_listed[row]->sheet != m_model->sheet())
        showSheet(m_listed[row]->sheet);
    const QModelIndex cell = m_model->indexOf(m_listed[row]->spot);
    m_preview->setCurrentIndex(cell);
    m_preview->scrollTo(cell, QAbstractItemView::PositionAtCenter);
}

void ImportDialog::choosePrecedenceFile() {
    const QString path = askOpenPath(this, tr("Open a from/to list or a matrix"), tableFilter());
    if (path.isEmpty())
        return;
    try {
        io::Grid grid;
        waitFor(this, tr("Reading the table…"), [&] { grid = io::loadGrid(filePath(path)); });
        grid.fileName = QFileInfo(path).fileName().toStdString();
        m_model->show(nullptr, {});
        m_precedence = std::move(grid);
    } catch (const InputError& failure) {
        showError(this, tr("The file could not be read."), QString::fromUtf8(failure.what()));
    }
    reimport();
}

QString ImportDialog::nameOf(io::Role role) {
    const QStringList names{tr("Not read"),     tr("Task id"),       tr("Name"),         tr("Time"),
                            tr("Floor space"),  tr("Predecessors"),  tr("Successors"),   tr("Equipment"),
                            tr("Position"),     tr("Station today"), tr("Kind of work"), tr("Product's time"),
                            tr("Unit of time"), tr("Load"),          tr("Machine time"), tr("Walking time"),
                            tr("Side"),         tr("People"),        tr("Skill")};
    return names[static_cast<int>(role)];
}

} // namespace taktline::ui
