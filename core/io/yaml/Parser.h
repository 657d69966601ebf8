#pragma once

#include "core/io/Places.h"
#include "core/io/yaml/Node.h"

namespace taktline::io::yaml {

/// Reads one document from UTF-8 text. Throws `InputError` for bad syntax, a repeated key, a second
/// document, deep nesting, and aliases that form a cycle or multiply the text.
Node parse(std::string_view text, const Places& places);

} // namespace taktline::io::yaml
