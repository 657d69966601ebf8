#pragma once

#include "core/engine/general/BoxSlicer.h"
#include "core/engine/mixed/Terms.h"

namespace taktline::engine {

class [[deprecated("Use BoxSlicer.")]] Translation : public BoxSlicer {
public:
    using BoxSlicer::BoxSlicer;

    Constraints terms(const Box& slice) const {
        return constraints(slice);
    }
};

} // namespace taktline::engine
