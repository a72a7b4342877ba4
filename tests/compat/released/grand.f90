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

! The Fortran 2008 interface to grand, over grand.h. It gives the same bytes as C and C++.
!
! A call with the arguments stat and errmsg sets stat to grand_ok or to the kind of error, and errmsg to the
! cause of an error. If stat is absent, an error prints its cause and stops the program. Bad arguments leave
! the array and the position untouched.
!
! Seeds, streams and positions are unsigned. An integer(int64) holds their bits, so -1 stands for 2**64 - 1.
module grand
  use grand_c
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit, int32, int64, real32, real64
  implicit none
  private

  public :: grand_available_isas

  integer, parameter, public :: grand_ok = 0, grand_invalid_argument = 1, grand_out_of_memory = 2

  !> The length of what save gives, trailing blanks included.
  integer, parameter, public :: grand_state_length = 80

  type, abstract, public :: grand_distribution
  end type

  type, extends(grand_distribution), public :: grand_normal
    real(real64) :: mean = 0, stddev = 1
  end type

  !> Samples are > 0, with mean 1 / rate.
  type, extends(grand_distribution), public :: grand_exponential
    real(real64) :: rate = 1
  end type

  !> Samples lie in [lo, hi).
  type, extends(grand_distribution), public :: grand_uniform
    real(real64) :: lo = 0, hi = 1
  end type

  !> A handle to a table, which any number of threads may share. Assignment copies the handle. Match each init
  !> with one destroy. The inits take the arguments of grand::density and of the C++ named distributions.
  type, extends(grand_distribution), public :: grand_density
    private
    type(c_ptr) :: handle = c_null_ptr
  contains
    procedure, private :: init_from_g, init_from_g_object, init_from_pdf_function, init_from_pdf_object
    generic :: init => init_from_g, init_from_g_object
    generic :: init_from_pdf => init_from_pdf_function, init_from_pdf_object
    procedure :: init_polynomial, init_piecewise_linear, init_placed
    procedure :: init_truncated_normal, init_gamma, init_chi_squared, init_beta, init_student_t
    procedure :: init_lognormal, init_laplace, init_cauchy, init_weibull, init_rayleigh, init_von_mises
    procedure :: init_maxwell, init_maxwell_juttner
    procedure :: destroy
    procedure :: lo => density_lo, hi => density_hi
    procedure :: estimated_error, marked_share, log_normalizer, table_bytes
  end type

  !> Extend this type to give G, or a pdf, its own parameters. A density keeps a copy of the object.
  !> Fills call `at` too, from every thread that fills, so it must depend on self and x alone.
  type, abstract, public :: grand_function
  contains
    procedure(function_at), deferred :: at
  end type

  !> A position in a stream of samples. It is a value: assignment makes an independent copy, and there is
  !> nothing to destroy. Call init or restore first, and use one per thread.
  !>
  !> fill(x, distribution), fill_normal(x, means, stddevs) and fill_bits(x) take a scalar or an array of any
  !> rank, contiguous or not. They write it in array element order, one position to an element.
  type, public :: grand_generator
    private
    integer(c_int64_t), allocatable :: storage(:)
  contains
    procedure, private :: init_64_64, init_64_32, init_32_64, init_32_32, seek_64, seek_32, equal, unequal
    generic :: init => init_64_64, init_64_32, init_32_64, init_32_32
    generic :: seek => seek_64, seek_32
    generic :: operator(==) => equal
    generic :: operator(/=) => unequal
    procedure :: seed => generator_seed, stream => generator_stream, position => generator_position
    procedure :: save, restore, set_isa, active_isa
    procedure, private :: fill_real32_0
    generic :: fill => fill_real32_0
    procedure, private :: fill_normal_real32_0
    generic :: fill_normal => fill_normal_real32_0
    procedure, private :: fill_real32_1
    generic :: fill => fill_real32_1
    procedure, private :: fill_normal_real32_1
    generic :: fill_normal => fill_normal_real32_1
    procedure, private :: fill_real32_2
    generic :: fill => fill_real32_2
    procedure, private :: fill_normal_real32_2
    generic :: fill_normal => fill_normal_real32_2
    procedure, private :: fill_real32_3
    generic :: fill => fill_real32_3
    procedure, private :: fill_normal_real32_3
    generic :: fill_normal => fill_normal_real32_3
    procedure, private :: fill_real32_4
    generic :: fill => fill_real32_4
    procedure, private :: fill_normal_real32_4
    generic :: fill_normal => fill_normal_real32_4
    procedure, private :: fill_real32_5
    generic :: fill => fill_real32_5
    procedure, private :: fill_normal_real32_5
    generic :: fill_normal => fill_normal_real32_5
    procedure, private :: fill_real32_6
    generic :: fill => fill_real32_6
    procedure, private :: fill_normal_real32_6
    generic :: fill_normal => fill_normal_real32_6
    procedure, private :: fill_real32_7
    generic :: fill => fill_real32_7
    procedure, private :: fill_normal_real32_7
    generic :: fill_normal => fill_normal_real32_7
    procedure, private :: fill_real32_8
    generic :: fill => fill_real32_8
    procedure, private :: fill_normal_real32_8
    generic :: fill_normal => fill_normal_real32_8
    procedure, private :: fill_real32_9
    generic :: fill => fill_real32_9
    procedure, private :: fill_normal_real32_9
    generic :: fill_normal => fill_normal_real32_9
    procedure, private :: fill_real32_10
    generic :: fill => fill_real32_10
    procedure, private :: fill_normal_real32_10
    generic :: fill_normal => fill_normal_real32_10
    procedure, private :: fill_real32_11
    generic :: fill => fill_real32_11
    procedure, private :: fill_normal_real32_11
    generic :: fill_normal => fill_normal_real32_11
    procedure, private :: fill_real32_12
    generic :: fill => fill_real32_12
    procedure, private :: fill_normal_real32_12
    generic :: fill_normal => fill_normal_real32_12
    procedure, private :: fill_real32_13
    generic :: fill => fill_real32_13
    procedure, private :: fill_normal_real32_13
    generic :: fill_normal => fill_normal_real32_13
    procedure, private :: fill_real32_14
    generic :: fill => fill_real32_14
    procedure, private :: fill_normal_real32_14
    generic :: fill_normal => fill_normal_real32_14
    procedure, private :: fill_real32_15
    generic :: fill => fill_real32_15
    procedure, private :: fill_normal_real32_15
    generic :: fill_normal => fill_normal_real32_15
    procedure, private :: fill_real64_0
    generic :: fill => fill_real64_0
    procedure, private :: fill_normal_real64_0
    generic :: fill_normal => fill_normal_real64_0
    procedure, private :: fill_real64_1
    generic :: fill => fill_real64_1
    procedure, private :: fill_normal_real64_1
    generic :: fill_normal => fill_normal_real64_1
    procedure, private :: fill_real64_2
    generic :: fill => fill_real64_2
    procedure, private :: fill_normal_real64_2
    generic :: fill_normal => fill_normal_real64_2
    procedure, private :: fill_real64_3
    generic :: fill => fill_real64_3
    procedure, private :: fill_normal_real64_3
    generic :: fill_normal => fill_normal_real64_3
    procedure, private :: fill_real64_4
    generic :: fill => fill_real64_4
    procedure, private :: fill_normal_real64_4
    generic :: fill_normal => fill_normal_real64_4
    procedure, private :: fill_real64_5
    generic :: fill => fill_real64_5
    procedure, private :: fill_normal_real64_5
    generic :: fill_normal => fill_normal_real64_5
    procedure, private :: fill_real64_6
    generic :: fill => fill_real64_6
    procedure, private :: fill_normal_real64_6
    generic :: fill_normal => fill_normal_real64_6
    procedure, private :: fill_real64_7
    generic :: fill => fill_real64_7
    procedure, private :: fill_normal_real64_7
    generic :: fill_normal => fill_normal_real64_7
    procedure, private :: fill_real64_8
    generic :: fill => fill_real64_8
    procedure, private :: fill_normal_real64_8
    generic :: fill_normal => fill_normal_real64_8
    procedure, private :: fill_real64_9
    generic :: fill => fill_real64_9
    procedure, private :: fill_normal_real64_9
    generic :: fill_normal => fill_normal_real64_9
    procedure, private :: fill_real64_10
    generic :: fill => fill_real64_10
    procedure, private :: fill_normal_real64_10
    generic :: fill_normal => fill_normal_real64_10
    procedure, private :: fill_real64_11
    generic :: fill => fill_real64_11
    procedure, private :: fill_normal_real64_11
    generic :: fill_normal => fill_normal_real64_11
    procedure, private :: fill_real64_12
    generic :: fill => fill_real64_12
    procedure, private :: fill_normal_real64_12
    generic :: fill_normal => fill_normal_real64_12
    procedure, private :: fill_real64_13
    generic :: fill => fill_real64_13
    procedure, private :: fill_normal_real64_13
    generic :: fill_normal => fill_normal_real64_13
    procedure, private :: fill_real64_14
    generic :: fill => fill_real64_14
    procedure, private :: fill_normal_real64_14
    generic :: fill_normal => fill_normal_real64_14
    procedure, private :: fill_real64_15
    generic :: fill => fill_real64_15
    procedure, private :: fill_normal_real64_15
    generic :: fill_normal => fill_normal_real64_15
    procedure, private :: fill_bits_int32_0
    generic :: fill_bits => fill_bits_int32_0
    procedure, private :: fill_bits_int32_1
    generic :: fill_bits => fill_bits_int32_1
    procedure, private :: fill_bits_int32_2
    generic :: fill_bits => fill_bits_int32_2
    procedure, private :: fill_bits_int32_3
    generic :: fill_bits => fill_bits_int32_3
    procedure, private :: fill_bits_int32_4
    generic :: fill_bits => fill_bits_int32_4
    procedure, private :: fill_bits_int32_5
    generic :: fill_bits => fill_bits_int32_5
    procedure, private :: fill_bits_int32_6
    generic :: fill_bits => fill_bits_int32_6
    procedure, private :: fill_bits_int32_7
    generic :: fill_bits => fill_bits_int32_7
    procedure, private :: fill_bits_int32_8
    generic :: fill_bits => fill_bits_int32_8
    procedure, private :: fill_bits_int32_9
    generic :: fill_bits => fill_bits_int32_9
    procedure, private :: fill_bits_int32_10
    generic :: fill_bits => fill_bits_int32_10
    procedure, private :: fill_bits_int32_11
    generic :: fill_bits => fill_bits_int32_11
    procedure, private :: fill_bits_int32_12
    generic :: fill_bits => fill_bits_int32_12
    procedure, private :: fill_bits_int32_13
    generic :: fill_bits => fill_bits_int32_13
    procedure, private :: fill_bits_int32_14
    generic :: fill_bits => fill_bits_int32_14
    procedure, private :: fill_bits_int32_15
    generic :: fill_bits => fill_bits_int32_15
    procedure, private :: fill_bits_int64_0
    generic :: fill_bits => fill_bits_int64_0
    procedure, private :: fill_bits_int64_1
    generic :: fill_bits => fill_bits_int64_1
    procedure, private :: fill_bits_int64_2
    generic :: fill_bits => fill_bits_int64_2
    procedure, private :: fill_bits_int64_3
    generic :: fill_bits => fill_bits_int64_3
    procedure, private :: fill_bits_int64_4
    generic :: fill_bits => fill_bits_int64_4
    procedure, private :: fill_bits_int64_5
    generic :: fill_bits => fill_bits_int64_5
    procedure, private :: fill_bits_int64_6
    generic :: fill_bits => fill_bits_int64_6
    procedure, private :: fill_bits_int64_7
    generic :: fill_bits => fill_bits_int64_7
    procedure, private :: fill_bits_int64_8
    generic :: fill_bits => fill_bits_int64_8
    procedure, private :: fill_bits_int64_9
    generic :: fill_bits => fill_bits_int64_9
    procedure, private :: fill_bits_int64_10
    generic :: fill_bits => fill_bits_int64_10
    procedure, private :: fill_bits_int64_11
    generic :: fill_bits => fill_bits_int64_11
    procedure, private :: fill_bits_int64_12
    generic :: fill_bits => fill_bits_int64_12
    procedure, private :: fill_bits_int64_13
    generic :: fill_bits => fill_bits_int64_13
    procedure, private :: fill_bits_int64_14
    generic :: fill_bits => fill_bits_int64_14
    procedure, private :: fill_bits_int64_15
    generic :: fill_bits => fill_bits_int64_15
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

  integer, parameter :: isa_length = 8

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

contains

  ! ---- Errors and text ----

  ! Text is returned at fixed lengths, since some compilers keep a deferred length where threads share it.
  pure function from_c(characters, length) result(text)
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

  function isa_name(address)
    type(c_ptr), intent(in) :: address
    character(isa_length) :: isa_name
    character(kind=c_char), pointer, contiguous :: characters(:)
    call c_f_pointer(address, characters, [isa_length])
    isa_name = from_c(characters, isa_length)
  end function

  subroutine fail(status, cause, stat, errmsg)
    integer, intent(in) :: status
    character(*), intent(in) :: cause
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (present(errmsg)) errmsg = cause
    if (present(stat)) then
      stat = status
    else
      write (error_unit, '(a)') trim(cause)
      flush (error_unit)
      error stop 1
    end if
  end subroutine

  subroutine report(status, message, stat, errmsg)
    integer(c_int), intent(in) :: status
    character(kind=c_char), intent(in) :: message(*)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (status /= grand_ok) then
      call fail(int(status), from_c(message, message_length), stat, errmsg)
    else if (present(stat)) then
      stat = grand_ok
    end if
  end subroutine

  ! With a null g, reports why no generator can be made.
  subroutine report_generator(status, g, stat, errmsg)
    integer(c_int), intent(in) :: status
    type(c_ptr), intent(in) :: g
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(kind=c_char), pointer, contiguous :: message(:)
    call c_f_pointer(c_last_error(g), message, [message_length])
    call report(status, message, stat, errmsg)
  end subroutine

  ! Sets g to the C generator inside self, or reports that there is none.
  logical function ready(self, g, stat, errmsg)
    class(grand_generator), intent(in), target :: self
    type(c_ptr), intent(out) :: g
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    ready = allocated(self%storage)
    if (ready) then
      g = c_loc(self%storage(1))
    else
      g = c_null_ptr
      call fail(grand_invalid_argument, 'grand: the generator needs a call of init or restore first', &
                stat, errmsg)
    end if
  end function

  ! For the functions, which have no stat.
  type(c_ptr) function handle_of(self)
    class(grand_generator), intent(in), target :: self
    if (.not. ready(self, handle_of)) error stop 1
  end function

  ! ---- Generators ----

  !> Goes to position 0 of a stream, which defaults to 0, on the default instruction set.
  subroutine init_64_64(self, seed, stream, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(in) :: seed
    integer(int64), intent(in), optional :: stream
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int64_t), allocatable :: storage(:)
    integer(int64) :: chosen_stream
    integer(c_int) :: status
    integer :: allocation
    chosen_stream = 0
    if (present(stream)) chosen_stream = stream
    allocate (storage(c_generator_size()), stat=allocation)
    if (allocation /= 0) then
      call fail(grand_out_of_memory, 'grand: out of memory', stat, errmsg)
      return
    end if
    status = c_create(storage, seed, chosen_stream)
    if (status == grand_ok) call move_alloc(storage, self%storage)
    call report_generator(status, c_null_ptr, stat, errmsg)
  end subroutine

  subroutine init_64_32(self, seed, stream, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(in) :: seed
    integer(int32), intent(in) :: stream
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call init_64_64(self, seed, int(stream, int64), stat, errmsg)
  end subroutine

  subroutine init_32_64(self, seed, stream, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(in) :: seed
    integer(int64), intent(in), optional :: stream
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call init_64_64(self, int(seed, int64), stream, stat, errmsg)
  end subroutine

  subroutine init_32_32(self, seed, stream, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(in) :: seed, stream
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call init_64_64(self, int(seed, int64), int(stream, int64), stat, errmsg)
  end subroutine

  !> Moves to any position, forwards or back. The first is 0.
  subroutine seek_64(self, position, stat, errmsg)
    class(grand_generator), intent(inout), target :: self
    integer(int64), intent(in) :: position
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: g
    integer(c_int) :: status
    if (.not. ready(self, g, stat, errmsg)) return
    status = c_seek(g, position)
    call report_generator(status, g, stat, errmsg)
  end subroutine

  subroutine seek_32(self, position, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(in) :: position
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (position < 0) then
      call fail(grand_invalid_argument, &
                'grand: seek: a 32-bit position must be >= 0; if it overflowed, compute it in int64', &
                stat, errmsg)
    else
      call seek_64(self, int(position, int64), stat, errmsg)
    end if
  end subroutine

  integer(int64) function generator_seed(self)
    class(grand_generator), intent(in), target :: self
    generator_seed = c_seed(handle_of(self))
  end function

  integer(int64) function generator_stream(self)
    class(grand_generator), intent(in), target :: self
    generator_stream = c_stream(handle_of(self))
  end function

  integer(int64) function generator_position(self)
    class(grand_generator), intent(in), target :: self
    generator_position = c_position(handle_of(self))
  end function

  !> Generators are equal if they have the same seed, stream and position.
  logical function equal(self, other)
    class(grand_generator), intent(in), target :: self, other
    equal = c_equal(handle_of(self), handle_of(other)) /= 0
  end function

  logical function unequal(self, other)
    class(grand_generator), intent(in) :: self, other
    unequal = .not. equal(self, other)
  end function

  !> The state as one word of ASCII, which C and C++ can restore too.
  function save(self) result(text)
    class(grand_generator), intent(in), target :: self
    character(grand_state_length) :: text
    character(kind=c_char) :: characters(grand_state_length)
    type(c_ptr) :: g
    integer(c_int) :: status
    g = handle_of(self)
    status = c_save(g, characters, size(characters, kind=c_size_t))
    call report_generator(status, g)
    text = from_c(characters, grand_state_length)
  end function

  !> Takes the state that save described, keeping any instruction set chosen before.
  subroutine restore(self, text, stat, errmsg)
    class(grand_generator), intent(inout), target :: self
    character(*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: g
    integer(c_int) :: status
    logical :: was_ready
    was_ready = allocated(self%storage)
    if (.not. was_ready) call init_64_64(self, 0_int64, stat=stat, errmsg=errmsg)
    if (.not. allocated(self%storage)) return
    g = c_loc(self%storage(1))
    status = c_restore(g, text, len(text, c_size_t))
    call report_generator(status, g, stat, errmsg)
    if (status /= grand_ok .and. .not. was_ready) deallocate (self%storage)
  end subroutine

  !> The instruction sets that can run here, narrowest first. They change the speed, never the bits.
  function grand_available_isas() result(names)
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

  subroutine set_isa(self, name, stat, errmsg)
    class(grand_generator), intent(inout), target :: self
    character(*), intent(in) :: name
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: g
    integer(c_int) :: status
    if (.not. ready(self, g, stat, errmsg)) return
    status = c_set_isa(g, trim(name)//c_null_char)
    call report_generator(status, g, stat, errmsg)
  end subroutine

  function active_isa(self) result(name)
    class(grand_generator), intent(in), target :: self
    character(isa_length) :: name
    name = isa_name(c_active_isa(handle_of(self)))
  end function

  ! ---- Densities ----

  real(real64) function plain_function_at(self, x)
    class(plain_function), intent(in) :: self
    real(real64), intent(in) :: x
    plain_function_at = self%f(x)
  end function

  ! An empty name keeps these two out of the linker's global names.
  real(c_double) function call_back(x, user) bind(c, name='')
    real(c_double), value :: x
    type(c_ptr), value :: user
    type(callback), pointer :: kept
    call c_f_pointer(user, kept)
    call_back = kept%f%at(x)
  end function

  subroutine release_callback(user) bind(c, name='')
    type(c_ptr), value :: user
    type(callback), pointer :: kept
    call c_f_pointer(user, kept)
    deallocate (kept)
  end subroutine

  subroutine init_with_callback(self, create, f, lo, hi, points, stat, errmsg)
    class(grand_density), intent(inout) :: self
    procedure(c_density_create) :: create
    class(grand_function), intent(in) :: f
    real(real64), intent(in) :: lo, hi
    real(real64), intent(in), optional :: points(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(c_double), allocatable :: chosen_points(:)
    type(callback), pointer :: kept
    type(c_error) :: error
    integer(c_int) :: status
    if (present(points)) then
      allocate (chosen_points, source=points)
    else
      allocate (chosen_points(0))
    end if
    allocate (kept)
    allocate (kept%f, source=f)
    status = create(self%handle, c_funloc(call_back), c_loc(kept), lo, hi, chosen_points, &
                    size(chosen_points, kind=c_size_t), error)
    if (status /= grand_ok) then
      deallocate (kept)
    else if (c_adopt(self%handle, c_loc(kept), c_funloc(release_callback)) /= grand_ok) then
      call destroy(self)
      call fail(grand_out_of_memory, 'grand: out of memory', stat, errmsg)
      return
    end if
    call report(status, error%message, stat, errmsg)
  end subroutine

  !> exp(-g(x)) on [lo, hi]. Fills call g too, so it must stay callable for as long as the density is used.
  subroutine init_from_g(self, g, lo, hi, points, stat, errmsg)
    class(grand_density), intent(inout) :: self
    procedure(function_of_x) :: g
    real(real64), intent(in) :: lo, hi
    real(real64), intent(in), optional :: points(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(plain_function) :: wrapped
    wrapped%f => g
    call init_with_callback(self, c_density_create, wrapped, lo, hi, points, stat, errmsg)
  end subroutine

  subroutine init_from_g_object(self, g, lo, hi, points, stat, errmsg)
    class(grand_density), intent(inout) :: self
    class(grand_function), intent(in) :: g
    real(real64), intent(in) :: lo, hi
    real(real64), intent(in), optional :: points(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call init_with_callback(self, c_density_create, g, lo, hi, points, stat, errmsg)
  end subroutine

  !> The same for a density proportional to pdf(x) >= 0.
  subroutine init_from_pdf_function(self, pdf, lo, hi, points, stat, errmsg)
    class(grand_density), intent(inout) :: self
    procedure(function_of_x) :: pdf
    real(real64), intent(in) :: lo, hi
    real(real64), intent(in), optional :: points(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(plain_function) :: wrapped
    wrapped%f => pdf
    call init_with_callback(self, c_density_from_pdf, wrapped, lo, hi, points, stat, errmsg)
  end subroutine

  subroutine init_from_pdf_object(self, pdf, lo, hi, points, stat, errmsg)
    class(grand_density), intent(inout) :: self
    class(grand_function), intent(in) :: pdf
    real(real64), intent(in) :: lo, hi
    real(real64), intent(in), optional :: points(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call init_with_callback(self, c_density_from_pdf, pdf, lo, hi, points, stat, errmsg)
  end subroutine

  !> G(x) = coefficients(1) + coefficients(2) x + coefficients(3) x**2 + ... on [lo, hi].
  subroutine init_polynomial(self, coefficients, lo, hi, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: coefficients(:), lo, hi
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_polynomial(self%handle, coefficients, size(coefficients, kind=c_size_t), lo, hi, error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  !> Proportional to weights(i) at knots(i), and linear between knots.
  subroutine init_piecewise_linear(self, knots, weights, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: knots(:), weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    if (size(knots, kind=int64) /= size(weights, kind=int64)) then
      self%handle = c_null_ptr
      call fail(grand_invalid_argument, 'grand: piecewise_linear: knots and weights must have the same size', &
                stat, errmsg)
      return
    end if
    status = c_piecewise_linear(self%handle, knots, weights, size(knots, kind=c_size_t), error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  !> location + scale * x, with x from base. It shares the table, and may outlive base.
  subroutine init_placed(self, base, location, scale, stat, errmsg)
    class(grand_density), intent(inout) :: self
    type(grand_density), intent(in) :: base
    real(real64), intent(in) :: location
    real(real64), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_placed(self%handle, base%handle, location, given(scale, 1), error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  pure real(real64) function given(x, default)
    real(real64), intent(in), optional :: x
    integer, intent(in) :: default
    given = real(default, real64)
    if (present(x)) given = x
  end function

  subroutine init_truncated_normal(self, mean, stddev, lo, hi, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: mean, stddev, lo, hi
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_truncated_normal(self%handle, mean, stddev, lo, hi, error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_gamma(self, shape, scale, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_gamma(self%handle, shape, given(scale, 1), error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_chi_squared(self, degrees, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: degrees
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_chi_squared(self%handle, degrees, error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_beta(self, a, b, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: a, b
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_beta(self%handle, a, b, error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_student_t(self, degrees, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: degrees
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_student_t(self%handle, degrees, error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_lognormal(self, m, s, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in), optional :: m, s
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_lognormal(self%handle, given(m, 0), given(s, 1), error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_laplace(self, location, scale, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in), optional :: location, scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_laplace(self%handle, given(location, 0), given(scale, 1), error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_cauchy(self, location, scale, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in), optional :: location, scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_cauchy(self%handle, given(location, 0), given(scale, 1), error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_weibull(self, shape, scale, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_weibull(self%handle, shape, given(scale, 1), error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_rayleigh(self, sigma, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_rayleigh(self%handle, given(sigma, 1), error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_von_mises(self, mean, kappa, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: mean, kappa
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_von_mises(self%handle, mean, kappa, error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_maxwell(self, sigma, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in), optional :: sigma
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_maxwell(self%handle, given(sigma, 1), error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  subroutine init_maxwell_juttner(self, theta, stat, errmsg)
    class(grand_density), intent(inout) :: self
    real(real64), intent(in) :: theta
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_error) :: error
    integer(c_int) :: status
    status = c_maxwell_juttner(self%handle, theta, error)
    call report(status, error%message, stat, errmsg)
  end subroutine

  !> Does nothing to a density that has no table.
  impure elemental subroutine destroy(self)
    class(grand_density), intent(inout) :: self
    call c_density_destroy(self%handle)
    self%handle = c_null_ptr
  end subroutine

  pure real(real64) function density_lo(self)
    class(grand_density), intent(in) :: self
    density_lo = c_lo(self%handle)
  end function

  pure real(real64) function density_hi(self)
    class(grand_density), intent(in) :: self
    density_hi = c_hi(self%handle)
  end function

  pure real(real64) function estimated_error(self)
    class(grand_density), intent(in) :: self
    estimated_error = c_estimated_error(self%handle)
  end function

  pure real(real64) function marked_share(self)
    class(grand_density), intent(in) :: self
    marked_share = c_marked_share(self%handle)
  end function

  pure real(real64) function log_normalizer(self)
    class(grand_density), intent(in) :: self
    log_normalizer = c_log_normalizer(self%handle)
  end function

  pure integer(int64) function table_bytes(self)
    class(grand_density), intent(in) :: self
    table_bytes = c_table_bytes(self%handle)
  end function

  ! ---- Fills ----

  ! A type from outside this module gets a null density, which the fill refuses.
  type(request) function request_for(distribution)
    class(grand_distribution), intent(in) :: distribution
    request_for = request(density_kind)
    select type (distribution)
    class is (grand_normal)
      request_for = request(normal_kind, [distribution%mean, distribution%stddev])
    class is (grand_exponential)
      request_for = request(exponential_kind, [distribution%rate, 0.0_real64])
    class is (grand_uniform)
      request_for = request(uniform_kind, [distribution%lo, distribution%hi])
    class is (grand_density)
      request_for%density = distribution%handle
    end select
  end function

  subroutine fill_section(self, x, wanted, stat, errmsg)
    class(grand_generator), intent(inout), target :: self
    type(section), intent(in) :: x
    type(request), intent(in) :: wanted
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: g
    integer(c_int) :: status
    if (.not. ready(self, g, stat, errmsg)) return
    if (wanted%kind == density_kind .and. .not. c_associated(wanted%density)) then
      call fail(grand_invalid_argument, 'grand: the density needs a successful init first', stat, errmsg)
      return
    end if
    status = c_fill(g, x, wanted)
    call report_generator(status, g, stat, errmsg)
  end subroutine

  subroutine fill_normal_section(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout), target :: self
    type(section), intent(in) :: x, means, stddevs
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: g
    integer(c_int) :: status
    if (.not. ready(self, g, stat, errmsg)) return
    status = c_fill_normal(g, x, means, stddevs)
    call report_generator(status, g, stat, errmsg)
  end subroutine

  type(section) function section_of_shape(extent, element_bits)
    integer(int64), intent(in) :: extent(:)
    integer, intent(in) :: element_bits
    section_of_shape = section(c_null_ptr, 1, size(extent), element_bits/8)
    section_of_shape%extent(:size(extent)) = extent
  end function

  ! ---- The same few lines for each type and rank ----

  function section_real32_0(x) result(s)
    real(real32), intent(in), target :: x
    type(section) :: s
    integer :: i(0:0), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 0
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x)
    end do
  end function

  subroutine fill_real32_0(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_0(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_0(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x
    real(real32), intent(in), target :: means, stddevs
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_0(x), section_real32_0(means), &
                             section_real32_0(stddevs), stat, errmsg)
  end subroutine

  function section_real32_1(x) result(s)
    real(real32), intent(in), target :: x(:)
    type(section) :: s
    integer :: i(0:1), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 1
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1)))
    end do
  end function

  subroutine fill_real32_1(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_1(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_1(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:)
    real(real32), intent(in), target :: means(:), stddevs(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_1(x), section_real32_1(means), &
                             section_real32_1(stddevs), stat, errmsg)
  end subroutine

  function section_real32_2(x) result(s)
    real(real32), intent(in), target :: x(:,:)
    type(section) :: s
    integer :: i(0:2), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 2
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2)))
    end do
  end function

  subroutine fill_real32_2(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_2(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_2(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:)
    real(real32), intent(in), target :: means(:,:), stddevs(:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_2(x), section_real32_2(means), &
                             section_real32_2(stddevs), stat, errmsg)
  end subroutine

  function section_real32_3(x) result(s)
    real(real32), intent(in), target :: x(:,:,:)
    type(section) :: s
    integer :: i(0:3), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 3
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3)))
    end do
  end function

  subroutine fill_real32_3(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_3(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_3(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:)
    real(real32), intent(in), target :: means(:,:,:), stddevs(:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_3(x), section_real32_3(means), &
                             section_real32_3(stddevs), stat, errmsg)
  end subroutine

  function section_real32_4(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:)
    type(section) :: s
    integer :: i(0:4), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 4
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4)))
    end do
  end function

  subroutine fill_real32_4(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_4(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_4(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:), stddevs(:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_4(x), section_real32_4(means), &
                             section_real32_4(stddevs), stat, errmsg)
  end subroutine

  function section_real32_5(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:)
    type(section) :: s
    integer :: i(0:5), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 5
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5)))
    end do
  end function

  subroutine fill_real32_5(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_5(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_5(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:), stddevs(:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_5(x), section_real32_5(means), &
                             section_real32_5(stddevs), stat, errmsg)
  end subroutine

  function section_real32_6(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:6), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 6
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6)))
    end do
  end function

  subroutine fill_real32_6(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_6(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_6(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:,:), stddevs(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_6(x), section_real32_6(means), &
                             section_real32_6(stddevs), stat, errmsg)
  end subroutine

  function section_real32_7(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:7), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 7
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7)))
    end do
  end function

  subroutine fill_real32_7(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_7(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_7(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_7(x), section_real32_7(means), &
                             section_real32_7(stddevs), stat, errmsg)
  end subroutine

  function section_real32_8(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:8), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 8
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8)))
    end do
  end function

  subroutine fill_real32_8(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_8(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_8(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_8(x), section_real32_8(means), &
                             section_real32_8(stddevs), stat, errmsg)
  end subroutine

  function section_real32_9(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:9), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 9
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9)))
    end do
  end function

  subroutine fill_real32_9(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_9(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_9(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_9(x), section_real32_9(means), &
                             section_real32_9(stddevs), stat, errmsg)
  end subroutine

  function section_real32_10(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:10), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 10
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10)))
    end do
  end function

  subroutine fill_real32_10(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_10(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_10(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_10(x), section_real32_10(means), &
                             section_real32_10(stddevs), stat, errmsg)
  end subroutine

  function section_real32_11(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:11), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 11
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11)))
    end do
  end function

  subroutine fill_real32_11(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_11(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_11(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_11(x), section_real32_11(means), &
                             section_real32_11(stddevs), stat, errmsg)
  end subroutine

  function section_real32_12(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:12), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 12
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12)))
    end do
  end function

  subroutine fill_real32_12(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_12(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_12(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_12(x), section_real32_12(means), &
                             section_real32_12(stddevs), stat, errmsg)
  end subroutine

  function section_real32_13(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:13), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 13
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13)))
    end do
  end function

  subroutine fill_real32_13(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_13(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_13(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_13(x), section_real32_13(means), &
                             section_real32_13(stddevs), stat, errmsg)
  end subroutine

  function section_real32_14(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:14), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 14
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13),i(14)))
    end do
  end function

  subroutine fill_real32_14(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_14(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_14(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_14(x), section_real32_14(means), &
                             section_real32_14(stddevs), stat, errmsg)
  end subroutine

  function section_real32_15(x) result(s)
    real(real32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:15), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 15
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13),i(14),i(15)))
    end do
  end function

  subroutine fill_real32_15(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real32_15(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real32_15(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real32), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real32_15(x), section_real32_15(means), &
                             section_real32_15(stddevs), stat, errmsg)
  end subroutine

  function section_real64_0(x) result(s)
    real(real64), intent(in), target :: x
    type(section) :: s
    integer :: i(0:0), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 0
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x)
    end do
  end function

  subroutine fill_real64_0(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_0(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_0(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x
    real(real64), intent(in), target :: means, stddevs
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_0(x), section_real64_0(means), &
                             section_real64_0(stddevs), stat, errmsg)
  end subroutine

  function section_real64_1(x) result(s)
    real(real64), intent(in), target :: x(:)
    type(section) :: s
    integer :: i(0:1), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 1
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1)))
    end do
  end function

  subroutine fill_real64_1(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_1(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_1(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:)
    real(real64), intent(in), target :: means(:), stddevs(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_1(x), section_real64_1(means), &
                             section_real64_1(stddevs), stat, errmsg)
  end subroutine

  function section_real64_2(x) result(s)
    real(real64), intent(in), target :: x(:,:)
    type(section) :: s
    integer :: i(0:2), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 2
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2)))
    end do
  end function

  subroutine fill_real64_2(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_2(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_2(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:)
    real(real64), intent(in), target :: means(:,:), stddevs(:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_2(x), section_real64_2(means), &
                             section_real64_2(stddevs), stat, errmsg)
  end subroutine

  function section_real64_3(x) result(s)
    real(real64), intent(in), target :: x(:,:,:)
    type(section) :: s
    integer :: i(0:3), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 3
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3)))
    end do
  end function

  subroutine fill_real64_3(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_3(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_3(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:)
    real(real64), intent(in), target :: means(:,:,:), stddevs(:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_3(x), section_real64_3(means), &
                             section_real64_3(stddevs), stat, errmsg)
  end subroutine

  function section_real64_4(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:)
    type(section) :: s
    integer :: i(0:4), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 4
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4)))
    end do
  end function

  subroutine fill_real64_4(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_4(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_4(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:), stddevs(:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_4(x), section_real64_4(means), &
                             section_real64_4(stddevs), stat, errmsg)
  end subroutine

  function section_real64_5(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:)
    type(section) :: s
    integer :: i(0:5), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 5
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5)))
    end do
  end function

  subroutine fill_real64_5(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_5(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_5(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:), stddevs(:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_5(x), section_real64_5(means), &
                             section_real64_5(stddevs), stat, errmsg)
  end subroutine

  function section_real64_6(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:6), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 6
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6)))
    end do
  end function

  subroutine fill_real64_6(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_6(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_6(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:,:), stddevs(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_6(x), section_real64_6(means), &
                             section_real64_6(stddevs), stat, errmsg)
  end subroutine

  function section_real64_7(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:7), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 7
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7)))
    end do
  end function

  subroutine fill_real64_7(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_7(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_7(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_7(x), section_real64_7(means), &
                             section_real64_7(stddevs), stat, errmsg)
  end subroutine

  function section_real64_8(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:8), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 8
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8)))
    end do
  end function

  subroutine fill_real64_8(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_8(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_8(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_8(x), section_real64_8(means), &
                             section_real64_8(stddevs), stat, errmsg)
  end subroutine

  function section_real64_9(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:9), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 9
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9)))
    end do
  end function

  subroutine fill_real64_9(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_9(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_9(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_9(x), section_real64_9(means), &
                             section_real64_9(stddevs), stat, errmsg)
  end subroutine

  function section_real64_10(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:10), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 10
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10)))
    end do
  end function

  subroutine fill_real64_10(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_10(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_10(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_10(x), section_real64_10(means), &
                             section_real64_10(stddevs), stat, errmsg)
  end subroutine

  function section_real64_11(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:11), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 11
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11)))
    end do
  end function

  subroutine fill_real64_11(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_11(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_11(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_11(x), section_real64_11(means), &
                             section_real64_11(stddevs), stat, errmsg)
  end subroutine

  function section_real64_12(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:12), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 12
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12)))
    end do
  end function

  subroutine fill_real64_12(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_12(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_12(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_12(x), section_real64_12(means), &
                             section_real64_12(stddevs), stat, errmsg)
  end subroutine

  function section_real64_13(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:13), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 13
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13)))
    end do
  end function

  subroutine fill_real64_13(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_13(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_13(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_13(x), section_real64_13(means), &
                             section_real64_13(stddevs), stat, errmsg)
  end subroutine

  function section_real64_14(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:14), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 14
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13),i(14)))
    end do
  end function

  subroutine fill_real64_14(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_14(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_14(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_14(x), section_real64_14(means), &
                             section_real64_14(stddevs), stat, errmsg)
  end subroutine

  function section_real64_15(x) result(s)
    real(real64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:15), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 15
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13),i(14),i(15)))
    end do
  end function

  subroutine fill_real64_15(self, x, distribution, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    class(grand_distribution), intent(in) :: distribution
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_real64_15(x), request_for(distribution), stat, errmsg)
  end subroutine

  subroutine fill_normal_real64_15(self, x, means, stddevs, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    real(real64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(real64), intent(in), target :: means(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:), stddevs(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_normal_section(self, section_real64_15(x), section_real64_15(means), &
                             section_real64_15(stddevs), stat, errmsg)
  end subroutine

  function section_int32_0(x) result(s)
    integer(int32), intent(in), target :: x
    type(section) :: s
    integer :: i(0:0), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 0
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x)
    end do
  end function

  subroutine fill_bits_int32_0(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_0(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_1(x) result(s)
    integer(int32), intent(in), target :: x(:)
    type(section) :: s
    integer :: i(0:1), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 1
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1)))
    end do
  end function

  subroutine fill_bits_int32_1(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_1(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_2(x) result(s)
    integer(int32), intent(in), target :: x(:,:)
    type(section) :: s
    integer :: i(0:2), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 2
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2)))
    end do
  end function

  subroutine fill_bits_int32_2(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_2(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_3(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:)
    type(section) :: s
    integer :: i(0:3), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 3
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3)))
    end do
  end function

  subroutine fill_bits_int32_3(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_3(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_4(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:)
    type(section) :: s
    integer :: i(0:4), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 4
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4)))
    end do
  end function

  subroutine fill_bits_int32_4(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_4(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_5(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:)
    type(section) :: s
    integer :: i(0:5), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 5
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5)))
    end do
  end function

  subroutine fill_bits_int32_5(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_5(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_6(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:6), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 6
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6)))
    end do
  end function

  subroutine fill_bits_int32_6(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_6(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_7(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:7), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 7
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7)))
    end do
  end function

  subroutine fill_bits_int32_7(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_7(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_8(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:8), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 8
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8)))
    end do
  end function

  subroutine fill_bits_int32_8(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_8(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_9(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:9), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 9
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9)))
    end do
  end function

  subroutine fill_bits_int32_9(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_9(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_10(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:10), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 10
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10)))
    end do
  end function

  subroutine fill_bits_int32_10(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_10(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_11(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:11), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 11
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11)))
    end do
  end function

  subroutine fill_bits_int32_11(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_11(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_12(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:12), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 12
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12)))
    end do
  end function

  subroutine fill_bits_int32_12(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_12(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_13(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:13), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 13
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13)))
    end do
  end function

  subroutine fill_bits_int32_13(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_13(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_14(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:14), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 14
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13),i(14)))
    end do
  end function

  subroutine fill_bits_int32_14(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_14(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int32_15(x) result(s)
    integer(int32), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:15), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 15
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13),i(14),i(15)))
    end do
  end function

  subroutine fill_bits_int32_15(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int32), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int32_15(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_0(x) result(s)
    integer(int64), intent(in), target :: x
    type(section) :: s
    integer :: i(0:0), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 0
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x)
    end do
  end function

  subroutine fill_bits_int64_0(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_0(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_1(x) result(s)
    integer(int64), intent(in), target :: x(:)
    type(section) :: s
    integer :: i(0:1), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 1
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1)))
    end do
  end function

  subroutine fill_bits_int64_1(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_1(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_2(x) result(s)
    integer(int64), intent(in), target :: x(:,:)
    type(section) :: s
    integer :: i(0:2), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 2
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2)))
    end do
  end function

  subroutine fill_bits_int64_2(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_2(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_3(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:)
    type(section) :: s
    integer :: i(0:3), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 3
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3)))
    end do
  end function

  subroutine fill_bits_int64_3(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_3(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_4(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:)
    type(section) :: s
    integer :: i(0:4), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 4
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4)))
    end do
  end function

  subroutine fill_bits_int64_4(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_4(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_5(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:)
    type(section) :: s
    integer :: i(0:5), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 5
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5)))
    end do
  end function

  subroutine fill_bits_int64_5(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_5(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_6(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:6), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 6
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6)))
    end do
  end function

  subroutine fill_bits_int64_6(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_6(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_7(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:7), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 7
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7)))
    end do
  end function

  subroutine fill_bits_int64_7(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_7(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_8(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:8), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 8
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8)))
    end do
  end function

  subroutine fill_bits_int64_8(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_8(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_9(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:9), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 9
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9)))
    end do
  end function

  subroutine fill_bits_int64_9(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_9(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_10(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:10), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 10
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10)))
    end do
  end function

  subroutine fill_bits_int64_10(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_10(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_11(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:11), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 11
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11)))
    end do
  end function

  subroutine fill_bits_int64_11(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_11(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_12(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:12), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 12
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12)))
    end do
  end function

  subroutine fill_bits_int64_12(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_12(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_13(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:13), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 13
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13)))
    end do
  end function

  subroutine fill_bits_int64_13(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_13(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_14(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:14), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 14
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13),i(14)))
    end do
  end function

  subroutine fill_bits_int64_14(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_14(x), request(bits_kind), stat, errmsg)
  end subroutine

  function section_int64_15(x) result(s)
    integer(int64), intent(in), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(section) :: s
    integer :: i(0:15), d
    s = section_of_shape(shape(x, int64), storage_size(x))
    if (any(s%extent == 0)) return
    do d = 0, 15
      i = 1
      if (s%extent(max(d, 1)) > 1) i(d) = 2
      s%address(d) = c_loc(x(i(1),i(2),i(3),i(4),i(5),i(6),i(7),i(8),i(9),i(10),i(11),i(12),i(13),i(14),i(15)))
    end do
  end function

  subroutine fill_bits_int64_15(self, x, stat, errmsg)
    class(grand_generator), intent(inout) :: self
    integer(int64), intent(inout), target :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call fill_section(self, section_int64_15(x), request(bits_kind), stat, errmsg)
  end subroutine

end module
