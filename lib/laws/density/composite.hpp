// The densities that have a sampler of their own: tabulated data and mixtures.
#pragma once

#include <grand/density.hpp>

#include "samplers/sampler.hpp"
#include "sources/words_in_memory.hpp"

namespace grand::detail {

/// What a density can tell of its table.
struct table_report {
  double error, marked_lanes;
  std::size_t bytes;
};

struct composite_request {
  element type;
  placement where;
  bool caller_flushes;
};

/// The class density has a fixed layout, with room only for a pointer to a table. So a composite derives from
/// `table`, and is told apart by having no pieces.
class composite : public table {
public:
  composite(const composite&) = delete;
  composite& operator=(const composite&) = delete;
  virtual ~composite() = default;

  /// Throws std::invalid_argument if the type cannot hold the samples.
  virtual void check(const composite_request& request) const = 0;

  virtual void draw(const composite_request& request, word_source& from, std::uint64_t offset, void* out,
                    std::size_t n) const = 0;

  [[nodiscard]] virtual table_report report() const = 0;
  [[nodiscard]] virtual bool is_mixture() const { return false; }

protected:
  composite() : table{} {}
};

/// The table as a composite, or null if it is none.
inline const composite* as_composite(const table* any) {
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-static-cast-downcast)
  return any != nullptr && any->pieces == nullptr ? static_cast<const composite*>(any) : nullptr;
}

/// For a table of any kind.
table_report report_of(const table& any);

inline bool moves(const placement& where) { return where.location != 0 || where.scale != 1; }

template <class Real>
class composite_sampler final : public sampler {
public:
  composite_sampler(const composite& law, const placement& where, bool caller_flushes)
      : law_(law), request_{element_of_real<Real>, where, caller_flushes} {
    law.check(request_);
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    law_.draw(request_, from, offset, out, n);
  }

  template <class Extra>
  Real from_word(word_of<Real> word, const Extra& extra) const {
    one_word from(&word, extra);
    Real x = 0;
    law_.draw(request_, from, 0, &x, 1);
    return x;
  }

private:
  const composite& law_;
  composite_request request_;
};

}  // namespace grand::detail
