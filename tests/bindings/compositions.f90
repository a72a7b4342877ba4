! The compositions and grand_rounded in Fortran. The numbers are the examples of docs/design/compositions.md.
program compositions
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use grand
  implicit none
  type(grand_generator) :: gen
  type(grand_keyed) :: noise
  type(grand_draws) :: rng
  type(grand_keyed_draws) :: own
  type(grand_rounded) :: kept
  type(grand_density) :: well
  real(real64), target :: alphas(3, 4), rates(12)
  real(real64) :: x(3, 4), y(3, 4), flat(12)
  real(real32) :: narrow(3, 4), row(12)
  integer(int32), target :: totals(4), items(3)
  integer(int64) :: k(5), n(3, 4), m(3, 4)
  integer :: i, stat
  character(200) :: errmsg

  alphas = spread([0.5_real64, 1.0_real64, 2.0_real64], 2, 4)
  totals = [7, 0, 100, 60]
  items = [50, 100, 150]

  call gen%init(1, 2, format=2)
  call gen%fill(x, grand_dirichlet([0.5_real32, 1.0_real32, 2.0_real32]))
  call check(abs(x(1, 1) - 0.09048114500740885_real64) < 1e-15_real64, 'dirichlet')
  call gen%seek(0)
  call gen%fill(y, grand_each_dirichlet(grand_elements(alphas)))
  call check(all(abs(x - y) <= 0), 'each dirichlet')
  call gen%seek(0)
  call gen%fill(narrow, grand_rounded(grand_rounded(grand_dirichlet(alphas(:, 1)))))
  call check(all(abs(narrow - real(x, real32)) <= 0), 'rounded dirichlet')
  call gen%seek(0)
  call gen%fill(k, grand_multinomial(1000, real([1, 2, 3, 4, 5], real64)))
  call check(all(k == [59, 123, 185, 261, 372]), 'multinomial')
  call gen%seek(0)
  call gen%fill(n, grand_multivariate_hypergeometric(items, 60))
  call check(all(n(:, 1) == [10, 22, 28]), 'multivariate_hypergeometric')
  call gen%seek(0)
  call gen%fill(m, grand_each_multivariate_hypergeometric(grand_elements(items), grand_elements(totals)))
  call check(all(sum(m, 1) == totals) .and. all(m(:, 4) == n(:, 4)), 'each multivariate_hypergeometric')

  call noise%init(5)
  call noise%fill(n, 3, [9], grand_each_multinomial(grand_elements(totals), grand_elements(alphas)))
  own = noise%at(3, 9)
  do i = 1, 4
    m(:, i) = own%multinomial(totals(i), alphas(:, i))
  end do
  call check(all(m == n) .and. all(sum(n, 1) == totals), 'keyed multinomials')
  call noise%fill(x, 3, [9], grand_dirichlet(alphas(:, 1)))
  own = noise%at(3, 9)
  y(:, 1) = own%dirichlet(alphas(:, 1))
  narrow(:, 2) = own%dirichlet(real(alphas(:, 1), real32))
  call check(all(abs(y(:, 1) - x(:, 1)) <= 0) .and. all(abs(narrow(:, 2) - real(x(:, 2), real32)) <= 0), 'keyed shares')
  call rng%init(5)
  m(:, 1) = rng%multivariate_hypergeometric(items, 300_int64)
  call check(all(m(:, 1) == items), 'taking all')

  call gen%fill(n, grand_multinomial(3, [1.0_real64, -1.0_real64, 1.0_real64]), stat=stat, errmsg=errmsg)
  call check(stat == grand_invalid_argument .and. index(errmsg, 'weights[1]') > 0, 'a negative weight')
  call gen%fill(x, grand_dirichlet(alphas(:0, 1)), stat=stat, errmsg=errmsg)
  call check(stat == grand_invalid_argument .and. index(errmsg, 'no alphas') > 0, 'no alphas')

  ! A rounded law outlives the law that it was made from.
  rates = [(i, i=1, 12)]
  kept = grand_rounded(grand_each_exponential(grand_elements(rates)))
  call check_rounded(kept, grand_each_exponential(grand_elements(rates)))
  call check_rounded(grand_rounded(kept), grand_each_exponential(grand_elements(rates)))
  call check_rounded(grand_rounded(grand_normal(1, 2)), grand_normal(1, 2))
  call well%init_gamma(2.5_real64)
  call check_rounded(grand_rounded(well), well)
  call well%destroy()

contains

  subroutine check_rounded(rounded, plain)
    class(grand_distribution), intent(in) :: rounded, plain
    call gen%seek(0)
    call gen%fill(row, rounded)
    call gen%seek(0)
    call gen%fill(flat, plain)
    call check(all(abs(row - real(flat, real32)) <= 0), 'rounded')
  end subroutine

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (holds) return
    print *, 'failed: ', what
    error stop 1
  end subroutine
end program
