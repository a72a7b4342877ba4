// A sample depends on its position alone: not on the instruction set, the call or what came before.
#include <doctest/doctest.h>

#include "kernel/isa/dispatch.hpp"
#include "support/samples.hpp"
#include "table/entry_arithmetic.hpp"

#include <array>
#include <cstring>
#include <functional>
#include <string>

namespace grand::test {
namespace {

constexpr std::size_t block = detail::block_size;

generator on(format_version format, isa which, std::uint64_t position = 0) {
  generator gen{0x0123456789abcdef, 0xfedcba9876543210, format};
  gen.set_isa(which);
  return at(gen, position);
}

/// Calls check(format, instruction set) for each pair.
template <class Check>
void for_each_kernel(const Check& check) {
  for (const format_version format : both_formats) {
    for (const isa which : available_isas()) {
      INFO("format ", format, " on ", std::string(name(which)));
      check(format, which);
    }
  }
}

template <class T>
bool same_bytes(const T* x, const T* y, std::size_t n) {
  return std::memcmp(static_cast<const void*>(x), static_cast<const void*>(y), n * sizeof(T)) == 0;
}

template <class Real>
using fill_function = std::function<void(generator&, Real*, std::size_t)>;

/// One distribution for each pass of each kernel. The last exponential needs the clamp.
template <class Real, class Check>
void for_each_pass(const Check& check) {
  static const density symmetric = laplace{0.1, 2};
  static const density one_sided = rayleigh{0.3};
  for_each_kernel([&](format_version format, isa which) {
    const auto with = [&](const auto& distribution) {
      check(format, which, [&](generator& gen, Real* out, std::size_t n) { gen.fill(out, n, distribution); });
    };
    with(normal{});
    with(normal{-1.5, 0.3});
    with(exponential{});
    with(exponential{0.7});
    with(uniform{-2, 5});
    with(exponential{std::is_same_v<Real, float> ? 0x1p126 : 0x1p1022});
    if (format == format_2) {  // in which only densities have tables
      with(symmetric);
      with(one_sided);
    }
  });
}

template <class Real>
std::vector<Real> filled(generator gen, std::size_t n, const fill_function<Real>& fill) {
  std::vector<Real> out(n);
  fill(gen, out.data(), n);
  return out;
}

}  // namespace

TEST_SUITE("bits") {
  TEST_CASE_TEMPLATE("every instruction set gives the scalar kernel's samples", Real, float, double) {
    for_each_pass<Real>([](format_version format, isa which, const fill_function<Real>& fill) {
      constexpr std::size_t n = 3 * block + 77;
      for (const std::uint64_t start : {std::uint64_t{0}, ~std::uint64_t{0} - n}) {
        const auto expected = filled(on(format, isa::scalar, start), n, fill);
        CHECK(same_bytes(filled(on(format, which, start), n, fill).data(), expected.data(), n));
      }
    });
  }

  TEST_CASE_TEMPLATE("every instruction set gives the words of the single draws", Word, std::uint32_t,
                     std::uint64_t) {
    for_each_kernel([](format_version format, isa which) {
      std::vector<Word> expected(2 * block + 5);
      generator single = on(format, isa::scalar, 3);
      for (Word& word : expected) single.fill_bits(&word, 1);
      std::vector<Word> words(expected.size());
      on(format, which, 3).fill_bits(words);
      CHECK(words == expected);
    });
  }

  TEST_CASE_TEMPLATE("pieces of every length equal one fill, and write nothing else", Real, float, double) {
    for_each_pass<Real>([](format_version format, isa which, const fill_function<Real>& fill) {
      const auto whole = filled(on(format, which), 257 * 258 / 2, fill);
      generator gen = on(format, which);
      bool same = true;
      for (std::size_t n = 0; n <= 257; ++n) {
        alignas(64) std::array<Real, 320> out;
        out.fill(-77);
        auto expected = out;
        const std::size_t offset = 16 + n * 7 % 16;
        std::copy_n(whole.data() + gen.position(), n, &expected[offset]);
        fill(gen, &out[offset], n);
        same = same && same_bytes(out.data(), expected.data(), out.size());
      }
      CHECK(same);
      CHECK(gen.position() == whole.size());
    });
  }

  TEST_CASE_TEMPLATE("a seek in either direction lands on the same samples", Real, float, double) {
    for_each_kernel([](format_version format, isa which) {
      const auto whole = samples<Real>(on(format, default_isa()), 4 * block, normal{});
      generator gen = on(format, which);
      generator choices{1};
      bool same = true;
      for (int round = 0; round < 300; ++round) {
        // Short hops stay within the cached group or block; long ones leave it.
        const std::uint64_t hop =
            round % 3 == 0 ? choices() % (3 * block) : 3 * block - 200 + choices() % 400;
        const auto position = static_cast<std::size_t>((gen.position() + hop) % (3 * block));
        std::vector<Real> out(1 + choices() % 200);
        gen.seek(position);
        gen.fill(out, normal{});
        same = same && same_bytes(out.data(), &whole[position], out.size());
      }
      CHECK(same);
    });
  }

  TEST_CASE("precisions, distributions and instruction sets may change at every call") {
    for (const format_version format : both_formats) {
      constexpr std::size_t n = block + 600;
      const auto normals = samples<double>(on(format, isa::scalar), n, normal{2, 3});
      const auto floats = samples<float>(on(format, isa::scalar), n, exponential{});
      const auto uniforms = samples<double>(on(format, isa::scalar), n, uniform{});
      const std::vector<isa> isas = available_isas();
      generator gen = on(format, isa::scalar);
      bool same = true;
      for (std::size_t i = 0; i + 3 <= n; i += 3) {
        gen.set_isa(isas[i / 3 % isas.size()]);
        same = same && gen(normal{2, 3}) == normals[i] && gen.draw<float>(exponential{}) == floats[i + 1] &&
               gen(uniform{}) == uniforms[i + 2];
      }
      CHECK(same);
    }
  }

  TEST_CASE_TEMPLATE("every kernel marks exactly the words from a slot's threshold up", Real, float, double) {
    using word = detail::word_of<Real>;
    const detail::entry<Real>* slots = detail::entries_of<Real>(detail::normal_table).slots;
    for (const isa which : available_isas()) {
      bool right = true;
      for (std::size_t first = 0; first < detail::slot_count - 32; first += 31) {
        std::array<word, detail::group_size> words{};
        for (std::size_t i = 0; i < words.size(); ++i) {
          const std::size_t slot = first + i / 2;
          const auto threshold = static_cast<word>(detail::first_marked(slots[slot]));
          words[i] = static_cast<word>((i % 2 == 0 ? threshold : threshold - 0x1000 + 1) + 2 * slot);
        }
        std::array<Real, detail::group_size> out{};
        std::array<detail::mark, detail::mark_capacity> marks{};
        const detail::table_parameters<Real> parameters{slots, 0, 1};
        detail::job work{&parameters, out.data(), 0, marks.data(), 0, 0};
        detail::set_of<Real>(detail::kernels_for(which))
            .table.with_sign.part(work, words.data(), words.size());
        right = right && work.marked == words.size() / 2;
        for (std::size_t k = 0; k < words.size() / 2; ++k) {
          right = right && marks[k].index == 2 * k && marks[k].word == words[2 * k];
        }
      }
      CHECK(right);
    }
  }
}

TEST_CASE_TEMPLATE("fills around a block's edges are right at every alignment", Real, float, double) {
  for_each_kernel([](format_version format, isa which) {
    const auto whole = samples<Real>(on(format, which), 4 * block, normal{});
    for (const std::size_t start : {std::size_t{0}, std::size_t{1}, block - 65, block - 64, block - 1}) {
      for (const std::size_t n :
           {std::size_t{64}, std::size_t{65}, block - 1, block, block + 1, 2 * block + 63}) {
        for (std::size_t offset = 16; offset < 32; ++offset) {
          std::vector<Real> out(n + 64, -77);
          auto expected = out;
          std::copy_n(&whole[start], n, &expected[offset]);
          on(format, which, start).fill(&out[offset], n, normal{});
          REQUIRE(same_bytes(out.data(), expected.data(), out.size()));
        }
      }
    }
  });
}

TEST_CASE_TEMPLATE("a long fill equals single draws, so no mark is lost at any index", Real, float, double) {
  for (const format_version format : both_formats) {
    std::vector<Real> expected(3000 * block);  // each index of a block is marked five or ten times
    generator single = on(format, default_isa());
    for (Real& x : expected) x = single.draw<Real>(normal{});
    for (const isa which : available_isas()) {
      // Emulated curves are slow, and have no loop but the one that short fills use.
      const bool emulated = format == format_2 && which <= isa::sse2;
      const std::size_t n = emulated ? expected.size() / 30 : expected.size();
      std::vector<Real> out(n + 1);
      on(format, which).fill(&out[1], n, normal{});
      CHECK(same_bytes(&out[1], expected.data(), n));
    }
  }
}

}  // namespace grand::test
