#pragma once

#include "core/io/yaml/Node.h"

namespace taktline::io::yaml {

/// A scalar that every YAML reader takes for this very text: it is quoted unless that is safe without.
Node textNode(std::string_view text);

/// The value on one line.
std::string flowText(const Node& node);

/// A map with a line for each key, and one for each item of a list of lists or maps.
std::string documentText(const Node& map);

} // namespace taktline::io::yaml
