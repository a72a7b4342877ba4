! The Fortran loops of foreign_loops.h.
module fortran_loops
  use, intrinsic :: iso_c_binding, only: c_double, c_size_t
  use grand
  implicit none

  type(grand_draws) :: rng
  type(grand_generator) :: gen

contains

  subroutine fortran_start() bind(c)
    integer :: length, i
    call rng%init(3)
    call gen%init(3, format=2)
    call random_seed(size=length)
    call random_seed(put=[(i, i = 1, length)])
  end subroutine

  subroutine fortran_next_normal(n, a, b, out) bind(c)
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: a(n), b(n)
    real(c_double), intent(out) :: out(n)
    integer(c_size_t) :: i
    do i = 1, n
      out(i) = rng%normal(a(i), b(i))
    end do
  end subroutine

  subroutine fortran_next_exponential(n, a, b, out) bind(c)
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: a(n), b(n)
    real(c_double), intent(out) :: out(n)
    integer(c_size_t) :: i
    do i = 1, n
      out(i) = rng%exponential(b(i))
    end do
  end subroutine

  subroutine fortran_next_uniform(n, a, b, out) bind(c)
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: a(n), b(n)
    real(c_double), intent(out) :: out(n)
    integer(c_size_t) :: i
    do i = 1, n
      out(i) = rng%uniform(a(i), b(i))
    end do
  end subroutine

  subroutine fortran_random_number(n, a, b, out) bind(c)
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: a(n), b(n)
    real(c_double), intent(out) :: out(n)
    integer(c_size_t) :: i
    real(c_double) :: u
    do i = 1, n
      call random_number(u)
      out(i) = a(i) + (b(i) - a(i)) * u
    end do
  end subroutine

  subroutine fortran_fill_normal(n, a, b, out) bind(c)
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: a(n), b(n)
    real(c_double), intent(out) :: out(n)
    integer(c_size_t) :: i
    do i = 1, n
      call gen%fill(out(i), grand_normal(a(i), b(i)))
    end do
  end subroutine

  subroutine fortran_fill_uniform(n, a, b, out) bind(c)
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: a(n), b(n)
    real(c_double), intent(out) :: out(n)
    integer(c_size_t) :: i
    do i = 1, n
      call gen%fill(out(i), grand_uniform(a(i), b(i)))
    end do
  end subroutine
end module
