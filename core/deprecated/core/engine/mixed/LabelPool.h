#pragma once

#include "core/engine/general/LabelPool.h"
#include "core/engine/mixed/Terms.h"
