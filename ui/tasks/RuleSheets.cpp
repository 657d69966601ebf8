#include "core/model/Validation.h"
#include "ui/common/Text.h"
#include "ui/document/Document.h"
#include "ui/sheet/CellText.h"
#include "ui/tasks/Sheets.h"

#include <QRegularExpression>

namespace taktline::ui {
namespace {

/// One of the lists of `Rules`.
template <typename Rule>
class RuleSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(RuleSheet)

public:
    RuleSheet(Section section, std::vector<Rule> Rules::*list) : m_section(section), m_list(list) {}

    Section section() const override { return m_section; }
    int size(const Line& line) const override { return static_cast<int>((line.rules.*m_list).size()); }

    void insert(Project& project, int before, int count) const override {
        rules(project).insert(rules(project).begin() + before, count, Rule());
    }

    void remove(Document& document, const std::set<int>& items, QWidget*) const override {
        document.edit(tr("deletion of rules"), [&](Project& project) {
            int removed = 0;
            for (const int item : items)
                rules(project).erase(rules(project).begin() + (item - removed++));
        });
    }

protected:
    std::vector<Rule>& rules(Project& project) const { return project.line.rules.*m_list; }
    const Rule& ruleAt(const Line& line, int item) const { return (line.rules.*m_list)[item]; }

private:
    Section m_section;
    std::vector<Rule> Rules::*m_list;
};

class GroupSheet : public RuleSheet<TaskGroup> {
    Q_DECLARE_TR_FUNCTIONS(GroupSheet)

public:
    using RuleSheet::RuleSheet;

    std::vector<Column> columns(const Line&) const override {
        return {{section() == Section::Apart ? tr("Tasks to keep apart") : tr("Tasks to keep together"),
                 CellKind::List,
                 20,
                 {},
                 {io::Word::Task},
                 invitation()}};
    }

    QString invitation() const override {
        return section() == Section::Apart
                   ? tr("No two tasks of a row share a station. Type their ids, such as: 3, 7")
                   : tr("All tasks of a row share one station. Type their ids, such as: 4, 5");
    }

    QString text(const Line& line, int item, int) const override { return listText(ruleAt(line, item)); }

    QStringList write(Project& project, const std::vector<RowEdit>& edits) const override {
        grow(rules(project), edits);
        const IdSet known = idsOf(project.line.tasks);
        for (const RowEdit& edit : edits)
            for (const auto& [column, typed] : edit.cells)
                rules(project)[edit.item] = CellText(edit.item, column, typed).list(known);
        return {};
    }
};

class StationRuleSheet : public RuleSheet<StationRule> {
    Q_DECLARE_TR_FUNCTIONS(StationRuleSheet)

public:
    StationRuleSheet() : RuleSheet(Section::StationRules, &Rules::stations) {}

    std::vector<Column> columns(const Line&) const override {
        return {
            {tr("Task"), CellKind::Key, 11, {}, {io::Word::Id, io::Word::Task}, invitation()},
            {tr("First station"), CellKind::Number, 12, {}, {io::Word::First, io::Word::From}, invitation()},
            {tr("Last station"), CellKind::Number, 12, {}, {io::Word::Last, io::Word::To}, invitation()}};
    }

    QString invitation() const override {
        return tr("The task may go only to the stations from the first to the last, counted from 1.");
    }

    QString text(const Line& line, int item, int column) const override {
        const StationRule& rule = ruleAt(line, item);
        return column == Id ? qString(rule.task)
                            : editableText(Decimal(column == First ? rule.first : rule.last));
    }

    int columnOf(const Diagnostic& diagnostic) const override {
        return diagnostic.aspect == Aspect::Stations ? First : Id;
    }

    QStringList write(Project& project, const std::vector<RowEdit>& edits) const override {
        grow(rules(project), edits);
        for (const RowEdit& edit : edits) {
            StationRule& rule = rules(project)[edit.item];
            for (const auto& [column, typed] : edit.cells) {
                const CellText cell(edit.item, column, typed);
                if (column == Id) {
                    rule.task = cell.plain(rule.task);
                } else if (column == First) {
                    rule.first = cell.whole(1, mostStations);
                    rule.last = std::max(rule.first, rule.last);
                } else {
                    rule.last = cell.whole(rule.first, mostStations);
                }
            }
        }
        return {};
    }

private:
    enum Field { Id, First, Last };
};

class OnlyAtSheet : public RuleSheet<OnlyAtRule> {
    Q_DECLARE_TR_FUNCTIONS(OnlyAtSheet)

public:
    OnlyAtSheet() : RuleSheet(Section::OnlyAt, &Rules::onlyAt) {}

    std::vector<Column> columns(const Line&) const override {
        return {{tr("Task"), CellKind::Key, 11, {}, {io::Word::Id, io::Word::Task}, invitation()},
                {tr("Only at stations"), CellKind::Text, 14, {}, {io::Word::Station}, invitation()}};
    }

    QString invitation() const override {
        return tr("The task may go only to these stations, such as those with a crane: 1, 3");
    }

    QString text(const Line& line, int item, int column) const override {
        const OnlyAtRule& rule = ruleAt(line, item);
        QStringList numbers;
        for (const int station : rule.stations)
            numbers << QString::number(station);
        return column == 0 ? qString(rule.task) : numbers.join(", ");
    }

    int columnOf(const Diagnostic& diagnostic) const override {
        return diagnostic.aspect == Aspect::Stations ? 1 : 0;
    }

    QStringList write(Project& project, const std::vector<RowEdit>& edits) const override {
        static const QRegularExpression separators(R"([,;\s]+)");
        grow(rules(project), edits);
        for (const RowEdit& edit : edits) {
            OnlyAtRule& rule = rules(project)[edit.item];
            for (const auto& [column, typed] : edit.cells) {
                if (column == 0) {
                    rule.task = CellText(edit.item, column, typed).plain(rule.task);
                    continue;
                }
                rule.stations.clear();
                for (const QString& number : typed.split(separators, Qt::SkipEmptyParts))
                    rule.stations.push_back(CellText(edit.item, column, number).whole(1, mostStations));
            }
        }
        return {};
    }
};

} // namespace

std::unique_ptr<const Sheet> makeGroupSheet(Section section) {
    return std::make_unique<GroupSheet>(section,
                                        section == Section::Apart ? &Rules::apart : &Rules::together);
}

std::unique_ptr<const Sheet> makeStationRuleSheet() {
    return std::make_unique<StationRuleSheet>();
}

std::unique_ptr<const Sheet> makeOnlyAtSheet() {
    return std::make_unique<OnlyAtSheet>();
}

} // namespace taktline::ui
