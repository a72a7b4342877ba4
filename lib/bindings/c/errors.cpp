// Statuses, their messages, and checks of what the caller points to.
#include <algorithm>
#include <new>
#include <stdexcept>
#include <string_view>

#include "bindings/c/handles.hpp"

namespace grand::detail {
namespace {

grand_status report(grand_status status, std::string_view message, grand_error* error) noexcept {
  if (error != nullptr) error->message[message.copy(error->message, sizeof error->message - 1)] = '\0';
  return status;
}

grand_error why_no_generator() noexcept {
  grand_error error{
      "grand: the generator must not be a null pointer; was its format neither 1 nor 2, or has memory run "
      "out?"};
  guarded(&error, default_isa);
  return error;
}

}  // namespace

void reject_null(const char* argument) { reject(std::string(argument) + " must not be a null pointer"); }

std::vector<double> vector_of(const double* values, std::size_t n, const char* argument) {
  require_pointer(values != nullptr || n == 0, argument);
  std::vector<double> copy;
  // A negative count, converted to size_t, ends up here.
  if (n > copy.max_size())
    reject((argument + std::string(": n")).c_str(), "the length of an array", static_cast<double>(n));
  copy.assign(values, values + n);
  return copy;
}

void write_saved(const std::string& saved, char* text, std::size_t size) {
  require_pointer(text != nullptr, "save: text");
  if (size <= saved.size())
    reject("save: size must be at least " + std::to_string(saved.size() + 1) + ", but is " +
           std::to_string(size));
  std::fill(text + saved.copy(text, size), text + size, '\0');
}

grand_status report_exception(grand_error* error) noexcept {
  try {
    throw;
  } catch (const std::invalid_argument& cause) {
    return report(GRAND_INVALID_ARGUMENT, cause.what(), error);
  } catch (const std::bad_alloc&) {
    return report(GRAND_OUT_OF_MEMORY, "grand: out of memory", error);
  } catch (const std::exception& cause) {
    return report(GRAND_FAILED, cause.what(), error);
  } catch (...) {
    return report(GRAND_FAILED, "grand: a callback threw something other than a std::exception", error);
  }
}

}  // namespace grand::detail

const char* grand_status_message(grand_status status) {
  switch (status) {
    case GRAND_OK:
      return "success";
    case GRAND_INVALID_ARGUMENT:
      return "invalid argument";
    case GRAND_OUT_OF_MEMORY:
      return "out of memory";
    case GRAND_FAILED:
      return "a callback threw an exception";
  }
  return "unknown status";
}

const char* grand_last_error(const grand_generator* g) {
  if (g != nullptr) return g->error.message;
  // GRAND_ISA is read once, so the answer never changes.
  static const grand_error reason = grand::detail::why_no_generator();
  return reason.message;
}
