#include "ui/sheet/CellText.h"

#include "ui/common/Text.h"

#include <QRegularExpression>

namespace taktline::ui {
namespace {

std::vector<std::string> wordsIfKnown(const QString& piece, const IdSet& known) {
    const std::string whole = piece.toStdString();
    if (known.contains(whole))
        return {whole};
    if (piece.isEmpty() || piece == u'-' || piece == u'–' || piece == u'—')
        return {};
    std::vector<std::string> words;
    for (const QString& word : piece.simplified().split(u' '))
        if (!known.contains(words.emplace_back(word.toStdString())))
            return {whole};
    return words;
}

} // namespace

QString listText(const std::vector<std::string>& ids) {
    const auto needsQuotes = [](QChar letter) {
        return letter.isSpace() || QStringView(u",;\"").contains(letter);
    };
    QStringList items;
    for (const std::string& id : ids) {
        QString text = qString(id);
        if (text.isEmpty() || text == u'-' || std::ranges::any_of(text, needsQuotes))
            text = u'"' + text.replace(u'"', "\"\"") + u'"';
        items << text;
    }
    return items.join(", ");
}

QString flagText(bool on) {
    return on ? CellText::tr("yes") : CellText::tr("no");
}

std::string CellText::plain(const std::string& present) const {
    return m_text == qString(present) ? present : m_text.trimmed().toStdString();
}

Decimal CellText::amount(QStringList& notes) const {
    const QString text = m_text.trimmed();
    if (text.isEmpty())
        return {};
    const ParsedDecimal parsed = parseNumber(text);
    if (parsed.reading == DecimalReading::TooLarge)
        refuse(tr("“%1” is too large.").arg(text));
    if (!parsed.ok())
        refuse(
            tr("“%1” cannot be read as a number. Write it like %2, without a unit or thousands separators.")
                .arg(text, editableText(Decimal::fromTicks(12'345'000))));
    if (parsed.value < Decimal())
        refuse(tr("“%1” is negative. Type 0 or more.").arg(text));
    if (const QString note = tr("Numbers were rounded to four places.");
        parsed.reading == DecimalReading::Rounded && !notes.contains(note))
        notes << note;
    return parsed.value;
}

int CellText::whole(int least, int most) const {
    const std::optional<Decimal> value = readNumber(m_text);
    if (!value || !value->isWhole() || *value < Decimal(least) || *value > Decimal(most))
        refuse(tr("“%1” is not a whole number from %2 to %3.")
                   .arg(m_text, QString::number(least), QString::number(most)));
    return static_cast<int>(value->wholePart());
}

bool CellText::flag(bool ifEmpty) const {
    const QString text = m_text.trimmed();
    if (text.isEmpty())
        return ifEmpty;
    if (QStringList{flagText(true), "yes", "y", "true", "1", "movable"}.contains(text, Qt::CaseInsensitive))
        return true;
    if (!QStringList{flagText(false), "no", "n", "false", "0", "fixed"}.contains(text, Qt::CaseInsensitive))
        refuse(tr("“%1” is neither %2 nor %3.").arg(text, flagText(true), flagText(false)));
    return false;
}

std::vector<std::string> CellText::list(const IdSet& known) const {
    static const QRegularExpression pieces(R"re(\s*"((?:[^"]|"")*+)"|([^,;\r\n]+))re");
    std::vector<std::string> ids;
    IdSet seen;
    const auto add = [&](const std::string& id) {
        if (seen.insert(id).second)
            ids.push_back(id);
    };
    for (const QRegularExpressionMatch& piece : pieces.globalMatch(m_text)) {
        if (piece.capturedStart(1) >= 0)
            add(piece.captured(1).replace("\"\"", "\"").toStdString());
        else
            std::ranges::for_each(wordsIfKnown(piece.captured(2).trimmed(), known), add);
    }
    // A spreadsheet gives a single id with a comma in it without quotes.
    const std::string whole = m_text.trimmed().toStdString();
    if (known.contains(whole) &&
        !std::ranges::all_of(ids, [&](const std::string& id) { return known.contains(id); }))
        return {whole};
    return ids;
}

void CellText::refuse(const QString& reason) const {
    throw Refusal{m_item, m_column, reason};
}

std::map<int, std::string> readIds(std::vector<std::string> ids, const std::vector<RowEdit>& edits) {
    std::map<int, std::string> changed;
    for (const RowEdit& edit : edits) {
        if (!edit.cells.contains(0))
            continue;
        const CellText cell(edit.item, 0, edit.cells.at(0));
        std::string id = cell.plain(ids[edit.item]);
        if (id == ids[edit.item])
            continue;
        if (id.empty())
            cell.refuse(CellText::tr("The id cannot be empty. To remove the row, delete it."));
        changed[edit.item] = std::move(id);
    }
    IdSet taken;
    for (int item = 0; item < std::ssize(ids); ++item)
        if (!changed.contains(item))
            taken.insert(std::move(ids[item]));
    for (const auto& [item, id] : changed)
        if (!taken.insert(id).second)
            throw Refusal{
                item, 0, CellText::tr("Another row has the id “%1”. Give each its own id.").arg(qString(id))};
    return changed;
}

} // namespace taktline::ui
