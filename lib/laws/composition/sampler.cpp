#include "laws/composition/sampler.hpp"

#include "core/errors.hpp"
#include "core/overlap.hpp"
#include "core/read_doubles.hpp"
#include "core/spin_lock.hpp"
#include "core/stack_buffer.hpp"
#include "kernel/stages.hpp"
#include "samplers/count_output.hpp"
#include "samplers/each_arguments.hpp"
#include "samplers/whole_vectors.hpp"

#include <list>
#include <memory>
#include <optional>

namespace grand::detail {
namespace {

/// The length of the vectors in an array: that of its fastest dimension. Where memory decides the order, the
/// place of a dimension of extent 1 means nothing.
std::size_t vector_length(const array_ref& array) {
  if (array.components != 1) return array.components;
  const traversal order = traversal_of(array);
  for (std::size_t k = 0; k < array.rank; ++k) {
    const std::size_t extent = array.extents[order.dimensions[k]];
    if (extent != 1 || !array.by_address) return extent;
  }
  return 1;
}

/// An array of whole vectors, with one element in place of each.
array_ref one_for_each_vector(array_ref array, std::size_t d) {
  const auto take_from = [](std::size_t& extent, std::size_t wanted) {
    const std::size_t taken = wanted % extent == 0 ? extent : wanted;
    extent /= taken;
    return wanted / taken;
  };
  const traversal order = traversal_of(array);
  d = take_from(array.components, d);
  for (std::size_t k = 0; d != 1; ++k) d = take_from(array.extents[order.dimensions[k]], d);
  return array;
}

/// The arguments, paired with the vectors of the output.
class vector_arguments {
public:
  vector_arguments(const composition_method& method, const each_arguments& given, const output_layout& out)
      : method_(method),
        entries_type_(entries_among(method, given).type),
        entries_(in_order(method.entries_name, entries_among(method, given))),
        d_(vector_length(entries_among(method, given))),
        total_(method.gives_counts() ? given.at[1 - method.entries_at]
                                     : each_argument{nullptr, element::u64, 1}) {
    if (d_ == 0) reject(std::string(method.name) + ": there are no " + method.entries_name);
    check_whole_vectors(method.name, d_, out);
    vectors_ = out.elements.size / d_;
    if (!shares_entries()) pair_entries(entries_among(method, given), out.array);
    check_apart(method.entries_name, entries_, out.elements);
    if (total_.array != nullptr) pair_totals(*total_.array, out);
  }

  [[nodiscard]] std::size_t dimension() const { return d_; }
  [[nodiscard]] bool shares_entries() const { return entries_.size == d_; }
  [[nodiscard]] bool shares_all() const { return shares_entries() && !totals_; }
  [[nodiscard]] std::size_t vectors() const { return vectors_; }

  /// Those of `count` vectors from `first` on, or if they are shared of one.
  void read_entries(std::size_t first, std::size_t count, double* out) const {
    read_doubles(entries_, entries_type_, shares_entries() ? 0 : first * d_,
                 shares_entries() ? d_ : count * d_, out);
  }

  void read_totals(std::size_t first, std::size_t count, double* out) const {
    if (totals_) return read_doubles(*totals_, total_.type, first, count, out);
    std::fill_n(out, count, number_of(total_));
  }

private:
  void pair_entries(const array_ref& entries, const array_ref& out) {
    const std::string name = method_.name + std::string(": ") + method_.entries_name;
    if (entries_.size != vectors_ * d_) {
      reject(name + " must have " + std::to_string(d_) +
             " entries for all vectors, or as many for each of the " + std::to_string(vectors_) +
             " in out, but has " + std::to_string(entries_.size));
    }
    if (vectors_ != 0 && !is_flat(out) && vector_length(out) != d_) {
      reject(name + " has vectors of " + std::to_string(d_) + " along its fastest dimension, but out has " +
             std::to_string(vector_length(out)) + " there");
    }
    entries_ = paired_with("out", out, method_.entries_name, entries);
  }

  void pair_totals(const array_ref& totals, const output_layout& out) {
    const char* const name = method_.total_name;
    const std::size_t size = in_order(name, totals).size;
    if (width_of(totals.type) == 1)
      reject(method_.name + std::string(": ") + name + " must be of 32 or 64 bits");
    if (size != vectors_) {
      reject(method_.name + std::string(": ") + name + " must have one entry for each of the " +
             std::to_string(vectors_) + " vectors in out, but has " + std::to_string(size));
    }
    totals_ = size == 0 ? in_order(name, totals)
                        : paired_with("out, without the components", one_for_each_vector(out.array, d_), name,
                                      totals);
    check_apart(name, *totals_, out.elements);
  }

  const composition_method& method_;
  element entries_type_;
  strided_array entries_;
  std::size_t d_, vectors_ = 0;
  each_argument total_;
  std::optional<strided_array> totals_;
};

/// The components that a batch on the stack may have with their states, beside the frames of a pass.
constexpr std::size_t most_with_states = 192;

/// A batch, and what it holds from earlier use.
struct batch_in_use {
  composition_batch batch;
  std::size_t capacity;  // in vectors
  bool has_entries = false;
  std::size_t first_made = every_vector;
};

/// Room on the heap for a vector that is too long for the stack. A fill may ask for such a vector in many
/// pieces, and it is made only once.
class long_vectors {
public:
  struct room {
    room(std::size_t d, fifth_array fifth)
        : bytes(new char[composition_batch::bytes_for(d, fifth)]),
          in_use{composition_batch::in(bytes.get(), d, 1, fifth), 1} {}

    std::unique_ptr<char[]> bytes;
    batch_in_use in_use;
  };

  /// The room that holds this vector, if one has been kept.
  std::list<room> take(std::size_t vector) {
    std::list<room> taken;
    const std::lock_guard<spin_lock> held(lock_);
    const auto found = std::find_if(kept_.begin(), kept_.end(),
                                    [&](const room& one) { return one.in_use.first_made == vector; });
    if (found != kept_.end()) taken.splice(taken.end(), kept_, found);
    return taken;
  }

  void keep(std::list<room>& unfinished) {
    const std::lock_guard<spin_lock> held(lock_);
    kept_.splice(kept_.end(), unfinished);
  }

private:
  spin_lock lock_;
  std::list<room> kept_;
};

class composition_sampler final : public sampler {
public:
  composition_sampler(const composition_method& method, const each_arguments& given,
                      const sampler_request& request)
      : method_(method),
        arguments_(method, given, *request.out),
        d_(arguments_.dimension()),
        request_(request) {
    const std::size_t vectors = arguments_.shares_all() ? 1 : arguments_.vectors();
    with_room(std::max<std::size_t>(vectors, 1), every_vector, false,
              [&](batch_in_use& room) { check(room, vectors); });
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    with_room((index % d_ + n + d_ - 1) / d_, index / d_, (index + n) % d_ != 0, [&](batch_in_use& room) {
      for (std::size_t done = 0; done < n;) {
        const std::size_t first = (index + done) / d_;
        const std::size_t skipped = (index + done) % d_;
        const std::size_t count = std::min(room.capacity, (skipped + n - done + d_ - 1) / d_);
        if (room.first_made != first) make(room, from, offset + done - skipped, first, count);
        const std::size_t wanted = std::min(n - done, count * d_ - skipped);
        store(room.batch.x + skipped, wanted, element_at(out, done, request_.type));
        done += wanted;
      }
    });
  }

  [[nodiscard]] std::size_t staging_bytes() const override { return 1024; }
  [[nodiscard]] std::size_t dimension() const override { return d_; }

private:
  /// Calls use() with room for at least one of the vectors from `first` on.
  template <class Use>
  void with_room(std::size_t vectors, std::size_t first, bool ends_in_one, const Use& use) const {
    const std::size_t most = method_.fifth == fifth_array::states ? most_with_states : stage_chunk;
    if (d_ <= most) {
      const std::size_t capacity = std::min(vectors, most / d_);
      return with_stack_buffer(composition_batch::bytes_for(capacity * d_, method_.fifth), [&](void* bytes) {
        batch_in_use room{composition_batch::in(bytes, d_, capacity, method_.fifth), capacity};
        use(room);
      });
    }
    std::list<long_vectors::room> held = long_vectors_.take(first);
    if (held.empty()) held.emplace_back(d_, method_.fifth);
    use(held.front().in_use);
    if (ends_in_one) long_vectors_.keep(held);
  }

  void check(const batch_in_use& room, std::size_t vectors) {
    const composition_batch& batch = room.batch;
    const bool is_shared = arguments_.shares_entries();
    if (is_shared) arguments_.read_entries(0, 1, batch.entries);
    entry_summary entries =
        is_shared ? checked_entries(method_, batch.entries, d_, every_vector) : entry_summary{};
    for (std::size_t first = 0; first < vectors; first += room.capacity) {
      const std::size_t count = std::min(room.capacity, vectors - first);
      if (!is_shared) arguments_.read_entries(first, count, batch.entries);
      arguments_.read_totals(first, count, batch.x);
      for (std::size_t v = 0; v < count; ++v) {
        if (!is_shared) entries = checked_entries(method_, batch.entries + v * d_, d_, first + v);
        check_total(method_, entries, batch.x[v], request_.type,
                    arguments_.shares_all() ? every_vector : first + v);
        greatest_total_ = std::max(greatest_total_, batch.x[v]);
      }
    }
  }

  void make(batch_in_use& room, word_source& from, std::uint64_t offset, std::size_t first,
            std::size_t count) const {
    composition_batch& batch = room.batch;
    if (!room.has_entries) set_up(batch, first, count);
    room.has_entries = arguments_.shares_entries();
    if (method_.gives_counts()) {
      arguments_.read_totals(first, count, batch.x);
      for (std::size_t v = count; v-- > 0;) batch.x[v * d_] = std::abs(batch.x[v]);  // no count is -0
    }
    batch.count = count;
    batch.from = &from;
    batch.offset = offset;
    batch.least = least_sample(request_);
    method_.make(batch);
    room.first_made = first;
  }

  void set_up(composition_batch& batch, std::size_t first, std::size_t count) const {
    const std::size_t own = arguments_.shares_entries() ? d_ : count * d_;
    arguments_.read_entries(first, count, batch.entries);
    for (std::size_t i = 0; i < own; i += d_) method_.set_up(batch.entries + i, batch.seconds + i, d_);
    const std::size_t all = in_whole_rows(count * d_);
    for (std::size_t done = own; done < all; done *= 2) {
      std::copy_n(batch.entries, std::min(done, all - done), batch.entries + done);
      if (method_.gives_counts())
        std::copy_n(batch.seconds, std::min(done, all - done), batch.seconds + done);
    }
    batch.range.reset();
  }

  void store(const double* x, std::size_t n, void* out) const {
    const element type = request_.type;
    const row_kernels& rows = request_.kernel->rows;
    if (type == element::f64) {
      std::copy_n(x, n, static_cast<double*>(out));
    } else if (type == element::f32) {
      rows.narrow(x, n, static_cast<float*>(out));
    } else if (greatest_total_ < 0x1p31) {
      rows.store_floors(x, n, 1, type, out);
    } else {
      for (std::size_t i = 0; i < n; ++i) store_count(out, i, type, whole_number(x[i]));
    }
  }

  const composition_method& method_;
  vector_arguments arguments_;
  std::size_t d_;
  sampler_request request_;
  double greatest_total_ = 0;
  mutable long_vectors long_vectors_;
};

}  // namespace

const array_ref& entries_among(const composition_method& method, const each_arguments& given) {
  const array_ref* const entries = given.at[method.entries_at].array;
  if (entries == nullptr || width_of(entries->type) == 1)
    reject(method.name + std::string(": ") + method.entries_name + " must be an array of 32 or 64 bits");
  return *entries;
}

void prepare_composition(const composition_method& method, const each_arguments& given,
                         const sampler_request& request, function_ref<void(const sampler&)> use) {
  if (request.out == nullptr) reject(std::string(method.name) + " fills only arrays of whole vectors");
  use(composition_sampler(method, given, request));
}

}  // namespace grand::detail
