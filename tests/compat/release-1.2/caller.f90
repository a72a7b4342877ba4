! A Fortran program that uses all that release 1.2.0 added to the interface. Frozen, as is its output.
! Arguments are passed by keyword at least once, since their names are part of the interface.

! A type may override a binding that is not generic, if it repeats the interface exactly.
module overriding_types
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use grand
  implicit none

  type, extends(grand_draws) :: own_draws
  contains
    procedure :: poisson, restore
  end type

  type, extends(grand_keyed_draws) :: own_keyed_draws
  contains
    procedure :: component
  end type

  type, extends(grand_sobol) :: own_sobol
  contains
    procedure :: seek
  end type

contains

  integer(int64) function poisson(self, mean)
    class(own_draws), intent(inout) :: self
    real(real64), intent(in), optional :: mean
    poisson = self%grand_draws%poisson(mean) + 100
  end function

  subroutine restore(self, text, stat, errmsg)
    class(own_draws), intent(inout) :: self
    character(*), intent(in) :: text
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call self%grand_draws%restore(text(2:), stat, errmsg)
  end subroutine

  pure integer(int64) function component(self)
    class(own_keyed_draws), intent(in) :: self
    component = self%grand_keyed_draws%component() - 1
  end function

  subroutine seek(self, position, stat, errmsg)
    class(own_sobol), intent(inout) :: self
    class(*), intent(in) :: position
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call self%grand_sobol%seek(position, stat, errmsg)
  end subroutine
end module

program caller
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real32, real64
  use grand
  use overriding_types, only: own_draws, own_keyed_draws, own_sobol
  implicit none
  character(*), parameter :: stored_draws = &
    'grand-draws:2:000000000000002a:0000000000000007:00000000000003e9:0000000000000002:0000000000000003:f69c4b59'
  character(*), parameter :: stored_points = &
    'grand-sobol:1:0000000000000005:0000000000000001:000000000000002a:0000000000000007:00000000000003e9:dae68482'
  type(grand_generator) :: gen
  type(grand_keyed) :: noise
  type(grand_density) :: histogram
  type(grand_discrete) :: choices
  integer(int64) :: hash = 0
  integer :: stat
  character(200) :: errmsg = ''

  call gen%init(2024, 7, format=grand_format_2)
  call noise%init(2024, 7)
  call histogram%init_histogram([0d0, 1d0, 3d0], [2d0, 5d0])
  call choices%init([1d0, 2d0, 3d0], first=-1)

  call laws()
  call each_element()
  call vectors()
  call rounded()
  call draws()
  call keyed_draws()
  call quantiles()
  call points()
  call overrides()

  call histogram%destroy()
  call choices%destroy()

contains

  ! Adds the bytes of a result to the hash.
  subroutine add(bytes)
    integer(int8), intent(in) :: bytes(:)
    integer :: i
    do i = 1, size(bytes)
      hash = modulo(hash*1000003_int64 + bytes(i) + 1, 4398046511093_int64)
    end do
  end subroutine

  subroutine add_real64(x)
    real(real64), intent(in) :: x
    call add(transfer(x, [0_int8]))
  end subroutine

  subroutine add_real32(x)
    real(real32), intent(in) :: x
    call add(transfer(x, [0_int8]))
  end subroutine

  subroutine add_int64(x)
    integer(int64), intent(in) :: x
    call add(transfer(x, [0_int8]))
  end subroutine

  subroutine add_int32(x)
    integer(int32), intent(in) :: x
    call add(transfer(x, [0_int8]))
  end subroutine

  subroutine add_reals(x)
    real(real64), intent(in) :: x(:)
    call add(transfer(x, [0_int8]))
  end subroutine

  subroutine add_floats(x)
    real(real32), intent(in) :: x(:)
    call add(transfer(x, [0_int8]))
  end subroutine

  subroutine add_counts(x)
    integer(int64), intent(in) :: x(:)
    call add(transfer(x, [0_int8]))
  end subroutine

  subroutine show(what)
    character(*), intent(in) :: what
    print '(a, ": ", i0)', what, hash
    hash = 0
  end subroutine

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    print '(a, ": ", l1)', what, holds
  end subroutine

  subroutine expect_refusal(what)
    character(*), intent(in) :: what
    call expect(stat == grand_invalid_argument .and. errmsg /= '', what//' is refused')
    errmsg = ''
  end subroutine

  ! Fills 12 elements from each source. Doubles hold the counts too.
  subroutine fill(what, law)
    character(*), intent(in) :: what
    class(grand_distribution), intent(in) :: law
    real(real64) :: x(12)
    call gen%fill(x, law)
    call add_reals(x)
    call noise%fill(x, 5, [7, -12], law)
    call add_reals(x)
    call show(what)
  end subroutine

  subroutine fill_floats(what, law)
    character(*), intent(in) :: what
    class(grand_distribution), intent(in) :: law
    real(real32) :: x(12)
    call gen%fill(x, law)
    call add_floats(x)
    call show(what)
  end subroutine

  subroutine laws()
    type(grand_pareto) :: tail
    real(real64) :: x
    real(real32) :: y
    call fill('gumbel', grand_gumbel(location=0.1d0, scale=1.7d0))
    call fill('logistic', grand_logistic(location=0.1d0, scale=1.7d0))
    call fill('pareto', grand_pareto(shape=3d0, scale=1.7d0))
    call fill('power', grand_power(a=2.5d0))
    call fill('triangular', grand_triangular(lo=-0.7d0, mode=0.3d0, hi=2.3d0))
    call fill('fisher_f', grand_fisher_f(m=5d0, n=10d0))
    call fill('noncentral_chi_squared', grand_noncentral_chi_squared(degrees=4d0, noncentrality=3d0))
    call fill('noncentral_f', grand_noncentral_f(m=5d0, n=10d0, noncentrality=3d0))
    call fill('inverse_gaussian', grand_inverse_gaussian(mean=1.7d0, shape=2.3d0))
    call fill('henyey_greenstein', grand_henyey_greenstein(g=0.3d0))
    call fill('hypergeometric', grand_hypergeometric(good=70, bad=130, taken=100))
    call fill('zipf', grand_zipf(a=3.5d0))
    call fill('log_series', grand_log_series(p=0.9d0))
    call fill('the default gumbel', grand_gumbel())
    call fill('the default logistic', grand_logistic())
    tail%shape = 3
    call fill('the default pareto', tail)
    call gen%fill(x, grand_triangular(0d0, 2d0, 1d0), stat, errmsg)
    call expect_refusal('a mode above hi')

    ! These three have a way of their own into the library.
    call gen%fill(x, grand_normal(0.1d0, 1.7d0))
    call add_real64(x)
    call gen%fill(y, grand_exponential(0.3d0))
    call add_real32(y)
    call gen%fill(x, grand_uniform(-0.7d0, 2.3d0))
    call add_real64(x)
    call add_real64(noise%draw_pair(5, 7, 3, 2, grand_normal()))
    call show('single draws')
  end subroutine

  subroutine each_element()
    real(real64), target :: values(12)
    integer :: i
    values = [(1 + 0.5d0*i, i = 1, 12)]
    call fill('each chi_squared', grand_each_chi_squared(degrees=1.5d0))
    call fill('each student_t', grand_each_student_t(degrees=3d0))
    call fill('each lognormal', grand_each_lognormal(m=0.1d0, s=0.7d0))
    call fill('each laplace', grand_each_laplace(location=0.1d0, scale=1.7d0))
    call fill('each cauchy', grand_each_cauchy(location=0.1d0, scale=1.7d0))
    call fill('each weibull', grand_each_weibull(shape=1.7d0, scale=0.3d0))
    call fill('each rayleigh', grand_each_rayleigh(sigma=1.7d0))
    call fill('each von_mises', grand_each_von_mises(mean=0.1d0, kappa=1.7d0))
    call fill('each maxwell', grand_each_maxwell(sigma=1.7d0))
    call fill('each maxwell_juttner', grand_each_maxwell_juttner(theta=0.5d0))
    call fill('each gumbel', grand_each_gumbel(location=0.1d0, scale=1.7d0))
    call fill('each logistic', grand_each_logistic(location=0.1d0, scale=1.7d0))
    call fill('each pareto', grand_each_pareto(shape=3d0, scale=1.7d0))
    call fill('each power', grand_each_power(a=2.5d0))
    call fill('each triangular', grand_each_triangular(lo=-0.7d0, mode=0.3d0, hi=2.3d0))
    call fill('each fisher_f', grand_each_fisher_f(m=5d0, n=10d0))
    call fill('each noncentral_chi_squared', grand_each_noncentral_chi_squared(degrees=4d0, noncentrality=3d0))
    call fill('each noncentral_f', grand_each_noncentral_f(m=5d0, n=10d0, noncentrality=3d0))
    call fill('each inverse_gaussian', grand_each_inverse_gaussian(mean=1.7d0, shape=2.3d0))
    call fill('each henyey_greenstein', grand_each_henyey_greenstein(g=0.3d0))
    call fill('each geometric', grand_each_geometric(p=0.3e0))
    call fill('each negative_binomial', grand_each_negative_binomial(k=grand_elements(values), p=0.3d0))
    call fill('each hypergeometric', grand_each_hypergeometric(good=70, bad=130_int64, taken=100))
    call fill('each zipf', grand_each_zipf(a=4))
    call fill('each log_series', grand_each_log_series(p=0.9d0))
    call fill('each pareto, with a default', grand_each_pareto(grand_elements(values)))
  end subroutine

  subroutine vectors()
    integer(int32), target :: entries(3, 4), totals(4)
    type(grand_multivariate_normal) :: printed
    integer :: i
    entries = reshape([(i, i = 1, 12)], [3, 4])
    totals = [1, 2, 3, 4]
    call fill('dirichlet', grand_dirichlet(alphas=[0.5d0, 1d0, 2d0]))
    call fill('dirichlet of real32', grand_dirichlet([0.5e0, 1e0, 2e0]))
    call fill('multinomial', grand_multinomial(trials=20, weights=[1d0, 2d0, 3d0]))
    call fill('multinomial of real32', grand_multinomial(20_int64, [1e0, 2e0, 3e0]))
    call fill('multivariate_hypergeometric', grand_multivariate_hypergeometric(counts=[13, 13, 26], taken=5))
    call fill('the same of int64', grand_multivariate_hypergeometric([13_int64, 26_int64], 5_int64))
    call fill('each dirichlet', grand_each_dirichlet(alphas=grand_elements(entries)))
    call fill('each multinomial', grand_each_multinomial(trials=grand_elements(totals), weights=grand_elements(entries)))
    call fill('each multivariate_hypergeometric', &
              grand_each_multivariate_hypergeometric(counts=grand_elements(entries), taken=5))
    call printed%init_with_tolerance(mean=[1d0, 2d0], covariance=reshape([2d0, 2.44949d0, 2.44949d0, 3d0], [2, 2]), &
                                     tolerance=1d-5, stat=stat, errmsg=errmsg)
    call fill('with a tolerance', printed)
    call printed%destroy()
  end subroutine

  subroutine rounded()
    type(grand_rounded) :: kept
    kept = grand_rounded(distribution=grand_each_beta(0.01d0, 0.01d0))
    call fill_floats('a rounded each', kept)
    call fill_floats('rounded twice', grand_rounded(kept))
    call fill_floats('a rounded exponential', grand_rounded(grand_exponential(0.3d0)))
    call fill_floats('a rounded density', grand_rounded(histogram))
    call fill_floats('a rounded dirichlet', grand_rounded(grand_dirichlet([0.5d0, 1d0, 2d0])))
  end subroutine

  subroutine members_of_draws(what, rng)
    character(*), intent(in) :: what
    type(grand_draws), intent(inout) :: rng
    include 'members.inc'
  end subroutine

  subroutine members_of_keyed_draws(what, rng)
    character(*), intent(in) :: what
    type(grand_keyed_draws), intent(inout) :: rng
    include 'members.inc'
  end subroutine

  subroutine draws()
    type(grand_draws) :: rng, other
    character(grand_draws_state_length) :: text
    call other%init(2024)
    call other%init(2024_int64, 7)
    call other%init(2024_int64, 7_int64)
    call rng%init(seed=2024, stream=7, stat=stat, errmsg=errmsg)
    call expect(rng == other, 'the kinds of a seed agree')
    call members_of_draws('draws', rng)
    call expect(rng /= other, 'it has moved')
    other = rng
    call rng%restore(text='damaged', stat=stat, errmsg=errmsg)
    call expect_refusal('damaged text')
    call expect(rng == other, 'a copy is equal')
    call rng%restore(stored_draws)
    call members_of_draws('restored', rng)
    text = rng%save()
    print '(a)', trim(text)
  end subroutine

  subroutine keyed_draws()
    type(grand_keyed_draws) :: rng, child, owners(6)
    integer :: i
    rng = noise%at(step=5, id=-12, first_component=4)
    call members_of_keyed_draws('at', rng)
    rng = noise%at_pair(step=5, first_id=7, second_id=3, first_component=3_int64)
    call members_of_keyed_draws('at_pair', rng)
    child = rng%spawn()
    call members_of_keyed_draws('spawn', child)
    print '("components ", i0, " ", i0)', rng%component(), child%component()
    owners = [noise%at(5, 7_int64), noise%at(6_int64, 7), noise%at(7_int64, 7_int64), &
              noise%at_pair(5, 7_int64, 3_int64), noise%at_pair(6_int64, 7, 3), noise%at_pair(7_int64, 7_int64, 3_int64)]
    do i = 1, size(owners)
      call add_int64(owners(i)%bits())
    end do
    call show('the kinds of steps and ids')
  end subroutine

  subroutine invert(what, law)
    character(*), intent(in) :: what
    class(grand_distribution), intent(in) :: law
    type(grand_sobol) :: scrambled
    real(real64) :: x(6)
    call scrambled%init(3, 42)
    call scrambled%fill(x, law)
    call add_reals(x)
    call grand_quantile(law, [0d0, 0.1d0, 0.25d0, 0.5d0, 0.9d0, 1d0], x)
    call add_reals(x)
    call show('inverted '//what)
  end subroutine

  subroutine quantiles()
    real(real32) :: y
    integer(int32) :: k
    call invert('normal', grand_normal(0.1d0, 1.7d0))
    call invert('exponential', grand_exponential(0.3d0))
    call invert('uniform', grand_uniform(-0.7d0, 2.3d0))
    call invert('lognormal', grand_lognormal(0.1d0, 0.7d0))
    call invert('laplace', grand_laplace(0.1d0, 1.7d0))
    call invert('cauchy', grand_cauchy(0.1d0, 1.7d0))
    call invert('weibull', grand_weibull(1.7d0, 0.3d0))
    call invert('rayleigh', grand_rayleigh(1.7d0))
    call invert('gumbel', grand_gumbel(0.1d0, 1.7d0))
    call invert('logistic', grand_logistic(0.1d0, 1.7d0))
    call invert('pareto', grand_pareto(3d0, 1.7d0))
    call invert('power', grand_power(2.5d0))
    call invert('triangular', grand_triangular(-0.7d0, 0.3d0, 2.3d0))
    call invert('henyey_greenstein', grand_henyey_greenstein(0.3d0))
    call invert('bernoulli', grand_bernoulli(0.3d0))
    call invert('geometric', grand_geometric(0.3d0))
    call grand_quantile(distribution=grand_normal(), u=0.3e0, x=y, stat=stat, errmsg=errmsg)
    call add_real32(y)
    call grand_quantile(grand_uniform_int(-3, 90), 0.3d0, k)
    call add_int32(k)
    call show('single quantiles')
    call grand_quantile(grand_normal(), 2e0, y, stat, errmsg)
    call expect_refusal('a u of 2')
  end subroutine

  subroutine points()
    type(grand_sobol) :: plain, scrambled
    character(grand_sobol_state_length) :: text
    real(real32) :: y(2, 4)
    real(real64) :: x(10)
    call plain%init(3)
    call scrambled%init(dimension=3_int64, seed=42, stream=7, stat=stat, errmsg=errmsg)
    call plain%seek(position=77, stat=stat, errmsg=errmsg)
    call plain%fill(x=y, distribution=grand_uniform(), stat=stat, errmsg=errmsg, part=grand_part([3, 10], [2, 6]))
    call add_floats([y])
    call scrambled%fill(y, grand_normal(), part=grand_part([3, 10], [1, 1]))
    call add_floats([y])
    call show('parts of points')
    print '("dimension ", i0, ", position ", i0)', plain%dimension(), plain%position()
    call plain%fill(x, grand_uniform(), stat, errmsg)
    call expect_refusal('a third of a point')
    call plain%restore(text=stored_points, stat=stat, errmsg=errmsg)
    call plain%fill(x, grand_uniform())
    call add_reals(x)
    call show('restored points go on')
    text = plain%save()
    print '(a)', trim(text)
  end subroutine

  subroutine overrides()
    type(own_draws) :: rng
    type(own_keyed_draws) :: owner
    type(own_sobol) :: plain
    call rng%restore('#'//stored_draws)
    call add_int64(rng%poisson(4.5d0))
    owner%grand_keyed_draws = noise%at(5, 7)
    call add_int64(owner%component())
    call plain%init(2)
    call plain%seek(9)
    call add_int64(plain%position())
    call show('overrides')
  end subroutine
end program
