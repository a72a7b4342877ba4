! The declarations of grand.h and support.hpp, for the module grand alone.
module grand_c
  use, intrinsic :: iso_c_binding
  implicit none

  integer, parameter :: message_length = 512
  integer(c_int), parameter :: normal_kind = 1, exponential_kind = 2, uniform_kind = 3, density_kind = 4, &
                               bits_kind = 5

  type, bind(c) :: c_error
    character(kind=c_char) :: message(message_length)
  end type

  type, bind(c) :: section
    type(c_ptr) :: address(0:15)
    integer(c_int64_t) :: extent(15)
    integer(c_int) :: rank, element_bytes
  end type

  type, bind(c) :: request
    integer(c_int) :: kind
    real(c_double) :: parameters(2) = 0
    type(c_ptr) :: density = c_null_ptr
  end type

  interface
    integer(c_size_t) function c_generator_size() bind(c, name='grand_fortran_generator_size')
      import
    end function

    integer(c_int) function c_create(storage, seed, stream) bind(c, name='grand_fortran_create')
      import
      integer(c_int64_t), intent(out) :: storage(*)
      integer(c_int64_t), value :: seed, stream
    end function

    type(c_ptr) function c_last_error(g) bind(c, name='grand_last_error')
      import
      type(c_ptr), value :: g
    end function

    pure integer(c_int64_t) function c_seed(g) bind(c, name='grand_seed')
      import
      type(c_ptr), value :: g
    end function

    pure integer(c_int64_t) function c_stream(g) bind(c, name='grand_stream')
      import
      type(c_ptr), value :: g
    end function

    pure integer(c_int64_t) function c_position(g) bind(c, name='grand_position')
      import
      type(c_ptr), value :: g
    end function

    pure integer(c_int) function c_equal(x, y) bind(c, name='grand_equal')
      import
      type(c_ptr), value :: x, y
    end function

    integer(c_int) function c_seek(g, position) bind(c, name='grand_seek')
      import
      type(c_ptr), value :: g
      integer(c_int64_t), value :: position
    end function

    integer(c_int) function c_save(g, text, n) bind(c, name='grand_save')
      import
      type(c_ptr), value :: g
      character(kind=c_char), intent(out) :: text(*)
      integer(c_size_t), value :: n
    end function

    integer(c_int) function c_restore(g, text, n) bind(c, name='grand_restore')
      import
      type(c_ptr), value :: g
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: n
    end function

    type(c_ptr) function c_available_isa(index) bind(c, name='grand_available_isa')
      import
      integer(c_size_t), value :: index
    end function

    integer(c_int) function c_set_isa(g, name) bind(c, name='grand_set_isa')
      import
      type(c_ptr), value :: g
      character(kind=c_char), intent(in) :: name(*)
    end function

    type(c_ptr) function c_active_isa(g) bind(c, name='grand_active_isa')
      import
      type(c_ptr), value :: g
    end function

    integer(c_int) function c_fill(g, x, wanted) bind(c, name='grand_fortran_fill')
      import
      type(c_ptr), value :: g
      type(section), intent(in) :: x
      type(request), intent(in) :: wanted
    end function

    integer(c_int) function c_fill_normal(g, x, means, stddevs) bind(c, name='grand_fortran_fill_normal')
      import
      type(c_ptr), value :: g
      type(section), intent(in) :: x, means, stddevs
    end function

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

    integer(c_int) function c_polynomial(d, coefficients, n, lo, hi, error) &
      bind(c, name='grand_density_polynomial')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), intent(in) :: coefficients(*)
      integer(c_size_t), value :: n
      real(c_double), value :: lo, hi
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_piecewise_linear(d, knots, weights, n, error) &
      bind(c, name='grand_density_piecewise_linear')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), intent(in) :: knots(*), weights(*)
      integer(c_size_t), value :: n
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_placed(d, base, location, scale, error) bind(c, name='grand_density_placed')
      import
      type(c_ptr), intent(out) :: d
      type(c_ptr), value :: base
      real(c_double), value :: location, scale
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_truncated_normal(d, mean, stddev, lo, hi, error) &
      bind(c, name='grand_density_truncated_normal')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: mean, stddev, lo, hi
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_gamma(d, shape, scale, error) bind(c, name='grand_density_gamma')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: shape, scale
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_chi_squared(d, degrees, error) bind(c, name='grand_density_chi_squared')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: degrees
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_beta(d, a, b, error) bind(c, name='grand_density_beta')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: a, b
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_student_t(d, degrees, error) bind(c, name='grand_density_student_t')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: degrees
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_lognormal(d, m, s, error) bind(c, name='grand_density_lognormal')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: m, s
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_laplace(d, location, scale, error) bind(c, name='grand_density_laplace')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: location, scale
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_cauchy(d, location, scale, error) bind(c, name='grand_density_cauchy')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: location, scale
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_weibull(d, shape, scale, error) bind(c, name='grand_density_weibull')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: shape, scale
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_rayleigh(d, sigma, error) bind(c, name='grand_density_rayleigh')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: sigma
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_von_mises(d, mean, kappa, error) bind(c, name='grand_density_von_mises')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: mean, kappa
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_maxwell(d, sigma, error) bind(c, name='grand_density_maxwell')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: sigma
      type(c_error), intent(out) :: error
    end function

    integer(c_int) function c_maxwell_juttner(d, theta, error) bind(c, name='grand_density_maxwell_juttner')
      import
      type(c_ptr), intent(out) :: d
      real(c_double), value :: theta
      type(c_error), intent(out) :: error
    end function

    subroutine c_density_destroy(d) bind(c, name='grand_density_destroy')
      import
      type(c_ptr), value :: d
    end subroutine

    pure real(c_double) function c_lo(d) bind(c, name='grand_density_lo')
      import
      type(c_ptr), value :: d
    end function

    pure real(c_double) function c_hi(d) bind(c, name='grand_density_hi')
      import
      type(c_ptr), value :: d
    end function

    pure real(c_double) function c_estimated_error(d) bind(c, name='grand_density_estimated_error')
      import
      type(c_ptr), value :: d
    end function

    pure real(c_double) function c_marked_share(d) bind(c, name='grand_density_marked_share')
      import
      type(c_ptr), value :: d
    end function

    pure real(c_double) function c_log_normalizer(d) bind(c, name='grand_density_log_normalizer')
      import
      type(c_ptr), value :: d
    end function

    pure integer(c_size_t) function c_table_bytes(d) bind(c, name='grand_density_table_bytes')
      import
      type(c_ptr), value :: d
    end function
  end interface
end module
