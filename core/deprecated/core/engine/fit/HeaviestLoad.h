#pragma once

#include "core/engine/fit/Question.h"
#include "core/engine/simple/HeaviestLoad.h"
