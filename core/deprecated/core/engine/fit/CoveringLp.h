#pragma once

#include "core/engine/simple/CoveringLp.h"
