#include "ui/import/ImportDialog.h"

#include "core/io/table/TableFile.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Waiting.h"
#include "ui/common/Widgets.h"
#include "ui/import/FindingList.h"
#include "ui/import/MarkedCells.h"
#include "ui/import/PreviewModel.h"
#include "ui/import/RoleBox.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>
#include <QTableView>
#include <QTimer>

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

QList<std::pair<QString, QString>> timeUnits() {
    return {{ImportDialog::tr("Seconds"), "s"},
            {ImportDialog::tr("Minutes"), "min"},
            {ImportDialog::tr("Hours"), "h"},
            {ImportDialog::tr("Hundredths of a minute"), "cmin"},
            {ImportDialog::tr("TMU"), "TMU"}};
}

} // namespace

std::optional<ImportDialog::Imported> ImportDialog::run(std::string bytes, const QString& name,
                                                        QWidget* parent, const Line* toUpdate) {
    ImportDialog dialog(std::move(bytes), name, parent, toUpdate);
    if (dialog.exec() != Accepted)
        return std::nullopt;
    // The user has seen the warnings, and they speak of a sheet that the project no longer has.
    dialog.m_table.findings.clear();
    SheetCoverage coverage = io::coverageOf(dialog.m_table);
    return Imported{io::projectOf(std::move(dialog.m_table), io::Advice::None), std::move(coverage)};
}

ImportDialog::ImportDialog(std::string bytes, const QString& name, QWidget* parent, const Line* toUpdate)
    : QDialog(parent), m_bytes(std::move(bytes)), m_name(name.toStdString()),
      m_asksForUnit(toUpdate == nullptr || toUpdate->units.time.empty()), m_sheets(new QComboBox(this)),
      m_headingRow(new QSpinBox(this)), m_unit(new QComboBox(this)), m_direction(new QComboBox(this)),
      m_range(new QLineEdit(this)), m_startOver(new QPushButton(tr("Start over"), this)),
      m_matrix(new QComboBox(this)),
      m_rowOrder(new QCheckBox(tr("Each task follows the one above it"), this)),
      m_linksFile(new QPushButton(tr("Precedence from another file…"), this)),
      m_backToTasks(new QPushButton(tr("Back to the tasks"), this)), m_model(new PreviewModel(this)),
      m_preview(new QTableView(this)), m_findings(new FindingList(this)),
      m_summary(makeLabel({}, TextRole::Strong)) {
    m_summary->setParent(this);
    readGrid();
    setWindowTitle(tr("Import %1").arg(name));
    resize(1060, 680);
    m_preview->setObjectName("importPreview");
    // The arithmetic of a time ends in its result.
    m_preview->setTextElideMode(Qt::ElideMiddle);
    m_preview->setTabKeyNavigation(false);
    m_preview->setAccessibleName(tr("The cells of the sheet"));
    m_preview->setProperty("sheet", true);
    m_preview->setModel(m_model);
    m_preview->setItemDelegate(new MarkedCells(m_preview));
    m_preview->setWordWrap(false);
    m_preview->setSelectionMode(QAbstractItemView::SingleSelection);
    m_preview->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_preview->horizontalHeader()->setResizeContentsPrecision(100);
    m_preview->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    addRowActions();
    m_summary->setObjectName("importSummary");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(toUpdate ? tr("Compare…") : tr("Import"), QDialogButtonBox::AcceptRole);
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
    column->addWidget(makeParagraph(tr("Check what each column is read as. You can mend a cell here, or "
                                       "leave a row out with a right click; the file itself is not changed."),
                                    TextRole::Muted));
    column->addWidget(card, 1);
    column->addWidget(m_findings);
    column->addLayout(bottom);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_findings, &FindingList::chosen, this, &ImportDialog::showFinding);
    connect(m_findings, &FindingList::answered, this, [this](const io::Answer& answer) {
        answer.give(m_options);
        reimport();
    });
    // Queued, because showing the result destroys the editor that has just spoken.
    connect(m_model, &PreviewModel::edited, this, &ImportDialog::mendCell, Qt::QueuedConnection);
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
        reimport();
    });

    m_headingRow->setObjectName("importHeadingRow");
    m_headingRow->setRange(0, io::mostGridRows);
    m_headingRow->setSpecialValueText(tr("none"));
    m_headingRow->setKeyboardTracking(false);
    addLabelled(row, tr("Headings in row"), m_headingRow);
    connect(m_headingRow, &QSpinBox::valueChanged, this, [this](int number) {
        // Blank rows are not shown, so a step back passes over them.
        const auto isFilled = [&] { return m_table.shownSheet().rowNumbered(number) != nullptr; };
        while (m_table.sheet && number > 0 && number < m_table.headingRow && !isFilled())
            --number;
        m_options.headingRow = number;
        m_options.direction = m_table.direction;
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

    m_unit->setObjectName("importUnit");
    m_unit->addItem(tr("As the table says"));
    for (const auto& [title, unit] : timeUnits())
        m_unit->addItem(title, unit);
    addLabelled(row, tr("Unit of time"), m_unit);
    connect(m_unit, &QComboBox::activated, this, [this](int index) {
        m_options.timeUnit =
            index == 0 ? std::nullopt : std::optional(m_unit->currentData().toString().toStdString());
        reimport();
    });

    if (!m_grid.doubtfulEncoding.empty()) {
        auto* encodings = new QComboBox;
        encodings->setObjectName("importLetters");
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
            const std::optional<std::string> before = m_options.encoding;
            m_options.encoding =
                index == 0 ? std::nullopt : std::optional(encodings->currentData().toString().toStdString());
            m_model->show(nullptr, {});
            if (!attempt(this, tr("The file cannot be read so."), [this] { readGrid(); })) {
                m_options.encoding = before;
                encodings->setCurrentIndex(before ? encodings->findData(qString(*before)) : 0);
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
    m_matrix->setObjectName("importMatrix");
    m_matrix->addItems({tr("Matrix: as the order of the tasks suggests"),
                        tr("Matrix: the row's task comes first"),
                        tr("Matrix: the column's task comes first")});
    m_matrix->setAccessibleName(tr("How the matrix is read"));
    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{m_rowOrder, m_linksFile, m_matrix, m_backToTasks})
        row->addWidget(widget);
    row->addStretch();
    m_direction->setObjectName("importDirection");
    m_direction->addItems({tr("down"), tr("across")});
    addLabelled(row, tr("Tasks run"), m_direction);
    m_range->setObjectName("importRange");
    m_range->setProperty("field", true);
    m_range->setPlaceholderText(tr("all, or A3:F40"));
    m_range->setFixedWidth(fontMetrics().averageCharWidth() * 18);
    addLabelled(row, tr("Cells"), m_range);
    m_startOver->setObjectName("importStartOver");
    m_startOver->setToolTip(
        tr("Takes back the choices made here. Mended cells, the decimal mark and the letters stay."));
    m_startOver->setAutoDefault(false);
    row->addWidget(m_startOver);
    connect(m_direction, &QComboBox::activated, this, [this](int index) {
        m_options = {.sheet = m_options.sheet,
                     .decimalMark = m_options.decimalMark,
                     .encoding = m_options.encoding,
                     .direction = static_cast<io::Direction>(index),
                     .range = m_options.range,
                     .timeUnit = m_options.timeUnit};
        reimport();
    });
    connect(m_range, &QLineEdit::textEdited, this, [this](const QString& text) {
        const std::optional<io::CellRange> range = io::parseCellRange(text.toStdString());
        if (!range && !text.isEmpty()) {
            showSummary();
            return;
        }
        m_options.range = range;
        reimport();
    });
    connect(m_startOver, &QPushButton::clicked, this, [this] {
        m_options = {.decimalMark = m_options.decimalMark, .encoding = m_options.encoding};
        // The preview and the findings point into it until they are replaced.
        const std::optional<io::Grid> old = std::exchange(m_precedence, std::nullopt);
        reimport();
    });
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
    connect(m_backToTasks, &QPushButton::clicked, this,
            [this] { showSheet(m_table.sheet ? &m_table.shownSheet() : nullptr); });
    return row;
}

void ImportDialog::addRowActions() {
    m_preview->setContextMenuPolicy(Qt::ActionsContextMenu);
    for (const bool isTask : {false, true}) {
        QAction* action =
            m_preview->addAction(isTask ? tr("Read this row as a &task") : tr("&Leave this row out"));
        action->setObjectName(isTask ? "importTaskRow" : "importSkipRow");
        connect(action, &QAction::triggered, this, [this, isTask] {
            const int row = m_model->spotOf(m_preview->currentIndex()).row;
            if (row == 0 || m_backToTasks->isVisible())
                return;
            m_options.chooseRows({row, row}, isTask);
            reimport();
        });
    }
}

void ImportDialog::listSheets() {
    for (const io::GridSheet& sheet : m_grid.sheets)
        m_sheets->addItem(sheet.hidden ? tr("%1 (hidden)").arg(qString(sheet.name)) : qString(sheet.name));
}

void ImportDialog::readGrid() {
    io::Grid grid;
    waitOrCancel(isVisible() ? this : parentWidget(), tr("Reading the table…"),
                 [&](const io::Progress& progress) {
                     grid = io::readGrid(m_bytes, m_name, m_options.encoding, progress);
                 });
    for (const auto& [spot, text] : m_mends)
        grid.sheets.at(0).cellAt(spot) = {text};
    m_grid = std::move(grid);
}

void ImportDialog::reimport() {
    io::TableImport table;
    if (isVisible())
        waitFor(this, tr("Reading the tasks…"),
                [&] { table = io::importTable(m_grid, m_options, m_precedence ? &*m_precedence : nullptr); });
    else
        waitOrCancel(parentWidget(), tr("Reading the tasks…"), [&](const io::Progress& progress) {
            table = io::importTable(m_grid, m_options, nullptr, progress);
        });
    // The preview may still show the old table's rearranged cells.
    const io::TableImport old = std::exchange(m_table, std::move(table));
    showOptions();
    showSheet(m_table.sheet ? &m_table.shownSheet() : nullptr);
    listFindings();
    showSummary();
}

void ImportDialog::showSummary() {
    const bool hasBadRange = !m_range->text().isEmpty() && !io::parseCellRange(m_range->text().toStdString());
    setStyleFlag(m_range, "invalid", hasBadRange);
    std::size_t links = 0;
    for (const Task& task : m_table.line.tasks)
        links += task.after.size();
    m_import->setEnabled(m_table.isUsable() && !hasBadRange);
    m_summary->setText(hasBadRange ? tr("Give the cells as A3:F40, A:F or 3:40, or leave the field empty.")
                       : m_table.isUsable()
                           ? tr("Tasks: %L1   Links: %L2").arg(m_table.line.tasks.size()).arg(links)
                           : tr("Settle what is marked in red first."));
}

void ImportDialog::showOptions() {
    const QSignalBlocker quiet(m_headingRow);
    m_headingRow->setValue(m_table.headingRow);
    const bool hasMatrix = std::ranges::any_of(m_table.findings, [&](const io::Finding& each) {
        return each.flags.find("--matrix") != std::string::npos;
    });
    m_sheets->setCurrentIndex(m_table.sheet ? static_cast<int>(m_table.sheet - m_grid.sheets.data()) : -1);
    m_unit->setCurrentIndex(std::max(0, m_unit->findData(qString(m_options.timeUnit.value_or("")))));
    m_direction->setCurrentIndex(static_cast<int>(m_table.direction));
    if (!m_range->hasFocus())
        m_range->setText(m_options.range ? qString(io::textOf(*m_options.range)) : QString());
    m_startOver->setEnabled(m_options.any() || m_precedence);
    m_matrix->setCurrentIndex(!m_options.matrixOrder                                ? 0
                              : *m_options.matrixOrder == io::MatrixOrder::RowFirst ? 1
                                                                                    : 2);
    m_matrix->setVisible(m_options.matrixOrder || hasMatrix);
    m_rowOrder->setChecked(m_options.rowOrder);
    m_rowOrder->setVisible(!m_table.hasPrecedence || m_options.rowOrder);
    m_linksFile->setVisible(!m_table.hasPrecedence || m_precedence);
}

void ImportDialog::mendCell(io::Spot spot, const QString& text) {
    const bool isRearranged = m_table.rearranged && m_model->sheet() == m_table.rearranged.get();
    const io::GridSheet* source = isRearranged ? m_table.sheet : m_model->sheet();
    spot = isRearranged ? m_table.origin(spot) : spot;
    if (spot.row < 1 || spot.column < 0)
        return;
    if (source == m_grid.sheets.data())
        m_mends[spot] = text.toStdString();
    for (io::Grid* grid : {&m_grid, m_precedence ? &*m_precedence : &m_grid}) {
        for (io::GridSheet& sheet : grid->sheets) {
            if (&sheet != source)
                continue;
            sheet.cellAt(spot) = {text.toStdString()};
            std::erase(sheet.doubtfulFormulas, spot);
        }
    }
    reimport();
}

void ImportDialog::showSheet(const io::GridSheet* sheet) {
    const QPoint scrolled(m_preview->horizontalScrollBar()->value(), m_preview->verticalScrollBar()->value());
    const bool isSame = m_model->sheet() && sheet && m_model->sheet()->name == sheet->name;
    const bool showsTasks = !m_table.sheet || sheet == &m_table.shownSheet();
    m_model->show(sheet, m_table);
    m_backToTasks->setVisible(!showsTasks);
    m_preview->setRowHidden(0, !showsTasks);
    m_preview->setRowHeight(0, fontMetrics().height() + 16);
    for (int column = 0; column < m_model->columnCount(); ++column) {
        m_preview->resizeColumnToContents(column);
        const int letter = fontMetrics().averageCharWidth();
        m_preview->setColumnWidth(
            column, std::clamp(m_preview->columnWidth(column), letter * 21,
                               letter * (m_model->spotOf(m_model->index(0, column)).column < 0 ? 70 : 36)));
    }
    if (showsTasks)
        offerRoles();
    m_preview->horizontalScrollBar()->setValue(isSame ? scrolled.x() : 0);
    m_preview->verticalScrollBar()->setValue(isSame ? scrolled.y() : 0);
}

void ImportDialog::offerRoles() {
    for (int column = 0; column < std::ssize(m_table.roles); ++column) {
        const QModelIndex place = m_model->indexOf({0, column});
        if (!place.isValid())
            continue;
        auto* box = new RoleBox(m_table.roles[column]);
        box->setObjectName("role" + qString(io::columnName(column)));
        box->setAccessibleName(tr("What column %1 is read as").arg(qString(io::columnName(column))));
        m_preview->setIndexWidget(place, box);
        connect(box, &QComboBox::currentIndexChanged, this, [this, column, box] {
            // Later, because showing the result destroys the box.
            QTimer::singleShot(0, this, [this, column, role = box->role()] { chooseRole(column, role); });
        });
    }
}

void ImportDialog::chooseRole(int column, io::Role role) {
    m_options.chooseRole(column, role);
    reimport();
    if (QWidget* box = m_preview->indexWidget(m_model->indexOf({0, column})))
        box->setFocus();
}

void ImportDialog::listFindings() {
    std::vector<io::Finding> findings = m_table.findings;
    if (m_asksForUnit && m_table.isUsable() && m_table.line.units.time.empty()) {
        io::Finding question{
            Severity::Warning,
            tr("Nothing says what unit the times are in. Which is it? The output an hour depends on it.")
                .toStdString()};
        for (const auto& [title, unit] : timeUnits())
            question.answers.push_back(
                {title.toStdString(),
                 [label = unit.toStdString()](io::ImportOptions& options) { options.timeUnit = label; }});
        findings.insert(findings.begin(), std::move(question));
    }
    std::vector<io::Finding> none;
    m_findings->setFindings(
        std::move(findings),
        qString(m_table.sheet ? io::Findings(none, m_grid, *m_table.sheet).placeOf({}) : m_name),
        qString(m_name));
}

void ImportDialog::showFinding(const io::Finding& finding) {
    // A finding on the whole sheet is about the table that was made of it.
    if (!finding.sheet || (finding.sheet == m_table.sheet && finding.spot == io::Spot()))
        return;
    if (finding.sheet != m_model->sheet())
        showSheet(finding.sheet);
    const QModelIndex cell = m_model->indexOf(finding.spot);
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

} // namespace taktline::ui
