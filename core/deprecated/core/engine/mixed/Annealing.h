#pragma once

#include "core/engine/general/Annealing.h"
#include "core/engine/mixed/Catch.h"
