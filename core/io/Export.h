#pragma once

#include "core/front/Result.h"
#include "core/model/Study.h"

#include <filesystem>

namespace taktline::io {

enum class PersonalData { Included, LeftOut };

/// A chosen design and the question that it answers.
struct ExportedDesign {
    const CheckedLine& line;
    const Study& study;
    const FrontPoint& chosen;
    /// The front that it was chosen from; may be empty.
    std::span<const FrontPoint> front;
    /// With `LeftOut`, nothing says who the people are, what they can do, or how long a task takes them.
    PersonalData personalData = PersonalData::Included;
};

/// Throws `InputError` unless the path's extension is one that `exportDesign` writes.
void checkExportPath(const std::filesystem::path& path);

/// Writes `.xlsx` or `.csv`, by the path's extension. Throws `InputError` for another, and `WriteError`.
void exportDesign(const ExportedDesign& design, const std::filesystem::path& path);

} // namespace taktline::io
