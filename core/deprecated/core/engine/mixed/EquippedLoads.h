#pragma once

#include "core/engine/ProductTally.h"
#include "core/engine/general/EquippedLoads.h"
#include "core/engine/mixed/Terms.h"
#include "core/engine/mixed/Timetable.h"
