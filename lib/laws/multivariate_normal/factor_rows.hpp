// The rows of a factor while it grows by a column at a time, and their dot products.
//
// One product after another would read the whole matrix from memory for each column. So the products with
// several rows are started together, and each is finished later with the columns that have come since. That
// changes the order of no sum.
#pragma once

#include "laws/multivariate_normal/kernels.hpp"

#include <vector>

namespace grand::detail {

/// The sum of a[i] * b[i].
double dot(const double* a, const double* b, std::size_t n);

class factor_rows {
public:
  /// d rows of d zeros.
  explicit factor_rows(std::size_t d);

  double* operator[](std::size_t i) { return &store_[first_ + i * pitch_]; }
  const double* operator[](std::size_t i) const { return &store_[first_ + i * pitch_]; }

  /// dot() of the first n entries of a partner with those of each of `count` rows. The next call overwrites
  /// them.
  const double* products(const std::size_t* rows, std::size_t count, std::size_t partner, std::size_t n);

  [[nodiscard]] bool is_started(std::size_t partner) const { return starts_[partner].length != 0; }

  /// Starts the products of `count` rows with up to a batch of partners, on their first n entries. Those must
  /// stay as they are, and a partner that is started may be multiplied only by those rows.
  void start(const std::size_t* rows, std::size_t count, const std::vector<std::size_t>& partners,
             std::size_t n);

  /// Makes the room of a partner's products free for another's.
  void forget(std::size_t partner);

  /// The rows side by side, with the entry k of each in the column places[k].
  std::vector<double> rearranged(const std::vector<std::size_t>& places) &&;

private:
  struct started {
    std::size_t length = 0;
    double* sums = nullptr;
  };

  double* free_room();

  std::size_t d_, pitch_;
  std::vector<double> store_, rooms_, products_;
  std::size_t first_;
  std::vector<started> starts_;      // for each partner
  std::vector<std::size_t> by_age_;  // the partners that are started
  std::vector<double*> free_;
};

}  // namespace grand::detail
