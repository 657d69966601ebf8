#pragma once

#include "ui/sheet/Sheet.h"

#include <memory>

namespace taktline::ui {

std::unique_ptr<const Sheet> makeTaskSheet();
std::unique_ptr<const Sheet> makeEquipmentSheet();
std::unique_ptr<const Sheet> makeProductSheet();
std::unique_ptr<const Sheet> makeLoadSheet();
/// For `Section::Apart` or `Section::Together`.
std::unique_ptr<const Sheet> makeGroupSheet(Section section);
std::unique_ptr<const Sheet> makeStationRuleSheet();
std::unique_ptr<const Sheet> makeOnlyAtSheet();

} // namespace taktline::ui
