// An ideal gas under the thermostat of dissipative particle dynamics, at kT = 1, starting from rest.
//
//     mpiexec -n RANKS dpd STEPS FILE
//
// Each rank owns a slab of the periodic box, and particles migrate between them. FILE gets the particles,
// which are the same, bit for bit, on any number of ranks. Compile with -ffp-contract=off.
#include <mpi.h>
#include <grand/grand.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

namespace {

using triple = std::array<double, 3>;

constexpr int particles = 375;
constexpr double side = 5;  // in cut-offs
constexpr double friction = 4.5;
constexpr double dt = 0.02;

struct particle {
  std::int64_t id;
  triple x, v;
};

double wrapped(double x) { return x < 0 ? x + side : x >= side ? x - side : x; }

triple separation(const particle& a, const particle& b) {
  triple r{};
  for (std::size_t d = 0; d < 3; ++d) {
    r[d] = a.x[d] - b.x[d];
    r[d] += r[d] > side / 2 ? -side : r[d] < -side / 2 ? side : 0;
  }
  return r;
}

double dot(const triple& a, const triple& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

/// Sends out[r] to rank r, and gives all that arrives.
std::vector<particle> exchange(const std::vector<std::vector<particle>>& out) {
  std::vector<particle> sent;
  std::vector<int> sent_bytes;
  for (const std::vector<particle>& some : out) {
    sent.insert(sent.end(), some.begin(), some.end());
    sent_bytes.push_back(static_cast<int>(some.size() * sizeof(particle)));
  }
  std::vector<int> bytes(out.size());
  MPI_Alltoall(sent_bytes.data(), 1, MPI_INT, bytes.data(), 1, MPI_INT, MPI_COMM_WORLD);
  const auto starts_of = [](const std::vector<int>& sizes) {
    std::vector<int> starts(sizes.size() + 1);
    std::partial_sum(sizes.begin(), sizes.end(), starts.begin() + 1);
    return starts;
  };
  std::vector<particle> in(static_cast<std::size_t>(starts_of(bytes).back()) / sizeof(particle));
  MPI_Alltoallv(sent.data(), sent_bytes.data(), starts_of(sent_bytes).data(), MPI_BYTE, in.data(),
                bytes.data(), starts_of(bytes).data(), MPI_BYTE, MPI_COMM_WORLD);
  return in;
}

class slab {
public:
  slab(int rank, int ranks) : rank_(static_cast<std::size_t>(rank)), ranks_(static_cast<std::size_t>(ranks)) {
    const grand::keyed start{2024, 0};
    for (particle p{}; p.id < particles; ++p.id) {
      for (std::size_t d = 0; d < 3; ++d) p.x[d] = start.draw<double>(0, p.id, d, grand::uniform{0, side});
      if (owner(p.x[0]) == rank_) own.push_back(p);
    }
  }

  void advance(long step) {
    std::vector<particle> near = share();
    const auto ghosts =
        std::partition(near.begin(), near.end(), [&](const particle& p) { return owner(p.x[0]) == rank_; });
    const auto owned = static_cast<std::size_t>(ghosts - near.begin());

    std::vector<std::array<std::size_t, 2>> pairs;
    std::vector<std::int64_t> first_ids;
    std::vector<std::int64_t> second_ids;
    for (std::size_t i = 0; i < owned; ++i) {
      for (std::size_t j = i + 1; j < near.size(); ++j) {
        if (const triple r = separation(near[i], near[j]); dot(r, r) >= 1) continue;
        pairs.push_back({i, j});
        first_ids.push_back(near[i].id);
        second_ids.push_back(near[j].id);
      }
    }

    // Two ranks that share a pair get the same number for it, whichever id they put first.
    std::vector<double> theta(pairs.size());
    noise_.fill_pairs(theta, step, first_ids, second_ids, grand::normal{0, std::sqrt(2 * friction * dt)});

    // Integers add up to the same in any order.
    std::vector<std::array<std::int64_t, 3>> kicks(near.size());
    for (std::size_t k = 0; k < pairs.size(); ++k) {
      const auto [i, j] = pairs[k];
      const triple r = separation(near[i], near[j]);
      const double distance = std::sqrt(dot(r, r));
      const double weight = 1 - distance;
      const double parting = (dot(r, near[i].v) - dot(r, near[j].v)) / distance;
      const double push = weight * (theta[k] - friction * dt * weight * parting);
      for (std::size_t d = 0; d < 3; ++d) {
        const auto kick = static_cast<std::int64_t>(push * r[d] / distance * 0x1p40);
        kicks[i][d] += kick;
        kicks[j][d] -= kick;
      }
    }

    own.assign(near.begin(), ghosts);
    for (std::size_t i = 0; i < owned; ++i) {
      for (std::size_t d = 0; d < 3; ++d) {
        own[i].v[d] += static_cast<double>(kicks[i][d]) * 0x1p-40;
        own[i].x[d] = wrapped(own[i].x[d] + dt * own[i].v[d]);
      }
      migrations += owner(own[i].x[0]) != rank_ ? 1 : 0;
    }
  }

  std::vector<particle> own;
  double migrations = 0;

private:
  [[nodiscard]] std::size_t owner(double x) const {
    return std::min(ranks_ - 1, static_cast<std::size_t>(x / side * static_cast<double>(ranks_)));
  }

  /// Sends each particle to its owner, and to each rank whose slab is within the cut-off.
  [[nodiscard]] std::vector<particle> share() const {
    std::vector<std::vector<particle>> out(ranks_);
    for (const particle& p : own) {
      for (const double reach : {-1.0, 0.0, 1.0}) {
        std::vector<particle>& to = out[owner(wrapped(p.x[0] + reach))];
        if (to.empty() || to.back().id != p.id) to.push_back(p);
      }
    }
    return exchange(out);
  }

  grand::keyed noise_{2024, 1};
  std::size_t rank_, ranks_;
};

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  int rank = 0;
  int ranks = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  if (argc != 3 || ranks > side) {
    std::cerr << "usage: dpd STEPS FILE, on at most 5 ranks\n";
    MPI_Abort(MPI_COMM_WORLD, 1);
  }

  slab mine(rank, ranks);
  const long steps = std::stol(argv[1]);
  const long warm_up = steps / 4;
  double squares = 0;
  for (long step = 0; step < steps; ++step) {
    mine.advance(step);
    for (const particle& p : mine.own) squares += step < warm_up ? 0 : dot(p.v, p.v);
  }

  std::array<double, 2> sums{squares, mine.migrations};
  MPI_Allreduce(MPI_IN_PLACE, sums.data(), 2, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
  std::vector<std::vector<particle>> to_first(static_cast<std::size_t>(ranks));
  to_first[0] = mine.own;
  std::vector<particle> all = exchange(to_first);
  MPI_Finalize();
  if (rank != 0) return 0;

  std::sort(all.begin(), all.end(), [](const particle& a, const particle& b) { return a.id < b.id; });
  std::ofstream file(argv[2], std::ios::binary);
  file.write(reinterpret_cast<const char*>(all.data()),
             static_cast<std::streamsize>(all.size() * sizeof(particle)));
  // The total momentum stays 0, which takes three degrees of freedom.
  std::cout << ranks << " ranks, " << sums[1] << " migrations, kT = "
            << sums[0] / (3.0 * (particles - 1) * static_cast<double>(steps - warm_up)) << '\n';
  return file.flush() ? 0 : 1;
}
