#include "core/errors.hpp"

#include <grand/basic_distributions.hpp>

#include <algorithm>
#include <cstdlib>
#include <stdexcept>

namespace grand::detail {
namespace {

/// The digits of n * 2^exponent, or for a negative exponent of n * 5^-exponent, which has the same ones.
std::string exact_digits(std::uint64_t n, int exponent) {
  std::string digits = std::to_string(n);
  for (int left = std::abs(exponent); left > 0;) {
    std::uint64_t factor = 1;
    for (; left > 0 && factor >> 56 == 0; --left) factor *= exponent < 0 ? 5 : 2;
    std::uint64_t carry = 0;
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
      carry += factor * static_cast<std::uint64_t>(*digit - '0');
      *digit = static_cast<char>('0' + carry % 10);
      carry /= 10;
    }
    if (carry != 0) digits.insert(0, std::to_string(carry));
  }
  return digits;
}

/// Of the numbers between lo and hi that end in the most zeros, the nearest to x. All have one length and x
/// starts with a 0, so text compares as numbers do and a carry has room.
std::string roundest_between(const std::string& lo, const std::string& x, const std::string& hi,
                             bool closed) {
  for (std::size_t kept = 1; kept < x.size(); ++kept) {
    const std::size_t zeros = x.size() - kept;
    std::string down = x.substr(0, kept) + std::string(zeros, '0');
    const std::size_t carry = x.find_last_not_of('9', kept - 1);
    std::string up = x.substr(0, carry + 1);
    ++up.back();
    up.resize(x.size(), '0');

    const bool down_fits = closed ? lo <= down : lo < down;
    const bool up_fits = closed ? up <= hi : up < hi;
    const int past_half = x.compare(kept, zeros, '5' + std::string(zeros - 1, '0'));
    const bool up_is_nearer = past_half > 0 || (past_half == 0 && (x[kept - 1] - '0') % 2 == 1);
    if (up_fits && (up_is_nearer || !down_fits)) return up;
    if (down_fits) return down;
  }
  return x;
}

std::string text_of_positive(std::uint64_t bits) {
  // x is n * 2^exponent. n has two spare bits, for the ends of the interval that reads back as x.
  constexpr std::uint64_t implicit_bit = std::uint64_t{1} << 52;
  const auto biased = static_cast<int>(bits >> 52);
  const std::uint64_t fraction = bits % implicit_bit;
  const std::uint64_t n = 4 * (biased == 0 ? fraction : fraction + implicit_bit);
  const int exponent = std::max(biased, 1) - 1077;

  const std::string hi = '0' + exact_digits(n + 2, exponent);
  const auto padded = [&](const std::string& text) {
    return std::string(hi.size() - text.size(), '0') + text;
  };
  const std::string x = padded(exact_digits(n, exponent));
  const std::string lo = padded(exact_digits(fraction == 0 && biased > 1 ? n - 1 : n - 2, exponent));
  const std::string rounded = roundest_between(lo, x, hi, fraction % 2 == 0);

  const std::size_t first = rounded.find_first_not_of('0');
  const std::string digits = rounded.substr(first, rounded.find_last_not_of('0') + 1 - first);
  const int whole_digits = static_cast<int>(rounded.size() - first) + std::min(exponent, 0);

  const int power = std::abs(whole_digits - 1);
  const std::string scientific = digits.substr(0, 1) + (digits.size() > 1 ? "." : "") + digits.substr(1) +
                                 (whole_digits > 0 ? "e+" : "e-") + (power < 10 ? "0" : "") +
                                 std::to_string(power);
  const auto point = static_cast<std::size_t>(std::abs(whole_digits));
  std::string fixed = digits;
  if (whole_digits <= 0) {
    fixed.insert(0, "0." + std::string(point, '0'));
  } else if (point < digits.size()) {
    fixed.insert(point, ".");
  } else {
    fixed = x.substr(first, point);  // a whole number is written exactly
  }
  return scientific.size() < fixed.size() ? scientific : fixed;
}

}  // namespace

// The text of std::to_chars, which libstdc++ lacks before 11 and macOS before 13.3. printf is no substitute:
// it depends on the locale and the rounding mode.
std::string text_of(double x) {
  const std::string sign = bits_of(x) >> 63 != 0 ? "-" : "";
  const std::uint64_t magnitude = bits_of(x) << 1 >> 1;
  if (magnitude >= infinity_bits) return sign + (magnitude == infinity_bits ? "inf" : "nan");
  return sign + (magnitude == 0 ? "0" : text_of_positive(magnitude));
}

void reject(const std::string& cause) { throw std::invalid_argument("grand: " + cause); }

void reject(const char* argument, const char* requirement, double value) {
  reject(std::string(argument) + " must be " + requirement + ", but is " + text_of(value));
}

}  // namespace grand::detail
