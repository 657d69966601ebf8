#include "core/present/Language.h"

#include "core/model/Statement.h"

#include <cmath>

namespace taktline::present {

std::string Language::percent(Share share) const {
    const std::string digits = roundedTo(100 * share.value, share.places).toString();
    return digits + (digits.find('.') == std::string::npos ? ".0%" : "%");
}

std::string Language::withUnit(const std::string& amount, const std::string& unit) const {
    return unit.empty() ? amount : amount + ' ' + unit;
}

std::string Language::name(const Metric& metric) const {
    std::string label = metric.label;
    if (!label.empty() && label.front() >= 'a' && label.front() <= 'z')
        label.front() = static_cast<char>(label.front() - 'a' + 'A');
    return label;
}

std::string Language::tr(const char* pattern, std::initializer_list<std::string> arguments) const {
    const std::vector<Statement> parts(arguments.begin(), arguments.end());
    return filled(translated(pattern), parts).text;
}

std::string Language::say(const Metric& metric, std::string Metric::Words::*phrase,
                          const std::string& amount) const {
    return tr((metric.words.*phrase).c_str(), {amount, metric.label});
}

std::string Language::quantity(const Metric& metric, const Value& amount, const std::string& unit) const {
    const auto* exact = std::get_if<Decimal>(&amount);
    const bool isOne = exact != nullptr && *exact == Decimal(1) && !metric.words.quantityOfOne.empty();
    return say(metric, isOne ? &Metric::Words::quantityOfOne : &Metric::Words::quantity, text(amount, unit));
}

std::string Language::list(std::span<const std::string> items) const {
    std::string whole;
    for (std::size_t i = 0; i < items.size(); ++i)
        whole = i == 0 ? items[i] : tr(i + 1 < items.size() ? "%1, %2" : "%1 and %2", {whole, items[i]});
    return whole;
}

std::string Language::heading(const std::string& title, const std::string& unit) const {
    return unit.empty() ? title : tr("%1 (%2)", {title, unit});
}

std::string Language::text(const Value& value, const std::string& unit) const {
    if (const auto* exact = std::get_if<Decimal>(&value))
        return withUnit(number(*exact), unit);
    if (const auto* share = std::get_if<Share>(&value))
        return percent(*share);
    const auto* words = std::get_if<std::string>(&value);
    return words != nullptr ? *words : std::string();
}

std::string Language::task(const Task& item) const {
    return item.name.empty() ? item.id : tr("%1 · %2", {item.id, item.name});
}

Decimal roundedTo(double value, int places) {
    const double steps = std::pow(10.0, places);
    return Decimal::fromDouble(std::round(value * steps) / steps).value_or(Decimal(Decimal::largestWhole));
}

} // namespace taktline::present
