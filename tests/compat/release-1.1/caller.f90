! A Fortran program that uses all that release 1.1.0 added to the interface. Frozen, as is its output.
! Arguments are passed by keyword at least once, since their names are part of the interface.

! A type may override a binding that is not generic, if it repeats the interface exactly.
module overriding_types
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use grand
  implicit none

  type, extends(grand_generator) :: own_generator
  contains
    procedure :: format
  end type

  type, extends(grand_keyed) :: own_keyed
  contains
    procedure :: seed
  end type

  type, extends(grand_density) :: own_density
  contains
    procedure :: init_histogram
  end type

  type, extends(grand_discrete) :: own_discrete
  contains
    procedure :: init => init_discrete
  end type

  type, extends(grand_multivariate_normal) :: own_normal
  contains
    procedure :: mean
  end type

contains

  pure integer function format(self)
    class(own_generator), intent(in) :: self
    format = self%grand_generator%format()
  end function

  pure integer(int64) function seed(self)
    class(own_keyed), intent(in) :: self
    seed = self%grand_keyed%seed()
  end function

  subroutine init_histogram(self, edges, counts, stat, errmsg)
    class(own_density), intent(inout) :: self
    real(real64), intent(in) :: edges(:), counts(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call self%grand_density%init_histogram(2*edges, counts, stat, errmsg)
  end subroutine

  subroutine init_discrete(self, weights, stat, errmsg, first)
    class(own_discrete), intent(inout) :: self
    real(real64), intent(in) :: weights(:)
    class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg
    class(*), intent(in), optional :: first
    call self%grand_discrete%init(weights + 1, stat, errmsg, first)
  end subroutine

  function mean(self)
    class(own_normal), intent(in) :: self
    real(real64), allocatable :: mean(:)
    mean = self%grand_multivariate_normal%mean()
  end function
end module

program caller
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real32, real64
  use grand
  use overriding_types, only: own_density, own_discrete
  implicit none
  type(grand_generator) :: gen
  type(grand_keyed) :: noise
  integer(int32), parameter :: ids(2) = [7, -12], partners(2) = [3, 40]
  integer(int64) :: hash = 0
  integer :: stat
  character(200) :: errmsg

  call sources()
  call laws()
  call each_element()
  call kinds()
  call keyed_calls()
  call parts()
  call shuffles()
  call tables()
  call handles()
  call overrides()

contains

  ! Adds the bytes of a result to the hash.
  subroutine add(bytes)
    integer(int8), intent(in) :: bytes(:)
    integer :: i
    do i = 1, size(bytes)
      hash = modulo(hash*1000003_int64 + bytes(i) + 1, 4398046511093_int64)
    end do
  end subroutine

  subroutine add_reals(x)
    real(real64), intent(in) :: x(:)
    call add(transfer(x, [0_int8]))
  end subroutine

  ! How a compiler stores a logical is its own affair.
  subroutine add_logicals(x)
    logical, intent(in) :: x(:)
    call add(merge(1_int8, 0_int8, x))
  end subroutine

  subroutine show(what)
    character(*), intent(in) :: what
    print '(a, ": ", i0, ", position ", i0)', what, hash, gen%position()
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

  ! Fills 12 elements from each source.
  subroutine fill(what, law)
    character(*), intent(in) :: what
    class(grand_distribution), intent(in) :: law
    real(real64) :: x(6, 2)
    call gen%fill(x, law)
    call add_reals([x])
    call noise%fill(x, 5, ids, law)
    call add_reals([x])
    call noise%fill_pairs(x, 5, ids, partners, law)
    call add_reals([x])
    call show(what)
  end subroutine

  subroutine sample(what, law)
    character(*), intent(in) :: what
    class(grand_distribution), intent(in) :: law
    real(real64) :: x
    call gen%fill(x, law)
    call add_reals([x, noise%draw(5, 7, 1, law), noise%draw_pair(5, 7, 3, 2, law)])
    call fill(what, law)
  end subroutine

  pure real(real64) function first_normal(seed)
    integer, intent(in) :: seed
    type(grand_generator) :: own
    real(real64) :: x
    call own%init(seed, format=grand_format_2)
    call own%seek(3)
    call own%fill(x, grand_normal())
    first_normal = x
  end function

  subroutine sources()
    type(grand_generator) :: other
    integer(int64) :: wide_stat
    errmsg = ''
    call gen%init(seed=2024, stream=7, stat=stat, errmsg=errmsg, format=grand_format_2)
    call other%init(2024_int64, 7_int64, wide_stat, errmsg, int(grand_format_1, int64))
    print '("formats ", i0, " ", i0)', gen%format(), other%format()
    call expect(gen /= other .and. wide_stat == grand_ok, 'the format counts')
    print '(a)', trim(gen%save())
    call other%init(1, stat=stat, errmsg=errmsg, format=0)
    call expect_refusal('format 0')
    call noise%init(1)
    call noise%init(1_int64, 2)
    call noise%init(1_int64, 2_int64, stat, errmsg)
    call noise%init(seed=2024, stream=7, stat=stat, errmsg=errmsg)
    print '("keyed ", i0, " ", i0)', noise%seed(), noise%stream()
    call add_reals([first_normal(42)])
    call show('in a pure function')
  end subroutine

  subroutine laws()
    type(grand_binomial) :: coins
    call sample('normal', grand_normal(0.1d0, 1.7d0))
    call sample('exponential', grand_exponential(0.3d0))
    call sample('uniform', grand_uniform(-0.7d0, 2.3d0))
    call sample('truncated_normal', grand_truncated_normal(mean=0.1d0, stddev=1.7d0, lo=-1d0, hi=2d0))
    call sample('gamma', grand_gamma(shape=2.5d0, scale=0.3d0))
    call sample('chi_squared', grand_chi_squared(degrees=3d0))
    call sample('beta', grand_beta(a=0.5d0, b=2d0))
    call sample('student_t', grand_student_t(degrees=3d0))
    call sample('lognormal', grand_lognormal(m=0.1d0, s=0.7d0))
    call sample('laplace', grand_laplace(location=0.1d0, scale=1.7d0))
    call sample('cauchy', grand_cauchy(location=0.1d0, scale=1.7d0))
    call sample('weibull', grand_weibull(shape=1.7d0, scale=0.3d0))
    call sample('rayleigh', grand_rayleigh(sigma=1.7d0))
    call sample('von_mises', grand_von_mises(mean=0.1d0, kappa=1.7d0))
    call sample('maxwell', grand_maxwell(sigma=1.7d0))
    call sample('maxwell_juttner', grand_maxwell_juttner(theta=0.05d0))
    call sample('poisson', grand_poisson(mean=4.5d0))
    call sample('binomial', grand_binomial(trials=20, p=0.3d0))
    call sample('bernoulli', grand_bernoulli(p=0.3d0))
    call sample('geometric', grand_geometric(p=0.3d0))
    call sample('negative_binomial', grand_negative_binomial(k=2.5d0, p=0.3d0))
    call sample('uniform_int', grand_uniform_int(lo=-3, hi=90))
    call fill('direction', grand_direction(dimension=3))

    call fill('truncated_normal, by position', grand_truncated_normal(0.1d0, 1.7d0, -1d0, 2d0))
    call fill('beta, by position', grand_beta(0.5d0, 2d0))
    call fill('von_mises, by position', grand_von_mises(0.1d0, 1.7d0))
    call fill('negative_binomial, by position', grand_negative_binomial(2.5d0, 0.3d0))
    call fill('uniform_int, by position', grand_uniform_int(-3, 90))
    call fill('gamma, with defaults', grand_gamma(2.5d0))
    call fill('lognormal, with defaults', grand_lognormal(0.1d0))
    call fill('laplace, with defaults', grand_laplace(0.1d0))
    call fill('cauchy, with defaults', grand_cauchy(0.1d0))
    call fill('weibull, with defaults', grand_weibull(1.7d0))
    call fill('rayleigh, with defaults', grand_rayleigh())
    call fill('maxwell, with defaults', grand_maxwell())
    call fill('poisson, with defaults', grand_poisson())
    call fill('bernoulli, with defaults', grand_bernoulli())
    call fill('geometric, with defaults', grand_geometric())
    coins = grand_binomial(20, 0.3d0)
    coins%trials = 2*coins%trials
    call fill('a component that was set', coins)
  end subroutine

  subroutine each_element()
    real(real64), target :: doubles(6, 2), deep(1, 2, 1, 3, 1, 2, 1), x(12)
    real(real32), target :: floats(24)
    integer(int32), target :: narrow(12)
    integer(int64), target :: wide(12)
    type(grand_elements) :: shapes
    type(grand_each_poisson) :: counts
    integer :: i
    call sample('each_normal', grand_each_normal(mean=0.1d0, stddev=1.5_real32))
    call sample('each_exponential', grand_each_exponential(rate=3_int32))
    call sample('each_uniform', grand_each_uniform(lo=-1_int64, hi=2d0))
    call sample('each_truncated_normal', grand_each_truncated_normal(mean=0.1d0, stddev=1.7d0, lo=-1, hi=2))
    call sample('each_gamma', grand_each_gamma(shape=2.5d0, scale=0.3d0))
    call sample('each_beta', grand_each_beta(a=0.5d0, b=2))
    call sample('each_poisson', grand_each_poisson(mean=4.5d0))
    call sample('each_binomial', grand_each_binomial(trials=20, p=0.3d0))
    call sample('each_bernoulli', grand_each_bernoulli(p=0.3d0))
    call sample('each_uniform_int', grand_each_uniform_int(lo=-3, hi=90))
    call fill('each_normal, with defaults', grand_each_normal())
    call fill('each_exponential, with defaults', grand_each_exponential())
    call fill('each_uniform, with defaults', grand_each_uniform())
    call fill('each_gamma, with defaults', grand_each_gamma(2.5d0))
    call fill('each_poisson, with defaults', grand_each_poisson())
    call fill('each_bernoulli, with defaults', grand_each_bernoulli())

    narrow = [(i, i=1, 12)]
    wide = 10*narrow
    doubles = reshape(narrow, shape(doubles))
    floats = [(real(i, real32), i=1, 24)]
    shapes = grand_elements(values=doubles)
    call fill('arrays of reals', grand_each_gamma(shapes, grand_elements(floats(24:1:-2))))
    call fill('arrays of integers', grand_each_uniform_int(grand_elements(narrow), grand_elements(wide)))

    ! The law refers to its array, and so sees a change to it.
    counts = grand_each_poisson(grand_elements(deep))
    deep = reshape(wide, shape(deep))
    call gen%fill(x, counts)
    call add_reals(x)
    call show('parameters of rank 7')
    deep(1, 2, 1, 2, 1, 1, 1) = -1
    call gen%fill(x, counts, stat, errmsg)
    call expect_refusal('a bad element')
    call gen%fill(x, grand_each_poisson('four'), stat, errmsg)
    call expect_refusal('text as a parameter')
  end subroutine

  subroutine kinds()
    complex(real64) :: modes(3, 2)
    complex(real32) :: narrow_modes(5)
    integer(int8) :: bytes(2, 1, 2, 1, 2, 1, 2)
    integer(int32) :: narrow(9)
    integer(int64) :: wide(2, 1, 1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 1, 1, 3), one
    logical(int8) :: small_mask(20)
    logical(int32) :: mask(20)
    logical(int64) :: wide_mask(20)
    call gen%fill(x=modes, distribution=grand_normal(), stat=stat, errmsg=errmsg)
    call gen%fill(narrow_modes, grand_normal())
    call add([transfer(modes, [0_int8]), transfer(narrow_modes, [0_int8])])
    call show('complex numbers')
    narrow = 0
    call gen%fill(bytes, grand_uniform_int(-100, 90))
    call gen%fill(narrow(9:1:-2), grand_poisson(4.5d0))
    call gen%fill(wide, grand_geometric(1d-12))
    call gen%fill(one, grand_poisson(1d15))
    call add([bytes, transfer(narrow, [0_int8]), transfer([wide, one], [0_int8])])
    call show('integers')
    call gen%fill(small_mask, grand_bernoulli())
    call gen%fill(mask, grand_bernoulli())
    call gen%fill(wide_mask, grand_bernoulli())
    call add_logicals([logical(small_mask), logical(mask), logical(wide_mask)])
    call show('logicals')
    call gen%fill(bytes, grand_poisson(1d6), stat, errmsg)
    call expect_refusal('a count that the kind cannot hold')
  end subroutine

  subroutine keyed_calls()
    integer(int64), parameter :: wide_ids(2) = [-12_int64, 2_int64**40]
    real(real32) :: floats(3, 2)
    complex(real64) :: modes(2)
    integer(int32) :: counts(1, 2, 1, 1, 2, 1, 2)
    logical(int32) :: mask(9, 2)
    type(grand_uniform_int) :: die
    call noise%fill(x=floats, step=-1_int64, ids=wide_ids, distribution=grand_normal(), stat=stat, &
                    errmsg=errmsg, first_component=3)
    call add(transfer(floats, [0_int8]))
    call noise%fill_pairs(x=floats, step=5, first_ids=wide_ids, second_ids=wide_ids(2:1:-1), &
                          distribution=grand_normal(), stat=stat, errmsg=errmsg, first_component=3_int64)
    call add(transfer(floats, [0_int8]))
    call noise%fill(modes, 5, ids, grand_normal(), stat, errmsg, 2)
    call noise%fill_pairs(counts, 5, ids, partners, grand_poisson(4.5d0), stat, errmsg, 2)
    call noise%fill(mask, 5, ids, grand_bernoulli())
    call add([transfer(modes, [0_int8]), transfer(counts, [0_int8])])
    call add_logicals([logical(mask)])
    call show('keyed fills')

    die = grand_uniform_int(1, 100)
    call add_reals(noise%draw(5, ids, [1, 2], grand_normal()))
    call add_reals([real(noise%draw(step=5_int64, id=7_int64, component=2_int64, distribution=grand_normal(), &
                                    mold=0.0_real32), real64)])
    call add(noise%draw(5, wide_ids, 1, die, 0_int8))
    call add(transfer(noise%draw(5_int64, ids, 1, die, 0_int32), [0_int8]))
    call add(transfer(noise%draw_pair(step=5, first_id=ids, second_id=partners, component=2_int64, &
                                      distribution=die, mold=0_int64), [0_int8]))
    call add_logicals(logical(noise%draw_pair(5, 7, 3, [1, 2, 3, 4, 5, 6], grand_bernoulli(), .true._int32)))
    call show('keyed draws')
    call noise%fill(floats, 5, wide_ids, grand_normal(), stat, errmsg, 0)
    call expect_refusal('component 0')
  end subroutine

  subroutine parts()
    real(real64) :: x(3, 4), means(3, 4), stddevs(3, 4)
    integer(int32) :: words(9)
    type(grand_part) :: place
    place = grand_part(global_shape=[90, 100], first=[61, 41])
    call gen%fill(x, grand_normal(), part=place)
    call add_reals([x])
    means = x
    call gen%fill(stddevs, grand_exponential(), stat, errmsg, grand_part([2_int64**33, 5_int64], [7, 2]))
    call gen%fill_normal(x, means, stddevs, part=grand_part([5, 6], [2_int64, 3_int64]))
    call add_reals([x])
    call gen%fill_bits(words, part=grand_part([100_int64], [8_int64]))
    call add(transfer(words, [0_int8]))
    call show('parts')
    call gen%fill(x, grand_normal(), stat, errmsg, grand_part([4, 4], [3, 1]))
    call expect_refusal('a part that sticks out')
    call gen%fill(x, grand_normal(), stat, errmsg, grand_part([9, 9], [1]))
    call expect_refusal('a part with too few subscripts')
  end subroutine

  subroutine shuffles()
    integer(int32) :: items(600)
    integer(int8) :: bytes(9)
    complex(real64) :: modes(9)
    logical(int32) :: mask(9)
    integer :: i
    items = [(i, i=1, 600)]
    bytes = int(items(:9), int8)
    modes = cmplx(items(:9), -items(:9), real64)
    mask = items(:9) < 5
    call gen%shuffle(x=items, stat=stat, errmsg=errmsg)
    call gen%shuffle(items(600:1:-3))
    call gen%shuffle(bytes)
    call gen%shuffle(modes)
    call gen%shuffle(mask)
    call add([transfer(items, [0_int8]), bytes, transfer(modes, [0_int8])])
    call add_logicals(logical(mask))
    call show('shuffles')
  end subroutine

  subroutine tables()
    real(real64), parameter :: x(3) = [1, 2, 8], y(3) = [4, 1, 2]
    integer, parameter :: rules(5) = [grand_step, grand_linear, grand_linear_log, grand_log_linear, grand_log_log]
    type(grand_density) :: d, point
    type(grand_component) :: first
    integer :: i
    call d%init_histogram(edges=x, counts=y(:2), stat=stat, errmsg=errmsg)
    call sample('histogram', d)
    call d%destroy()
    call d%init_tabulated(x, y)
    call sample('tabulated', d)
    call d%destroy()
    do i = 1, 5
      call d%init_tabulated(x=x, y=y, rule=rules(i), stat=stat, errmsg=errmsg)
      call sample('tabulated by a rule', d)
      call d%destroy()
    end do
    call point%init_point(value=511d0, stat=stat, errmsg=errmsg)
    first = grand_component(weight=0.3d0, distribution=point)
    call d%init_mixture(components=[first, grand_component(0.7d0, grand_normal(500d0, 40d0)), &
                                    grand_component(1d0, grand_gamma(2.5d0))], stat=stat, errmsg=errmsg)
    call point%destroy()
    call sample('mixture', d)
    call d%destroy()
    call d%init_histogram(x, y, stat, errmsg)
    call expect_refusal('a histogram with as many edges as counts')
  end subroutine

  subroutine handles()
    type(grand_discrete) :: choices(2)
    type(grand_multivariate_normal) :: kick
    call choices(1)%init([1d0, 0d0, 2.5d0])
    call choices(2)%init(weights=[1d0, 0d0, 2.5d0], stat=stat, errmsg=errmsg, first=-5)
    call sample('discrete', choices(1))
    call sample('discrete, from -5', choices(2))
    call kick%init(mean=[1d0, 2d0], covariance=reshape([4d0, 1d0, 1d0, 2d0], [2, 2]), stat=stat, errmsg=errmsg)
    call fill('multivariate_normal', kick)
    print '("sizes ", i0, " ", i0)', choices(1)%size(), kick%dimension()
    call add_reals([kick%mean(), kick%factor()])
    call show('mean and factor')
    call kick%destroy()
    call kick%init_from_factor(mean=[1d0, 2d0], factor=reshape([1d0, 2d0, 3d0, 4d0, 5d0, 6d0], [2, 3]), &
                               stat=stat, errmsg=errmsg)
    call fill('from_factor', kick)
    call kick%destroy()
    call choices%destroy()
    call kick%init([0d0, 0d0], reshape([1d0, 5d0, 5d0, 1d0], [2, 2]), stat, errmsg)
    call expect_refusal('a correlation of 5')
  end subroutine

  subroutine overrides()
    type(own_density) :: d
    type(own_discrete) :: choice
    call d%init_histogram([1d0, 2d0, 8d0], [4d0, 1d0])
    call sample('an extended density', d)
    call d%destroy()
    call choice%init([1d0, 0d0, 2.5d0])
    call sample('an extended discrete', choice)
    call choice%destroy()
  end subroutine
end program
