#pragma once

#include "core/engine/simple/SubsetSums.h"
