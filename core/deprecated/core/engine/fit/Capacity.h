#pragma once

#include "core/engine/simple/Capacity.h"
