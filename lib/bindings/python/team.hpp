// Threads for one fill. They are started anew each time, so none is lost in a fork or left running at exit.
#pragma once

#include <grand/array_ref.hpp>

namespace grand::python {

/// A team of up to that many threads, the caller among them, for its next fill of that many samples. It is
/// null if the caller alone is as fast.
detail::team_function team_for(std::size_t threads, std::size_t samples);

}  // namespace grand::python
