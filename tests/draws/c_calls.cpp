// The C functions give C++'s bits, and report errors to the handler.
#include <doctest/doctest.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmath>
#include <csignal>
#include <utility>

#include <grand/grand.h>
#include <grand/draws.hpp>

#include "draws/c_members.hpp"

namespace grand::test {
namespace {

std::string last_message;

/// While it lives, errors go to last_message.
class noted_errors {
public:
  noted_errors() {
    CHECK((grand_set_error_handler([](const char* message) { last_message = message; }) == nullptr));
  }
  noted_errors(const noted_errors&) = delete;
  noted_errors& operator=(const noted_errors&) = delete;
  ~noted_errors() { CHECK((grand_set_error_handler(nullptr) != nullptr)); }
};

bool reported(const char* cause) { return std::exchange(last_message, "").find(cause) != std::string::npos; }

template <class Handle, class Rng>
void compare_with_cpp(Handle* handle, Rng rng) {
  const c_laws laws;
  const noted_errors noted;
  for (const bad_call& bad : bad_calls()) {
    const call& made = bad.made;
    INFO(text_of(made));
    const std::uint64_t bits = c_call(handle, made, laws)[0];
    CHECK(reported(bad.cause));
    CHECK((!gives_reals(made.which) ? bits == ~0ULL
           : made.as_float          ? std::isnan(value_of<float>(bits))
                                    : std::isnan(value_of<double>(bits))));
  }
  for (int i = 0; i < 100; ++i) {
    for (const call& made : all_calls()) {
      const sample_bits bits = c_call(handle, made, laws);
      if ((reported("grand") ? refused : bits) != refusable([&] { return make_call(rng, made); }))
        FAIL(text_of(made));
    }
  }
}

TEST_CASE("C gives the samples and the refusals of C++") {
  compare_with_cpp(owned(grand_draws_create(1, 2)).get(), draws{1, 2});
  grand_keyed noise;
  REQUIRE(grand_keyed_init(&noise, 1, 2, nullptr) == GRAND_OK);
  grand_keyed_draws id = grand_keyed_at(&noise, 3, 4, 5), pair = grand_keyed_at_pair(&noise, 3, 9, 4, 6);
  grand_keyed_draws parent = id, child = grand_keyed_spawn(&parent);
  CHECK(grand_keyed_component(&parent) == 6);
  compare_with_cpp(&id, keyed(1, 2).at(3, 4, 5));
  compare_with_cpp(&pair, keyed(1, 2).at_pair(3, 4, 9, 6));
  compare_with_cpp(&child, keyed(1, 2).at(3, 4, 5).spawn());
}

TEST_CASE("C copies, saves and restores a draws") {
  const draws_handle rng = owned(grand_draws_create(1, 2)), other = owned(grand_draws_create(3, 4));
  draws same{1, 2};
  for (int i = 0; i < 100; ++i) CHECK(grand_next_normal(rng.get(), 0, 1) == same.normal());
  const draws_handle copy = owned(grand_draws_copy(rng.get()));
  char text[GRAND_DRAWS_STATE_SIZE];
  grand_error error;
  CHECK(grand_draws_save(rng.get(), text, 107, &error) == GRAND_INVALID_ARGUMENT);
  CHECK(grand_draws_save(nullptr, text, sizeof text, &error) == GRAND_INVALID_ARGUMENT);
  REQUIRE(grand_draws_save(rng.get(), text, sizeof text, &error) == GRAND_OK);
  CHECK(text == same.save());
  CHECK(grand_draws_restore(other.get(), text, 50, &error) == GRAND_INVALID_ARGUMENT);
  CHECK(grand_draws_restore(nullptr, text, sizeof text, &error) == GRAND_INVALID_ARGUMENT);
  CHECK(grand_draws_equal(other.get(), owned(grand_draws_create(3, 4)).get()) == 1);
  CHECK(grand_draws_equal(other.get(), rng.get()) == 0);
  CHECK(grand_draws_restore(other.get(), text, sizeof text, &error) == GRAND_OK);
  const double next = same.normal();
  for (grand_draws* one : {rng.get(), copy.get(), other.get()}) CHECK(grand_next_normal(one, 0, 1) == next);
  CHECK(grand_draws_copy(nullptr) == nullptr);
  CHECK(grand_draws_equal(nullptr, nullptr) == 0);
}

TEST_CASE("null pointers and objects that were never made go to C's handler") {
  const noted_errors noted;
  const draws_handle rng = owned(grand_draws_create(1, 2));
  CHECK((std::isnan(grand_next_normal(nullptr, 0, 1)) && reported("null pointer")));
  CHECK((grand_keyed_next_bits(nullptr) == 0 && reported("null pointer")));
  CHECK((grand_next_pick(rng.get(), nullptr, 3) == -1 && reported("null pointer")));
  CHECK((grand_next_pick(rng.get(), nullptr, 0) == -1 && reported("no weights")));
  CHECK((std::isnan(grand_next_density(rng.get(), nullptr)) && reported("null pointer")));
  CHECK((grand_next_discrete(rng.get(), nullptr) == -1 && reported("null pointer")));
  double x[4] = {};
  grand_next_direction(rng.get(), x, 4);
  CHECK((x[0] == 0 && reported("2 or 3")));
  grand_next_direction(rng.get(), nullptr, 3);
  CHECK(reported("null pointer"));
  CHECK(grand_next_bits(rng.get()) == draws(1, 2)());

  const grand_keyed unready{};
  grand_keyed_draws unmade = grand_keyed_at(&unready, 0, 0, 0);
  CHECK(reported("init"));
  CHECK((grand_keyed_next_poisson(&unmade, 1) == -1 && reported("must come from")));
  grand_keyed_spawn(&unmade);
  CHECK(reported("must come from"));
}

TEST_CASE("C's default handler prints the cause and aborts") {
  int ends[2];
  REQUIRE(pipe(ends) == 0);
  const pid_t child = fork();
  if (child == 0) {
    const rlimit no_core{0, 0};
    setrlimit(RLIMIT_CORE, &no_core);
    std::signal(SIGABRT, SIG_DFL);
    dup2(ends[1], STDERR_FILENO);
    grand_next_exponential(grand_draws_create(1, 2), 0);
    _exit(0);
  }
  close(ends[1]);
  int status = 0;
  waitpid(child, &status, 0);
  std::string printed(256, '\0');
  CHECK(read(ends[0], printed.data(), printed.size()) > 0);
  close(ends[0]);
  CHECK(printed.find("rate") != std::string::npos);
  CHECK((WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT));
}

}  // namespace
}  // namespace grand::test
