#include "laws/composition/method.hpp"

#include "core/errors.hpp"
#include "samplers/count_output.hpp"

namespace grand::detail {
namespace {

std::string title_of(const composition_method& method, std::size_t vector) {
  return method.name + (vector == every_vector ? "" : ": vector " + std::to_string(vector));
}

/// For x from 0 to 2^53.
bool is_whole(double x) { return static_cast<double>(static_cast<std::int64_t>(x)) == x; }

}  // namespace

void composition_batch::load_words() const {
  if (has_words) return;
  from->write_words<std::uint64_t>(offset, words, size());
  if (states != nullptr) from->extra_states(offset, states, size(), sizeof *words);
}

entry_summary checked_entries(const composition_method& method, const double* entries, std::size_t d,
                              std::size_t vector) {
  if (d == 0) reject(title_of(method, vector) + ": there are no " + method.entries_name);
  entry_summary found{0, 0};
  for (std::size_t i = 0; i < d; ++i) {
    const double x = entries[i];
    if (!GRAND_LIKELY(x >= 0 && x <= method.most && (!method.has_whole_entries || is_whole(x)))) {
      reject((title_of(method, vector) + ": " + method.entries_name + "[" + std::to_string(i) + "]").c_str(),
             method.requirement, x);
    }
    found = {found.sum + x, std::max(found.greatest, x)};
  }
  return found;
}

void check_total(const composition_method& method, const entry_summary& entries, double total, element type,
                 std::size_t vector) {
  const bool counts = method.gives_counts();
  if (counts && !(total >= 0 && total < 0x1p53 && is_whole(total))) {
    reject((title_of(method, vector) + ": " + method.total_name).c_str(),
           "a whole number, at least 0 and below 2^53", total);
  }
  if (const char* const fault = method.fault(entries, total)) reject(title_of(method, vector) + ": " + fault);
  if (!counts && !is_real_type(type)) reject_element_type(method.name, "float or double");
  if (counts && !range_of(type).holds_up_to(method.reach(entries, total)))
    reject_unheld(title_of(method, vector) + " with " + method.total_name + " = " + text_of(total), type);
}

}  // namespace grand::detail
