#include "builder/builder.hpp"

#include "builder/profile.hpp"
#include "builder/slots.hpp"
#include "table/entries.hpp"

#include <algorithm>
#include <utility>

namespace grand::detail {
namespace {

double call_stored(const void* context, double x) {
  return (*static_cast<const std::function<double(double)>*>(context))(x);
}

std::shared_ptr<const built_table> assemble(potential& of, const profile& from, slot_set& slots) {
  auto built = std::make_shared<built_table>();
  built->piece_store = std::move(slots.pieces);
  built->fork_store = std::move(slots.forks);
  built->g_store = std::move(of.g);
  built->wide = make_entries(built->piece_store.data(), of.symmetric, built->wide_store.data());
  built->narrow = make_entries(built->piece_store.data(), of.symmetric, built->narrow_store.data());
  built->pieces = built->piece_store.data();
  built->forks = built->fork_store.data();
  built->g = call_stored;
  built->context = &built->g_store;
  built->symmetric = of.symmetric;
  built->log_mass = from.log_mass + (of.symmetric ? elementary::ln2 : 0);
  built->reach = std::max(-from.panels.front().left.x, from.panels.back().right.x);
  built->error = from.error + slots.error + 4 * epsilon;
  built->marked_lanes = marked_share(built->wide);
  return built;
}

}  // namespace

// The slots' edges are 2047 more probes, placed where the mass is. If they find a feature that the search
// missed, they become points of interest and the work starts over.
std::shared_ptr<const built_table> build_table(potential of) {
  constexpr int attempts = 8;
  prober probe_at(of);
  for (int attempt = 1;; ++attempt) {
    const profile from = make_profile(of, probe_at);
    slot_set slots = make_slots(of, from, probe_at);
    if (slots.surprises.empty()) return assemble(of, from, slots);
    if (attempt == attempts) {
      reject_at("each closer look finds new features, as at", slots.surprises.front(),
                "; give narrow features as points of interest, and make sure the function is pure");
    }
    of.points.insert(of.points.end(), slots.surprises.begin(), slots.surprises.end());
  }
}

}  // namespace grand::detail
