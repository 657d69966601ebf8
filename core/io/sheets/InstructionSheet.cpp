#include "core/io/sheets/InstructionSheet.h"

#include "core/io/sheets/PresentedSheets.h"
#include "core/io/text/Text.h"
#include "core/model/Statement.h"
#include "core/present/ChangeTables.h"
#include "core/present/Instructions.h"
#include "core/system/Platform.h"

#include <cmath>

namespace taktline::io {
namespace {

using present::Instructions;

std::string todayText() {
    const std::tm now = platform::localTime(std::time(nullptr));
    const auto twoDigits = [](int number) { return (number < 10 ? "0" : "") + std::to_string(number); };
    return std::to_string(now.tm_year + 1900) + '-' + twoDigits(now.tm_mon + 1) + '-' +
           twoDigits(now.tm_mday);
}

/// No row is tall enough for more. The sheet of tasks has the whole text.
std::string shortened(const std::string& text) {
    constexpr std::size_t mostBytes = 1200;
    return text.size() > mostBytes ? std::string(startWithin(text, mostBytes)) + "…" : text;
}

class InstructionMaker {
public:
    InstructionMaker(const ExportedDesign& design, const Evaluation& evaluation)
        : m_line(design.line), m_study(design.study),
          m_takt(m_study.fixedTakt().value_or(evaluation.values.cycleTime)),
          m_instructions(m_line, m_study, *design.chosen.design,
                         design.personalData == PersonalData::Included, m_language),
          m_stamp("Date " + todayText() + ", revision " + m_instructions.revision()) {}

    void add(const Station& station) {
        if (!m_sheet.rows.empty())
            m_sheet.pageBreaks.push_back(static_cast<int>(m_sheet.rows.size()));
        m_sheet.rows.push_back(
            {{Bar{"Station " + present::stationText(m_line, m_study, station.number, m_language), width,
                  false}},
             RowStyle::Title});
        addSentence(m_line.data().name.empty() ? m_stamp : m_line.data().name + ". " + m_stamp);
        addSentence(m_instructions.people(station, m_takt));
        addSteps(station);
        for (const std::string& sentence : m_instructions.departures(station))
            addSentence(sentence);
        m_sheet.rows.emplace_back();
    }

    Sheet sheet() && { return std::move(m_sheet); }

private:
    static constexpr int width = 7;
    static constexpr int barLetters = 20;

    void addSentence(const std::string& sentence) {
        if (!sentence.empty())
            m_sheet.rows.push_back({{Bar{shortened(sentence), width, false}}});
    }

    /// Only where that is the time shown, and few enough rows search the whole list.
    std::string liveTime(std::size_t row) const {
        constexpr int mostTasks = 2000;
        const std::string last = std::to_string(m_line.taskCount() + 1);
        return m_study.staff || m_line.taskCount() > mostTasks
                   ? ""
                   : "ROUND(SUMPRODUCT(EXACT(Assignments!$C$2:$C$" + last + ",B" + std::to_string(row) +
                         ")*Assignments!$E$2:$E$" + last + "),4)";
    }

    static Cell barOf(Decimal time, Decimal allowed, std::size_t row, std::size_t allowedRow) {
        if (allowed <= Decimal())
            return {};
        std::string bar;
        for (auto left =
                 std::min<long>(barLetters, std::lround(barLetters * time.toDouble() / allowed.toDouble()));
             left > 0; --left)
            bar += "█";
        const std::string letters = std::to_string(barLetters);
        return Formula{"REPT(\"█\",MIN(" + letters + ",ROUND(" + letters + "*E" + std::to_string(row) + "/E" +
                           std::to_string(allowedRow) + ",0)))",
                       bar, true};
    }

    /// The columns that vary from station to station share one cell, so that all pages have one layout.
    static std::string remarksOf(const present::Table& steps, const std::vector<present::Value>& row) {
        std::string remarks;
        for (std::size_t column = Instructions::Time + 1; column < row.size(); ++column) {
            const auto& text = std::get<std::string>(row[column]);
            const present::Column& about = steps.columns[column];
            if (!text.empty())
                remarks.append(remarks.empty() ? "" : "\n")
                    .append(about.speaksForItself ? "" : about.heading + ": ")
                    .append(text);
        }
        return remarks;
    }

    void addSteps(const Station& station) {
        const present::Table steps = m_instructions.steps(station);
        std::vector<Cell> header = sheetOf({}, steps).rows.front().cells;
        header.resize(Instructions::Time + 1);
        header.insert(header.end(), {"Against the takt", "Remarks"});
        m_sheet.rows.push_back({header, RowStyle::Header});
        const std::size_t first = m_sheet.rows.size() + 1;
        const std::size_t allowedRow = first + steps.rows.size() + 1;
        const Decimal allowed = m_takt * station.copies;
        Decimal work;
        for (const std::vector<present::Value>& step : steps.rows) {
            const std::size_t row = m_sheet.rows.size() + 1;
            const auto time = std::get<Decimal>(step[Instructions::Time]);
            const std::string start = row == first || isTimed(m_study.work)
                                          ? ""
                                          : filled("D%1+E%1", {std::to_string(row - 1)}).text;
            work += time;
            m_sheet.rows.push_back(
                {{sheetCell(step[Instructions::Step]), sheetCell(step[Instructions::TaskId]),
                  shortened(std::get<std::string>(step[Instructions::Name])),
                  liveCell(step[Instructions::Start], start), liveCell(time, liveTime(row)),
                  barOf(time, allowed, row, allowedRow), shortened(remarksOf(steps, step))}});
        }
        const Formula sum{"SUM(E" + std::to_string(first) + ":E" + std::to_string(allowedRow - 2) + ')',
                          work};
        m_sheet.rows.push_back(
            {{{},
              {},
              "Work",
              {},
              sum,
              isTimed(m_study.work) ? Cell() : barOf(work, allowed, allowedRow - 1, allowedRow),
              {}},
             RowStyle::Total});
        m_sheet.rows.push_back({{{},
                                 {},
                                 station.copies > 1 ? "Takt times copies" : "Takt",
                                 {},
                                 allowed,
                                 barOf(allowed, allowed, allowedRow, allowedRow),
                                 {}},
                                RowStyle::Total});
    }

    const present::Language m_language;
    const CheckedLine& m_line;
    const Study& m_study;
    Decimal m_takt;
    Instructions m_instructions;
    std::string m_stamp;
    Sheet m_sheet{
        .name = "Instructions", .isTable = false, .widths = {9, 14, 36, 16, 16, 30, 44}, .wraps = true};
};

} // namespace

Sheet instructionSheet(const ExportedDesign& design, const Evaluation& evaluation) {
    InstructionMaker maker(design, evaluation);
    for (const Station& station : design.chosen.design->stations)
        if (!station.tasks.empty())
            maker.add(station);
    return std::move(maker).sheet();
}

} // namespace taktline::io
