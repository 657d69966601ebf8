#pragma once

#include "core/model/TaskFields.h"
#include "ui/sheet/Sheet.h"

#include <functional>
#include <memory>

namespace taktline::ui {

/// `wants` says whether a field that few lines have gets its column while no task sets it.
std::unique_ptr<const Sheet> makeTaskSheet(std::function<bool(const TaskField&)> wants);
std::unique_ptr<const Sheet> makeEquipmentSheet();
std::unique_ptr<const Sheet> makeProductSheet();
std::unique_ptr<const Sheet> makeLoadSheet();
/// People by skills, or while `byTasks` says so, by tasks.
std::unique_ptr<const Sheet> makeStaffSheet(std::function<bool()> byTasks);
/// For `Section::Apart` or `Section::Together`.
std::unique_ptr<const Sheet> makeGroupSheet(Section section);
std::unique_ptr<const Sheet> makeStationRuleSheet();
std::unique_ptr<const Sheet> makeOnlyAtSheet();

} // namespace taktline::ui
