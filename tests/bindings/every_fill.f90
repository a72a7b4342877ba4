! The Fortran side of same_bytes.cpp.
module every_call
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

  integer(c_int) function every_fill(state, n, x, y, wide, narrow) bind(c) result(rows)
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
    rows = 4 + size(d)
    call add_row(grand_normal(-3, 0.5d0))
    call add_row(grand_exponential(4))
    call add_row(grand_uniform(2, 7))
    call add_row(grand_truncated_normal(mean=1, stddev=2, lo=3, hi=7))
    call add_row(grand_gamma(2.5d0, 3))
    call add_row(grand_chi_squared(3))
    call add_row(grand_beta(2, 5))
    call add_row(grand_student_t(4))
    call add_row(grand_lognormal(1, 0.5d0))
    call add_row(grand_laplace(scale=2, location=1))
    call add_row(grand_cauchy(1, 2))
    call add_row(grand_weibull(1.5d0, 2))
    call add_row(grand_rayleigh(2))
    call add_row(grand_von_mises(1, 4))
    call add_row(grand_maxwell(2))
    call add_row(grand_maxwell_juttner(0.5d0))
    call gen%fill_bits(wide)
    call gen%fill_bits(narrow)
    state = transfer(gen%save(), state)

  contains

    subroutine add_row(distribution)
      class(grand_distribution), intent(in) :: distribution
      rows = rows + 1
      call gen%fill(x(:, rows), distribution)
      call gen%fill(y(:, rows), distribution)
    end subroutine
  end function

  integer(c_int64_t) function every_layout(format, field, waves) bind(c)
    integer(c_int), value :: format
    real(c_double), intent(inout) :: field(43, 41, 37)
    complex(c_float), intent(inout) :: waves(70)
    integer, parameter :: xs(3) = [1, 41, 44], ys(4) = [1, 8, 31, 42], zs(3) = [1, 2, 38]
    type(grand_generator) :: gen
    integer :: i, j, k
    call gen%init(5, 6, format=format)
    do k = 1, 2
      do j = 1, 3
        do i = 1, 2
          call gen%seek(0)
          call gen%fill(field(xs(i):xs(i + 1) - 1, ys(j):ys(j + 1) - 1, zs(k):zs(k + 1) - 1), grand_normal(1, 2), &
                        part=grand_part(shape(field), first=[xs(i), ys(j), zs(k)]))
        end do
      end do
    end do
    call gen%fill(waves(70:1:-1), grand_exponential(3))
    every_layout = merge(gen%position(), 0_c_int64_t, gen%format() == format)
  end function

  integer(c_int) function every_key(step, n, ids, others, singles, pairs) bind(c)
    integer(c_int64_t), value :: step
    integer(c_size_t), value :: n
    integer(c_int32_t), intent(in) :: ids(n)
    integer(c_int64_t), intent(in) :: others(n)
    real(c_double), intent(inout) :: singles(3, n, 2)
    real(c_float), intent(inout) :: pairs(2:3, n, 2)
    type(grand_keyed) :: noise
    integer(c_size_t) :: i
    integer :: c
    call noise%init(7, 8)
    call noise%fill(singles(:, :, 1), step, ids, grand_normal(1, 2))
    call noise%fill_pairs(pairs(:, :, 1), step, int(ids, c_int64_t), others, grand_gamma(2.5d0), first_component=2)
    do concurrent(i=1:n)
      singles(:, i, 2) = noise%draw(step, ids(i), [1, 2, 3], grand_normal(1, 2))
    end do
    do c = 2, 3
      pairs(c, :, 2) = noise%draw_pair(step, others, int(ids, c_int64_t), c, grand_gamma(2.5d0), mold=0.0_c_float)
    end do
    every_key = merge(0, 1, noise%seed() == 7 .and. noise%stream() == 8)
  end function

  integer(c_int64_t) function every_other_law(n, means, shares, trials, x, y, wide, narrow, bytes) bind(c)
    integer(c_size_t), value :: n
    real(c_double), intent(in), target :: means(n)
    real(c_float), intent(in), target :: shares(n)
    integer(c_int32_t), intent(in), target :: trials(n)
    real(c_double), intent(inout) :: x(n, 2, *)
    real(c_float), intent(inout) :: y(n, 2, *)
    integer(c_int64_t), intent(inout) :: wide(n, *)
    integer(c_int32_t), intent(inout) :: narrow(n, *)
    integer(c_int8_t), intent(inout) :: bytes(n)
    type(grand_generator) :: gen
    type(grand_keyed) :: noise
    type(grand_discrete) :: choice
    type(grand_density) :: d(4)
    type(grand_multivariate_normal) :: m(2)
    integer :: laws, counts

    laws = 0
    counts = 0
    call gen%init(11, 12, format=grand_format_2)
    call noise%init(13)
    call choice%init([1d0, 0d0, 2.5d0, 4d0], first=0)
    call add_count(grand_poisson(3.5d0))
    call add_count(grand_binomial(2_c_int64_t**40 + 1, 1d-11))
    call add_count(grand_bernoulli(0.3d0))
    call add_count(grand_geometric(0.1d0))
    call add_count(grand_negative_binomial(k=2.5d0, p=0.2d0))
    call add_count(grand_uniform_int(-3, 9))
    call add_count(choice)
    call choice%destroy()

    call add_count(grand_each_poisson(grand_elements(means)))
    call add_count(grand_each_binomial(p=grand_elements(shares), trials=grand_elements(trials)))
    call add_count(grand_each_bernoulli(grand_elements(shares)))
    call add_count(grand_each_uniform_int(-7, grand_elements(trials)))
    call add(grand_each_normal(grand_elements(trials), 2_c_int64_t))
    call add(grand_each_exponential(grand_elements(means)))
    call add(grand_each_uniform(-1.5, grand_elements(shares)))
    call add(grand_each_gamma(grand_elements(means)))
    call add(grand_each_beta(grand_elements(shares), grand_elements(means)))
    call add(grand_each_truncated_normal(grand_elements(trials), grand_elements(means), -2d0, grand_elements(shares)))
    call add(grand_each_chi_squared(grand_elements(means)))
    call add(grand_each_student_t(degrees=grand_elements(means)))
    call add(grand_each_lognormal(-1, grand_elements(shares)))
    call add(grand_each_laplace(scale=grand_elements(shares), location=grand_elements(trials)))
    call add(grand_each_cauchy(grand_elements(means)))
    call add(grand_each_weibull(grand_elements(means), grand_elements(shares)))
    call add(grand_each_rayleigh(grand_elements(shares)))
    call add(grand_each_von_mises(grand_elements(shares), grand_elements(trials)))
    call add(grand_each_maxwell(grand_elements(means)))
    call add(grand_each_maxwell_juttner(grand_elements(shares)))
    call add_count(grand_each_geometric(grand_elements(shares)))
    call add_count(grand_each_negative_binomial(grand_elements(means), grand_elements(shares)))

    call d(1)%init_histogram([0d0, 1d0, 4d0, 5d0], [3d0, 0d0, 1d0])
    call d(2)%init_tabulated([1d0, 10d0, 1000d0], [2d0, 5d0, 0.125d0], grand_log_log)
    call d(3)%init_point(511d0)
    call d(4)%init_mixture([grand_component(3d0, d(3)), grand_component(2d0, d(2)), &
                            grand_component(1d0, grand_normal(5, 2)), grand_component(1d0, grand_exponential(4)), &
                            grand_component(1d0, grand_uniform(2, 7)), grand_component(2d0, grand_gamma(2.5d0, 3))])
    call add(d(1))
    call add(d(2))
    call d(1:3)%destroy()
    call add(d(4))
    call d(4)%destroy()

    call m(1)%init([1d0, 2d0], reshape([4d0, 1d0, 1d0, 3d0], [2, 2]))
    call m(2)%init_from_factor([1d0, 2d0, 3d0], reshape([1d0, 3d0, 5d0, 2d0, 4d0, 6d0], [3, 2]))
    call add(m(1))
    call add(m(2))
    call m%destroy()
    call add(grand_direction(3))

    call gen%fill(wide(:, counts + 1), grand_uniform_int(huge(wide) - 8, huge(wide) - 1))
    call gen%shuffle(wide(:, counts + 1))
    call gen%fill(bytes, grand_uniform_int(-128, 127))
    call gen%shuffle(bytes(n:1:-2))
    every_other_law = gen%position()

  contains

    subroutine add(law)
      class(grand_distribution), intent(in) :: law
      laws = laws + 1
      call gen%fill(x(:, 1, laws), law)
      call gen%fill(y(:, 1, laws), law, part=grand_part([3*n], [n + 1]))
      call noise%fill(x(:, 2, laws), 5, trials(:n/6), law)
      call noise%fill_pairs(y(:, 2, laws), 5, trials(:n/6), trials(n/6:1:-1), law)
    end subroutine

    subroutine add_count(law)
      class(grand_distribution), intent(in) :: law
      call add(law)
      counts = counts + 1
      call gen%fill(wide(:, counts), law)
      call noise%fill(narrow(:, counts), 6, trials(:n/6), law)
    end subroutine
  end function
end module
