#include "ui/stations/MixTables.h"

#include "core/model/Mix.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"

namespace taktline::ui {
namespace {

Decimal taktOf(const Study& study, const Evaluation& evaluation) {
    return study.fixedTakt().value_or(evaluation.values.cycleTime);
}

} // namespace

TextTable MixTables::productLoads(const CheckedLine& line, const Study& study, const Evaluation& evaluation) {
    if (line.productCount() == 0)
        return {};
    const QString unit = qString(line.data().units.time);
    TextTable table{.headings = {tr("Station"), headingWithUnit(tr("Mix"), unit)}, .numberColumns = {0, 1}};
    for (const Product& product : line.data().products) {
        table.numberColumns.insert(static_cast<int>(table.headings.size()));
        table.headings << headingWithUnit(Words::product(product), unit);
    }
    table.wideColumn = static_cast<int>(table.headings.size());
    table.headings << tr("Over the takt");
    for (const StationFigures& station : evaluation.stations) {
        QStringList row{QString::number(station.number), numberText(station.time)};
        QStringList over;
        for (int product = 0; product < line.productCount(); ++product) {
            row << numberText(station.productTimes[product]);
            if (const Decimal excess = station.productTimes[product] - taktOf(study, evaluation);
                excess > Decimal())
                over << tr("%1 by %2")
                            .arg(Words::product(line.data().products[product]),
                                 withUnit(numberText(excess), unit));
        }
        table.rows.append(row << over.join(", "));
    }
    return table;
}

QString MixTables::overloads(const CheckedLine& line, const Study& study, const Evaluation& evaluation) {
    const Decimal takt = taktOf(study, evaluation);
    QStringList places;
    for (int product = 0; product < line.productCount(); ++product) {
        QStringList stations;
        for (const StationFigures& station : evaluation.stations)
            if (station.productTimes[product] > takt)
                stations << QString::number(station.number);
        const QString name = Words::product(line.data().products[product]);
        if (!stations.isEmpty())
            places << (stations.size() > 5
                           ? tr("%1 at %2 stations").arg(name, QString::number(stations.size()))
                       : stations.size() == 1 ? tr("%1 at station %2").arg(name, stations.first())
                                              : tr("%1 at stations %2").arg(name, Words::list(stations)));
    }
    const QString limit = withUnit(numberText(takt), qString(line.data().units.time));
    return places.isEmpty() ? tr("No product takes more than %1 anywhere.").arg(limit)
                            : tr("Over %1: %2.").arg(limit, places.join("; "));
}

TextTable MixTables::workKinds(const CheckedLine& line, const Design& design) {
    if (!hasCategories(line.data()))
        return {};
    const WorkKinds whole = workKindsOf(line, line.order());
    std::vector<Category> shown(allCategories.begin(),
                                allCategories.end() - (whole.time(Category::Unset) > Decimal() ? 0 : 1));
    TextTable table{.headings = {tr("Station")}};
    for (const Category category : shown) {
        table.numberColumns.insert(static_cast<int>(table.headings.size()));
        table.headings << Words::name(category);
    }
    const auto addRow = [&](const QString& label, const WorkKinds& kinds) {
        QStringList row{label};
        for (const Category category : shown)
            row << tr("%1 · %2").arg(
                withUnit(numberText(kinds.time(category).toDouble(), 1), qString(line.data().units.time)),
                percentText(kinds.share(category)));
        table.rows.append(row);
    };
    addRow(tr("Whole line"), whole);
    for (const Station& station : design.stations)
        addRow(QString::number(station.number), workKindsOf(line, station.tasks));
    return table;
}

} // namespace taktline::ui
