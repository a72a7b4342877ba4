#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include "support/samples.hpp"

#include <iomanip>
#include <locale>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

using namespace std::string_literals;

namespace {

grand::generator example(grand::format_version format = grand::format_1) {
  grand::generator gen{1234567890123, 1000, format};
  gen.seek(~std::uint64_t{0} - 1001);
  return gen;
}

/// The message with which restore refuses the text, or "" if it does not.
std::string refusal(const std::string& text) {
  try {
    static_cast<void>(grand::generator::restore(text));
    return "";
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
}

bool refused_as(const std::string& text, const char* cause) {
  return refusal(text).find(cause) != std::string::npos;
}

std::string widened(const std::string& text, const std::string& before, const std::string& after) {
  std::string bytes;
  for (const char character : text) bytes.append(before).append(1, character).append(after);
  return bytes;
}

/// Groups digits, swaps the decimal point and counts ':' as white space.
std::locale awkward_locale() {
  struct numbers : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\3"; }
  };
  using characters = std::ctype<char>;
  static std::vector<characters::mask> masks(characters::classic_table(),
                                             characters::classic_table() + characters::table_size);
  masks[':'] = characters::space;
  return {std::locale(std::locale::classic(), new numbers), new characters(masks.data())};
}

}  // namespace

TEST_CASE("the text restores after what editors, Windows and Fortran do to it") {
  for (const grand::format_version format : grand::test::both_formats) {
    CAPTURE(format);
    const std::string text = example(format).save();
    for (const std::string& changed : {
             text,
             text + "\n",
             text + "\r\n\r\n",
             text + "\r\r\n\x1a",
             "\xef\xbb\xbf" + text + "\r\n",
             "\n\t " + text + std::string(100000, ' '),
             "\xc2\xa0" + text + "\xc2\xa0",
             " \"" + text + "      \"\n",
             text + std::string(61, '\0'),
             "\xff\xfe" + widened(text + "\r\n", "", "\0"s),
             "\xfe\xff" + widened(text + "\r\n", "\0"s, ""),
             widened(text, "", "\0"s),
             "\xff\xfe\0\0"s + widened(text + "\n", "", "\0\0\0"s),
             "\0\0\xfe\xff"s + widened(text + "\n", "\0\0\0"s, ""),
         }) {
      CAPTURE(changed.substr(0, 80));
      CHECK(grand::generator::restore(changed) == example(format));
      std::istringstream in(changed + changed);
      grand::generator first;
      grand::generator second;
      CHECK_FALSE((in >> first >> second).fail());
      CHECK(first == example(format));
      CHECK(second == example(format));
    }
  }
}

TEST_CASE("text cut short anywhere is refused as such") {
  for (const grand::format_version format : grand::test::both_formats) {
    CAPTURE(format);
    const std::string text = example(format).save();
    CHECK(refused_as("", "is empty"));
    CHECK(refused_as("\xef\xbb\xbf \r\n", "is empty"));
    for (std::size_t length = 1; length < text.size(); ++length) {
      CHECK(refused_as(text.substr(0, length), "cut short"));
      CHECK(refused_as(text.substr(0, length) + "   \r\n", "cut short"));
    }
  }
}

TEST_CASE("every change, loss or swap of characters is refused") {
  for (const grand::format_version format : grand::test::both_formats) {
    CAPTURE(format);
    const std::string text = example(format).save();
    int accepted = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      std::string changed = text;
      for (int byte = 0; byte < 256; ++byte) {
        changed[i] = static_cast<char>(byte);
        accepted += changed != text && refusal(changed).empty() ? 1 : 0;
      }
      accepted += refusal(std::string(text).erase(i, 1)).empty() ? 1 : 0;
      for (std::size_t j = 0; j < i; ++j) {
        changed = text;
        std::swap(changed[i], changed[j]);
        accepted += changed != text && refusal(changed).empty() ? 1 : 0;
      }
    }
    CHECK(accepted == 0);
  }
}

TEST_CASE("a refusal names the cause") {
  const std::string text = example().save();
  const auto with = [&](std::size_t index, const char* character) {
    return std::string(text).replace(index, 1, character);
  };
  CHECK(refused_as(with(8, "1"), "checksum"));
  CHECK(refused_as(with(8, "O"), "character 9 must be one of 0-9 and a-f, but is \"O\""));
  CHECK(refused_as(with(24, ";"), "character 25 must be \":\""));
  CHECK(refused_as(with(6, "2"), "checksum"));
  CHECK(refused_as(with(6, "3"), "newer format"));
  CHECK(refused_as("grand:10:a layout that is yet to come", "newer format, \"10\""));
  CHECK(refused_as(with(6, "0"), "damaged"));
  CHECK(refused_as(text + "\n" + text, "followed by other text"));
  CHECK(refused_as("5489 1301868182", "must start with \"grand:\""));
  CHECK(refused_as("\x1b[2J", "\\x1b[2J"));
  CHECK(refusal(std::string(1000000, 'g')).size() < 200);
}

TEST_CASE("no locale, flag or width changes what streams write and read") {
  const std::string text = example().save();
  const std::locale before = std::locale::global(awkward_locale());
  std::stringstream stream;
  const std::string under_locale = example().save();
  stream << std::hex << std::uppercase << std::setfill('*') << std::setw(99) << example() << ",rest";
  grand::generator gen;
  stream >> std::noskipws >> std::setw(3) >> gen;
  std::locale::global(before);

  CHECK(under_locale == text);
  CHECK(stream.str() == text + ",rest");
  CHECK(gen == example());
  CHECK(stream.get() == ',');
}

TEST_CASE("reading keeps the instruction set, and forgets the words made ahead") {
  for (const grand::format_version format : grand::test::both_formats) {
    CAPTURE(format);
    grand::generator gen{1};
    gen.set_isa(grand::isa::scalar);
    gen(grand::normal{});
    grand::generator other{2, format};
    std::istringstream in(other.save());
    in.exceptions(std::ios_base::failbit | std::ios_base::eofbit);
    in >> gen;
    CHECK(gen.active_isa() == grand::isa::scalar);
    CHECK(gen(grand::normal{}) == other(grand::normal{}));
  }
}

TEST_CASE("reading damaged text sets failbit and keeps the generator") {
  const std::string text = example().save();
  for (const std::string& damaged : {""s, "word"s, text.substr(0, 66), text.substr(0, 40) + "\n" + text}) {
    std::istringstream in(damaged);
    grand::generator gen{5};
    CHECK((in >> gen).fail());
    CHECK(gen == grand::generator{5});
  }
}

TEST_CASE("equality looks at the format, the seed, the stream and the position alone") {
  grand::generator gen{1, 2};
  CHECK(gen != grand::generator{1, 3});
  CHECK(gen != grand::generator{2, 2});
  CHECK(gen != grand::generator{1, 2, grand::format_2});
  CHECK(gen == grand::generator{1, 2, grand::format_1});
  CHECK(grand::generator{1, grand::format_2} == grand::generator{1, 0, grand::format_2});
  gen();
  CHECK(gen != grand::generator{1, 2});
  gen.seek(0);
  gen.set_isa(grand::isa::scalar);
  CHECK(gen == grand::generator{1, 2});
}

TEST_CASE("the format is saved, and replaces that of the generator that reads it") {
  CHECK(example(grand::format_1).save().substr(0, 8) == "grand:1:");
  CHECK(example(grand::format_2).save().substr(0, 8) == "grand:2:");
  for (const grand::format_version format : grand::test::both_formats) {
    // Only the format differs, so the words made ahead are for the very same positions.
    grand::generator gen{1, format == grand::format_1 ? grand::format_2 : grand::format_1};
    gen(grand::normal{});
    grand::generator saved = grand::test::at(grand::generator{1, format}, 1);
    std::istringstream(saved.save()) >> gen;
    CHECK(gen.format() == format);
    CHECK(gen(grand::normal{}) == saved(grand::normal{}));
    CHECK(gen() == saved());
  }
}

TEST_CASE("a format that does not exist is refused") {
  for (const int number : {0, 3, -1, 258}) {
    const grand::format_version format{number};
    CHECK_THROWS_AS(grand::generator(1, format), std::invalid_argument);
    CHECK_THROWS_WITH(grand::generator(1, 2, format), doctest::Contains("1 or 2"));
  }
}
