#pragma once

namespace taktline::engine {

/// What a search can say of a question. `Impossible` is a proof.
enum class Verdict { Found, Impossible, Unknown };

} // namespace taktline::engine
