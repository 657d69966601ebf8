#include "ui/import/StaffDialog.h"

#include "core/model/Staff.h"
#include "ui/common/Text.h"
#include "ui/common/TextTable.h"
#include "ui/common/Widgets.h"
#include "ui/import/FindingList.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>

namespace taktline::ui {

std::optional<io::StaffImport> StaffDialog::run(const io::Grid& grid, const Line& line, QWidget* parent) {
    StaffDialog dialog(grid, line, parent);
    if (dialog.exec() != Accepted)
        return std::nullopt;
    dialog.m_read.findings.clear();
    return std::move(dialog.m_read);
}

StaffDialog::StaffDialog(const io::Grid& grid, const Line& line, QWidget* parent)
    : QDialog(parent), m_grid(grid), m_line(line), m_form(new QFormLayout), m_way(new QComboBox),
      m_values(new QComboBox), m_levels(new QWidget), m_preview(makeTable()),
      m_findings(new FindingList(this)) {
    setWindowTitle(tr("Read a skill matrix"));
    resize(120 * fontMetrics().averageCharWidth(), 32 * fontMetrics().height());
    m_way->setObjectName("peopleIn");
    m_way->addItems({tr("Rows"), tr("Columns")});
    m_values->setObjectName("staffValues");
    m_values->addItems({tr("Percentages: 125 is quicker than standard"),
                        tr("Factors: 1.25 is quicker than standard"), tr("Each person's own times"),
                        tr("Ticks: can do it, or cannot"), tr("Levels, such as 0 to 4")});
    for (QComboBox* box : {m_way, m_values})
        box->setPlaceholderText(tr("Please choose"));
    m_preview->setObjectName("staffPreview");
    m_preview->setAccessibleName(tr("The staff as it is read"));
    (new QGridLayout(m_levels))->setContentsMargins({});

    auto* sheets = new QComboBox(this);
    for (const io::GridSheet& sheet : grid.sheets)
        sheets->addItem(qString(sheet.name));
    m_form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    m_form->addRow(tr("&Sheet"), sheets);
    m_form->setRowVisible(sheets, grid.sheets.size() > 1);
    m_form->addRow(tr("The &people are in"), m_way);
    m_form->addRow(tr("The &entries are"), m_values);
    m_form->addRow(tr("The pace of each level"), m_levels);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(tr("Use this staff"), QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("acceptStaff");
    m_accept->setProperty("primary", true);
    auto* column = new QVBoxLayout(this);
    column->addLayout(m_form);
    column->addWidget(m_preview, 1);
    column->addWidget(m_findings);
    column->addWidget(buttons);

    connect(sheets, &QComboBox::activated, this, [this](int sheet) {
        m_options = {.sheet = m_grid.sheets[sheet].name};
        m_shownLevels.clear();
        read();
    });
    connect(m_way, &QComboBox::activated, this, [this](int way) {
        m_options.peopleInRows = way == 0;
        read();
    });
    connect(m_values, &QComboBox::activated, this, [this](int values) {
        m_options.values = io::allStaffValues[values];
        read();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    read();
    sheets->setCurrentText(qString(m_read.sheet));
}

void StaffDialog::read() {
    m_read = io::importStaff(m_grid, m_line, m_options);
    m_way->setCurrentIndex(!m_read.peopleInRows ? -1 : *m_read.peopleInRows ? 0 : 1);
    m_values->setCurrentIndex(m_read.values ? static_cast<int>(*m_read.values) : -1);
    askForLevels();
    const QString file = qString(m_grid.fileName);
    m_findings->setFindings(m_read.findings, file, file);
    m_accept->setEnabled(m_read.isUsable());
    showPeople();
}

void StaffDialog::askForLevels() {
    constexpr int inRow = 6;
    m_form->setRowVisible(m_levels, !m_read.levels.empty());
    if (std::exchange(m_shownLevels, m_read.levels) == m_read.levels)
        return;
    qDeleteAll(m_levels->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    for (int place = 0; const std::string& level : m_shownLevels) {
        auto* pace = new QSpinBox;
        pace->setObjectName("paceOfLevel" + QString::number(place));
        pace->setAccessibleName(tr("The pace of level %1").arg(qString(level)));
        pace->setToolTip(tr("At 0 %, somebody cannot do the work."));
        pace->setRange(-1, 500);
        pace->setSuffix(tr(" %"));
        pace->setSpecialValueText(tr("?"));
        const auto known = m_options.paceOfLevel.find(level);
        pace->setValue(known != m_options.paceOfLevel.end()
                           ? static_cast<int>((known->second * 100).wholePart())
                       : level == "0" ? 0
                                      : -1);
        connect(pace, &QSpinBox::valueChanged, this, [this, level](int percent) {
            m_options.paceOfLevel.erase(level);
            if (percent >= 0)
                m_options.paceOfLevel[level] = Decimal::fromTicks(percent * Decimal::ticksPerUnit / 100);
            read();
        });
        auto* grid = static_cast<QGridLayout*>(m_levels->layout());
        grid->addWidget(makeLabel(qString(level).toUpper().left(20), TextRole::Strong), place / inRow,
                        2 * (place % inRow), Qt::AlignRight);
        grid->addWidget(pace, place / inRow, 2 * (place % inRow) + 1);
        setTabOrder(place == 0 ? static_cast<QWidget*>(m_values)
                               : m_levels->findChildren<QSpinBox*>().at(place - 1),
                    pace);
        ++place;
    }
}

void StaffDialog::showPeople() {
    TextTable table{.headings = {tr("Person"), tr("Absent"), tr("Pace")}};
    for (const SkillId& skill : m_read.skills)
        table.headings << qString(skill);
    for (const TaskId& task : m_read.tasks)
        table.headings << headingWithUnit(qString(task), qString(m_line.units.time));
    for (int column = 2; column < table.headings.size(); ++column)
        table.numberColumns.insert(column);
    for (const Person& person : m_read.people) {
        QStringList& row = table.rows.emplace_back(QStringList{qString(nameOf(person)),
                                                               person.absent ? tr("yes") : QString(),
                                                               percentText(person.efficiency.toDouble())});
        for (const SkillId& skill : m_read.skills)
            row << (person.skills.contains(skill) ? percentText(person.skills.at(skill).toDouble())
                                                  : tr("cannot"));
        for (const TaskId& task : m_read.tasks)
            row << (std::ranges::count(person.cannot, task) > 0 ? tr("cannot")
                    : person.times.contains(task)               ? numberText(person.times.at(task))
                                                                : tr("at pace"));
    }
    showTable(*m_preview, std::move(table));
}

} // namespace taktline::ui
