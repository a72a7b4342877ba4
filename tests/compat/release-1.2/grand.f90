! The module of release 1.2.0, which programs of that release carry. It has only those procedures that
! caller.f90 can reach, and is otherwise as it was released.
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
! - A law is a target wherever it is passed on, since its C form may hold addresses within it.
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

  ! Compilers store logicals in different ways, so none passes to or from C. The library writes an array of them
  ! as the integers 0 and 1, which make_logical then turns into this compiler's values.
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

    pure subroutine c_restore(g, text, length, outcome) bind(c, name='grand_fortran_restore')
      import
      integer(c_int64_t), intent(inout) :: g(*)
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: length
      type(c_outcome), intent(out) :: outcome
    end subroutine

    pure subroutine c_draw_basic(g, x, type, number, a, b, done) bind(c, name='grand_fortran_draw_basic')
      import
      integer(c_int64_t), intent(inout) :: g(*)
      type(c_ptr), value :: x
      integer(c_int), value :: type, number
      real(c_double), value :: a, b
      integer(c_int), intent(out) :: done
    end subroutine

    pure subroutine c_fill(g, x, part, law, outcome) bind(c, name='grand_fortran_fill_array')
      import
      integer(c_int64_t), intent(inout) :: g(*)
      type(c_array), intent(in), target :: x
      type(c_ptr), value :: part
      type(c_law), intent(in), target :: law
      type(c_outcome), intent(out) :: outcome
    end subroutine

    ! ---- Keyed noise ----

    pure subroutine c_keyed_init(noise, seed, stream, outcome) bind(c, name='grand_fortran_keyed_init')
      import
      integer(c_int64_t), intent(out) :: noise(*)
      integer(c_int64_t), value :: seed, stream
      type(c_outcome), intent(out) :: outcome
    end subroutine

    pure subroutine c_keyed_fill(noise, x, step, ids, second_ids, pairs, law, first_component, outcome) &
      bind(c, name='grand_fortran_keyed_fill')
      import
      integer(c_int64_t), intent(in) :: noise(*)
      type(c_array), intent(in), target :: x, ids, second_ids
      integer(c_int64_t), value :: step, first_component
      integer(c_int8_t), value :: pairs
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
      integer(c_int8_t), value :: pairs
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

    pure type(c_law) function c_law_gumbel(location, scale) &
      bind(c, name='grand_law_gumbel')
      import
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    pure type(c_law) function c_law_logistic(location, scale) &
      bind(c, name='grand_law_logistic')
      import
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    pure type(c_law) function c_law_pareto(shape, scale) &
      bind(c, name='grand_law_pareto')
      import
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    pure type(c_law) function c_law_power(a) &
      bind(c, name='grand_law_power')
      import
      real(c_double), value :: a
    end function

    pure type(c_law) function c_law_triangular(lo, mode, hi) &
      bind(c, name='grand_law_triangular')
      import
      real(c_double), value :: lo
      real(c_double), value :: mode
      real(c_double), value :: hi
    end function

    pure type(c_law) function c_law_fisher_f(m, n) &
      bind(c, name='grand_law_fisher_f')
      import
      real(c_double), value :: m
      real(c_double), value :: n
    end function

    pure type(c_law) function c_law_noncentral_chi_squared(degrees, noncentrality) &
      bind(c, name='grand_law_noncentral_chi_squared')
      import
      real(c_double), value :: degrees
      real(c_double), value :: noncentrality
    end function

    pure type(c_law) function c_law_noncentral_f(m, n, noncentrality) &
      bind(c, name='grand_law_noncentral_f')
      import
      real(c_double), value :: m
      real(c_double), value :: n
      real(c_double), value :: noncentrality
    end function

    pure type(c_law) function c_law_inverse_gaussian(mean, shape) &
      bind(c, name='grand_law_inverse_gaussian')
      import
      real(c_double), value :: mean
      real(c_double), value :: shape
    end function

    pure type(c_law) function c_law_henyey_greenstein(g) &
      bind(c, name='grand_law_henyey_greenstein')
      import
      real(c_double), value :: g
    end function

    pure type(c_law) function c_law_hypergeometric(good, bad, taken) &
      bind(c, name='grand_law_hypergeometric')
      import
      integer(c_int64_t), value :: good
      integer(c_int64_t), value :: bad
      integer(c_int64_t), value :: taken
    end function

    pure type(c_law) function c_law_zipf(a) &
      bind(c, name='grand_law_zipf')
      import
      real(c_double), value :: a
    end function

    pure type(c_law) function c_law_log_series(p) &
      bind(c, name='grand_law_log_series')
      import
      real(c_double), value :: p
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

    ! ---- Densities ----

    integer(c_int) function c_density_histogram(d, edges, n_edges, counts, n_counts, error) &
      bind(c, name='grand_density_histogram')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), intent(in) :: edges(*), counts(*)
      integer(c_size_t), value :: n_edges, n_counts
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

    ! ---- Other laws that have a handle ----

    integer(c_int) function c_discrete_create(d, weights, n, error) bind(c, name='grand_discrete_create')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: n
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_multivariate_normal_create(m, mean, covariance, d, tolerance, error) &
      bind(c, name='grand_multivariate_normal_with_tolerance')
      import
      type(c_ptr), intent(out) :: m
      real(c_double), intent(in) :: mean(*), covariance(*)
      integer(c_size_t), value :: d
      real(c_double), value :: tolerance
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
  end interface

  ! Describes an array to the library. Fortran 2008 has no dummy argument of any rank.
  interface array_of
    module procedure array_real32_0
    module procedure array_real32_1
    module procedure array_real32_2
    module procedure array_real64_0
    module procedure array_real64_1
    module procedure array_int32_0
    module procedure array_int32_1
  end interface

  logical, parameter :: logical_is_0_or_1_int8 = &
    transfer(.false._int8, 0_int8) == 0 .and. transfer(.true._int8, 0_int8) == 1
  logical, parameter :: logical_is_0_or_1_int32 = &
    transfer(.false._int32, 0_int32) == 0 .and. transfer(.true._int32, 0_int32) == 1
  logical, parameter :: logical_is_0_or_1_int64 = &
    transfer(.false._int64, 0_int64) == 0 .and. transfer(.true._int64, 0_int64) == 1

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

  type, extends(grand_distribution), public :: grand_gumbel
    real(real64) :: location = 0.0_real64
    real(real64) :: scale = 1.0_real64
  contains
    procedure, private :: as_c_law => gumbel_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_logistic
    real(real64) :: location = 0.0_real64
    real(real64) :: scale = 1.0_real64
  contains
    procedure, private :: as_c_law => logistic_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_pareto
    real(real64) :: shape
    real(real64) :: scale = 1.0_real64
  contains
    procedure, private :: as_c_law => pareto_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_power
    real(real64) :: a
  contains
    procedure, private :: as_c_law => power_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_triangular
    real(real64) :: lo
    real(real64) :: mode
    real(real64) :: hi
  contains
    procedure, private :: as_c_law => triangular_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_fisher_f
    real(real64) :: m
    real(real64) :: n
  contains
    procedure, private :: as_c_law => fisher_f_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_noncentral_chi_squared
    real(real64) :: degrees
    real(real64) :: noncentrality
  contains
    procedure, private :: as_c_law => noncentral_chi_squared_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_noncentral_f
    real(real64) :: m
    real(real64) :: n
    real(real64) :: noncentrality
  contains
    procedure, private :: as_c_law => noncentral_f_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_inverse_gaussian
    real(real64) :: mean
    real(real64) :: shape
  contains
    procedure, private :: as_c_law => inverse_gaussian_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_henyey_greenstein
    real(real64) :: g
  contains
    procedure, private :: as_c_law => henyey_greenstein_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_hypergeometric
    integer(int64) :: good
    integer(int64) :: bad
    integer(int64) :: taken
  contains
    procedure, private :: as_c_law => hypergeometric_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_zipf
    real(real64) :: a
  contains
    procedure, private :: as_c_law => zipf_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_log_series
    real(real64) :: p
  contains
    procedure, private :: as_c_law => log_series_as_c_law
  end type

  ! ======== Laws with parameters for each element ========

  !> grand_elements(values) refers to an array of rank 1 to 7, real or integer of 32 or 64 bits, without a copy.
  !> So the array must be a target or a pointer, and stay where it is while a law refers to it.
  type, public :: grand_elements
    private
    type(c_argument) :: argument
  end type

  interface grand_elements
    module procedure elements_real64_1
    module procedure elements_int32_1
    module procedure elements_int32_2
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

  type, extends(grand_distribution), public :: grand_each_exponential
    private
    type(c_argument) :: rate
  contains
    procedure, private :: as_c_law => each_exponential_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_each_uniform
    private
    type(c_argument) :: lo, hi
  contains
    procedure, private :: as_c_law => each_uniform_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_each_truncated_normal
    private
    type(c_argument) :: mean, stddev, lo, hi
  contains
    procedure, private :: as_c_law => each_truncated_normal_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_each_gamma
    private
    type(c_argument) :: shape, scale
  contains
    procedure, private :: as_c_law => each_gamma_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_each_chi_squared
    private
    type(c_argument) :: degrees
  contains
    procedure, private :: as_c_law => each_chi_squared_as_c_law
  end type

  interface grand_each_chi_squared
    module procedure each_chi_squared_of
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

  type, extends(grand_distribution), public :: grand_each_student_t
    private
    type(c_argument) :: degrees
  contains
    procedure, private :: as_c_law => each_student_t_as_c_law
  end type

  interface grand_each_student_t
    module procedure each_student_t_of
  end interface

  type, extends(grand_distribution), public :: grand_each_lognormal
    private
    type(c_argument) :: m, s
  contains
    procedure, private :: as_c_law => each_lognormal_as_c_law
  end type

  interface grand_each_lognormal
    module procedure each_lognormal_of
  end interface

  type, extends(grand_distribution), public :: grand_each_laplace
    private
    type(c_argument) :: location, scale
  contains
    procedure, private :: as_c_law => each_laplace_as_c_law
  end type

  interface grand_each_laplace
    module procedure each_laplace_of
  end interface

  type, extends(grand_distribution), public :: grand_each_cauchy
    private
    type(c_argument) :: location, scale
  contains
    procedure, private :: as_c_law => each_cauchy_as_c_law
  end type

  interface grand_each_cauchy
    module procedure each_cauchy_of
  end interface

  type, extends(grand_distribution), public :: grand_each_weibull
    private
    type(c_argument) :: shape, scale
  contains
    procedure, private :: as_c_law => each_weibull_as_c_law
  end type

  interface grand_each_weibull
    module procedure each_weibull_of
  end interface

  type, extends(grand_distribution), public :: grand_each_rayleigh
    private
    type(c_argument) :: sigma
  contains
    procedure, private :: as_c_law => each_rayleigh_as_c_law
  end type

  interface grand_each_rayleigh
    module procedure each_rayleigh_of
  end interface

  type, extends(grand_distribution), public :: grand_each_von_mises
    private
    type(c_argument) :: mean, kappa
  contains
    procedure, private :: as_c_law => each_von_mises_as_c_law
  end type

  interface grand_each_von_mises
    module procedure each_von_mises_of
  end interface

  type, extends(grand_distribution), public :: grand_each_maxwell
    private
    type(c_argument) :: sigma
  contains
    procedure, private :: as_c_law => each_maxwell_as_c_law
  end type

  interface grand_each_maxwell
    module procedure each_maxwell_of
  end interface

  type, extends(grand_distribution), public :: grand_each_maxwell_juttner
    private
    type(c_argument) :: theta
  contains
    procedure, private :: as_c_law => each_maxwell_juttner_as_c_law
  end type

  interface grand_each_maxwell_juttner
    module procedure each_maxwell_juttner_of
  end interface

  type, extends(grand_distribution), public :: grand_each_poisson
    private
    type(c_argument) :: mean
  contains
    procedure, private :: as_c_law => each_poisson_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_each_binomial
    private
    type(c_argument) :: trials, p
  contains
    procedure, private :: as_c_law => each_binomial_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_each_bernoulli
    private
    type(c_argument) :: p
  contains
    procedure, private :: as_c_law => each_bernoulli_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_each_geometric
    private
    type(c_argument) :: p
  contains
    procedure, private :: as_c_law => each_geometric_as_c_law
  end type

  interface grand_each_geometric
    module procedure each_geometric_of
  end interface

  type, extends(grand_distribution), public :: grand_each_negative_binomial
    private
    type(c_argument) :: k, p
  contains
    procedure, private :: as_c_law => each_negative_binomial_as_c_law
  end type

  interface grand_each_negative_binomial
    module procedure each_negative_binomial_of
  end interface

  type, extends(grand_distribution), public :: grand_each_uniform_int
    private
    type(c_argument) :: lo, hi
  contains
    procedure, private :: as_c_law => each_uniform_int_as_c_law
  end type

  type, extends(grand_distribution), public :: grand_each_gumbel
    private
    type(c_argument) :: location, scale
  contains
    procedure, private :: as_c_law => each_gumbel_as_c_law
  end type

  interface grand_each_gumbel
    module procedure each_gumbel_of
  end interface

  type, extends(grand_distribution), public :: grand_each_logistic
    private
    type(c_argument) :: location, scale
  contains
    procedure, private :: as_c_law => each_logistic_as_c_law
  end type

  interface grand_each_logistic
    module procedure each_logistic_of
  end interface

  type, extends(grand_distribution), public :: grand_each_pareto
    private
    type(c_argument) :: shape, scale
  contains
    procedure, private :: as_c_law => each_pareto_as_c_law
  end type

  interface grand_each_pareto
    module procedure each_pareto_of
  end interface

  type, extends(grand_distribution), public :: grand_each_power
    private
    type(c_argument) :: a
  contains
    procedure, private :: as_c_law => each_power_as_c_law
  end type

  interface grand_each_power
    module procedure each_power_of
  end interface

  type, extends(grand_distribution), public :: grand_each_triangular
    private
    type(c_argument) :: lo, mode, hi
  contains
    procedure, private :: as_c_law => each_triangular_as_c_law
  end type

  interface grand_each_triangular
    module procedure each_triangular_of
  end interface

  type, extends(grand_distribution), public :: grand_each_fisher_f
    private
    type(c_argument) :: m, n
  contains
    procedure, private :: as_c_law => each_fisher_f_as_c_law
  end type

  interface grand_each_fisher_f
    module procedure each_fisher_f_of
  end interface

  type, extends(grand_distribution), public :: grand_each_noncentral_chi_squared
    private
    type(c_argument) :: degrees, noncentrality
  contains
    procedure, private :: as_c_law => each_noncentral_chi_squared_as_c_law
  end type

  interface grand_each_noncentral_chi_squared
    module procedure each_noncentral_chi_squared_of
  end interface

  type, extends(grand_distribution), public :: grand_each_noncentral_f
    private
    type(c_argument) :: m, n, noncentrality
  contains
    procedure, private :: as_c_law => each_noncentral_f_as_c_law
  end type

  interface grand_each_noncentral_f
    module procedure each_noncentral_f_of
  end interface

  type, extends(grand_distribution), public :: grand_each_inverse_gaussian
    private
    type(c_argument) :: mean, shape
  contains
    procedure, private :: as_c_law => each_inverse_gaussian_as_c_law
  end type

  interface grand_each_inverse_gaussian
    module procedure each_inverse_gaussian_of
  end interface

  type, extends(grand_distribution), public :: grand_each_henyey_greenstein
    private
    type(c_argument) :: g
  contains
    procedure, private :: as_c_law => each_henyey_greenstein_as_c_law
  end type

  interface grand_each_henyey_greenstein
    module procedure each_henyey_greenstein_of
  end interface

  type, extends(grand_distribution), public :: grand_each_hypergeometric
    private
    type(c_argument) :: good, bad, taken
  contains
    procedure, private :: as_c_law => each_hypergeometric_as_c_law
  end type

  interface grand_each_hypergeometric
    module procedure each_hypergeometric_of
  end interface

  type, extends(grand_distribution), public :: grand_each_zipf
    private
    type(c_argument) :: a
  contains
    procedure, private :: as_c_law => each_zipf_as_c_law
  end type

  interface grand_each_zipf
    module procedure each_zipf_of
  end interface

  type, extends(grand_distribution), public :: grand_each_log_series
    private
    type(c_argument) :: p
  contains
    procedure, private :: as_c_law => each_log_series_as_c_law
  end type

  interface grand_each_log_series
    module procedure each_log_series_of
  end interface

  type, extends(grand_distribution), public :: grand_each_dirichlet
    private
    type(c_argument) :: alphas
  contains
    procedure, private :: as_c_law => each_dirichlet_as_c_law
  end type

  interface grand_each_dirichlet
    module procedure each_dirichlet_of
  end interface

  type, extends(grand_distribution), public :: grand_each_multinomial
    private
    type(c_argument) :: trials, weights
  contains
    procedure, private :: as_c_law => each_multinomial_as_c_law
  end type

  interface grand_each_multinomial
    module procedure each_multinomial_of
  end interface

  type, extends(grand_distribution), public :: grand_each_multivariate_hypergeometric
    private
    type(c_argument) :: counts, taken
  contains
    procedure, private :: as_c_law => each_multivariate_hypergeometric_as_c_law
  end type

  interface grand_each_multivariate_hypergeometric
    module procedure each_multivariate_hypergeometric_of
  end interface

  ! ======== Densities ========

  !> A handle to a table, which any number of threads may share. Assignment copies the handle. Match each init
  !> with one destroy. The inits take the arguments of grand::density and of the C++ named laws.
  type, extends(grand_distribution), public :: grand_density
    private
    type(c_ptr) :: handle = c_null_ptr
  contains
    procedure :: init_histogram
    procedure :: destroy
    procedure, private :: as_c_law => density_as_c_law
    procedure :: lo => density_lo
    procedure :: hi => density_hi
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
    procedure :: destroy => discrete_destroy
    procedure, private :: as_c_law => discrete_as_c_law
  end type

  ! ======== Correlated normals ========

  !> Vectors of d components, for an array such as x(d, n). It is a handle, as a grand_density is.
  type, extends(grand_distribution), public :: grand_multivariate_normal
    private
    type(c_ptr) :: handle = c_null_ptr
  contains
    procedure :: init_with_tolerance => multivariate_normal_with_tolerance
    procedure :: dimension => multivariate_normal_dimension
    procedure :: mean => multivariate_normal_mean
    procedure :: destroy => multivariate_normal_destroy
    procedure, private :: as_c_law => multivariate_normal_as_c_law
  end type

  ! ======== Vectors that share out a total ========

  ! These are values, which keep a copy of their array. Like grand_direction, they fill an array such as x(d, n).
  type, extends(grand_distribution) :: composition
    private
    integer(c_int) :: which = 0
    integer(int64) :: total = 1
    real(real64), allocatable :: entries(:)
  contains
    procedure, private :: as_c_law => composition_as_c_law
  end type

  type, extends(composition), public :: grand_dirichlet
  end type

  type, extends(composition), public :: grand_multinomial
  end type

  type, extends(composition), public :: grand_multivariate_hypergeometric
  end type

  !> grand_dirichlet(alphas), for real32 or real64.
  interface grand_dirichlet
    module procedure dirichlet_of_real32, dirichlet_of_real64
  end interface

  !> grand_multinomial(trials, weights), for real32 or real64.
  interface grand_multinomial
    module procedure multinomial_of_real32, multinomial_of_real64
  end interface

  !> grand_multivariate_hypergeometric(counts, taken), for int32 or int64.
  interface grand_multivariate_hypergeometric
    module procedure urn_of_int32, urn_of_int64
  end interface

  interface
    pure type(c_law) function c_law_composition(which, entries, d, total) bind(c, name='grand_fortran_composition')
      import
      integer(c_int), value :: which
      type(c_ptr), value :: entries
      integer(c_size_t), value :: d
      integer(c_int64_t), value :: total
    end function
  end interface

  ! ======== Floats that are rounded doubles ========

  type, bind(c) :: c_rounded
    type(c_law) :: law
    type(c_argument) :: arguments(4)
  end type

  !> grand_rounded(distribution) gives a real32 array the real64 samples of the distribution, each rounded and kept
  !> within its support. It is a value, and refers to whatever handle or array the distribution refers to.
  type, extends(grand_distribution), public :: grand_rounded
    private
    logical :: is_made = .false.
    type(c_rounded) :: kept
    type(composition) :: vectors ! in place of `kept`, for a law that owns an array
  contains
    procedure, private :: as_c_law => rounded_as_c_law
  end type

  interface grand_rounded
    module procedure rounded_of
  end interface

  interface
    pure subroutine c_keep_rounded(kept, law) bind(c, name='grand_fortran_keep_rounded')
      import
      type(c_rounded), intent(out) :: kept
      type(c_law), intent(in), target :: law
    end subroutine

    pure subroutine c_law_rounded(law, kept) bind(c, name='grand_fortran_rounded')
      import
      type(c_law), intent(out) :: law
      type(c_rounded), intent(in), target :: kept
    end subroutine
  end interface

  ! ======== Generators ========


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
    procedure :: restore
    procedure, private :: fill_real32_0
    generic :: fill => fill_real32_0
    procedure, private :: fill_real32_1
    generic :: fill => fill_real32_1
    procedure, private :: fill_real64_0
    generic :: fill => fill_real64_0
    procedure, private :: fill_real64_1
    generic :: fill => fill_real64_1
  end type

  integer, parameter :: isa_length = 8

  ! ======== Keyed noise ========

  !> A sample is a pure function of (seed, stream, step, id or pair, component, law, kind). This is a value with
  !> nothing to destroy, which threads may share. Call init first. Components count from 1.
  !>
  !> fill(x, step, ids, distribution) gives x(c, i) component c of ids(i), and fill_pairs does the same for
  !> the pairs (first_ids(i), second_ids(i)). draw and draw_pair give the same samples one at a time, and so does the
  !> grand_keyed_draws that at(step, id) or at_pair(step, first_id, second_id) returns.
  type, public :: grand_keyed
    private
    integer(c_int64_t) :: storage(8) = 0
  contains
    procedure, private :: keyed_init_int32_int32
    generic :: init => keyed_init_int32_int32
    procedure, private :: fill_real64_1_by_int32
    generic :: fill => fill_real64_1_by_int32
    procedure, private :: draw_pair_real64_int32_int32_int32
    generic :: draw_pair => draw_pair_real64_int32_int32_int32
    procedure, private :: at_int32_int32, at_pair_int32_int32
    generic :: at => at_int32_int32
    generic :: at_pair => at_pair_int32_int32
    procedure, private :: at_int32_int64, at_pair_int32_int64
    generic :: at => at_int32_int64
    generic :: at_pair => at_pair_int32_int64
    procedure, private :: at_int64_int32, at_pair_int64_int32
    generic :: at => at_int64_int32
    generic :: at_pair => at_pair_int64_int32
    procedure, private :: at_int64_int64, at_pair_int64_int64
    generic :: at => at_int64_int64
    generic :: at_pair => at_pair_int64_int64
  end type

  ! ======== One sample at a time ========

  !> The length of what a grand_draws' save gives, trailing blanks included.
  integer, parameter, public :: grand_draws_state_length = 112

  ! Both types have the same functions. A law's takes the parameters of its type, and gives a sample of their kind,
  ! which is real64 if there are none. A count is an int64. A bad parameter prints its cause and stops the program.
  !
  ! The functions change the object, so call one only once in a statement: Fortran may run them in any order.

  !> A sequence of samples for one thread's loop: x = x + rng%normal(0d0, s). It is a value, with nothing to destroy.
  !> Call init or restore first.
  type, public :: grand_draws
    private
    integer(c_int64_t), allocatable :: storage(:)
  contains
    procedure, private :: draws_init_int32_int32
    generic :: init => draws_init_int32_int32
    procedure, private :: draws_init_int32_int64
    generic :: init => draws_init_int32_int64
    procedure, private :: draws_init_int64_int32
    generic :: init => draws_init_int64_int32
    procedure, private :: draws_init_int64_int64
    generic :: init => draws_init_int64_int64
    procedure :: save => draws_save, restore => draws_restore
    procedure, private :: draws_equal, draws_unequal
    generic :: operator(==) => draws_equal
    generic :: operator(/=) => draws_unequal
    procedure, private :: next_normal, next_normal_f32
    generic :: normal => next_normal, next_normal_f32
    procedure, private :: next_exponential, next_exponential_f32
    generic :: exponential => next_exponential, next_exponential_f32
    procedure, private :: next_uniform, next_uniform_f32
    generic :: uniform => next_uniform, next_uniform_f32
    procedure, private :: next_truncated_normal, next_truncated_normal_f32
    generic :: truncated_normal => next_truncated_normal, next_truncated_normal_f32
    procedure, private :: next_gamma, next_gamma_f32
    generic :: gamma => next_gamma, next_gamma_f32
    procedure, private :: next_chi_squared, next_chi_squared_f32
    generic :: chi_squared => next_chi_squared, next_chi_squared_f32
    procedure, private :: next_beta, next_beta_f32
    generic :: beta => next_beta, next_beta_f32
    procedure, private :: next_student_t, next_student_t_f32
    generic :: student_t => next_student_t, next_student_t_f32
    procedure, private :: next_lognormal, next_lognormal_f32
    generic :: lognormal => next_lognormal, next_lognormal_f32
    procedure, private :: next_laplace, next_laplace_f32
    generic :: laplace => next_laplace, next_laplace_f32
    procedure, private :: next_cauchy, next_cauchy_f32
    generic :: cauchy => next_cauchy, next_cauchy_f32
    procedure, private :: next_weibull, next_weibull_f32
    generic :: weibull => next_weibull, next_weibull_f32
    procedure, private :: next_rayleigh, next_rayleigh_f32
    generic :: rayleigh => next_rayleigh, next_rayleigh_f32
    procedure, private :: next_von_mises, next_von_mises_f32
    generic :: von_mises => next_von_mises, next_von_mises_f32
    procedure, private :: next_maxwell, next_maxwell_f32
    generic :: maxwell => next_maxwell, next_maxwell_f32
    procedure, private :: next_maxwell_juttner, next_maxwell_juttner_f32
    generic :: maxwell_juttner => next_maxwell_juttner, next_maxwell_juttner_f32
    procedure, private :: next_gumbel, next_gumbel_f32
    generic :: gumbel => next_gumbel, next_gumbel_f32
    procedure, private :: next_logistic, next_logistic_f32
    generic :: logistic => next_logistic, next_logistic_f32
    procedure, private :: next_pareto, next_pareto_f32
    generic :: pareto => next_pareto, next_pareto_f32
    procedure, private :: next_power, next_power_f32
    generic :: power => next_power, next_power_f32
    procedure, private :: next_triangular, next_triangular_f32
    generic :: triangular => next_triangular, next_triangular_f32
    procedure, private :: next_fisher_f, next_fisher_f_f32
    generic :: fisher_f => next_fisher_f, next_fisher_f_f32
    procedure, private :: next_noncentral_chi_squared, next_noncentral_chi_squared_f32
    generic :: noncentral_chi_squared => next_noncentral_chi_squared, next_noncentral_chi_squared_f32
    procedure, private :: next_noncentral_f, next_noncentral_f_f32
    generic :: noncentral_f => next_noncentral_f, next_noncentral_f_f32
    procedure, private :: next_inverse_gaussian, next_inverse_gaussian_f32
    generic :: inverse_gaussian => next_inverse_gaussian, next_inverse_gaussian_f32
    procedure, private :: next_henyey_greenstein, next_henyey_greenstein_f32
    generic :: henyey_greenstein => next_henyey_greenstein, next_henyey_greenstein_f32
    procedure :: poisson => next_poisson
    procedure :: binomial => next_binomial
    procedure :: bernoulli => next_bernoulli
    procedure :: geometric => next_geometric
    procedure :: negative_binomial => next_negative_binomial
    procedure :: hypergeometric => next_hypergeometric
    procedure :: zipf => next_zipf
    procedure :: log_series => next_log_series
    procedure, private :: next_uniform_int32, next_direction_int32
    generic :: uniform_int => next_uniform_int32
    generic :: direction => next_direction_int32
    procedure, private :: next_uniform_int64, next_direction_int64
    generic :: uniform_int => next_uniform_int64
    generic :: direction => next_direction_int64
    procedure, private :: next_dirichlet_real32, next_multinomial_real32
    generic :: dirichlet => next_dirichlet_real32
    generic :: multinomial => next_multinomial_real32
    procedure, private :: next_dirichlet_real64, next_multinomial_real64
    generic :: dirichlet => next_dirichlet_real64
    generic :: multinomial => next_multinomial_real64
    procedure, private :: next_urn_int32, next_urn_int64
    generic :: multivariate_hypergeometric => next_urn_int32, next_urn_int64
    procedure, private :: next_pick_real64, next_pick_real32, next_density, next_discrete
    generic :: pick => next_pick_real64, next_pick_real32
    generic :: sample => next_density, next_discrete
    procedure :: bits => next_bits
  end type

  !> What a grand_keyed's at and at_pair return. Each call takes the next component, and gives what fill gives there
  !> for grand_each_*. It is a small value that holds no address.
  type, public :: grand_keyed_draws
    private
    integer(c_int64_t) :: storage(7) = 0
  contains
    procedure :: component => keyed_component, spawn => keyed_spawn
    procedure, private :: keyed_next_normal, keyed_next_normal_f32
    generic :: normal => keyed_next_normal, keyed_next_normal_f32
    procedure, private :: keyed_next_exponential, keyed_next_exponential_f32
    generic :: exponential => keyed_next_exponential, keyed_next_exponential_f32
    procedure, private :: keyed_next_uniform, keyed_next_uniform_f32
    generic :: uniform => keyed_next_uniform, keyed_next_uniform_f32
    procedure, private :: keyed_next_truncated_normal, keyed_next_truncated_normal_f32
    generic :: truncated_normal => keyed_next_truncated_normal, keyed_next_truncated_normal_f32
    procedure, private :: keyed_next_gamma, keyed_next_gamma_f32
    generic :: gamma => keyed_next_gamma, keyed_next_gamma_f32
    procedure, private :: keyed_next_chi_squared, keyed_next_chi_squared_f32
    generic :: chi_squared => keyed_next_chi_squared, keyed_next_chi_squared_f32
    procedure, private :: keyed_next_beta, keyed_next_beta_f32
    generic :: beta => keyed_next_beta, keyed_next_beta_f32
    procedure, private :: keyed_next_student_t, keyed_next_student_t_f32
    generic :: student_t => keyed_next_student_t, keyed_next_student_t_f32
    procedure, private :: keyed_next_lognormal, keyed_next_lognormal_f32
    generic :: lognormal => keyed_next_lognormal, keyed_next_lognormal_f32
    procedure, private :: keyed_next_laplace, keyed_next_laplace_f32
    generic :: laplace => keyed_next_laplace, keyed_next_laplace_f32
    procedure, private :: keyed_next_cauchy, keyed_next_cauchy_f32
    generic :: cauchy => keyed_next_cauchy, keyed_next_cauchy_f32
    procedure, private :: keyed_next_weibull, keyed_next_weibull_f32
    generic :: weibull => keyed_next_weibull, keyed_next_weibull_f32
    procedure, private :: keyed_next_rayleigh, keyed_next_rayleigh_f32
    generic :: rayleigh => keyed_next_rayleigh, keyed_next_rayleigh_f32
    procedure, private :: keyed_next_von_mises, keyed_next_von_mises_f32
    generic :: von_mises => keyed_next_von_mises, keyed_next_von_mises_f32
    procedure, private :: keyed_next_maxwell, keyed_next_maxwell_f32
    generic :: maxwell => keyed_next_maxwell, keyed_next_maxwell_f32
    procedure, private :: keyed_next_maxwell_juttner, keyed_next_maxwell_juttner_f32
    generic :: maxwell_juttner => keyed_next_maxwell_juttner, keyed_next_maxwell_juttner_f32
    procedure, private :: keyed_next_gumbel, keyed_next_gumbel_f32
    generic :: gumbel => keyed_next_gumbel, keyed_next_gumbel_f32
    procedure, private :: keyed_next_logistic, keyed_next_logistic_f32
    generic :: logistic => keyed_next_logistic, keyed_next_logistic_f32
    procedure, private :: keyed_next_pareto, keyed_next_pareto_f32
    generic :: pareto => keyed_next_pareto, keyed_next_pareto_f32
    procedure, private :: keyed_next_power, keyed_next_power_f32
    generic :: power => keyed_next_power, keyed_next_power_f32
    procedure, private :: keyed_next_triangular, keyed_next_triangular_f32
    generic :: triangular => keyed_next_triangular, keyed_next_triangular_f32
    procedure, private :: keyed_next_fisher_f, keyed_next_fisher_f_f32
    generic :: fisher_f => keyed_next_fisher_f, keyed_next_fisher_f_f32
    procedure, private :: keyed_next_noncentral_chi_squared, keyed_next_noncentral_chi_squared_f32
    generic :: noncentral_chi_squared => keyed_next_noncentral_chi_squared, keyed_next_noncentral_chi_squared_f32
    procedure, private :: keyed_next_noncentral_f, keyed_next_noncentral_f_f32
    generic :: noncentral_f => keyed_next_noncentral_f, keyed_next_noncentral_f_f32
    procedure, private :: keyed_next_inverse_gaussian, keyed_next_inverse_gaussian_f32
    generic :: inverse_gaussian => keyed_next_inverse_gaussian, keyed_next_inverse_gaussian_f32
    procedure, private :: keyed_next_henyey_greenstein, keyed_next_henyey_greenstein_f32
    generic :: henyey_greenstein => keyed_next_henyey_greenstein, keyed_next_henyey_greenstein_f32
    procedure :: poisson => keyed_next_poisson
    procedure :: binomial => keyed_next_binomial
    procedure :: bernoulli => keyed_next_bernoulli
    procedure :: geometric => keyed_next_geometric
    procedure :: negative_binomial => keyed_next_negative_binomial
    procedure :: hypergeometric => keyed_next_hypergeometric
    procedure :: zipf => keyed_next_zipf
    procedure :: log_series => keyed_next_log_series
    procedure, private :: keyed_next_uniform_int32, keyed_next_direction_int32
    generic :: uniform_int => keyed_next_uniform_int32
    generic :: direction => keyed_next_direction_int32
    procedure, private :: keyed_next_uniform_int64, keyed_next_direction_int64
    generic :: uniform_int => keyed_next_uniform_int64
    generic :: direction => keyed_next_direction_int64
    procedure, private :: keyed_next_dirichlet_real32, keyed_next_multinomial_real32
    generic :: dirichlet => keyed_next_dirichlet_real32
    generic :: multinomial => keyed_next_multinomial_real32
    procedure, private :: keyed_next_dirichlet_real64, keyed_next_multinomial_real64
    generic :: dirichlet => keyed_next_dirichlet_real64
    generic :: multinomial => keyed_next_multinomial_real64
    procedure, private :: keyed_next_urn_int32, keyed_next_urn_int64
    generic :: multivariate_hypergeometric => keyed_next_urn_int32, keyed_next_urn_int64
    procedure, private :: keyed_next_pick_real64, keyed_next_pick_real32, keyed_next_density, keyed_next_discrete
    generic :: pick => keyed_next_pick_real64, keyed_next_pick_real32
    generic :: sample => keyed_next_density, keyed_next_discrete
    procedure :: bits => keyed_next_bits
  end type

  type, bind(c) :: c_keyed_draws
    integer(c_int64_t) :: opaque(7)
  end type

  interface
    pure integer(c_size_t) function c_draws_size() bind(c, name='grand_fortran_draws_size')
      import
    end function

    pure subroutine c_draws_start(rng, seed, stream, outcome) bind(c, name='grand_fortran_draws_start')
      import
      integer(c_int64_t), intent(out) :: rng(*)
      integer(c_int64_t), value :: seed, stream
      type(c_outcome), intent(out) :: outcome
    end subroutine

    pure integer(c_int) function c_draws_equal(x, y) bind(c, name='grand_draws_equal')
      import
      integer(c_int64_t), intent(in) :: x(*), y(*)
    end function

    integer(c_int) function c_draws_save(rng, text, length, error) bind(c, name='grand_draws_save')
      import
      integer(c_int64_t), intent(in) :: rng(*)
      character(kind=c_char), intent(out) :: text(*)
      integer(c_size_t), value :: length
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_draws_restore(rng, text, length, error) bind(c, name='grand_draws_restore')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: length
      type(c_error), intent(out) :: error
    end function

    pure subroutine c_keyed_at(rng, noise, step, id, second_id, pairs, first_component) &
      bind(c, name='grand_fortran_keyed_at')
      import
      integer(c_int64_t), intent(out) :: rng(*)
      integer(c_int64_t), intent(in) :: noise(*)
      integer(c_int64_t), value :: step, id, second_id, first_component
      integer(c_int8_t), value :: pairs
    end subroutine

    pure integer(c_int64_t) function c_keyed_component(rng) bind(c, name='grand_keyed_component')
      import
      integer(c_int64_t), intent(in) :: rng(*)
    end function

    type(c_keyed_draws) function c_keyed_spawn(rng) bind(c, name='grand_keyed_spawn')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
    end function
  end interface

  ! ======== Sobol points and quantiles ========

  !> The length of what a grand_sobol's save gives, trailing blanks included.
  integer, parameter, public :: grand_sobol_state_length = 112

  interface
    integer(c_int) function c_sobol_init(points, dimension, error) bind(c, name='grand_sobol_init')
      import
      integer(c_int64_t), intent(inout) :: points(*)
      integer(c_int64_t), value :: dimension
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_sobol_init_scrambled(points, dimension, seed, stream, error) &
      bind(c, name='grand_sobol_init_scrambled')
      import
      integer(c_int64_t), intent(inout) :: points(*)
      integer(c_int64_t), value :: dimension, seed, stream
      type(c_error), intent(out) :: error
    end function

    pure integer(c_size_t) function c_sobol_dimension(points) bind(c, name='grand_sobol_dimension')
      import
      integer(c_int64_t), intent(in) :: points(*)
    end function

    pure integer(c_int64_t) function c_sobol_position(points) bind(c, name='grand_sobol_position')
      import
      integer(c_int64_t), intent(in) :: points(*)
    end function

    integer(c_int) function c_sobol_seek(points, position, error) bind(c, name='grand_sobol_seek')
      import
      integer(c_int64_t), intent(inout) :: points(*)
      integer(c_int64_t), value :: position
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_sobol_save(points, text, length, error) bind(c, name='grand_sobol_save')
      import
      integer(c_int64_t), intent(in) :: points(*)
      character(kind=c_char), intent(out) :: text(*)
      integer(c_size_t), value :: length
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_sobol_restore(points, text, length, error) bind(c, name='grand_sobol_restore')
      import
      integer(c_int64_t), intent(inout) :: points(*)
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: length
      type(c_error), intent(out) :: error
    end function

    pure subroutine c_sobol_fill(points, x, part, law, outcome) bind(c, name='grand_fortran_sobol_fill')
      import
      integer(c_int64_t), intent(inout) :: points(*)
      type(c_array), intent(in), target :: x
      type(c_ptr), value :: part
      type(c_law), intent(in) :: law
      type(c_outcome), intent(out) :: outcome
    end subroutine

    pure subroutine c_quantile(law, u, x, outcome) bind(c, name='grand_fortran_quantile')
      import
      type(c_law), intent(in) :: law
      type(c_array), intent(in), target :: u, x
      type(c_outcome), intent(out) :: outcome
    end subroutine
  end interface

  !> Quasi-random points. fill(x, distribution) gives x(j, i) the quantile of coordinate j of the i-th next point.
  !> This is a value with nothing to destroy. Call init or restore first.
  type, public :: grand_sobol
    private
    integer(c_int64_t) :: storage(8) = 0
    procedure(c_sobol_fill), pointer, nopass :: filler => null()
  contains
    ! Only these two name c_sobol_fill, and no table of bindings names them. So they can be linked apart.
    procedure, non_overridable :: init => sobol_init, restore => sobol_restore
    procedure, private :: start => sobol_start, start_from => sobol_start_from
    procedure :: dimension => sobol_dimension, position => sobol_position, seek => sobol_seek, save => sobol_save
    procedure, private :: sobol_fill_real32_2
    generic :: fill => sobol_fill_real32_2
    procedure, private :: sobol_fill_real64_1
    generic :: fill => sobol_fill_real64_1
  end type

  !> call grand_quantile(distribution, u, x) gives each x the quantile of its u. The two have the same shape, and
  !> u is real32 if x is, and otherwise real64.
  interface grand_quantile
    module procedure quantile_real32_0
    module procedure quantile_real64_1
    module procedure quantile_int32_0
  end interface
  public :: grand_quantile

  ! ======== The samples of a grand_draws ========

  interface
    real(c_double) function c_next_normal(rng, mean, stddev) &
      bind(c, name='grand_next_normal')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: stddev
    end function

    real(c_float) function c_next_normal_f32(rng, mean, stddev) &
      bind(c, name='grand_next_normal_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: stddev
    end function

    real(c_double) function c_next_exponential(rng, rate) &
      bind(c, name='grand_next_exponential')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: rate
    end function

    real(c_float) function c_next_exponential_f32(rng, rate) &
      bind(c, name='grand_next_exponential_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: rate
    end function

    real(c_double) function c_next_uniform(rng, lo, hi) &
      bind(c, name='grand_next_uniform')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: lo
      real(c_double), value :: hi
    end function

    real(c_float) function c_next_uniform_f32(rng, lo, hi) &
      bind(c, name='grand_next_uniform_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: lo
      real(c_double), value :: hi
    end function

    real(c_double) function c_next_truncated_normal(rng, mean, stddev, lo, hi) &
      bind(c, name='grand_next_truncated_normal')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: stddev
      real(c_double), value :: lo
      real(c_double), value :: hi
    end function

    real(c_float) function c_next_truncated_normal_f32(rng, mean, stddev, lo, hi) &
      bind(c, name='grand_next_truncated_normal_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: stddev
      real(c_double), value :: lo
      real(c_double), value :: hi
    end function

    real(c_double) function c_next_gamma(rng, shape, scale) &
      bind(c, name='grand_next_gamma')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_float) function c_next_gamma_f32(rng, shape, scale) &
      bind(c, name='grand_next_gamma_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_double) function c_next_chi_squared(rng, degrees) &
      bind(c, name='grand_next_chi_squared')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
    end function

    real(c_float) function c_next_chi_squared_f32(rng, degrees) &
      bind(c, name='grand_next_chi_squared_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
    end function

    real(c_double) function c_next_beta(rng, a, b) &
      bind(c, name='grand_next_beta')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: a
      real(c_double), value :: b
    end function

    real(c_float) function c_next_beta_f32(rng, a, b) &
      bind(c, name='grand_next_beta_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: a
      real(c_double), value :: b
    end function

    real(c_double) function c_next_student_t(rng, degrees) &
      bind(c, name='grand_next_student_t')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
    end function

    real(c_float) function c_next_student_t_f32(rng, degrees) &
      bind(c, name='grand_next_student_t_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
    end function

    real(c_double) function c_next_lognormal(rng, m, s) &
      bind(c, name='grand_next_lognormal')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: s
    end function

    real(c_float) function c_next_lognormal_f32(rng, m, s) &
      bind(c, name='grand_next_lognormal_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: s
    end function

    real(c_double) function c_next_laplace(rng, location, scale) &
      bind(c, name='grand_next_laplace')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_float) function c_next_laplace_f32(rng, location, scale) &
      bind(c, name='grand_next_laplace_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_double) function c_next_cauchy(rng, location, scale) &
      bind(c, name='grand_next_cauchy')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_float) function c_next_cauchy_f32(rng, location, scale) &
      bind(c, name='grand_next_cauchy_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_double) function c_next_weibull(rng, shape, scale) &
      bind(c, name='grand_next_weibull')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_float) function c_next_weibull_f32(rng, shape, scale) &
      bind(c, name='grand_next_weibull_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_double) function c_next_rayleigh(rng, sigma) &
      bind(c, name='grand_next_rayleigh')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: sigma
    end function

    real(c_float) function c_next_rayleigh_f32(rng, sigma) &
      bind(c, name='grand_next_rayleigh_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: sigma
    end function

    real(c_double) function c_next_von_mises(rng, mean, kappa) &
      bind(c, name='grand_next_von_mises')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: kappa
    end function

    real(c_float) function c_next_von_mises_f32(rng, mean, kappa) &
      bind(c, name='grand_next_von_mises_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: kappa
    end function

    real(c_double) function c_next_maxwell(rng, sigma) &
      bind(c, name='grand_next_maxwell')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: sigma
    end function

    real(c_float) function c_next_maxwell_f32(rng, sigma) &
      bind(c, name='grand_next_maxwell_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: sigma
    end function

    real(c_double) function c_next_maxwell_juttner(rng, theta) &
      bind(c, name='grand_next_maxwell_juttner')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: theta
    end function

    real(c_float) function c_next_maxwell_juttner_f32(rng, theta) &
      bind(c, name='grand_next_maxwell_juttner_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: theta
    end function

    real(c_double) function c_next_gumbel(rng, location, scale) &
      bind(c, name='grand_next_gumbel')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_float) function c_next_gumbel_f32(rng, location, scale) &
      bind(c, name='grand_next_gumbel_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_double) function c_next_logistic(rng, location, scale) &
      bind(c, name='grand_next_logistic')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_float) function c_next_logistic_f32(rng, location, scale) &
      bind(c, name='grand_next_logistic_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_double) function c_next_pareto(rng, shape, scale) &
      bind(c, name='grand_next_pareto')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_float) function c_next_pareto_f32(rng, shape, scale) &
      bind(c, name='grand_next_pareto_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_double) function c_next_power(rng, a) &
      bind(c, name='grand_next_power')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: a
    end function

    real(c_float) function c_next_power_f32(rng, a) &
      bind(c, name='grand_next_power_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: a
    end function

    real(c_double) function c_next_triangular(rng, lo, mode, hi) &
      bind(c, name='grand_next_triangular')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: lo
      real(c_double), value :: mode
      real(c_double), value :: hi
    end function

    real(c_float) function c_next_triangular_f32(rng, lo, mode, hi) &
      bind(c, name='grand_next_triangular_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: lo
      real(c_double), value :: mode
      real(c_double), value :: hi
    end function

    real(c_double) function c_next_fisher_f(rng, m, n) &
      bind(c, name='grand_next_fisher_f')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: n
    end function

    real(c_float) function c_next_fisher_f_f32(rng, m, n) &
      bind(c, name='grand_next_fisher_f_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: n
    end function

    real(c_double) function c_next_noncentral_chi_squared(rng, degrees, noncentrality) &
      bind(c, name='grand_next_noncentral_chi_squared')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
      real(c_double), value :: noncentrality
    end function

    real(c_float) function c_next_noncentral_chi_squared_f32(rng, degrees, noncentrality) &
      bind(c, name='grand_next_noncentral_chi_squared_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
      real(c_double), value :: noncentrality
    end function

    real(c_double) function c_next_noncentral_f(rng, m, n, noncentrality) &
      bind(c, name='grand_next_noncentral_f')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: n
      real(c_double), value :: noncentrality
    end function

    real(c_float) function c_next_noncentral_f_f32(rng, m, n, noncentrality) &
      bind(c, name='grand_next_noncentral_f_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: n
      real(c_double), value :: noncentrality
    end function

    real(c_double) function c_next_inverse_gaussian(rng, mean, shape) &
      bind(c, name='grand_next_inverse_gaussian')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: shape
    end function

    real(c_float) function c_next_inverse_gaussian_f32(rng, mean, shape) &
      bind(c, name='grand_next_inverse_gaussian_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: shape
    end function

    real(c_double) function c_next_henyey_greenstein(rng, g) &
      bind(c, name='grand_next_henyey_greenstein')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: g
    end function

    real(c_float) function c_next_henyey_greenstein_f32(rng, g) &
      bind(c, name='grand_next_henyey_greenstein_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: g
    end function

    integer(c_int64_t) function c_next_poisson(rng, mean) &
      bind(c, name='grand_next_poisson')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
    end function

    integer(c_int64_t) function c_next_binomial(rng, trials, p) &
      bind(c, name='grand_next_binomial')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int64_t), value :: trials
      real(c_double), value :: p
    end function

    integer(c_int64_t) function c_next_bernoulli(rng, p) &
      bind(c, name='grand_next_bernoulli')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: p
    end function

    integer(c_int64_t) function c_next_geometric(rng, p) &
      bind(c, name='grand_next_geometric')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: p
    end function

    integer(c_int64_t) function c_next_negative_binomial(rng, k, p) &
      bind(c, name='grand_next_negative_binomial')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: k
      real(c_double), value :: p
    end function

    integer(c_int64_t) function c_next_hypergeometric(rng, good, bad, taken) &
      bind(c, name='grand_next_hypergeometric')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int64_t), value :: good
      integer(c_int64_t), value :: bad
      integer(c_int64_t), value :: taken
    end function

    integer(c_int64_t) function c_next_zipf(rng, a) &
      bind(c, name='grand_next_zipf')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: a
    end function

    integer(c_int64_t) function c_next_log_series(rng, p) &
      bind(c, name='grand_next_log_series')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: p
    end function

    integer(c_int64_t) function c_next_uniform_int(rng, lo, hi) bind(c, name='grand_next_uniform_int')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int64_t), value :: lo, hi
    end function

    integer(c_int64_t) function c_next_pick(rng, weights, n) bind(c, name='grand_next_pick')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: n
    end function

    subroutine c_next_direction(rng, x, dimension) bind(c, name='grand_next_direction')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), intent(out) :: x(*)
      integer(c_int), value :: dimension
    end subroutine

    subroutine c_next_dirichlet_real64(rng, x, alphas, d) bind(c, name='grand_next_dirichlet')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), intent(out) :: x(*)
      real(c_double), intent(in) :: alphas(*)
      integer(c_size_t), value :: d
    end subroutine

    subroutine c_next_dirichlet_real32(rng, x, alphas, d) bind(c, name='grand_next_dirichlet_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_float), intent(out) :: x(*)
      real(c_double), intent(in) :: alphas(*)
      integer(c_size_t), value :: d
    end subroutine

    subroutine c_next_multinomial(rng, k, trials, weights, d) bind(c, name='grand_next_multinomial')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int64_t), intent(out) :: k(*)
      integer(c_int64_t), value :: trials
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: d
    end subroutine

    subroutine c_next_urn(rng, k, counts, d, taken) bind(c, name='grand_next_multivariate_hypergeometric')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int64_t), intent(out) :: k(*)
      integer(c_int64_t), intent(in) :: counts(*)
      integer(c_size_t), value :: d
      integer(c_int64_t), value :: taken
    end subroutine

    real(c_double) function c_next_density(rng, d) bind(c, name='grand_next_density')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      type(c_ptr), value :: d
    end function

    integer(c_int64_t) function c_next_discrete(rng, d) bind(c, name='grand_next_discrete')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      type(c_ptr), value :: d
    end function

    integer(c_int64_t) function c_next_bits(rng) bind(c, name='grand_next_bits')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
    end function
  end interface

  ! ======== The samples of a grand_keyed_draws ========

  interface
    real(c_double) function c_keyed_next_normal(rng, mean, stddev) &
      bind(c, name='grand_keyed_next_normal')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: stddev
    end function

    real(c_float) function c_keyed_next_normal_f32(rng, mean, stddev) &
      bind(c, name='grand_keyed_next_normal_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: stddev
    end function

    real(c_double) function c_keyed_next_exponential(rng, rate) &
      bind(c, name='grand_keyed_next_exponential')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: rate
    end function

    real(c_float) function c_keyed_next_exponential_f32(rng, rate) &
      bind(c, name='grand_keyed_next_exponential_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: rate
    end function

    real(c_double) function c_keyed_next_uniform(rng, lo, hi) &
      bind(c, name='grand_keyed_next_uniform')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: lo
      real(c_double), value :: hi
    end function

    real(c_float) function c_keyed_next_uniform_f32(rng, lo, hi) &
      bind(c, name='grand_keyed_next_uniform_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: lo
      real(c_double), value :: hi
    end function

    real(c_double) function c_keyed_next_truncated_normal(rng, mean, stddev, lo, hi) &
      bind(c, name='grand_keyed_next_truncated_normal')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: stddev
      real(c_double), value :: lo
      real(c_double), value :: hi
    end function

    real(c_float) function c_keyed_next_truncated_normal_f32(rng, mean, stddev, lo, hi) &
      bind(c, name='grand_keyed_next_truncated_normal_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: stddev
      real(c_double), value :: lo
      real(c_double), value :: hi
    end function

    real(c_double) function c_keyed_next_gamma(rng, shape, scale) &
      bind(c, name='grand_keyed_next_gamma')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_float) function c_keyed_next_gamma_f32(rng, shape, scale) &
      bind(c, name='grand_keyed_next_gamma_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_double) function c_keyed_next_chi_squared(rng, degrees) &
      bind(c, name='grand_keyed_next_chi_squared')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
    end function

    real(c_float) function c_keyed_next_chi_squared_f32(rng, degrees) &
      bind(c, name='grand_keyed_next_chi_squared_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
    end function

    real(c_double) function c_keyed_next_beta(rng, a, b) &
      bind(c, name='grand_keyed_next_beta')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: a
      real(c_double), value :: b
    end function

    real(c_float) function c_keyed_next_beta_f32(rng, a, b) &
      bind(c, name='grand_keyed_next_beta_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: a
      real(c_double), value :: b
    end function

    real(c_double) function c_keyed_next_student_t(rng, degrees) &
      bind(c, name='grand_keyed_next_student_t')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
    end function

    real(c_float) function c_keyed_next_student_t_f32(rng, degrees) &
      bind(c, name='grand_keyed_next_student_t_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
    end function

    real(c_double) function c_keyed_next_lognormal(rng, m, s) &
      bind(c, name='grand_keyed_next_lognormal')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: s
    end function

    real(c_float) function c_keyed_next_lognormal_f32(rng, m, s) &
      bind(c, name='grand_keyed_next_lognormal_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: s
    end function

    real(c_double) function c_keyed_next_laplace(rng, location, scale) &
      bind(c, name='grand_keyed_next_laplace')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_float) function c_keyed_next_laplace_f32(rng, location, scale) &
      bind(c, name='grand_keyed_next_laplace_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_double) function c_keyed_next_cauchy(rng, location, scale) &
      bind(c, name='grand_keyed_next_cauchy')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_float) function c_keyed_next_cauchy_f32(rng, location, scale) &
      bind(c, name='grand_keyed_next_cauchy_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_double) function c_keyed_next_weibull(rng, shape, scale) &
      bind(c, name='grand_keyed_next_weibull')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_float) function c_keyed_next_weibull_f32(rng, shape, scale) &
      bind(c, name='grand_keyed_next_weibull_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_double) function c_keyed_next_rayleigh(rng, sigma) &
      bind(c, name='grand_keyed_next_rayleigh')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: sigma
    end function

    real(c_float) function c_keyed_next_rayleigh_f32(rng, sigma) &
      bind(c, name='grand_keyed_next_rayleigh_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: sigma
    end function

    real(c_double) function c_keyed_next_von_mises(rng, mean, kappa) &
      bind(c, name='grand_keyed_next_von_mises')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: kappa
    end function

    real(c_float) function c_keyed_next_von_mises_f32(rng, mean, kappa) &
      bind(c, name='grand_keyed_next_von_mises_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: kappa
    end function

    real(c_double) function c_keyed_next_maxwell(rng, sigma) &
      bind(c, name='grand_keyed_next_maxwell')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: sigma
    end function

    real(c_float) function c_keyed_next_maxwell_f32(rng, sigma) &
      bind(c, name='grand_keyed_next_maxwell_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: sigma
    end function

    real(c_double) function c_keyed_next_maxwell_juttner(rng, theta) &
      bind(c, name='grand_keyed_next_maxwell_juttner')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: theta
    end function

    real(c_float) function c_keyed_next_maxwell_juttner_f32(rng, theta) &
      bind(c, name='grand_keyed_next_maxwell_juttner_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: theta
    end function

    real(c_double) function c_keyed_next_gumbel(rng, location, scale) &
      bind(c, name='grand_keyed_next_gumbel')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_float) function c_keyed_next_gumbel_f32(rng, location, scale) &
      bind(c, name='grand_keyed_next_gumbel_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_double) function c_keyed_next_logistic(rng, location, scale) &
      bind(c, name='grand_keyed_next_logistic')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_float) function c_keyed_next_logistic_f32(rng, location, scale) &
      bind(c, name='grand_keyed_next_logistic_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: location
      real(c_double), value :: scale
    end function

    real(c_double) function c_keyed_next_pareto(rng, shape, scale) &
      bind(c, name='grand_keyed_next_pareto')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_float) function c_keyed_next_pareto_f32(rng, shape, scale) &
      bind(c, name='grand_keyed_next_pareto_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: shape
      real(c_double), value :: scale
    end function

    real(c_double) function c_keyed_next_power(rng, a) &
      bind(c, name='grand_keyed_next_power')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: a
    end function

    real(c_float) function c_keyed_next_power_f32(rng, a) &
      bind(c, name='grand_keyed_next_power_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: a
    end function

    real(c_double) function c_keyed_next_triangular(rng, lo, mode, hi) &
      bind(c, name='grand_keyed_next_triangular')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: lo
      real(c_double), value :: mode
      real(c_double), value :: hi
    end function

    real(c_float) function c_keyed_next_triangular_f32(rng, lo, mode, hi) &
      bind(c, name='grand_keyed_next_triangular_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: lo
      real(c_double), value :: mode
      real(c_double), value :: hi
    end function

    real(c_double) function c_keyed_next_fisher_f(rng, m, n) &
      bind(c, name='grand_keyed_next_fisher_f')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: n
    end function

    real(c_float) function c_keyed_next_fisher_f_f32(rng, m, n) &
      bind(c, name='grand_keyed_next_fisher_f_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: n
    end function

    real(c_double) function c_keyed_next_noncentral_chi_squared(rng, degrees, noncentrality) &
      bind(c, name='grand_keyed_next_noncentral_chi_squared')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
      real(c_double), value :: noncentrality
    end function

    real(c_float) function c_keyed_next_noncentral_chi_squared_f32(rng, degrees, noncentrality) &
      bind(c, name='grand_keyed_next_noncentral_chi_squared_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: degrees
      real(c_double), value :: noncentrality
    end function

    real(c_double) function c_keyed_next_noncentral_f(rng, m, n, noncentrality) &
      bind(c, name='grand_keyed_next_noncentral_f')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: n
      real(c_double), value :: noncentrality
    end function

    real(c_float) function c_keyed_next_noncentral_f_f32(rng, m, n, noncentrality) &
      bind(c, name='grand_keyed_next_noncentral_f_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: m
      real(c_double), value :: n
      real(c_double), value :: noncentrality
    end function

    real(c_double) function c_keyed_next_inverse_gaussian(rng, mean, shape) &
      bind(c, name='grand_keyed_next_inverse_gaussian')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: shape
    end function

    real(c_float) function c_keyed_next_inverse_gaussian_f32(rng, mean, shape) &
      bind(c, name='grand_keyed_next_inverse_gaussian_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
      real(c_double), value :: shape
    end function

    real(c_double) function c_keyed_next_henyey_greenstein(rng, g) &
      bind(c, name='grand_keyed_next_henyey_greenstein')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: g
    end function

    real(c_float) function c_keyed_next_henyey_greenstein_f32(rng, g) &
      bind(c, name='grand_keyed_next_henyey_greenstein_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: g
    end function

    integer(c_int64_t) function c_keyed_next_poisson(rng, mean) &
      bind(c, name='grand_keyed_next_poisson')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: mean
    end function

    integer(c_int64_t) function c_keyed_next_binomial(rng, trials, p) &
      bind(c, name='grand_keyed_next_binomial')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int64_t), value :: trials
      real(c_double), value :: p
    end function

    integer(c_int64_t) function c_keyed_next_bernoulli(rng, p) &
      bind(c, name='grand_keyed_next_bernoulli')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: p
    end function

    integer(c_int64_t) function c_keyed_next_geometric(rng, p) &
      bind(c, name='grand_keyed_next_geometric')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: p
    end function

    integer(c_int64_t) function c_keyed_next_negative_binomial(rng, k, p) &
      bind(c, name='grand_keyed_next_negative_binomial')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: k
      real(c_double), value :: p
    end function

    integer(c_int64_t) function c_keyed_next_hypergeometric(rng, good, bad, taken) &
      bind(c, name='grand_keyed_next_hypergeometric')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int64_t), value :: good
      integer(c_int64_t), value :: bad
      integer(c_int64_t), value :: taken
    end function

    integer(c_int64_t) function c_keyed_next_zipf(rng, a) &
      bind(c, name='grand_keyed_next_zipf')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: a
    end function

    integer(c_int64_t) function c_keyed_next_log_series(rng, p) &
      bind(c, name='grand_keyed_next_log_series')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), value :: p
    end function

    integer(c_int64_t) function c_keyed_next_uniform_int(rng, lo, hi) bind(c, name='grand_keyed_next_uniform_int')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int64_t), value :: lo, hi
    end function

    integer(c_int64_t) function c_keyed_next_pick(rng, weights, n) bind(c, name='grand_keyed_next_pick')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: n
    end function

    subroutine c_keyed_next_direction(rng, x, dimension) bind(c, name='grand_keyed_next_direction')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), intent(out) :: x(*)
      integer(c_int), value :: dimension
    end subroutine

    subroutine c_keyed_next_dirichlet_real64(rng, x, alphas, d) bind(c, name='grand_keyed_next_dirichlet')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_double), intent(out) :: x(*)
      real(c_double), intent(in) :: alphas(*)
      integer(c_size_t), value :: d
    end subroutine

    subroutine c_keyed_next_dirichlet_real32(rng, x, alphas, d) bind(c, name='grand_keyed_next_dirichlet_f32')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      real(c_float), intent(out) :: x(*)
      real(c_double), intent(in) :: alphas(*)
      integer(c_size_t), value :: d
    end subroutine

    subroutine c_keyed_next_multinomial(rng, k, trials, weights, d) bind(c, name='grand_keyed_next_multinomial')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int64_t), intent(out) :: k(*)
      integer(c_int64_t), value :: trials
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: d
    end subroutine

    subroutine c_keyed_next_urn(rng, k, counts, d, taken) bind(c, name='grand_keyed_next_multivariate_hypergeometric')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int64_t), intent(out) :: k(*)
      integer(c_int64_t), intent(in) :: counts(*)
      integer(c_size_t), value :: d
      integer(c_int64_t), value :: taken
    end subroutine

    real(c_double) function c_keyed_next_density(rng, d) bind(c, name='grand_keyed_next_density')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      type(c_ptr), value :: d
    end function

    integer(c_int64_t) function c_keyed_next_discrete(rng, d) bind(c, name='grand_keyed_next_discrete')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      type(c_ptr), value :: d
    end function

    integer(c_int64_t) function c_keyed_next_bits(rng) bind(c, name='grand_keyed_next_bits')
      import
      integer(c_int64_t), intent(inout) :: rng(*)
    end function
  end interface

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

  pure recursive type(c_ptr) function address_of(part)
    type(grand_part), intent(in), optional, target :: part
    address_of = c_null_ptr
    if (present(part)) address_of = c_loc(part%place)
  end function

  pure recursive function array_real32_0(x) result(a)
    real(real32), intent(in), target :: x
    type(c_array) :: a
    integer(int64) :: i(0:0)
    integer :: d
    a%rank = 0
    a%type = c_real32
    a%extent(:0) = shape(x, int64)
    if (any(a%extent(:0) == 0)) return
    do d = 0, 0
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x)
    end do
  end function

  pure recursive function array_real32_1(x) result(a)
    real(real32), intent(in), target :: x(:)
    type(c_array) :: a
    integer(int64) :: i(0:1)
    integer :: d
    a%rank = 1
    a%type = c_real32
    a%extent(:1) = shape(x, int64)
    if (any(a%extent(:1) == 0)) return
    do d = 0, 1
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x(i(1)))
    end do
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

  pure recursive function array_int32_0(x) result(a)
    integer(int32), intent(in), target :: x
    type(c_array) :: a
    integer(int64) :: i(0:0)
    integer :: d
    a%rank = 0
    a%type = c_int32
    a%extent(:0) = shape(x, int64)
    if (any(a%extent(:0) == 0)) return
    do d = 0, 0
      i = 1
      if (d > 0) i(d) = min(2_int64, a%extent(max(d, 1)))
      a%address(d) = c_loc(x)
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

  pure recursive type(c_law) function gumbel_as_c_law(self) result(law)
    class(grand_gumbel), intent(in), target :: self
    law = c_law_gumbel(self%location, self%scale)
  end function

  pure recursive type(c_law) function logistic_as_c_law(self) result(law)
    class(grand_logistic), intent(in), target :: self
    law = c_law_logistic(self%location, self%scale)
  end function

  pure recursive type(c_law) function pareto_as_c_law(self) result(law)
    class(grand_pareto), intent(in), target :: self
    law = c_law_pareto(self%shape, self%scale)
  end function

  pure recursive type(c_law) function power_as_c_law(self) result(law)
    class(grand_power), intent(in), target :: self
    law = c_law_power(self%a)
  end function

  pure recursive type(c_law) function triangular_as_c_law(self) result(law)
    class(grand_triangular), intent(in), target :: self
    law = c_law_triangular(self%lo, self%mode, self%hi)
  end function

  pure recursive type(c_law) function fisher_f_as_c_law(self) result(law)
    class(grand_fisher_f), intent(in), target :: self
    law = c_law_fisher_f(self%m, self%n)
  end function

  pure recursive type(c_law) function noncentral_chi_squared_as_c_law(self) result(law)
    class(grand_noncentral_chi_squared), intent(in), target :: self
    law = c_law_noncentral_chi_squared(self%degrees, self%noncentrality)
  end function

  pure recursive type(c_law) function noncentral_f_as_c_law(self) result(law)
    class(grand_noncentral_f), intent(in), target :: self
    law = c_law_noncentral_f(self%m, self%n, self%noncentrality)
  end function

  pure recursive type(c_law) function inverse_gaussian_as_c_law(self) result(law)
    class(grand_inverse_gaussian), intent(in), target :: self
    law = c_law_inverse_gaussian(self%mean, self%shape)
  end function

  pure recursive type(c_law) function henyey_greenstein_as_c_law(self) result(law)
    class(grand_henyey_greenstein), intent(in), target :: self
    law = c_law_henyey_greenstein(self%g)
  end function

  pure recursive type(c_law) function hypergeometric_as_c_law(self) result(law)
    class(grand_hypergeometric), intent(in), target :: self
    law = c_law_hypergeometric(self%good, self%bad, self%taken)
  end function

  pure recursive type(c_law) function zipf_as_c_law(self) result(law)
    class(grand_zipf), intent(in), target :: self
    law = c_law_zipf(self%a)
  end function

  pure recursive type(c_law) function log_series_as_c_law(self) result(law)
    class(grand_log_series), intent(in), target :: self
    law = c_law_log_series(self%p)
  end function

  ! ======== Laws with parameters for each element ========

  pure recursive function elements_real64_1(values) result(elements)
    real(real64), intent(in), pointer :: values(:)
    type(grand_elements) :: elements
    integer(int64) :: i(0:1), last(0:1)
    integer :: d
    if (.not. associated(values)) return
    associate (a => elements%argument)
      a%form = c_elements_form
      a%rank = 1_c_int16_t
      a%type = int(c_real64, c_int16_t)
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

  pure recursive function elements_int32_2(values) result(elements)
    integer(int32), intent(in), pointer :: values(:,:)
    type(grand_elements) :: elements
    integer(int64) :: i(0:2), last(0:2)
    integer :: d
    if (.not. associated(values)) return
    associate (a => elements%argument)
      a%form = c_elements_form
      a%rank = 2_c_int16_t
      a%type = int(c_int32, c_int16_t)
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

  pure recursive type(c_law) function each_normal_as_c_law(self) result(law)
    class(grand_each_normal), intent(in), target :: self
    call c_each(law, 1_c_int, 2_c_int, &
                [c_loc(self%mean), c_loc(self%stddev)])
  end function

  pure recursive type(c_law) function each_exponential_as_c_law(self) result(law)
    class(grand_each_exponential), intent(in), target :: self
    call c_each(law, 2_c_int, 1_c_int, &
                [c_loc(self%rate)])
  end function

  pure recursive type(c_law) function each_uniform_as_c_law(self) result(law)
    class(grand_each_uniform), intent(in), target :: self
    call c_each(law, 3_c_int, 2_c_int, &
                [c_loc(self%lo), c_loc(self%hi)])
  end function

  pure recursive type(c_law) function each_truncated_normal_as_c_law(self) result(law)
    class(grand_each_truncated_normal), intent(in), target :: self
    call c_each(law, 4_c_int, 4_c_int, &
                [c_loc(self%mean), c_loc(self%stddev), c_loc(self%lo), c_loc(self%hi)])
  end function

  pure recursive type(c_law) function each_gamma_as_c_law(self) result(law)
    class(grand_each_gamma), intent(in), target :: self
    call c_each(law, 5_c_int, 2_c_int, &
                [c_loc(self%shape), c_loc(self%scale)])
  end function

  pure recursive function each_chi_squared_of(degrees) result(law)
    class(*), intent(in) :: degrees
    type(grand_each_chi_squared) :: law
    call keep(law%degrees, degrees)
  end function

  pure recursive type(c_law) function each_chi_squared_as_c_law(self) result(law)
    class(grand_each_chi_squared), intent(in), target :: self
    call c_each(law, 6_c_int, 1_c_int, &
                [c_loc(self%degrees)])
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

  pure recursive function each_student_t_of(degrees) result(law)
    class(*), intent(in) :: degrees
    type(grand_each_student_t) :: law
    call keep(law%degrees, degrees)
  end function

  pure recursive type(c_law) function each_student_t_as_c_law(self) result(law)
    class(grand_each_student_t), intent(in), target :: self
    call c_each(law, 8_c_int, 1_c_int, &
                [c_loc(self%degrees)])
  end function

  pure recursive function each_lognormal_of(m, s) result(law)
    class(*), intent(in), optional :: m
    class(*), intent(in), optional :: s
    type(grand_each_lognormal) :: law
    call keep(law%m, m, 0.0_real64)
    call keep(law%s, s, 1.0_real64)
  end function

  pure recursive type(c_law) function each_lognormal_as_c_law(self) result(law)
    class(grand_each_lognormal), intent(in), target :: self
    call c_each(law, 9_c_int, 2_c_int, &
                [c_loc(self%m), c_loc(self%s)])
  end function

  pure recursive function each_laplace_of(location, scale) result(law)
    class(*), intent(in), optional :: location
    class(*), intent(in), optional :: scale
    type(grand_each_laplace) :: law
    call keep(law%location, location, 0.0_real64)
    call keep(law%scale, scale, 1.0_real64)
  end function

  pure recursive type(c_law) function each_laplace_as_c_law(self) result(law)
    class(grand_each_laplace), intent(in), target :: self
    call c_each(law, 10_c_int, 2_c_int, &
                [c_loc(self%location), c_loc(self%scale)])
  end function

  pure recursive function each_cauchy_of(location, scale) result(law)
    class(*), intent(in), optional :: location
    class(*), intent(in), optional :: scale
    type(grand_each_cauchy) :: law
    call keep(law%location, location, 0.0_real64)
    call keep(law%scale, scale, 1.0_real64)
  end function

  pure recursive type(c_law) function each_cauchy_as_c_law(self) result(law)
    class(grand_each_cauchy), intent(in), target :: self
    call c_each(law, 11_c_int, 2_c_int, &
                [c_loc(self%location), c_loc(self%scale)])
  end function

  pure recursive function each_weibull_of(shape, scale) result(law)
    class(*), intent(in) :: shape
    class(*), intent(in), optional :: scale
    type(grand_each_weibull) :: law
    call keep(law%shape, shape)
    call keep(law%scale, scale, 1.0_real64)
  end function

  pure recursive type(c_law) function each_weibull_as_c_law(self) result(law)
    class(grand_each_weibull), intent(in), target :: self
    call c_each(law, 12_c_int, 2_c_int, &
                [c_loc(self%shape), c_loc(self%scale)])
  end function

  pure recursive function each_rayleigh_of(sigma) result(law)
    class(*), intent(in), optional :: sigma
    type(grand_each_rayleigh) :: law
    call keep(law%sigma, sigma, 1.0_real64)
  end function

  pure recursive type(c_law) function each_rayleigh_as_c_law(self) result(law)
    class(grand_each_rayleigh), intent(in), target :: self
    call c_each(law, 13_c_int, 1_c_int, &
                [c_loc(self%sigma)])
  end function

  pure recursive function each_von_mises_of(mean, kappa) result(law)
    class(*), intent(in) :: mean
    class(*), intent(in) :: kappa
    type(grand_each_von_mises) :: law
    call keep(law%mean, mean)
    call keep(law%kappa, kappa)
  end function

  pure recursive type(c_law) function each_von_mises_as_c_law(self) result(law)
    class(grand_each_von_mises), intent(in), target :: self
    call c_each(law, 14_c_int, 2_c_int, &
                [c_loc(self%mean), c_loc(self%kappa)])
  end function

  pure recursive function each_maxwell_of(sigma) result(law)
    class(*), intent(in), optional :: sigma
    type(grand_each_maxwell) :: law
    call keep(law%sigma, sigma, 1.0_real64)
  end function

  pure recursive type(c_law) function each_maxwell_as_c_law(self) result(law)
    class(grand_each_maxwell), intent(in), target :: self
    call c_each(law, 15_c_int, 1_c_int, &
                [c_loc(self%sigma)])
  end function

  pure recursive function each_maxwell_juttner_of(theta) result(law)
    class(*), intent(in) :: theta
    type(grand_each_maxwell_juttner) :: law
    call keep(law%theta, theta)
  end function

  pure recursive type(c_law) function each_maxwell_juttner_as_c_law(self) result(law)
    class(grand_each_maxwell_juttner), intent(in), target :: self
    call c_each(law, 16_c_int, 1_c_int, &
                [c_loc(self%theta)])
  end function

  pure recursive type(c_law) function each_poisson_as_c_law(self) result(law)
    class(grand_each_poisson), intent(in), target :: self
    call c_each(law, 17_c_int, 1_c_int, &
                [c_loc(self%mean)])
  end function

  pure recursive type(c_law) function each_binomial_as_c_law(self) result(law)
    class(grand_each_binomial), intent(in), target :: self
    call c_each(law, 18_c_int, 2_c_int, &
                [c_loc(self%trials), c_loc(self%p)])
  end function

  pure recursive type(c_law) function each_bernoulli_as_c_law(self) result(law)
    class(grand_each_bernoulli), intent(in), target :: self
    call c_each(law, 19_c_int, 1_c_int, &
                [c_loc(self%p)])
  end function

  pure recursive function each_geometric_of(p) result(law)
    class(*), intent(in), optional :: p
    type(grand_each_geometric) :: law
    call keep(law%p, p, 0.5_real64)
  end function

  pure recursive type(c_law) function each_geometric_as_c_law(self) result(law)
    class(grand_each_geometric), intent(in), target :: self
    call c_each(law, 20_c_int, 1_c_int, &
                [c_loc(self%p)])
  end function

  pure recursive function each_negative_binomial_of(k, p) result(law)
    class(*), intent(in) :: k
    class(*), intent(in) :: p
    type(grand_each_negative_binomial) :: law
    call keep(law%k, k)
    call keep(law%p, p)
  end function

  pure recursive type(c_law) function each_negative_binomial_as_c_law(self) result(law)
    class(grand_each_negative_binomial), intent(in), target :: self
    call c_each(law, 21_c_int, 2_c_int, &
                [c_loc(self%k), c_loc(self%p)])
  end function

  pure recursive type(c_law) function each_uniform_int_as_c_law(self) result(law)
    class(grand_each_uniform_int), intent(in), target :: self
    call c_each(law, 22_c_int, 2_c_int, &
                [c_loc(self%lo), c_loc(self%hi)])
  end function

  pure recursive function each_gumbel_of(location, scale) result(law)
    class(*), intent(in), optional :: location
    class(*), intent(in), optional :: scale
    type(grand_each_gumbel) :: law
    call keep(law%location, location, 0.0_real64)
    call keep(law%scale, scale, 1.0_real64)
  end function

  pure recursive type(c_law) function each_gumbel_as_c_law(self) result(law)
    class(grand_each_gumbel), intent(in), target :: self
    call c_each(law, 24_c_int, 2_c_int, &
                [c_loc(self%location), c_loc(self%scale)])
  end function

  pure recursive function each_logistic_of(location, scale) result(law)
    class(*), intent(in), optional :: location
    class(*), intent(in), optional :: scale
    type(grand_each_logistic) :: law
    call keep(law%location, location, 0.0_real64)
    call keep(law%scale, scale, 1.0_real64)
  end function

  pure recursive type(c_law) function each_logistic_as_c_law(self) result(law)
    class(grand_each_logistic), intent(in), target :: self
    call c_each(law, 25_c_int, 2_c_int, &
                [c_loc(self%location), c_loc(self%scale)])
  end function

  pure recursive function each_pareto_of(shape, scale) result(law)
    class(*), intent(in) :: shape
    class(*), intent(in), optional :: scale
    type(grand_each_pareto) :: law
    call keep(law%shape, shape)
    call keep(law%scale, scale, 1.0_real64)
  end function

  pure recursive type(c_law) function each_pareto_as_c_law(self) result(law)
    class(grand_each_pareto), intent(in), target :: self
    call c_each(law, 26_c_int, 2_c_int, &
                [c_loc(self%shape), c_loc(self%scale)])
  end function

  pure recursive function each_power_of(a) result(law)
    class(*), intent(in) :: a
    type(grand_each_power) :: law
    call keep(law%a, a)
  end function

  pure recursive type(c_law) function each_power_as_c_law(self) result(law)
    class(grand_each_power), intent(in), target :: self
    call c_each(law, 27_c_int, 1_c_int, &
                [c_loc(self%a)])
  end function

  pure recursive function each_triangular_of(lo, mode, hi) result(law)
    class(*), intent(in) :: lo
    class(*), intent(in) :: mode
    class(*), intent(in) :: hi
    type(grand_each_triangular) :: law
    call keep(law%lo, lo)
    call keep(law%mode, mode)
    call keep(law%hi, hi)
  end function

  pure recursive type(c_law) function each_triangular_as_c_law(self) result(law)
    class(grand_each_triangular), intent(in), target :: self
    call c_each(law, 28_c_int, 3_c_int, &
                [c_loc(self%lo), c_loc(self%mode), c_loc(self%hi)])
  end function

  pure recursive function each_fisher_f_of(m, n) result(law)
    class(*), intent(in) :: m
    class(*), intent(in) :: n
    type(grand_each_fisher_f) :: law
    call keep(law%m, m)
    call keep(law%n, n)
  end function

  pure recursive type(c_law) function each_fisher_f_as_c_law(self) result(law)
    class(grand_each_fisher_f), intent(in), target :: self
    call c_each(law, 29_c_int, 2_c_int, &
                [c_loc(self%m), c_loc(self%n)])
  end function

  pure recursive function each_noncentral_chi_squared_of(degrees, noncentrality) result(law)
    class(*), intent(in) :: degrees
    class(*), intent(in) :: noncentrality
    type(grand_each_noncentral_chi_squared) :: law
    call keep(law%degrees, degrees)
    call keep(law%noncentrality, noncentrality)
  end function

  pure recursive type(c_law) function each_noncentral_chi_squared_as_c_law(self) result(law)
    class(grand_each_noncentral_chi_squared), intent(in), target :: self
    call c_each(law, 30_c_int, 2_c_int, &
                [c_loc(self%degrees), c_loc(self%noncentrality)])
  end function

  pure recursive function each_noncentral_f_of(m, n, noncentrality) result(law)
    class(*), intent(in) :: m
    class(*), intent(in) :: n
    class(*), intent(in) :: noncentrality
    type(grand_each_noncentral_f) :: law
    call keep(law%m, m)
    call keep(law%n, n)
    call keep(law%noncentrality, noncentrality)
  end function

  pure recursive type(c_law) function each_noncentral_f_as_c_law(self) result(law)
    class(grand_each_noncentral_f), intent(in), target :: self
    call c_each(law, 31_c_int, 3_c_int, &
                [c_loc(self%m), c_loc(self%n), c_loc(self%noncentrality)])
  end function

  pure recursive function each_inverse_gaussian_of(mean, shape) result(law)
    class(*), intent(in) :: mean
    class(*), intent(in) :: shape
    type(grand_each_inverse_gaussian) :: law
    call keep(law%mean, mean)
    call keep(law%shape, shape)
  end function

  pure recursive type(c_law) function each_inverse_gaussian_as_c_law(self) result(law)
    class(grand_each_inverse_gaussian), intent(in), target :: self
    call c_each(law, 32_c_int, 2_c_int, &
                [c_loc(self%mean), c_loc(self%shape)])
  end function

  pure recursive function each_henyey_greenstein_of(g) result(law)
    class(*), intent(in) :: g
    type(grand_each_henyey_greenstein) :: law
    call keep(law%g, g)
  end function

  pure recursive type(c_law) function each_henyey_greenstein_as_c_law(self) result(law)
    class(grand_each_henyey_greenstein), intent(in), target :: self
    call c_each(law, 33_c_int, 1_c_int, &
                [c_loc(self%g)])
  end function

  pure recursive function each_hypergeometric_of(good, bad, taken) result(law)
    class(*), intent(in) :: good
    class(*), intent(in) :: bad
    class(*), intent(in) :: taken
    type(grand_each_hypergeometric) :: law
    call keep(law%good, good)
    call keep(law%bad, bad)
    call keep(law%taken, taken)
  end function

  pure recursive type(c_law) function each_hypergeometric_as_c_law(self) result(law)
    class(grand_each_hypergeometric), intent(in), target :: self
    call c_each(law, 34_c_int, 3_c_int, &
                [c_loc(self%good), c_loc(self%bad), c_loc(self%taken)])
  end function

  pure recursive function each_zipf_of(a) result(law)
    class(*), intent(in) :: a
    type(grand_each_zipf) :: law
    call keep(law%a, a)
  end function

  pure recursive type(c_law) function each_zipf_as_c_law(self) result(law)
    class(grand_each_zipf), intent(in), target :: self
    call c_each(law, 35_c_int, 1_c_int, &
                [c_loc(self%a)])
  end function

  pure recursive function each_log_series_of(p) result(law)
    class(*), intent(in) :: p
    type(grand_each_log_series) :: law
    call keep(law%p, p)
  end function

  pure recursive type(c_law) function each_log_series_as_c_law(self) result(law)
    class(grand_each_log_series), intent(in), target :: self
    call c_each(law, 36_c_int, 1_c_int, &
                [c_loc(self%p)])
  end function

  pure recursive function each_dirichlet_of(alphas) result(law)
    class(*), intent(in) :: alphas
    type(grand_each_dirichlet) :: law
    call keep(law%alphas, alphas)
  end function

  pure recursive type(c_law) function each_dirichlet_as_c_law(self) result(law)
    class(grand_each_dirichlet), intent(in), target :: self
    call c_each(law, 10000_c_int, 1_c_int, &
                [c_loc(self%alphas)])
  end function

  pure recursive function each_multinomial_of(trials, weights) result(law)
    class(*), intent(in) :: trials
    class(*), intent(in) :: weights
    type(grand_each_multinomial) :: law
    call keep(law%trials, trials)
    call keep(law%weights, weights)
  end function

  pure recursive type(c_law) function each_multinomial_as_c_law(self) result(law)
    class(grand_each_multinomial), intent(in), target :: self
    call c_each(law, 10001_c_int, 2_c_int, &
                [c_loc(self%trials), c_loc(self%weights)])
  end function

  pure recursive function each_multivariate_hypergeometric_of(counts, taken) result(law)
    class(*), intent(in) :: counts
    class(*), intent(in) :: taken
    type(grand_each_multivariate_hypergeometric) :: law
    call keep(law%counts, counts)
    call keep(law%taken, taken)
  end function

  pure recursive type(c_law) function each_multivariate_hypergeometric_as_c_law(self) result(law)
    class(grand_each_multivariate_hypergeometric), intent(in), target :: self
    call c_each(law, 10002_c_int, 2_c_int, &
                [c_loc(self%counts), c_loc(self%taken)])
  end function

  ! ======== Densities ========

  recursive real(real64) function plain_function_at(self, x)
    class(plain_function), intent(in) :: self
    real(real64), intent(in) :: x
    plain_function_at = self%f(x)
  end function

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

  pure recursive real(real64) function given(x, default)
    real(real64), intent(in), optional :: x
    real(real64), intent(in) :: default
    given = default
    if (present(x)) given = x
  end function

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

  !> The same for entries that may be off by `tolerance`, from 0 to 1, times their two standard deviations.
  recursive subroutine multivariate_normal_with_tolerance(self, mean, covariance, tolerance, stat, errmsg)
    class(grand_multivariate_normal), intent(inout) :: self
    real(real64), intent(in) :: mean(:), covariance(:, :), tolerance
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(c_double), allocatable :: rows(:, :)
    type(c_outcome) :: outcome
    call take_rows(self, covariance, all(shape(covariance, int64) == size(mean, kind=int64)), &
                   'grand: multivariate_normal: covariance must have a row and a column for each element of mean', &
                   rows, stat, errmsg)
    if (.not. allocated(rows)) return
    outcome%status = c_multivariate_normal_create(self%handle, mean, rows, size(mean, kind=c_size_t), tolerance, &
                                                  outcome%error)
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

  impure elemental subroutine multivariate_normal_destroy(self)
    class(grand_multivariate_normal), intent(inout) :: self
    call c_multivariate_normal_destroy(self%handle)
    self%handle = c_null_ptr
  end subroutine

  pure recursive type(c_law) function multivariate_normal_as_c_law(self) result(law)
    class(grand_multivariate_normal), intent(in), target :: self
    law = c_law_multivariate_normal(self%handle)
  end function

  ! ======== Vectors that share out a total ========

  pure recursive function dirichlet_of_real32(alphas) result(law)
    real(real32), intent(in) :: alphas(:)
    type(grand_dirichlet) :: law
    allocate (law%entries(size(alphas, kind=int64)))
    law%entries(:) = real(alphas, real64)
  end function

  pure recursive function multinomial_of_real32(trials, weights) result(law)
    class(*), intent(in) :: trials
    real(real32), intent(in) :: weights(:)
    type(grand_multinomial) :: law
    law%which = 1
    law%total = integer_of('trials', trials, 0)
    allocate (law%entries(size(weights, kind=int64)))
    law%entries(:) = real(weights, real64)
  end function

  pure recursive function dirichlet_of_real64(alphas) result(law)
    real(real64), intent(in) :: alphas(:)
    type(grand_dirichlet) :: law
    allocate (law%entries(size(alphas, kind=int64)))
    law%entries(:) = real(alphas, real64)
  end function

  pure recursive function multinomial_of_real64(trials, weights) result(law)
    class(*), intent(in) :: trials
    real(real64), intent(in) :: weights(:)
    type(grand_multinomial) :: law
    law%which = 1
    law%total = integer_of('trials', trials, 0)
    allocate (law%entries(size(weights, kind=int64)))
    law%entries(:) = real(weights, real64)
  end function

  pure recursive function urn_of_int32(counts, taken) result(law)
    integer(int32), intent(in) :: counts(:)
    class(*), intent(in) :: taken
    type(grand_multivariate_hypergeometric) :: law
    law%which = 2
    law%total = integer_of('taken', taken, 0)
    allocate (law%entries(size(counts, kind=int64)))
    law%entries(:) = real(counts, real64)
  end function

  pure recursive function urn_of_int64(counts, taken) result(law)
    integer(int64), intent(in) :: counts(:)
    class(*), intent(in) :: taken
    type(grand_multivariate_hypergeometric) :: law
    law%which = 2
    law%total = integer_of('taken', taken, 0)
    allocate (law%entries(size(counts, kind=int64)))
    law%entries(:) = real(counts, real64)
  end function

  pure recursive type(c_law) function composition_as_c_law(self) result(law)
    class(composition), intent(in), target :: self
    law = c_law_composition(self%which, c_null_ptr, 0_c_size_t, self%total)
    if (.not. allocated(self%entries)) return
    if (size(self%entries, kind=int64) == 0) return
    law = c_law_composition(self%which, c_loc(self%entries), size(self%entries, kind=c_size_t), self%total)
  end function

  ! ======== Floats that are rounded doubles ========

  pure recursive function rounded_of(distribution) result(law)
    class(grand_distribution), intent(in), target :: distribution
    type(grand_rounded) :: law
    select type (distribution)
    class is (composition)
      call copy_composition(law%vectors, distribution)
    class is (grand_rounded)
      law%is_made = distribution%is_made
      if (law%is_made) call c_keep_rounded(law%kept, distribution%as_c_law())
      call copy_composition(law%vectors, distribution%vectors)
    class default
      law%is_made = .true.
      call c_keep_rounded(law%kept, distribution%as_c_law())
    end select
  end function

  pure recursive subroutine copy_composition(copy, original)
    type(composition), intent(inout) :: copy
    class(composition), intent(in) :: original
    copy%which = original%which
    copy%total = original%total
    if (allocated(original%entries)) copy%entries = original%entries
  end subroutine

  ! The floats of a composition are rounded doubles already.
  pure recursive type(c_law) function rounded_as_c_law(self) result(law)
    class(grand_rounded), intent(in), target :: self
    if (self%is_made) then
      call c_law_rounded(law, self%kept)
    else
      law = composition_as_c_law(self%vectors)
    end if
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

  ! ---- Fills ----

  ! The quickest way to one normal, exponential or uniform. If `done` is 0, the general way must follow.
  pure recursive subroutine draw_basic(self, x, type, distribution, done)
    class(grand_generator), intent(inout) :: self
    type(c_ptr), value :: x
    integer(c_int), value :: type
    class(grand_distribution), intent(in) :: distribution
    integer(c_int), intent(out) :: done
    done = 0
    if (.not. allocated(self%storage)) return
    select type (distribution)
    type is (grand_normal)
      call c_draw_basic(self%storage, x, type, 1_c_int, distribution%mean, distribution%stddev, done)
    type is (grand_exponential)
      call c_draw_basic(self%storage, x, type, 2_c_int, distribution%rate, 0.0_real64, done)
    type is (grand_uniform)
      call c_draw_basic(self%storage, x, type, 3_c_int, distribution%lo, distribution%hi, done)
    end select
  end subroutine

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

  pure recursive subroutine fill_real32_0(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    integer(c_int) :: done
    done = 0
    if (.not. present(part)) call draw_basic(self, c_loc(x), c_real32, distribution, done)
    if (done /= 0 .and. present(stat)) call set_stat(stat, grand_ok)
    if (done == 0) call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_real32_1(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
  end subroutine

  pure recursive subroutine fill_real64_0(self, x, distribution, stat, errmsg, part)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional :: part
    integer(c_int) :: done
    done = 0
    if (.not. present(part)) call draw_basic(self, c_loc(x), c_real64, distribution, done)
    if (done /= 0 .and. present(stat)) call set_stat(stat, grand_ok)
    if (done == 0) call fill_array(self, array_of(x), distribution%as_c_law(), stat, errmsg, part)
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

  ! ======== Keyed noise ========

  pure recursive integer(c_int8_t) function flag(condition)
    logical, intent(in) :: condition
    flag = merge(1_c_int8_t, 0_c_int8_t, condition)
  end function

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
    call c_keyed_fill(self%storage, x, integer_of('step', step, 0), ids, seconds, flag(present(second_ids)), &
                      distribution%as_c_law(), integer_of('first_component', first_component, 1), outcome)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive subroutine fill_real64_1_by_int32( &
    self, x, step, ids, distribution, stat, errmsg, first_component)
    class(grand_keyed), intent(in) :: self
    real(real64), intent(inout), target :: x(:)
    class(*), intent(in) :: step
    integer(int32), intent(in), target :: ids(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first_component
    call fill_keyed(self, array_of(x), step, array_of(ids), distribution, first_component, stat, errmsg)
  end subroutine

  pure recursive function keyed_real64( &
    self, step, id, second_id, pairs, component, distribution, mold) result(x)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step, id, second_id, component
    logical, intent(in) :: pairs
    class(grand_distribution), intent(in), target :: distribution
    real(real64), intent(in), optional :: mold
    real(real64) :: x
    real(real64), target :: cell ! ifx would not see that a result is defined through its address
    type(c_outcome) :: outcome
    if (present(mold)) continue ! it has chosen this function, and has no other use
    call c_keyed_draw(self%storage, c_loc(cell), c_real64, step, id, second_id, flag(pairs), &
                      component, distribution%as_c_law(), outcome)
    x = cell
    if (outcome%status /= grand_ok) call report(outcome)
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

  ! ======== One sample at a time ========

  pure recursive subroutine stop_unready_draws()
    call stop_with('grand: the draws need a call of init or restore first')
  end subroutine

  pure recursive subroutine stop_unready_keyed_draws()
    call stop_with('grand: keyed: the draws must come from at, at_pair or spawn')
  end subroutine

  pure recursive real(real64) function widened(value, default)
    real(real32), intent(in), optional :: value
    real(real64), intent(in) :: default
    widened = default
    if (present(value)) widened = value
  end function

  pure recursive subroutine start_draws(storage, seed, stream, outcome)
    integer(c_int64_t), allocatable, intent(out) :: storage(:)
    integer(int64), intent(in) :: seed, stream
    type(c_outcome), intent(out) :: outcome
    allocate (storage(c_draws_size()))
    call c_draws_start(storage, seed, stream, outcome)
  end subroutine

  pure recursive subroutine draws_init_int32_int32(self, seed, stream, stat, errmsg)
    class(grand_draws), intent(inout) :: self
    integer(int32), intent(in) :: seed
    integer(int32), intent(in) :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int64_t), allocatable :: storage(:)
    type(c_outcome) :: outcome
    call start_draws(storage, int(seed, int64), integer_of('stream', stream, 0), outcome)
    if (outcome%status == grand_ok) call move_alloc(storage, self%storage)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive type(grand_keyed_draws) function at_int32_int32(self, step, id, first_component) result(rng)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int32), intent(in) :: id
    class(*), intent(in), optional :: first_component
    call c_keyed_at(rng%storage, self%storage, int(step, int64), int(id, int64), 0_int64, flag(.false.), &
                    integer_of('first_component', first_component, 1))
  end function

  pure recursive type(grand_keyed_draws) function at_pair_int32_int32( &
    self, step, first_id, second_id, first_component) result(rng)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int32), intent(in) :: first_id, second_id
    class(*), intent(in), optional :: first_component
    call c_keyed_at(rng%storage, self%storage, int(step, int64), int(first_id, int64), int(second_id, int64), &
                    flag(.true.), integer_of('first_component', first_component, 1))
  end function

  pure recursive subroutine draws_init_int32_int64(self, seed, stream, stat, errmsg)
    class(grand_draws), intent(inout) :: self
    integer(int32), intent(in) :: seed
    integer(int64), intent(in), optional :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int64_t), allocatable :: storage(:)
    type(c_outcome) :: outcome
    call start_draws(storage, int(seed, int64), integer_of('stream', stream, 0), outcome)
    if (outcome%status == grand_ok) call move_alloc(storage, self%storage)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive type(grand_keyed_draws) function at_int32_int64(self, step, id, first_component) result(rng)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int64), intent(in) :: id
    class(*), intent(in), optional :: first_component
    call c_keyed_at(rng%storage, self%storage, int(step, int64), int(id, int64), 0_int64, flag(.false.), &
                    integer_of('first_component', first_component, 1))
  end function

  pure recursive type(grand_keyed_draws) function at_pair_int32_int64( &
    self, step, first_id, second_id, first_component) result(rng)
    class(grand_keyed), intent(in) :: self
    integer(int32), intent(in) :: step
    integer(int64), intent(in) :: first_id, second_id
    class(*), intent(in), optional :: first_component
    call c_keyed_at(rng%storage, self%storage, int(step, int64), int(first_id, int64), int(second_id, int64), &
                    flag(.true.), integer_of('first_component', first_component, 1))
  end function

  pure recursive subroutine draws_init_int64_int32(self, seed, stream, stat, errmsg)
    class(grand_draws), intent(inout) :: self
    integer(int64), intent(in) :: seed
    integer(int32), intent(in) :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int64_t), allocatable :: storage(:)
    type(c_outcome) :: outcome
    call start_draws(storage, int(seed, int64), integer_of('stream', stream, 0), outcome)
    if (outcome%status == grand_ok) call move_alloc(storage, self%storage)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive type(grand_keyed_draws) function at_int64_int32(self, step, id, first_component) result(rng)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step
    integer(int32), intent(in) :: id
    class(*), intent(in), optional :: first_component
    call c_keyed_at(rng%storage, self%storage, int(step, int64), int(id, int64), 0_int64, flag(.false.), &
                    integer_of('first_component', first_component, 1))
  end function

  pure recursive type(grand_keyed_draws) function at_pair_int64_int32( &
    self, step, first_id, second_id, first_component) result(rng)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step
    integer(int32), intent(in) :: first_id, second_id
    class(*), intent(in), optional :: first_component
    call c_keyed_at(rng%storage, self%storage, int(step, int64), int(first_id, int64), int(second_id, int64), &
                    flag(.true.), integer_of('first_component', first_component, 1))
  end function

  pure recursive subroutine draws_init_int64_int64(self, seed, stream, stat, errmsg)
    class(grand_draws), intent(inout) :: self
    integer(int64), intent(in) :: seed
    integer(int64), intent(in), optional :: stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int64_t), allocatable :: storage(:)
    type(c_outcome) :: outcome
    call start_draws(storage, int(seed, int64), integer_of('stream', stream, 0), outcome)
    if (outcome%status == grand_ok) call move_alloc(storage, self%storage)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive type(grand_keyed_draws) function at_int64_int64(self, step, id, first_component) result(rng)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step
    integer(int64), intent(in) :: id
    class(*), intent(in), optional :: first_component
    call c_keyed_at(rng%storage, self%storage, int(step, int64), int(id, int64), 0_int64, flag(.false.), &
                    integer_of('first_component', first_component, 1))
  end function

  pure recursive type(grand_keyed_draws) function at_pair_int64_int64( &
    self, step, first_id, second_id, first_component) result(rng)
    class(grand_keyed), intent(in) :: self
    integer(int64), intent(in) :: step
    integer(int64), intent(in) :: first_id, second_id
    class(*), intent(in), optional :: first_component
    call c_keyed_at(rng%storage, self%storage, int(step, int64), int(first_id, int64), int(second_id, int64), &
                    flag(.true.), integer_of('first_component', first_component, 1))
  end function

  !> The state as one word of ASCII, which C and C++ can restore too. List-directed output may break so long a word, so
  !> write it with the format '(a)'.
  recursive function draws_save(self) result(text)
    class(grand_draws), intent(in) :: self
    character(grand_draws_state_length) :: text
    character(kind=c_char) :: characters(grand_draws_state_length)
    type(c_outcome) :: outcome
    if (.not. allocated(self%storage)) call stop_unready_draws()
    outcome%status = c_draws_save(self%storage, characters, size(characters, kind=c_size_t), outcome%error)
    call report(outcome)
    text = from_c(characters, len(text))
  end function

  recursive subroutine draws_restore(self, text, stat, errmsg)
    class(grand_draws), intent(inout) :: self
    character(*), intent(in) :: text
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int64_t), allocatable :: storage(:)
    type(c_outcome) :: outcome
    call start_draws(storage, 0_int64, 0_int64, outcome)
    if (outcome%status == grand_ok) outcome%status = c_draws_restore(storage, text, len(text, c_size_t), outcome%error)
    if (outcome%status == grand_ok) call move_alloc(storage, self%storage)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive logical function draws_equal(self, other)
    class(grand_draws), intent(in) :: self, other
    if (.not. (allocated(self%storage) .and. allocated(other%storage))) call stop_unready_draws()
    draws_equal = c_draws_equal(self%storage, other%storage) /= 0
  end function

  pure recursive logical function draws_unequal(self, other)
    class(grand_draws), intent(in) :: self, other
    draws_unequal = .not. draws_equal(self, other)
  end function

  !> The component that the next call takes. The first is 1.
  pure recursive integer(int64) function keyed_component(self)
    class(grand_keyed_draws), intent(in) :: self
    if (self%storage(1) == 0) call stop_unready_keyed_draws()
    keyed_component = c_keyed_component(self%storage) + 1
  end function

  !> Takes one component, and gives a child whose samples are independent of all others.
  recursive type(grand_keyed_draws) function keyed_spawn(self) result(child)
    class(grand_keyed_draws), intent(inout) :: self
    type(c_keyed_draws) :: made
    if (self%storage(1) == 0) call stop_unready_keyed_draws()
    made = c_keyed_spawn(self%storage)
    child%storage = made%opaque
  end function

  ! ======== Sobol points and quantiles ========

  recursive subroutine sobol_start(self, dimension, seed, stream, stat, errmsg)
    class(grand_sobol), intent(inout) :: self
    class(*), intent(in) :: dimension
    class(*), intent(in), optional :: seed, stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    if (present(seed)) then
      outcome%status = c_sobol_init_scrambled(self%storage, integer_of('dimension', dimension, 0), &
                                              integer_of('seed', seed, 0), integer_of('stream', stream, 0), outcome%error)
    else if (present(stream)) then
      call fail(grand_invalid_argument, 'grand: sobol: a stream needs a seed', stat, errmsg)
      return
    else
      outcome%status = c_sobol_init(self%storage, integer_of('dimension', dimension, 0), outcome%error)
    end if
    call report(outcome, stat, errmsg)
  end subroutine

  recursive subroutine sobol_start_from(self, text, stat, errmsg)
    class(grand_sobol), intent(inout) :: self
    character(*), intent(in) :: text
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    outcome%status = c_sobol_restore(self%storage, text, len(text, c_size_t), outcome%error)
    call report(outcome, stat, errmsg)
  end subroutine

  !> 0 before init.
  pure recursive integer(int64) function sobol_dimension(self)
    class(grand_sobol), intent(in) :: self
    sobol_dimension = c_sobol_dimension(self%storage)
  end function

  !> The number of points before the next.
  pure recursive integer(int64) function sobol_position(self)
    class(grand_sobol), intent(in) :: self
    sobol_position = c_sobol_position(self%storage)
  end function

  recursive subroutine sobol_seek(self, position, stat, errmsg)
    class(grand_sobol), intent(inout) :: self
    class(*), intent(in) :: position
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    integer(int64) :: place
    place = integer_of('position', position, 0)
    if (place < 0) then
      call fail(grand_invalid_argument, 'grand: sobol: the position must be from 0 to 2^53, but is negative', stat, errmsg)
    else
      outcome%status = c_sobol_seek(self%storage, place, outcome%error)
      call report(outcome, stat, errmsg)
    end if
  end subroutine

  !> List-directed output may break so long a word, so write it with the format '(a)'.
  recursive function sobol_save(self) result(text)
    class(grand_sobol), intent(in) :: self
    character(grand_sobol_state_length) :: text
    character(kind=c_char) :: characters(grand_sobol_state_length)
    type(c_outcome) :: outcome
    outcome%status = c_sobol_save(self%storage, characters, size(characters, kind=c_size_t), outcome%error)
    call report(outcome)
    text = from_c(characters, len(text))
  end function

  pure recursive subroutine fill_points(self, x, distribution, part, stat, errmsg)
    class(grand_sobol), intent(inout) :: self
    type(c_array), intent(in), target :: x
    class(grand_distribution), intent(in), target :: distribution
    type(grand_part), intent(in), optional, target :: part
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    if (associated(self%filler)) then
      call self%filler(self%storage, x, address_of(part), distribution%as_c_law(), outcome)
      call report(outcome, stat, errmsg)
    else
      call fail(grand_invalid_argument, 'grand: sobol: the points need a successful init or restore first', stat, errmsg)
    end if
  end subroutine

  pure recursive subroutine sobol_fill_real32_2(self, x, distribution, stat, errmsg, part)
    class(grand_sobol), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional, target :: part
    call fill_points(self, array_of(x), distribution, part, stat, errmsg)
  end subroutine

  pure recursive subroutine sobol_fill_real64_1(self, x, distribution, stat, errmsg, part)
    class(grand_sobol), intent(inout) :: self
    real(real64), intent(inout), target :: x(:)
    class(grand_distribution), intent(in), target :: distribution
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(grand_part), intent(in), optional, target :: part
    call fill_points(self, array_of(x), distribution, part, stat, errmsg)
  end subroutine

  pure recursive subroutine quantile_real32_0(distribution, u, x, stat, errmsg)
    class(grand_distribution), intent(in), target :: distribution
    real(real32), intent(in), target :: u
    real(real32), intent(inout), target :: x
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    call c_quantile(distribution%as_c_law(), array_of(u), array_of(x), outcome)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive subroutine quantile_real64_1(distribution, u, x, stat, errmsg)
    class(grand_distribution), intent(in), target :: distribution
    real(real64), intent(in), target :: u(:)
    real(real64), intent(inout), target :: x(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    call c_quantile(distribution%as_c_law(), array_of(u), array_of(x), outcome)
    call report(outcome, stat, errmsg)
  end subroutine

  pure recursive subroutine quantile_int32_0(distribution, u, x, stat, errmsg)
    class(grand_distribution), intent(in), target :: distribution
    real(real64), intent(in), target :: u
    integer(int32), intent(inout), target :: x
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_outcome) :: outcome
    call c_quantile(distribution%as_c_law(), array_of(u), array_of(x), outcome)
    call report(outcome, stat, errmsg)
  end subroutine

  ! ======== The samples of a grand_draws ========

  recursive real(real64) function next_normal(self, mean, stddev) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: mean
    real(real64), intent(in), optional :: stddev
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_normal( &
      self%storage, given(mean, 0.0_real64), given(stddev, 1.0_real64))
  end function

  recursive real(real32) function next_normal_f32(self, mean, stddev) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: mean
    real(real32), intent(in), optional :: stddev
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_normal_f32( &
      self%storage, real(mean, real64), widened(stddev, 1.0_real64))
  end function

  recursive real(real64) function next_exponential(self, rate) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: rate
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_exponential( &
      self%storage, given(rate, 1.0_real64))
  end function

  recursive real(real32) function next_exponential_f32(self, rate) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: rate
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_exponential_f32( &
      self%storage, real(rate, real64))
  end function

  recursive real(real64) function next_uniform(self, lo, hi) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: lo
    real(real64), intent(in), optional :: hi
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_uniform( &
      self%storage, given(lo, 0.0_real64), given(hi, 1.0_real64))
  end function

  recursive real(real32) function next_uniform_f32(self, lo, hi) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: lo
    real(real32), intent(in), optional :: hi
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_uniform_f32( &
      self%storage, real(lo, real64), widened(hi, 1.0_real64))
  end function

  recursive real(real64) function next_truncated_normal(self, mean, stddev, lo, hi) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: mean
    real(real64), intent(in) :: stddev
    real(real64), intent(in) :: lo
    real(real64), intent(in) :: hi
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_truncated_normal( &
      self%storage, mean, stddev, lo, hi)
  end function

  recursive real(real32) function next_truncated_normal_f32(self, mean, stddev, lo, hi) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: mean
    real(real32), intent(in) :: stddev
    real(real32), intent(in) :: lo
    real(real32), intent(in) :: hi
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_truncated_normal_f32( &
      self%storage, real(mean, real64), real(stddev, real64), real(lo, real64), real(hi, real64))
  end function

  recursive real(real64) function next_gamma(self, shape, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_gamma( &
      self%storage, shape, given(scale, 1.0_real64))
  end function

  recursive real(real32) function next_gamma_f32(self, shape, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: shape
    real(real32), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_gamma_f32( &
      self%storage, real(shape, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function next_chi_squared(self, degrees) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: degrees
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_chi_squared( &
      self%storage, degrees)
  end function

  recursive real(real32) function next_chi_squared_f32(self, degrees) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: degrees
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_chi_squared_f32( &
      self%storage, real(degrees, real64))
  end function

  recursive real(real64) function next_beta(self, a, b) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: a
    real(real64), intent(in) :: b
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_beta( &
      self%storage, a, b)
  end function

  recursive real(real32) function next_beta_f32(self, a, b) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: a
    real(real32), intent(in) :: b
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_beta_f32( &
      self%storage, real(a, real64), real(b, real64))
  end function

  recursive real(real64) function next_student_t(self, degrees) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: degrees
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_student_t( &
      self%storage, degrees)
  end function

  recursive real(real32) function next_student_t_f32(self, degrees) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: degrees
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_student_t_f32( &
      self%storage, real(degrees, real64))
  end function

  recursive real(real64) function next_lognormal(self, m, s) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: m
    real(real64), intent(in), optional :: s
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_lognormal( &
      self%storage, given(m, 0.0_real64), given(s, 1.0_real64))
  end function

  recursive real(real32) function next_lognormal_f32(self, m, s) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: m
    real(real32), intent(in), optional :: s
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_lognormal_f32( &
      self%storage, real(m, real64), widened(s, 1.0_real64))
  end function

  recursive real(real64) function next_laplace(self, location, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: location
    real(real64), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_laplace( &
      self%storage, given(location, 0.0_real64), given(scale, 1.0_real64))
  end function

  recursive real(real32) function next_laplace_f32(self, location, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: location
    real(real32), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_laplace_f32( &
      self%storage, real(location, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function next_cauchy(self, location, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: location
    real(real64), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_cauchy( &
      self%storage, given(location, 0.0_real64), given(scale, 1.0_real64))
  end function

  recursive real(real32) function next_cauchy_f32(self, location, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: location
    real(real32), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_cauchy_f32( &
      self%storage, real(location, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function next_weibull(self, shape, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_weibull( &
      self%storage, shape, given(scale, 1.0_real64))
  end function

  recursive real(real32) function next_weibull_f32(self, shape, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: shape
    real(real32), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_weibull_f32( &
      self%storage, real(shape, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function next_rayleigh(self, sigma) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: sigma
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_rayleigh( &
      self%storage, given(sigma, 1.0_real64))
  end function

  recursive real(real32) function next_rayleigh_f32(self, sigma) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: sigma
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_rayleigh_f32( &
      self%storage, real(sigma, real64))
  end function

  recursive real(real64) function next_von_mises(self, mean, kappa) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: mean
    real(real64), intent(in) :: kappa
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_von_mises( &
      self%storage, mean, kappa)
  end function

  recursive real(real32) function next_von_mises_f32(self, mean, kappa) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: mean
    real(real32), intent(in) :: kappa
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_von_mises_f32( &
      self%storage, real(mean, real64), real(kappa, real64))
  end function

  recursive real(real64) function next_maxwell(self, sigma) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: sigma
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_maxwell( &
      self%storage, given(sigma, 1.0_real64))
  end function

  recursive real(real32) function next_maxwell_f32(self, sigma) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: sigma
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_maxwell_f32( &
      self%storage, real(sigma, real64))
  end function

  recursive real(real64) function next_maxwell_juttner(self, theta) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: theta
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_maxwell_juttner( &
      self%storage, theta)
  end function

  recursive real(real32) function next_maxwell_juttner_f32(self, theta) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: theta
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_maxwell_juttner_f32( &
      self%storage, real(theta, real64))
  end function

  recursive real(real64) function next_gumbel(self, location, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: location
    real(real64), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_gumbel( &
      self%storage, given(location, 0.0_real64), given(scale, 1.0_real64))
  end function

  recursive real(real32) function next_gumbel_f32(self, location, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: location
    real(real32), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_gumbel_f32( &
      self%storage, real(location, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function next_logistic(self, location, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: location
    real(real64), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_logistic( &
      self%storage, given(location, 0.0_real64), given(scale, 1.0_real64))
  end function

  recursive real(real32) function next_logistic_f32(self, location, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: location
    real(real32), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_logistic_f32( &
      self%storage, real(location, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function next_pareto(self, shape, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_pareto( &
      self%storage, shape, given(scale, 1.0_real64))
  end function

  recursive real(real32) function next_pareto_f32(self, shape, scale) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: shape
    real(real32), intent(in), optional :: scale
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_pareto_f32( &
      self%storage, real(shape, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function next_power(self, a) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: a
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_power( &
      self%storage, a)
  end function

  recursive real(real32) function next_power_f32(self, a) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: a
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_power_f32( &
      self%storage, real(a, real64))
  end function

  recursive real(real64) function next_triangular(self, lo, mode, hi) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: lo
    real(real64), intent(in) :: mode
    real(real64), intent(in) :: hi
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_triangular( &
      self%storage, lo, mode, hi)
  end function

  recursive real(real32) function next_triangular_f32(self, lo, mode, hi) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: lo
    real(real32), intent(in) :: mode
    real(real32), intent(in) :: hi
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_triangular_f32( &
      self%storage, real(lo, real64), real(mode, real64), real(hi, real64))
  end function

  recursive real(real64) function next_fisher_f(self, m, n) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: m
    real(real64), intent(in) :: n
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_fisher_f( &
      self%storage, m, n)
  end function

  recursive real(real32) function next_fisher_f_f32(self, m, n) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: m
    real(real32), intent(in) :: n
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_fisher_f_f32( &
      self%storage, real(m, real64), real(n, real64))
  end function

  recursive real(real64) function next_noncentral_chi_squared(self, degrees, noncentrality) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: degrees
    real(real64), intent(in) :: noncentrality
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_noncentral_chi_squared( &
      self%storage, degrees, noncentrality)
  end function

  recursive real(real32) function next_noncentral_chi_squared_f32(self, degrees, noncentrality) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: degrees
    real(real32), intent(in) :: noncentrality
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_noncentral_chi_squared_f32( &
      self%storage, real(degrees, real64), real(noncentrality, real64))
  end function

  recursive real(real64) function next_noncentral_f(self, m, n, noncentrality) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: m
    real(real64), intent(in) :: n
    real(real64), intent(in) :: noncentrality
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_noncentral_f( &
      self%storage, m, n, noncentrality)
  end function

  recursive real(real32) function next_noncentral_f_f32(self, m, n, noncentrality) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: m
    real(real32), intent(in) :: n
    real(real32), intent(in) :: noncentrality
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_noncentral_f_f32( &
      self%storage, real(m, real64), real(n, real64), real(noncentrality, real64))
  end function

  recursive real(real64) function next_inverse_gaussian(self, mean, shape) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: mean
    real(real64), intent(in) :: shape
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_inverse_gaussian( &
      self%storage, mean, shape)
  end function

  recursive real(real32) function next_inverse_gaussian_f32(self, mean, shape) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: mean
    real(real32), intent(in) :: shape
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_inverse_gaussian_f32( &
      self%storage, real(mean, real64), real(shape, real64))
  end function

  recursive real(real64) function next_henyey_greenstein(self, g) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: g
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_henyey_greenstein( &
      self%storage, g)
  end function

  recursive real(real32) function next_henyey_greenstein_f32(self, g) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: g
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_henyey_greenstein_f32( &
      self%storage, real(g, real64))
  end function

  recursive integer(int64) function next_poisson(self, mean) result(drawn)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: mean
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    drawn = c_next_poisson( &
      self%storage, given(mean, 1.0_real64))
  end function

  recursive integer(int64) function next_binomial(self, trials, p) result(drawn)
    class(grand_draws), intent(inout) :: self
    class(*), intent(in) :: trials
    real(real64), intent(in) :: p
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    drawn = c_next_binomial( &
      self%storage, integer_of('trials', trials, 0), p)
  end function

  recursive logical function next_bernoulli(self, p) result(drawn)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: p
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    drawn = c_next_bernoulli( &
      self%storage, given(p, 0.5_real64)) /= 0
  end function

  recursive integer(int64) function next_geometric(self, p) result(drawn)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), optional :: p
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    drawn = c_next_geometric( &
      self%storage, given(p, 0.5_real64))
  end function

  recursive integer(int64) function next_negative_binomial(self, k, p) result(drawn)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: k
    real(real64), intent(in) :: p
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    drawn = c_next_negative_binomial( &
      self%storage, k, p)
  end function

  recursive integer(int64) function next_hypergeometric(self, good, bad, taken) result(drawn)
    class(grand_draws), intent(inout) :: self
    class(*), intent(in) :: good
    class(*), intent(in) :: bad
    class(*), intent(in) :: taken
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    drawn = c_next_hypergeometric( &
      self%storage, integer_of('good', good, 0), integer_of('bad', bad, 0), integer_of('taken', taken, 0))
  end function

  recursive integer(int64) function next_zipf(self, a) result(drawn)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: a
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    drawn = c_next_zipf( &
      self%storage, a)
  end function

  recursive integer(int64) function next_log_series(self, p) result(drawn)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: p
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    drawn = c_next_log_series( &
      self%storage, p)
  end function

  recursive integer(int32) function next_uniform_int32(self, lo, hi) result(k)
    class(grand_draws), intent(inout) :: self
    integer(int32), intent(in) :: lo, hi
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    k = int(c_next_uniform_int(self%storage, int(lo, int64), int(hi, int64)), int32)
  end function

  recursive integer(int64) function next_uniform_int64(self, lo, hi) result(k)
    class(grand_draws), intent(inout) :: self
    integer(int64), intent(in) :: lo, hi
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    k = int(c_next_uniform_int(self%storage, int(lo, int64), int(hi, int64)), int64)
  end function

  !> A subscript of the weights, from 1, with a probability proportional to its weight.
  recursive integer(int64) function next_pick_real64(self, weights) result(i)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in), contiguous :: weights(:)
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    i = c_next_pick(self%storage, weights, size(weights, kind=c_size_t)) + 1
  end function

  recursive integer(int64) function next_pick_real32(self, weights) result(i)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: weights(:)
    i = next_pick_real64(self, real(weights, real64))
  end function

  !> A unit vector of 2 or 3 dimensions.
  recursive function next_direction_int32(self, dimension) result(x)
    class(grand_draws), intent(inout) :: self
    integer(int32), intent(in) :: dimension
    real(real64) :: x(merge(2, 3, dimension == 2))
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    if (dimension /= size(x)) call stop_with('grand: direction: the dimension must be 2 or 3')
    call c_next_direction(self%storage, x, size(x, kind=c_int))
  end function

  !> A unit vector of 2 or 3 dimensions.
  recursive function next_direction_int64(self, dimension) result(x)
    class(grand_draws), intent(inout) :: self
    integer(int64), intent(in) :: dimension
    real(real64) :: x(merge(2, 3, dimension == 2))
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    if (dimension /= size(x)) call stop_with('grand: direction: the dimension must be 2 or 3')
    call c_next_direction(self%storage, x, size(x, kind=c_int))
  end function

  recursive function next_dirichlet_real32(self, alphas) result(x)
    class(grand_draws), intent(inout) :: self
    real(real32), intent(in) :: alphas(:)
    real(real32) :: x(size(alphas, kind=int64))
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    call c_next_dirichlet_real32(self%storage, x, real(alphas, real64), size(x, kind=c_size_t))
  end function

  recursive function next_multinomial_real32(self, trials, weights) result(k)
    class(grand_draws), intent(inout) :: self
    class(*), intent(in) :: trials
    real(real32), intent(in) :: weights(:)
    integer(int64) :: k(size(weights, kind=int64))
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    call c_next_multinomial(self%storage, k, integer_of('trials', trials, 0), real(weights, real64), &
                              size(k, kind=c_size_t))
  end function

  recursive function next_dirichlet_real64(self, alphas) result(x)
    class(grand_draws), intent(inout) :: self
    real(real64), intent(in) :: alphas(:)
    real(real64) :: x(size(alphas, kind=int64))
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    call c_next_dirichlet_real64(self%storage, x, real(alphas, real64), size(x, kind=c_size_t))
  end function

  recursive function next_multinomial_real64(self, trials, weights) result(k)
    class(grand_draws), intent(inout) :: self
    class(*), intent(in) :: trials
    real(real64), intent(in) :: weights(:)
    integer(int64) :: k(size(weights, kind=int64))
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    call c_next_multinomial(self%storage, k, integer_of('trials', trials, 0), real(weights, real64), &
                              size(k, kind=c_size_t))
  end function

  recursive function next_urn_int32(self, counts, taken) result(k)
    class(grand_draws), intent(inout) :: self
    integer(int32), intent(in) :: counts(:)
    class(*), intent(in) :: taken
    integer(int64) :: k(size(counts, kind=int64))
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    call c_next_urn(self%storage, k, int(counts, int64), size(k, kind=c_size_t), integer_of('taken', taken, 0))
  end function

  recursive function next_urn_int64(self, counts, taken) result(k)
    class(grand_draws), intent(inout) :: self
    integer(int64), intent(in) :: counts(:)
    class(*), intent(in) :: taken
    integer(int64) :: k(size(counts, kind=int64))
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    call c_next_urn(self%storage, k, int(counts, int64), size(k, kind=c_size_t), integer_of('taken', taken, 0))
  end function

  recursive real(real64) function next_density(self, law) result(x)
    class(grand_draws), intent(inout) :: self
    class(grand_density), intent(in) :: law
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    x = c_next_density(self%storage, law%handle)
  end function

  recursive integer(int64) function next_discrete(self, law) result(k)
    class(grand_draws), intent(inout) :: self
    class(grand_discrete), intent(in) :: law
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    k = c_next_discrete(self%storage, law%handle) + law%first
  end function

  recursive integer(int64) function next_bits(self) result(word)
    class(grand_draws), intent(inout) :: self
    if (.not. allocated(self%storage)) then
      call stop_unready_draws()
      error stop
    end if
    word = c_next_bits(self%storage)
  end function

  ! ======== The samples of a grand_keyed_draws ========

  recursive real(real64) function keyed_next_normal(self, mean, stddev) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: mean
    real(real64), intent(in), optional :: stddev
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_normal( &
      self%storage, given(mean, 0.0_real64), given(stddev, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_normal_f32(self, mean, stddev) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: mean
    real(real32), intent(in), optional :: stddev
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_normal_f32( &
      self%storage, real(mean, real64), widened(stddev, 1.0_real64))
  end function

  recursive real(real64) function keyed_next_exponential(self, rate) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: rate
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_exponential( &
      self%storage, given(rate, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_exponential_f32(self, rate) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: rate
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_exponential_f32( &
      self%storage, real(rate, real64))
  end function

  recursive real(real64) function keyed_next_uniform(self, lo, hi) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: lo
    real(real64), intent(in), optional :: hi
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_uniform( &
      self%storage, given(lo, 0.0_real64), given(hi, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_uniform_f32(self, lo, hi) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: lo
    real(real32), intent(in), optional :: hi
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_uniform_f32( &
      self%storage, real(lo, real64), widened(hi, 1.0_real64))
  end function

  recursive real(real64) function keyed_next_truncated_normal(self, mean, stddev, lo, hi) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: mean
    real(real64), intent(in) :: stddev
    real(real64), intent(in) :: lo
    real(real64), intent(in) :: hi
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_truncated_normal( &
      self%storage, mean, stddev, lo, hi)
  end function

  recursive real(real32) function keyed_next_truncated_normal_f32(self, mean, stddev, lo, hi) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: mean
    real(real32), intent(in) :: stddev
    real(real32), intent(in) :: lo
    real(real32), intent(in) :: hi
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_truncated_normal_f32( &
      self%storage, real(mean, real64), real(stddev, real64), real(lo, real64), real(hi, real64))
  end function

  recursive real(real64) function keyed_next_gamma(self, shape, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_gamma( &
      self%storage, shape, given(scale, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_gamma_f32(self, shape, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: shape
    real(real32), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_gamma_f32( &
      self%storage, real(shape, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function keyed_next_chi_squared(self, degrees) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: degrees
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_chi_squared( &
      self%storage, degrees)
  end function

  recursive real(real32) function keyed_next_chi_squared_f32(self, degrees) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: degrees
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_chi_squared_f32( &
      self%storage, real(degrees, real64))
  end function

  recursive real(real64) function keyed_next_beta(self, a, b) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: a
    real(real64), intent(in) :: b
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_beta( &
      self%storage, a, b)
  end function

  recursive real(real32) function keyed_next_beta_f32(self, a, b) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: a
    real(real32), intent(in) :: b
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_beta_f32( &
      self%storage, real(a, real64), real(b, real64))
  end function

  recursive real(real64) function keyed_next_student_t(self, degrees) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: degrees
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_student_t( &
      self%storage, degrees)
  end function

  recursive real(real32) function keyed_next_student_t_f32(self, degrees) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: degrees
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_student_t_f32( &
      self%storage, real(degrees, real64))
  end function

  recursive real(real64) function keyed_next_lognormal(self, m, s) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: m
    real(real64), intent(in), optional :: s
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_lognormal( &
      self%storage, given(m, 0.0_real64), given(s, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_lognormal_f32(self, m, s) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: m
    real(real32), intent(in), optional :: s
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_lognormal_f32( &
      self%storage, real(m, real64), widened(s, 1.0_real64))
  end function

  recursive real(real64) function keyed_next_laplace(self, location, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: location
    real(real64), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_laplace( &
      self%storage, given(location, 0.0_real64), given(scale, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_laplace_f32(self, location, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: location
    real(real32), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_laplace_f32( &
      self%storage, real(location, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function keyed_next_cauchy(self, location, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: location
    real(real64), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_cauchy( &
      self%storage, given(location, 0.0_real64), given(scale, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_cauchy_f32(self, location, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: location
    real(real32), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_cauchy_f32( &
      self%storage, real(location, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function keyed_next_weibull(self, shape, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_weibull( &
      self%storage, shape, given(scale, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_weibull_f32(self, shape, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: shape
    real(real32), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_weibull_f32( &
      self%storage, real(shape, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function keyed_next_rayleigh(self, sigma) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: sigma
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_rayleigh( &
      self%storage, given(sigma, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_rayleigh_f32(self, sigma) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: sigma
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_rayleigh_f32( &
      self%storage, real(sigma, real64))
  end function

  recursive real(real64) function keyed_next_von_mises(self, mean, kappa) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: mean
    real(real64), intent(in) :: kappa
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_von_mises( &
      self%storage, mean, kappa)
  end function

  recursive real(real32) function keyed_next_von_mises_f32(self, mean, kappa) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: mean
    real(real32), intent(in) :: kappa
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_von_mises_f32( &
      self%storage, real(mean, real64), real(kappa, real64))
  end function

  recursive real(real64) function keyed_next_maxwell(self, sigma) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: sigma
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_maxwell( &
      self%storage, given(sigma, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_maxwell_f32(self, sigma) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: sigma
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_maxwell_f32( &
      self%storage, real(sigma, real64))
  end function

  recursive real(real64) function keyed_next_maxwell_juttner(self, theta) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: theta
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_maxwell_juttner( &
      self%storage, theta)
  end function

  recursive real(real32) function keyed_next_maxwell_juttner_f32(self, theta) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: theta
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_maxwell_juttner_f32( &
      self%storage, real(theta, real64))
  end function

  recursive real(real64) function keyed_next_gumbel(self, location, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: location
    real(real64), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_gumbel( &
      self%storage, given(location, 0.0_real64), given(scale, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_gumbel_f32(self, location, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: location
    real(real32), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_gumbel_f32( &
      self%storage, real(location, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function keyed_next_logistic(self, location, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: location
    real(real64), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_logistic( &
      self%storage, given(location, 0.0_real64), given(scale, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_logistic_f32(self, location, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: location
    real(real32), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_logistic_f32( &
      self%storage, real(location, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function keyed_next_pareto(self, shape, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_pareto( &
      self%storage, shape, given(scale, 1.0_real64))
  end function

  recursive real(real32) function keyed_next_pareto_f32(self, shape, scale) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: shape
    real(real32), intent(in), optional :: scale
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_pareto_f32( &
      self%storage, real(shape, real64), widened(scale, 1.0_real64))
  end function

  recursive real(real64) function keyed_next_power(self, a) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: a
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_power( &
      self%storage, a)
  end function

  recursive real(real32) function keyed_next_power_f32(self, a) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: a
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_power_f32( &
      self%storage, real(a, real64))
  end function

  recursive real(real64) function keyed_next_triangular(self, lo, mode, hi) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: lo
    real(real64), intent(in) :: mode
    real(real64), intent(in) :: hi
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_triangular( &
      self%storage, lo, mode, hi)
  end function

  recursive real(real32) function keyed_next_triangular_f32(self, lo, mode, hi) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: lo
    real(real32), intent(in) :: mode
    real(real32), intent(in) :: hi
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_triangular_f32( &
      self%storage, real(lo, real64), real(mode, real64), real(hi, real64))
  end function

  recursive real(real64) function keyed_next_fisher_f(self, m, n) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: m
    real(real64), intent(in) :: n
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_fisher_f( &
      self%storage, m, n)
  end function

  recursive real(real32) function keyed_next_fisher_f_f32(self, m, n) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: m
    real(real32), intent(in) :: n
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_fisher_f_f32( &
      self%storage, real(m, real64), real(n, real64))
  end function

  recursive real(real64) function keyed_next_noncentral_chi_squared(self, degrees, noncentrality) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: degrees
    real(real64), intent(in) :: noncentrality
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_noncentral_chi_squared( &
      self%storage, degrees, noncentrality)
  end function

  recursive real(real32) function keyed_next_noncentral_chi_squared_f32(self, degrees, noncentrality) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: degrees
    real(real32), intent(in) :: noncentrality
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_noncentral_chi_squared_f32( &
      self%storage, real(degrees, real64), real(noncentrality, real64))
  end function

  recursive real(real64) function keyed_next_noncentral_f(self, m, n, noncentrality) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: m
    real(real64), intent(in) :: n
    real(real64), intent(in) :: noncentrality
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_noncentral_f( &
      self%storage, m, n, noncentrality)
  end function

  recursive real(real32) function keyed_next_noncentral_f_f32(self, m, n, noncentrality) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: m
    real(real32), intent(in) :: n
    real(real32), intent(in) :: noncentrality
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_noncentral_f_f32( &
      self%storage, real(m, real64), real(n, real64), real(noncentrality, real64))
  end function

  recursive real(real64) function keyed_next_inverse_gaussian(self, mean, shape) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: mean
    real(real64), intent(in) :: shape
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_inverse_gaussian( &
      self%storage, mean, shape)
  end function

  recursive real(real32) function keyed_next_inverse_gaussian_f32(self, mean, shape) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: mean
    real(real32), intent(in) :: shape
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_inverse_gaussian_f32( &
      self%storage, real(mean, real64), real(shape, real64))
  end function

  recursive real(real64) function keyed_next_henyey_greenstein(self, g) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: g
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_henyey_greenstein( &
      self%storage, g)
  end function

  recursive real(real32) function keyed_next_henyey_greenstein_f32(self, g) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: g
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_henyey_greenstein_f32( &
      self%storage, real(g, real64))
  end function

  recursive integer(int64) function keyed_next_poisson(self, mean) result(drawn)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: mean
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    drawn = c_keyed_next_poisson( &
      self%storage, given(mean, 1.0_real64))
  end function

  recursive integer(int64) function keyed_next_binomial(self, trials, p) result(drawn)
    class(grand_keyed_draws), intent(inout) :: self
    class(*), intent(in) :: trials
    real(real64), intent(in) :: p
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    drawn = c_keyed_next_binomial( &
      self%storage, integer_of('trials', trials, 0), p)
  end function

  recursive logical function keyed_next_bernoulli(self, p) result(drawn)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: p
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    drawn = c_keyed_next_bernoulli( &
      self%storage, given(p, 0.5_real64)) /= 0
  end function

  recursive integer(int64) function keyed_next_geometric(self, p) result(drawn)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), optional :: p
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    drawn = c_keyed_next_geometric( &
      self%storage, given(p, 0.5_real64))
  end function

  recursive integer(int64) function keyed_next_negative_binomial(self, k, p) result(drawn)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: k
    real(real64), intent(in) :: p
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    drawn = c_keyed_next_negative_binomial( &
      self%storage, k, p)
  end function

  recursive integer(int64) function keyed_next_hypergeometric(self, good, bad, taken) result(drawn)
    class(grand_keyed_draws), intent(inout) :: self
    class(*), intent(in) :: good
    class(*), intent(in) :: bad
    class(*), intent(in) :: taken
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    drawn = c_keyed_next_hypergeometric( &
      self%storage, integer_of('good', good, 0), integer_of('bad', bad, 0), integer_of('taken', taken, 0))
  end function

  recursive integer(int64) function keyed_next_zipf(self, a) result(drawn)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: a
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    drawn = c_keyed_next_zipf( &
      self%storage, a)
  end function

  recursive integer(int64) function keyed_next_log_series(self, p) result(drawn)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: p
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    drawn = c_keyed_next_log_series( &
      self%storage, p)
  end function

  recursive integer(int32) function keyed_next_uniform_int32(self, lo, hi) result(k)
    class(grand_keyed_draws), intent(inout) :: self
    integer(int32), intent(in) :: lo, hi
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    k = int(c_keyed_next_uniform_int(self%storage, int(lo, int64), int(hi, int64)), int32)
  end function

  recursive integer(int64) function keyed_next_uniform_int64(self, lo, hi) result(k)
    class(grand_keyed_draws), intent(inout) :: self
    integer(int64), intent(in) :: lo, hi
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    k = int(c_keyed_next_uniform_int(self%storage, int(lo, int64), int(hi, int64)), int64)
  end function

  !> A subscript of the weights, from 1, with a probability proportional to its weight.
  recursive integer(int64) function keyed_next_pick_real64(self, weights) result(i)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in), contiguous :: weights(:)
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    i = c_keyed_next_pick(self%storage, weights, size(weights, kind=c_size_t)) + 1
  end function

  recursive integer(int64) function keyed_next_pick_real32(self, weights) result(i)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: weights(:)
    i = keyed_next_pick_real64(self, real(weights, real64))
  end function

  !> A unit vector of 2 or 3 dimensions.
  recursive function keyed_next_direction_int32(self, dimension) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    integer(int32), intent(in) :: dimension
    real(real64) :: x(merge(2, 3, dimension == 2))
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    if (dimension /= size(x)) call stop_with('grand: direction: the dimension must be 2 or 3')
    call c_keyed_next_direction(self%storage, x, size(x, kind=c_int))
  end function

  !> A unit vector of 2 or 3 dimensions.
  recursive function keyed_next_direction_int64(self, dimension) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    integer(int64), intent(in) :: dimension
    real(real64) :: x(merge(2, 3, dimension == 2))
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    if (dimension /= size(x)) call stop_with('grand: direction: the dimension must be 2 or 3')
    call c_keyed_next_direction(self%storage, x, size(x, kind=c_int))
  end function

  recursive function keyed_next_dirichlet_real32(self, alphas) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real32), intent(in) :: alphas(:)
    real(real32) :: x(size(alphas, kind=int64))
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    call c_keyed_next_dirichlet_real32(self%storage, x, real(alphas, real64), size(x, kind=c_size_t))
  end function

  recursive function keyed_next_multinomial_real32(self, trials, weights) result(k)
    class(grand_keyed_draws), intent(inout) :: self
    class(*), intent(in) :: trials
    real(real32), intent(in) :: weights(:)
    integer(int64) :: k(size(weights, kind=int64))
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    call c_keyed_next_multinomial(self%storage, k, integer_of('trials', trials, 0), real(weights, real64), &
                              size(k, kind=c_size_t))
  end function

  recursive function keyed_next_dirichlet_real64(self, alphas) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    real(real64), intent(in) :: alphas(:)
    real(real64) :: x(size(alphas, kind=int64))
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    call c_keyed_next_dirichlet_real64(self%storage, x, real(alphas, real64), size(x, kind=c_size_t))
  end function

  recursive function keyed_next_multinomial_real64(self, trials, weights) result(k)
    class(grand_keyed_draws), intent(inout) :: self
    class(*), intent(in) :: trials
    real(real64), intent(in) :: weights(:)
    integer(int64) :: k(size(weights, kind=int64))
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    call c_keyed_next_multinomial(self%storage, k, integer_of('trials', trials, 0), real(weights, real64), &
                              size(k, kind=c_size_t))
  end function

  recursive function keyed_next_urn_int32(self, counts, taken) result(k)
    class(grand_keyed_draws), intent(inout) :: self
    integer(int32), intent(in) :: counts(:)
    class(*), intent(in) :: taken
    integer(int64) :: k(size(counts, kind=int64))
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    call c_keyed_next_urn(self%storage, k, int(counts, int64), size(k, kind=c_size_t), integer_of('taken', taken, 0))
  end function

  recursive function keyed_next_urn_int64(self, counts, taken) result(k)
    class(grand_keyed_draws), intent(inout) :: self
    integer(int64), intent(in) :: counts(:)
    class(*), intent(in) :: taken
    integer(int64) :: k(size(counts, kind=int64))
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    call c_keyed_next_urn(self%storage, k, int(counts, int64), size(k, kind=c_size_t), integer_of('taken', taken, 0))
  end function

  recursive real(real64) function keyed_next_density(self, law) result(x)
    class(grand_keyed_draws), intent(inout) :: self
    class(grand_density), intent(in) :: law
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    x = c_keyed_next_density(self%storage, law%handle)
  end function

  recursive integer(int64) function keyed_next_discrete(self, law) result(k)
    class(grand_keyed_draws), intent(inout) :: self
    class(grand_discrete), intent(in) :: law
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    k = c_keyed_next_discrete(self%storage, law%handle) + law%first
  end function

  recursive integer(int64) function keyed_next_bits(self) result(word)
    class(grand_keyed_draws), intent(inout) :: self
    if (self%storage(1) == 0) then
      call stop_unready_keyed_draws()
      error stop
    end if
    word = c_keyed_next_bits(self%storage)
  end function

  !> With a seed the points are scrambled, and each stream gives an independent scramble.
  recursive subroutine sobol_init(self, dimension, seed, stream, stat, errmsg)
    class(grand_sobol), intent(inout) :: self
    class(*), intent(in) :: dimension
    class(*), intent(in), optional :: seed, stream
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    self%filler => c_sobol_fill
    call self%start(dimension, seed, stream, stat, errmsg)
  end subroutine

  recursive subroutine sobol_restore(self, text, stat, errmsg)
    class(grand_sobol), intent(inout) :: self
    character(*), intent(in) :: text
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    self%filler => c_sobol_fill
    call self%start_from(text, stat, errmsg)
  end subroutine

end module
