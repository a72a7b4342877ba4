#include "builder/builder.hpp"

#include "builder/breakdowns.hpp"
#include "builder/mending.hpp"
#include "builder/noisy_spans.hpp"
#include "builder/profile.hpp"
#include "builder/slots.hpp"
#include "table/entries.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace grand::detail {
namespace {

double call_stored(const void* context, double x) {
  return (*static_cast<const std::function<double(double)>*>(context))(x);
}

// What the five steps make.
struct draft {
  profile from;
  slot_set slots;
};

// The G that fills call. It throws if it meets a negative pdf.
std::function<double(double)> g_for_fills(potential& of, const draft& made) {
  if (!of.black_box) return std::move(of.g);
  prober probe_at(of, evaluation_limit, negative_pdf::taken_as_nan);
  std::vector<noisy_span> spans = noisy_spans_of(of, made.from, made.slots, probe_at);
  if (!of.pdf && spans.empty()) return std::move(of.g);
  return [g = std::move(of.g), pdf = std::move(of.pdf), spans = std::move(spans)](double x) {
    const double value = without_outlier(spans, x, g(x));
    if (is_nan(value) && pdf) check_sign(pdf(x), x);
    return value;
  };
}

std::shared_ptr<const built_table> assemble(potential& of, draft& made) {
  auto& [from, slots] = made;
  auto built = std::make_shared<built_table>();
  built->g_store = g_for_fills(of, made);
  built->piece_store = std::move(slots.pieces);
  built->fork_store = std::move(slots.forks);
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

// The slots' edges are 2047 more probes, placed where the mass is. If they find a feature that the search
// missed, they become points of interest and the work starts over.
draft make_draft(potential& of, prober& probe_at) {
  constexpr int attempts = 8;
  for (int attempt = 1;; ++attempt) {
    profile from = make_profile(of, probe_at);
    slot_set slots = make_slots(of, from, probe_at);
    if (slots.surprises.empty()) return {std::move(from), std::move(slots)};
    if (attempt == attempts) {
      reject_at("each closer look finds new features, as at", slots.surprises.front(),
                "; give narrow features as points of interest, and make sure the function is pure");
    }
    of.points.insert(of.points.end(), slots.surprises.begin(), slots.surprises.end());
  }
}

// Gives the refusal that ends `work`, if it is one of the builder's own.
template <class Work>
std::optional<refusal> refusal_of(const prober& probe_at, Work work) {
  try {
    work();
    return std::nullopt;
  } catch (const refusal& error) {
    if (probe_at.was_interrupted()) throw;
    return error;
  }
}

// Evaluations that the search for breakdowns may take, and each draft of a mended formula at the least.
constexpr std::size_t mending_limit = evaluation_limit / 4;

// Each refusal may point at one more breakdown. `first` is that of the formula as it stands, which took
// `spent` evaluations.
std::shared_ptr<const built_table> build_mended(const potential& of, const refusal& first,
                                                std::size_t spent) {
  constexpr int rounds = 32;
  const std::size_t limit = evaluation_limit_for(of);
  prober scout(of, mending_limit, negative_pdf::taken_as_nan);
  std::optional<breakdowns> found;
  if (is_nan(first.x()) || refusal_of(scout, [&] { found.emplace(of, scout).look_toward(first.x()); }))
    throw refusal(first);

  for (int round = 1;; ++round) {
    potential patched = mended(of, *found);
    prober probe_at(patched, std::max(limit - std::min(spent, limit), mending_limit / 2));
    draft made;
    const std::optional<refusal> next = refusal_of(probe_at, [&] {
      check_signs(of, *found, probe_at);
      made = make_draft(patched, probe_at);
    });
    if (!next) {
      made.from.error += error_of_patches(of, *found, made.from.log_mass);
      return assemble(patched, made);
    }
    const bool both_spent = spent > limit && probe_at.is_spent();
    spent += probe_at.count();
    bool is_news = false;
    if (round < rounds && spent < limit + mending_limit)
      refusal_of(scout, [&] { is_news = found->look_toward(next->x()); });
    if (!is_news) throw refusal(both_spent ? first : *next);
  }
}

}  // namespace

// Stream format 1 fixes the table of every formula that is right as it stands, so mending comes second.
std::shared_ptr<const built_table> build_table(potential of) {
  prober probe_at(of);
  draft made;
  if (!of.black_box) {
    made = make_draft(of, probe_at);
    return assemble(of, made);
  }

  const std::size_t given_points = of.points.size();
  const std::optional<refusal> first = refusal_of(probe_at, [&] { made = make_draft(of, probe_at); });
  of.points.resize(given_points);
  if (first) return build_mended(of, *first, probe_at.count());

  prober scout(of, mending_limit, negative_pdf::taken_as_nan);
  verdict noise;
  refusal_of(scout, [&] { noise = verdict_on(of, made.from, made.from.error + made.slots.error, scout); });
  if (noise.misled) return build_mended(of, *noise.misled, probe_at.count());
  made.from.error += noise.error;
  return assemble(of, made);
}

}  // namespace grand::detail
