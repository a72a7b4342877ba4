// NumPy and randompack, timed by python_rivals.py in a child process.
#include "rivals/rivals.hpp"

#include <sched.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <sstream>
#include <stdexcept>

namespace grand::bench {
namespace {

class interpreter {
public:
  interpreter() {
    // A pair of sockets, not pipes, so that a dead child is an error and no SIGPIPE.
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
      throw std::runtime_error("no socket pair");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    char program[] = GRAND_BENCH_PYTHON;
    char script[] = GRAND_BENCH_PYTHON_SCRIPT;
    char* const arguments[] = {program, script, nullptr};
    const int error = posix_spawn(&child_, program, &actions, nullptr, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    socket_ = ends[0];
    if (error != 0) {
      close(socket_);
      throw std::runtime_error("cannot run " GRAND_BENCH_PYTHON);
    }
  }
  interpreter(const interpreter&) = delete;
  interpreter& operator=(const interpreter&) = delete;

  ~interpreter() {
    close(socket_);
    waitpid(child_, nullptr, 0);
  }

  [[nodiscard]] std::string ask(const std::string& request) const {
    move_child_to_this_core();
    const std::string line = request + "\n";
    std::string reply;
    if (send(socket_, line.data(), line.size(), MSG_NOSIGNAL) == static_cast<ssize_t>(line.size())) {
      for (char c = 0; recv(socket_, &c, 1, 0) == 1; reply += c) {
        if (c == '\n') return reply;
      }
    }
    throw std::runtime_error("no reply from " GRAND_BENCH_PYTHON_SCRIPT);
  }

private:
  /// Cores can differ in speed, and the other contenders run on this one.
  void move_child_to_this_core() const {
    cpu_set_t cores;
    CPU_ZERO(&cores);
    CPU_SET(static_cast<std::size_t>(sched_getcpu()), &cores);
    sched_setaffinity(child_, sizeof cores, &cores);
  }

  pid_t child_ = 0;
  int socket_ = -1;
};

std::string ask(const std::string& request) {
  static const interpreter python;
  return python.ask(request);
}

rival python_rival(const std::string& library, isa width, const request& job) {
  const std::string subject = library + (job.distribution == shape::normal ? " normal" : " exponential") +
                              (std::holds_alternative<double*>(job.out) ? " float64 " : " float32 ") +
                              std::to_string(call_size) + " ";
  const auto prepare = [subject] {
    std::vector<runner> settings;
    std::istringstream labels(ask(subject + "settings"));
    for (std::string label; std::getline(labels, label, '|');) {
      const auto time = [setting = subject + std::to_string(settings.size()) + " "](std::int64_t calls) {
        return std::stod(ask(setting + std::to_string(calls)));
      };
      settings.push_back({time, label, {}});
    }
    return fastest(settings);
  };
  return {library, width, origin::python, prepare};
}

}  // namespace

void add_python_rivals(const request& job, std::vector<rival>& rivals) {
#if defined(GRAND_BENCH_RANDOMPACK)
  // randompack picks its own instruction set, and is counted at the widest.
  rivals.push_back(python_rival("randompack", available_isas().back(), job));
#endif
  rivals.push_back(python_rival("numpy", isa::scalar, job));
}

}  // namespace grand::bench
