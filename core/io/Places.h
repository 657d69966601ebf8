#pragma once

#include "core/model/Diagnostic.h"

#include <map>
#include <variant>

namespace taktline::io {

/// Where each item stood when its file was read.
class Places {
public:
    Places() = default;
    explicit Places(std::string fileName) : m_fileName(std::move(fileName)) {}

    void add(Subject subject, int line) { m_places[subject] = line; }
    /// For a file that has cells and no lines.
    void add(Subject subject, std::string place) { m_places[subject] = std::move(place); }
    /// `bike.yaml:12`, or the bare file name for line 0.
    std::string at(int line) const;
    /// The diagnostics, each with the place of its subject.
    std::vector<Diagnostic> located(std::vector<Diagnostic> diagnostics) const;

private:
    std::string m_fileName;
    std::map<Subject, std::variant<int, std::string>> m_places;
};

} // namespace taktline::io
