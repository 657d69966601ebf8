#pragma once

#include "core/engine/fit/Candidates.h"
#include "core/engine/simple/Loads.h"
