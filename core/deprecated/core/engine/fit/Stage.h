#pragma once

#include "core/engine/fit/Loads.h"
#include "core/engine/simple/Stage.h"
