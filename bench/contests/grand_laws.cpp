#include "contests/grand_laws.hpp"

#include "contests/workload.hpp"

#include <grand/counts.hpp>
#include <grand/each.hpp>

#include <stdexcept>

namespace grand::bench {
namespace {

/// Calls use(out, law_of), where law_of(pick) is the law of the parameters that pick(array) selects.
template <class Use>
runner with_each(const law_job& job, Use use) {
  switch (job.law) {
    case law_id::poisson:
      return use(job.counts, [&job](auto pick) { return each<poisson>(pick(job.firsts)); });
    case law_id::binomial:
      return use(job.counts,
                 [&job](auto pick) { return each<binomial>(pick(job.trials), pick(job.seconds)); });
    case law_id::gamma:
      return use(job.reals, [&job](auto pick) { return each<gamma>(pick(job.firsts)); });
    case law_id::beta:
      return use(job.reals, [&job](auto pick) { return each<beta>(pick(job.firsts), pick(job.seconds)); });
    case law_id::truncated_normal:
      return use(job.reals, [&job](auto pick) {
        return each<truncated_normal>(0.0, 1.0, pick(job.firsts), pick(job.seconds));
      });
    default:
      throw std::runtime_error(job.name + " has no parameters for each element");
  }
}

}  // namespace

runner grand_law_fill(const law_job& job) {
  if (job.per_element()) {
    return with_each(job, [](auto* out, auto law_of) {
      return timed_fill(out, call_size, law_of([](const auto& all) -> const auto& { return all; }));
    });
  }
  const auto fill = [&](const auto& law) { return timed_fill(job.counts, call_size, law); };
  const double first = job.first.lo;
  const auto whole = static_cast<std::int32_t>(first);
  switch (job.law) {
    case law_id::poisson:
      return fill(poisson{first});
    case law_id::binomial:
      return fill(binomial{whole, job.second.lo});
    case law_id::geometric:
      return fill(geometric{first});
    case law_id::negative_binomial:
      return fill(negative_binomial{first, job.second.lo});
    case law_id::bernoulli:
      return fill(bernoulli{first});
    case law_id::uniform_int:
      return fill(uniform_int{0, whole - 1});
    case law_id::discrete:
      return fill(discrete{job.firsts});
    case law_id::shuffle:
      return timed([items = job.counts, gen = generator{1, leading_format}]() mutable {
        gen.shuffle(view{items, {call_size}});
      });
    default:
      throw std::runtime_error(job.name + " is not a count");
  }
}

runner grand_law_draws(const law_job& job) {
  return with_each(job, [](auto* out, auto law_of) {
    return timed([out, law_of, gen = generator{1, leading_format}]() mutable {
      for (std::size_t i = 0; i < call_size; ++i) {
        const auto sample = gen(law_of([i](const auto& all) { return all[i]; }));
        out[i] = static_cast<std::remove_pointer_t<decltype(out)>>(sample);
      }
    });
  });
}

}  // namespace grand::bench
