#pragma once

#include "core/engine/general/Timetable.h"
#include "core/engine/mixed/Plant.h"
