// Langevin dynamics of a ring of particles, each tied by unit springs to its site and to its two neighbours.
//
//     mpiexec -n RANKS langevin STEPS CHECKPOINT [RESTART]
//
// runs STEPS more steps, from rest or from the checkpoint RESTART, and writes CHECKPOINT. The trajectory is
// the same, bit for bit, on any number of ranks and with any restarts. Compile with -ffp-contract=off, so
// that this program's own arithmetic does not depend on where a particle falls in a vectorised loop.
#include <mpi.h>
#include <grand/grand.hpp>

#include <cmath>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

constexpr std::size_t particles = 100003;
constexpr double kt = 1.5;
constexpr double dt = 0.05;
constexpr double damping = 0.95;  // the share of its velocity that friction leaves a particle, per step

double mass_of(std::size_t particle) { return 1 << particle % 3; }

/// The particles first .. first + count - 1, which one rank owns.
struct share {
  share(int rank, int ranks) : first(start(rank, ranks)), count(start(rank + 1, ranks) - first) {}

  static std::size_t start(int rank, int ranks) {
    return particles * static_cast<std::size_t>(rank) / static_cast<std::size_t>(ranks);
  }

  std::size_t first, count;
};

class ring {
public:
  ring(int rank, int ranks)
      : rank_(rank),
        ranks_(ranks),
        own_(rank, ranks),
        x_(own_.count + 2),
        v_(own_.count),
        mass_(own_.count),
        kick_(own_.count) {
    for (std::size_t i = 0; i < own_.count; ++i) {
      mass_[i] = mass_of(own_.first + i);
      kick_[i] = std::sqrt((1 - damping * damping) * kt / mass_[i]);
    }
  }

  /// Half a step each of force and drift, the thermostat, then drift and force again.
  void step() {
    accelerate();
    drift();
    for (double& v : v_) v *= damping;

    // Every rank holds the same generator between steps, and takes its particles' part of the step's samples.
    gen_.fill_normal(v_, grand::part{{particles}, {own_.first}}, v_, kick_);  // means v_, stddevs kick_

    drift();
    accelerate();
  }

  void read(const std::string& path) {
    std::ifstream file(path);
    std::string line;
    if (!std::getline(file, line)) throw std::runtime_error("cannot read " + path);
    gen_ = grand::generator::restore(line);
    for (std::size_t particle = 0; particle < particles; ++particle) {
      double x = 0;
      double v = 0;
      if (!(file >> x >> v)) throw std::runtime_error(path + " lacks particle " + std::to_string(particle));
      if (const std::size_t i = particle - own_.first; i < own_.count) {
        x_[i + 1] = x;
        v_[i] = v;
      }
    }
  }

  void write(const std::string& path) const {
    const std::vector<double> x = gather(&x_[1]);
    const std::vector<double> v = gather(v_.data());
    if (rank_ != 0) return;

    // A run that dies while writing must not spoil the checkpoint it started from.
    std::ofstream file(path + ".part");
    file << gen_ << '\n' << std::setprecision(17);
    double twice_kinetic = 0;
    for (std::size_t i = 0; i < particles; ++i) {
      file << x[i] << ' ' << v[i] << '\n';
      twice_kinetic += mass_of(i) * v[i] * v[i];
    }
    file.close();
    if (!file) throw std::runtime_error("cannot write " + path);
    std::filesystem::rename(path + ".part", path);

    std::cout << ranks_ << " ranks, " << grand::name(gen_.active_isa()) << ", step "
              << gen_.position() / particles << ": <m v^2> = " << twice_kinetic / particles << ", kT = " << kt
              << '\n';
  }

private:
  void drift() {
    for (std::size_t i = 0; i < own_.count; ++i) x_[i + 1] += dt / 2 * v_[i];
  }

  void accelerate() {
    const int left = (rank_ + ranks_ - 1) % ranks_;
    const int right = (rank_ + 1) % ranks_;
    MPI_Sendrecv(&x_[1], 1, MPI_DOUBLE, left, 0, &x_.back(), 1, MPI_DOUBLE, right, 0, MPI_COMM_WORLD,
                 MPI_STATUS_IGNORE);
    MPI_Sendrecv(&x_[own_.count], 1, MPI_DOUBLE, right, 1, &x_.front(), 1, MPI_DOUBLE, left, 1,
                 MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    for (std::size_t i = 0; i < own_.count; ++i)
      v_[i] += dt / 2 * (x_[i] - 3 * x_[i + 1] + x_[i + 2]) / mass_[i];
  }

  /// One value for each particle, on rank 0.
  [[nodiscard]] std::vector<double> gather(const double* own) const {
    std::vector<int> firsts;
    std::vector<int> counts;
    for (int rank = 0; rank < ranks_; ++rank) {
      const share theirs(rank, ranks_);
      firsts.push_back(static_cast<int>(theirs.first));
      counts.push_back(static_cast<int>(theirs.count));
    }
    std::vector<double> all(rank_ == 0 ? particles : 0);
    MPI_Gatherv(own, static_cast<int>(own_.count), MPI_DOUBLE, all.data(), counts.data(), firsts.data(),
                MPI_DOUBLE, 0, MPI_COMM_WORLD);
    return all;
  }

  grand::generator gen_{2024, grand::format_2};
  int rank_, ranks_;
  share own_;
  std::vector<double> x_;  // with a halo cell at each end
  std::vector<double> v_, mass_, kick_;
};

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  int rank = 0;
  int ranks = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  try {
    if (argc != 3 && argc != 4) throw std::runtime_error("usage: langevin STEPS CHECKPOINT [RESTART]");
    ring simulation(rank, ranks);
    if (argc == 4) simulation.read(argv[3]);
    for (long steps = std::stol(argv[1]); steps > 0; --steps) simulation.step();
    simulation.write(argv[2]);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    MPI_Abort(MPI_COMM_WORLD, 1);
  }
  MPI_Finalize();
}
