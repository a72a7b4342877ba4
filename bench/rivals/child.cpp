// Rivals that a child process times. python_rivals.py describes the requests and replies.
#include "rivals/rivals.hpp"

#include <sched.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <map>
#include <sstream>
#include <stdexcept>

namespace grand::bench {
namespace {

class child {
public:
  explicit child(command run) : name_(run.program + " " + run.argument) {
    // A pair of sockets, not pipes, so that a dead child is an error and no SIGPIPE.
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
      throw std::runtime_error("no socket pair");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    char* const arguments[] = {run.program.data(), run.argument.data(), nullptr};
    const int error = posix_spawn(&id_, arguments[0], &actions, nullptr, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    socket_ = ends[0];
    if (error != 0) {
      close(socket_);
      throw std::runtime_error("cannot run " + name_);
    }
  }
  child(const child&) = delete;
  child& operator=(const child&) = delete;

  ~child() {
    close(socket_);
    waitpid(id_, nullptr, 0);
  }

  [[nodiscard]] std::string ask(const std::string& request) const {
    move_to_this_core();
    const std::string line = request + "\n";
    std::string reply;
    if (send(socket_, line.data(), line.size(), MSG_NOSIGNAL) == static_cast<ssize_t>(line.size())) {
      for (char c = 0; recv(socket_, &c, 1, 0) == 1; reply += c) {
        if (c == '\n') return reply;
      }
    }
    throw std::runtime_error("no reply from " + name_);
  }

private:
  /// Cores can differ in speed, and the other contenders run on this one.
  void move_to_this_core() const {
    cpu_set_t cores;
    CPU_ZERO(&cores);
    CPU_SET(static_cast<std::size_t>(sched_getcpu()), &cores);
    sched_setaffinity(id_, sizeof cores, &cores);
  }

  std::string name_;
  pid_t id_ = 0;
  int socket_ = -1;
};

/// Each command is started once, when it is first needed.
const child& child_for(const command& run) {
  static std::map<std::pair<std::string, std::string>, child> children;
  return children.try_emplace({run.program, run.argument}, run).first->second;
}

}  // namespace

runner child_fill(const command& run, const std::string& library, const std::string& law, output out) {
  const std::string subject = library + " " + law +
                              (std::holds_alternative<double*>(out) ? " float64 " : " float32 ") +
                              std::to_string(call_size) + " ";
  const child& timer = child_for(run);
  std::vector<runner> settings;
  std::istringstream labels(timer.ask(subject + "settings"));
  for (std::string label; std::getline(labels, label, '|');) {
    const auto time = [&timer,
                       setting = subject + std::to_string(settings.size()) + " "](std::int64_t calls) {
      return std::stod(timer.ask(setting + std::to_string(calls)));
    };
    settings.push_back({time, label, {}});
  }
  return fastest(settings);
}

}  // namespace grand::bench
