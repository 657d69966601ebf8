#pragma once

#include "core/model/Diagnostic.h"

#include <map>

namespace taktline::io {

/// The line on which each item stood when its file was read.
class Places {
public:
    Places() = default;
    explicit Places(std::string fileName) : m_fileName(std::move(fileName)) {}

    void add(Subject subject, int line) { m_lines[subject] = line; }
    /// `bike.yaml:12`, or the bare file name for line 0.
    std::string at(int line) const;
    /// The diagnostics, each with the place of its subject.
    std::vector<Diagnostic> located(std::vector<Diagnostic> diagnostics) const;

private:
    std::string m_fileName;
    std::map<Subject, int> m_lines;
};

} // namespace taktline::io
