#pragma once

#include <stdexcept>

namespace taktline::io {

/// A file could not be written. The message names the file and the cause; an older file is intact.
class WriteError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace taktline::io
