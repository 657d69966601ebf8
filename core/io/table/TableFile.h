#pragma once

#include "core/io/grid/Grid.h"

#include <filesystem>
#include <optional>

namespace taktline::io {

/// The cells of a workbook or a text table. The content decides the format, the encoding and the separator.
/// Throws `InputError`.
Grid readGrid(std::string_view bytes, const std::string& fileName,
              const std::optional<std::string>& encoding = {}, const Progress& progress = {});
Grid loadGrid(const std::filesystem::path& path, const std::optional<std::string>& encoding = {});

/// The same for a table whose headings are the user's own words, such as a skill matrix.
Grid readMatrixGrid(std::string_view bytes, const std::string& fileName);

} // namespace taktline::io
