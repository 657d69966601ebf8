#pragma once

#include "core/engine/fit/Remainder.h"
#include "core/engine/simple/Candidates.h"
