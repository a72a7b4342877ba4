! The functions of grand_draws and grand_keyed_draws give C++'s bits. With an argument, the program makes an error,
! which must stop it.
program fortran_calls
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use grand
  implicit none

  interface
    subroutine start_mirror(object) bind(c)
      import
      integer(c_int), value :: object
    end subroutine

    subroutine mirror_call(name, v, as_float, bits) bind(c)
      import
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(in) :: v(4)
      integer(c_int), value :: as_float
      integer(c_int64_t), intent(out) :: bits(3)
    end subroutine
  end interface

  real(real64), parameter :: weights(4) = [1d0, 0d0, 2.5d0, 4d0]
  type(grand_density) :: sizes
  type(grand_discrete) :: table
  type(grand_keyed) :: noise
  character(20) :: mode

  call noise%init(1, 2)
  call get_command_argument(1, mode)
  if (mode /= '') then
    call make_error()
    error stop 'went on'
  end if

  call sizes%init_gamma(2.5d0, 3d0)
  call table%init(weights)
  call sequence_calls()
  call keyed_calls(2, noise%at(3, 4))
  call keyed_calls(3, noise%at_pair(3_int64, 9, 4, first_component=6))
  call keyed_calls(4, first_child())
  call values()
  call sizes%destroy()
  call table%destroy()

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (holds) return
    print '(2a)', 'FAILED: ', what
    error stop 1
  end subroutine

  subroutine same(name, v, bits, as_float)
    character(*), intent(in) :: name
    real(real64), intent(in) :: v(:)
    integer(int64), intent(in) :: bits(:)
    logical, intent(in), optional :: as_float
    integer(int64) :: expected(3)
    call mirror_call(name//c_null_char, reshape(v, [4], [0d0]), merge(1, 0, present(as_float)), expected)
    call check(all(bits == expected(:size(bits))), name)
  end subroutine

  subroutine same_double(name, v, x)
    character(*), intent(in) :: name
    real(real64), intent(in) :: v(:), x
    call same(name, v, [transfer(x, 0_int64)])
  end subroutine

  subroutine same_float(name, v, x)
    character(*), intent(in) :: name
    real(real64), intent(in) :: v(:)
    real(real32), intent(in) :: x
    call same(name, v, [ibits(int(transfer(x, 0_int32), int64), 0, 32)], as_float=.true.)
  end subroutine

  subroutine sequence_calls()
    type(grand_draws) :: rng
    real(real64) :: x(3)
    integer :: i
    call rng%init(1, 2)
    call start_mirror(1)
    do i = 1, 300
      include 'fortran_members.inc'
    end do
  end subroutine

  subroutine keyed_calls(object, start)
    integer, intent(in) :: object
    type(grand_keyed_draws), intent(in) :: start
    type(grand_keyed_draws) :: rng
    real(real64) :: x(3)
    integer :: i
    rng = start
    call start_mirror(object)
    do i = 1, 100
      include 'fortran_members.inc'
    end do
  end subroutine

  type(grand_keyed_draws) function first_child()
    type(grand_keyed_draws) :: parent
    parent = noise%at(3, 4_int64)
    call check(parent%component() == 1, 'components count from 1')
    first_child = parent%spawn()
    call check(parent%component() == 2, 'spawn takes a component')
  end function

  subroutine values()
    type(grand_draws) :: rng, copy, restored
    character(grand_draws_state_length) :: text
    character(100) :: errmsg
    integer(int64) :: word
    integer :: i, stat
    call rng%init(42_int64)
    do i = 1, 100
      word = rng%bits()
    end do
    copy = rng
    text = rng%save()
    call restored%restore(text)
    call restored%restore(text(:50), stat, errmsg)
    call check(stat == grand_invalid_argument .and. index(errmsg, 'cut short') > 0, 'damaged text is refused')
    call check(restored == rng .and. copy == rng, 'copies are equal')
    word = rng%bits()
    call check(copy /= rng, 'a copy has its own state')
    call check(copy%bits() == word, 'a copy goes on')
    call check(restored%bits() == word, 'a restored object goes on')
  end subroutine

  subroutine make_error()
    type(grand_draws) :: rng
    type(grand_keyed_draws) :: particle
    real(real64), allocatable :: x(:)
    if (mode /= 'unready') call rng%init(1)
    select case (mode)
    case ('rate', 'unready')
      x = [rng%exponential(0d0)]
    case ('printing')
      print *, rng%normal(0d0, -1d0)
    case ('dimension')
      x = rng%direction(4)
    case ('child')
      particle = first_child()
      x = [particle%gamma(0d0)]
    case ('component')
      particle = noise%at(1, 2, 0)
    case ('keyed-unready')
      x = [particle%normal()]
    end select
  end subroutine
end program
