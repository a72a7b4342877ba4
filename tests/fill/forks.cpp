// forks HISTORY: after that history, a child and a grandchild get the serial samples from parallel_fill.
// Each history needs a process of its own, since a runtime's threads cannot be unmade.
#include <sys/wait.h>
#include <unistd.h>
#include <grand/grand.hpp>
#include <grand/openmp.hpp>

#include <atomic>
#include <cstdio>
#include <string_view>
#include <vector>

namespace {

/// The threads that took part, or 0 for wrong samples.
int threads_of_a_fill() {
  std::atomic<int> threads{1};
  const auto watched = [&](double x) {
    if (omp_get_num_threads() > 1) threads = omp_get_num_threads();
    return x * x;
  };
  const grand::density law{watched, -9, 9};
  std::vector<double> out(100000);
  std::vector<double> wanted = out;
  grand::generator gen{1, grand::format_2};
  grand::generator serial = gen;
  serial.fill(wanted, law);
  grand::parallel_fill(gen, out, law);
  return out == wanted && gen == serial ? threads.load() : 0;
}

/// What the child gives, or 0 if it hangs or dies.
template <class Work>
int in_child(const Work& work) {
  const pid_t child = fork();
  if (child == 0) {
    alarm(120);
    _exit(work());
  }
  int status = 0;
  return child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : 0;
}

}  // namespace

int main(int argc, char** argv) {
  const std::string_view history = argc == 2 ? argv[1] : "";
  omp_set_dynamic(0);
  omp_set_num_threads(3);
  int before = 0;
  if (history == "our-fill") before = threads_of_a_fill();
  if (history == "own-region") {
#pragma omp parallel reduction(+ : before)
    ++before;
  }
  const int child = in_child(threads_of_a_fill);
  const int grandchild = in_child([] { return in_child(threads_of_a_fill); });
  const int parent = threads_of_a_fill();
  std::printf("threads: %d before, %d in the child, %d in the grandchild, %d in the parent\n", before, child,
              grandchild, parent);

#if __has_include(<sys/single_threaded.h>)
  const int in_children = history == "nothing" ? 3 : 1;
#else
  const int in_children = 1;
#endif
  return before == (history == "nothing" ? 0 : 3) && child == in_children && grandchild == in_children &&
                 parent == 3
             ? 0
             : 1;
}
