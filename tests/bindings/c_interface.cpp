#include <doctest/doctest.h>
#include <grand/grand.h>
#include <grand/grand.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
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
  CHECK(grand_fill(nullptr, grand_array(&x, 1, GRAND_F64), grand_law_normal(0, 1)) == GRAND_INVALID_ARGUMENT);
  CHECK(grand_copy(nullptr) == nullptr);
  CHECK(grand_format(nullptr) == 0);
  CHECK(grand_seed(nullptr) + grand_stream(nullptr) + grand_position(nullptr) == 0);
  CHECK(grand_equal(nullptr, nullptr) == 0);
  CHECK(std::string(grand_active_isa(nullptr)).empty());
  CHECK(std::isnan(grand_density_log_normalizer(nullptr)));
  CHECK(grand_density_table_bytes(nullptr) == 0);
  CHECK(grand_discrete_size(nullptr) + grand_multivariate_normal_dimension(nullptr) == 0);
  grand_destroy(nullptr);
  grand_density_destroy(nullptr);
}

TEST_CASE("a generator has the format that it was made or restored with") {
  const owned_generator first = own(grand_create(3, 4));
  const owned_generator second = own(grand_create_with_format(3, 4, GRAND_FORMAT_2));
  CHECK(grand_format(first.get()) == GRAND_FORMAT_1);
  CHECK(grand_format(second.get()) == GRAND_FORMAT_2);
  CHECK(grand_equal(first.get(), second.get()) == 0);
  const std::string saved = grand::generator{3, 4, grand::format_2}.save();
  REQUIRE(grand_restore(first.get(), saved.data(), saved.size()) == GRAND_OK);
  CHECK(grand_equal(first.get(), second.get()) == 1);
  for (const int format : {-1, 0, 3}) CHECK(own(grand_create_with_format(3, 4, format)) == nullptr);
  CHECK(says(grand_last_error(nullptr), "format"));
}

TEST_CASE("a bad view, part or law is named, and changes neither the output nor the position") {
  const owned_generator owner = own(grand_create_with_format(1, 2, GRAND_FORMAT_2));
  grand_generator* g = owner.get();
  std::array<double, 6> x{};
  const grand_law normal = grand_law_normal(0, 1);
  const grand_view matrix{x.data(), GRAND_F64, 2, {2, 3}, {24, 8}};
  const auto refused = [&](grand_status status, const char* cause) {
    CAPTURE(std::string(grand_last_error(g)));
    CHECK(status == GRAND_INVALID_ARGUMENT);
    CHECK(says(grand_last_error(g), cause));
  };

  refused(grand_fill(g, matrix, grand_law{}), "grand_law_");
  refused(grand_fill(g, matrix, grand_law_normal(0, -1)), "stddev");
  refused(grand_fill(g, matrix, grand_law_gamma(std::nan(""), 1)), "shape");
  refused(grand_fill(g, matrix, grand_law_density(nullptr)), "density");
  refused(grand_fill(g, matrix, grand_law_bits()), "fills only");
  refused(grand_fill(g, grand_array(x.data(), 2, GRAND_F64), grand_law_bits()), "fills only");
  refused(grand_fill(g, grand_array(x.data(), 2, GRAND_I32), normal), "fills only");
  refused(grand_fill(g, grand_array(nullptr, 2, GRAND_F64), normal), "null");
  refused(grand_fill(g, grand_array(x.data(), 2, static_cast<grand_type>(15)), normal), "type of out");
  refused(grand_fill(g, grand_array(x.data(), SIZE_MAX, GRAND_COMPLEX_F64), normal), "memory");
  refused(grand_draw(g, nullptr, GRAND_F64, normal), "null");
  refused(grand_draw(g, x.data(), static_cast<grand_type>(15), normal), "type of out");
  refused(grand_fill(g, {x.data(), GRAND_F64, 0, {}, {}}, normal), "rank of out");
  refused(grand_fill(g, {x.data(), GRAND_F64, 8, {}, {}}, normal), "rank of out");
  refused(grand_fill(g, {x.data(), GRAND_F64, 2, {2, 3}, {3, 1}}, normal), "overlap");  // strides in elements
  refused(grand_fill(g, grand_strided(x.data(), 2, 8, GRAND_COMPLEX_F64), normal), "overlap");

  const std::array<std::uint64_t, 2> global{4, 4};
  const std::array<std::uint64_t, 2> vast{UINT64_MAX, 4};
  const std::array<std::uint64_t, 2> inside{2, 1};
  const std::array<std::uint64_t, 2> outside{2, 2};
  refused(grand_fill_part(g, matrix, global.data(), outside.data(), normal), "stick");
  refused(grand_fill_part(g, matrix, vast.data(), inside.data(), normal), "2^64");
  refused(grand_fill_part(g, matrix, nullptr, inside.data(), normal), "global_extents");
  refused(grand_fill_part(g, matrix, global.data(), nullptr, normal), "start");

  CHECK(x == std::array<double, 6>{});
  CHECK(grand_fill(g, grand_array(nullptr, 0, GRAND_F64), normal) == GRAND_OK);
  CHECK(grand_position(g) == 0);
}

TEST_CASE("a bad keyed call is named, and writes nothing") {
  grand_keyed noise;
  grand_error error{"stale"};
  REQUIRE(grand_keyed_init(&noise, 1, 2, &error) == GRAND_OK);
  CHECK(error.message[0] == '\0');
  const auto refused = [&](grand_status status, const char* cause) {
    CAPTURE(std::string(error.message));
    CHECK(status == GRAND_INVALID_ARGUMENT);
    CHECK(says(error.message, cause));
  };
  std::array<double, 6> x{};
  const std::array<std::int64_t, 4> numbers{5, 6, 7, 8};
  const grand_view out = grand_array(x.data(), x.size(), GRAND_F64);
  const auto ids = [&](std::size_t n, grand_type type = GRAND_I64) {
    return grand_array(numbers.data(), n, type);
  };
  const grand_law normal = grand_law_normal(0, 1);
  const grand_keyed zeroed{};
  constexpr std::uint64_t last_component = (std::uint64_t{1} << 56) - 1;

  refused(grand_keyed_init(nullptr, 1, 2, &error), "null");
  refused(grand_keyed_fill(nullptr, out, 0, ids(2), normal, 0, &error), "init");
  refused(grand_keyed_fill(&zeroed, out, 0, ids(2), normal, 0, &error), "init");
  refused(grand_keyed_fill(&noise, out, 0, ids(4), normal, 0, &error), "6 elements for 4 ids");
  refused(grand_keyed_fill(&noise, out, 0, ids(2, GRAND_F64), normal, 0, &error), "integers");
  refused(grand_keyed_fill(&noise, out, 0, ids(2, static_cast<grand_type>(0)), normal, 0, &error), "of ids");
  refused(grand_keyed_fill(&noise, out, 0, ids(2), grand_law_uniform(1, 0), 0, &error), "lo");
  refused(grand_keyed_fill_pairs(&noise, out, 0, ids(2), ids(3), normal, 0, &error), "second_ids");
  refused(grand_keyed_draw(&noise, nullptr, GRAND_F64, 0, 0, 0, normal, &error), "null");
  refused(grand_keyed_draw(&noise, x.data(), GRAND_I64, 0, 0, 0, normal, &error), "fills only");
  refused(grand_keyed_draw(&noise, x.data(), GRAND_F32, 0, 0, 0, grand_law_bits(), &error), "fills only");
  refused(grand_keyed_draw_pair(&noise, x.data(), GRAND_COMPLEX_F64, 0, 0, 1, last_component, normal, &error),
          "component");
  CHECK(x == std::array<double, 6>{});
  CHECK(grand_keyed_seed(nullptr) + grand_keyed_stream(&zeroed) == 0);
}

TEST_CASE("keyed raw words are the same in a fill and in a draw") {
  grand_keyed noise;
  REQUIRE(grand_keyed_init(&noise, 1, 2, nullptr) == GRAND_OK);
  const std::array<std::uint32_t, 2> ids{UINT32_MAX, 3};
  std::array<std::uint64_t, 2> filled{};
  std::uint64_t drawn = 0;
  CHECK(grand_keyed_fill(&noise, grand_array(filled.data(), 2, GRAND_U64), 9,
                         grand_array(ids.data(), 2, GRAND_U32), grand_law_bits(), 0, nullptr) == GRAND_OK);
  CHECK(grand_keyed_draw(&noise, &drawn, GRAND_U64, 9, ids[0], 0, grand_law_bits(), nullptr) == GRAND_OK);
  CHECK(drawn == filled[0]);
  CHECK(drawn != filled[1]);
}

TEST_CASE("a view reaches a member of packed structs, and no byte beside it") {
  constexpr std::size_t n = 3000;
  constexpr std::size_t size = 13;
  std::vector<unsigned char> bytes(n * size, 7);
  std::vector<unsigned char> wanted = bytes;
  const owned_generator g = own(grand_create_with_format(8, 0, GRAND_FORMAT_2));
  grand_density* d = nullptr;
  REQUIRE(grand_density_rayleigh(&d, 2, nullptr) == GRAND_OK);
  CHECK(grand_fill(g.get(), grand_strided(&bytes[1], n, size, GRAND_F64), grand_law_density(d)) == GRAND_OK);
  grand_density_destroy(d);

  grand::generator gen{8, grand::format_2};
  for (std::size_t i = 0; i < n; ++i) {
    const double x = gen(grand::rayleigh{2});
    std::memcpy(&wanted[i * size + 1], &x, sizeof x);
  }
  CHECK(bytes == wanted);
}

TEST_CASE("a short plain array and a single draw of each type get what C++ gives") {
  const owned_generator g = own(grand_create_with_format(9, 0, GRAND_FORMAT_2));
  grand::generator gen{9, grand::format_2};
  const auto check = [&](auto zero, grand_type type, std::size_t components) {
    CAPTURE(type);
    std::array<decltype(zero), 7> got{};
    std::array<decltype(zero), 7> wanted{};
    grand_law law = grand_law_bits();
    if constexpr (std::is_integral_v<decltype(zero)>) {
      gen.fill_bits(wanted.data(), 6);
    } else {
      law = grand_law_normal(1, 2);
      gen.fill(wanted.data(), 6, grand::normal{1, 2});
    }
    CHECK(grand_fill(g.get(), grand_array(got.data(), 6 / components - 1, type), law) == GRAND_OK);
    CHECK(grand_draw(g.get(), &got[6 - components], type, law) == GRAND_OK);
    CHECK(got == wanted);
  };
  check(0.0, GRAND_F64, 1);
  check(0.0F, GRAND_F32, 1);
  check(0.0, GRAND_COMPLEX_F64, 2);
  check(0.0F, GRAND_COMPLEX_F32, 2);
  for (const grand_type type : {GRAND_I64, GRAND_U64}) check(std::uint64_t{}, type, 1);
  for (const grand_type type : {GRAND_I32, GRAND_U32}) check(std::uint32_t{}, type, 1);
}

TEST_CASE("a wrong GRAND_ISA gives no generator, and a message with the choices" * doctest::skip()) {
  CHECK(own(grand_create(1, 0)) == nullptr);
  CHECK(says(grand_last_error(nullptr), "GRAND_ISA"));
  CHECK(says(grand_last_error(nullptr), "scalar"));
  grand_keyed noise;
  grand_error error;
  CHECK(grand_keyed_init(&noise, 1, 0, &error) == GRAND_INVALID_ARGUMENT);
  CHECK(says(error.message, "GRAND_ISA"));
  double x = 0;
  CHECK(grand_keyed_draw(&noise, &x, GRAND_F64, 0, 0, 0, grand_law_normal(0, 1), &error) ==
        GRAND_INVALID_ARGUMENT);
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

TEST_CASE("single draws of counts and with fresh parameters are the samples of a fill, in every type") {
  const owned_generator owner = own(grand_create_with_format(3, 4, GRAND_FORMAT_2));
  grand_generator* g = owner.get();
  grand_keyed noise;
  REQUIRE(grand_keyed_init(&noise, 5, 6, nullptr) == GRAND_OK);
  const auto check = [&](grand_law law, grand_type type) {
    CAPTURE(type);
    constexpr std::size_t n = 50;
    const auto width = static_cast<std::size_t>(grand_array(nullptr, 0, type).byte_strides[0]);
    std::vector<char> filled(3 * n * width + 2, 7);  // an odd address, and a byte that must stay on each side
    std::vector<char> drawn = filled;
    const auto at = [&](std::vector<char>& bytes, std::size_t i) { return &bytes[1 + i * width]; };
    const std::array<std::uint64_t, 2> ids{9, 2};
    const grand_view first = grand_array(ids.data(), 1, GRAND_U64);
    const grand_view second = grand_array(&ids[1], 1, GRAND_U64);
    bool failed = grand_seek(g, 0) || grand_fill(g, grand_array(at(filled, 0), n, type), law) ||
                  grand_keyed_fill(&noise, grand_array(at(filled, n), n, type), 1, first, law, 0, nullptr) ||
                  grand_keyed_fill_pairs(&noise, grand_array(at(filled, 2 * n), n, type), 1, first, second,
                                         law, 0, nullptr) ||
                  grand_seek(g, 0);
    for (std::size_t i = 0; i < n; ++i) {
      failed = failed || grand_draw(g, at(drawn, i), type, law) ||
               grand_keyed_draw(&noise, at(drawn, n + i), type, 1, 9, i, law, nullptr) ||
               grand_keyed_draw_pair(&noise, at(drawn, 2 * n + i), type, 1, 9, 2, i, law, nullptr);
    }
    CHECK(!failed);
    CHECK(drawn == filled);
    CHECK(grand_position(g) == n);
  };
  for (const grand_type type :
       {GRAND_F64, GRAND_F32, GRAND_I64, GRAND_I32, GRAND_U64, GRAND_U32, GRAND_I8, GRAND_U8}) {
    check(grand_law_binomial(100, 0.3), type);
    check(grand_law_each_poisson(grand_real(3.5)), type);
  }
  check(grand_law_bernoulli(0.5), GRAND_BOOL);
  check(grand_law_each_uniform_int(grand_uint(UINT64_MAX - 5), grand_uint(UINT64_MAX)), GRAND_U64);
  check(grand_law_each_gamma(grand_real(0.7), grand_int(2)), GRAND_F32);
  check(grand_law_each_truncated_normal(grand_int(0), grand_int(1), grand_int(38), grand_real(HUGE_VAL)),
        GRAND_F64);
}

TEST_CASE("unsigned bounds, structs and parameters in place get what C++ gives them") {
  const owned_generator owner = own(grand_create(3, 4));
  grand_generator* g = owner.get();
  grand::generator gen{3, 4};

  std::vector<std::uint64_t> wanted(700);
  std::vector<std::uint64_t> got(700);
  gen.fill(wanted, grand::uniform_int{1, UINT64_MAX - 1});
  CHECK(grand_fill(g, grand_array(got.data(), 700, GRAND_U64), grand_law_uniform_uint(1, UINT64_MAX - 1)) ==
        GRAND_OK);
  CHECK(got == wanted);

  std::vector<std::array<std::uint32_t, 5>> items(700);
  for (std::uint32_t i = 0; i < 700; ++i) items[i] = {i, i + 1, i + 2, i + 3, i + 4};
  auto same = items;
  gen.shuffle(items);
  CHECK(grand_shuffle(g, same.data(), 700, sizeof same[0], sizeof same[0]) == GRAND_OK);
  CHECK(same == items);

  const grand::view member{&items[0][1], {700}, {5}};
  const grand_view same_member = grand_strided(&same[0][1], 700, sizeof same[0], GRAND_U32);
  gen.fill(member, grand::each<grand::binomial>(member, 0.5));
  gen.shuffle(member);
  CHECK(grand_fill(g, same_member, grand_law_each_binomial(grand_elements(&same_member), grand_real(0.5))) ==
        GRAND_OK);
  CHECK(grand_shuffle(g, &same[0][1], 700, 4, sizeof same[0]) == GRAND_OK);
  CHECK(same == items);
  CHECK(grand_position(g) == gen.position());
}

TEST_CASE("bad counts, arguments, shuffles and vectors are named, with nothing written") {
  const owned_generator owner = own(grand_create(1, 2));
  grand_generator* g = owner.get();
  std::array<std::int32_t, 4> k{1, 2, 3, 4};
  const auto refused = [&](grand_status status, const char* cause) {
    CAPTURE(std::string(grand_last_error(g)));
    CHECK(status == GRAND_INVALID_ARGUMENT);
    CHECK(says(grand_last_error(g), cause));
  };
  const auto fill = [&](grand_law law, grand_type type = GRAND_I32) {
    return grand_fill(g, grand_array(k.data(), 3, type), law);
  };
  const auto fill_poisson = [&](const grand_view& means) {
    return fill(grand_law_each_poisson(grand_elements(&means)));
  };
  const std::array<double, 3> means{1, 2, std::nan("")};
  const grand_view one_mean = grand_array(means.data(), 1, GRAND_F64);

  refused(fill(grand_law_poisson(-1)), "mean");
  refused(fill(grand_law_poisson(3e9)), "int32 cannot hold");
  refused(fill(grand_law_poisson(1), GRAND_BOOL), "bool cannot hold");
  refused(fill(grand_law_binomial(-1, 0.5)), "trials");
  refused(fill(grand_law_uniform_int(-1, 1), GRAND_U32), "cannot hold");
  refused(fill(grand_law_uniform_uint(UINT64_MAX, 1)), "at most hi");
  refused(fill(grand_law_normal(0, 1), GRAND_U8), "fills only");
  refused(fill(grand_law_discrete(nullptr)), "null");
  refused(fill_poisson(grand_array(means.data(), 3, GRAND_F64)), "element 2");
  refused(fill_poisson(one_mean), "size of mean");
  refused(fill_poisson(grand_array(means.data(), 3, static_cast<grand_type>(15))), "type of mean");
  refused(fill_poisson(grand_array(means.data(), 3, GRAND_U8)), "32 or 64 bits");
  refused(fill_poisson(grand_array(&k[1], 3, GRAND_I32)), "overlap");
  refused(fill(grand_law_each_poisson(grand_elements(nullptr))), "mean must not be a null");
  refused(fill(grand_law_each_binomial(grand_int(3), grand_argument{})), "p must come from");
  refused(fill(grand_law_each_uniform_int(grand_real(0), grand_int(3))), "integers");
  refused(fill(grand_law_each_gamma(grand_real(1), grand_real(1))), "float or double");
  refused(grand_draw(g, k.data(), GRAND_I32, grand_law_each_poisson(grand_elements(&one_mean))),
          "takes numbers");
  refused(grand_draw(g, k.data(), GRAND_I32, grand_law_each_poisson(grand_real(-1))), "mean = -1");
  refused(grand_draw(g, nullptr, GRAND_I32, grand_law_poisson(1)), "null");
  refused(grand_shuffle(g, nullptr, 3, 4, 4), "null");
  refused(grand_shuffle(g, k.data(), 3, 4, 2), "overlap");
  refused(grand_shuffle(g, k.data(), 3, 0, 4), "item_bytes");
  refused(grand_shuffle(g, k.data(), SIZE_MAX, 4, 4), "beyond any memory");
  refused(fill(grand_law_direction(2), GRAND_F32), "whole vectors");
  refused(fill(grand_law_direction(-3), GRAND_F32), "dimension");
  refused(fill(grand_law_direction(3)), "fills only");
  refused(fill(grand_law_multivariate_normal(nullptr), GRAND_F32), "null");
  refused(grand_draw(g, k.data(), GRAND_F32, grand_law_direction(3)), "vector");
  CHECK(grand_shuffle(g, nullptr, 0, 4, 4) == GRAND_OK);
  CHECK(grand_position(g) == 0);
  REQUIRE(grand_seek(g, UINT64_MAX - 3) == GRAND_OK);
  refused(grand_shuffle(g, k.data(), 4, 4, 4), "position");
  CHECK(k == std::array<std::int32_t, 4>{1, 2, 3, 4});
}

TEST_CASE("bad weights, data and covariances give no handle, and name the cause") {
  grand_error error;
  const auto refused = [&](grand_status status, const char* cause) {
    CAPTURE(std::string(error.message));
    CHECK(status == GRAND_INVALID_ARGUMENT);
    CHECK(says(error.message, cause));
  };
  const std::array<double, 4> rising{1, 2, 3, 4};
  const std::array<double, 4> stray{1, 2, -3, 4};
  grand_discrete* choice = nullptr;
  grand_density* d = nullptr;
  grand_multivariate_normal* m = nullptr;
  const auto mix_with = [&](grand_law law) {
    const std::array laws{grand_law_normal(0, 1), law};
    return grand_density_mixture(&d, rising.data(), laws.data(), 2, &error);
  };

  refused(grand_discrete_create(&choice, stray.data(), 4, &error), "weights[2]");
  refused(grand_discrete_create(&choice, nullptr, 4, &error), "null");
  refused(grand_discrete_create(nullptr, rising.data(), 4, &error), "null");
  refused(grand_density_histogram(&d, rising.data(), 4, rising.data(), 4, &error), "one more edge");
  refused(grand_density_tabulated(&d, rising.data(), stray.data(), 4, GRAND_LINEAR, &error), "y[2]");
  refused(grand_density_tabulated(&d, rising.data(), rising.data(), 4, 0, &error), "rule");
  refused(grand_density_point(&d, HUGE_VAL, &error), "finite");
  refused(grand_density_mixture(&d, rising.data(), nullptr, 2, &error), "null");
  refused(mix_with(grand_law_poisson(1)), "components[1]");
  refused(mix_with(grand_law_each_exponential(grand_real(1))), "components[1]");
  refused(mix_with(grand_law_density(nullptr)), "null");
  refused(grand_multivariate_normal_create(&m, rising.data(), rising.data(), 2, &error), "not symmetric");
  refused(grand_multivariate_normal_create(&m, rising.data(), nullptr, 2, &error), "null");
  refused(
      grand_multivariate_normal_from_factor(&m, rising.data(), rising.data(), 2, SIZE_MAX / 2 + 2, &error),
      "length");
  const std::array<double, 4> printed{1, 1.00001, 1.00001, 1};
  refused(grand_multivariate_normal_create(&m, rising.data(), printed.data(), 2, &error), "eigenvalue");
  CHECK((choice == nullptr && d == nullptr && m == nullptr));
  CHECK(grand_multivariate_normal_with_tolerance(&m, rising.data(), printed.data(), 2, 1e-5, &error) ==
        GRAND_OK);
  grand_multivariate_normal_destroy(m);

  std::array<double, 4> factor{};
  refused(grand_multivariate_normal_factor(nullptr, factor.data(), 4, &error), "null");
  REQUIRE(grand_multivariate_normal_from_factor(&m, rising.data(), stray.data(), 2, 2, &error) == GRAND_OK);
  refused(grand_multivariate_normal_factor(m, factor.data(), 3, &error), "4 entries");
  CHECK(grand_multivariate_normal_factor(m, factor.data(), 4, &error) == GRAND_OK);
  CHECK(factor == stray);

  std::array<double, 2> mean{};
  CHECK(grand_multivariate_normal_dimension(m) == 2);
  refused(grand_multivariate_normal_mean(m, mean.data(), 1, &error), "2 entries");
  refused(grand_multivariate_normal_mean(m, nullptr, 2, &error), "null");
  CHECK(grand_multivariate_normal_mean(m, mean.data(), 2, &error) == GRAND_OK);
  CHECK(mean == std::array<double, 2>{1, 2});
  grand_multivariate_normal_destroy(m);

  REQUIRE(grand_discrete_create(&choice, rising.data(), 3, &error) == GRAND_OK);
  CHECK(grand_discrete_size(choice) == 3);
  grand_discrete_destroy(choice);
}
