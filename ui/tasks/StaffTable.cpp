#include "ui/tasks/StaffTable.h"

#include "core/edit/StaffEdits.h"
#include "core/io/table/StaffImport.h"
#include "core/io/table/TableFile.h"
#include "core/io/text/Files.h"
#include "core/model/Staff.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/import/StaffDialog.h"
#include "ui/tasks/Sheets.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace taktline::ui {
namespace {

bool isKeptByTasks(const Line& line) {
    return skillsOf(line).empty() && std::ranges::any_of(line.staff, [](const Person& person) {
               return !person.times.empty() || !person.cannot.empty();
           });
}

} // namespace

StaffTable::StaffTable(Document& document) : StaffTable(document, new QComboBox) {}

StaffTable::StaffTable(Document& document, QComboBox* across)
    : SheetView(document, makeStaffSheet([across] { return across->currentIndex() == 1; }), "staffTable",
                tr("Staff")),
      m_document(document), m_across(across) {
    across->setObjectName("staffAcross");
    across->setAccessibleName(tr("What the columns show"));
    across->addItems({tr("Paces by skill"), tr("Times by task")});
    horizontalHeader()->setStretchLastSection(false);
    connect(across, &QComboBox::currentIndexChanged, &sheetModel(), &SheetModel::followColumns);
    connect(&sheetModel(), &QAbstractItemModel::modelReset, this, [this] {
        fitColumns();
        resizeColumnToContents(sheetModel().columnCount() - 1);
    });
    connect(&document, &Document::wasReset, this,
            [this] { m_across->setCurrentIndex(isKeptByTasks(m_document.line()) ? 1 : 0); });
}

QWidget* StaffTable::makeTools() {
    auto* paste = new QAction(tr("Paste a matrix…"), this);
    paste->setObjectName("pasteStaff");
    auto* open = new QAction(tr("Import a matrix…"), this);
    open->setObjectName("importStaff");
    connect(paste, &QAction::triggered, this,
            [this] { import(QGuiApplication::clipboard()->text().toStdString(), tr("the clipboard")); });
    connect(open, &QAction::triggered, this, &StaffTable::importFile);
    auto* tools = new QWidget;
    auto* column = new QVBoxLayout(tools);
    column->setContentsMargins({});
    column->addWidget(m_across);
    column->addWidget(makeButton(paste));
    column->addWidget(makeButton(open));
    column->addWidget(
        makeLabel(tr("Blue: standard or quicker\nOrange: slower\nBlank: cannot do it"), TextRole::Muted));
    column->addStretch();
    return tools;
}

/// A block that starts in the first column, but with nobody of the staff, is a matrix with its headings.
bool StaffTable::takesWhole(const Block& block) {
    const std::vector<Person>& staff = m_document.line().staff;
    const bool startsWithPerson =
        std::ranges::count(staff, block.front().value(0).trimmed().toStdString(), &Person::id) > 0;
    if (block.size() < 2 || block.back().size() < 2 ||
        (!staff.empty() && (currentIndex().column() > 0 || startsWithPerson)))
        return false;
    import(QGuiApplication::clipboard()->text().toStdString(), tr("the clipboard"));
    return true;
}

void StaffTable::importFile() {
    const QString path = askOpenPath(window(), tr("Import a skill matrix"), tableFilter());
    if (!path.isEmpty())
        attempt(window(), tr("The file could not be read."),
                [&] { import(io::readFile(filePath(path)), QFileInfo(path).fileName()); });
}

void StaffTable::import(const std::string& bytes, const QString& name) {
    std::optional<io::StaffImport> read;
    attempt(window(), tr("The matrix could not be read."), [&] {
        read = StaffDialog::run(io::readMatrixGrid(bytes, name.toStdString()), m_document.line(), window());
    });
    if (!read)
        return;
    m_document.edit(tr("import of staff"), [&](Project& project) {
        // Whoever brings the first people wants to solve with them.
        if (project.line.staff.empty() && !isTimed(m_document.study().work)) {
            if (project.studies.empty())
                project.studies.push_back(defaultStudy());
            useStaff(project.studies[m_document.studyIndex()]);
        }
        replaceStaff(project, read->people);
    });
    m_across->setCurrentIndex(read->tasks.empty() ? 0 : 1);
}

} // namespace taktline::ui
