#pragma once

#include "core/engine/fit/Capacity.h"
#include "core/engine/simple/Greedy.h"
