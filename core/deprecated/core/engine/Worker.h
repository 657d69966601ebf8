#pragma once

#include "core/engine/Searcher.h"

namespace taktline::engine {

using Worker [[deprecated("Use Searcher.")]] = Searcher;
using WorkerFactory [[deprecated("Use SearcherFactory.")]] = SearcherFactory;
using Workplace [[deprecated("Use SearchContext.")]] = SearchContext;

} // namespace taktline::engine
