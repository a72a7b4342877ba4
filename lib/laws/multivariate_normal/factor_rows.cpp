#include "laws/multivariate_normal/factor_rows.hpp"

#include "core/large_arrays.hpp"
#include "kernel/isa/dispatch.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

namespace grand::detail {
namespace {

using dot_sums = std::array<double, sums_per_dot>;

/// The doubles in a cache line.
constexpr std::size_t line_size = 8;

std::size_t distance_to_line(const double* from) {
  return (0 - reinterpret_cast<std::uintptr_t>(from) / sizeof(double)) % line_size;
}

/// dot(), given the sums of the terms before i.
inline double dot_from(dot_sums sums, std::size_t i, const double* a, const double* b, std::size_t n) {
  for (; i + sums_per_dot <= n; i += sums_per_dot) {
    for (std::size_t k = 0; k < sums_per_dot; ++k) sums[k] += a[i + k] * b[i + k];
  }
  double sum = 0;
  for (; i < n; ++i) sum += a[i] * b[i];
  for (const double part : sums) sum += part;
  return sum;
}

}  // namespace

double dot(const double* a, const double* b, std::size_t n) { return dot_from({}, 0, a, b, n); }

// Rows lie an odd number of lines apart, so that a column is spread over all the sets of a cache.
factor_rows::factor_rows(std::size_t d)
    : d_(d),
      pitch_(((d + line_size - 1) / line_size | 1) * line_size),
      store_(array_of_zeros<double>(d * pitch_ + line_size)),
      products_(d),
      first_(distance_to_line(store_.data())),
      starts_(d) {}

const double* factor_rows::products(const std::size_t* rows, std::size_t count, std::size_t partner,
                                    std::size_t n) {
  constexpr std::size_t rows_ahead = 8;
  const started from = starts_[partner];
  for (std::size_t k = 0; k < count; ++k) {
    dot_sums sums{};
    if (from.length != 0) {
      std::copy_n(from.sums + rows[k] * sums_per_dot, sums_per_dot, sums.begin());
      const std::size_t upcoming = rows[std::min(k + rows_ahead, count - 1)];
      __builtin_prefetch(from.sums + upcoming * sums_per_dot);
      for (std::size_t at = from.length; at <= n; at += line_size) __builtin_prefetch((*this)[upcoming] + at);
    }
    products_[k] = dot_from(sums, from.length, (*this)[rows[k]], (*this)[partner], n);
  }
  return products_.data();
}

// The oldest start gives way. One that waits longer leaves too much to finish.
double* factor_rows::free_room() {
  if (rooms_.empty()) {
    constexpr std::size_t count = 4 * partner_batch;
    rooms_ = array_of_zeros<double>(count * d_ * sums_per_dot + line_size);
    for (std::size_t k = 0; k < count; ++k)
      free_.push_back(&rooms_[distance_to_line(rooms_.data()) + k * d_ * sums_per_dot]);
  }
  if (free_.empty()) forget(by_age_.front());
  double* const room = free_.back();
  free_.pop_back();
  return room;
}

void factor_rows::start(const std::size_t* rows, std::size_t count, const std::vector<std::size_t>& partners,
                        std::size_t n) {
  const std::size_t length = n - n % sums_per_dot;
  for (const std::size_t partner : partners) {
    starts_[partner] = {length, free_room()};
    by_age_.push_back(partner);
  }
  std::array<row_partner, partner_batch> batch{};
  for (std::size_t k = 0; k < partner_batch; ++k) {
    const std::size_t partner = partners[std::min(k, partners.size() - 1)];
    batch[k] = {(*this)[partner], starts_[partner].sums};
  }
  built_for<product_kernels>(kernels_of(0).id)
      .partial_sums((*this)[0], pitch_, rows, count, batch.data(), length);
}

void factor_rows::forget(std::size_t partner) {
  if (!is_started(partner)) return;
  free_.push_back(std::exchange(starts_[partner], {}).sums);
  by_age_.erase(std::find(by_age_.begin(), by_age_.end(), partner));
}

std::vector<double> factor_rows::rearranged(const std::vector<std::size_t>& places) && {
  std::vector<double> row(d_);
  for (std::size_t i = 0; i < d_; ++i) {
    for (std::size_t k = 0; k < places.size(); ++k) row[places[k]] = (*this)[i][k];
    std::copy(row.begin(), row.end(), &store_[i * d_]);
  }
  store_.resize(d_ * d_);
  return std::move(store_);
}

}  // namespace grand::detail
