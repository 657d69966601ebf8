#include "ui/prefer/ScenarioPanel.h"

#include "core/prefer/Presets.h"
#include "ui/common/Text.h"
#include "ui/common/Theme.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/prefer/CostsDialog.h"
#include "ui/prefer/GuideDialog.h"
#include "ui/prefer/ScenarioEditor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace taktline::ui {

ScenarioPanel::ScenarioPanel(Document& document)
    : m_document(document),
      m_hint(makeParagraph(tr("A scenario says what matters to the plant. It marks the designs that suit, "
                              "and steers the next run towards them."),
                           TextRole::Muted)),
      m_list(new QListWidget), m_editor(new ScenarioEditor(document)),
      m_remove(new QAction(tr("Remove"), this)), m_guide(new QAction(tr("&Guide me…"), this)),
      m_costs(new QAction(tr("Own &costs…"), this)) {
    m_list->setObjectName("scenarios");
    m_list->setAccessibleName(tr("Scenarios; the ticked ones are shown"));
    m_list->setToolTip(tr("Tick to show on the front. Double-click to rename."));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setIconSize({10, 10});
    m_remove->setObjectName("removeScenario");
    m_guide->setObjectName("guide");
    m_costs->setObjectName("ownCosts");
    auto* add = new QPushButton(tr("Add scenario"));
    add->setObjectName("addScenario");
    add->setMenu(makeAddMenu());

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 0);
    const auto addRow = [&](QWidget* first, QWidget* second) {
        auto* row = new QHBoxLayout;
        row->addWidget(first, 1);
        row->addWidget(second, 1);
        column->addLayout(row);
    };
    addRow(makeButton(m_guide), makeButton(m_costs));
    addRow(add, makeButton(m_remove));
    column->addWidget(m_hint);
    column->addWidget(m_list);
    column->addWidget(m_editor);
    column->addStretch();

    connect(m_list, &QListWidget::currentRowChanged, m_editor, &ScenarioEditor::showScenario);
    connect(m_list, &QListWidget::itemChanged, this, &ScenarioPanel::store);
    connect(m_remove, &QAction::triggered, this, &ScenarioPanel::removeCurrent);
    connect(m_guide, &QAction::triggered, this, [this] { GuideDialog::run(m_document, window()); });
    connect(m_costs, &QAction::triggered, this, [this] { CostsDialog::run(m_document, window()); });
    connect(&document, &Document::projectChanged, this, &ScenarioPanel::refresh);
    connect(&document, &Document::answerChanged, this, [this] {
        m_guide->setEnabled(m_document.answer() && m_document.answer()->result.front.size() > 1);
    });
    m_guide->setEnabled(false);
    refresh();
}

QMenu* ScenarioPanel::makeAddMenu() {
    auto* menu = new QMenu(this);
    const auto offer = [&](const char* objectName, const QString& text, const QString& name,
                           ScenarioEditor::Kind kind) {
        menu->addAction(text, this,
                        [this, name, kind] {
                            Scenario scenario{.name = name.toStdString()};
                            m_editor->setKind(scenario, kind);
                            add({scenario});
                        })
            ->setObjectName(objectName);
    };
    offer("addTradeOff", tr("By importance: what is one worth in the other?"), tr("Trade-off"),
          ScenarioEditor::TradeOff);
    offer("addGoals", tr("By goals: what should it come near?"), tr("Goals"), ScenarioEditor::Goals);
    offer("addBounds", tr("By bounds: what is workable?"), tr("Bounds"), ScenarioEditor::BoundsOnly);
    QMenu* presets = menu->addMenu(tr("Examples from 2007, in stations and metres"));
    std::vector<Scenario> all;
    for (Scenario preset : plantPresets()) {
        const QString plant = qString(preset.name);
        preset.name = tr("%1 2007").arg(plant).toStdString();
        presets->addAction(plant, this, [this, preset] { add({preset}); })->setObjectName("add" + plant);
        all.push_back(preset);
    }
    presets->addSeparator();
    presets->addAction(tr("All six"), this, [this, all] { add(all); })->setObjectName("addAllPresets");
    return menu;
}

void ScenarioPanel::add(std::vector<Scenario> scenarios) {
    const int first = m_list->count();
    m_document.edit(tr("new scenario"), [&](Project& project) {
        for (Scenario& scenario : scenarios) {
            const std::string wanted = scenario.name;
            for (int number = 2; std::ranges::count(project.scenarios, scenario.name, &Scenario::name) > 0;
                 ++number)
                scenario.name = wanted + ' ' + std::to_string(number);
            scenario.shown = true;
            project.scenarios.push_back(scenario);
        }
    });
    m_list->setCurrentRow(first);
}

void ScenarioPanel::removeCurrent() {
    m_document.edit(tr("removal of scenario"), [&](Project& project) {
        project.scenarios.erase(project.scenarios.begin() + m_list->currentRow());
    });
}

void ScenarioPanel::store(const QListWidgetItem* item) {
    m_document.edit(tr("change of scenario"), [&](Project& project) {
        Scenario& scenario = project.scenarios[m_list->row(item)];
        scenario.shown = item->checkState() == Qt::Checked;
        if (!item->text().trimmed().isEmpty())
            scenario.name = item->text().trimmed().toStdString();
    });
    m_list->setCurrentRow(m_list->row(item));
    refresh();
}

void ScenarioPanel::refresh() {
    constexpr int mostRows = 6;
    const std::vector<Scenario>& scenarios = m_document.project().scenarios;
    const int count = static_cast<int>(scenarios.size());
    const QSignalBlocker quiet(m_list);
    while (m_list->count() > count)
        delete m_list->takeItem(m_list->count() - 1);
    for (int row = 0; row < count; ++row) {
        QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(qString(scenarios[row].name));
        item->setCheckState(scenarios[row].shown ? Qt::Checked : Qt::Unchecked);
        item->setData(Qt::DecorationRole, Theme::series(row));
    }
    if (m_list->currentRow() < 0 && count > 0)
        m_list->setCurrentRow(0);
    m_list->setFixedHeight(std::min(count, mostRows) * std::max(0, m_list->sizeHintForRow(0)) + 2);
    m_list->setVisible(count > 0);
    m_hint->setVisible(count == 0);
    m_remove->setEnabled(count > 0);
    m_costs->setEnabled(m_document.isOpen());
    m_editor->showScenario(m_list->currentRow());
}

} // namespace taktline::ui
