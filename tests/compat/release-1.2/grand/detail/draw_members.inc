// The members that draws and keyed_draws both have. Each class includes this file, with GRAND_MEMBER defined as the
// attributes of its functions.
//
// A law's member takes the arguments of its class, and builds no table for them. Real is double or float. For a bad
// argument it throws std::invalid_argument, naming the parameter, and leaves the object as it was. In a GPU kernel
// it prints that and traps.

// Generated from lib/laws/list.txt: members
// clang-format off

/// Draws from the density exp(-((x - mean) / stddev)^2 / 2).
template <class Real = double>
GRAND_MEMBER Real normal(double mean = 0, double stddev = 1) {
  return next<grand::normal, Real>("normal(mean, stddev)", mean, stddev);
}

/// Draws from the density exp(-rate x) for x > 0.
template <class Real = double>
GRAND_MEMBER Real exponential(double rate = 1) {
  return next<grand::exponential, Real>("exponential(rate)", rate);
}

/// Draws from the uniform density on [lo, hi).
template <class Real = double>
GRAND_MEMBER Real uniform(double lo = 0, double hi = 1) {
  return next<grand::uniform, Real>("uniform(lo, hi)", lo, hi);
}

/// Draws from the normal cut to [lo, hi], however far out.
template <class Real = double>
GRAND_MEMBER Real truncated_normal(double mean, double stddev, double lo, double hi) {
  return next<grand::truncated_normal, Real>("truncated_normal(mean, stddev, lo, hi)", mean, stddev, lo, hi);
}

/// Draws from the density x^(shape - 1) exp(-x / scale) for x > 0.
template <class Real = double>
GRAND_MEMBER Real gamma(double shape, double scale = 1) {
  return next<grand::gamma, Real>("gamma(shape, scale)", shape, scale);
}

/// Draws from the gamma of shape degrees / 2 and scale 2.
template <class Real = double>
GRAND_MEMBER Real chi_squared(double degrees) {
  return next<grand::chi_squared, Real>("chi_squared(degrees)", degrees);
}

/// Draws from the density x^(a - 1) (1 - x)^(b - 1) for 0 < x < 1.
template <class Real = double>
GRAND_MEMBER Real beta(double a, double b) {
  return next<grand::beta, Real>("beta(a, b)", a, b);
}

/// Draws from the density (1 + x^2 / degrees)^(-(degrees + 1) / 2).
template <class Real = double>
GRAND_MEMBER Real student_t(double degrees) {
  return next<grand::student_t, Real>("student_t(degrees)", degrees);
}

/// Draws from the exponential of a normal with mean m and standard deviation s.
template <class Real = double>
GRAND_MEMBER Real lognormal(double m = 0, double s = 1) {
  return next<grand::lognormal, Real>("lognormal(m, s)", m, s);
}

/// Draws from the density exp(-abs(x - location) / scale).
template <class Real = double>
GRAND_HOST_INLINE Real laplace(double location = 0, double scale = 1) {
  return next_from_table<grand::laplace, Real>(location, scale);
}

/// Draws from the density 1 / (1 + ((x - location) / scale)^2).
template <class Real = double>
GRAND_HOST_INLINE Real cauchy(double location = 0, double scale = 1) {
  return next_from_table<grand::cauchy, Real>(location, scale);
}

/// Draws from the density x^(shape - 1) exp(-(x / scale)^shape) for x > 0.
template <class Real = double>
GRAND_MEMBER Real weibull(double shape, double scale = 1) {
  return next<grand::weibull, Real>("weibull(shape, scale)", shape, scale);
}

/// Draws from the density x exp(-(x / sigma)^2 / 2) for x > 0.
template <class Real = double>
GRAND_HOST_INLINE Real rayleigh(double sigma = 1) {
  return next_from_table<grand::rayleigh, Real>(sigma);
}

/// Draws from the density exp(kappa cos(x - mean)) on [mean - pi, mean + pi].
template <class Real = double>
GRAND_MEMBER Real von_mises(double mean, double kappa) {
  return next<grand::von_mises, Real>("von_mises(mean, kappa)", mean, kappa);
}

/// Draws from the density x^2 exp(-(x / sigma)^2 / 2) for x > 0: the speed of a particle in a gas.
template <class Real = double>
GRAND_HOST_INLINE Real maxwell(double sigma = 1) {
  return next_from_table<grand::maxwell, Real>(sigma);
}

/// Draws from the density x^2 exp(-sqrt(1 + x^2) / theta) for x > 0: a relativistic momentum over m c.
template <class Real = double>
GRAND_MEMBER Real maxwell_juttner(double theta) {
  return next<grand::maxwell_juttner, Real>("maxwell_juttner(theta)", theta);
}

/// Draws from the probabilities exp(-mean) mean^k / k!.
GRAND_MEMBER std::int64_t poisson(double mean = 1) {
  return next<grand::poisson, std::int64_t>("poisson(mean)", mean);
}

/// Draws from the number of successes in that many trials.
GRAND_MEMBER std::int64_t binomial(std::int64_t trials, double p) {
  return next<grand::binomial, std::int64_t>("binomial(trials, p)", static_cast<double>(trials), p);
}

/// Draws from 1 with probability p, and otherwise 0.
GRAND_MEMBER bool bernoulli(double p = 0.5) {
  return next<grand::bernoulli, bool>("bernoulli(p)", p);
}

/// Draws from the number of failures before the first success.
GRAND_MEMBER std::int64_t geometric(double p = 0.5) {
  return next<grand::geometric, std::int64_t>("geometric(p)", p);
}

/// Draws from the number of failures before the k-th success.
GRAND_MEMBER std::int64_t negative_binomial(double k, double p) {
  return next<grand::negative_binomial, std::int64_t>("negative_binomial(k, p)", k, p);
}

/// Draws from the law of maxima, whose CDF is exp(-exp(-(x - location) / scale)).
template <class Real = double>
GRAND_MEMBER Real gumbel(double location = 0, double scale = 1) {
  return next<grand::gumbel, Real>("gumbel(location, scale)", location, scale);
}

/// Draws from the law whose CDF is 1 / (1 + exp(-(x - location) / scale)).
template <class Real = double>
GRAND_MEMBER Real logistic(double location = 0, double scale = 1) {
  return next<grand::logistic, Real>("logistic(location, scale)", location, scale);
}

/// Draws from the density x^(-shape - 1) for x >= scale.
template <class Real = double>
GRAND_MEMBER Real pareto(double shape, double scale = 1) {
  return next<grand::pareto, Real>("pareto(shape, scale)", shape, scale);
}

/// Draws from the density x^(a - 1) for 0 < x < 1.
template <class Real = double>
GRAND_MEMBER Real power(double a) {
  return next<grand::power, Real>("power(a)", a);
}

/// Draws from a density that is a triangle on [lo, hi], with its peak at the mode.
template <class Real = double>
GRAND_MEMBER Real triangular(double lo, double mode, double hi) {
  return next<grand::triangular, Real>("triangular(lo, mode, hi)", lo, mode, hi);
}

/// Draws from the ratio of two chi-squared samples, each over its degrees m and n.
template <class Real = double>
GRAND_MEMBER Real fisher_f(double m, double n) {
  return next<grand::fisher_f, Real>("fisher_f(m, n)", m, n);
}

/// Draws from the sum of squared normals whose squared means add up to the noncentrality.
template <class Real = double>
GRAND_MEMBER Real noncentral_chi_squared(double degrees, double noncentrality) {
  return next<grand::noncentral_chi_squared, Real>("noncentral_chi_squared(degrees, noncentrality)", degrees,
                                                   noncentrality);
}

/// Draws from the F law with a noncentral chi-squared above the line.
template <class Real = double>
GRAND_MEMBER Real noncentral_f(double m, double n, double noncentrality) {
  return next<grand::noncentral_f, Real>("noncentral_f(m, n, noncentrality)", m, n, noncentrality);
}

/// Draws from the density x^(-3/2) exp(-shape (x - mean)^2 / (2 mean^2 x)) for x > 0.
template <class Real = double>
GRAND_MEMBER Real inverse_gaussian(double mean, double shape) {
  return next<grand::inverse_gaussian, Real>("inverse_gaussian(mean, shape)", mean, shape);
}

/// Draws from the density (1 + g^2 - 2 g x)^(-3/2) on [-1, 1]: the cosine of a scattering angle.
template <class Real = double>
GRAND_MEMBER Real henyey_greenstein(double g) {
  return next<grand::henyey_greenstein, Real>("henyey_greenstein(g)", g);
}

/// Draws from the number of good items among those taken without replacement.
GRAND_MEMBER std::int64_t hypergeometric(std::int64_t good, std::int64_t bad, std::int64_t taken) {
  return next<grand::hypergeometric, std::int64_t>("hypergeometric(good, bad, taken)",
                                                   static_cast<double>(good), static_cast<double>(bad),
                                                   static_cast<double>(taken));
}

/// Draws from probabilities in proportion to k^-a for 1 <= k < 2^63.
GRAND_MEMBER std::int64_t zipf(double a) {
  return next<grand::zipf, std::int64_t>("zipf(a)", a);
}

/// Draws from probabilities in proportion to p^k / k for k >= 1.
GRAND_MEMBER std::int64_t log_series(double p) {
  return next<grand::log_series, std::int64_t>("log_series(p)", p);
}

// clang-format on

/// An integer from lo to hi, both included.
GRAND_MEMBER std::int64_t uniform_int(std::int64_t lo, std::int64_t hi) {
  detail::check_bounds(lo, hi);
  return next_integer(lo, hi);
}

/// The index i with a probability proportional to weights[i], as nearly as their running sums in double allow.
/// They must be finite and >= 0, and not all 0. The range needs size() and operator[]. A GPU kernel
/// passes a pointer and a count, or a built-in array.
template <class Weights>
GRAND_HOST_INLINE std::size_t pick(const Weights& weights) {
  return next_pick(weights, static_cast<std::size_t>(weights.size()));
}
template <class T>
GRAND_MEMBER std::size_t pick(const T* weights, std::size_t n) {
  return next_pick(weights, n);
}
template <class T, std::size_t N>
GRAND_MEMBER std::size_t pick(const T (&weights)[N]) {
  return next_pick(&weights[0], N);
}

/// A unit vector, uniform on the circle or the sphere, as a std::array.
template <std::size_t D, class Real = double>
GRAND_MEMBER detail::small_array<Real, D> direction() {
  static_assert(D == 2 || D == 3, "grand: a single direction has 2 or 3 dimensions; fill an array for more");
  static_assert(detail::is_real<Real>, "grand: samples are float or double");
  return next_direction<D, Real>();
}

/// Each writes one vector of <grand/compositions.hpp> to `out`, which has an element for each entry of the array. Both
/// are ranges or views of one row. These run only on the host, and allocate nothing for up to 512 components.
template <class Out, class Alphas>
GRAND_HOST_INLINE void dirichlet(Out&& out, const Alphas& alphas) {
  next_composition(detail::composition_draw_of<grand::dirichlet>(out, alphas, 1));
}
template <class Out, class Weights>
GRAND_HOST_INLINE void multinomial(Out&& out, std::int64_t trials, const Weights& weights) {
  next_composition(detail::composition_draw_of<grand::multinomial>(out, weights, trials));
}
template <class Out, class Counts>
GRAND_HOST_INLINE void multivariate_hypergeometric(Out&& out, const Counts& counts, std::int64_t taken) {
  next_composition(detail::composition_draw_of<grand::multivariate_hypergeometric>(out, counts, taken));
}

/// A sample of a law that was built before. These three run only on the host.
template <class Real = double>
GRAND_HOST_INLINE Real sample(const grand::density& law) {
  static_assert(detail::is_real<Real>, "grand: samples are float or double");
  return next_sample<Real>(law);
}
GRAND_HOST_INLINE std::size_t sample(const grand::discrete& law) {
  return static_cast<std::size_t>(next_sample<std::int64_t>(law));
}
template <class Law>
GRAND_HOST_INLINE float sample(const detail::rounded_law<Law>& law) {
  return next_rounded(law);
}

/// UniformRandomBitGenerator: the next 64-bit word.
using result_type = std::uint64_t;
GRAND_MEMBER static constexpr result_type(min)() noexcept { return 0; }
GRAND_MEMBER static constexpr result_type(max)() noexcept { return ~result_type{0}; }
GRAND_MEMBER result_type operator()() { return next_word(); }
