! The module of release 1.1.0, which programs of that release carry. It has only those specific procedures for
! each kind and rank that caller.f90 needs, and is otherwise as it was released.
!
! The Fortran 2008 interface to grand. It gives the same bytes as C and C++. This file needs no compiler
! options, and is linked with libgrand.
!
! A call with the arguments stat and errmsg sets stat to grand_ok or to the kind of error, and errmsg to the
! cause of an error. If stat is absent, an error prints its cause and stops the program. Bad arguments leave
! the array and the position untouched.
!
! Seeds, streams and positions are unsigned. An integer(int64) holds their bits, so -1 stands for 2**64 - 1.
!
! Three habits run through the file:
! - Every procedure is recursive, which keeps its local variables apart for threads. An elemental one cannot
!   be, so it has none.
! - An argument that is class(*) takes an int32 or an int64, whichever is the caller's default integer.
! - A distribution is a target wherever it is passed on, since its C law may hold addresses within it.
module grand
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real32, real64
  implicit none
  private

  ! ======== The declarations of grand.h, and of the library's support for this module ========
  !
  ! Whatever pure procedures need is a subroutine here, since a compiler may drop or merge calls of a pure
  ! function. An argument that holds addresses is a target, so that no compiler takes their data for unchanged.
  !
  ! The library also exports what older modules call: grand_fortran_create, grand_fortran_fill and
  ! grand_fortran_fill_normal.

  integer, parameter :: message_length = 512, max_rank = 15

  ! grand_type
  integer(c_int), parameter :: c_real64 = 1, c_real32 = 2, c_int64 = 3, c_int32 = 4, &
                               c_complex_real64 = 7, c_complex_real32 = 8, c_int8 = 9

  ! A logical is written as the integer of its size.
  integer(c_int), parameter :: c_logical_int8 = -c_int8, c_logical_int32 = -c_int32, c_logical_int64 = -c_int64

  type, bind(c) :: c_error
    character(kind=c_char) :: message(message_length)
  end type

  type, bind(c) :: c_outcome
    integer(c_int) :: status
    type(c_error) :: error
  end type

  type, bind(c) :: c_law
    integer(c_int64_t) :: opaque(8)
  end type

  type, bind(c) :: c_array
    type(c_ptr) :: address(0:max_rank)
    integer(c_int64_t) :: extent(max_rank)
    integer(c_int) :: rank, type
  end type

  integer(c_int), parameter :: c_no_form = 0, c_real_form = 1, c_integer_form = 2, c_elements_form = 3, &
                               c_misplaced_form = 4

  type, bind(c) :: c_argument
    integer(c_int64_t) :: extent(7)
    type(c_ptr) :: address(0:7)
    integer(c_int16_t) :: rank, type
    integer(c_int) :: form = c_no_form
  end type

  type, bind(c) :: c_part
    integer(c_int64_t) :: global_shape(max_rank) = 0, first(max_rank) = 0
    integer(c_int64_t) :: shape_size = 0, first_size = 0
  end type

  ! A generator or a keyed is passed as the integers that hold its bytes.
  interface
    pure subroutine c_stop(message, length, halt) bind(c, name='grand_fortran_stop')
      import
      character(kind=c_char), intent(in) :: message(*)
      integer(c_size_t), value :: length
      type(c_funptr), value :: halt
    end subroutine

    pure integer(c_size_t) function c_generator_size() bind(c, name='grand_fortran_generator_size')
      import
    end function

    pure subroutine c_start(g, seed, stream, format, outcome) bind(c, name='grand_fortran_start')
      import
      integer(c_int64_t), intent(out) :: g(*)
      integer(c_int64_t), value :: seed, stream, format
      type(c_outcome), intent(out) :: outcome
    end subroutine

    pure integer(c_int64_t) function c_seed(g) bind(c, name='grand_seed')
      import
      integer(c_int64_t), intent(in) :: g(*)
    end function

    pure integer(c_int64_t) function c_stream(g) bind(c, name='grand_stream')
      import
      integer(c_int64_t), intent(in) :: g(*)
    end function

    pure integer(c_int64_t) function c_position(g) bind(c, name='grand_position')
      import
      integer(c_int64_t), intent(in) :: g(*)
    end function

    pure integer(c_int) function c_format(g) bind(c, name='grand_format')
      import
      integer(c_int64_t), intent(in) :: g(*)
    end function

    pure integer(c_int) function c_equal(x, y) bind(c, name='grand_equal')
      import
      integer(c_int64_t), intent(in) :: x(*), y(*)
    end function

    pure subroutine c_seek(g, position) bind(c, name='grand_fortran_seek')
      import
      integer(c_int64_t), intent(inout) :: g(*)
      integer(c_int64_t), value :: position
    end subroutine

    pure subroutine c_save(g, text, length, outcome) bind(c, name='grand_fortran_save')
      import
      integer(c_int64_t), intent(in) :: g(*)
      character(kind=c_char), intent(out) :: text(*)
      integer(c_size_t), value :: length
      type(c_outcome), intent(out) :: outcome
    end subroutine

    pure subroutine c_restore(g, text, length, outcome) bind(c, name='grand_fortran_restore')
      import
      integer(c_int64_t), intent(inout) :: g(*)
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: length
      type(c_outcome), intent(out) :: outcome
    end subroutine

    type(c_ptr) function c_available_isa(index) bind(c, name='grand_available_isa')
      import
      integer(c_size_t), value :: index
    end function

    pure subroutine c_set_isa(g, name, length, outcome) bind(c, name='grand_fortran_set_isa')
      import
      integer(c_int64_t), intent(inout) :: g(*)
      character(kind=c_char), intent(in) :: name(*)
      integer(c_size_t), value :: length
      type(c_outcome), intent(out) :: outcome
    end subroutine

    type(c_ptr) function c_active_isa(g) bind(c, name='grand_active_isa')
      import
      integer(c_int64_t), intent(in) :: g(*)
    end function

    pure subroutine c_fill(g, x, part, law, outcome) bind(c, name='grand_fortran_fill_array')
      import
      integer(c_int64_t), intent(inout) :: g(*)
      type(c_array), intent(in), target :: x
      type(c_ptr), value :: part
      type(c_law), intent(in), target :: law
      type(c_outcome), intent(out) :: outcome
    end subroutine

    pure subroutine c_fill_normal(g, x, part, means, stddevs, outcome) &
      bind(c, name='grand_fortran_fill_normal_array')
      import
      integer(c_int64_t), intent(inout) :: g(*)
      type(c_array), intent(in), target :: x, means, stddevs
      type(c_ptr), value :: part
      type(c_outcome), intent(out) :: outcome
    end subroutine

    pure subroutine c_shuffle(g, x, outcome) bind(c, name='grand_fortran_shuffle')
      import
      integer(c_int64_t), intent(inout) :: g(*)
      type(c_array), intent(in), target :: x
      type(c_outcome), intent(out) :: outcome
    end subroutine

    ! ---- Keyed noise ----

    pure subroutine c_keyed_init(noise, seed, stream, outcome) bind(c, name='grand_fortran_keyed_init')
      import
      integer(c_int64_t), intent(out) :: noise(*)
      integer(c_int64_t), value :: seed, stream
      type(c_outcome), intent(out) :: outcome
    end subroutine

    pure integer(c_int64_t) function c_keyed_seed(noise) bind(c, name='grand_keyed_seed')
      import
      integer(c_int64_t), intent(in) :: noise(*)
    end function

    pure integer(c_int64_t) function c_keyed_stream(noise) bind(c, name='grand_keyed_stream')
      import
      integer(c_int64_t), intent(in) :: noise(*)
    end function

    pure subroutine c_keyed_fill(noise, x, step, ids, second_ids, pairs, law, first_component, outcome) &
      bind(c, name='grand_fortran_keyed_fill')
      import
      integer(c_int64_t), intent(in) :: noise(*)
      type(c_array), intent(in), target :: x, ids, second_ids
      integer(c_int64_t), value :: step, first_component
      logical(c_bool), value :: pairs
      type(c_law), intent(in), target :: law
      type(c_outcome), intent(out) :: outcome
    end subroutine

    pure subroutine c_keyed_draw(noise, x, type, step, id, second_id, pairs, component, law, outcome) &
      bind(c, name='grand_fortran_keyed_draw')
      import
      integer(c_int64_t), intent(in) :: noise(*)
      type(c_ptr), value :: x
      integer(c_int), value :: type
      integer(c_int64_t), value :: step, id, second_id, component
      logical(c_bool), value :: pairs
      type(c_law), intent(in), target :: law
      type(c_outcome), intent(out) :: outcome
    end subroutine

    ! ---- Laws ----

    pure type(c_law) function c_law_normal(mean, stddev) &
      bind(c, name='grand_law_normal')
      import
      real(c_double), value :: mean
      real(c_double), value :: stddev
    end function

    pure type(c_law) function c_law_exponential(rate) &
      bind(c, name='grand_law_exponential')
      import
      real(c_double), value :: rate
    end function

    pure type(c_law) function c_law_uniform(lo, hi) &
      bind(c, name='grand_law_uniform')
      import
      real(c_double), value :: lo
      real(c_double), value :: hi
    end function

    pure type(c_law) function c_law_truncated_normal(mean, stddev, lo, hi) &
      bind(c, name='grand_law_truncated_normal')
      import
      real(c_double), value :: mean
      real(c_double), value :: stddev
      real(c_double), value :: lo
      real(c_double), value :: hi
    end function

    pure type(c_law) function c_law_gamma(shape, scale) &
      bind(c, name='grand_law_gamma')
      import
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    pure type(c_law) function c_law_chi_squared(degrees) &
      bind(c, name='grand_law_chi_squared')
      import
      real(c_double), value :: degrees
    end function

    pure type(c_law) function c_law_beta(a, b) &
      bind(c, name='grand_law_beta')
      import
      real(c_double), value :: a
      real(c_double), value :: b
    end function

    pure type(c_law) function c_law_student_t(degrees) &
      bind(c, name='grand_law_student_t')
      import
      real(c_double), value :: degrees
    end function

    pure type(c_law) function c_law_lognormal(m, s) &
      bind(c, name='grand_law_lognormal')
      import
      real(c_double), value :: m
      real(c_double), value :: s
    end function

    pure type(c_law) function c_law_laplace(location, scale) &
      bind(c, name='grand_law_laplace')
      import
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    pure type(c_law) function c_law_cauchy(location, scale) &
      bind(c, name='grand_law_cauchy')
      import
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    pure type(c_law) function c_law_weibull(shape, scale) &
      bind(c, name='grand_law_weibull')
      import
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    pure type(c_law) function c_law_rayleigh(sigma) &
      bind(c, name='grand_law_rayleigh')
      import
      real(c_double), value :: sigma
    end function

    pure type(c_law) function c_law_von_mises(mean, kappa) &
      bind(c, name='grand_law_von_mises')
      import
      real(c_double), value :: mean
      real(c_double), value :: kappa
    end function

    pure type(c_law) function c_law_maxwell(sigma) &
      bind(c, name='grand_law_maxwell')
      import
      real(c_double), value :: sigma
    end function

    pure type(c_law) function c_law_maxwell_juttner(theta) &
      bind(c, name='grand_law_maxwell_juttner')
      import
      real(c_double), value :: theta
    end function

    pure type(c_law) function c_law_poisson(mean) &
      bind(c, name='grand_law_poisson')
      import
      real(c_double), value :: mean
    end function

    pure type(c_law) function c_law_binomial(trials, p) &
      bind(c, name='grand_law_binomial')
      import
      integer(c_int64_t), value :: trials
      real(c_double), value :: p
    end function

    pure type(c_law) function c_law_bernoulli(p) &
      bind(c, name='grand_law_bernoulli')
      import
      real(c_double), value :: p
    end function

    pure type(c_law) function c_law_geometric(p) &
      bind(c, name='grand_law_geometric')
      import
      real(c_double), value :: p
    end function

    pure type(c_law) function c_law_negative_binomial(k, p) &
      bind(c, name='grand_law_negative_binomial')
      import
      real(c_double), value :: k
      real(c_double), value :: p
    end function

    pure type(c_law) function c_law_uniform_int(lo, hi) &
      bind(c, name='grand_law_uniform_int')
      import
      integer(c_int64_t), value :: lo
      integer(c_int64_t), value :: hi
    end function

    pure type(c_law) function c_law_direction(dimension) &
      bind(c, name='grand_law_direction')
      import
      integer(c_int64_t), value :: dimension
    end function

    pure type(c_law) function c_law_density(d) bind(c, name='grand_law_density')
      import
      type(c_ptr), value :: d
    end function

    pure type(c_law) function c_law_discrete(d, first) bind(c, name='grand_fortran_discrete')
      import
      type(c_ptr), value :: d
      integer(c_int64_t), value :: first
    end function

    pure type(c_law) function c_law_multivariate_normal(m) bind(c, name='grand_law_multivariate_normal')
      import
      type(c_ptr), value :: m
    end function

    pure subroutine c_each(law, number, n, arguments) bind(c, name='grand_fortran_each')
      import
      type(c_law), intent(out) :: law
      integer(c_int), value :: number, n
      type(c_ptr), intent(in), target :: arguments(*)
    end subroutine

    pure type(c_law) function c_law_bits() bind(c, name='grand_law_bits')
      import
    end function

    ! ---- Densities ----

    integer(c_int) function c_density_create(d, f, user, lo, hi, points, n, error) &
      bind(c, name='grand_density_create')
      import
      type(c_ptr), intent(out) :: d
      type(c_funptr), value :: f
      type(c_ptr), value :: user
      real(c_double), value :: lo, hi
      real(c_double), intent(in) :: points(*)
      integer(c_size_t), value :: n
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_from_pdf(d, f, user, lo, hi, points, n, error) &
      bind(c, name='grand_density_from_pdf')
      import
      type(c_ptr), intent(out) :: d
      type(c_funptr), value :: f
      type(c_ptr), value :: user
      real(c_double), value :: lo, hi
      real(c_double), intent(in) :: points(*)
      integer(c_size_t), value :: n
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_adopt(d, user, release) bind(c, name='grand_fortran_adopt')
      import
      type(c_ptr), value :: d, user
      type(c_funptr), value :: release
    end function

    integer(c_int) function c_density_polynomial(d, coefficients, n, lo, hi, error) &
      bind(c, name='grand_density_polynomial')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), intent(in) :: coefficients(*)
      integer(c_size_t), value :: n
      real(c_double), value :: lo, hi
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_piecewise_linear(d, knots, weights, n, error) &
      bind(c, name='grand_density_piecewise_linear')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), intent(in) :: knots(*), weights(*)
      integer(c_size_t), value :: n
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_histogram(d, edges, n_edges, counts, n_counts, error) &
      bind(c, name='grand_density_histogram')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), intent(in) :: edges(*), counts(*)
      integer(c_size_t), value :: n_edges, n_counts
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_tabulated(d, x, y, n, rule, error) bind(c, name='grand_density_tabulated')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), intent(in) :: x(*), y(*)
      integer(c_size_t), value :: n
      integer(c_int), value :: rule
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_point(d, x, error) bind(c, name='grand_density_point')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: x
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_mixture(d, weights, laws, n, error) bind(c, name='grand_density_mixture')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), intent(in) :: weights(*)
      type(c_law), intent(in), target :: laws(*)
      integer(c_size_t), value :: n
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_placed(d, base, location, scale, error) &
      bind(c, name='grand_density_placed')
      import
      type(c_ptr), intent(out) :: d
      type(c_ptr), value :: base
      real(c_double), value :: location, scale
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_truncated_normal(created, mean, stddev, lo, hi, error) &
      bind(c, name='grand_density_truncated_normal')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: mean, stddev, lo, hi
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_gamma(created, shape, scale, error) &
      bind(c, name='grand_density_gamma')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: shape, scale
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_chi_squared(created, degrees, error) &
      bind(c, name='grand_density_chi_squared')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: degrees
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_beta(created, a, b, error) &
      bind(c, name='grand_density_beta')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: a, b
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_student_t(created, degrees, error) &
      bind(c, name='grand_density_student_t')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: degrees
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_lognormal(created, m, s, error) &
      bind(c, name='grand_density_lognormal')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: m, s
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_laplace(created, location, scale, error) &
      bind(c, name='grand_density_laplace')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: location, scale
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_cauchy(created, location, scale, error) &
      bind(c, name='grand_density_cauchy')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: location, scale
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_weibull(created, shape, scale, error) &
      bind(c, name='grand_density_weibull')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: shape, scale
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_rayleigh(created, sigma, error) &
      bind(c, name='grand_density_rayleigh')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: sigma
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_von_mises(created, mean, kappa, error) &
      bind(c, name='grand_density_von_mises')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: mean, kappa
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_maxwell(created, sigma, error) &
      bind(c, name='grand_density_maxwell')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: sigma
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_density_maxwell_juttner(created, theta, error) &
      bind(c, name='grand_density_maxwell_juttner')
      import
      type(c_ptr), intent(out) :: created
      real(c_double), value :: theta
      type(c_error), intent(out) :: error
    end function

    pure real(c_double) function c_density_lo(d) bind(c, name='grand_density_lo')
      import
      type(c_ptr), value :: d
    end function

    pure real(c_double) function c_density_hi(d) bind(c, name='grand_density_hi')
      import
      type(c_ptr), value :: d
    end function

    pure real(c_double) function c_density_estimated_error(d) bind(c, name='grand_density_estimated_error')
      import
      type(c_ptr), value :: d
    end function

    pure real(c_double) function c_density_marked_share(d) bind(c, name='grand_density_marked_share')
      import
      type(c_ptr), value :: d
    end function

    pure real(c_double) function c_density_log_normalizer(d) bind(c, name='grand_density_log_normalizer')
      import
      type(c_ptr), value :: d
    end function

    pure integer(c_size_t) function c_density_table_bytes(d) bind(c, name='grand_density_table_bytes')
      import
      type(c_ptr), value :: d
    end function

    ! ---- Other laws that have a handle ----

    integer(c_int) function c_discrete_create(d, weights, n, error) bind(c, name='grand_discrete_create')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: n
      type(c_error), intent(out) :: error
    end function

    pure integer(c_size_t) function c_discrete_size(d) bind(c, name='grand_discrete_size')
      import
      type(c_ptr), value :: d
    end function

    integer(c_int) function c_multivariate_normal_create(m, mean, covariance, d, error) &
      bind(c, name='grand_multivariate_normal_create')
      import
      type(c_ptr), intent(out) :: m
      real(c_double), intent(in) :: mean(*), covariance(*)
      integer(c_size_t), value :: d
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_multivariate_normal_from_factor(m, mean, factor, d, columns, error) &
      bind(c, name='grand_multivariate_normal_from_factor')
      import
      type(c_ptr), intent(out) :: m
      real(c_double), intent(in) :: mean(*), factor(*)
      integer(c_size_t), value :: d, columns
      type(c_error), intent(out) :: error
    end function

    pure integer(c_size_t) function c_multivariate_normal_dimension(m) &
      bind(c, name='grand_multivariate_normal_dimension')
      import
      type(c_ptr), value :: m
    end function

    integer(c_int) function c_multivariate_normal_mean(m, mean, n, error) &
      bind(c, name='grand_multivariate_normal_mean')
      import
      type(c_ptr), value :: m
      real(c_double), intent(out) :: mean(*)
      integer(c_size_t), value :: n
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_multivariate_normal_factor(m, factor, n, error) &
      bind(c, name='grand_multivariate_normal_factor')
      import
      type(c_ptr), value :: m
      real(c_double), intent(out) :: factor(*)
      integer(c_size_t), value :: n
      type(c_error), intent(out) :: error
    end function

    subroutine c_density_destroy(handle) bind(c, name='grand_density_destroy')
      import
      type(c_ptr), value :: handle
    end subroutine

    subroutine c_discrete_destroy(handle) bind(c, name='grand_discrete_destroy')
      import
      type(c_ptr), value :: handle
    end subroutine

    subroutine c_multivariate_normal_destroy(handle) bind(c, name='grand_multivariate_normal_destroy')
      import
      type(c_ptr), value :: handle
    end subroutine
  end interface

  ! ======== Errors, text and integers ========

  integer, parameter, public :: grand_ok = 0, grand_invalid_argument = 1, grand_out_of_memory = 2

  ! ======== Arrays and parts ========

  !> grand_part(global_shape, first) says that an array is the piece of a global one whose first element has
  !> the subscripts `first` there. They count from 1.
  type, public :: grand_part
    private
    type(c_part) :: place
  end type

  interface grand_part
    module procedure part_int32_int32
    module procedure part_int32_int64
    module procedure part_int64_int32
    module procedure part_int64_int64
  end interface

  ! Describes an array to the library. Fortran 2008 has no dummy argument of any rank.
  interface array_of
    module procedure array_real32_2
    module procedure array_real64_0
    module procedure array_real64_1
    module procedure array_real64_2
    module procedure array_complex_real32_1
    module procedure array_complex_real64_1
    module procedure array_complex_real64_2
    module procedure array_int32_1
    module procedure array_int32_7
    module procedure array_int64_0
    module procedure array_int64_1
    module procedure array_int64_15
    module procedure array_int8_1
    module procedure array_int8_7
    module procedure array_logical_int8_1
    module procedure array_logical_int32_1
    module procedure array_logical_int32_2
    module procedure array_logical_int64_1
  end interface

  ! ======== Laws ========

  type, abstract, public :: grand_distribution
  contains
    procedure, private :: as_c_law => unknown_as_c_law
  end type

  ! These are plain values. Their components are the parameters of the C++ classes of the same names, and the
  ! call that uses a law checks them.
  type, extends(grand_distribution), public :: grand_normal
    real(real64) :: mean = 0.0_real64
    real(real64) :: stddev = 1.0_real64
  contains
    procedure, private :: as_c_law => normal_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_exponential
    real(real64) :: rate = 1.0_real64
  contains
    procedure, private :: as_c_law => exponential_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_uniform
    real(real64) :: lo = 0.0_real64
    real(real64) :: hi = 1.0_real64
  contains
    procedure, private :: as_c_law => uniform_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_truncated_normal
    real(real64) :: mean
    real(real64) :: stddev
    real(real64) :: lo
    real(real64) :: hi
  contains
    procedure, private :: as_c_law => truncated_normal_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_gamma
    real(real64) :: shape
    real(real64) :: scale = 1.0_real64
  contains
    procedure, private :: as_c_law => gamma_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_chi_squared
    real(real64) :: degrees
  contains
    procedure, private :: as_c_law => chi_squared_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_beta
    real(real64) :: a
    real(real64) :: b
  contains
    procedure, private :: as_c_law => beta_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_student_t
    real(real64) :: degrees
  contains
    procedure, private :: as_c_law => student_t_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_lognormal
    real(real64) :: m = 0.0_real64
    real(real64) :: s = 1.0_real64
  contains
    procedure, private :: as_c_law => lognormal_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_laplace
    real(real64) :: location = 0.0_real64
    real(real64) :: scale = 1.0_real64
  contains
    procedure, private :: as_c_law => laplace_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_cauchy
    real(real64) :: location = 0.0_real64
    real(real64) :: scale = 1.0_real64
  contains
    procedure, private :: as_c_law => cauchy_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_weibull
    real(real64) :: shape
    real(real64) :: scale = 1.0_real64
  contains
    procedure, private :: as_c_law => weibull_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_rayleigh
    real(real64) :: sigma = 1.0_real64
  contains
    procedure, private :: as_c_law => rayleigh_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_von_mises
    real(real64) :: mean
    real(real64) :: kappa
  contains
    procedure, private :: as_c_law => von_mises_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_maxwell
    real(real64) :: sigma = 1.0_real64
  contains
    procedure, private :: as_c_law => maxwell_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_maxwell_juttner
    real(real64) :: theta
  contains
    procedure, private :: as_c_law => maxwell_juttner_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_poisson
    real(real64) :: mean = 1.0_real64
  contains
    procedure, private :: as_c_law => poisson_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_binomial
    integer(int64) :: trials
    real(real64) :: p
  contains
    procedure, private :: as_c_law => binomial_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_bernoulli
    real(real64) :: p = 0.5_real64
  contains
    procedure, private :: as_c_law => bernoulli_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_geometric
    real(real64) :: p = 0.5_real64
  contains
    procedure, private :: as_c_law => geometric_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_negative_binomial
    real(real64) :: k
    real(real64) :: p
  contains
    procedure, private :: as_c_law => negative_binomial_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_uniform_int
    integer(int64) :: lo
    integer(int64) :: hi
  contains
    procedure, private :: as_c_law => uniform_int_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_direction
    integer(int64) :: dimension
  contains
    procedure, private :: as_c_law => direction_as_c_law
  end type

  ! ======== Laws with parameters for each element ========

  !> grand_elements(values) refers to an array of rank 1 to 7, real or integer of 32 or 64 bits, without a copy.
  !> So the array must be a target or a pointer, and stay where it is while a law refers to it.
  type, public :: grand_elements
    private
    type(c_argument) :: argument
  end type

  interface grand_elements
    module procedure elements_real32_1
    module procedure elements_real64_2
    module procedure elements_real64_7
    module procedure elements_int32_1
    module procedure elements_int64_1
  end interface

  ! These are plain values too, made by the functions of the same names. Each argument is a real or an integer of
  ! 32 or 64 bits, or grand_elements. They build no table, so with numbers alone they are the way to draw with
  ! fresh parameters.
  type, extends(grand_distribution), public :: grand_each_normal
    private
    type(c_argument) :: mean, stddev
  contains
    procedure, private :: as_c_law => each_normal_as_c_law
  end type

  interface grand_each_normal
    module procedure each_normal_of
  end interface

  type, extends(grand_distribution), public :: grand_each_exponential
    private
    type(c_argument) :: rate
  contains
    procedure, private :: as_c_law => each_exponential_as_c_law
  end type

  interface grand_each_exponential
    module procedure each_exponential_of
  end interface

  type, extends(grand_distribution), public :: grand_each_uniform
    private
    type(c_argument) :: lo, hi
  contains
    procedure, private :: as_c_law => each_uniform_as_c_law
  end type

  interface grand_each_uniform
    module procedure each_uniform_of
  end interface

  type, extends(grand_distribution), public :: grand_each_truncated_normal
    private
    type(c_argument) :: mean, stddev, lo, hi
  contains
    procedure, private :: as_c_law => each_truncated_normal_as_c_law
  end type

  interface grand_each_truncated_normal
    module procedure each_truncated_normal_of
  end interface

  type, extends(grand_distribution), public :: grand_each_gamma
    private
    type(c_argument) :: shape, scale
  contains
    procedure, private :: as_c_law => each_gamma_as_c_law
  end type

  interface grand_each_gamma
    module procedure each_gamma_of
  end interface

  type, extends(grand_distribution), public :: grand_each_beta
    private
    type(c_argument) :: a, b
  contains
    procedure, private :: as_c_law => each_beta_as_c_law
  end type

  interface grand_each_beta
    module procedure each_beta_of
  end interface

  type, extends(grand_distribution), public :: grand_each_poisson
    private
    type(c_argument) :: mean
  contains
    procedure, private :: as_c_law => each_poisson_as_c_law
  end type

  interface grand_each_poisson
    module procedure each_poisson_of
  end interface

  type, extends(grand_distribution), public :: grand_each_binomial
    private
    type(c_argument) :: trials, p
  contains
    procedure, private :: as_c_law => each_binomial_as_c_law
  end type

  interface grand_each_binomial
    module procedure each_binomial_of
  end interface

  type, extends(grand_distribution), public :: grand_each_bernoulli
    private
    type(c_argument) :: p
  contains
    procedure, private :: as_c_law => each_bernoulli_as_c_law
  end type

  interface grand_each_bernoulli
    module procedure each_bernoulli_of
  end interface

  type, extends(grand_distribution), public :: grand_each_uniform_int
    private
    type(c_argument) :: lo, hi
  contains
    procedure, private :: as_c_law => each_uniform_int_as_c_law
  end type

  interface grand_each_uniform_int
    module procedure each_uniform_int_of
  end interface

  ! ======== Densities ========

  !> A handle to a table, which any number of threads may share. Assignment copies the handle. Match each init
  !> with one destroy. The inits take the arguments of grand::density and of the C++ named distributions.
  type, extends(grand_distribution), public :: grand_density
    private
    type(c_ptr) :: handle = c_null_ptr
  contains
    procedure, private :: init_from_g_function, init_from_g_object
    generic :: init => init_from_g_function, init_from_g_object
    procedure, private :: init_from_pdf_function, init_from_pdf_object
    generic :: init_from_pdf => init_from_pdf_function, init_from_pdf_object
    procedure :: init_polynomial, init_piecewise_linear, init_placed
    procedure :: init_histogram, init_tabulated, init_point, init_mixture
    procedure :: init_truncated_normal
    procedure :: init_gamma
    procedure :: init_chi_squared
    procedure :: init_beta
    procedure :: init_student_t
    procedure :: init_lognormal
    procedure :: init_laplace
    procedure :: init_cauchy
    procedure :: init_weibull
    procedure :: init_rayleigh
    procedure :: init_von_mises
    procedure :: init_maxwell
    procedure :: init_maxwell_juttner
    procedure :: destroy, table_bytes
    procedure, private :: as_c_law => density_as_c_law
    procedure :: lo => density_lo
    procedure :: hi => density_hi
    procedure :: estimated_error => density_estimated_error
    procedure :: marked_share => density_marked_share
    procedure :: log_normalizer => density_log_normalizer
  end type

  !> The rules of init_tabulated. The first word is the axis of y, and the values are ENDF's codes.
  integer, parameter, public :: grand_step = 1, grand_linear = 2, grand_linear_log = 3, grand_log_linear = 4, &
                                grand_log_log = 5

  !> grand_component(weight, distribution), for init_mixture.
  type, public :: grand_component
    private
    real(real64) :: weight = 0
    type(c_law) :: law = c_law(0)
  end type

  interface grand_component
    module procedure component_of
  end interface

  !> Extend this type to give G, or a pdf, its own parameters. A density keeps a copy of the object.
  !> Fills call `at` too, from every thread that fills, so it must depend on self and x alone.
  type, abstract, public :: grand_function
  contains
    procedure(function_at), deferred :: at
  end type

  type, extends(grand_function) :: plain_function
    procedure(function_of_x), pointer, nopass :: f => null()
  contains
    procedure :: at => plain_function_at
  end type

  ! What the user pointer of a C callback points to.
  type :: callback
    class(grand_function), allocatable :: f
  end type

  abstract interface
    real(real64) function function_of_x(x)
      import
      real(real64), intent(in) :: x
    end function

    real(real64) function function_at(self, x)
      import
      class(grand_function), intent(in) :: self
      real(real64), intent(in) :: x
    end function
  end interface

  ! ======== Choices among weights ========

  !> A subscript of the weights, with a probability proportional to its weight. It is a handle to a table, as a
  !> grand_density is.
  type, extends(grand_distribution), public :: grand_discrete
    private
    type(c_ptr) :: handle = c_null_ptr
    integer(int64) :: first = 1
  contains
    procedure :: init => discrete_init
    procedure :: size => discrete_size
    procedure :: destroy => discrete_destroy
    procedure, private :: as_c_law => discrete_as_c_law
  end type

  ! ======== Correlated normals ========

  !> Vectors of d components, for an array such as x(d, n). It is a handle, as a grand_density is.
  type, extends(grand_distribution), public :: grand_multivariate_normal
    private
    type(c_ptr) :: handle = c_null_ptr
  contains
    procedure :: init => multivariate_normal_init
    procedure :: init_from_factor => multivariate_normal_from_factor
    procedure :: dimension => multivariate_normal_dimension
    procedure :: mean => multivariate_normal_mean
    procedure :: factor => multivariate_normal_factor
    procedure :: destroy => multivariate_normal_destroy
    procedure, private :: as_c_law => multivariate_normal_as_c_law
  end type

  ! ======== Generators ========

  public :: grand_available_isas

  !> The stream formats. Each gives the same bits in every release.
  integer, parameter, public :: grand_format_1 = 1, grand_format_2 = 2

  !> The length of what save gives, trailing blanks included.
  integer, parameter, public :: grand_state_length = 80

  !> A position in a stream of samples. It is a value: assignment makes an independent copy, and there is
  !> nothing to destroy. Call init or restore first, and use one per thread.
  !>
  !> fill(x, distribution), fill_normal(x, means, stddevs) and fill_bits(x) take a scalar or an array of any
  !> rank, or up to 7 for int8 and logical, contiguous or not. They write it in array element order, one position
  !> to an element and two to a complex one. With `part`, x gets what a fill of the whole global array would put
  !> there, and the position advances as that fill would advance it.
  !>
  !> shuffle(x) puts an array of rank 1 in one of its orders, all exactly as likely, for a position per element.
  type, public :: grand_generator
    private
    integer(c_int64_t), allocatable :: storage(:)
  contains
    procedure, private :: init_int32_int32
    generic :: init => init_int32_int32
    procedure, private :: init_int32_int64
    generic :: init => init_int32_int64
    procedure, private :: init_int64_int32
    generic :: init => init_int64_int32
    procedure, private :: init_int64_int64
    generic :: init => init_int64_int64
    procedure, private :: seek_int32, seek_int64, equal, unequal
    generic :: seek => seek_int32, seek_int64
    generic :: operator(==) => equal
    generic :: operator(/=) => unequal
    procedure :: seed => generator_seed
    procedure :: stream => generator_stream
    procedure :: position => generator_position
    procedure :: format => generator_format
    procedure :: save, restore, set_isa, active_isa
    procedure, private :: fill_real64_0
    generic :: fill => fill_real64_0
    procedure, private :: fill_real64_1
    generic :: fill => fill_real64_1
    procedure, private :: fill_real64_2
    generic :: fill => fill_real64_2
    procedure, private :: fill_complex_real32_1
    generic :: fill => fill_complex_real32_1
    procedure, private :: fill_complex_real64_2
    generic :: fill => fill_complex_real64_2
    procedure, private :: fill_int32_1
    generic :: fill => fill_int32_1
    procedure, private :: fill_int64_0
    generic :: fill => fill_int64_0
    procedure, private :: fill_int64_15
    generic :: fill => fill_int64_15
    procedure, private :: fill_int8_7
    generic :: fill => fill_int8_7
    procedure, private :: fill_logical_int8_1
    generic :: fill => fill_logical_int8_1
    procedure, private :: fill_logical_int32_1
    generic :: fill => fill_logical_int32_1
    procedure, private :: fill_logical_int64_1
    generic :: fill => fill_logical_int64_1
    procedure, private :: fill_normal_real64_2
    generic :: fill_normal => fill_normal_real64_2
    procedure, private :: fill_bits_int32_1
    generic :: fill_bits => fill_bits_int32_1
    procedure, private :: shuffle_complex_real64_1
    generic :: shuffle => shuffle_complex_real64_1
    procedure, private :: shuffle_int32_1
    generic :: shuffle => shuffle_int32_1
    procedure, private :: shuffle_int8_1
    generic :: shuffle => shuffle_int8_1
    procedure, private :: shuffle_logical_int32_1
    generic :: shuffle => shuffle_logical_int32_1
  end type

  integer, parameter :: isa_length = 8

  ! ======== Keyed noise ========

  !> A sample is a pure function of (seed, stream, step, id or pair, component, law, kind). This is a value with
  !> nothing to destroy, which threads may share. Call init first. Components count from 1.
  !>
  !> fill(x, step, ids, distribution) gives x(c, i) component c of ids(i), and fill_pairs does the same for
  !> the pairs (first_ids(i), second_ids(i)). draw and draw_pair give the same samples one at a time.
  type, public :: grand_keyed
    private
    integer(c_int64_t) :: storage(8) = 0
  contains
    procedure, private :: keyed_init_int32_int32
    generic :: init => keyed_init_int32_int32
    procedure, private :: keyed_init_int32_int64
    generic :: init => keyed_init_int32_int64
    procedure, private :: keyed_init_int64_int32
    generic :: init => keyed_init_int64_int32
    procedure, private :: keyed_init_int64_int64
    generic :: init => keyed_init_int64_int64
    procedure :: seed => keyed_seed
    procedure :: stream => keyed_stream
    procedure, private :: fill_real64_2_by_int32, fill_pairs_real64_2_by_int32
    generic :: fill => fill_real64_2_by_int32
    generic :: fill_pairs => fill_pairs_real64_2_by_int32
    procedure, private :: fill_complex_real64_1_by_int32, fill_pairs_complex_real64_1_by_int32
    generic :: fill => fill_complex_real64_1_by_int32
    generic :: fill_pairs => fill_pairs_complex_real64_1_by_int32
    procedure, private :: fill_int32_7_by_int32, fill_pairs_int32_7_by_int32
    generic :: fill => fill_int32_7_by_int32
    generic :: fill_pairs => fill_pairs_int32_7_by_int32
    procedure, private :: fill_logical_int32_2_by_int32, fill_pairs_logical_int32_2_by_int32
    generic :: fill => fill_logical_int32_2_by_int32
    generic :: fill_pairs => fill_pairs_logical_int32_2_by_int32
    procedure, private :: fill_real32_2_by_int64, fill_pairs_real32_2_by_int64
    generic :: fill => fill_real32_2_by_int64
    generic :: fill_pairs => fill_pairs_real32_2_by_int64
    procedure, private :: draw_real32_int64_int64_int64, draw_pair_real32_int64_int64_int64
    generic :: draw => draw_real32_int64_int64_int64
    generic :: draw_pair => draw_pair_real32_int64_int64_int64
    procedure, private :: draw_real64_int32_int32_int32, draw_pair_real64_int32_int32_int32
    generic :: draw => draw_real64_int32_int32_int32
    generic :: draw_pair => draw_pair_real64_int32_int32_int32
    procedure, private :: draw_int32_int64_int32_int32, draw_pair_int32_int64_int32_int32
    generic :: draw => draw_int32_int64_int32_int32
    generic :: draw_pair => draw_pair_int32_int64_int32_int32
    procedure, private :: draw_int64_int32_int32_int64, draw_pair_int64_int32_int32_int64
    generic :: draw => draw_int64_int32_int32_int64
    generic :: draw_pair => draw_pair_int64_int32_int32_int64
    procedure, private :: draw_int8_int32_int64_int32, draw_pair_int8_int32_int64_int32
    generic :: draw => draw_int8_int32_int64_int32
    generic :: draw_pair => draw_pair_int8_int32_int64_int32
    procedure, private :: draw_logical_int32_int32_int32_int32, draw_pair_logical_int32_int32_int32_int32
    generic :: draw => draw_logical_int32_int32_int32_int32
    generic :: draw_pair => draw_pair_logical_int32_int32_int32_int32
  end type

contains

  ! ======== Errors, text and integers ========

  ! Text is returned at fixed lengths, since some compilers keep a deferred length where threads share it.
  pure recursive function from_c(characters, length) result(text)
    character(kind=c_char), intent(in) :: characters(*)
    integer, intent(in) :: length
    character(length) :: text
    integer :: i
    text = ''
    do i = 1, length
      if (characters(i) == c_null_char) exit
      text(i:i) = characters(i)
    end do
  end function

  ! An empty name keeps it out of the linker's global names.
  recursive subroutine halt() bind(c, name='')
    error stop 1
  end subroutine

  ! In Fortran 2008 a pure procedure can neither print nor stop, so the library prints, and calls halt.
  pure recursive subroutine stop_with(cause)
    character(*), intent(in) :: cause
    call c_stop(cause, len_trim(cause, c_size_t), c_funloc(halt))
  end subroutine

  pure recursive integer(int64) function integer_of(name, value, default)
    character(*), intent(in) :: name
    class(*), intent(in), optional :: value
    integer, intent(in) :: default
    integer_of = default
    if (.not. present(value)) return
    select type (value)
    type is (integer(int32))
      integer_of = value
    type is (integer(int64))
      integer_of = value
    class default
      call stop_with('grand: '//name//' must be an integer of kind int32 or int64')
    end select
  end function

  ! Flang 19 refuses these assignments within a select type in a pure procedure.
  pure recursive subroutine assign_int32(stat, status)
    integer(int32), intent(inout) :: stat
    integer, intent(in) :: status
    stat = int(status, int32)
  end subroutine

  pure recursive subroutine assign_int64(stat, status)
    integer(int64), intent(inout) :: stat
    integer, intent(in) :: status
    stat = int(status, int64)
  end subroutine

  pure recursive subroutine set_stat(stat, status)
    class(*), intent(inout) :: stat
    integer, intent(in) :: status
    select type (stat)
    type is (integer(int32))
      call assign_int32(stat, status)
    type is (integer(int64))
      call assign_int64(stat, status)
    class default
      call stop_with('grand: stat must be an integer of kind int32 or int64; later arguments need their keywords')
    end select
  end subroutine

  pure recursive subroutine fail(status, cause, stat, errmsg)
    integer, intent(in) :: status
    character(*), intent(in) :: cause
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (present(errmsg)) errmsg = cause
    if (present(stat)) then
      call set_stat(stat, status)
    else
      call stop_with(cause)
    end if
  end subroutine

  ! No outcome means success.
  pure recursive subroutine report(outcome, stat, errmsg)
    type(c_outcome), intent(in), optional :: outcome
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (present(outcome)) then
      if (outcome%status /= grand_ok) then
        call fail(int(outcome%status), from_c(outcome%error%message, message_length), stat, errmsg)
        return
      end if
    end if
    if (present(stat)) call set_stat(stat, grand_ok)
  end subroutine

  ! ======== Arrays and parts ========

  pure recursive function part_int32_int32(global_shape, first) result(part)
    integer(int32), intent(in) :: global_shape(:)
    integer(int32), intent(in) :: first(:)
    type(grand_part) :: part
    integer :: n
    n = min(size(global_shape), size(first), max_rank)
    part%place%global_shape(:n) = global_shape(:n)
    part%place%first(:n) = first(:n)
    part%place%shape_size = size(global_shape)
    part%place%first_size = size(first)
  end function

  pure recursive function part_int32_int64(global_shape, first) result(part)
    integer(int32), intent(in) :: global_shape(:)
    integer(int64), intent(in) :: first(:)
    type(grand_part) :: part
    integer :: n
    n = min(size(global_shape), size(first), max_rank)
    part%place%global_shape(:n) = global_shape(:n)
    part%place%first(:n) = first(:n)
    part%place%shape_size = size(global_shape)
    part%place%first_size = size(first)
  end function

  pure recursive function part_int64_int32(global_shape, first) result(part)
    integer(int64), intent(in) :: global_shape(:)
    integer(int32), intent(in) :: first(:)
    type(grand_part) :: part
    integer :: n
    n = min(size(global_shape), size(first), max_rank)
    part%place%global_shape(:n) = global_shape(:n)
    part%place%first(:n) = first(:n)
    part%place%shape_size = size(global_shape)
    part%place%first_size = size(first)
  end function

  pure recursive function part_int64_int64(global_shape, first) result(part)
    integer(int64), intent(in) :: global_shape(:)
    integer(int64), intent(in) :: first(:)
    type(grand_part) :: part
    integer :: n
    n = min(size(global_shape), size(first), max_rank)
    part%place%global_shape(:n) = global_shape(:n)
    part%place%first(:n) = first(:n)
    part%place%shape_size = size(global_shape)
    part%place%first_size = size(first)
  end function

  pure recursive type(c_ptr) function address_of(part)
    type(grand_part), intent(in), optional, target :: part
    address_of = c_null_ptr
    if (present(part)) address_of = c_loc(part%place)
  end function

  pure recursive function array_real32_2(x) result(a)
    real(real32), intent(in), target :: x(:,:)
    type(c_array) :: a
    integer(int64) :: i(0:2)
    integer :: d
    a%rank = 2
    a%type = c_real32
    a%extent(:2) = shape(x, int64)
    if (any(a%extent(:2) == 0)) return
    do d = 0, 2
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1),i(2)))
    end do
  end function

  pure recursive function array_real64_0(x) result(a)
    real(real64), intent(in), target :: x
    type(c_array) :: a
    integer(int64) :: i(0:0)
    integer :: d
    a%rank = 0
    a%type = c_real64
    a%extent(:0) = shape(x, int64)
    if (any(a%extent(:0) == 0)) return
    do d = 0, 0
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x)
    end do
  end function

  pure recursive function array_real64_1(x) result(a)
    real(real64), intent(in), target :: x(:)
    type(c_array) :: a
    integer(int64) :: i(0:1)
    integer :: d
    a%rank = 1
    a%type = c_real64
    a%extent(:1) = shape(x, int64)
    if (any(a%extent(:1) == 0)) return
    do d = 0, 1
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1)))
    end do
  end function

  pure recursive function array_real64_2(x) result(a)
    real(real64), intent(in), target :: x(:,:)
    type(c_array) :: a
    integer(int64) :: i(0:2)
    integer :: d
    a%rank = 2
    a%type = c_real64
    a%extent(:2) = shape(x, int64)
    if (any(a%extent(:2) == 0)) return
    do d = 0, 2
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1),i(2)))
    end do
  end function

  pure recursive function array_complex_real32_1(x) result(a)
    complex(real32), intent(in), target :: x(:)
    type(c_array) :: a
    integer(int64) :: i(0:1)
    integer :: d
    a%rank = 1
    a%type = c_complex_real32
    a%extent(:1) = shape(x, int64)
    if (any(a%extent(:1) == 0)) return
    do d = 0, 1
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1)))
    end do
  end function

  pure recursive function array_complex_real64_1(x) result(a)
    complex(real64), intent(in), target :: x(:)
    type(c_array) :: a
    integer(int64) :: i(0:1)
    integer :: d
    a%rank = 1
    a%type = c_complex_real64
    a%extent(:1) = shape(x, int64)
    if (any(a%extent(:1) == 0)) return
    do d = 0, 1
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1)))
    end do
  end function

  pure recursive function array_complex_real64_2(x) result(a)
    complex(real64), intent(in), target :: x(:,:)
    type(c_array) :: a
    integer(int64) :: i(0:2)
    integer :: d
    a%rank = 2
    a%type = c_complex_real64
    a%extent(:2) = shape(x, int64)
    if (any(a%extent(:2) == 0)) return
    do d = 0, 2
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1),i(2)))
    end do
  end function

  pure recursive function array_int32_1(x) result(a)
    integer(int32), intent(in), target :: x(:)
    type(c_array) :: a
    integer(int64) :: i(0:1)
    integer :: d
    a%rank = 1
    a%type = c_int32
    a%extent(:1) = shape(x, int64)
    if (any(a%extent(:1) == 0)) return
    do d = 0, 1
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1)))
    end do
  end function

  pure recursive function array_int32_7(x) result(a)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:,:)
    type(c_array) :: a
    integer(int64) :: i(0:7)
    integer :: d
    a%rank = 7
    a%type = c_int32
    a%extent(:7) = shape(x, int64)
    if (any(a%extent(:7) == 0)) return
    do d = 0, 7
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7)))
    end do
  end function

  pure recursive function array_int64_0(x) result(a)
    integer(int64), intent(in), target :: x
    type(c_array) :: a
    integer(int64) :: i(0:0)
    integer :: d
    a%rank = 0
    a%type = c_int64
    a%extent(:0) = shape(x, int64)
    if (any(a%extent(:0) == 0)) return
    do d = 0, 0
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x)
    end do
  end function

  pure recursive function array_int64_1(x) result(a)
    integer(int64), intent(in), target :: x(:)
    type(c_array) :: a
    integer(int64) :: i(0:1)
    integer :: d
    a%rank = 1
    a%type = c_int64
    a%extent(:1) = shape(x, int64)
    if (any(a%extent(:1) == 0)) return
    do d = 0, 1
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1)))
    end do
  end function

  pure recursive function array_int64_15(x) result(a)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(c_array) :: a
    integer(int64) :: i(0:15)
    integer :: d
    a%rank = 15
    a%type = c_int64
    a%extent(:15) = shape(x, int64)
    if (any(a%extent(:15) == 0)) return
    do d = 0, 15
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13),i(14),i(15)))
    end do
  end function

  pure recursive function array_int8_1(x) result(a)
    integer(int8), intent(in), target :: x(:)
    type(c_array) :: a
    integer(int64) :: i(0:1)
    integer :: d
    a%rank = 1
    a%type = c_int8
    a%extent(:1) = shape(x, int64)
    if (any(a%extent(:1) == 0)) return
    do d = 0, 1
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1)))
    end do
  end function

  pure recursive function array_int8_7(x) result(a)
    integer(int8), intent(in), target :: x(:,:,:,:,:,:,:)
    type(c_array) :: a
    integer(int64) :: i(0:7)
    integer :: d
    a%rank = 7
    a%type = c_int8
    a%extent(:7) = shape(x, int64)
    if (any(a%extent(:7) == 0)) return
    do d = 0, 7
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7)))
    end do
  end function

  pure recursive function array_logical_int8_1(x) result(a)
    logical(int8), intent(in), target :: x(:)
    type(c_array) :: a
    integer(int64) :: i(0:1)
    integer :: d
    a%rank = 1
    a%type = c_logical_int8
    a%extent(:1) = shape(x, int64)
    if (any(a%extent(:1) == 0)) return
    do d = 0, 1
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1)))
    end do
  end function

  pure recursive function array_logical_int32_1(x) result(a)
    logical(int32), intent(in), target :: x(:)
    type(c_array) :: a
    integer(int64) :: i(0:1)
    integer :: d
    a%rank = 1
    a%type = c_logical_int32
    a%extent(:1) = shape(x, int64)
    if (any(a%extent(:1) == 0)) return
    do d = 0, 1
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1)))
    end do
  end function

  pure recursive function array_logical_int32_2(x) result(a)
    logical(int32), intent(in), target :: x(:,:)
    type(c_array) :: a
    integer(int64) :: i(0:2)
    integer :: d
    a%rank = 2
    a%type = c_logical_int32
    a%extent(:2) = shape(x, int64)
    if (any(a%extent(:2) == 0)) return
    do d = 0, 2
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1),i(2)))
    end do
  end function

  pure recursive function array_logical_int64_1(x) result(a)
    logical(int64), intent(in), target :: x(:)
    type(c_array) :: a
    integer(int64) :: i(0:1)
    integer :: d
    a%rank = 1
    a%type = c_logical_int64
    a%extent(:1) = shape(x, int64)
    if (any(a%extent(:1) == 0)) return
    do d = 0, 1
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1)))
    end do
  end function

  ! ======== Laws ========

  ! A type from outside this module gets a null density, which the library refuses.
  pure recursive type(c_law) function unknown_as_c_law(self) result(law)
    class(grand_distribution), intent(in), target :: self
    associate (unused => self)
      law = c_law_density(c_null_ptr)
    end associate
  end function

  pure recursive type(c_law) function normal_as_c_law(self) result(law)
    class(grand_normal), intent(in), target :: self
    law = c_law_normal(self%mean, self%stddev)
  end function

  pure recursive type(c_law) function exponential_as_c_law(self) result(law)
    class(grand_exponential), intent(in), target :: self
    law = c_law_exponential(self%rate)
  end function

  pure recursive type(c_law) function uniform_as_c_law(self) result(law)
    class(grand_uniform), intent(in), target :: self
    law = c_law_uniform(self%lo, self%hi)
  end function

  pure recursive type(c_law) function truncated_normal_as_c_law(self) result(law)
    class(grand_truncated_normal), intent(in), target :: self
    law = c_law_truncated_normal(self%mean, self%stddev, self%lo, self%hi)
  end function

  pure recursive type(c_law) function gamma_as_c_law(self) result(law)
    class(grand_gamma), intent(in), target :: self
    law = c_law_gamma(self%shape, self%scale)
  end function

  pure recursive type(c_law) function chi_squared_as_c_law(self) result(law)
    class(grand_chi_squared), intent(in), target :: self
    law = c_law_chi_squared(self%degrees)
  end function

  pure recursive type(c_law) function beta_as_c_law(self) result(law)
    class(grand_beta), intent(in), target :: self
    law = c_law_beta(self%a, self%b)
  end function

  pure recursive type(c_law) function student_t_as_c_law(self) result(law)
    class(grand_student_t), intent(in), target :: self
    law = c_law_student_t(self%degrees)
  end function

  pure recursive type(c_law) function lognormal_as_c_law(self) result(law)
    class(grand_lognormal), intent(in), target :: self
    law = c_law_lognormal(self%m, self%s)
  end function

  pure recursive type(c_law) function laplace_as_c_law(self) result(law)
    class(grand_laplace), intent(in), target :: self
    law = c_law_laplace(self%location, self%scale)
  end function

  pure recursive type(c_law) function cauchy_as_c_law(self) result(law)
    class(grand_cauchy), intent(in), target :: self
    law = c_law_cauchy(self%location, self%scale)
  end function

  pure recursive type(c_law) function weibull_as_c_law(self) result(law)
    class(grand_weibull), intent(in), target :: self
    law = c_law_weibull(self%shape, self%scale)
  end function

  pure recursive type(c_law) function rayleigh_as_c_law(self) result(law)
    class(grand_rayleigh), intent(in), target :: self
    law = c_law_rayleigh(self%sigma)
  end function

  pure recursive type(c_law) function von_mises_as_c_law(self) result(law)
    class(grand_von_mises), intent(in), target :: self
    law = c_law_von_mises(self%mean, self%kappa)
  end function

  pure recursive type(c_law) function maxwell_as_c_law(self) result(law)
    class(grand_maxwell), intent(in), target :: self
    law = c_law_maxwell(self%sigma)
  end function

  pure recursive type(c_law) function maxwell_juttner_as_c_law(self) result(law)
    class(grand_maxwell_juttner), intent(in), target :: self
    law = c_law_maxwell_juttner(self%theta)
  end function

  pure recursive type(c_law) function poisson_as_c_law(self) result(law)
    class(grand_poisson), intent(in), target :: self
    law = c_law_poisson(self%mean)
  end function

  pure recursive type(c_law) function binomial_as_c_law(self) result(law)
    class(grand_binomial), intent(in), target :: self
    law = c_law_binomial(self%trials, self%p)
  end function

  pure recursive type(c_law) function bernoulli_as_c_law(self) result(law)
    class(grand_bernoulli), intent(in), target :: self
    law = c_law_bernoulli(self%p)
  end function

  pure recursive type(c_law) function geometric_as_c_law(self) result(law)
    class(grand_geometric), intent(in), target :: self
    law = c_law_geometric(self%p)
  end function

  pure recursive type(c_law) function negative_binomial_as_c_law(self) result(law)
    class(grand_negative_binomial), intent(in), target :: self
    law = c_law_negative_binomial(self%k, self%p)
  end function

  pure recursive type(c_law) function uniform_int_as_c_law(self) result(law)
    class(grand_uniform_int), intent(in), target :: self
    law = c_law_uniform_int(self%lo, self%hi)
  end function

  pure recursive type(c_law) function direction_as_c_law(self) result(law)
    class(grand_direction), intent(in), target :: self
    law = c_law_direction(self%dimension)
  end function

  ! ======== Laws with parameters for each element ========

  ! The dummy is a pointer so that the compiler refuses an expression, which would be gone before the fill. It is
  ! not passed to array_of, for which gfortran may make a copy.
  pure recursive function elements_real32_1(values) result(elements)
    real(real32), intent(in), pointer :: values(:)
    type(grand_elements) :: elements
    integer(int64) :: i(0:1), last(0:1)
    integer :: d
    if (.not. associated(values)) return
    associate (a => elements%argument)
      a%form = c_elements_form
      a%rank = 1_c_int16_t
      a%type = int(c_real32, c_int16_t)
      a%extent(:1) = shape(values, int64)
      if (any(a%extent(:1) == 0)) return
      ! gfortran loses the offset of the component in a%v on the way to a pointer dummy, and then denies this.
      if (.not. associated(values, values(:))) a%form = c_misplaced_form
      last = [0_int64, ubound(values, kind=int64)]
      do d = 0, 1
        i = [0_int64, lbound(values, kind=int64)]
        i(d) = min(i(d) + 1, last(d))
        a%address(d) = c_loc(values(i(1)))
      end do
    end associate
  end function

  pure recursive function elements_real64_2(values) result(elements)
    real(real64), intent(in), pointer :: values(:,:)
    type(grand_elements) :: elements
    integer(int64) :: i(0:2), last(0:2)
    integer :: d
    if (.not. associated(values)) return
    associate (a => elements%argument)
      a%form = c_elements_form
      a%rank = 2_c_int16_t
      a%type = int(c_real64, c_int16_t)
      a%extent(:2) = shape(values, int64)
      if (any(a%extent(:2) == 0)) return
      ! gfortran loses the offset of the component in a%v on the way to a pointer dummy, and then denies this.
      if (.not. associated(values, values(:,:))) a%form = c_misplaced_form
      last = [0_int64, ubound(values, kind=int64)]
      do d = 0, 2
        i = [0_int64, lbound(values, kind=int64)]
        i(d) = min(i(d) + 1, last(d))
        a%address(d) = c_loc(values(i(1),i(2)))
      end do
    end associate
  end function

  pure recursive function elements_real64_7(values) result(elements)
    real(real64), intent(in), pointer :: values(:,:,:,:,:,:,:)
    type(grand_elements) :: elements
    integer(int64) :: i(0:7), last(0:7)
    integer :: d
    if (.not. associated(values)) return
    associate (a => elements%argument)
      a%form = c_elements_form
      a%rank = 7_c_int16_t
      a%type = int(c_real64, c_int16_t)
      a%extent(:7) = shape(values, int64)
      if (any(a%extent(:7) == 0)) return
      ! gfortran loses the offset of the component in a%v on the way to a pointer dummy, and then denies this.
      if (.not. associated(values, values(:,:,:,:,:,:,:))) a%form = c_misplaced_form
      last = [0_int64, ubound(values, kind=int64)]
      do d = 0, 7
        i = [0_int64, lbound(values, kind=int64)]
        i(d) = min(i(d) + 1, last(d))
        a%address(d) = c_loc(values(i(1),i(2),i(3),i(4),i(5),i(6),i(7)))
      end do
    end associate
  end function

  pure recursive function elements_int32_1(values) result(elements)
    integer(int32), intent(in), pointer :: values(:)
    type(grand_elements) :: elements
    integer(int64) :: i(0:1), last(0:1)
    integer :: d
    if (.not. associated(values)) return
    associate (a => elements%argument)
      a%form = c_elements_form
      a%rank = 1_c_int16_t
      a%type = int(c_int32, c_int16_t)
      a%extent(:1) = shape(values, int64)
      if (any(a%extent(:1) == 0)) return
      ! gfortran loses the offset of the component in a%v on the way to a pointer dummy, and then denies this.
      if (.not. associated(values, values(:))) a%form = c_misplaced_form
      last = [0_int64, ubound(values, kind=int64)]
      do d = 0, 1
        i = [0_int64, lbound(values, kind=int64)]
        i(d) = min(i(d) + 1, last(d))
        a%address(d) = c_loc(values(i(1)))
      end do
    end associate
  end function

  pure recursive function elements_int64_1(values) result(elements)
    integer(int64), intent(in), pointer :: values(:)
    type(grand_elements) :: elements
    integer(int64) :: i(0:1), last(0:1)
    integer :: d
    if (.not. associated(values)) return
    associate (a => elements%argument)
      a%form = c_elements_form
      a%rank = 1_c_int16_t
      a%type = int(c_int64, c_int16_t)
      a%extent(:1) = shape(values, int64)
      if (any(a%extent(:1) == 0)) return
      ! gfortran loses the offset of the component in a%v on the way to a pointer dummy, and then denies this.
      if (.not. associated(values, values(:))) a%form = c_misplaced_form
      last = [0_int64, ubound(values, kind=int64)]
      do d = 0, 1
        i = [0_int64, lbound(values, kind=int64)]
        i(d) = min(i(d) + 1, last(d))
        a%address(d) = c_loc(values(i(1)))
      end do
    end associate
  end function

  ! A value of any other type leaves the argument without a form, which the call that uses the law reports.
  pure recursive subroutine keep(argument, value, default)
    type(c_argument), intent(inout) :: argument
    class(*), intent(in), optional :: value
    real(real64), intent(in), optional :: default
    if (.not. present(value)) then
      argument%form = c_real_form
      argument%extent(1) = transfer(default, 0_c_int64_t)
      return
    end if
    select type (value)
    type is (real(real32))
      argument%form = c_real_form
      argument%extent(1) = transfer(real(value, real64), 0_c_int64_t)
    type is (real(real64))
      argument%form = c_real_form
      argument%extent(1) = transfer(real(value, real64), 0_c_int64_t)
    type is (integer(int32))
      argument%form = c_integer_form
      argument%extent(1) = value
    type is (integer(int64))
      argument%form = c_integer_form
      argument%extent(1) = value
    type is (grand_elements)
      argument = value%argument
    end select
  end subroutine

  pure recursive function each_normal_of(mean, stddev) result(law)
    class(*), intent(in), optional :: mean
    class(*), intent(in), optional :: stddev
    type(grand_each_normal) :: law
    call keep(law%mean, mean, 0.0_real64)
    call keep(law%stddev, stddev, 1.0_real64)
  end function

  pure recursive type(c_law) function each_normal_as_c_law(self) result(law)
    class(grand_each_normal), intent(in), target :: self
    call c_each(law, 1_c_int, 2_c_int, &
                [c_loc(self%mean), c_loc(self%stddev)])
  end function

  pure recursive function each_exponential_of(rate) result(law)
    class(*), intent(in), optional :: rate
    type(grand_each_exponential) :: law
    call keep(law%rate, rate, 1.0_real64)
  end function

  pure recursive type(c_law) function each_exponential_as_c_law(self) result(law)
    class(grand_each_exponential), intent(in), target :: self
    call c_each(law, 2_c_int, 1_c_int, &
                [c_loc(self%rate)])
  end function

  pure recursive function each_uniform_of(lo, hi) result(law)
    class(*), intent(in), optional :: lo
    class(*), intent(in), optional :: hi
    type(grand_each_uniform) :: law
    call keep(law%lo, lo, 0.0_real64)
    call keep(law%hi, hi, 1.0_real64)
  end function

  pure recursive type(c_law) function each_uniform_as_c_law(self) result(law)
    class(grand_each_uniform), intent(in), target :: self
    call c_each(law, 3_c_int, 2_c_int, &
                [c_loc(self%lo), c_loc(self%hi)])
  end function

  pure recursive function each_truncated_normal_of(mean, stddev, lo, hi) result(law)
    class(*), intent(in) :: mean
    class(*), intent(in) :: stddev
    class(*), intent(in) :: lo
    class(*), intent(in) :: hi
    type(grand_each_truncated_normal) :: law
    call keep(law%mean, mean)
    call keep(law%stddev, stddev)
    call keep(law%lo, lo)
    call keep(law%hi, hi)
  end function

  pure recursive type(c_law) function each_truncated_normal_as_c_law(self) result(law)
    class(grand_each_truncated_normal), intent(in), target :: self
    call c_each(law, 4_c_int, 4_c_int, &
                [c_loc(self%mean), c_loc(self%stddev), c_loc(self%lo), c_loc(self%hi)])
  end function

  pure recursive function each_gamma_of(shape, scale) result(law)
    class(*), intent(in) :: shape
    class(*), intent(in), optional :: scale
    type(grand_each_gamma) :: law
    call keep(law%shape, shape)
    call keep(law%scale, scale, 1.0_real64)
  end function

  pure recursive type(c_law) function each_gamma_as_c_law(self) result(law)
    class(grand_each_gamma), intent(in), target :: self
    call c_each(law, 5_c_int, 2_c_int, &
                [c_loc(self%shape), c_loc(self%scale)])
  end function

  pure recursive function each_beta_of(a, b) result(law)
    class(*), intent(in) :: a
    class(*), intent(in) :: b
    type(grand_each_beta) :: law
    call keep(law%a, a)
    call keep(law%b, b)
  end function

  pure recursive type(c_law) function each_beta_as_c_law(self) result(law)
    class(grand_each_beta), intent(in), target :: self
    call c_each(law, 7_c_int, 2_c_int, &
                [c_loc(self%a), c_loc(self%b)])
  end function

  pure recursive function each_poisson_of(mean) result(law)
    class(*), intent(in), optional :: mean
    type(grand_each_poisson) :: law
    call keep(law%mean, mean, 1.0_real64)
  end function

  pure recursive type(c_law) function each_poisson_as_c_law(self) result(law)
    class(grand_each_poisson), intent(in), target :: self
    call c_each(law, 17_c_int, 1_c_int, &
                [c_loc(self%mean)])
  end function

  pure recursive function each_binomial_of(trials, p) result(law)
    class(*), intent(in) :: trials
    class(*), intent(in) :: p
    type(grand_each_binomial) :: law
    call keep(law%trials, trials)
    call keep(law%p, p)
  end function

  pure recursive type(c_law) function each_binomial_as_c_law(self) result(law)
    class(grand_each_binomial), intent(in), target :: self
    call c_each(law, 18_c_int, 2_c_int, &
                [c_loc(self%trials), c_loc(self%p)])
  end function

  pure recursive function each_bernoulli_of(p) result(law)
    class(*), intent(in), optional :: p
    type(grand_each_bernoulli) :: law
    call keep(law%p, p, 0.5_real64)
  end function

  pure recursive type(c_law) function each_bernoulli_as_c_law(self) result(law)
    class(grand_each_bernoulli), intent(in), target :: self
    call c_each(law, 19_c_int, 1_c_int, &
                [c_loc(self%p)])
  end function

  pure recursive function each_uniform_int_of(lo, hi) result(law)
    class(*), intent(in) :: lo
    class(*), intent(in) :: hi
    type(grand_each_uniform_int) :: law
    call keep(law%lo, lo)
    call keep(law%hi, hi)
  end function

  pure recursive type(c_law) function each_uniform_int_as_c_law(self) result(law)
    class(grand_each_uniform_int), intent(in), target :: self
    call c_each(law, 22_c_int, 2_c_int, &
                [c_loc(self%lo), c_loc(self%hi)])
  end function

  ! ======== Densities ========

  recursive real(real64) function plain_function_at(self, x)
    class(plain_function), intent(in) :: self
    real(real64), intent(in) :: x
    plain_function_at = self%f(x)
  end function

  ! An empty name keeps these two out of the linker's global names.
  recursive real(c_double) function call_back(x, user) bind(c, name='')
    real(c_double), value :: x
    type(c_ptr), value :: user
    type(callback), pointer :: kept
    call c_f_pointer(user, kept)
    call_back = kept%f%at(x)
  end function

  recursive subroutine release_callback(user) bind(c, name='')
    type(c_ptr), value :: user
    type(callback), pointer :: kept
    call c_f_pointer(user, kept)
    deallocate (kept)
  end subroutine

  recursive subroutine init_with_callback(self, create, f, lo, hi, points, stat, errmsg)
    class(grand_density), intent(inout) :: self
    procedure(c_density_create) :: create
    class(grand_function), intent(in) :: f
    real(real64), intent(in) :: lo, hi
    real(real64), intent(in), optional :: points(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(c_double), allocatable :: chosen_points(:)
    type(callback), pointer :: kept
    type(c_outcome) :: outcome
    if (present(points)) then
      allocate (chosen_points, source=points)
    else
      allocate (chosen_points(0))
    end if
    allocate (kept)
    allocate (kept%f, source=f)
    outcome%status = create(self%handle, c_funloc(call_back), c_loc(kept), lo, hi, chosen_points, &
                            size(chosen_points, kind=c_size_t), outcome%error)
    if (outcome%status /= grand_ok) then
      deallocate (kept)
    else if (c_adopt(self%handle, c_loc(kept), c_funloc(release_callback)) /= grand_ok) then
      call destroy(self)
      call fail(grand_out_of_memory, 'grand: out of memory', stat, errmsg)
      return
    end if
    call report(outcome, stat, errmsg)
  end subroutine

  !> Proportional to exp(-g(x)) on [lo, hi]. Fills call g too, so it must stay callable while the density is used.
  recursive subroutine init_from_g_function(self, g, lo, hi, points, stat, errmsg)
    class(grand_density), intent(inout) :: self
    procedure(function_of_x) :: g
    real(real64), intent(in) :: lo, hi
    real(real64), intent(in), optional :: points(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(plain_function) :: wrapped
    wrapped%f => g
    call init_with_callback(self, c_density_create, wrapped, lo, hi, points, stat, errmsg)
  end subroutine

  recursive subroutine init_from_g_object(self, g, lo, hi, points, stat, errmsg)
    class(grand_density), intent(inout) :: self
    class(grand_function), intent(in) :: g
    real(real64), intent(in) :: lo, hi
    real(real64), intent(in), optional :: points(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call init_with_callback(self, c_density_create, g, lo, hi, points, stat, errmsg)
  end subroutine

  !> Proportional to pdf(x) on [lo, hi]. Fills call pdf too, so it must stay callable while the density is used.
  recursive subroutine init_from_pdf_function(self, pdf, lo, hi, points, stat, errmsg)
    class(grand_density), intent(inout) :: self
    procedure(function_of_x) :: pdf
    real(real64), intent(in) :: lo, hi
    real(real64), intent(in), optional :: points(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(plain_function) :: wrapped
    wrapped%f => pdf
    call init_with_callback(self, c_density_from_pdf, wrapped, lo, hi, points, stat, errmsg)
  end subroutine

  recursive subroutine init_from_pdf_object(self, pdf, lo, hi, points, stat, errmsg)
    class(grand_density), intent(inout) :: self
    class(grand_function), intent(in) :: pdf
    real(real64), intent(in) :: lo, hi
    real(real64), intent(in), optional :: points(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call init_with_callback(self, c_density_from_pdf, pdf, lo, hi, points, stat, errmsg)
  end subroutine

  !> G(x) = coefficients(1) + coefficients(2) x + coefficients(3) x**2 + ... on [lo, hi].
  recursive subroutine init_polynomial(self, coefficients, lo, hi, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: coefficients(:), lo, hi
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_polynomial(self%handle, coefficients, size(coefficients, kind=c_size_t), lo, hi, &
                                          outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  !> Proportional to weights(i) at knots(i), and linear between knots.
  recursive subroutine init_piecewise_linear(self, knots, weights, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: knots(:), weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    if (size(knots, kind=int64) /= size(weights, kind=int64)) then
      self%handle = c_null_ptr
      call fail(grand_invalid_argument, 'grand: piecewise_linear: knots and weights must have the same size', &
                stat, errmsg)
      return
    end if
    outcome%status = c_density_piecewise_linear(self%handle, knots, weights, size(knots, kind=c_size_t), &
                                                outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  !> Uniform between edges(i) and edges(i + 1), with a probability proportional to counts(i).
  recursive subroutine init_histogram(self, edges, counts, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: edges(:), counts(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_histogram(self%handle, edges, size(edges, kind=c_size_t), counts, &
                                         size(counts, kind=c_size_t), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  !> Proportional to y(i) at x(i), and following the rule between them, which defaults to grand_linear.
  recursive subroutine init_tabulated(self, x, y, rule, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: x(:), y(:)
    class(*), intent(in), optional :: rule
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    integer(int64), parameter :: largest = huge(0_c_int)
    integer(c_int) :: code
    if (size(x, kind=int64) /= size(y, kind=int64)) then
      self%handle = c_null_ptr
      call fail(grand_invalid_argument, 'grand: tabulated: x and y must have the same size', stat, errmsg)
      return
    end if
    code = int(max(-largest, min(integer_of('rule', rule, grand_linear), largest)), c_int)
    outcome%status = c_density_tabulated(self%handle, x, y, size(x, kind=c_size_t), code, outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  !> Every sample is `value`.
  recursive subroutine init_point(self, value, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: value
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_point(self%handle, value, outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive type(grand_component) function component_of(weight, distribution) result(component)
    real(real64), intent(in) :: weight
    class(grand_distribution), intent(in), target :: distribution
    component%weight = weight
    component%law = distribution%as_c_law()
  end function

  !> A sample comes from one component, with a probability proportional to its weight. The mixture may outlive the
  !> densities among them.
  recursive subroutine init_mixture(self, components, stat, errmsg)
    class(grand_density), intent(inout) :: self
    type(grand_component), intent(in) :: components(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(c_double), allocatable :: weights(:)
    type(c_law), allocatable :: laws(:)
    type(c_outcome) :: outcome
    integer(c_size_t) :: i, n
    integer :: allocation
    n = size(components, kind=c_size_t)
    allocate (weights(n), laws(n), stat=allocation)
    if (allocation /= 0) then
      self%handle = c_null_ptr
      call fail(grand_out_of_memory, 'grand: out of memory', stat, errmsg)
      return
    end if
    do i = 1, n
      weights(i) = components(i)%weight
      laws(i) = components(i)%law
    end do
    outcome%status = c_density_mixture(self%handle, weights, laws, n, outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive real(real64) function given(x, default)
    real(real64), intent(in), optional :: x
    real(real64), intent(in) :: default
    given = default
    if (present(x)) given = x
  end function

  !> location + scale * x, with x from base. It shares the table, and may outlive base.
  recursive subroutine init_placed(self, base, location, scale, stat, errmsg)
    class(grand_density), intent(inout) :: self
    type(grand_density), intent(in) :: base
    real(real64), intent(in) :: location
    real(real64), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_placed(self%handle, base%handle, location, given(scale, 1.0_real64), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_truncated_normal(self, mean, stddev, lo, hi, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: mean
    real(real64), intent(in) :: stddev
    real(real64), intent(in) :: lo
    real(real64), intent(in) :: hi
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_truncated_normal(self%handle, &
      mean, stddev, lo, hi, outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_gamma(self, shape, scale, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_gamma(self%handle, &
      shape, given(scale, 1.0_real64), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_chi_squared(self, degrees, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: degrees
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_chi_squared(self%handle, &
      degrees, outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_beta(self, a, b, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: a
    real(real64), intent(in) :: b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_beta(self%handle, &
      a, b, outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_student_t(self, degrees, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: degrees
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_student_t(self%handle, &
      degrees, outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_lognormal(self, m, s, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in), optional :: m
    real(real64), intent(in), optional :: s
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_lognormal(self%handle, &
      given(m, 0.0_real64), given(s, 1.0_real64), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_laplace(self, location, scale, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in), optional :: location
    real(real64), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_laplace(self%handle, &
      given(location, 0.0_real64), given(scale, 1.0_real64), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_cauchy(self, location, scale, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in), optional :: location
    real(real64), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_cauchy(self%handle, &
      given(location, 0.0_real64), given(scale, 1.0_real64), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_weibull(self, shape, scale, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_weibull(self%handle, &
      shape, given(scale, 1.0_real64), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_rayleigh(self, sigma, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_rayleigh(self%handle, &
      given(sigma, 1.0_real64), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_von_mises(self, mean, kappa, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: mean
    real(real64), intent(in) :: kappa
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_von_mises(self%handle, &
      mean, kappa, outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_maxwell(self, sigma, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_maxwell(self%handle, &
      given(sigma, 1.0_real64), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine init_maxwell_juttner(self, theta, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: theta
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_density_maxwell_juttner(self%handle, &
      theta, outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  !> Does nothing to a density that has no table.
  impure elemental subroutine destroy(self)
    class(grand_density), intent(inout) :: self
    call c_density_destroy(self%handle)
    self%handle = c_null_ptr
  end subroutine

  pure recursive real(real64) function density_lo(self)
    class(grand_density), intent(in) :: self
    density_lo = c_density_lo(self%handle)
  end function

  pure recursive real(real64) function density_hi(self)
    class(grand_density), intent(in) :: self
    density_hi = c_density_hi(self%handle)
  end function

  pure recursive real(real64) function density_estimated_error(self)
    class(grand_density), intent(in) :: self
    density_estimated_error = c_density_estimated_error(self%handle)
  end function

  pure recursive real(real64) function density_marked_share(self)
    class(grand_density), intent(in) :: self
    density_marked_share = c_density_marked_share(self%handle)
  end function

  pure recursive real(real64) function density_log_normalizer(self)
    class(grand_density), intent(in) :: self
    density_log_normalizer = c_density_log_normalizer(self%handle)
  end function

  pure recursive integer(int64) function table_bytes(self)
    class(grand_density), intent(in) :: self
    table_bytes = c_density_table_bytes(self%handle)
  end function

  pure recursive type(c_law) function density_as_c_law(self) result(law)
    class(grand_density), intent(in), target :: self
    law = c_law_density(self%handle)
  end function

  ! ======== Choices among weights ========

  !> Samples count from `first`, which defaults to 1. With 0 they are those of C and C++.
  recursive subroutine discrete_init(self, weights, stat, errmsg, first)
    class(grand_discrete), intent(inout) :: self
    real(real64), intent(in) :: weights(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first
    type(c_outcome) :: outcome
    self%first = integer_of('first', first, 1)
    outcome%status = c_discrete_create(self%handle, weights, size(weights, kind=c_size_t), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  !> The number of weights, or 0 if it has no table.
  pure recursive integer(int64) function discrete_size(self)
    class(grand_discrete), intent(in) :: self
    discrete_size = c_discrete_size(self%handle)
  end function

  impure elemental subroutine discrete_destroy(self)
    class(grand_discrete), intent(inout) :: self
    call c_discrete_destroy(self%handle)
    self%handle = c_null_ptr
  end subroutine

  pure recursive type(c_law) function discrete_as_c_law(self) result(law)
    class(grand_discrete), intent(in), target :: self
    law = c_law_discrete(self%handle, self%first)
  end function

  ! ======== Correlated normals ========

  ! Gives the matrix row by row, as C takes it. After an error, `rows` is not allocated.
  recursive subroutine take_rows(self, matrix, fits, requirement, rows, stat, errmsg)
    class(grand_multivariate_normal), intent(inout) :: self
    real(real64), intent(in) :: matrix(:, :)
    logical, intent(in) :: fits
    character(*), intent(in) :: requirement
    real(c_double), allocatable, intent(out) :: rows(:, :)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer :: allocation
    self%handle = c_null_ptr
    if (.not. fits) then
      call fail(grand_invalid_argument, requirement, stat, errmsg)
      return
    end if
    allocate (rows(size(matrix, 2, int64), size(matrix, 1, int64)), stat=allocation)
    if (allocation /= 0) then
      call fail(grand_out_of_memory, 'grand: out of memory', stat, errmsg)
      return
    end if
    rows(:, :) = transpose(matrix)
  end subroutine

  !> The covariance may be singular.
  recursive subroutine multivariate_normal_init(self, mean, covariance, stat, errmsg)
    class(grand_multivariate_normal), intent(inout) :: self
    real(real64), intent(in) :: mean(:), covariance(:, :)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(c_double), allocatable :: rows(:, :)
    type(c_outcome) :: outcome
    call take_rows(self, covariance, all(shape(covariance, int64) == size(mean, kind=int64)), &
                   'grand: multivariate_normal: covariance must have a row and a column for each element of mean', &
                   rows, stat, errmsg)
    if (.not. allocated(rows)) return
    outcome%status = c_multivariate_normal_create(self%handle, mean, rows, size(mean, kind=c_size_t), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  !> The covariance is matmul(factor, transpose(factor)).
  recursive subroutine multivariate_normal_from_factor(self, mean, factor, stat, errmsg)
    class(grand_multivariate_normal), intent(inout) :: self
    real(real64), intent(in) :: mean(:), factor(:, :)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(c_double), allocatable :: rows(:, :)
    type(c_outcome) :: outcome
    call take_rows(self, factor, size(factor, 1, int64) == size(mean, kind=int64), &
                   'grand: multivariate_normal: factor must have a row for each element of mean', rows, stat, errmsg)
    if (.not. allocated(rows)) return
    outcome%status = c_multivariate_normal_from_factor(self%handle, mean, rows, size(mean, kind=c_size_t), &
                                                       size(factor, 2, c_size_t), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  !> d, or 0 if no init has succeeded.
  pure recursive integer(int64) function multivariate_normal_dimension(self)
    class(grand_multivariate_normal), intent(in) :: self
    multivariate_normal_dimension = c_multivariate_normal_dimension(self%handle)
  end function

  recursive integer(c_size_t) function ready_dimension(self) result(d)
    class(grand_multivariate_normal), intent(in) :: self
    d = c_multivariate_normal_dimension(self%handle)
    if (d == 0) call stop_with('grand: the multivariate normal needs a successful init first')
  end function

  recursive function multivariate_normal_mean(self) result(mean)
    class(grand_multivariate_normal), intent(in) :: self
    real(real64), allocatable :: mean(:)
    type(c_outcome) :: outcome
    integer(c_size_t) :: d
    d = ready_dimension(self)
    allocate (mean(d))
    outcome%status = c_multivariate_normal_mean(self%handle, mean, d, outcome%error)
    call report(outcome)
  end function

  !> A sample is mean + matmul(factor, z), for d standard normals z.
  recursive function multivariate_normal_factor(self) result(factor)
    class(grand_multivariate_normal), intent(in) :: self
    real(real64), allocatable :: factor(:, :)
    real(c_double), allocatable :: rows(:, :)
    type(c_outcome) :: outcome
    integer(c_size_t) :: d
    d = ready_dimension(self)
    allocate (rows(d, d), factor(d, d))
    outcome%status = c_multivariate_normal_factor(self%handle, rows, d**2, outcome%error)
    call report(outcome)
    factor(:, :) = transpose(rows)
  end function

  impure elemental subroutine multivariate_normal_destroy(self)
    class(grand_multivariate_normal), intent(inout) :: self
    call c_multivariate_normal_destroy(self%handle)
    self%handle = c_null_ptr
  end subroutine

  pure recursive type(c_law) function multivariate_normal_as_c_law(self) result(law)
    class(grand_multivariate_normal), intent(in), target :: self
    law = c_law_multivariate_normal(self%handle)
  end function

  ! ======== Generators ========

  pure recursive subroutine fail_unready(stat, errmsg)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fail(grand_invalid_argument, 'grand: the generator needs a call of init or restore first', stat, errmsg)
  end subroutine

  pure recursive subroutine start(self, seed, stream, format, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(in) :: seed
    class(*), intent(in), optional :: stream, format
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int64_t), allocatable :: storage(:)
    type(c_outcome) :: outcome
    integer :: allocation
    allocate (storage(c_generator_size()), stat=allocation)
    if (allocation /= 0) then
      call fail(grand_out_of_memory, 'grand: out of memory', stat, errmsg)
      return
    end if
    call c_start(storage, seed, integer_of('stream', stream, 0), integer_of('format', format, 1), outcome)
    if (outcome%status == grand_ok) call move_alloc(storage, self%storage)
    call report(outcome, stat, errmsg)
  end subroutine

  ! init goes to position 0 of a stream, on the default instruction set. The stream defaults to 0, and the
  ! format to grand_format_1.
  pure recursive subroutine init_int32_int32(self, seed, stream, stat, errmsg, format)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(in) :: seed
    integer(int32), intent(in) :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: format
    call start(self, int(seed, int64), stream, format, stat, errmsg)
  end subroutine

  pure recursive subroutine init_int32_int64(self, seed, stream, stat, errmsg, format)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(in) :: seed
    integer(int64), intent(in), optional :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: format
    call start(self, int(seed, int64), stream, format, stat, errmsg)
  end subroutine

  pure recursive subroutine init_int64_int32(self, seed, stream, stat, errmsg, format)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(in) :: seed
    integer(int32), intent(in) :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: format
    call start(self, int(seed, int64), stream, format, stat, errmsg)
  end subroutine

  pure recursive subroutine init_int64_int64(self, seed, stream, stat, errmsg, format)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(in) :: seed
    integer(int64), intent(in), optional :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: format
    call start(self, int(seed, int64), stream, format, stat, errmsg)
  end subroutine

  !> Moves to any position, forwards or back. The first is 0.
  pure recursive subroutine seek_int64(self, position, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(in) :: position
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (allocated(self%storage)) then
      call c_seek(self%storage, position)
      call report(stat=stat)
    else
      call fail_unready(stat, errmsg)
    end if
  end subroutine

  pure recursive subroutine seek_int32(self, position, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(in) :: position
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (position < 0) then
      call fail(grand_invalid_argument, &
                'grand: seek: a 32-bit position must be >= 0; if it overflowed, compute it in int64', &
                stat, errmsg)
    else
      call seek_int64(self, int(position, int64), stat, errmsg)
    end if
  end subroutine

  recursive integer(int64) function generator_seed(self)
    class(grand_generator), intent(in), target :: self
    if (.not. allocated(self%storage)) call fail_unready()
    generator_seed = c_seed(self%storage)
  end function

  recursive integer(int64) function generator_stream(self)
    class(grand_generator), intent(in), target :: self
    if (.not. allocated(self%storage)) call fail_unready()
    generator_stream = c_stream(self%storage)
  end function

  recursive integer(int64) function generator_position(self)
    class(grand_generator), intent(in), target :: self
    if (.not. allocated(self%storage)) call fail_unready()
    generator_position = c_position(self%storage)
  end function

  pure recursive integer function generator_format(self)
    class(grand_generator), intent(in) :: self
    if (.not. allocated(self%storage)) call fail_unready()
    generator_format = c_format(self%storage)
  end function

  !> Generators are equal if they have the same format, seed, stream and position.
  pure recursive logical function equal(self, other)
    class(grand_generator), intent(in) :: self, other
    if (.not. (allocated(self%storage) .and. allocated(other%storage))) call fail_unready()
    equal = c_equal(self%storage, other%storage) /= 0
  end function

  pure recursive logical function unequal(self, other)
    class(grand_generator), intent(in) :: self, other
    unequal = .not. equal(self, other)
  end function

  !> The state as one word of ASCII, which C and C++ can restore too.
  recursive function save(self) result(text)
    class(grand_generator), intent(in), target :: self
    character(grand_state_length) :: text
    type(c_outcome) :: outcome
    if (.not. allocated(self%storage)) call fail_unready()
    call c_save(self%storage, text, len(text, c_size_t), outcome)
    call report(outcome)
  end function

  !> Takes the state that save described, keeping any instruction set chosen before.
  recursive subroutine restore(self, text, stat, errmsg)
    class(grand_generator), intent(inout), target :: self
    character(*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    logical :: was_ready
    was_ready = allocated(self%storage)
    if (.not. was_ready) call start(self, 0_int64, stat=stat, errmsg=errmsg)
    if (.not. allocated(self%storage)) return
    call c_restore(self%storage, text, len(text, c_size_t), outcome)
    if (outcome%status /= grand_ok .and. .not. was_ready) deallocate (self%storage)
    call report(outcome, stat, errmsg)
  end subroutine

  ! ---- Instruction sets ----

  recursive function isa_name(address)
    type(c_ptr), intent(in) :: address
    character(isa_length) :: isa_name
    character(kind=c_char), pointer, contiguous :: characters(:)
    call c_f_pointer(address, characters, [isa_length])
    isa_name = from_c(characters, isa_length)
  end function

  !> The instruction sets that can run here, narrowest first. They change the speed, never the bits.
  recursive function grand_available_isas() result(names)
    character(isa_length), allocatable :: names(:)
    integer(c_size_t) :: i, n
    n = 0
    do while (c_associated(c_available_isa(n)))
      n = n + 1
    end do
    allocate (names(n))
    do i = 1, n
      names(i) = isa_name(c_available_isa(i - 1))
    end do
  end function

  recursive subroutine set_isa(self, name, stat, errmsg)
    class(grand_generator), intent(inout), target :: self
    character(*), intent(in) :: name
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    if (allocated(self%storage)) then
      call c_set_isa(self%storage, name, len_trim(name, c_size_t), outcome)
      call report(outcome, stat, errmsg)
    else
      call fail_unready(stat, errmsg)
    end if
  end subroutine

  recursive function active_isa(self) result(name)
    class(grand_generator), intent(in), target :: self
    character(isa_length) :: name
    if (.not. allocated(self%storage)) call fail_unready()
    name = isa_name(c_active_isa(self%storage))
  end function

  ! ---- Fills ----

  pure recursive subroutine fill_array(self, x, law, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    type(c_array), intent(in), target :: x
    type(c_law), intent(in), target :: law
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional, target :: part
    type(c_outcome) :: outcome
    if (allocated(self%storage)) then
      call c_fill(self%storage, x, address_of(part), law, outcome)
      call report(outcome, stat, errmsg)
    else
      call fail_unready(stat, errmsg)
    end if
  end subroutine

  pure recursive subroutine fill_normal_array(self, x, means, stddevs, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    type(c_array), intent(in), target :: x, means, stddevs
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional, target :: part
    type(c_outcome) :: outcome
    if (allocated(self%storage)) then
      call c_fill_normal(self%storage, x, address_of(part), means, stddevs, outcome)
      call report(outcome, stat, errmsg)
    else
      call fail_unready(stat, errmsg)
    end if
  end subroutine

  pure recursive subroutine fill_real64_0(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_real64_1(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_real64_2(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_complex_real32_1(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    complex(real32), intent(inout), target :: x(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_complex_real64_2(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    complex(real64), intent(inout), target :: x(:,:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_int32_1(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_int64_0(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_int64_15(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_int8_7(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    integer(int8), intent(inout), target :: x(:,:,:,:,:,:,:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_logical_int8_1(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    logical(int8), intent(inout), target :: x(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_logical_int32_1(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    logical(int32), intent(inout), target :: x(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_logical_int64_1(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    logical(int64), intent(inout), target :: x(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_normal_real64_2(self, x, means, stddevs, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:)
    real(real64), intent(in), target :: means(:,:), stddevs(:,:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_normal_array(self, array_of(x), array_of(means), array_of(stddevs), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_bits_int32_1(self, x, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), c_law_bits(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine shuffle_array(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    type(c_array), intent(in), target :: x
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    if (allocated(self%storage)) then
      call c_shuffle(self%storage, x, outcome)
      call report(outcome, stat, errmsg)
    else
      call fail_unready(stat, errmsg)
    end if
  end subroutine

  pure recursive subroutine shuffle_complex_real64_1(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    complex(real64), intent(inout), target :: x(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_array(self, array_of(x), stat, errmsg)
  end subroutine

  pure recursive subroutine shuffle_int32_1(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_array(self, array_of(x), stat, errmsg)
  end subroutine

  pure recursive subroutine shuffle_int8_1(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int8), intent(inout), target :: x(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_array(self, array_of(x), stat, errmsg)
  end subroutine

  pure recursive subroutine shuffle_logical_int32_1(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    logical(int32), intent(inout), target :: x(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call shuffle_array(self, array_of(x), stat, errmsg)
  end subroutine

  ! ======== Keyed noise ========

  pure recursive subroutine keyed_init_int32_int32(self, seed, stream, stat, errmsg)
    class(grand_keyed), intent(inout) :: self
    integer(int32), intent(in) :: seed
    integer(int32), intent(in) :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    call c_keyed_init(self%storage, int(seed, int64), integer_of('stream', stream, 0), outcome)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive subroutine keyed_init_int32_int64(self, seed, stream, stat, errmsg)
    class(grand_keyed), intent(inout) :: self
    integer(int32), intent(in) :: seed
    integer(int64), intent(in), optional :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    call c_keyed_init(self%storage, int(seed, int64), integer_of('stream', stream, 0), outcome)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive subroutine keyed_init_int64_int32(self, seed, stream, stat, errmsg)
    class(grand_keyed), intent(inout) :: self
    integer(int64), intent(in) :: seed
    integer(int32), intent(in) :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    call c_keyed_init(self%storage, int(seed, int64), integer_of('stream', stream, 0), outcome)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive subroutine keyed_init_int64_int64(self, seed, stream, stat, errmsg)
    class(grand_keyed), intent(inout) :: self
    integer(int64), intent(in) :: seed
    integer(int64), intent(in), optional :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    call c_keyed_init(self%storage, int(seed, int64), integer_of('stream', stream, 0), outcome)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive integer(int64) function keyed_seed(self)
    class(grand_keyed), intent(in) :: self
    if (all(self%storage == 0)) call stop_with('grand: keyed: the noise needs a successful init first')
    keyed_seed = c_keyed_seed(self%storage)
  end function

  pure recursive integer(int64) function keyed_stream(self)
    class(grand_keyed), intent(in) :: self
    if (all(self%storage == 0)) call stop_with('grand: keyed: the noise needs a successful init first')
    keyed_stream = c_keyed_stream(self%storage)
  end function

  pure recursive subroutine fill_keyed(self, x, step, ids, distribution, first_component, stat, errmsg, second_ids)
    class(grand_keyed), intent(in) :: self
    type(c_array), intent(in), target :: x, ids
    class(*), intent(in) :: step
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(in), optional :: first_component
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_array), intent(in), optional :: second_ids
    type(c_array), target :: seconds
    type(c_outcome) :: outcome
    seconds = ids
    if (present(second_ids)) seconds = second_ids
    call c_keyed_fill(self%storage, x, integer_of('step', step, 0), ids, seconds, logical(present(second_ids), c_bool), &
                      distribution%as_c_law(), integer_of('first_component', first_component, 1), outcome)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive subroutine fill_real64_2_by_int32( &
    self, x, step, ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    real(real64), intent(inout), target :: x(:,:)
    class(*), intent(in) :: step
    integer(int32), intent(in), target :: ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(ids), distribution, first_component, stat, errmsg)
  end subroutine

  pure recursive subroutine fill_pairs_real64_2_by_int32( &
    self, x, step, first_ids, second_ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    real(real64), intent(inout), target :: x(:,:)
    class(*), intent(in) :: step
    integer(int32), intent(in), target :: first_ids(:), second_ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(first_ids), distribution, first_component, stat, errmsg, &
                    array_of(second_ids))
  end subroutine

  pure recursive subroutine fill_complex_real64_1_by_int32( &
    self, x, step, ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    complex(real64), intent(inout), target :: x(:)
    class(*), intent(in) :: step
    integer(int32), intent(in), target :: ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(ids), distribution, first_component, stat, errmsg)
  end subroutine

  pure recursive subroutine fill_pairs_complex_real64_1_by_int32( &
    self, x, step, first_ids, second_ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    complex(real64), intent(inout), target :: x(:)
    class(*), intent(in) :: step
    integer(int32), intent(in), target :: first_ids(:), second_ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(first_ids), distribution, first_component, stat, errmsg, &
                    array_of(second_ids))
  end subroutine

  pure recursive subroutine fill_int32_7_by_int32( &
    self, x, step, ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:)
    class(*), intent(in) :: step
    integer(int32), intent(in), target :: ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(ids), distribution, first_component, stat, errmsg)
  end subroutine

  pure recursive subroutine fill_pairs_int32_7_by_int32( &
    self, x, step, first_ids, second_ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:)
    class(*), intent(in) :: step
    integer(int32), intent(in), target :: first_ids(:), second_ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(first_ids), distribution, first_component, stat, errmsg, &
                    array_of(second_ids))
  end subroutine

  pure recursive subroutine fill_logical_int32_2_by_int32( &
    self, x, step, ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    logical(int32), intent(inout), target :: x(:,:)
    class(*), intent(in) :: step
    integer(int32), intent(in), target :: ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(ids), distribution, first_component, stat, errmsg)
  end subroutine

  pure recursive subroutine fill_pairs_logical_int32_2_by_int32( &
    self, x, step, first_ids, second_ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    logical(int32), intent(inout), target :: x(:,:)
    class(*), intent(in) :: step
    integer(int32), intent(in), target :: first_ids(:), second_ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(first_ids), distribution, first_component, stat, errmsg, &
                    array_of(second_ids))
  end subroutine

  pure recursive subroutine fill_real32_2_by_int64( &
    self, x, step, ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    real(real32), intent(inout), target :: x(:,:)
    class(*), intent(in) :: step
    integer(int64), intent(in), target :: ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(ids), distribution, first_component, stat, errmsg)
  end subroutine

  pure recursive subroutine fill_pairs_real32_2_by_int64( &
    self, x, step, first_ids, second_ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    real(real32), intent(inout), target :: x(:,:)
    class(*), intent(in) :: step
    integer(int64), intent(in), target :: first_ids(:), second_ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(first_ids), distribution, first_component, stat, errmsg, &
                    array_of(second_ids))
  end subroutine

  pure recursive function keyed_real32( &
    self, step, id, second_id, pairs, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step, id, second_id, component
    logical, intent(in) :: pairs
    class(grand_distribution), intent(in), target :: distribution
    real(real32), intent(in), optional :: mold
    real(real32), target :: x
    type(c_outcome) :: outcome
    if (present(mold)) continue ! it has chosen this function, and has no other use
    call c_keyed_draw(self%storage, c_loc(x), c_real32, step, id, second_id, logical(pairs, c_bool), &
                      component, distribution%as_c_law(), outcome)
    if (outcome%status /= grand_ok) call report(outcome)
  end function

  pure recursive function keyed_real64( &
    self, step, id, second_id, pairs, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step, id, second_id, component
    logical, intent(in) :: pairs
    class(grand_distribution), intent(in), target :: distribution
    real(real64), intent(in), optional :: mold
    real(real64), target :: x
    type(c_outcome) :: outcome
    if (present(mold)) continue ! it has chosen this function, and has no other use
    call c_keyed_draw(self%storage, c_loc(x), c_real64, step, id, second_id, logical(pairs, c_bool), &
                      component, distribution%as_c_law(), outcome)
    if (outcome%status /= grand_ok) call report(outcome)
  end function

  pure recursive function keyed_int32( &
    self, step, id, second_id, pairs, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step, id, second_id, component
    logical, intent(in) :: pairs
    class(grand_distribution), intent(in), target :: distribution
    integer(int32), intent(in), optional :: mold
    integer(int32), target :: x
    type(c_outcome) :: outcome
    if (present(mold)) continue ! it has chosen this function, and has no other use
    call c_keyed_draw(self%storage, c_loc(x), c_int32, step, id, second_id, logical(pairs, c_bool), &
                      component, distribution%as_c_law(), outcome)
    if (outcome%status /= grand_ok) call report(outcome)
  end function

  pure recursive function keyed_int64( &
    self, step, id, second_id, pairs, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step, id, second_id, component
    logical, intent(in) :: pairs
    class(grand_distribution), intent(in), target :: distribution
    integer(int64), intent(in), optional :: mold
    integer(int64), target :: x
    type(c_outcome) :: outcome
    if (present(mold)) continue ! it has chosen this function, and has no other use
    call c_keyed_draw(self%storage, c_loc(x), c_int64, step, id, second_id, logical(pairs, c_bool), &
                      component, distribution%as_c_law(), outcome)
    if (outcome%status /= grand_ok) call report(outcome)
  end function

  pure recursive function keyed_int8( &
    self, step, id, second_id, pairs, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step, id, second_id, component
    logical, intent(in) :: pairs
    class(grand_distribution), intent(in), target :: distribution
    integer(int8), intent(in), optional :: mold
    integer(int8), target :: x
    type(c_outcome) :: outcome
    if (present(mold)) continue ! it has chosen this function, and has no other use
    call c_keyed_draw(self%storage, c_loc(x), c_int8, step, id, second_id, logical(pairs, c_bool), &
                      component, distribution%as_c_law(), outcome)
    if (outcome%status /= grand_ok) call report(outcome)
  end function

  pure recursive function keyed_logical_int8( &
    self, step, id, second_id, pairs, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step, id, second_id, component
    logical, intent(in) :: pairs
    class(grand_distribution), intent(in), target :: distribution
    logical(int8), intent(in), optional :: mold
    logical(int8), target :: x
    type(c_outcome) :: outcome
    if (present(mold)) continue ! it has chosen this function, and has no other use
    call c_keyed_draw(self%storage, c_loc(x), c_logical_int8, step, id, second_id, logical(pairs, c_bool), &
                      component, distribution%as_c_law(), outcome)
    if (outcome%status /= grand_ok) call report(outcome)
  end function

  pure recursive function keyed_logical_int32( &
    self, step, id, second_id, pairs, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step, id, second_id, component
    logical, intent(in) :: pairs
    class(grand_distribution), intent(in), target :: distribution
    logical(int32), intent(in), optional :: mold
    logical(int32), target :: x
    type(c_outcome) :: outcome
    if (present(mold)) continue ! it has chosen this function, and has no other use
    call c_keyed_draw(self%storage, c_loc(x), c_logical_int32, step, id, second_id, logical(pairs, c_bool), &
                      component, distribution%as_c_law(), outcome)
    if (outcome%status /= grand_ok) call report(outcome)
  end function

  pure recursive function keyed_logical_int64( &
    self, step, id, second_id, pairs, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step, id, second_id, component
    logical, intent(in) :: pairs
    class(grand_distribution), intent(in), target :: distribution
    logical(int64), intent(in), optional :: mold
    logical(int64), target :: x
    type(c_outcome) :: outcome
    if (present(mold)) continue ! it has chosen this function, and has no other use
    call c_keyed_draw(self%storage, c_loc(x), c_logical_int64, step, id, second_id, logical(pairs, c_bool), &
                      component, distribution%as_c_law(), outcome)
    if (outcome%status /= grand_ok) call report(outcome)
  end function

  elemental real(real32) function draw_real32_int64_int64_int64( &
    self, step, id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step
    integer(int64), intent(in) :: id
    integer(int64), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    real(real32), intent(in) :: mold
    x = keyed_real32( &
      self, int(step, int64), int(id, int64), 0_int64, .false., int(component, int64), distribution, mold)
  end function

  elemental real(real32) function draw_pair_real32_int64_int64_int64( &
    self, step, first_id, second_id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step
    integer(int64), intent(in) :: first_id, second_id
    integer(int64), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    real(real32), intent(in) :: mold
    x = keyed_real32( &
      self, int(step, int64), int(first_id, int64), int(second_id, int64), .true., int(component, int64), &
      distribution, mold)
  end function

  elemental real(real64) function draw_real64_int32_int32_int32( &
    self, step, id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int32), intent(in) :: id
    integer(int32), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    real(real64), intent(in), optional :: mold
    x = keyed_real64( &
      self, int(step, int64), int(id, int64), 0_int64, .false., int(component, int64), distribution, mold)
  end function

  elemental real(real64) function draw_pair_real64_int32_int32_int32( &
    self, step, first_id, second_id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int32), intent(in) :: first_id, second_id
    integer(int32), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    real(real64), intent(in), optional :: mold
    x = keyed_real64( &
      self, int(step, int64), int(first_id, int64), int(second_id, int64), .true., int(component, int64), &
      distribution, mold)
  end function

  elemental integer(int32) function draw_int32_int64_int32_int32( &
    self, step, id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step
    integer(int32), intent(in) :: id
    integer(int32), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    integer(int32), intent(in) :: mold
    x = keyed_int32( &
      self, int(step, int64), int(id, int64), 0_int64, .false., int(component, int64), distribution, mold)
  end function

  elemental integer(int32) function draw_pair_int32_int64_int32_int32( &
    self, step, first_id, second_id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step
    integer(int32), intent(in) :: first_id, second_id
    integer(int32), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    integer(int32), intent(in) :: mold
    x = keyed_int32( &
      self, int(step, int64), int(first_id, int64), int(second_id, int64), .true., int(component, int64), &
      distribution, mold)
  end function

  elemental integer(int64) function draw_int64_int32_int32_int64( &
    self, step, id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int32), intent(in) :: id
    integer(int64), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    integer(int64), intent(in) :: mold
    x = keyed_int64( &
      self, int(step, int64), int(id, int64), 0_int64, .false., int(component, int64), distribution, mold)
  end function

  elemental integer(int64) function draw_pair_int64_int32_int32_int64( &
    self, step, first_id, second_id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int32), intent(in) :: first_id, second_id
    integer(int64), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    integer(int64), intent(in) :: mold
    x = keyed_int64( &
      self, int(step, int64), int(first_id, int64), int(second_id, int64), .true., int(component, int64), &
      distribution, mold)
  end function

  elemental integer(int8) function draw_int8_int32_int64_int32( &
    self, step, id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int64), intent(in) :: id
    integer(int32), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    integer(int8), intent(in) :: mold
    x = keyed_int8( &
      self, int(step, int64), int(id, int64), 0_int64, .false., int(component, int64), distribution, mold)
  end function

  elemental integer(int8) function draw_pair_int8_int32_int64_int32( &
    self, step, first_id, second_id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int64), intent(in) :: first_id, second_id
    integer(int32), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    integer(int8), intent(in) :: mold
    x = keyed_int8( &
      self, int(step, int64), int(first_id, int64), int(second_id, int64), .true., int(component, int64), &
      distribution, mold)
  end function

  elemental logical(int32) function draw_logical_int32_int32_int32_int32( &
    self, step, id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int32), intent(in) :: id
    integer(int32), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    logical(int32), intent(in) :: mold
    x = keyed_logical_int32( &
      self, int(step, int64), int(id, int64), 0_int64, .false., int(component, int64), distribution, mold)
  end function

  elemental logical(int32) function draw_pair_logical_int32_int32_int32_int32( &
    self, step, first_id, second_id, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int32), intent(in) :: first_id, second_id
    integer(int32), intent(in) :: component
    class(grand_distribution), intent(in), target :: distribution
    logical(int32), intent(in) :: mold
    x = keyed_logical_int32( &
      self, int(step, int64), int(first_id, int64), int(second_id, int64), .true., int(component, int64), &
      distribution, mold)
  end function

end module
