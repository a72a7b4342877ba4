#include "laws/density/table_memo.hpp"

#include "core/system.hpp"

#include <algorithm>
#include <mutex>

namespace grand::detail {
namespace {

struct remembered {
  potential_family family = nullptr;
  table_key parameters{};
  std::shared_ptr<const built_table> built;
};

// It sets a flag when it is destroyed, since the destructor of a static or thread-local object may still make
// a law.
class memo {
public:
  explicit memo(bool& gone) : gone_(&gone) {}
  memo(const memo&) = delete;
  memo(memo&&) = delete;
  memo& operator=(const memo&) = delete;
  memo& operator=(memo&&) = delete;
  ~memo() { *gone_ = true; }

  std::shared_ptr<const built_table> get(potential_family family, const table_key& parameters) {
    const auto matches = [&](const remembered& old) {
      return old.family == family && std::equal(parameters.begin(), parameters.end(), old.parameters.begin(),
                                                [](double x, double y) { return bits_of(x) == bits_of(y); });
    };
    auto found = std::find_if(latest_first_.begin(), latest_first_.end(), matches) - latest_first_.begin();
    if (found == capacity) {
      latest_first_.back() = {family, parameters, build_table(family(parameters))};
      --found;
    }
    std::rotate(latest_first_.begin(), latest_first_.begin() + found, latest_first_.begin() + found + 1);
    return latest_first_.front().built;
  }

private:
  static constexpr int capacity = 16;

  std::array<remembered, capacity> latest_first_;
  bool* gone_;
};

}  // namespace

std::shared_ptr<const built_table> table_for(potential_family family, const table_key& parameters) {
  if constexpr (can_destroy_thread_locals) {
    thread_local bool gone = false;
    if (gone) return build_table(family(parameters));
    thread_local memo tables(gone);
    return tables.get(family, parameters);
  } else {
    static bool gone = false;
    if (gone) return build_table(family(parameters));
    static std::mutex turn;
    static memo tables(gone);
    const std::lock_guard<std::mutex> lock(turn);
    return tables.get(family, parameters);
  }
}

}  // namespace grand::detail
