#pragma once

#include "core/model/Metric.h"
#include "core/present/Table.h"

#include <initializer_list>
#include <span>

namespace taktline::present {

/// How sentences and numbers are written. As it stands it is the English of the terminal and the workbook,
/// with a decimal point; the window translates and follows the user's locale.
class Language {
public:
    virtual ~Language() = default;

    virtual std::string translated(const char* pattern) const { return pattern; }
    virtual std::string number(Decimal value) const { return value.toString(); }
    virtual std::string percent(Share share) const;
    /// "80 s", or "80" without a unit.
    virtual std::string withUnit(const std::string& amount, const std::string& unit) const;
    /// "Cycle time".
    virtual std::string name(const Metric& metric) const;

    /// A whole sentence or phrase, translated, with `%1` to `%9` filled in.
    std::string tr(const char* pattern, std::initializer_list<std::string> arguments = {}) const;
    /// One of a metric's `Words`, about that amount.
    std::string say(const Metric& metric, std::string Metric::Words::*phrase,
                    const std::string& amount = {}) const;
    /// "3 stations" or "1 station".
    std::string quantity(const Metric& metric, const Value& amount, const std::string& unit = {}) const;
    /// "A, B and C".
    std::string list(std::span<const std::string> items) const;
    /// "Time (s)", or "Time" without a unit.
    std::string heading(const std::string& title, const std::string& unit) const;
    std::string text(const Value& value, const std::string& unit = {}) const;
    /// "B · Press bearings", or the id of a task without a name.
    std::string task(const Task& item) const;
};

/// To that many places, of which there may be four.
Decimal roundedTo(double value, int places);

} // namespace taktline::present
