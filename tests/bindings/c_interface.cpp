#include <doctest/doctest.h>
#include <grand/grand.h>
#include <grand/grand.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

extern "C" grand_status exponential_floats_from_c(std::uint64_t seed, float* out, std::size_t n);

namespace {

using owned_generator = std::unique_ptr<grand_generator, decltype(&grand_destroy)>;

owned_generator own(grand_generator* g) { return {g, grand_destroy}; }

bool says(const std::string& message, const char* words) { return message.find(words) != std::string::npos; }

double half_square(double x, void* /*user*/) { return x * x / 2; }

}  // namespace

TEST_CASE("a bad argument is named, and changes neither the output nor the position") {
  const owned_generator owner = own(grand_create(1, 2));
  grand_generator* g = owner.get();
  CHECK(std::string(grand_last_error(g)).empty());
  std::array<double, 3> x{7, 7, 7};
  float y = 7;
  const std::array<double, 3> last_is_negative{1, 1, -1};
  const auto refused = [&](grand_status status, const char* cause) {
    CAPTURE(std::string(grand_last_error(g)));
    CHECK(status == GRAND_INVALID_ARGUMENT);
    CHECK(says(grand_last_error(g), cause));
  };

  REQUIRE(grand_seek(g, UINT64_MAX - 3) == GRAND_OK);
  refused(grand_normal_f64(g, x.data(), 3, 0, -1), "stddev");
  refused(grand_normal_f64(g, x.data(), 3, std::nan(""), 1), "mean");
  refused(grand_normal_f64(g, nullptr, 3, 0, 1), "null");
  refused(grand_normal_f32(g, &y, 1, 1e300, 1), "float");
  refused(grand_exponential_f64(g, x.data(), 3, 0), "rate");
  refused(grand_uniform_f64(g, x.data(), 3, 2, 1), "lo");
  refused(grand_normal_each_f64(g, x.data(), 3, x.data(), last_is_negative.data()), "stddevs[2]");
  refused(grand_density_f64(g, x.data(), 3, nullptr), "density");
  refused(grand_bits_u32(g, nullptr, 1), "null");
  refused(grand_set_isa(g, "avx3"), "scalar");
  refused(grand_set_isa(g, nullptr), "name");
  refused(grand_restore(g, "grand:1:00", 10), "cut short");
  refused(grand_restore(g, nullptr, 0), "empty");
  refused(grand_restore(g, nullptr, 5), "null");
  refused(grand_save(g, nullptr, GRAND_STATE_SIZE), "null");
  CHECK(grand_position(g) == UINT64_MAX - 3);
  REQUIRE(grand_seek(g, UINT64_MAX - 2) == GRAND_OK);
  refused(grand_normal_f64(g, x.data(), 3, 0, 1), "position");
  CHECK(x == std::array<double, 3>{7, 7, 7});
  CHECK(y == 7);
  CHECK(grand_normal_f64(g, nullptr, 0, 0, 1) == GRAND_OK);
}

TEST_CASE("null handles are harmless") {
  double x = 0;
  CHECK(grand_normal_f64(nullptr, &x, 1, 0, 1) == GRAND_INVALID_ARGUMENT);
  CHECK(grand_seek(nullptr, 1) == GRAND_INVALID_ARGUMENT);
  CHECK(says(grand_last_error(nullptr), "null pointer"));
  CHECK(grand_copy(nullptr) == nullptr);
  CHECK(grand_seed(nullptr) + grand_stream(nullptr) + grand_position(nullptr) == 0);
  CHECK(grand_equal(nullptr, nullptr) == 0);
  CHECK(std::string(grand_active_isa(nullptr)).empty());
  CHECK(std::isnan(grand_density_log_normalizer(nullptr)));
  CHECK(grand_density_table_bytes(nullptr) == 0);
  grand_destroy(nullptr);
  grand_density_destroy(nullptr);
}

TEST_CASE("a wrong GRAND_ISA gives no generator, and a message with the choices" * doctest::skip()) {
  CHECK(own(grand_create(1, 0)) == nullptr);
  CHECK(says(grand_last_error(nullptr), "GRAND_ISA"));
  CHECK(says(grand_last_error(nullptr), "scalar"));
}

TEST_CASE("every status has its own message") {
  std::set<std::string> messages;
  for (const grand_status status : {GRAND_OK, GRAND_INVALID_ARGUMENT, GRAND_OUT_OF_MEMORY, GRAND_FAILED}) {
    messages.insert(grand_status_message(status));
  }
  CHECK(messages.size() == 4);
}

TEST_CASE("a copy is equal, and then goes its own way") {
  const owned_generator g = own(grand_create(UINT64_MAX, 5));
  REQUIRE(grand_seek(g.get(), 9) == GRAND_OK);
  REQUIRE(grand_set_isa(g.get(), " Scalar ") == GRAND_OK);
  const owned_generator copy = own(grand_copy(g.get()));
  CHECK(grand_equal(g.get(), copy.get()) == 1);
  CHECK(std::string(grand_active_isa(copy.get())) == "scalar");
  double x = 0;
  REQUIRE(grand_normal_f64(copy.get(), &x, 1, 0, 1) == GRAND_OK);
  CHECK(grand_equal(g.get(), copy.get()) == 0);
  CHECK(grand_seed(copy.get()) == UINT64_MAX);
  CHECK(grand_stream(copy.get()) == 5);
  CHECK(grand_position(copy.get()) == 10);
  CHECK(grand_position(g.get()) == 9);
}

TEST_CASE("the instruction sets are those of C++, and a restore keeps the one chosen") {
  const owned_generator g = own(grand_create(0, 0));
  const std::string saved = grand::generator{3, 4}.save();
  std::size_t index = 0;
  for (const grand::isa which : grand::available_isas()) {
    REQUIRE(grand_set_isa(g.get(), grand_available_isa(index++)) == GRAND_OK);
    REQUIRE(grand_restore(g.get(), saved.data(), saved.size()) == GRAND_OK);
    CHECK(std::string(grand_active_isa(g.get())) == grand::name(which));
  }
  CHECK(grand_available_isa(index) == nullptr);
}

TEST_CASE("save needs room for the NUL, and writes within its size") {
  const owned_generator g = own(grand_create(3, 4));
  const std::string saved = grand::generator{3, 4}.save();
  std::string text(saved.size() + 3, '#');
  CHECK(grand_save(g.get(), text.data(), saved.size()) == GRAND_INVALID_ARGUMENT);
  CHECK(says(grand_last_error(g.get()), "at least 68"));
  CHECK(text == std::string(text.size(), '#'));
  CHECK(grand_save(g.get(), text.data(), saved.size() + 2) == GRAND_OK);
  CHECK(text == saved + '\0' + '\0' + '#');
}

TEST_CASE("a density reports what it does in C++") {
  const grand::density same{[](double x) { return x * x / 2; }, -1, 3};
  grand_density* d = nullptr;
  grand_error error{"stale"};
  REQUIRE(grand_density_create(&d, half_square, nullptr, -1, 3, nullptr, 0, &error) == GRAND_OK);
  CHECK(error.message[0] == '\0');
  CHECK(grand_density_lo(d) == same.lo());
  CHECK(grand_density_hi(d) == same.hi());
  CHECK(grand_density_estimated_error(d) == same.estimated_error());
  CHECK(grand_density_marked_share(d) == same.marked_share());
  CHECK(grand_density_log_normalizer(d) == same.log_normalizer());
  CHECK(grand_density_table_bytes(d) == same.table_bytes());
  grand_density_destroy(d);
}

TEST_CASE("a density that cannot be made gives NULL and the cause") {
  grand_density* stale = nullptr;
  REQUIRE(grand_density_laplace(&stale, 0, 1, nullptr) == GRAND_OK);
  grand_density* d = stale;
  grand_error error{};
  const auto failed = [&](grand_status status, const char* cause,
                          grand_status wanted = GRAND_INVALID_ARGUMENT) {
    CAPTURE(std::string(error.message));
    CHECK(status == wanted);
    CHECK(says(error.message, cause));
    CHECK(d == nullptr);
    d = stale;
  };
  const auto create = [&](grand_function g) {
    return grand_density_create(&d, g, nullptr, 0, 1, nullptr, 0, &error);
  };
  const double one = 1;

  failed(grand_density_gamma(&d, -1, 1, &error), "shape");
  failed(grand_density_placed(&d, nullptr, 0, 1, &error), "base");
  failed(grand_density_polynomial(&d, nullptr, 3, 0, 1, &error), "coefficients");
  failed(grand_density_polynomial(&d, &one, SIZE_MAX, 0, 1, &error), "length");
  failed(create(nullptr), "null");
  failed(create([](double, void*) { return std::nan(""); }), "NaN");
  failed(create([](double, void*) -> double { throw std::runtime_error("mine"); }), "mine", GRAND_FAILED);
  failed(create([](double, void*) -> double { throw 1; }), "callback", GRAND_FAILED);
  failed(create([](double, void*) -> double { throw std::bad_alloc(); }), "memory", GRAND_OUT_OF_MEMORY);
  failed(create([](double, void*) -> double { throw std::runtime_error(std::string(9999, 'x')); }), "xxx",
         GRAND_FAILED);
  CHECK(std::string(error.message).size() == sizeof error.message - 1);
  CHECK(grand_density_gamma(nullptr, 1, 1, nullptr) == GRAND_INVALID_ARGUMENT);
  grand_density_destroy(stale);
}

TEST_CASE("an exception from a callback during a fill becomes a status") {
  bool broken = false;
  const grand_function g = [](double x, void* user) {
    if (*static_cast<bool*>(user)) throw std::runtime_error("broken");
    return x * x;
  };
  grand_density* d = nullptr;
  REQUIRE(grand_density_create(&d, g, &broken, -9, 9, nullptr, 0, nullptr) == GRAND_OK);
  broken = true;
  const owned_generator gen = own(grand_create(0, 0));
  std::vector<double> x(100000);
  CHECK(grand_density_f64(gen.get(), x.data(), x.size(), d) == GRAND_FAILED);
  CHECK(says(grand_last_error(gen.get()), "broken"));
  CHECK(grand_position(gen.get()) == 0);
  grand_density_destroy(d);
}

TEST_SUITE("long") {
  TEST_CASE("a fill of 2^31 + 17 floats from C writes every element") {
    constexpr std::size_t n = (std::size_t{1} << 31) + 17;
    std::vector<float> out(n + 1, -1);
    REQUIRE(exponential_floats_from_c(1, out.data(), n) == GRAND_OK);
    CHECK(std::find_if(out.begin(), out.end(), [](float x) { return x <= 0; }) == out.end() - 1);
    grand::generator gen{1};
    gen.seek(n - 1);
    CHECK(gen.draw<float>(grand::exponential{}) == out[n - 1]);
  }
}
