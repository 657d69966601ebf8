#pragma once

#include "core/engine/ResourceTally.h"

#include <memory>

namespace taktline::engine {

class [[deprecated("Use ResourceTally.")]] ProductTally : public ResourceTally {
public:
    explicit ProductTally(const Graph& graph)
        : ProductTally(std::make_shared<const ResourceCaps>(graph.sideCaps({}))) {}

private:
    explicit ProductTally(std::shared_ptr<const ResourceCaps> caps)
        : ResourceTally(*caps), m_owned(std::move(caps)) {}

    std::shared_ptr<const ResourceCaps> m_owned;
};

} // namespace taktline::engine
