! A user's types that override bindings, with the interfaces that release 1.0.0 gave them.
module logged_types
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use grand
  implicit none
  integer :: calls = 0

  type, extends(grand_generator) :: logged_generator
  contains
    procedure :: position, save, restore, set_isa
  end type

  type, extends(grand_density) :: logged_density
  contains
    procedure :: init_gamma, init_polynomial
  end type

contains

  integer(int64) function position(self)
    class(logged_generator), intent(in), target :: self
    calls = calls + 1
    position = self%grand_generator%position()
  end function

  function save(self) result(text)
    class(logged_generator), intent(in), target :: self
    character(grand_state_length) :: text
    calls = calls + 1
    text = self%grand_generator%save()
  end function

  subroutine restore(self, text, stat, errmsg)
    class(logged_generator), intent(inout), target :: self
    character(*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    calls = calls + 1
    call self%grand_generator%restore(text, stat, errmsg)
  end subroutine

  subroutine set_isa(self, name, stat, errmsg)
    class(logged_generator), intent(inout), target :: self
    character(*), intent(in) :: name
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    calls = calls + 1
    call self%grand_generator%set_isa(name, stat, errmsg)
  end subroutine

  subroutine init_gamma(self, shape, scale, stat, errmsg)
    class(logged_density), intent(inout) :: self
    real(real64), intent(in) :: shape
    real(real64), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    calls = calls + 1
    call self%grand_density%init_gamma(shape, scale, stat, errmsg)
  end subroutine

  subroutine init_polynomial(self, coefficients, lo, hi, stat, errmsg)
    class(logged_density), intent(inout) :: self
    real(real64), intent(in) :: coefficients(:), lo, hi
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    calls = calls + 1
    call self%grand_density%init_polynomial(coefficients, lo, hi, stat, errmsg)
  end subroutine
end module

program overrides
  use logged_types
  implicit none
  type(logged_generator) :: gen
  type(logged_density) :: well
  real(real64) :: x(5)
  integer :: stat

  call gen%init(1)
  call gen%set_isa('scalar')
  call well%init_gamma(-1d0, stat=stat)
  if (stat /= grand_invalid_argument) error stop 'a bad shape was taken'
  call well%init_polynomial([0d0, 1d0], 0d0, 2d0)
  call gen%fill(x, well)
  call gen%restore(gen%save())
  if (gen%position() /= 5) error stop 'the position is wrong'
  if (calls /= 6) error stop 'an override was passed over'
  call well%destroy()
end program
