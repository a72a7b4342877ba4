! The Fortran side of same_bytes.cpp.
module every_fill
  use, intrinsic :: ieee_arithmetic, only: ieee_positive_inf, ieee_value
  use, intrinsic :: iso_c_binding
  use grand
  implicit none

  type, extends(grand_function) :: well
    real(c_double) :: height
  contains
    procedure :: at
  end type

contains

  real(c_double) function at(self, x)
    class(well), intent(in) :: self
    real(c_double), intent(in) :: x
    at = self%height*((x*x - 1)*(x*x - 1))
  end function

  real(c_double) function parabola(x)
    real(c_double), intent(in) :: x
    parabola = 1 + x*x
  end function

  subroutine init_densities(d)
    type(grand_density), intent(out) :: d(18)
    real(c_double) :: infinity
    infinity = ieee_value(1d0, ieee_positive_inf)
    call d(1)%init(well(8), -infinity, 2d0, points=[-1d0, 1d0])
    call d(2)%init_placed(d(1), 5d0, 0.3d0)
    call d(3)%init_from_pdf(parabola, -1d0, 2d0)
    call d(4)%init_polynomial([0d0, 0.5d0, -1d0, 0d0, 1d0], -3d0, infinity)
    call d(5)%init_piecewise_linear([0d0, 1d0, 3d0], [1d0, 2d0, 0.5d0])
    call d(6)%init_truncated_normal(1d0, 2d0, 3d0, 7d0)
    call d(7)%init_gamma(2.5d0, 3d0)
    call d(8)%init_chi_squared(3d0)
    call d(9)%init_beta(2d0, 5d0)
    call d(10)%init_student_t(4d0)
    call d(11)%init_lognormal(1d0, 0.5d0)
    call d(12)%init_laplace(1d0, 2d0)
    call d(13)%init_cauchy(1d0, 2d0)
    call d(14)%init_weibull(1.5d0, 2d0)
    call d(15)%init_rayleigh(2d0)
    call d(16)%init_von_mises(1d0, 4d0)
    call d(17)%init_maxwell(2d0)
    call d(18)%init_maxwell_juttner(0.5d0)
  end subroutine

  integer(c_int) function every_fill_from_fortran(state, n, x, y, wide, narrow) bind(c) result(rows)
    character(kind=c_char), intent(inout) :: state(grand_state_length)
    integer(c_size_t), value :: n
    real(c_double), intent(inout) :: x(n, *)
    real(c_float), intent(inout) :: y(n, *)
    integer(c_int64_t), intent(inout) :: wide(n)
    integer(c_int32_t), intent(inout) :: narrow(n)
    type(grand_generator) :: gen
    type(grand_density) :: d(18)
    integer :: i

    call gen%restore(transfer(state, repeat(' ', grand_state_length)))
    call init_densities(d)
    call gen%fill(x(:, 1), grand_normal(0.1d0, 2.3d0))
    call gen%fill(y(:, 1), grand_normal(0.1d0, 2.3d0))
    call gen%fill(x(:, 2), grand_exponential(0.7d0))
    call gen%fill(y(:, 2), grand_exponential(0.7d0))
    call gen%fill_normal(x(:, 3), x(:, 1), x(:, 2))
    call gen%fill_normal(y(:, 3), y(:, 1), y(:, 2))
    call gen%fill(x(:, 4), grand_uniform(-1.1d0, 3.3d0))
    call gen%fill(y(:, 4), grand_uniform(-1.1d0, 3.3d0))
    do i = 1, size(d)
      call gen%fill(x(:, 4 + i), d(i))
      call gen%fill(y(:, 4 + i), d(i))
      call d(i)%destroy() ! so d(2) outlives the density it was placed from
    end do
    call gen%fill_bits(wide)
    call gen%fill_bits(narrow)
    state = transfer(gen%save(), state)
    rows = 4 + size(d)
  end function
end module
